// The main paths, in Firefox.
import assert from "node:assert/strict";
import { after, test } from "node:test";

import { By, Key, until } from "selenium-webdriver";
import { Driver, Options, ServiceBuilder } from "selenium-webdriver/firefox.js";

import { FROM_FILE, TIMEOUT, onPath, serve } from "../session.js";

const [firefox, geckodriver] = ["firefox", "geckodriver"].map((name) => onPath([name]) ?? assert.fail(`${name} is not on the PATH`));
const options = new Options().setBinary(process.env.FIREFOX ?? firefox);
options.addArguments("--headless", "--width=1280", "--height=900");
const driver = Driver.createSession(options, new ServiceBuilder(geckodriver).build());
const server = await serve();
after(async () => {
  server.close();
  await driver.quit();
});

/** @param {string} selector */
const find = (selector) => driver.wait(until.elementLocated(By.css(selector)), TIMEOUT);
/** @param {string} script */
const holds = (script) => driver.wait(() => driver.executeScript(`return ${script}`), TIMEOUT, script);

for (const [way, base] of [["a server", server.base], ["a file", FROM_FILE]]) {
  test(`Firefox, from ${way}: a reference, a search, and the way back`, async () => {
    await driver.get(`${base}critical-exponent.html`);
    await find('main a[href="shortest-return.html#theorem-4"]').click();
    assert.match(await find(".reference").getText(), /Theorem 4/);
    await find(".reference").sendKeys(Key.ESCAPE);

    const line = 'document.querySelector("details:has(> .proof) p")';
    await find("summary.proof").click();
    await driver.executeScript(`scrollBy(0, ${line}.getBoundingClientRect().top - 120)`);
    await driver.actions().sendKeys("/", "Thm 3").perform();
    await holds('document.querySelector("#mdbook-searchresults a")?.href.endsWith("#theorem-3")');
    await driver.actions().sendKeys(Key.ENTER).perform();
    await driver.wait(until.urlContains("repetitions.html"), TIMEOUT);
    for (const move of /** @type {const} */ (["back", "refresh"])) {
      await driver.navigate()[move]();
      await holds(`${line}.checkVisibility() && Math.abs(${line}.getBoundingClientRect().top - 120) < 3`);
    }
  });

  test(`Firefox, from ${way}: the calculator, a live figure and a snippet`, async () => {
    await driver.get(`${base}calculator.html#v=1&slope=[0;1,(2)]&a=01&b=23`);
    await find("#colour-b").sendKeys("24");
    await find('.result:not([inert]) [data-html=critical] [aria-label="3/2"]');
    await find(".on-this-page a[href='#links']").click();
    await holds('location.hash.endsWith("&b=2324")');

    await driver.get(`${base}sturmian.html`);
    const slope = await find("[data-live] [name=slope]");
    await slope.clear();
    await slope.sendKeys("[1;(1)]");
    await find('.redrawn [aria-label*="spells abaababaabaab"]');

    await driver.get(`${base}welcome.html`);
    await find(".snippet [aria-label=Slope]").click();
    await driver.actions().sendKeys("sqrt(5)").perform();
    await holds('document.querySelector(".finding")?.textContent === "now (4 + sqrt(5))/2"');
  });
}
