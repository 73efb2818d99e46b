// Times the solver natively, in Chromium and as a command against PARI/GP, MPSolve and msolve, checks
// that the answers agree, and prints the tables of docs/performance.md.
//
//     node bench/solver.mjs [--native] [real] [processes] [complex] [dense] [highest] [growth] [digits]
//
// `--native` leaves out Chromium, and so needs no built page. msolve is taken from the PATH, or from
// the variable MSOLVE.

import { withHarness } from "../scripts/chromium.mjs";
import { figure, row, table } from "./report.mjs";
import { assertAgree } from "./solver/agree.mjs";
import { DENSE, FAMILIES, KINDS } from "./solver/families.mjs";
import { inPage } from "./solver/page.mjs";
import { command, gp, hasMsolve, listed, msolve } from "./solver/processes.mjs";
import { PATIENCE, measure, mpsolve, native, pari } from "./solver/solvers.mjs";

/** @typedef {import("./solver/solvers.mjs").Result | null} Outcome */
/** @typedef {import("./solver/solvers.mjs").Solver} Solver */
/** @typedef {import("./solver/solvers.mjs").Task} Task */

const DIGITS = 38;
const CUBIC = [-5n, -2n, 0n, 1n];
/** Added to both sides of a ratio, so that times too short to feel do not decide it. */
const ALLOWANCE = 3;

/** @type {Solver | null} */
let chromium = null;

/** @param {Outcome | undefined} outcome undefined if it was not run */
const time = (outcome) => (outcome === null ? `> ${figure(PATIENCE)}` : figure(outcome?.ms ?? NaN));
/** @param {Outcome | undefined} outcome */
const megabytes = (outcome) => (outcome?.bytes ?? NaN) / 2 ** 20;
/** @param {number[]} xs */
const geometricMean = (xs) => Math.exp(xs.reduce((sum, x) => sum + Math.log(x), 0) / xs.length);

/**
 * @param {Outcome | undefined} a
 * @param {Outcome} b
 */
const ratio = (a, b, allowance = ALLOWANCE) => ((a?.ms ?? NaN) + allowance) / ((b?.ms ?? NaN) + allowance);

/** @type {[what: string, measured: number, limit: number][]} */
const targets = [];

/**
 * Runs a task on each side, and throws unless all that finish give the same roots.
 * @param {string} name
 * @param {Task} task
 * @param {Solver | null} peer
 * @param {Solver | null} page
 */
async function contest(name, task, peer, page = chromium) {
  const own = await measure(native, task);
  const wasm = page ? await measure(page, task) : undefined;
  const other = peer && (await measure(peer, task));
  if (own && wasm && `${own.roots}` !== `${wasm.roots}`) throw new Error(`${name}: Chromium has other digits`);
  try {
    if (own && other) assertAgree(name, own.roots, other.roots, task.digits);
  } catch (disagreement) {
    // MPSolve can list one root twice and miss its neighbour, so PARI has the last word.
    const judge = peer === mpsolve && (await pari(task, 1));
    if (!own || !judge) throw disagreement;
    assertAgree(name, own.roots, judge.roots, task.digits);
    return { own, wasm, other, overruled: true };
  }
  return { own, wasm, other, overruled: false };
}

async function real() {
  const columns = ["Real roots", "PARI ms", "Native ms", "Ratio", "Chromium ms", "Ratio", "Native MB", "Wasm MB"];
  table(`Real roots to ${DIGITS} digits`, "Family", ...columns);
  const results = [];
  for (const [name, f] of Object.entries(FAMILIES)) {
    const { own, wasm, other } = await contest(name, { f, digits: DIGITS, complex: false }, pari);
    const [natively, browser] = [ratio(own, other), ratio(wasm, other)];
    const memory = [megabytes(own), megabytes(wasm)];
    const times = [time(other), time(own), figure(natively), time(wasm), figure(browser)];
    row(name, `${own?.roots.length}`, ...times, ...memory.map(figure));
    results.push({ natively, browser, memory });
  }
  const natively = results.map((result) => result.natively);
  const memory = results.flatMap((result) => result.memory).filter((size) => size > 0);
  targets.push(
    ["Native time over PARI's, geometric mean", geometricMean(natively), 1],
    ["Native time over PARI's, worst family", Math.max(...natively), 4],
    ["Chromium's time over PARI's, geometric mean", geometricMean(results.map((result) => result.browser)), 2.5],
    ["Memory in MB, worst family", Math.max(...memory), 256],
  );
}

