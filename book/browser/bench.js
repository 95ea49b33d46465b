// Measures the module's size and how soon the built book answers. It fails if a budget is missed.
// A time runs from the input event until the result is in the page and laid out.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { FROM_FILE, cases, launch, moduleSize, openTab, snippetPages } from "./session.js";

const ROUNDS = 21;
/** @type {Record<string, number>} Kilobytes for the module and for the aids, and otherwise milliseconds. */
const BUDGETS = { module: 700, snippet: 100, answer: 50, redraw: 16, reference: 100, beforeReferences: 30 };

/** Each live figure's page, with a control and the values that it takes in turn. */
const FIGURES = [
  { name: "factors", control: "factor", values: ["abaab", "aa", "baabaab"] },
  { name: "sturmian", control: "angle", values: ["20", "44", "71"] },
  { name: "colouring", control: "a", values: ["012", "01", "010205"] },
  { name: "lattice-walk", control: "index", values: ["4", "5", "6"] },
  { name: "shortest-return", control: "level", values: ["2", "3", "4"] },
  { name: "tour", control: "layer", values: ["4", "5", "6"] },
  { name: "continued-fractions", control: "last", values: ["2", "4", "3"] },
  { name: "repetitions", control: "period", values: ["5", "8", "3"] },
  { name: "bispecials", control: "rank", values: ["2", "4", "3"] },
  { name: "asymptotic-exponent", control: "levels", values: ["12", "20", "13"] },
  { name: "critical-exponent", control: "levels", values: ["60", "70", "64"] },
];

/**
 * Runs in the page. Enters each value in turn, and times how soon the watched element changes.
 * @param {{input: string, watched: string, values: string[]}} plan
 */
async function time({ input, watched, values }) {
  const field = /** @type {HTMLInputElement} */ (document.querySelector(input));
  const times = [];
  for (const value of values) {
    await new Promise((rested) => setTimeout(rested, 200));
    const changed = new Promise((resolve) => {
      const observer = new MutationObserver((changes) => {
        if (!changes.some(({ target }) => target instanceof Element && target.matches(watched))) return;
        observer.disconnect();
        document.body.getBoundingClientRect();
        resolve(performance.now());
      });
      observer.observe(document.body, { childList: true, subtree: true });
    });
    field.value = value;
    const start = performance.now();
    field.dispatchEvent(new Event("input", { bubbles: true }));
    times.push((await changed) - start);
  }
  return times.sort((one, other) => one - other);
}

/**
 * @param {string} what
 * @param {number} value
 * @param {number} budget
 * @param {string} rest
 */
function report(what, value, budget, rest) {
  if (value > budget) process.exitCode = 1;
  console.log(`${what.padEnd(28)}${value.toFixed(1).padStart(7)} ${rest}${value > budget ? `  OVER ${budget}` : ""}`);
}

const { unpacked, sent } = moduleSize();
report("the module, compressed", sent / 1000, BUDGETS.module, `kB (${Math.round(unpacked / 1000)} as it runs)`);

const browser = await launch();
const { page, requests } = await openTab(browser, FROM_FILE);
console.log(`\nChromium ${browser.version()}, median of ${ROUNDS}`);

/**
 * @param {string} what
 * @param {number} budget
 * @param {{input: string, watched: string, values: string[]}} plan
 */
async function measure(what, budget, plan) {
  await page.locator(plan.input).scrollIntoViewIfNeeded();
  const values = Array.from({ length: ROUNDS }, (_, round) => plan.values[round % plan.values.length]);
  const times = await page.evaluate(time, { ...plan, values });
  report(what, times[ROUNDS >> 1], budget, `ms (slowest ${times[ROUNDS - 1].toFixed(1)})`);
}

for (const { name, slope, colour_a, colour_b } of cases("named").filter(({ name }) => /^x\d+$/.test(name))) {
  await page.goto(`${FROM_FILE}calculator.html#v=1&slope=${slope}&a=${colour_a}&b=${colour_b}`);
  await page.waitForSelector("[data-state=done]");
  // The plot comes last, after the exponents and the strips.
  const plan = { input: "[name=slope]", watched: "[data-html=ratios]", values: [`${slope} `, slope] };
  await measure(`${name}, with its plot`, BUDGETS.answer, plan);
}
for (const { name, control, values } of FIGURES) {
  await page.goto(`${FROM_FILE}${name}.html`);
  await page.waitForSelector("[data-live]");
  await measure(`figure in ${name}`, BUDGETS.redraw, { input: `[name=${control}]`, watched: ".redrawn, figure", values });
}

/** Runs in the page. Types into the first input of each snippet, and times how soon the output is laid out. */
async function timeSnippets() {
  const times = [];
  for (const fold of document.querySelectorAll("details:has(.snippet)")) fold.setAttribute("open", "");
  for (const snippet of document.querySelectorAll(".snippet")) {
    const input = snippet.querySelector("select, [contenteditable]");
    /** @param {() => void} act */
    const time = async (act) => {
      const start = performance.now();
      act();
      await new Promise((done) => {
        new MutationObserver(() => snippet.matches("[data-state=done]") && done(null)).observe(snippet, { attributes: true });
      });
      document.body.getBoundingClientRect();
      return performance.now() - start;
    };
    const run = () => /** @type {HTMLElement} */ (snippet.querySelector(".run")).click();
    snippet.scrollIntoView();
    // This is the touch that comes before a keystroke. The value stays, so that all of the snippet runs.
    await time(run);
    await new Promise((rested) => setTimeout(rested, 50));
    times.push(await time(input ? () => input.dispatchEvent(new Event(input.matches("select") ? "change" : "input")) : run));
  }
  return times;
}

/** @type {number[]} */
const snippetTimes = [];
for (const name of snippetPages()) {
  await page.goto(`${FROM_FILE}${name}.html`);
  snippetTimes.push(...(await page.evaluate(timeSnippets)));
}
snippetTimes.sort((one, other) => one - other);
const [median, ninth, slowest] = [0.5, 0.9, 1].map((share) => snippetTimes[Math.ceil(share * snippetTimes.length) - 1]);
report(`nine in ten of ${snippetTimes.length} snippets`, ninth, BUDGETS.snippet, `ms (median ${median.toFixed(1)}, slowest ${slowest.toFixed(0)})`);

requests.length = 0;
await page.goto(`${FROM_FILE}critical-exponent.html`);
const aids = requests.filter((url) => /references|\/(page|place|navigation|finder|search|save-figure)-/.test(url));
const bytes = aids.reduce((sum, url) => sum + gzipSync(readFileSync(fileURLToPath(url))).length, 0);
report("aids to finding one's way", bytes / 1000, BUDGETS.beforeReferences, `kB compressed, in ${aids.length} files`);

// Each link leads to another box, so every time includes the loading of its script.
const times = await page.evaluate(async (rounds) => {
  const links = Array.from(document.querySelectorAll("main > p a[aria-expanded]"));
  const times = [];
  for (const link of Array.from(new Map(links.map((link) => [link.getAttribute("href"), link])).values()).slice(0, rounds)) {
    link.scrollIntoView({ block: "center" });
    await new Promise((rested) => setTimeout(rested, 200));
    const start = performance.now();
    await new Promise((inserted) => {
      addEventListener("inserted", inserted, { once: true });
      /** @type {HTMLElement} */ (link).click();
    });
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    times.push(performance.now() - start);
  }
  return times.sort((one, other) => one - other);
}, ROUNDS);
report("a reference, until painted", times[times.length >> 1], BUDGETS.reference, `ms (slowest ${times.at(-1)?.toFixed(1)})`);
await browser.close();
