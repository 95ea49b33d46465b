import assert from "node:assert/strict";

import { PHONE, delay, inTab, signOfWork } from "./support.js";

/** @type {[string, RegExp][]} What people type, and the address of the first hit. */
const QUERIES = [
  ["return word", /^factors.html#return-word$/],
  ["Return words", /^factors.html#return-word$/],
  ["bispec", /^factors.html#special$/],
  ["bispecial factor", /^factors.html#special$/],
  ["balanced word", /^words.html#balanced$/],
  ["Sturmian words", /^sturmian.html#sturmian$/],
  ["the slope of a sequence", /^sturmian.html#slope$/],
  ["complete quotient", /^continued-fractions.html#continued-fraction$/],
  ["Theorem 12.B", /^critical-exponent.html#critical-formula$/],
  ["uniformly recurrent", /^factors.html#recurrence$/],
  ["Theorem 3", /^repetitions.html#theorem-3$/],
  ["Thm 3", /^repetitions.html#theorem-3$/],
  ["prop. 9", /^critical-exponent.html#proposition-9$/],
  ["Exercise 8.4", /^bispecials.html#exercise-8-4$/],
  ["Equation 9", /^asymptotic-exponent.html#equation-9$/],
  ["eq. (5)", /^shortest-return.html#equation-5$/],
  ["Chapter 12", /^critical-exponent.html#the-critical-exponent$/],
  ["θ", /^glossary/],
  ["β", /^glossary/],
  ["λ", /^glossary/],
  ["\\lambda", /^glossary/],
  ["Thue-Morse", /^(words|aperiodic-slopes)/],
  ["Dvorakova", /html/],
  ["coloring", /html/],
  ["x9", /html/],
];

inTab("the search finds what people type, with a readable excerpt", PHONE, async (page, base) => {
  await page.goto(`${base}welcome.html?search=${encodeURIComponent("<img src=x>")}`);
  await page.getByText("No search results for “<img src=x>”").waitFor();
  for (const [query, address] of QUERIES) {
    await page.getByLabel("Search this book").fill(query);
    await page.locator("#mdbook-searchresults-header").getByText(`for “${query}”`).waitFor();
    const first = page.locator("#mdbook-searchresults li").first();
    assert.equal(await first.count(), 1, query);
    assert.match((await first.locator("a").getAttribute("href"))?.replace(/\?[^#]*/, "") ?? "", address, query);
    assert.doesNotMatch(await first.innerText(), /\\|\$|Reset/);
  }
});

inTab("a hit is chosen by keyboard, and its words are marked as the book spells them", {}, async (page, base) => {
  await page.goto(`${base}words.html`);
  await page.keyboard.press("s");
  await page.keyboard.type("dvorakova");
  await page.locator("#mdbook-searchresults-header").getByText("for “dvorakova”").waitFor();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.locator("main mark", { hasText: "Dvořáková" }).first().waitFor();
});

inTab("a search for an exercise does not give its solution away", {}, async (page, base) => {
  await page.goto(`${base}words.html?search=Exercise 3.1`);
  const first = page.locator("#mdbook-searchresults li").first();
  assert.doesNotMatch(await first.innerText(), /Solution/);
  await first.locator("a").click();
  await page.waitForURL(/#exercise-3-1$/);
  await page.waitForLoadState();
  assert.equal(await page.locator("details[open]").count(), 0);
});

inTab("every word of the glossary finds its definition first", { fromFile: true }, async (page, base) => {
  await page.goto(`${base}glossary.html`);
  const links = page.locator("main li:has([id^=term-]) > a:has(strong)");
  const terms = await links.evaluateAll((/** @type {HTMLAnchorElement[]} */ links) => links.map(({ textContent, href }) => [textContent, href]));
  assert.ok(terms.length >= 80);
  assert.equal(terms.length, await page.locator("[id^=term-]").count());
  await page.keyboard.press("/");
  for (const [term, definition] of terms) {
    const query = String(term).toLowerCase();
    await page.getByLabel("Search this book").fill(query);
    const first = await page.waitForFunction((query) => {
      const isReady = document.querySelector("#mdbook-searchresults-header")?.textContent?.endsWith(`“${query}”`);
      return isReady && /** @type {HTMLAnchorElement} */ (document.querySelector("#mdbook-searchresults a")).href;
    }, query);
    assert.equal(String(await first.jsonValue()).replace(/\?[^#]*/, ""), definition, query);
  }
});

inTab("on a slow connection, the search says that it is loading", {}, async (page, base) => {
  await page.goto(`${base}citing.html`);
  const release = await delay(page, /searchindex/);
  await page.keyboard.press("/");
  await page.keyboard.type("gap");
  await signOfWork(page.getByText("Loading the index"));
  release();
  await page.getByText("search results for “gap”").waitFor();
  assert.equal(await page.locator(".loading").count(), 0);
});
