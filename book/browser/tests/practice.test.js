// Answer boxes, drills, the worksheet and problem sheets. book/tools/web tests the verdicts themselves.
import assert from "node:assert/strict";

import axe from "axe-core";

import { PHONE, inTab } from "./support.js";

/** @typedef {import("playwright-core").Locator} Locator */

/**
 * @param {Locator} field
 * @param {string} verdict
 */
const judged = (field, verdict) => field.and(field.page().locator(`[data-verdict=${verdict}]`)).waitFor();

/**
 * @param {Locator} field
 * @param {string} text
 * @param {string} verdict
 */
async function answer(field, text, verdict) {
  await field.fill(text);
  await field.press("Enter");
  await judged(field, verdict);
}

inTab("a box gives a reason, keeps its tick over a reload, and can be cleared", { fromFile: true }, async (page, base) => {
  await page.goto(`${base}words.html`);
  const box = page.locator('[data-practice="1.1"]');
  const field = box.getByLabel("The greatest exponent");
  await answer(field, "7/", "unread");
  await answer(field, "3/7", "wrong");
  assert.match(await box.innerText(), /reciprocal/);
  await answer(field, "1 + 4/3", "right");
  assert.equal(await page.evaluate(() => localStorage.getItem("practice.1.1.1")), '{"1":"1 + 4/3"}');
  await page.reload();
  await judged(field, "right");
  await page.getByRole("button", { name: "Rust" }).click();
  await box.getByRole("button", { name: "Clear my answers" }).click();
  await page.reload();
  assert.equal(await field.inputValue(), "");
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator(":is(.practice, .drill):visible").count(), 0);
});

inTab("a damaged store breaks nothing, and the whole store can be cleared", {}, async (page, base) => {
  await page.goto(`${base}teaching.html`);
  await page.evaluate(() => Object.assign(localStorage, { "practice.1.1.1": "{", "practice.1.exponent": '{"0":7}' }) && null);
  await page.goto(`${base}words.html`);
  await answer(page.getByLabel("The exponent of the word"), "1", "right");
  await page.goto(`${base}teaching.html`);
  await page.getByRole("button", { name: "Clear all my answers" }).click();
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("practice"))), []);
});

inTab("a drill's address holds its problem, and its working comes on request", {}, async (page, base) => {
  await page.goto(`${base}colouring.html`);
  const drill = page.locator("[data-practice=gaps]");
  await drill.getByRole("button", { name: "Another one" }).click();
  await drill.locator(".problem:focus").waitFor();
  assert.match(page.url(), /#v=1&practice=gaps&seed=\d+$/);
  const [address, rota] = [page.url(), await drill.locator("dd").innerText()];
  await page.goto("about:blank");
  await page.goto(address);
  await drill.and(page.locator("[data-state=done]")).waitFor();
  assert.equal(await drill.locator("dd").innerText(), rota);
  assert.equal(await drill.locator(".shown").textContent(), "");
  await drill.getByText("Show the working").click();
  await answer(drill.getByLabel("β"), await drill.locator(".shown b").last().innerText(), "right");
  await page.goto(address.replace("v=1", "v=2"));
  await drill.getByText("reads only links with v=1").waitFor();
});

inTab("the worksheet on a phone, with a slip, a revealed stage and a return", PHONE, async (page, base) => {
  await page.goto(`${base}worksheet.html`);
  await page.getByLabel("Slope", { exact: true }).fill("[0;2,3,(2,1)]");
  await page.getByLabel("Rota for a").fill("011");
  await page.getByLabel("Rota for b").fill("234");
  await page.getByRole("button", { name: "Use my own" }).tap();
  await page.getByText("one fixed distance").waitFor();
  await page.getByLabel("Rota for a").fill("01");
  await page.getByRole("button", { name: "Use my own" }).tap();
  await page.locator(".problem:focus").waitFor();
  for (const stage of ["4. The limits", "Reveal stage 4", "5. The classes", "8. The critical exponent"]) await page.getByText(stage).tap();
  await answer(page.getByLabel("Ŝ(2, 0)"), "(0, 6)", "wrong");
  await page.getByRole("img", { name: "The pair (0, 6)" }).waitFor();
  await answer(page.getByLabel("E", { exact: true }), "34/13", "right");
  assert.equal(await page.locator(".shown:not(:empty)").count(), 1);
  assert.equal(await page.locator(".content").evaluate((box) => box.scrollWidth - box.clientWidth), 0);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => /** @type {typeof axe} */ (Reflect.get(window, "axe")).run(".practice", { preload: false }));
  assert.deepEqual(violations.filter(({ impact }) => impact === "serious" || impact === "critical").map(({ id }) => id), []);
  await page.goto("about:blank");
  await page.goto(`${base}worksheet.html`);
  await page.locator(".ending").getByText("A factor of length").waitFor();
});

inTab("a sheet prints alone, with its answers only on request", {}, async (page, base) => {
  await page.goto(`${base}teaching.html`);
  await page.getByLabel("Gaps and β").check();
  await page.getByLabel("The cycle").check();
  await page.getByRole("button", { name: "Make the sheet" }).click();
  await page.locator(".sheet").waitFor();
  assert.equal(await page.locator(".sheet li").count(), 2);
  await page.getByLabel("With the answers").check();
  await page.getByRole("button", { name: "Make the sheet" }).click();
  await page.getByText("Answers for the seed 1").waitFor();
  await page.emulateMedia({ media: "print" });
  assert.equal((await page.locator("main").innerText()).trim(), (await page.locator(".sheet").innerText()).trim());
});
