// Times the search for roots of functions: natively beside PARI's `solve` and mpmath's `findroot`,
// and in Chromium on equations that reach its limits. `--native` leaves out the browser. It needs `pip install mpmath`.
//
// The peers are handed an interval with one root and prove nothing. Our time includes reading the
// text and proving that there is no other root.

import { execFileSync, spawnSync } from "node:child_process";
import { withHarness } from "../scripts/chromium.mjs";
import { figure, quantile, row, table, verdict } from "./report.mjs";

/** An expression that all three programs read, and an interval with one of its roots. */
const CASES = [
  ["cos(x) - x", "0", "1"],
  ["x*exp(x) - 1", "0", "1"],
  ["x - 967/1000*sin(x) - 1/30", "0", "1"],
  ["(x - 5)*exp(x) + 5", "4", "6"],
  ["cos(x)*cosh(x) - 1", "4", "5"],
  ["atan(2*x) - x", "1", "2"],
  ["x^x - 2", "1", "2"],
];
const HARD = ["sin(1/x) = 0", "e^e^e^x = 2", "sin(10^50 x) = 0", "sin(10^50 x) = x", "tan(tan x) = x", "sin x + sin(sqrt(2) x) = 2", "(1 + 1/x)^x = e", "besselj(0, x) = 0"];

/** @type {(program: string, args: string[], input?: string) => {ms: number, root: string}} */
function run(program, args, input) {
  const done = spawnSync(program, args, { input, encoding: "utf8" });
  if (done.error || done.status !== 0) throw new Error(`${program}: ${done.error?.message ?? done.stderr}`);
  const [ms, root = ""] = done.stdout.trim().split("\n");
  return { ms: Number(ms), root };
}

function buildExample() {
  const build = ["build", "--release", "--quiet", "--example", "functions", "--message-format=json-render-diagnostics"];
  const messages = execFileSync("cargo", build, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  return messages.trim().split("\n").map((line) => JSON.parse(line)).findLast((artifact) => artifact.executable).executable;
}

/** @typedef {(task: string[], digits: number, repeats: number) => {ms: number, root: string}} Solver */

/** @type {Solver} */
const pari = ([f, a, b], digits, repeats) => run("gp", ["-q", "-f"], `default(realprecision, ${digits + 5}); t = getabstime();
  for(k = 1, ${repeats}, r = solve(x = ${a}, ${b}, ${f})); printf("%.6f\\n", (getabstime() - t) / ${repeats}); print(r)\n`);

/** @type {Solver} */
const mpmath = ([f, a, b], digits, repeats) => run("python3", ["-c", `
from mpmath import *
from time import perf_counter
mp.dps = ${digits + 5}
f = lambda x: ${f.replaceAll("^", "**").replace(/(\d+)\//g, "mpf($1)/")}
start = perf_counter()
for k in range(${repeats}): r = findroot(f, (mpf(${a}) + ${b}) / 2)
print((perf_counter() - start) * 1000 / ${repeats}); print(r)`]);

const executable = buildExample();
/** @type {Solver} */
const ours = (task, digits, repeats) => run(executable, [...task, `${digits}`, `${repeats}`]);

table("Functions", "f(x)", "Digits", "Whole line, ms", "One interval, ms", "PARI `solve`, ms", "mpmath `findroot`, ms");
for (const task of CASES) {
  for (const [digits, repeats] of [[15, 200], [1000, 10]]) {
    const results = [ours, pari, mpmath].map((solve) => solve(task, digits, solve === pari ? 10 * repeats : repeats));
    const leading = results.map(({ root }) => root.slice(0, digits - 2));
    if (new Set(leading).size > 1) throw new Error(`The roots of ${task[0]} differ: ${leading.join(" ")}`);
    row(`\`${task[0]}\``, figure(digits), ...[ours([task[0], "-", "-"], digits, repeats), ...results].map(({ ms }) => figure(ms)));
  }
}

if (!process.argv.includes("--native")) {
  await withHarness(async (page) => {
    table("Functions at the limits, in Chromium", "Equation", "Search and curves, ms", "Target, ms");
    for (const equation of HARD) {
      const runs = await page.evaluate((link) => [1, 2, 3].map(() => {
        const start = performance.now();
        wasm_bindgen.open_lesson(link);
        return performance.now() - start;
      }), `eq=${encodeURIComponent(equation)}&view=curves`);
      row(`\`${equation}\``, figure(quantile(runs, 0.5)), verdict(quantile(runs, 0.5), 1000));
    }
  });
}
