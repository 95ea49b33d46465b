// A snippet as a reader uses it.
import assert from "node:assert/strict";

import { PHONE, copiedProgram, inTab, ran, sabotageWorkers } from "./support.js";

/**
 * Opens a page at the snippet that has some text.
 * @param {import("playwright-core").Page} page
 * @param {string} address
 */
async function openSnippet(page, address, hasText = "") {
  await page.goto(address);
  const snippet = page.locator(".snippet", { hasText }).first();
  const output = async () => (await ran(snippet), snippet.locator("pre.output:visible").innerText());
  return { snippet, output };
}

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

for (const [where, options] of Object.entries({ "from a file": { fromFile: true }, "on a phone": PHONE })) {
  inTab(`${where}, the reader types over a slope and the output follows`, options, async (page, base, requests) => {
    const { snippet, output } = await openSnippet(page, `${base}welcome.html`);
    const slope = snippet.getByLabel("Slope");
    const { x, width } = (await slope.boundingBox()) ?? assert.fail();
    assert.ok(x + width < Number(page.viewportSize()?.width));
    assert.ok(!requests.some((url) => url.includes("/modules/")));

    await (options === PHONE ? slope.tap() : slope.click());
    await snippet.getByRole("img", { name: "holds" }).waitFor();
    await page.keyboard.type("sqrt(5)");
    assert.match(await output(), /^01201301.*\n.*\(4 \+ sqrt\(5\)\)\/2$/);
    assert.equal(await snippet.locator(".finding").innerText(), "now (4 + sqrt(5))/2");

    await snippet.getByRole("button", { name: "Reset" }).click();
    assert.match(await output(), /3\/2$/);
    assert.equal(await slope.innerText(), "[0;1,(2)]");
  });
}

inTab("the keyboard reaches each input, and its keys stay in it", {}, async (page, base) => {
  const { snippet, output } = await openSnippet(page, `${base}welcome.html`);
  await snippet.getByLabel("Slope").focus();
  for (const key of ["s", "?", "/", "ArrowRight", "Enter", "ControlOrMeta+a", ..."phi", "Tab", ..."xy", "Tab", ..."34"]) await page.keyboard.press(key);
  assert.match(await output(), /^x3yx4y3x/);
  assert.equal(page.url(), `${base}welcome.html`);
});

inTab("bad input has the library's message by its field", {}, async (page, base) => {
  const { snippet, output } = await openSnippet(page, `${base}welcome.html`);
  await snippet.getByLabel("Slope").fill("phi");
  /** @type {[string, string, string, RegExp][]} */
  const mistakes = [
    ["Rota for a", "011", "01", /not constant gap/],
    ["Slope", "<b>3</b>", "phi", /found "<"/],
    ["Argument of prefix", "-1", "9", /whole number/],
  ];
  for (const [label, wrong, right, message] of mistakes) {
    const field = snippet.getByLabel(label);
    await field.fill(wrong);
    await ran(snippet);
    assert.deepEqual(await snippet.locator("[aria-invalid=true]").allInnerTexts(), [wrong]);
    assert.match(await page.locator(`#${await field.getAttribute("aria-describedby")}`).innerText(), message);
    assert.equal(await snippet.locator("pre.output:visible, b").count(), 0);
    await field.fill(right);
  }
  assert.match(await output(), /^\d{9}\.\.\./);
});

inTab("a panic and a lack of memory get one line each, and the page goes on", {}, async (page, base) => {
  const walk = await openSnippet(page, `${base}lattice-walk.html`, "walk[4].period");
  await walk.snippet.evaluate((snippet) => snippet.closest("details")?.setAttribute("open", ""));
  await walk.snippet.getByLabel("Argument of lattice_walk").fill("2");
  await walk.snippet.getByText(/^The program stopped: index out of bounds/).first().waitFor();

  const roots = await openSnippet(page, `${base}continued-fractions.html`, "The A4 sheet");
  const count = roots.snippet.getByLabel("Argument of take").first();
  await count.fill("999999999");
  await roots.snippet.getByText(/^This needs more memory/).first().waitFor();
  await count.fill("6");
  assert.match(await roots.output(), /99\/70/);
});

inTab("long work can be cancelled, tried again and overtaken", {}, async (page, base) => {
  await sabotageWorkers(page);
  const { snippet, output } = await openSnippet(page, `${base}welcome.html`);
  await snippet.getByLabel("Rota for a").fill("hang");
  await snippet.getByRole("button", { name: "Cancel" }).click();
  await snippet.getByRole("button", { name: "Try again" }).click();
  await snippet.getByRole("button", { name: "Cancel" }).waitFor();
  assert.equal(await snippet.locator("samp:visible").count(), 0);
  await snippet.getByLabel("Rota for a").fill("xy");
  assert.match(await output(), /^2x3y/);
});

inTab("Example 22 is redone for the reader's own sequence, which outlasts a visit elsewhere", CLIPBOARD, async (page, base) => {
  const { snippet, output } = await openSnippet(page, `${base}shortest-return.html`, "exponent::returns(&v");
  const before = await snippet.locator("pre.output").innerText();
  await snippet.getByLabel("Sequence").first().selectOption("Your own…");
  await snippet.getByLabel("Rota for b").first().fill("2345");
  const changed = await output();
  assert.notEqual(changed, before);
  assert.match(await copiedProgram(snippet), /^use balanced_sequences::BalancedSequence;\n[^]*parse\("\[0;3,2,\(3,1\)\]", "01", "2345"\)\?/);

  await page.locator("#mdbook-sidebar a", { hasText: "glossary" }).click();
  await page.waitForURL(/glossary/);
  for (const move of [() => page.goBack(), () => page.reload()]) {
    await move();
    assert.equal(await output(), changed);
    assert.equal(await snippet.getByLabel("Rota for b").first().innerText(), "2345");
  }
});

inTab("on paper a snippet is as it was written", {}, async (page, base) => {
  const { snippet } = await openSnippet(page, `${base}welcome.html`);
  const onPaper = async () => {
    await page.emulateMedia({ media: "print" });
    const seen = [await snippet.innerText(), (await snippet.boundingBox())?.height, await page.locator(".try:visible").count()];
    await page.emulateMedia({ media: "screen" });
    return seen;
  };
  const before = await onPaper();
  await snippet.getByLabel("Slope").fill("phi");
  await ran(snippet);
  assert.deepEqual(await onPaper(), [...before.slice(0, 2), 0]);
});

inTab("without JavaScript nothing asks to be changed", { javaScriptEnabled: false }, async (page, base) => {
  await page.goto(`${base}welcome.html`);
  assert.ok(await page.getByText("critical exponent 3/2").isVisible());
  assert.ok((await page.locator(".try").count()) > 0);
  assert.equal(await page.locator(".try:visible, [contenteditable]").count(), 0);
});
