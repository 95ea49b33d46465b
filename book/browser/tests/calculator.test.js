import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

import { ROOT, cases } from "../session.js";
import { PHONE, delay, exponents, follow, inTab, letters, readAt, sabotageWorkers, settled } from "./support.js";

/** @typedef {import("playwright-core").Page} Page */

const X9 = ["7/6", "(13 + 2*sqrt(2))/14"];

/**
 * Enters a line of tests/cases in one go, as if pasted.
 * @param {Page} page
 * @param {Record<string, string>} line
 */
async function enter(page, line) {
  const kind = ["frequency_a", "frequency_b"].find((key) => key in line) ?? "slope";
  const values = { kind, slope: line[kind], a: line.colour_a ?? "", b: line.colour_b ?? "" };
  await page.locator(".calculator form").evaluate((form, values) => {
    for (const [name, value] of Object.entries(values)) Reflect.get(form, name).value = value;
    form.dispatchEvent(new Event("input"));
  }, values);
  await settled(page);
}

/**
 * @param {Page} page
 * @param {string} format
 */
async function copy(page, format) {
  await page.getByRole("button", { name: format, exact: true }).click();
  await page.getByText(`Copied: ${format}`).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/**
 * @param {Page} page
 * @param {string} selector
 * @returns {Promise<string>} What a reader gets who selects this element and copies it.
 */
function selected(page, selector) {
  return page.locator(selector).evaluate((element) => {
    getSelection()?.selectAllChildren(element);
    return String(getSelection()).trim();
  });
}

/** The large cases as the program prints them, since the file writes some values in other forms. */
function largeCases() {
  const output = execFileSync("cargo", ["run", "--quiet", "--", "batch", "tests/cases/large.jsonl"], { cwd: ROOT });
  const lines = String(output).trim().split("\n").map((line) => JSON.parse(line));
  return lines.map((line) => ({ ...line, critical: line.critical.exact, asymptotic: line.asymptotic.exact }));
}

for (const name of ["named", "spellings", "large"]) {
  inTab(`gives the values of ${name}.jsonl`, { fromFile: name === "named" }, async (page, base) => {
    await page.goto(`${base}calculator.html`);
    // An empty field means no rota, so the calculator cannot be given an empty one.
    for (const line of (name === "large" ? largeCases() : cases(name)).filter((line) => line.colour_a !== "")) {
      await enter(page, line);
      const label = JSON.stringify(line).slice(0, 100);
      assert.deepEqual(await exponents(page), line.refuse ? [] : [line.critical, line.asymptotic], label);
      const [refused, witness, plots] = await Promise.all([
        page.locator("[aria-invalid=true] + .fault:not(:empty)").count(),
        page.locator("[data-html=witness]").textContent(),
        page.locator("[data-html=ratios] .panels").count(),
      ]);
      assert.equal(refused, line.refuse ? 1 : 0, label);
      assert.equal(plots, 1, label);
      if ("attained" in line) assert.equal(witness?.startsWith("A factor"), line.attained, label);
    }
  });
}

inTab("answers as the reader types, and its address restores the result", PHONE, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  assert.deepEqual(await exponents(page), X9);
  assert.equal(await page.locator("[data-html=asymptotic]").textContent(), "= (13 + 2*sqrt(2))/14 ≈\u00a01.130601937482");
  assert.equal((await letters(page, "[data-html=witness]")).length, 7);

  await page.getByLabel("What the number is").selectOption("frequency_a");
  for (const [label, text] of [["Slope or frequency", "(-1 + √5)/2"], ["Rota for a", "0102"], ["Rota for b", "3 4"]]) {
    await page.getByLabel(label).clear();
    await page.getByLabel(label).pressSequentially(text);
  }
  await page.waitForURL(/#v=1&frequency_a=%28-1%20%2B%20%E2%88%9A5%29%2F2&a=0102&b=3%204$/);
  for (const visit of ["typed", "reloaded"]) {
    assert.deepEqual(await exponents(page), ["(5 + sqrt(5))/4", "(5 + sqrt(5))/4"], visit);
    assert.match(await letters(page, "[data-html=prefix]"), /^0310423014023/);
    await page.reload();
  }
});

inTab("presets work, and so does going back", {}, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  for (const [name, critical] of [["x5", "3/2"], ["running example", "15/8"]]) {
    await page.locator(".presets a", { hasText: name }).click();
    await page.locator(".presets [aria-current]", { hasText: name }).waitFor();
    assert.equal((await exponents(page))[0], critical);
  }
  for (const [name, critical] of [["x5", "3/2"], ["x9", "7/6"]]) {
    await page.goBack();
    await page.locator(".presets [aria-current]", { hasText: name }).waitFor();
    assert.equal((await exponents(page))[0], critical);
  }
});

