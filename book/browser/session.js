// The built book in Chromium, for the tests and the benchmark.
import { existsSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync, inflateSync } from "node:zlib";

import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BOOK = path.join(ROOT, "target/book");
export const FROM_FILE = `${pathToFileURL(BOOK)}/`;
const CHROMIUM_NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

/** Far above any honest need, so that a slow machine never meets it. Set `TIMEOUT` to fail sooner. */
export const TIMEOUT = Number(process.env.TIMEOUT ?? 180_000);
const SUB_PATH = "/some/book/";
/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/**
 * @param {string[]} names
 * @returns {string | undefined} The file of the first of these programs that is on the PATH.
 */
export function onPath(names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

/** Starts the browser that `CHROMIUM` names, or else the first on the PATH. */
export function launch() {
  const executablePath = process.env.CHROMIUM ?? onPath(CHROMIUM_NAMES);
  if (!executablePath) throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to its file.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"], timeout: TIMEOUT });
}

/** Serves the book from a sub-path of a server on this machine, as GitHub Pages does. */
export async function serve(subPath = SUB_PATH) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    const file = pathname.startsWith(subPath) && path.join(BOOK, pathname.slice(subPath.length));
    const body = file && (await readFile(file).catch(() => null));
    response.writeHead(body ? 200 : 404, { "content-type": body ? (TYPES[path.extname(pathname)] ?? "font/woff2") : TYPES[".html"] });
    response.end(body || (await readFile(path.join(BOOK, "404.html"))));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { base: `http://127.0.0.1:${port}${subPath}`, close: () => server.close().closeAllConnections() };
}

/**
 * Opens a tab that notes its requests, and as problems its errors and any request beyond the book.
 * @param {import("playwright-core").Browser} browser
 * @param {string} base
 * @param {import("playwright-core").BrowserContextOptions} [options]
 */
export async function openTab(browser, base, options) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  context.setDefaultTimeout(TIMEOUT);
  const page = await context.newPage();
  /** @type {{problems: string[], requests: string[]}} */
  const { problems, requests } = { problems: [], requests: [] };
  /** @param {string} url */
  const isForeign = (url) => !url.startsWith(base) && !/^(blob|data):/.test(url);
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => (isForeign(request.url()) ? problems : requests).push(request.url()));
  await page.route(({ href }) => isForeign(href), (route) => route.abort());
  await page.addInitScript(() => (window.print = () => {}));
  return { page, problems, requests, close: () => context.close() };
}

/** The bytes of the built book's WebAssembly module: as it runs, and as a server sends its script. */
export function moduleSize() {
  const script = readFileSync(path.join(BOOK, "modules/library.js"), "utf8");
  const packed = /packed = "(.*)"/.exec(script)?.[1];
  if (!packed) throw new Error("The book has no WebAssembly module. `cargo book` says why.");
  return { unpacked: inflateSync(Buffer.from(packed, "base64")).length, sent: gzipSync(script).length };
}

/** The names of the book's pages, in order. */
export function pageNames() {
  return Array.from(readFileSync(`${ROOT}/book/src/SUMMARY.md`, "utf8").matchAll(/\((.*)\.md\)/g), ([, name]) => name);
}

/** Those that have snippets. */
export function snippetPages() {
  return pageNames().filter((name) => readFileSync(`${BOOK}/${name}.html`, "utf8").includes('class="snippets"'));
}

/**
 * @param {string} name A file of tests/cases, without its ending.
 * @returns {Record<string, string>[]}
 */
export function cases(name) {
  const lines = readFileSync(path.join(ROOT, `tests/cases/${name}.jsonl`), "utf8").trim().split("\n");
  return lines.map((line) => JSON.parse(line));
}
