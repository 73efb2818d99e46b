// Times the cases of letters, systems and inequalities in Chromium: reading the link, the whole
// trace, and its last step.

import { readFileSync } from "node:fs";
import { withHarness } from "../scripts/chromium.mjs";
import { figure, quantile, row, table, verdict } from "./report.mjs";

/** @typedef {{id: string, kind: string, text?: string, equation?: string, optimum?: unknown}} Case */

/** What the cases of letters lack: a full cubic and quartic, and irrational coefficients. @type {Case[]} */
const FORMULAS = [
  "ax^3+bx^2+cx+d", "ax^4+bx^3+cx^2+dx+k", "x^4+6x^2+36=60x", "x^2-sqrt(2)x+1/4", "x^2=pi", "x^3-sqrt(3)x+1", "x^4+sqrt(2)x^3+sqrt(3)x-1",
].map((equation) => ({ id: equation, kind: "formula", equation }));

/** A view, its file of cases, which of them it takes, and the target in milliseconds. @type {[string, string, (entry: Case) => boolean, number][]} */
const ROWS = [
  ["cases", "letters", (entry) => entry.kind === "count", 200],
  ["formula", "letters", () => true, 200],
  ["elimination", "systems", (entry) => entry.kind === "points", 50],
  ["creases", "systems", (entry) => entry.kind === "series", 200],
  ["chart", "inequalities", (entry) => entry.kind === "chart", 50],
  ["region", "inequalities", (entry) => entry.kind === "linear", 50],
  ["descent", "inequalities", (entry) => "optimum" in entry, 50],
];

await withHarness(async (page) => {
  table("Letters, systems and inequalities", "View", "Cases", "Median, ms", "Slowest, ms", "Target, ms");
  for (const [view, file, isTaken, target] of ROWS) {
    /** @type {Case[]} */
    const cases = JSON.parse(readFileSync(`tests/data/${file}.json`, "utf8"));
    const times = [];
    for (const entry of cases.filter(isTaken).concat(view === "formula" ? FORMULAS : [])) {
      const fragment = `eq=${encodeURIComponent(entry.text ?? entry.equation ?? "")}&view=${view}&step=last${view === "formula" ? "&letters=keep" : ""}`;
      // Only the first run counts, since a lesson may remember its work.
      times.push(await page.evaluate((link) => {
        const start = performance.now();
        return wasm_bindgen.open_lesson(link) ? performance.now() - start : NaN;
      }, fragment));
    }
    const taught = times.filter((ms) => !Number.isNaN(ms));
    row(`\`${view}\``, String(taught.length), figure(quantile(taught, 0.5)), figure(quantile(taught, 1)), verdict(quantile(taught, 1), target));
  }
});
