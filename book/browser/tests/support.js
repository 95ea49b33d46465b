import assert from "node:assert/strict";
import { after, test } from "node:test";

import { FROM_FILE, launch, openTab, moduleSize, serve } from "../session.js";

/** @typedef {import("playwright-core").Page} Page */

// Without the module, every test would only time out.
moduleSize();
const [browser, server] = await Promise.all([launch(), serve()]);
after(async () => {
  server.close();
  await browser.close();
});

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/**
 * A test in a tab of its own. It fails if the page logs an error or asks another host.
 * @param {string} name
 * @param {import("playwright-core").BrowserContextOptions & {fromFile?: boolean}} options
 * @param {(page: Page, base: string, requests: string[]) => Promise<void>} body
 */
export function inTab(name, { fromFile, ...options }, body) {
  test(name, async () => {
    const base = fromFile ? FROM_FILE : server.base;
    const { page, problems, requests, close } = await openTab(browser, base, options);
    try {
      await body(page, base, requests);
      assert.deepEqual(problems, []);
    } finally {
      await close();
    }
  });
}

/**
 * Waits until the calculator is in a state, which by default is that of having nothing left to do.
 * @param {Page} page
 */
export const settled = (page, state = "done") => page.waitForSelector(`.calculator[data-state=${state}]`);

/**
 * Waits until a snippet has answered its present input.
 * @param {import("playwright-core").Locator} snippet
 */
export const ran = (snippet) => snippet.and(snippet.page().locator("[data-state=done]")).waitFor();

/**
 * @param {import("playwright-core").Locator} snippet
 * @returns {Promise<string>} What its copy button gives.
 */
export async function copiedProgram(snippet) {
  await snippet.locator(".clip-button").focus();
  await snippet.page().keyboard.press("Enter");
  return snippet.page().evaluate(() => navigator.clipboard.readText());
}

/**
 * Follows a link while on the calculator's page.
 * @param {Page} page
 * @param {string} fragment
 */
export async function follow(page, fragment) {
  await page.evaluate((hash) => {
    location.hash = hash;
    return new Promise((changed) => addEventListener("hashchange", () => changed(null), { once: true }));
  }, fragment);
  await settled(page);
}

/**
 * @param {Page} page
 * @returns {Promise<string[]>} E and E* as the calculator shows them, in plain text.
 */
export async function exponents(page) {
  await settled(page);
  return page.locator(".result:not([inert], [hidden]) .exact > span").evaluateAll((numbers) => {
    return numbers.map((number) => number.ariaLabel ?? number.textContent ?? "");
  });
}

/**
 * @param {Page} page
 * @param {string} selector
 * @returns {Promise<string>} The letters of the first drawing within an element.
 */
export async function letters(page, selector) {
  return (await page.locator(`${selector} svg:visible`).first().locator("text.letter").allTextContents()).join("");
}

/**
 * Makes each Worker hang on a question that holds "hang", and fail on one that holds "trap". That
 * stands for a long computation and for a panic, on a machine of any speed.
 * @param {Page} page
 */
export function sabotageWorkers(page) {
  return page.addInitScript(() => {
    const trick = `addEventListener("message", (event) => {
      while (String(event.data).includes("hang"));
      if (!String(event.data).includes("trap")) return;
      event.stopImmediatePropagation();
      throw new WebAssembly.RuntimeError("unreachable");
    });`;
    const create = URL.createObjectURL;
    URL.createObjectURL = (blob) => create(new Blob([trick, /** @type {Blob} */ (blob)], { type: "text/javascript" }));
  });
}

/**
 * Keeps back the answers to some requests, as a slow connection does.
 * @param {Page} page
 * @param {RegExp} addresses
 * @returns {Promise<() => void>} Lets them through.
 */
export async function delay(page, addresses) {
  let release = () => {};
  const released = new Promise((resolve) => (release = () => resolve(null)));
  await page.route(addresses, (route) => released.then(() => route.continue()));
  return release;
}

/**
 * Waits until an element shows a sign of work.
 * @param {import("playwright-core").Locator} element
 */
export async function signOfWork(element) {
  const isDrawn = (/** @type {Element | null} */ shown) => shown && /3px/.test(getComputedStyle(shown).backgroundSize);
  await element.waitFor();
  await element.page().waitForFunction(isDrawn, await element.elementHandle());
}

/**
 * Moves a finger through some points of the screen, and lifts it.
 * @param {Page} page
 * @param {{x: number, y: number}[]} points
 */
export async function swipe(page, points) {
  const screen = await page.context().newCDPSession(page);
  for (const [index, point] of points.entries()) {
    await screen.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints: [point] });
    await frames(page);
  }
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/**
 * Waits until the fonts are there, and the page has had some frames to settle in.
 * @param {Page} page
 */
export function frames(page) {
  return page.evaluate(async () => {
    await document.fonts.ready;
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });
}

/**
 * Scrolls an element to near the top of the screen.
 * @param {import("playwright-core").Locator} line
 * @returns {Promise<() => Promise<void>>} An assertion that it stands in that place again.
 */
export async function readAt(line) {
  await frames(line.page());
  await line.evaluate((element) => scrollBy(0, element.getBoundingClientRect().top - 120));
  await frames(line.page());
  const before = await line.boundingBox();
  return async () => {
    await line.waitFor();
    await frames(line.page());
    const now = await line.boundingBox();
    assert.ok(before && now && Math.hypot(now.x - before.x, now.y - before.y) < 3, JSON.stringify({ before, now }));
  };
}
