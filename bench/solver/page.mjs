// The solver as it is compiled for the page, in Chromium.

import { freshHarness } from "../../scripts/chromium.mjs";
import { readRoots } from "./solvers.mjs";

/**
 * @param {import("@playwright/test").Page} page
 * @returns {import("./solvers.mjs").Solver}
 */
export function inPage(page) {
  /** @type {unknown} */
  let last = null;
  return async (task, repeats) => {
    if (task !== last) await freshHarness(page);
    last = task;
    const { digits, complex } = task;
    const { ms, bytes, text } = await page.evaluate(solve, { coefficients: task.f.join(" "), digits, complex, repeats });
    return { ms, bytes, roots: readRoots(text.split("\n")) };
  };
}

/** @param {{ coefficients: string, digits: number, complex: boolean, repeats: number }} job */
async function solve({ coefficients, digits, complex, repeats }) {
  const task = wasm_bindgen.SolverTask.read(coefficients);
  let text = "";
  const start = performance.now();
  for (let k = 0; k < repeats; k++) text = task.solve(digits, complex);
  const ms = (performance.now() - start) / repeats;
  task.free();
  const { memory } = await wasm_bindgen();
  return { ms, bytes: memory.buffer.byteLength, text };
}
