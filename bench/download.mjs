// What a first visit downloads before its first figure, and how long that takes on a slow link.

import { host, settled } from "../scripts/chromium.mjs";
import { figure, quantile, row, table, verdict } from "./report.mjs";

/** 1.6 Mbit/s in bytes a second, with a round trip of 150 ms. */
const SLOW_LINK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
const TARGET_KB = 800;

/** Apart from `formula`, all views of a polynomial without a letter load the same files. @type {[string, string, number?][]} */
const LINKS = [
  ["The opening page", "", TARGET_KB],
  ["`polygon` of x³ − 7x + 7", "eq=x^3-7x+7&view=polygon", TARGET_KB],
  ["`formula` of x³ − 7x + 7", "eq=x^3-7x+7&view=formula", TARGET_KB],
  ["`series` of x³ + y³ = 3xy", "eq=x^3+y^3=3xy&view=series"],
  ["cos x = x", "eq=cos%20x=x"],
];

/**
 * Runs in the page. Notes when the first figure is shown, and the compressed size of all that was
 * asked for before.
 * @returns {void}
 */
function watch() {
  const shown = new Promise((resolve) => {
    const look = () => document.querySelector("main[aria-busy=false]") && resolve(performance.now());
    new MutationObserver(look).observe(document, { subtree: true, attributeFilter: ["aria-busy"] });
  });
  Reflect.set(window, "download", async () => {
    const ms = await shown;
    await document.fonts.ready;
    const files = /** @type {PerformanceResourceTiming[]} */ (["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type)));
    const sizes = new Map(files.filter((file) => file.startTime < ms).map((file) => [file.name, file.encodedBodySize]));
    return { ms, bytes: [...sizes.values()].reduce((sum, size) => sum + size) };
  });
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} address
 * @returns {Promise<{ms: number, bytes: number}>}
 */
async function visit(browser, address) {
  // A context of its own has nothing cached.
  const page = await browser.newPage({ serviceWorkers: "block" });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", SLOW_LINK);
  await page.addInitScript(watch);
  await page.goto(address);
  await settled(page);
  const download = await page.evaluate(() => Reflect.get(window, "download")());
  await page.close();
  return download;
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {number} visits for each link
 * @returns {Promise<void>}
 */
export async function reportDownloads(browser, visits) {
  const site = await host(undefined, { gzip: true });
  table("The download", "Link", "To the first figure, KB gzipped", "Target, KB", "At 1.6 Mbit/s, s");
  for (const [what, fragment, target] of LINKS) {
    const runs = [];
    for (let count = 0; count < visits; count++) runs.push(await visit(browser, `${site.url}#${fragment}`));
    const kilobytes = Math.max(...runs.map((run) => run.bytes)) / 1000;
    const seconds = quantile(runs.map((run) => run.ms), 0.5) / 1000;
    row(what, Math.round(kilobytes).toLocaleString("en"), target ? verdict(kilobytes, target) : "", figure(seconds));
  }
  site.close();
}