inTab("an error stands beside its field until it is mended", {}, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  await page.getByLabel("Rota for a").fill("011");
  assert.deepEqual(await exponents(page), []);
  assert.match(await page.locator("#colour-a-fault").innerText(), /not constant gap/);
  await page.getByLabel("Rota for a").fill("01");
  assert.deepEqual(await exponents(page), X9);
  assert.equal(await page.locator(".fault:not(:empty)").count(), 0);
});

inTab("markup stays text, from a field and from the address", {}, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  await page.locator(".result summary").click();
  await page.getByLabel("Rota for a").fill("<u>x</u> &lt <img/src>");
  await settled(page);
  assert.match(await letters(page, "[data-html=prefix]"), /<u>x<\/u>.*&lt.*<img\/src>/);
  const markup = encodeURIComponent('"><img src="x" onerror="throw 1">');
  for (const fragment of [`v=1&slope=${markup}`, `v=1&slope=√2&a=${markup}`, `v=${markup}`, `v=1&${markup}=1`]) {
    assert.equal(await page.locator(".calculator :is(u, img)").count(), 0);
    await follow(page, fragment);
    assert.equal(await page.locator(".fault:not(:empty)").count(), 1);
  }
  assert.equal(await page.locator(".calculator :is(u, img)").count(), 0);
});

inTab("copies each form, with the working once it is unfolded", { permissions: ["clipboard-read", "clipboard-write"] }, async (page, base) => {
  await page.goto(`${base}calculator.html#v=1&slope=[0;3,2,(3,1)]&a=01&b=234235`);
  await settled(page);
  assert.equal(await copy(page, "Link"), `${base}calculator.html#v=1&slope=%5B0%3B3%2C2%2C%283%2C1%29%5D&a=01&b=234235`);
  assert.match(await copy(page, "LaTeX"), /\\frac\{15\}\{8\}/);
  assert.equal(JSON.parse(await copy(page, "JSON")).critical.exact, "15/8");
  assert.equal(await copy(page, "Command"), "balanced exponent --slope='[0;3,2,(3,1)]' --colour-a=01 --colour-b=234235");
  assert.match(await copy(page, "Rust"), /SequenceText::slope\("\[0;3,2,\(3,1\)\]"\)/);
  await page.locator(".result summary").click();
  await page.getByText("H = 6").waitFor();
  assert.equal(JSON.parse(await copy(page, "JSON")).working.class_period, 6);
  assert.equal(await page.getByRole("img", { name: "[[1, 1], [3, 4]]" }).count(), 1);
  for (const stage of await page.locator("[data-html=working] > h3 a").all()) await stage.click();
  await page.locator(".reference").nth(6).waitFor();
});

inTab("keeps the exponents when the paper's working is refused", {}, async (page, base) => {
  await page.goto(`${base}calculator.html#v=1&slope=[0;(10^30)]`);
  await page.locator(".result summary").click();
  await page.getByText(/There is no working to show: .*too long/).waitFor();
  assert.equal((await exponents(page)).length, 2);
});

inTab("a long computation can be cancelled, tried again and overtaken", {}, async (page, base) => {
  await sabotageWorkers(page);
  await page.goto(`${base}calculator.html#v=1&slope=[0;(1)]&a=hang`);
  await page.getByRole("button", { name: "Cancel" }).click();
  await settled(page, "cancelled");
  await page.getByRole("button", { name: "Try again" }).click();
  await settled(page, "busy");
  await page.getByLabel("Rota for a").fill("a");
  assert.equal((await exponents(page))[0], "(5 + sqrt(5))/2");
});

inTab("recovers from a failure of the Worker", {}, async (page, base) => {
  await sabotageWorkers(page);
  await page.goto(`${base}calculator.html#v=1&slope=[0;(1)]&a=trap`);
  await settled(page, "failed");
  assert.match(await page.locator(".fault.general").innerText(), /broke down/);
  await page.getByLabel("Rota for a").fill("a");
  assert.equal((await exponents(page))[0], "(5 + sqrt(5))/2");
});

inTab("says what is missing in a book without the module", {}, async (page, base) => {
  await page.route("**/modules/*", (route) => route.fulfill({ path: `${ROOT}/book/src/modules/library.js` }));
  for (const name of ["calculator", "sturmian"]) {
    await page.goto(`${base}${name}.html`);
    if (name === "sturmian") await page.locator("[data-live] [name=slope]").first().focus();
    await page.getByText(/no WebAssembly module.*cargo book/).first().waitFor();
  }
  assert.ok(await page.locator("[data-figure='sturmian/cutting-line'] svg").first().isVisible());
});

