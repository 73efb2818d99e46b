// Real roots as a user gets them: a whole process reads the polynomial as text and prints its roots.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GP_FLAGS, built, run } from "./solvers.mjs";

/** @typedef {import("./solvers.mjs").Root} Root */
/** @typedef {import("./solvers.mjs").Solver} Solver */
/** @typedef {import("./solvers.mjs").Task} Task */

const MSOLVE = process.env.MSOLVE ?? "msolve";

export const hasMsolve = () => !spawnSync(MSOLVE, ["-h"]).error;

/** @param {import("./families.mjs").Polynomial} f */
function written(f) {
  const terms = f.map((c, k) => (c === 0n ? "" : `${c < 0n ? "" : "+"}${c}${k > 0 ? `*x^${k}` : ""}`));
  return terms.reverse().join("").replace(/^\+/, "");
}

/**
 * The mean time of a process, from its start to its end.
 * @param {number} repeats
 * @param {() => string | null} start
 * @param {(output: string) => Root[]} read
 */
function timed(repeats, start, read) {
  const before = performance.now();
  const [output] = Array.from({ length: repeats }, start);
  const ms = (performance.now() - before) / repeats;
  return output === null ? null : { ms, bytes: NaN, roots: read(output) };
}

/**
 * @param {Task} task
 * @param {string[]} flags
 */
const subtangent = ({ f, digits }, ...flags) => {
  const [program, text] = [built("--bin", "subtangent"), written(f)];
  return () => run(program, ["roots", "-", "--digits", `${digits}`, ...flags], text);
};

/**
 * The distinct real roots that `subtangent roots` finds.
 * @param {Task} task
 * @returns {{ value: string, multiplicity: number }[]}
 */
export const listed = (task) => JSON.parse(subtangent(task, "--json")() ?? "null").real;

/**
 * `subtangent roots`, which also factors and looks for exact forms. Its plain text is what is timed.
 * @type {Solver}
 */
export const command = async (task, repeats) =>
  timed(repeats, subtangent(task), () =>
    listed(task).flatMap(({ value, multiplicity }) => Array(multiplicity).fill([value, "0"])));

/** @type {Solver} */
export async function gp({ f, digits }, repeats) {
  const script = `default(realprecision, ${digits}); r = polrootsreal(${written(f)}); for (k = 1, #r, print(r[k]))\n`;
  /** @type {(output: string) => Root[]} */
  const read = (output) => output.split("\n").filter(Boolean).map((line) => [line.replace(" ", ""), "0"]);
  return timed(repeats, () => run("gp", GP_FLAGS, script), read);
}

/**
 * msolve on one thread. It lists a repeated root once, between two fractions over powers of two.
 * @type {Solver}
 */
export async function msolve({ f, digits }, repeats) {
  const folder = mkdtempSync(join(tmpdir(), "subtangent-"));
  const file = join(folder, "equation.ms");
  const args = ["-f", file, "-p", `${Math.ceil(digits * Math.log2(10))}`, "-t", "1"];
  /** @type {(output: string) => Root[]} */
  const read = (output) => [...output.matchAll(/\[\[(-?\d+)(?: \/ 2\^(\d+))?,/g)]
    .map(([, numerator, twos = "0"]) => [`${BigInt(numerator) * 5n ** BigInt(twos)}e-${twos}`, "0"]);
  try {
    writeFileSync(file, `x\n0\n${written(f)}\n`);
    return timed(repeats, () => run(MSOLVE, args, ""), read);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
