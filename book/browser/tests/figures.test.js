import assert from "node:assert/strict";

import { PHONE, delay, frames, inTab, swipe } from "./support.js";

/**
 * Opens a page at one of its live figures.
 * @param {import("playwright-core").Page} page
 * @param {string} address
 */
async function openFigure(page, address, index = 0) {
  await page.goto(address);
  const figure = page.locator("figure[data-live]").nth(index);
  await figure.scrollIntoViewIfNeeded();
  /** @param {string | RegExp} name Waits until the alt text of the visible drawing has this. */
  const shows = (name) => figure.getByRole("img", { name }).waitFor();
  return { figure, shows };
}

inTab("the cutting line follows the field, the slider and the mouse", { fromFile: true }, async (page, base) => {
  const { figure, shows } = await openFigure(page, `${base}sturmian.html`);
  await figure.getByLabel("Slope", { exact: true }).fill("(1+√5)/2");
  await shows("spells abaababaabaab");
  assert.equal(await figure.getByRole("slider").inputValue(), "58");

  await figure.getByRole("slider").press("Home");
  await shows("spells bbbbbbbbbbbbbbbbbbbbbbbb");
  assert.match(await figure.getByLabel("Slope", { exact: true }).inputValue(), /^\[0;5\d,/);

  const sheet = figure.getByRole("img");
  await sheet.hover();
  await page.mouse.down();
  await shows(/spells ba/);
  const box = await sheet.boundingBox();
  assert.ok(box);
  await page.mouse.move(box.x + 60, box.y + 40, { steps: 4 });
  await page.mouse.up();
  await shows(/spells aaaa/);

  await page.emulateMedia({ media: "print" });
  await shows("slope [0;1,(2)]");
  assert.equal(await figure.getByRole("slider").count(), 0);
});

inTab("a finger drags the cutting line, and anywhere else scrolls", PHONE, async (page, base) => {
  const { figure, shows } = await openFigure(page, `${base}sturmian.html`);
  const line = figure.locator("path.thick:visible");
  await line.evaluate((path) => path.scrollIntoView({ block: "center" }));
  /** @type {(across: number, down: number) => Promise<{x: number, y: number}[]>} From a point of the line's box, upwards. */
  const upwards = async (across, down) => {
    const { x, y, width, height } = (await line.boundingBox()) ?? assert.fail();
    return [0, 1, 2, 3, 4, 5].map((step) => ({ x: x + across * width, y: y + down * height - 20 * step }));
  };
  const scrolled = () => page.evaluate(() => scrollY);

  const before = await scrolled();
  await swipe(page, await upwards(0.5, 0.5));
  await shows(/spells ab/);
  assert.equal(await scrolled(), before);

  await frames(page);
  const slope = await figure.getByLabel("Slope", { exact: true }).inputValue();
  await swipe(page, await upwards(0.95, 0.95));
  assert.ok((await scrolled()) > before);
  assert.equal(await figure.getByLabel("Slope", { exact: true }).inputValue(), slope);
});

inTab("the colouring takes the reader's gaps, and an error takes it away", {}, async (page, base) => {
  const { figure, shows } = await openFigure(page, `${base}colouring.html`);
  const field = figure.getByLabel("Rota for a");
  await field.fill("<u> &lt");
  await shows("to give <u> 3 &lt <u> 4");
  assert.equal(await figure.locator("u").count(), 0);
  await field.fill("011");
  await figure.locator("[name=a] + .fault", { hasText: "not constant gap" }).waitFor();
  assert.equal(await figure.locator("svg:visible").count(), 0);
  await figure.getByRole("button", { name: "Reset" }).click();
  await shows("to give 0310423014023");
  assert.equal(await field.inputValue(), "0102");
  assert.equal(await figure.locator(".fault:not(:empty)").count(), 0);
});

inTab("a chosen factor shows its returns", PHONE, async (page, base) => {
  const { figure, shows } = await openFigure(page, `${base}factors.html`);
  await figure.getByRole("textbox").fill("aa");
  await shows("aa occurs at [2, 7, 10,");
  await figure.getByRole("button", { name: "Next" }).tap();
  await shows("ab occurs at [0, 3, 5,");
  await figure.getByRole("textbox").fill("bb");
  await figure.getByText("bb never occurs in this sequence").waitFor();
});

inTab("the lattice goes through the bispecial factors by keyboard", {}, async (page, base) => {
  const { figure, shows } = await openFigure(page, `${base}shortest-return.html`);
  const next = figure.getByRole("button", { name: "Next" });
  await next.press("Enter");
  await shows("factor b(1, 1)");
  // Presses in quick succession all count.
  await next.evaluate((/** @type {HTMLElement} */ button) => [1, 2, 3].forEach(() => button.click()));
  await shows("factor b(2, 2)");
  await figure.getByLabel("Step m").press("ArrowUp");
  await figure.getByText("the step is from 0 to 2").waitFor();
  await figure.getByRole("button", { name: "Previous" }).press("Space");
  await shows("factor b(2, 1)");
  await figure.getByLabel("Level N").press("ArrowUp");
  await shows("factor b(3, 0)");
});

inTab("the circle turns, and gains a cut with each letter", PHONE, async (page, base) => {
  const { figure, shows } = await openFigure(page, `${base}sturmian.html`, 1);
  await figure.getByRole("button", { name: "Next" }).tap();
  await shows("Moves: 6.");
  await figure.getByLabel("Length").fill("7");
  await shows("8 cuts");
  await figure.getByLabel("Moves", { exact: true }).fill("41");
  await figure.getByText("from 0 to 40").waitFor();
});

inTab("two dials clash unless they are made for each other", {}, async (page, base) => {
  const { figure, shows } = await openFigure(page, `${base}colouring.html`, 1);
  await shows("Clashes: 0");
  await figure.getByLabel("One frequency").fill("(sqrt(3)-1)/4");
  await shows(/Clashes: [1-9]/);
  await figure.getByLabel("The other").fill("1/3");
  await figure.getByText("enter an irrational number").waitFor();
});

inTab("the walk steps on, and its offers follow the slope", {}, async (page, base) => {
  const cell = await openFigure(page, `${base}lattice-walk.html`);
  await cell.figure.getByRole("button", { name: "Next" }).click();
  await cell.shows("move 4 of the walk, which offers 1.381");
  const offers = await openFigure(page, `${base}lattice-walk.html`, 1);
  await offers.figure.getByLabel("Slope").fill("[0;(1)]");
  await offers.shows("above their limit: 0");
});

inTab("on a slow connection, a changed figure shows that it is loading", {}, async (page, base) => {
  const release = await delay(page, /modules/);
  await page.goto(`${base}factors.html`, { waitUntil: "domcontentloaded" });
  await page.getByLabel("Factor", { exact: true }).fill("aa");
  await page.locator("figure form").getByText("Computing…").waitFor();
  release();
  await page.getByRole("img", { name: "aa occurs at" }).waitFor();
  assert.equal(await page.getByText("Computing…").count(), 0);
});

inTab("a value that comes late is typed over, and the reader's own is left alone", {}, async (page, base) => {
  const release = await delay(page, /modules/);
  await page.goto(`${base}sturmian.html`, { waitUntil: "domcontentloaded" });
  const figure = page.locator("figure[data-live]").nth(1);
  const moves = figure.getByLabel("Moves", { exact: true });
  const drawn = () => figure.and(page.locator("[data-state=done]")).waitFor();
  await figure.getByRole("button", { name: "Next" }).click();
  await moves.focus();
  release();
  await drawn();
  assert.equal(await moves.inputValue(), "6");
  for (const digit of "012") {
    await page.keyboard.type(digit);
    await drawn();
  }
  assert.equal(await moves.inputValue(), "012");
  await figure.getByRole("img", { name: "Moves: 12." }).waitFor();
});

inTab("without JavaScript the static figure stands", { javaScriptEnabled: false }, async (page, base) => {
  await page.goto(`${base}sturmian.html`);
  assert.ok(await page.getByRole("img", { name: "slope [0;1,(2)] crosses a grid" }).first().isVisible());
  assert.equal(await page.locator("main input:visible").count(), 0);
});
