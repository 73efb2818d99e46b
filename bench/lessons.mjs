// Times the historical methods in Chromium: reading the link, the whole trace, and its last step.

import { withHarness } from "../scripts/chromium.mjs";
import { dense, wavy } from "./equations.mjs";
import { figure, quantile, row, table, verdict } from "./report.mjs";

const EQUATIONS = [5, 10, 15, 20].flatMap((degree) => [
  ...Array.from({ length: 10 }, (_, seed) => dense(degree, seed)),
  wavy(degree),
  `x^${degree} - 3x + 1`,
]);

const FAMILIES = [
  "ax^2+bx+c", "x^3+px+q", "x^4+px^2+qx+r", "x^4+px^2+q", "x^5+px+q", "(x-a)^2(x^2-b)", "(a-1)x^2+2ax+a+3", "x^4-2x^2+ax+1/2",
];

await withHarness(async (page) => {
  /** The median of five runs, or NaN if the view refuses. @type {(fragment: string) => Promise<number>} */
  const time = async (fragment) => {
    const runs = await page.evaluate((link) => [1, 2, 3, 4, 5].map(() => {
      const start = performance.now();
      return wasm_bindgen.open_lesson(link) ? performance.now() - start : NaN;
    }), `${fragment}&step=last`);
    return quantile(runs, 0.5);
  };

  table("Traces", "View", "Equations", "Median, ms", "Slowest, ms", "Target, ms");
  for (const view of ["descartes", "fourier", "parabolas", "sturm", "cascade"]) {
    const times = [];
    for (const equation of EQUATIONS) times.push(await time(`eq=${equation}&view=${view}`));
    const taught = times.filter((ms) => !Number.isNaN(ms));
    row(`\`${view}\``, String(taught.length), figure(quantile(taught, 0.5)), figure(quantile(taught, 1)), verdict(quantile(taught, 1), 100));
  }
  // The last family's work is remembered, so they take turns and each starts cold.
  const rounds = await page.evaluate((all) => [1, 2, 3, 4, 5].map(() => all.map((equation) => {
    const start = performance.now();
    return wasm_bindgen.open_lesson(`eq=${equation}&view=cases&step=last`) ? performance.now() - start : NaN;
  })), FAMILIES);
  const families = FAMILIES.map((_, k) => quantile(rounds.map((round) => round[k]), 0.5));
  row("`cases`", String(families.length), figure(quantile(families, 0.5)), figure(quantile(families, 1)), verdict(quantile(families, 1), 200));
  const thousand = await time("eq=x^3-2x-5&view=tangents&digits=1000");
  row("`tangents`, 1,000 digits of x³ − 2x − 5", "1", figure(thousand), "", verdict(thousand, 50));
  for (const view of ["tangents", "newton", "bisection", "secant"]) {
    const ms = await time(`eq=cos x = x&view=${view}`);
    row(`\`${view}\`, cos x = x`, "1", figure(ms), "", verdict(ms, 50));
  }
});
