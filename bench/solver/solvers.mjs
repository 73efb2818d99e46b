// The programs under comparison, behind one interface, and the one way in which all are timed.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** @typedef {import("./families.mjs").Polynomial} Polynomial */
/** @typedef {{ f: Polynomial, digits: number, complex: boolean, patience?: number }} Task */
/** @typedef {[re: string, im: string]} Root */
/** @typedef {{ ms: number, bytes: number, roots: Root[] }} Result */
/**
 * Solves a task `repeats` times and gives the mean time, or null if that takes over PATIENCE, or the task's own.
 * @typedef {(task: Task, repeats: number) => Promise<Result | null>} Solver
 */

/** Milliseconds. */
export const PATIENCE = 20_000;
const BATCH = 100;
const BATCHES = 3;

/**
 * The best of a few batches that each last about BATCH. A long solution is timed once.
 * @param {Solver} solve
 * @param {Task} task
 */
export async function measure(solve, task) {
  let best = await solve(task, 1);
  if (best === null || best.ms > 2000) return best;
  const repeats = Math.ceil(BATCH / Math.max(best.ms, 0.5));
  const { bytes } = best;
  best = { ...best, ms: Infinity };
  for (let k = 0; k < BATCHES; k++) {
    const batch = await solve(task, repeats);
    if (batch !== null && batch.ms < best.ms) best = { ...batch, bytes };
  }
  return best;
}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {string} input
 * @returns {string | null} null if the time ran out
 */
export function run(program, args, input, timeout = PATIENCE) {
  const done = spawnSync(program, args, { input, encoding: "utf8", timeout, maxBuffer: 1 << 28 });
  if (done.error && "code" in done.error && done.error.code === "ETIMEDOUT") return null;
  if (done.error || done.status !== 0) throw new Error(`${program}: ${done.error?.message ?? done.signal ?? done.stderr}`);
  return done.stdout;
}

/**
 * Reads the output of `SolverTask::solve`, listing a repeated root each time.
 * @param {string[]} lines
 * @returns {Root[]}
 */
export function readRoots(lines) {
  return lines.filter(Boolean).flatMap((line) => {
    const [times, re, im] = line.split(" ");
    return Array.from({ length: Number(times) }, () => /** @type {Root} */ ([re, im]));
  });
}

/** @type {Map<string, string>} */
const executables = new Map();

/**
 * Builds a program of the crate, the first time that it is asked for.
 * @param {"--bin" | "--example"} kind
 * @param {string} name
 * @returns {string} its path
 */
export function built(kind, name) {
  const known = executables.get(name);
  if (known) return known;
  const build = ["build", "--release", "--quiet", kind, name, "--message-format=json-render-diagnostics"];
  const messages = execFileSync("cargo", build, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  const artifacts = messages.trim().split("\n").map((line) => JSON.parse(line));
  const { executable } = artifacts.findLast((artifact) => artifact.executable);
  executables.set(name, executable);
  return executable;
}

/**
 * `examples/solver.rs`, timed by itself.
 * @type {Solver}
 */
export async function native({ f, digits, complex, patience }, repeats) {
  const args = [complex ? "complex" : "real", `${digits}`, `${repeats}`];
  const output = run(built("--example", "solver"), args, f.join(" "), patience);
  if (output === null) return null;
  const [head, ...lines] = output.split("\n");
  const [ms, bytes] = head.split(" ").map(Number);
  return { ms, bytes, roots: readRoots(lines) };
}

export const GP_FLAGS = ["-q", "-f", "-s", "2G", "-D", "nbthreads=1", "-D", "recover=0"];

/**
 * `polrootsreal`, or `polroots` for all the roots, timed by gp itself.
 * @type {Solver}
 */
export async function pari({ f, digits, complex }, repeats) {
  const script = `default(realprecision, ${digits}); f = Polrev([${f}]);
    t = getwalltime(); for (k = 1, ${repeats}, r = ${complex ? "polroots" : "polrootsreal"}(f)); print(getwalltime() - t);
    text(x) = strjoin(strsplit(Str(x), " "));
    for (k = 1, #r, print(text(real(r[k])), " ", text(imag(r[k]))));`;
  const output = run("gp", GP_FLAGS, `${script}\n`);
  if (output === null) return null;
  const [ms, ...values] = output.trim().split("\n");
  return { ms: Number(ms) / repeats, bytes: NaN, roots: values.map((line) => /** @type {Root} */ (line.split(" "))) };
}

/**
 * MPSolve's secular algorithm on one thread. It has no clock of its own, so the process is timed,
 * less the time that it takes over x - 1.
 * @type {Solver}
 */
export async function mpsolve({ f, digits }, repeats) {
  const folder = mkdtempSync(join(tmpdir(), "subtangent-"));
  /** @param {Polynomial} g */
  const timed = (g) => {
    const file = join(folder, "equation.pol");
    writeFileSync(file, `Degree=${g.length - 1};\nMonomial;\nReal;\nInteger;\n\n${g.join("\n")}\n`);
    const start = performance.now();
    const output = run("mpsolve", ["-as", "-Ga", `-o${digits}`, "-j1", "-Ob", file], "");
    return { ms: performance.now() - start, output };
  };
  try {
    const runs = Array.from({ length: repeats }, () => ({ idle: timed([-1n, 1n]).ms, ...timed(f) }));
    const { output } = runs[0];
    if (output === null) return null;
    const ms = Math.min(...runs.map((r) => r.ms)) - Math.min(...runs.map((r) => r.idle));
    const lines = output.trim().split("\n");
    return { ms, bytes: NaN, roots: lines.map((line) => /** @type {Root} */ (line.trim().split(/\s+/))) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
