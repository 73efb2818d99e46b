// Times the page as a user feels it: loading, typing, panning, and a main thread beside a busy worker.

import { existsSync, readFileSync } from "node:fs";
import { settled, withPage } from "../scripts/chromium.mjs";
import { dense, wavy } from "./equations.mjs";
import { figure, quantile, row, table, verdict } from "./report.mjs";

const KEYSTROKE_MS = 200;

/** @typedef {import("@playwright/test").Page} Page */

/**
 * Runs in the page. Notes the time from each key to the end of `aria-busy` and to the end of the
 * browser's next frame, from each pointer move to the next painted figure, and each long task.
 * @returns {void}
 */
function watch() {
  /** @type {Record<string, number[]>} */
  const times = { settled: [], shown: [], painted: [], long: [] };
  let [typed, moved] = [0, NaN];
  Object.assign(window, { times });
  addEventListener("keydown", (event) => (typed = Number.isNaN(typed) ? event.timeStamp : typed), true);
  addEventListener("pointermove", () => (moved ||= performance.now()), true);
  new MutationObserver(() => {
    if (!document.querySelector("main[aria-busy=false]") || Number.isNaN(typed)) return;
    const start = typed;
    typed = NaN;
    if (document.querySelector("[role=alert], .absent")) return;
    times.settled.push(performance.now() - start);
    requestAnimationFrame(() => setTimeout(() => times.shown.push(performance.now() - start)));
  }).observe(document, { subtree: true, attributeFilter: ["aria-busy"] });
  const { clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (/** @type {[number, number, number, number]} */ ...all) {
    const start = moved;
    moved = NaN;
    if (start) queueMicrotask(() => times.painted.push(performance.now() - start));
    clearRect.apply(this, all);
  };
  new PerformanceObserver((list) => times.long.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
}

/** Ticks that the processors have worked, and that a virtual machine's host has kept them waiting. Linux only. @returns {number[]} */
function ticks() {
  if (!existsSync("/proc/stat")) return [NaN, NaN];
  const [user, nice, system, , , , , stolen] = readFileSync("/proc/stat", "utf8").split(/\s+/, 9).slice(1).map(Number);
  return [user + nice + system, stolen];
}

let counted = ticks();

/** The share of the processor time wanted since the last call that the host withheld. @returns {string} */
function withheld() {
  const [worked, stolen] = ticks().map((now, k) => now - counted[k]);
  counted = ticks();
  return figure(Math.round((100 * stolen) / (worked + stolen)));
}

/** Takes what has been noted since the last call. @type {(page: Page, kind: string) => Promise<number[]>} */
const take = (page, kind) => page.evaluate((name) => Reflect.get(window, "times")[name].splice(0), kind);

/** @type {(what: string, times: number[], limit: number, lost?: string) => void} */
function report(what, times, limit, lost = withheld()) {
  if (times.length === 0) throw new Error(`${what}: nothing was measured`);
  const judged = quantile(times, 0.95);
  row(what, String(times.length), figure(quantile(times, 0.5)), figure(judged), verdict(judged, limit), lost);
}

await withPage(async (page, url) => {
  /** @type {(fragment: string) => Promise<void>} */
  const open = async (fragment) => {
    await page.goto("about:blank");
    await page.goto(`${url}#${fragment}`);
    await settled(page);
  };
  await page.addInitScript(watch);
  table("The page", "What", "Samples", "Median, ms", "95th percentile, ms", "Target, ms", "Withheld, %");

  const loads = [];
  for (let visit = 0; visit < 10; visit++) {
    // A context of its own has nothing cached.
    const first = await page.context().browser()?.newPage({ viewport: page.viewportSize() });
    if (!first) throw new Error("no browser");
    await first.addInitScript(watch);
    await first.goto(url);
    await first.waitForTimeout(1500);
    await settled(first);
    loads.push(...(await take(first, "settled")));
    await first.close();
  }
  report("First visit to first figure", loads, 1000);

  const [all, shown] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
  for (const view of ["curves", "complex", "fourier", "sturm", "tangents", "polygon"]) {
    await open(`view=${view}`);
    await page.waitForTimeout(KEYSTROKE_MS);
    await Promise.all([take(page, "settled"), take(page, "shown")]);
    for (const degree of [3, 6, 9, 12]) {
      await page.getByRole("textbox", { name: "Equation" }).selectText();
      // Asking the page whether it is done would itself hold it up, so the keys keep a typist's pace.
      await page.keyboard.type(dense(degree, 1), { delay: KEYSTROKE_MS });
      await settled(page);
    }
    const times = await take(page, "settled");
    report(`Keystroke to figure, \`${view}\``, times, 50);
    all.push(...times);
    shown.push(...(await take(page, "shown")));
  }
  report("Keystroke to figure, all six", all, 50, "");
  report("The same, to the end of the browser's frame", shown, 50, "");

  for (const [what, fragment] of [["one curve", `eq=${wavy(20)}&step=2`], ["four curves", `eq=${wavy(20)}&orders=0,1,2,3`], ["four curves, random", `eq=${dense(20, 1)}&orders=0,1,2,3`]]) {
    await open(fragment);
    await page.mouse.move(300, 400);
    await page.mouse.down();
    await take(page, "painted");
    for (let frame = 1; frame <= 200; frame++) {
      await page.mouse.move(300 + 150 * Math.sin(frame / 15), 400 + 40 * Math.sin(frame / 25));
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
    await page.mouse.up();
    report(`Pointer to frame, degree 20, ${what}`, await take(page, "painted"), 16);
  }

  await open("");
  await take(page, "long");
  for (const equation of [dense(1000, 1), "x^2000 - 1", `x^60 - 1${"0".repeat(5000)}x + 1`]) {
    await page.getByRole("textbox", { name: "Equation" }).fill(equation);
    await page.waitForTimeout(4000);
  }
  const long = await take(page, "long");
  console.log(`\nMain-thread tasks over 50 ms while the workers solve degrees 1,000, 2,000 and 60: ${long.map(figure).join(", ") || "none"} (withheld: ${withheld()}%).`);
});