async function processes() {
  const withMsolve = hasMsolve();
  if (!withMsolve) console.log("\nmsolve is left out: it is not on the PATH, and MSOLVE does not name it.");
  const columns = ["subtangent ms", "PARI ms", "Ratio", ...(withMsolve ? ["msolve ms", "Ratio"] : [])];
  table(`Real roots to ${DIGITS} digits, as whole processes`, "Family", ...columns);
  /** @type {(name: string, task: Task) => Promise<number>} */
  const compare = async (name, task) => {
    const [own, other] = [await measure(command, task), await measure(gp, task)];
    if (own && other) assertAgree(name, own.roots, other.roots, task.digits);
    const cells = [time(own), time(other), figure(ratio(own, other, 0))];
    if (withMsolve) {
      const third = await measure(msolve, task);
      if (third) assertAgree(name, listed(task).map(({ value }) => [value, "0"]), third.roots, task.digits);
      cells.push(time(third), figure(ratio(own, third, 0)));
    }
    row(name, ...cells);
    return ratio(own, other, 0);
  };
  const ratios = [];
  for (const [name, f] of Object.entries(FAMILIES)) ratios.push(await compare(name, { f, digits: DIGITS, complex: false }));
  const long = await compare("x³ − 2x − 5 to 100,000 digits", { f: CUBIC, digits: 100_000, complex: false });
  targets.push(
    ["The command's time over PARI's, geometric mean", geometricMean(ratios), 1],
    ["The command's time over PARI's, worst family", Math.max(...ratios), 1],
    ["The command's time over PARI's, 100,000 digits", long, 1.5],
  );
}

async function complex() {
  const columns = ["MPSolve ms", "Native ms", "Ratio", "Chromium ms"];
  table(`All roots at degree 200 to ${DIGITS} digits`, "Kind", ...columns);
  const ratios = [];
  for (const [name, kind] of Object.entries(KINDS)) {
    const { own, wasm, other, overruled } = await contest(name, { f: kind(200), digits: DIGITS, complex: true }, mpsolve);
    row(name, time(other) + (overruled ? " (wrong)" : ""), time(own), figure(ratio(own, other, 0)), time(wasm));
    ratios.push((own?.ms ?? Infinity) / (other?.ms ?? PATIENCE));
  }
  targets.push(["Native time over MPSolve's, worst kind", Math.max(...ratios), 2]);
}

async function dense() {
  const columns = ["MPSolve ms", "Native ms", "Ratio", "Chromium ms", "Native ms at 400", "Exponent"];
  table(`All roots at degree 1,600 to ${DIGITS} digits`, "Kind", ...columns);
  const ratios = [];
  for (const [name, kind] of Object.entries(DENSE)) {
    const task = { f: kind(1600), digits: DIGITS, complex: true };
    const { own, wasm, other, overruled } = await contest(name, task, mpsolve);
    const lower = await measure(native, { ...task, f: kind(400) });
    const share = (own?.ms ?? Infinity) / (other?.ms ?? PATIENCE);
    const times = [time(other) + (overruled ? " (wrong)" : ""), time(own), figure(share), time(wasm), time(lower)];
    row(name, ...times, figure(Math.log2(ratio(own, lower, 0)) / 2));
    ratios.push(share);
  }
  targets.push(["Native time over MPSolve's at degree 1,600, worst kind", Math.max(...ratios), 0.25]);
}

async function highest() {
  table("Degree 10,000 to 12 digits, natively", "Kind", "Real roots, ms", "All roots, ms", "MB");
  for (const [name, kind] of Object.entries(DENSE)) {
    const task = { f: kind(10_000), digits: 12, patience: 300_000 };
    const [some, all] = [await native({ ...task, complex: false }, 1), await native({ ...task, complex: true }, 1)];
    if (all?.roots.length !== 10_000) throw new Error(`${name}: roots are missing`);
    row(name, time(some), time(all), figure(megabytes(all)));
  }
}

async function growth() {
  const degrees = [100, 200, 500, 1000];
  table("Growth with the degree: native ms, with PARI's in brackets", "Kind", ...degrees.map(String), "Exponent");
  for (const [name, kind] of Object.entries(KINDS)) {
    const [cells, times] = [[name], /** @type {number[]} */ ([])];
    /** @type {Solver | null} */
    let peer = pari;
    for (const degree of degrees) {
      const task = { f: kind(degree), digits: DIGITS, complex: false };
      const { own, other } = await contest(`${name}-${degree}`, task, peer, null);
      if (other === null) peer = null;
      cells.push(`${time(own)} (${time(other)})`);
      times.push(own?.ms ?? NaN);
    }
    row(...cells, figure(Math.log10(times[3] / times[0])));
  }
}

async function digits() {
  table("Many digits of the real root of x³ − 2x − 5", "Digits", "PARI ms", "Native ms", "Chromium ms");
  for (const count of [1000, 10_000, 100_000]) {
    const task = { f: CUBIC, digits: count, complex: false };
    const { own, wasm, other } = await contest(`${count} digits`, task, pari);
    row(figure(count), time(other), time(own), time(wasm));
    if (count === 10_000) targets.push(["10,000 digits in Chromium, ms", wasm?.ms ?? NaN, 50]);
    if (count === 100_000) targets.push(["Native time over PARI's, 100,000 digits", ratio(own, other, 0), 1.5]);
  }
}

const parts = [real, processes, complex, dense, highest, growth, digits];
const asked = parts.filter((part) => process.argv.includes(part.name));
const runParts = async () => {
  for (const part of asked.length > 0 ? asked : parts) await part();
};
if (process.argv.includes("--native")) {
  await runParts();
} else {
  await withHarness((page) => {
    chromium = inPage(page);
    return runParts();
  });
}
table("Targets", "Quantity", "Measured", "Target", "Verdict");
for (const [what, measured, limit] of targets) {
  const verdict = Number.isNaN(measured) ? "not measured" : measured <= limit ? "met" : "missed";
  row(what, figure(measured), `≤ ${limit}`, verdict);
}
