// A virtual machine's host may keep it waiting, which lengthens any time taken by the wall clock.

import { existsSync, readFileSync } from "node:fs";

const TOLERATED = 0.05;

/** Ticks that the processors have worked, and have been kept waiting. Only Linux tells. @returns {number[]} */
function ticks() {
  if (!existsSync("/proc/stat")) return [NaN, NaN];
  const [user, nice, system, , , , , stolen] = readFileSync("/proc/stat", "utf8").split(/\s+/, 9).slice(1).map(Number);
  return [user + nice + system, stolen];
}

/**
 * Repeats a measurement until the host lets it be, and keeps the try that it disturbed least. What
 * was measured has no say in the choice.
 * @template T
 * @param {number} mostTries
 * @param {() => Promise<T>} measure
 * @returns {Promise<{result: T, withheld: number, tries: number}>}
 */
export async function quietly(mostTries, measure) {
  /** @returns {Promise<{result: T, withheld: number}>} */
  const attempt = async () => {
    const before = ticks();
    const result = await measure();
    const [worked, stolen] = ticks().map((now, k) => now - before[k]);
    return { result, withheld: stolen / (worked + stolen) };
  };
  let [best, tries] = [await attempt(), 1];
  for (; best.withheld > TOLERATED && tries < mostTries; tries++) {
    const next = await attempt();
    if (next.withheld < best.withheld) best = next;
  }
  return { ...best, tries };
}
