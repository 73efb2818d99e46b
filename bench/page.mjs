// Times the page as a user feels it: loading, typing, panning, and a main thread beside a busy worker.
// With --quick it takes fewer samples, and each only once.

import { handlePlace, noteHandle, settled, withPage } from "../scripts/chromium.mjs";
import { reportDownloads } from "./download.mjs";
import { CONICS, TEXTBOOK, dense, wavy } from "./equations.mjs";
import { quietly } from "./quiet.mjs";
import { figure, quantile, row, table, verdict } from "./report.mjs";

const KEYSTROKE_MS = 200;
const AMOUNTS = process.argv.includes("--quick")
  ? { tries: 1, slowVisits: 1, visits: 3, degrees: [3, 9], repeats: 3, frames: 100, rounds: 1 }
  : { tries: 8, slowVisits: 3, visits: 10, degrees: [3, 6, 9, 12], repeats: 10, frames: 200, rounds: 5 };

/** @typedef {import("@playwright/test").Page} Page */

/**
 * Runs in the page. Notes the time from each key to the end of `aria-busy` and to the end of the
 * browser's next frame, from each pointer move to the next painted figure, from each key to the
 * first painting of a raster, and each long task.
 * @returns {void}
 */
function watch() {
  /** @type {Record<string, number[]>} */
  const times = { settled: [], shown: [], painted: [], raster: [], long: [] };
  let [typed, moved] = [0, NaN];
  Object.assign(window, { times });
  addEventListener("keydown", (event) => (typed = Number.isNaN(typed) ? event.timeStamp : typed), true);
  // A held point snaps to round values, so some moves ask for no frame. The page is then idle at the next.
  const isIdle = () => document.querySelector(".held main[aria-busy=false]");
  addEventListener("pointermove", () => (moved = (!isIdle() && moved) || performance.now()), true);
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
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (/** @type {ImageData} */ image) {
    times.raster.push(performance.now() - typed);
    Reflect.apply(putImageData, this, [image, 0, 0]);
    Object.assign(window, { cells: `${image.width} × ${image.height}` });
  };
  new PerformanceObserver((list) => times.long.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
}

/** Takes what has been noted since the last call. @type {(page: Page, kind: string) => Promise<number[]>} */
const take = (page, kind) => page.evaluate((name) => Reflect.get(window, "times")[name].splice(0), kind);

/** @type {(run: {withheld: number, tries: number}) => string} */
const conditions = ({ withheld, tries }) => `${figure(Math.round(100 * withheld))}% (${tries})`;

/** @type {(what: string, times: number[], limit: number, note?: string) => void} */
function report(what, times, limit, note = "") {
  if (times.length === 0) throw new Error(`${what}: nothing was measured`);
  const judged = quantile(times, 0.95);
  row(what, String(times.length), figure(quantile(times, 0.5)), figure(judged), verdict(judged, limit), note);
}

/** @type {(page: Page, address: string) => Promise<void>} */
async function open(page, address) {
  await page.goto("about:blank");
  await page.goto(address);
  await settled(page);
  await page.waitForTimeout(KEYSTROKE_MS);
  for (const kind of ["settled", "shown", "long"]) await take(page, kind);
}

/** @type {(page: Page, address: string) => Promise<number[]>} */
async function visit(page, address) {
  const loads = [];
  for (let count = 0; count < AMOUNTS.visits; count++) {
    // A context of its own has nothing cached.
    const first = await page.context().browser()?.newPage({ viewport: page.viewportSize() });
    if (!first) throw new Error("no browser");
    await first.addInitScript(watch);
    await first.goto(address);
    await first.waitForTimeout(1500);
    await settled(first);
    loads.push(...(await take(first, "settled")));
    await first.close();
  }
  return loads;
}

/** @type {(page: Page, address: string) => Promise<{settled: number[], shown: number[]}>} */
async function type(page, address) {
  await open(page, address);
  for (const degree of AMOUNTS.degrees) {
    await page.getByRole("textbox", { name: "Equation" }).selectText();
    // Asking the page whether it is done would itself hold it up, so the keys keep a typist's pace.
    await page.keyboard.type(dense(degree, 1), { delay: KEYSTROKE_MS });
    await settled(page);
  }
  return { settled: await take(page, "settled"), shown: await take(page, "shown") };
}

/**
 * Times only the key that completes each equation, since most of what comes before is a polynomial.
 * @type {(page: Page, address: string, equations: string[]) => Promise<number[]>}
 */
async function complete(page, address, equations) {
  await open(page, address);
  const times = [];
  for (const equation of equations) {
    await page.getByRole("textbox", { name: "Equation" }).fill(equation);
    for (let count = 0; count < AMOUNTS.repeats; count++) {
      await settled(page);
      await page.keyboard.press("Backspace", { delay: KEYSTROKE_MS });
      await settled(page);
      await take(page, "settled");
      await page.keyboard.press(equation.slice(-1), { delay: KEYSTROKE_MS });
      await settled(page);
      const taken = await take(page, "settled");
      if (taken.length !== 1) throw new Error(`${equation} gave no figure`);
      times.push(...taken);
    }
  }
  return times;
}

/**
 * Carries the figure about, or with `byHandle` its handle.
 * @type {(page: Page, address: string, byHandle?: boolean) => Promise<number[]>}
 */
async function pan(page, address, byHandle = false) {
  await open(page, address);
  const [x, y] = byHandle ? await handlePlace(page) : [300, 400];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await take(page, "painted");
  for (let frame = 1; frame <= AMOUNTS.frames; frame++) {
    await page.mouse.move(x + (byHandle ? 70 : 150) * Math.sin(frame / 15), y + 40 * Math.sin(frame / 25));
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await page.mouse.up();
  return take(page, "painted");
}

/**
 * Steps to the basins, in a window so large that they have about 1280 by 720 pixels.
 * @type {(page: Page, address: string) => Promise<{coarse: number[], fine: number[], cells: string}>}
 */
async function basins(page, address) {
  const before = page.viewportSize();
  await page.setViewportSize({ width: 2260, height: 1090 });
  await open(page, address);
  const [coarse, fine] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
  for (let count = 0; count < AMOUNTS.repeats; count++) {
    for (const key of ["PageUp", "PageDown"]) {
      for (const kind of ["raster", "settled"]) await take(page, kind);
      await page.keyboard.press(key, { delay: KEYSTROKE_MS });
      await settled(page);
    }
    coarse.push((await take(page, "raster"))[0]);
    fine.push(...(await take(page, "settled")));
  }
  const cells = await page.evaluate(() => Reflect.get(window, "cells"));
  if (before) await page.setViewportSize(before);
  return { coarse, fine, cells };
}

/** @type {(page: Page, address: string) => Promise<number[]>} */
async function burden(page, address) {
  await open(page, address);
  for (const equation of [dense(1000, 1), "x^2000 - 1", `x^60 - 1${"0".repeat(5000)}x + 1`]) {
    await page.getByRole("textbox", { name: "Equation" }).fill(equation);
    await page.waitForTimeout(5000);
  }
  return take(page, "long");
}

await withPage(async (page, url) => {
  const browser = page.context().browser();
  if (!browser) throw new Error("no browser");
  await reportDownloads(browser, AMOUNTS.slowVisits);

  await page.addInitScript(watch);
  table("The page", "What", "Samples", "Median, ms", "95th percentile, ms", "Target, ms", "Withheld (tries)");

  const visits = await quietly(AMOUNTS.tries, () => visit(page, url));
  report("First visit to first figure", visits.result, 1000, conditions(visits));

  const typed = [];
  for (const view of ["curves", "complex", "fourier", "sturm", "tangents", "polygon"]) {
    const run = await quietly(AMOUNTS.tries, () => type(page, `${url}#view=${view}`));
    report(`Keystroke to figure, \`${view}\``, run.result.settled, 50, conditions(run));
    typed.push(run.result);
  }
  report("Keystroke to figure, all six", typed.flatMap((times) => times.settled), 50);
  report("The same, to the end of the browser's frame", typed.flatMap((times) => times.shown), 50);

  for (const [what, fragment] of [["one curve", `eq=${wavy(20)}&step=2`], ["four curves", `eq=${wavy(20)}&orders=0,1,2,3`], ["four curves, random", `eq=${dense(20, 1)}&orders=0,1,2,3`]]) {
    const run = await quietly(AMOUNTS.tries, () => pan(page, `${url}#${fragment}`));
    report(`Pointer to frame, degree 20, ${what}`, run.result, 16, conditions(run));
  }

  const cosine = `${url}#eq=${encodeURIComponent(TEXTBOOK[0])}`;
  const textbook = await quietly(AMOUNTS.tries, () => complete(page, cosine, TEXTBOOK));
  report(`Keystroke to figure, ${TEXTBOOK.length} textbook functions`, textbook.result, 50, conditions(textbook));
  const thousand = await quietly(AMOUNTS.tries, () => complete(page, `${cosine}&digits=1000`, [TEXTBOOK[0]]));
  report("Keystroke to figure and 1,000 digits, cos x = x", thousand.result, 100, conditions(thousand));
  const conics = await quietly(AMOUNTS.tries, () => complete(page, `${url}#eq=${encodeURIComponent(CONICS[0])}`, CONICS));
  report(`Keystroke to figure, ${CONICS.length} pairs of conics`, conics.result, 50, conditions(conics));
  for (const equation of ["cos x = x", "tan x = x"]) {
    const run = await quietly(AMOUNTS.tries, () => pan(page, `${url}#eq=${encodeURIComponent(equation)}`));
    report(`Pointer to frame, ${equation}`, run.result, 16, conditions(run));
  }

  await page.addInitScript(noteHandle);
  // Each starts so near its border that the drag crosses it again and again.
  for (const [equation, values] of [["x^3+px+q", "let.p=-3&let.q=1"], ["x^4+px^2+qx+r", "let.p=-3&let.q=0"], ["kx^2+4x+k-3", "let.k=-0.5"]]) {
    const run = await quietly(AMOUNTS.tries, () => pan(page, `${url}#eq=${encodeURIComponent(equation)}&view=cases&step=3&${values}`, true));
    report(`Dragged point to frame, \`cases\`, ${equation}`, run.result, 16, conditions(run));
  }

  const drawn = await quietly(AMOUNTS.tries, () => basins(page, `${url}#eq=x^5-x-1&view=newton&step=last`));
  report("Key to coarse basins, degree 5", drawn.result.coarse, 100, conditions(drawn));
  report(`Key to fine basins, ${drawn.result.cells}`, drawn.result.fine, 1000, conditions(drawn));

  table("Beside busy workers", "Round", "Main-thread tasks over 50 ms", "Withheld (tries)");
  for (let round = 1; round <= AMOUNTS.rounds; round++) {
    const run = await quietly(AMOUNTS.tries, () => burden(page, url));
    row(String(round), run.result.map((ms) => `**${figure(ms)} ms**`).join(", ") || "none", conditions(run));
  }
});