inTab("a copy waits for the working, and says so if it has to go without", { permissions: ["clipboard-read", "clipboard-write"] }, async (page, base) => {
  await page.goto(`${base}calculator.html#v=1&slope=[0;(1)]&a=01&b=23`);
  await settled(page);
  // In one task, so that the working cannot be ready in between.
  await page.locator(".result details").evaluate((/** @type {HTMLDetailsElement} */ fold) => {
    fold.open = true;
    fold.dispatchEvent(new Event("toggle"));
    /** @type {HTMLElement} */ (document.querySelector("[data-copy=json]")).click();
  });
  await page.getByText("Copied: JSON.").waitFor();
  assert.ok(JSON.parse(await page.evaluate(() => navigator.clipboard.readText())).working);
  await follow(page, "v=1&slope=[0;(10^30)]");
  await page.getByRole("button", { name: "JSON" }).click();
  await page.getByText("Copied: JSON, without the working.").waitFor();
});

inTab("a heading's link keeps the input in the address, and a reload keeps the place", {}, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  await page.getByLabel("Rota for b").fill("234");
  await page.locator(".on-this-page a", { hasText: "Links to a result" }).click();
  await page.waitForURL(/&b=234$/);
  await page.locator(".result summary").click();
  const isThere = await readAt(page.getByRole("heading", { name: "5. The classes" }));
  await page.reload();
  await isThere();
  assert.equal(await page.getByLabel("Rota for b").inputValue(), "234");
});

inTab("an input that is too long for a link survives a reload, and its address shows no other", {}, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  await enter(page, { slope: "[0;1,(2)]", colour_a: "01", colour_b: "2324".repeat(260_000) });
  await page.waitForURL(/#too-long/);
  await page.reload();
  assert.equal((await exponents(page))[0], "3/2");
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.getByText("too long for a link. Paste").waitFor();
});

inTab("no result stays on show after a mistake, a cancel or a refusal", {}, async (page, base) => {
  await sabotageWorkers(page);
  await page.goto(`${base}calculator.html`);
  for (const colouring of ["3445", "hang", "trap"]) {
    await page.getByLabel("Rota for b").fill("34");
    await page.getByText("Critical exponent", { exact: true }).waitFor();
    await page.getByLabel("Rota for b").fill(colouring);
    if (colouring === "hang") await page.getByRole("button", { name: "Cancel" }).click();
    await page.getByText("Critical exponent", { exact: true }).waitFor({ state: "hidden" });
    await page.locator("[data-html=ratios] svg").first().waitFor({ state: "hidden" });
  }
});

inTab("a decimal keeps to one line, and a selected number is copied as it is typed", PHONE, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  await settled(page);
  await page.locator("[data-html=asymptotic] .number").click();
  assert.equal(await page.evaluate(() => String(getSelection()).trim()), X9[1]);
  for (const quotient of ["100000", "10^11", "10^40"]) {
    await follow(page, `v=1&slope=[0;(${quotient})]&a=01&b=234`);
    for (const decimal of await page.locator(".decimal").all()) {
      const { x, width, height } = (await decimal.boundingBox()) ?? assert.fail();
      assert.ok(height < 30 && x + width < 390, await decimal.innerText());
    }
  }
});

inTab("a link to an example brings it into view", PHONE, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  await settled(page);
  await page.getByRole("link", { name: "a partial quotient of" }).tap();
  await page.waitForURL(/10%5E30/);
  await settled(page);
  const { y } = (await page.getByLabel("Slope or frequency").boundingBox()) ?? assert.fail();
  assert.ok(y > 0 && y < 800);
});

inTab("a message has the whole width, and teaches the way out", PHONE, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  const cycle = (/** @type {number} */ from, /** @type {number} */ length) => JSON.stringify(Array.from({ length }, (_, at) => from + at));
  /** @type {[Record<string, string>, RegExp][]} */
  const mistakes = [
    [{ slope: "√2", colour_a: "abc" }, /Give b a rota of its own/],
    [{ slope: "√2", colour_b: "234567284365 274863254768" }, /line end.*delete the space/],
    [{ slope: "√2", colour_b: "3445" }, /one fixed distance/],
    [{ slope: "" }, /enter a number, such as/],
    [{ slope: "[0;(7^10000,1)]", colour_a: cycle(0, 9973), colour_b: cycle(10_000, 9967) }, /Shorter rotas/],
  ];
  for (const [line, message] of mistakes) {
    await enter(page, line);
    const fault = page.locator(".fault:not(:empty)");
    assert.match(await fault.innerText(), message);
    assert.ok(Number((await fault.boundingBox())?.width) > 300);
    assert.equal(await page.getByRole("button", { name: "Try again" }).count(), 0);
  }
});

