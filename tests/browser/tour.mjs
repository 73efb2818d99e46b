// A tour of every view, on the site and in the single file, for browsers that Playwright does not
// drive as they are installed.

import assert from "node:assert/strict";
import { mkdirSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { host } from "../../scripts/chromium.mjs";
import { OTHER_VIEWS, VIEWS } from "./support.mjs";

const PATIENCE_MS = 120_000;

/**
 * `browser` has a `name`, and can `visit` an address, `run` a function in the page, `type` into
 * the focused element, and `photograph` its window.
 */
export async function tour(browser, folder) {
  mkdirSync(folder, { recursive: true });
  const site = await host(undefined, { gzip: true });
  try {
    await tourAt(browser, site.url, folder);
    const lean = readdirSync("dist").find((name) => /^lean-.*\.wasm$/.test(name));
    assert.equal(site.requests.filter((path) => path.endsWith(lean)).length, 1, "fetches of the lean module");
    await tourAt(browser, pathToFileURL(resolve("release/subtangent.html")).href, folder);
    console.log(`The screenshots are in ${folder}.`);
  } finally {
    site.close();
  }
}

async function tourAt(browser, url, folder) {
  const text = (selector) => browser.run((each) => document.querySelector(each)?.textContent ?? "", selector);
  const idle = async () => {
    const start = Date.now();
    do {
      assert.ok(Date.now() - start < PATIENCE_MS, `the page stays busy: ${await text("body")}`);
      await setTimeout(200);
    } while (!(await browser.run(() => Boolean(document.querySelector("main[aria-busy=false]")))));
    assert.equal(await text(".trouble, .refusal, .panic"), "");
  };
  const pictures = new Set();
  const show = async (fragment, name) => {
    await browser.run((hash) => new Promise((resolve) => {
      addEventListener("hashchange", () => requestAnimationFrame(() => resolve(null)), { once: true });
      location.hash = hash;
    }), fragment);
    await idle();
    assert.match(await text(".notes:not([inert]) .place"), /Step (\d+) of \1$/, name);
    pictures.add(await browser.run(() => document.querySelector("canvas").toDataURL()));
    await browser.run(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await browser.photograph(`${folder}/${name}.png`);
  };

  await browser.visit(url);
  await idle();
  await browser.run(() => {
    window.faults = [];
    addEventListener("error", (event) => window.faults.push(event.message));
    addEventListener("securitypolicyviolation", (event) => window.faults.push(event.violatedDirective));
    document.getElementById("equation").focus();
    document.getElementById("equation").select();
  });
  await browser.type("x^3 - 7x + 7a");
  await idle();
  assert.match(await text("[aria-label=Roots]"), /−3\.04891733952.*1\.35689586789.*1\.69202147163/);
  for (const view of VIEWS) await show(`eq=x^3-7x+7a&view=${view}&step=last`, view);
  for (const [view, text] of Object.entries(OTHER_VIEWS)) await show(`eq=${text}&view=${view}&step=last`, view);
  await show("eq=cos%20x=x&step=last", "function");
  assert.match(await text("[aria-label=Roots]"), /0\.739085133215/);

  // The separating methods may end on the same figure.
  assert.ok(pictures.size >= VIEWS.length - 3, `only ${pictures.size} different figures`);
  assert.deepEqual(await browser.run(() => window.faults), []);
  console.log(`${browser.name}: ${VIEWS.length + Object.keys(OTHER_VIEWS).length} views drawn at ${url}`);
}
