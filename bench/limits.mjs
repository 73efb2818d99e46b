// Times the refusal of inputs that are beyond the limits, in Chromium, and fails if one takes over
// a second or 256 MB.

import { freshHarness, withHarness } from "../scripts/chromium.mjs";
import { ONE_LETTER, TWO_LETTERS } from "./limits/texts.mjs";

const [MILLISECONDS, MEGABYTES] = [1000, 256];

console.log("| Input | CPU ms | MB | Message |\n|---|--:|--:|---|");
await withHarness(async (page) => {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  // The thread's CPU time, so that other work on the machine counts for little.
  const clock = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "ThreadTime")?.value ?? NaN);
  };
  for (const [name, text] of Object.entries({ ...ONE_LETTER, ...TWO_LETTERS })) {
    await freshHarness(page);
    const start = await clock();
    const { bytes, message } = await page.evaluate(
      async ({ text, twoLetters }) => {
        const { memory } = await wasm_bindgen();
        const message = wasm_bindgen.refusal(text, twoLetters);
        return { bytes: memory.buffer.byteLength, message };
      },
      { text, twoLetters: name in TWO_LETTERS },
    );
    const ms = (await clock()) - start;
    const megabytes = Math.ceil(bytes / 2 ** 20);
    console.log(`| ${name} | ${Math.round(ms)} | ${megabytes} | ${message?.slice(0, 50) ?? "Not refused"} |`);
    if (!(message && ms <= MILLISECONDS && megabytes <= MEGABYTES)) process.exitCode = 1;
  }
});
