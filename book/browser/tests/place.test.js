// Leaving a page and coming back. The browser's cache is off here, so each return is a new load.
import assert from "node:assert/strict";

import { PHONE, frames, inTab, readAt } from "./support.js";

/**
 * Opens the proof of Proposition 9, and reads in the middle of it.
 * @param {import("playwright-core").Page} page
 * @param {string} address
 */
async function readProof(page, address) {
  await page.goto(address);
  const proof = page.locator("details", { hasText: "Both denominators are positive" });
  await proof.locator("summary").click();
  return readAt(proof.getByText("Both denominators are positive"));
}

inTab("going back, and reloading, find the line and the open folds", {}, async (page, base) => {
  const isThere = await readProof(page, `${base}critical-exponent.html#short-list`);
  assert.equal(await page.evaluate(() => window.onunload), null);
  await page.locator("#mdbook-sidebar a", { hasText: "glossary" }).click();
  await page.waitForURL(/glossary/);
  await page.goBack();
  await isThere();
  await page.reload();
  await isThere();
  assert.equal(await page.locator("details[open]").count(), 1);

  await page.locator("#mdbook-sidebar a", { hasText: "Exercises" }).click();
  await page.waitForURL(/#exercises/);
  assert.ok(Number((await page.locator("#exercises").boundingBox())?.y) < 200);
  await page.goBack();
  await isThere();
});

inTab("on a phone, the menu is closed on the way back", PHONE, async (page, base) => {
  const isThere = await readProof(page, `${base}critical-exponent.html`);
  await page.locator("#mdbook-sidebar-toggle").dispatchEvent("click");
  await page.locator("#mdbook-sidebar a", { hasText: "glossary" }).tap();
  await page.waitForURL(/glossary/);
  await page.goBack();
  await isThere();
});

inTab("a search leaves the reader where they were", { fromFile: true }, async (page, base) => {
  const isThere = await readProof(page, `${base}critical-exponent.html`);
  for (const key of ["Escape", "Enter"]) {
    await page.keyboard.press("/");
    await page.keyboard.type("Thm 3");
    await page.locator("#mdbook-searchresults li").first().waitFor();
    await page.keyboard.press(key);
    if (key === "Enter") await page.waitForURL(/repetitions.*#theorem-3/).then(() => page.goBack());
    await isThere();
  }
});

inTab("a phone that is turned keeps the line", PHONE, async (page, base) => {
  await readProof(page, `${base}critical-exponent.html`);
  const line = page.getByText("Both denominators are positive");
  // A timer of the page's own runs after the one that notes the place, however slow the machine is.
  const rest = () => frames(page).then(() => page.evaluate(() => new Promise((later) => setTimeout(later, 400))));
  await rest();
  for (const size of [{ width: 844, height: 390 }, PHONE.viewport]) {
    await page.setViewportSize(size);
    await rest();
    assert.ok(Math.abs(Number((await line.boundingBox())?.y) - 120) < 120);
  }
});

inTab("going back finds a box within a box", {}, async (page, base) => {
  await page.goto(`${base}critical-exponent.html`);
  await page.locator("main a[href='#short-list'][aria-expanded]:visible").first().click();
  await page.locator(".reference blockquote a[aria-expanded=false]").first().click();
  const isThere = await readAt(page.locator(".reference .reference"));
  await page.goto(`${base}citing.html`);
  await page.goBack();
  await isThere();
});
