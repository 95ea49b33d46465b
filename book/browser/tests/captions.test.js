// Every live figure of the built book: its caption holds in any state, and the state outlasts a visit elsewhere.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";

import { BOOK } from "../session.js";
import { PHONE, inTab, readAt } from "./support.js";

/** @typedef {import("playwright-core").Locator} Locator */

const PAGES = readdirSync(BOOK).filter((file) => file.endsWith(".html") && !["print.html", "index.html"].includes(file));
const FIGURES = PAGES.flatMap((page) => {
  const live = readFileSync(`${BOOK}/${page}`, "utf8").matchAll(/<figure data-figure="([^"]*)"[^>]*>\s*<script/g);
  return Array.from(live, ([, name]) => ({ page, name }));
});
assert.ok(FIGURES.length >= 14);

/** What is tried in each kind of field. A figure takes some of it, and refuses the rest. */
const ENTRIES = {
  text: ["(sqrt(5)-1)/5", "[0;1,2,40,(3)]", "[20;(1)]", "012", "ab"],
  number: ["0", "1", "2", "7", "12"],
};

/** @type {[RegExp, RegExp][]} What a caption may promise, and what the drawing's markup must then have. */
const PROMISES = [
  [/(^|\. )(The|A) bar\b/, /height x/],
  [/\bshaded\b/, /class="[^"]*tinted/],
  [/\bdashed\b/, /class="[^"]*dashed/],
  [/\bdotted\b/, /class="[^"]*dotted/],
  [/\bfaded\b/, /class="tile dimmed"/],
  [/\barrows?\b/, /<path class="\w+ filled" d="M[^"L]*L[^"L]*L[^"L]*Z"|beyond the frame/],
  [/\bchosen palindrome\b/, />r<\/text>.*>the factor<|>the factor<.*>r<\/text>/],
  [/\bhighest limits\b/, />tends to \d/],
  [/\bThe highest line\b/, /<path class="[^"]*(dotted|dashed|orange) thick"/],
  [/\bmiss the box\b/, /Clashes: 0\b/],
];
/** Words that point at the state in which a figure starts. */
const POINTERS = /(^|\. )(These|This|The same)\b/;

/**
 * Waits until a figure has caught up with its controls.
 * @param {Locator} figure
 * @returns {Promise<{values: string[], faults: string, drawing: string, caption: string}>} What is on show.
 */
async function read(figure) {
  await figure.and(figure.page().locator(":not([data-state=working], [data-state=busy])")).waitFor();
  return figure.evaluate((figure) => {
    /** @param {string} selector */
    const shown = (selector) => Array.from(figure.querySelectorAll(selector)).filter((part) => part.checkVisibility({ visibilityProperty: true }));
    return {
      values: Array.from(figure.querySelectorAll("input"), ({ value }) => value),
      faults: shown(".fault").map((fault) => fault.textContent).join(""),
      drawing: shown(".panels > svg").map((panel) => panel.outerHTML.replace("<style></style>", "")).join(""),
      caption: shown("figcaption").map((caption) => caption.textContent?.replace(/\s+/g, " ").trim()).join(""),
    };
  });
}

/**
 * @param {Locator} figure
 * @returns {Promise<(() => Promise<void>)[]>} Changes that a reader can make, each to one control.
 */
async function changesOf(figure) {
  const changes = [];
  for (const input of await figure.locator("input:visible").all()) {
    const [type, ...ends] = await input.evaluate((/** @type {HTMLInputElement} */ { type, min, max }) => [type, min, max]);
    const entries = type === "range" ? ends : ENTRIES[type === "number" ? type : "text"];
    changes.push(...entries.map((entry) => () => input.fill(entry)));
  }
  for (const button of await figure.locator("button[data-moves]").all()) changes.push(() => button.click());
  return changes;
}

for (const [index, { page: chapter, name }] of FIGURES.entries()) {
  inTab(`${name} keeps its caption true, and is the same on the way back`, index % 2 ? PHONE : {}, async (page, base) => {
    await page.goto(`${base}${chapter}`);
    const figure = page.locator(`figure[data-figure="${name}"][data-live]`);
    const reset = () => figure.locator("form").evaluate((/** @type {HTMLFormElement} */ form) => form.reset());
    const start = await read(figure);
    let lastChange;
    for (const change of await changesOf(figure)) {
      await change();
      const { values, faults, drawing, caption } = await read(figure);
      await reset();
      assert.equal(Boolean(caption && drawing), !faults, `${values}: ${faults}`);
      for (const [promise, mark] of PROMISES) {
        assert.ok(!promise.test(caption) || mark.test(drawing), `${values} belies ${promise} in: ${caption}`);
      }
      assert.doesNotMatch(caption, POINTERS);
      if (!faults && String(values) !== String(start.values)) lastChange = change;
    }

    await (lastChange ?? assert.fail("no change was accepted"))();
    const changed = await read(figure);
    const isThere = await readAt(figure.locator("figcaption"));
    await page.goto(`${base}citing.html`);
    await page.goBack();
    assert.deepEqual(await read(figure), changed);
    await isThere();
  });
}

inTab("a reload keeps a figure's refusal and its room, and then its reset", {}, async (page, base) => {
  await page.goto(`${base}colouring.html`);
  const figure = page.locator('figure[data-figure="colouring/colouring"][data-live]');
  const start = await read(figure);
  await figure.getByLabel("Rota for a").fill("yellow magenta");
  await read(figure);
  for (const change of [() => figure.getByLabel("Rota for b").fill("344"), () => figure.getByText("Reset").click()]) {
    await change();
    const changed = await read(figure);
    const isThere = await readAt(page.locator("#exercises"));
    await page.reload();
    assert.deepEqual(await read(figure), changed);
    await isThere();
  }
  assert.deepEqual(await read(figure), start);
});
