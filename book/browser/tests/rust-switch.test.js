// The switch that hides the Rust, and the text that it leaves.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { PHONE, inTab } from "./support.js";

const SUMMARY = readFileSync(new URL("../../src/SUMMARY.md", import.meta.url), "utf8");
const CHAPTERS = Array.from(SUMMARY.split("# Beyond the paper")[0].matchAll(/^- .*\((.*)\.md\)$/gm), ([, name]) => name);

/** @param {import("playwright-core").Page} page */
const switchOf = (page) => page.getByRole("button", { name: "Rust", exact: true });

inTab("the Rust shows at first, and stays hidden from page to page", PHONE, async (page, base) => {
  const code = page.locator("main code.language-rust:visible");
  await page.goto(`${base}shortest-return.html`);
  assert.ok((await code.count()) > 5);
  await switchOf(page).click();
  assert.equal(await code.count(), 0);

  await page.goto(`${base}bispecials.html`);
  assert.equal(await code.count(), 0);
  assert.equal(await switchOf(page).getAttribute("aria-pressed"), "false");
  await page.goto(`${base}library.html`);
  assert.ok((await code.count()) > 0, "the manual keeps its code");
  await page.goto(`${base}bispecials.html#project`);
  assert.ok(await page.locator("#project").isVisible(), "an address shows what it points at");

  await switchOf(page).dispatchEvent("click");
  await page.goto(`${base}words.html`);
  assert.ok((await code.count()) > 0);
});

inTab("the switch keeps the reader's line", {}, async (page, base) => {
  await page.goto(`${base}critical-exponent.html`);
  await page.evaluate(async () => {
    await document.fonts.ready;
    document.querySelector("#algorithm")?.scrollIntoView();
    scrollBy(0, (document.querySelector("#algorithm")?.getBoundingClientRect().top ?? 0) - 2);
  });
  const top = async () => (await page.locator("#algorithm").boundingBox())?.y ?? NaN;
  const before = await top();
  for (let turn = 0; turn < 2; turn += 1) {
    await switchOf(page).dispatchEvent("click");
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    assert.ok(Math.abs((await top()) - before) < 3);
  }
});

inTab("without the Rust, no sentence of the paper's chapters points at it", {}, async (page, base) => {
  assert.equal(CHAPTERS.length, 13);
  await page.goto(`${base}tour.html`);
  await switchOf(page).click();
  const faults = [];
  for (const name of ["tour", ...CHAPTERS]) {
    await page.goto(`${base}${name}.html`);
    const found = await page.evaluate(() => {
      document.querySelectorAll("details").forEach((fold) => (fold.open = true));
      /** @param {string} selector */
      const shown = (selector) => Array.from(document.querySelectorAll(`main :is(${selector})`)).filter((part) => part.checkVisibility());
      const text = (/** @type {Element} */ part) => (part instanceof HTMLElement ? part.innerText : "");
      const leadsIntoCode = (/** @type {Element} */ part) => text(part).endsWith(":") && part.nextElementSibling?.checkVisibility() === false;
      return [
        ...shown("p, li, summary, h2, h3").filter((part) => /\b(snippet|listing|library|Rust|assert)/.test(text(part)) || leadsIntoCode(part)),
        ...shown(":not(pre) > code").filter((code) => !/^(--|balanced)/.test(text(code))),
        ...shown("details").filter((fold) => Array.from(fold.children).filter((child) => child.checkVisibility()).length < 2),
      ].map((part) => text(part).slice(0, 100));
    });
    faults.push(...found.map((text) => `${name}: ${text}`));
  }
  assert.deepEqual(faults, []);
});
