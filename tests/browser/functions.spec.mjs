// WebAssembly has narrower words than the machine on which the native tests run, so the elementary
// functions are checked here too, against digits that PARI/GP works out as the test runs.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "./support.mjs";

const figures = (text) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");

/** The digits of each listed root. */
const shown = (app) => app.roots.filter({ has: app.page.getByRole("button") }).evaluateAll((items) => items.map((item) => {
  const last = [...item.querySelectorAll("mn")].filter((number) => !number.closest("msup")).at(-1);
  return last.dataset.digits ?? last.textContent;
}));

// Each has one root from 1 to 2.
const FUNCTIONS = [
  "cos(x) - x/4", "exp(x) - 3*x", "ln(x) + x - 2", "tan(x/2) - 1/x", "atan(2*x) - x", "asin(x/2) - acos(x/3) + x/5",
  "sinh(x) + tanh(x) - cosh(x/2) - 2", "asinh(x) + acosh(x + 1) + atanh(x/3) - 3", "x^x - 2", "x^(1/3) + sqrt(x) - exp(1)^(x/2) - 1/5",
  "sin(10^30 + x/100)/1000 + x - 3/2", "exp(-1000*x) - x*10^-600",
];

test("roots of every elementary function have the digits of PARI", async ({ app }) => {
  await app.open();
  for (const [index, f] of FUNCTIONS.entries()) {
    const digits = index === 0 ? 1000 : 120;
    const script = `default(realprecision, ${digits + 60}); ln(x) = log(x);\nprint(round(10^${digits - 1} * solve(x = 1, 2, 10^600 * (${f}))))\n`;
    const wanted = execFileSync("gp", ["-q", "-f"], { input: script, encoding: "utf8" });
    expect(wanted.trim(), f).toHaveLength(digits);
    await app.follow(`eq=${encodeURIComponent(f)}&between=1,2&digits=${digits}`);
    expect((await shown(app)).map(figures), f).toEqual([figures(wanted)]);
  }
});

test("every worked case of a function gives its roots in the page too", async ({ app }) => {
  const cases = JSON.parse(readFileSync("tests/data/transcendental.json", "utf8"));
  await app.open();
  for (const { equation, interval, real_roots: wanted } of cases.filter((each) => !/^(surd|pi)-/.test(each.name))) {
    await app.follow(`eq=${encodeURIComponent(equation)}&digits=30${interval ? `&between=${interval}` : ""}`);
    expect((await shown(app)).map(figures), equation).toEqual(wanted.map((root) => figures(root.value.replace(/e.*/, ""))));
  }
});