inTab("periods alone give E*, and the address keeps them", PHONE, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  await page.getByText("It starts at position 68").waitFor();
  await page.getByLabel("Give only the periods").check();
  await page.waitForURL(/period_a=2&period_b=24$/);
  assert.equal((await exponents(page)).at(-1), X9[1]);
  assert.equal(await page.locator(".fault:not(:empty)").count(), 0);
  await page.getByLabel("Slope or frequency").fill("[0;(1)]");
  await page.getByLabel("Period for a").fill("2^50");
  await page.getByLabel("Period for b").fill("2^50");
  await page.waitForURL(/period_a=2%5E50&period_b=2%5E50$/);
  await page.reload();
  await settled(page);
  assert.match(await selected(page, "[data-html=asymptotic] .decimal"), /1 \+ 2\.08\d+ × 10\^\(−30\)$/);
  assert.equal(await page.getByText("Critical exponent", { exact: true }).isVisible(), false);
  await page.getByLabel("Give only the periods").uncheck();
  await page.getByLabel("Slope or frequency").fill("[0;2,3,(2)]");
  assert.deepEqual(await exponents(page), X9);
});

inTab("typed periods stay until a rota changes", {}, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  const box = page.getByLabel("Give only the periods");
  await box.check();
  await page.getByLabel("Period for a").fill("1e6");
  await box.uncheck();
  await box.check();
  await page.waitForURL(/period_a=1e6&period_b=24$/);
  assert.equal((await exponents(page)).at(-1), "(28 + 3*sqrt(2))/32");
  await box.uncheck();
  await page.getByLabel("Rota for b").fill("234");
  await box.check();
  await page.waitForURL(/period_a=2&period_b=3$/);
});

inTab("a period or a slope that comes late is typed over", {}, async (page, base) => {
  const release = await delay(page, /modules/);
  await page.goto(`${base}calculator.html`, { waitUntil: "domcontentloaded" });
  await page.getByLabel("Give only the periods").check();
  const period = page.getByLabel("Period for a");
  await period.focus();
  release();
  await settled(page);
  assert.equal(await period.inputValue(), "2");
  await page.keyboard.type("1e6");
  assert.equal(await period.inputValue(), "1e6");

  await page.locator(".letters summary").click();
  await page.getByLabel("The letters of a sequence").focus();
  const slope = page.getByLabel("Slope or frequency");
  // In one task, so that the slope cannot arrive in between.
  await slope.evaluate((field, word) => {
    document.execCommand("insertText", false, word);
    field.focus();
  }, cases("identify")[1].word);
  await settled(page);
  assert.equal(await slope.inputValue(), "[0;1,(2)]");
  await page.keyboard.type("phi");
  assert.equal(await slope.inputValue(), "phi");
});

inTab("the page's own examples work, and too much work has advice", {}, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  await page.getByLabel("Give only the periods").check();
  const fields = await page.locator(".periodic input").all();
  const examples = await page.locator("tr", { hasText: "A period" }).locator("code").allTextContents();
  const hints = await Promise.all(fields.map(async (field) => String(await field.getAttribute("placeholder"))));
  for (const first of [...hints, ...examples]) {
    for (const second of [...hints, ...examples]) {
      await fields[0].fill(first);
      await fields[1].fill(second);
      assert.notDeepEqual(await exponents(page), [], `${first} and ${second}`);
    }
  }
  for (const link of await page.locator("main > p a[href*='#v=']").all()) {
    await follow(page, String(await link.getAttribute("href")).split("#")[1]);
    assert.notDeepEqual(await exponents(page), [], await link.innerText());
  }
  await follow(page, "v=1&slope=[0;(2)]&period_a=24&period_b=2^100");
  assert.match(await page.locator(".fault.general").innerText(), /too much work.*share more of their factors.*--max-steps/);
});

inTab("a copy keeps a power, an index and a matrix", {}, async (page, base) => {
  await page.goto(`${base}calculator.html#v=1&slope=[0;(10^30)]`);
  await settled(page);
  assert.match(await selected(page, "[data-html=critical] .decimal"), /1\.0+ × 10\^30$/);
  await follow(page, "v=1&slope=[0;3,2,(3,1)]&a=01&b=234235");
  await page.locator(".result summary").click();
  await page.getByText("H = 6").waitFor();
  const working = await selected(page, "[data-html=working]");
  for (const text of ["Q_(N−1)/Q_N", "[[1, 1], [3, 4]]"]) assert.ok(working.includes(text), text);
});

