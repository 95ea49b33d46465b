// Every snippet of the built book: in the module it does what it does natively, and no input breaks it.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";

import { BOOK, ROOT, snippetPages } from "../session.js";
import { copiedProgram, inTab, ran } from "./support.js";

const PAGES = snippetPages();

/**
 * Runs in the page. For each snippet: runs it, gives each input some awkward texts, and resets it.
 * @returns {Promise<string[]>} What went wrong.
 */
async function tryAll() {
  const faults = [];
  // Laying out a long chapter after each of its thousand changes would take minutes.
  document.body.style.display = "none";
  for (const [number, snippet] of Array.from(document.querySelectorAll(".snippet")).entries()) {
    /** @param {string} selector */
    const find = (selector) => /** @type {HTMLElement | null} */ (snippet.querySelector(selector));
    /** @param {RegExp} states */
    const reach = async (states) => {
      while (!states.test(snippet.getAttribute("data-state") ?? "")) await new Promise((later) => setTimeout(later));
    };
    const printed = find("pre.output")?.textContent ?? "";
    const assertions = find("code")?.textContent?.match(/^\s*assert/gm)?.length ?? 0;
    const isAsPrinted = () => find(".played samp")?.textContent === printed && !find(".fails, .fault:not(:empty)");

    find(".run")?.click();
    await reach(/done|failed/);
    if (!isAsPrinted() || (assertions > 0 && !find(".holds"))) faults.push(`snippet ${number} differs from the page`);

    for (const menu of snippet.querySelectorAll("select")) {
      menu.selectedIndex = 0;
      menu.dispatchEvent(new Event("change"));
    }
    for (const field of snippet.querySelectorAll("[contenteditable][tabindex='0']")) {
      const usual = field.textContent;
      for (const text of ["", "999999999", "9".repeat(40), '"><img src=x onerror="throw 1">', usual]) {
        field.textContent = text;
        field.dispatchEvent(new Event("input"));
        if (text === usual) break;
        await reach(/done|busy|failed/);
        if (snippet.matches("[data-state=failed]") || find("img")) faults.push(`snippet ${number} broke on “${text}”`);
      }
    }
    find(".bar > button")?.click();
    await reach(/done|failed/);
    if (!isAsPrinted()) faults.push(`snippet ${number} did not recover`);
  }
  return faults;
}

for (const name of PAGES) {
  inTab(`the snippets of ${name} run as printed, and survive awkward input`, { fromFile: true }, async (page, base) => {
    await page.goto(`${base}${name}.html`);
    const fences = readFileSync(`${ROOT}/book/src/${name}.md`, "utf8").match(/```rust$/gm)?.length;
    assert.equal(await page.locator(".snippet").count(), fences);
    assert.deepEqual(await page.evaluate(tryAll), []);
  });
}

/**
 * @param {number} seed
 * @returns {<T>(items: T[]) => T} A seeded choice.
 */
function chooser(seed) {
  return (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
}

/** Small values, by what a field holds now. Some are wrong for their snippet, as a reader's may be. */
const VALUES = /** @type {[RegExp, string[]][]} */ ([
  [/^\[.*;|sqrt/, ["[0;(1)]", "[0;2,(1,2)]", "sqrt(5)", "[1;(2)]", String.raw`\frac{1+\sqrt3}{2}`]],
  [/^[ab]+$/, ["a", "ab", "bab", "abba", '"b"']],
  [/./, ["1", "2", "3", "12", "6"]],
]);

/**
 * Compiles programs against the library, and runs each.
 * @param {string[]} programs
 */
function runNatively(programs) {
  const folder = `${BOOK}-copies`;
  mkdirSync(`${folder}/src`, { recursive: true });
  copyFileSync(`${ROOT}/Cargo.lock`, `${folder}/Cargo.lock`);
  const library = `balanced-sequences = { path = ${JSON.stringify(ROOT)}, default-features = false, features = ["json"] }`;
  writeFileSync(`${folder}/Cargo.toml`, `[package]\nname = "copies"\nedition = "2024"\n[workspace]\n[dependencies]\n${library}\n`);
  // One program holds them all, since linking is most of the time.
  const modules = programs.map((program, index) => `mod p${index} {\n${program}\npub fn run() -> ExitCode { std::process::Termination::report(main()) }\nuse std::process::ExitCode;\n}\n`);
  const runs = programs.map((_, index) => `p${index}::run`).join(", ");
  const main = `fn main() -> std::process::ExitCode { [${runs}][std::env::args().nth(1).unwrap().parse::<usize>().unwrap()]() }`;
  writeFileSync(`${folder}/src/main.rs`, `#![allow(unused_imports)]\n${modules.join("")}${main}`);
  execFileSync("cargo", ["build", "--quiet", "--offline", "--target-dir", `${folder}/target`], { cwd: folder });
  return programs.map((_, index) => spawnSync(`${folder}/target/debug/copies`, [String(index)], { encoding: "utf8" }));
}

inTab("the module agrees with the copied program, up to its first false assertion", { permissions: ["clipboard-read", "clipboard-write"] }, async (page, base) => {
  const choose = chooser(25);
  /** @type {{program: string, output: string, isWhole: boolean, isFalse: boolean}[]} */
  const trials = [];
  for (const name of PAGES.slice(0, 15)) {
    await page.goto(`${base}${name}.html`);
    await page.evaluate(() => document.querySelectorAll("details:has(.snippet)").forEach((fold) => fold.setAttribute("open", "")));
    const snippets = await page.locator(".snippet:has(.given)").all();
    for (const snippet of new Set([1, 2, 3, 4].map(() => choose(snippets)))) {
      const input = choose(await snippet.locator("select, [contenteditable]:visible").all());
      const text = (await input.evaluate((field) => field.matches("select"))) ? null : await input.innerText();
      if (text === null) await input.selectOption({ index: choose([0, 1, 2, 3, 4, 6]) });
      else await input.fill(choose(VALUES.find(([kind]) => kind.test(text))?.[1] ?? ["a"]));
      await ran(snippet);
      const [output, isWhole] = [await snippet.locator(".played samp").textContent(), !(await snippet.locator(".fails, .fault:not(:empty)").count())];
      trials.push({ program: await copiedProgram(snippet), output: output ?? "", isWhole, isFalse: (await snippet.locator(".finding").count()) > 0 });
    }
  }
  for (const [index, { status, stdout, stderr }] of runNatively(trials.map(({ program }) => program)).entries()) {
    const { program, output, isWhole, isFalse } = trials[index];
    assert.equal(status === 0, isWhole, program + stderr);
    assert.equal(stderr.includes("assertion"), isFalse, program + stderr);
    assert.equal(isFalse ? output.slice(0, stdout.trimEnd().length) : output, stdout.trimEnd(), program);
  }
  assert.ok(trials.some(({ isWhole }) => isWhole) && trials.some(({ isFalse }) => isFalse) && trials.length > 40);
});
