// What surrounds the text: titles, the sidebar, the API, saved figures and the page for a missing address.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";

import { BOOK, serve } from "../session.js";
import { PHONE, inTab, settled } from "./support.js";

inTab("a chapter has its number, and the sidebar has its sections", {}, async (page, base) => {
  await page.goto(`${base}sturmian.html`);
  assert.equal(await page.locator("h1#sturmian-sequences").textContent(), "Chapter 4 Sturmian sequences");
  const sections = await page.locator("main > h2, .drill > h2, main > h3:not(.remark)").allTextContents();
  assert.deepEqual(await page.locator(".on-this-page a[href]").allTextContents(), sections);
});

inTab("the keyboard skips the sidebar, and reaches a copy button", {}, async (page, base) => {
  await page.goto(`${base}welcome.html`);
  await page.keyboard.press("Tab");
  assert.equal(await page.locator(":focus").textContent(), "Skip to the text");
  await page.keyboard.press("Enter");
  for (let stop = 0; stop < 8 && !(await page.locator(".clip-button:focus").count()); stop++) await page.keyboard.press("Tab");
  await page.waitForFunction(() => document.querySelector(".clip-button:focus")?.checkVisibility({ opacityProperty: true }));
});

inTab("the printer icon prints this page, and the PDF is beside it if there is one", PHONE, async (page, base) => {
  await page.goto(`${base}words.html`);
  await page.evaluate(() => (window.print = () => void (document.title = "printed")));
  await page.getByRole("button", { name: "Print this page" }).tap();
  assert.deepEqual([await page.title(), page.url()], ["printed", `${base}words.html`]);
  const links = await page.locator("#mdbook-menu-bar a[href='balanced-sequences.pdf']:visible").count();
  assert.equal(links, Number(existsSync(`${BOOK}/balanced-sequences.pdf`)));
});

inTab("a printed chapter has its proofs, and only the solutions that were opened", {}, async (page, base) => {
  await page.goto(`${base}continued-fractions.html`);
  await page.getByText("Solution", { exact: true }).first().click();
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal(await page.locator("details.answer:visible").count(), 1);
  assert.equal(await page.locator("details:not([open]) > summary.proof").count(), 0);
});

inTab("the checker of certificates downloads as a file", {}, async (page, base) => {
  await page.goto(`${base}certificates.html`);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "Download check.py" }).click()]);
  assert.equal(download.suggestedFilename(), "check.py");
});

inTab("a listing leads to its source, and the API back to the book", {}, async (page, base) => {
  await page.goto(`${base}critical-exponent.html`);
  assert.match((await page.locator(".listing .file a").first().getAttribute("href")) ?? "", /paper\/critical\.rs/);
  await page.goto(`${base}api/balanced_sequences/exponent/fn.class.html`);
  await page.getByRole("link", { name: "Back to the book" }).click();
  await page.waitForURL(`${base}library.html`);
});

inTab("a missing address, at any depth, has the styles and leads into the book", {}, async (page) => {
  const [, site] = /<base href="([^"]*)"/.exec(readFileSync(`${BOOK}/404.html`, "utf8")) ?? assert.fail();
  const server = await serve(site);
  // A tab of its own, since a status of 404 counts as a problem in the usual one.
  const tab = await page.context().newPage();
  try {
    await tab.goto(`${server.base}no/such/page.html`);
    assert.match(await tab.locator("main").evaluate((main) => getComputedStyle(main).fontFamily), /Source Serif/);
    await tab.getByRole("link", { name: "welcome page" }).click();
    await tab.getByText("Five colours take turns").waitFor();
  } finally {
    server.close();
  }
});

inTab("no colour needs light-dark()", {}, async (page, base, requests) => {
  await page.goto(`${base}welcome.html`);
  for (const sheet of requests.filter((url) => url.endsWith(".css"))) {
    assert.doesNotMatch(await (await page.request.get(sheet)).text(), /light-dark\(/, sheet);
  }
});

inTab("a figure and the calculator's plot are saved as SVG that stands alone", { colorScheme: "dark" }, async (page, base) => {
  for (const [name, mark, fill] of [["welcome", "rect[rx]", "rgb(169, 211, 245)"], ["calculator", "circle", "rgb(26, 86, 168)"]]) {
    await page.goto(`${base}${name}.html`);
    if (name === "calculator") await settled(page);
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Save as SVG").first().click()]);
    const svg = readFileSync(await download.path(), "utf8");
    assert.doesNotMatch(svg, /var\(|class=|color\(|NaN/);
    const viewer = await page.context().newPage();
    await viewer.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    assert.equal(await viewer.locator(mark).first().evaluate((shape) => getComputedStyle(shape).fill), fill);
  }
});