inTab("pasted letters fill in the form, and the slope is marked as a guess until it is changed", {}, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  await page.locator(".letters summary").click();
  const [findings, mark] = [page.locator("#findings"), page.locator(".calculator .guess")];
  /** @param {string} text */
  const paste = async (text) => {
    await page.getByLabel("The letters of a sequence").fill(text);
    await settled(page);
    return Promise.all(["slope", "a", "b"].map((name) => page.locator(`.calculator [name=${name}]`).inputValue()));
  };
  assert.equal(await mark.isVisible(), false);

  const { word } = cases("identify")[1];
  const X5 = ["[0;1,(2)]", "01", "2324"];
  assert.deepEqual(await paste(`# A b-file\n${Array.from(word, (letter, index) => `${index} ${letter}\n`).join("")}`), X5);
  assert.deepEqual(await exponents(page), ["3/2", "3/2"]);
  assert.match(await findings.innerText(), /between 12\/17 and 17\/24.*only a guess/);
  assert.equal(await mark.isVisible(), true);

  assert.deepEqual(await paste("<b><b>0011"), X5);
  assert.match(await findings.innerText(), /not balanced.*The factor .*unchanged/);
  assert.equal(await findings.locator("*").count(), 0);
  assert.equal(await mark.isVisible(), false);
  assert.deepEqual(await paste("0,1,,0"), X5);
  assert.match(await findings.innerText(), /an empty cell/);
  assert.deepEqual(await paste(word.replace(/.{5}/g, "$& ")), X5);
  assert.match(await findings.innerText(), /one letter or several.*choose it in the menu/);
  await page.getByLabel("What one letter is").selectOption("characters");
  await settled(page);
  assert.match(await findings.innerText(), /read as characters.*between 12\/17 and 17\/24/);

  await page.waitForFunction(() => history.state.live?.calculator?.guessed);
  await page.reload();
  await settled(page);
  assert.equal(await mark.isVisible(), true);
  await page.locator(".calculator [name=slope]").fill("[0;(1)]");
  assert.equal(await mark.isVisible(), false);

  await page.locator(".letters").evaluate((fold) => fold.setAttribute("open", ""));
  assert.deepEqual(await paste("012403104201\n340120431024"), ["", "14", "0203"]);
  assert.match(await findings.innerText(), /no guess/);
  assert.equal(await mark.isVisible(), false);
});

inTab("nothing from the letters stays on show once the form is another, and a reload keeps the mark", {}, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  await page.locator(".presets a", { hasText: "x5" }).click();
  const [findings, mark] = [page.locator("#findings"), page.locator(".calculator .guess")];
  for (const change of ["reload", "colouring"]) {
    await page.locator(".letters").evaluate((fold) => fold.setAttribute("open", ""));
    await page.getByLabel("The letters of a sequence").fill(cases("identify")[1].word);
    await findings.getByText(/No other rotas fit/).waitFor();
    if (change === "colouring") await page.getByLabel("Rota for b").fill("234");
    else await page.waitForFunction(() => history.state.live?.calculator?.guessed).then(() => page.reload());
    await settled(page);
    assert.deepEqual([await mark.isVisible(), await findings.textContent()], [change === "reload", ""]);
  }
});

inTab("a rota that gives no period is blamed for it", {}, async (page, base) => {
  await page.goto(`${base}calculator.html#v=1&slope=phi&a=011`);
  await page.getByLabel("Give only the periods").check();
  await page.getByText(/rota for a gives no period.*not constant gap/).waitFor();
  assert.equal(await page.locator(".fault:not(:empty)").count(), 1);
  for (const letter of ["a", "b"]) await page.getByLabel(`Period for ${letter}`).fill("4");
  assert.equal((await exponents(page)).at(-1), "5/4");
});

inTab("the automaton for Walnut is a download, unless it is too large", {}, async (page, base) => {
  await page.goto(`${base}calculator.html`);
  await settled(page);
  await enter(page, { slope: "[0;1,(2)]", colour_a: "01", colour_b: "2324" });
  const button = page.getByRole("button", { name: "Save for Walnut" });
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  assert.equal(download.suggestedFilename(), "balanced.txt");
  assert.match(readFileSync(await download.path(), "utf8"), /^lsd_balanced\n\n0 2\n0 -> /);
  assert.match(await page.getByLabel("The copied text").inputValue(), /^ost balanced \[0 2\] \[2\];$/m);
  await enter(page, { slope: "[0;5000,(1)]" });
  await button.click();
  await page.getByText("There is no file: the automaton is too large").waitFor();
});
