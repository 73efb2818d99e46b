// Times the series of the worked cases in Chromium, beside Singular's puiseuxexpansions.lib, and
// prints the table of docs/performance.md. The cases with further letters keep them.
//
//     node bench/series.mjs

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { onPath, withHarness } from "../scripts/chromium.mjs";
import { row } from "./report.mjs";

/** @typedef {{ id: string, equation: string, expansion: string, terms: number, limit: number, unknown?: string, letter?: string }} Task */

/** Milliseconds. */
const PATIENCE = 60_000;
const RUNS = 5;

/** @type {Omit<Task, "terms" | "limit">[]} */
const cases = JSON.parse(readFileSync(new URL("../tests/data/heger-series.json", import.meta.url), "utf8"));
/** @type {(Omit<Task, "terms" | "limit"> & { kind: string })[]} */
const lettered = JSON.parse(readFileSync(new URL("../tests/data/letters.json", import.meta.url), "utf8"));
const IRRATIONAL = ["x^2-sqrt(2)*a*x+a^3", "x^2-pi*a-a^2", "x^3-sqrt(3)*x+a", "x^3+pi*x+1+a"];
/** @type {Task[]} */
const tasks = [
  ...cases.map(({ id, equation, expansion }) => ({ id, equation, expansion, terms: 8, limit: 100 })),
  { id: "catalan, 200 terms", equation: "a*x^2-x+1", expansion: "0", terms: 200, limit: 200 },
  ...lettered
    .filter(({ kind }) => kind === "series")
    .map(({ id, equation, expansion, unknown, letter }) => ({ id, equation, expansion, unknown, letter, terms: 4, limit: 200 })),
  ...IRRATIONAL.map((equation) => ({ id: `\`${equation}\``, equation, expansion: "0", terms: 6, limit: 200 })),
];

/**
 * Runs in the page. Each time is the best of `runs`, and no run finds anything left by another.
 * @param {Task & { runs: number }} task
 */
function inPage({ equation, expansion, terms, runs, unknown, letter }) {
  const task = wasm_bindgen.SeriesTask.read(equation, expansion, terms);
  if (unknown && letter) task.keep(unknown, letter);
  /** @param {() => unknown} work */
  const best = (work) => {
    const times = Array.from({ length: runs }, () => {
      const start = performance.now();
      if (!work()) throw new Error(`${equation} was refused`);
      return performance.now() - start;
    });
    return Math.min(...times);
  };
  const times = [() => task.expand(), () => task.show("polygon"), () => task.show("series")].map(best);
  const roots = String(task.expand());
  task.free();
  return { times, roots };
}

/**
 * Singular expands about 0 to a given exponent, so it is asked for the last one that we reach.
 * It takes neither fractional exponents nor irrational numbers nor further letters, and needs distinct roots.
 * @param {Task} task
 * @param {string} roots lines of `coefficient@exponent`
 * @returns {{ time: string, output: string }}
 */
function singular({ id, equation, expansion, letter }, roots) {
  if (!onPath(["Singular"]) || letter || /\^\(|sqrt|pi/.test(equation + expansion) || id === "repeated-factors") return { time: "–", output: "" };
  const far = expansion === "infinity";
  const exponents = [...roots.matchAll(/@(-?\d+)(?:\/(\d+))?/g)].map(([, p, q]) => Number(p) / Number(q ?? 1));
  const degree = Math.max(1, ...exponents.map((exponent) => Math.ceil(far ? -exponent : exponent)));
  const moved = far
    ? "matrix c = coeffs(f, a); f = 0; for (int k = 1; k <= nrows(c); k++) { f = f + c[k, 1] * a^(nrows(c) - k); }"
    : `f = subst(f, a, a + ${expansion});`;
  const input = `LIB "puiseuxexpansions.lib"; ring R = 0, (a, x), dp; short = 0; poly f = ${equation}; ${moved}
    system("--ticks-per-sec", 1000); int t = timer; list p = puiseux(f, ${degree}, 0); timer - t; string(p); quit;\n`;
  const done = spawnSync("Singular", ["-q", "--no-rc"], { input, encoding: "utf8", timeout: PATIENCE, maxBuffer: 1 << 28 });
  if (done.error) return { time: `> ${PATIENCE.toLocaleString("en")}`, output: "" };
  const ms = /^\d+$/m.exec(done.stdout);
  if (!ms || done.stdout.includes("? error")) return { time: "fails", output: "" };
  return { time: Number(ms[0]).toLocaleString("en"), output: done.stdout };
}

await withHarness(async (page) => {
  row("Case", "Series, ms", "With the polygon, ms", "With the curve, ms", "Target, ms", "Verdict", "Singular, ms");
  console.log("|---|--:|--:|--:|--:|---|--:|");
  for (const task of tasks) {
    const { times, roots } = await page.evaluate(inPage, { ...task, runs: RUNS });
    const peer = singular(task, roots);
    if (task.terms === 200 && peer.output) {
      const last = roots.trim().split(" ").at(-1) ?? "";
      if (!peer.output.includes(last.replace("@", "*a^"))) throw new Error(`Singular lacks the term ${last}`);
    }
    const verdict = Math.max(...times) < task.limit ? "met" : "missed";
    row(task.id, ...times.map((ms) => ms.toFixed(1)), `${task.limit}`, verdict, peer.time);
  }
});
