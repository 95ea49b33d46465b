// Every page of the book: no error, no other host, no needless module, and no serious fault for axe.
import assert from "node:assert/strict";
import { test } from "node:test";

import axe from "axe-core";

import { moduleSize, pageNames } from "../session.js";
import { PHONE, inTab, ran, settled } from "./support.js";

/** @typedef {import("playwright-core").Page} Page */

/** @param {string} url */
const isModule = (url) => url.includes("/modules/");

/**
 * Opens every fold but those that ask the module for a working, and waits until the page has stopped changing.
 * @param {Page} page
 */
function unfold(page) {
  return page.evaluate(async () => {
    for (const fold of document.querySelectorAll("details:not([data-working])")) fold.setAttribute("open", "");
    await new Promise(requestAnimationFrame);
    await document.fonts.ready;
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

/**
 * Leaves of each formula its text and its room. axe skips what is inside, but would still measure
 * it all, which is two thirds of its time on a long chapter.
 * @param {Page} page
 */
function hollowFormulas(page) {
  return page.locator(".katex-html > *, .katex-mathml > math").evaluateAll((parts) => {
    const boxes = parts.map((part) => part.getBoundingClientRect());
    for (const [index, part] of parts.entries()) {
      const { width, height } = boxes[index];
      part.replaceChildren(part.textContent ?? "");
      Object.assign(part.style, { width: `${width}px`, height: `${height}px` });
    }
  });
}

/**
 * Runs axe in the light and the dark theme.
 * @param {Page} page
 */
async function audit(page) {
  await hollowFormulas(page);
  await page.addStyleTag({ content: "* { transition: none !important }" });
  await page.evaluate(axe.source);
  for (const theme of ["light", "navy"]) {
    const faults = await page.evaluate(async (theme) => {
      document.getElementById(`mdbook-theme-${theme}`)?.click();
      if (!document.documentElement.classList.contains(theme)) return ["the theme did not change"];
      /** @type {typeof axe} */
      const checker = Reflect.get(window, "axe");
      // Themes differ only in colour. A formula has the colour of its text.
      const runOnly = theme === "light" ? undefined : ["color-contrast", "link-in-text-block"];
      const { violations } = await checker.run(
        { exclude: [".katex > *"] },
        { preload: false, resultTypes: ["violations"], ...(runOnly && { runOnly }) },
      );
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      return serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 120)}`));
    }, theme);
    assert.deepEqual(faults, [], `in the theme ${theme}:\n${faults.join("\n")}`);
  }
}

for (const name of pageNames()) {
  inTab(`${name}.html`, {}, async (page, base, requests) => {
    await page.goto(`${base}${name}.html`);
    await unfold(page);
    if (name === "calculator") await settled(page);
    await audit(page);
    assert.equal(requests.filter(isModule).length, name === "calculator" ? 1 : 0, "a module was loaded unasked");
  });
}

inTab("calculator.html on a phone, with long numbers and then an error", PHONE, async (page, base) => {
  await page.goto(`${base}calculator.html#v=1&slope=[0;10^300,(10^18,1)]&a=0102&b=345`);
  await settled(page);
  await page.getByRole("button", { name: "Rust" }).click();
  await unfold(page);
  await settled(page);
  assert.equal(await page.locator(".content").evaluate((box) => box.scrollWidth - box.clientWidth), 0);
  await audit(page);
  await page.getByLabel("Rota for a").fill("011");
  await settled(page);
  await audit(page);
});

inTab("a snippet on a phone, with a false assertion and then an error", PHONE, async (page, base) => {
  await page.goto(`${base}welcome.html`);
  const snippet = page.locator(".snippet");
  for (const slope of ["phi", "[0;1,"]) {
    await snippet.getByLabel("Slope").fill(slope);
    await ran(snippet);
    await audit(page);
  }
});

test("the module is at most 700 kB, compressed", () => assert.ok(moduleSize().sent <= 700_000));

inTab("print.html has no controls and loads no module", { fromFile: true }, async (page, base, requests) => {
  await page.goto(`${base}print.html`);
  assert.equal(await page.evaluate(() => Array.from(document.querySelectorAll("main form")).some((form) => form.checkVisibility())), false);
  assert.ok(!requests.some(isModule));
});

inTab("a chapter on a phone, with a reference and then the search open", PHONE, async (page, base) => {
  await page.goto(`${base}bounds.html`);
  await page.locator("main a[aria-expanded]").first().tap();
  await page.locator(".reference").waitFor();
  await page.keyboard.press("/");
  await page.keyboard.type("gap");
  await page.locator("#mdbook-searchresults li").first().waitFor();
  await audit(page);
});

inTab("the copy button gives a whole program", { permissions: ["clipboard-read"] }, async (page, base) => {
  await page.goto(`${base}welcome.html`);
  const snippet = page.locator("main pre:has(code.language-rust)").first();
  await snippet.hover();
  await snippet.locator(".clip-button").click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(copied, /^use balanced_sequences::.*\n\nfn main\(\) -> .* \{\nlet sequence[^]*\nOk\(\(\)\)\n\}\s*$/);
  await snippet.locator(".boring").first().waitFor({ state: "hidden" });
});

inTab("the copy button is in sight on a phone, and hides no code", PHONE, async (page, base) => {
  await page.goto(`${base}welcome.html`);
  const snippet = page.locator("main pre:has(code.language-rust)").first();
  assert.ok(await snippet.locator(".clip-button").evaluate((button) => button.checkVisibility({ opacityProperty: true, visibilityProperty: true })));
  const button = (await snippet.locator(".clip-button").boundingBox()) ?? assert.fail();
  const firstWord = (await snippet.locator(".hljs-keyword:visible").first().boundingBox()) ?? assert.fail();
  assert.ok(button.y + button.height <= firstWord.y + 1);
});
