// Makes the WebAssembly modules that Trunk does not: the page's lean one, and the benchmarks' own.
// `./dev` has cargo build them first.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

/** The folder of each module's script, `NAME.js`, and of the module itself, `NAME_bg.wasm`. */
export const MODULES = "target/modules";

/**
 * Gives a binary the same treatment that index.html asks of Trunk. Ordering the functions by name
 * brings like code together, which then compresses better.
 * @param {string} name
 * @returns {void}
 */
function finish(name) {
  const page = readFileSync("index.html", "utf8");
  const [level, parameters] = ["data-wasm-opt", "data-wasm-opt-params"].map((attribute) => {
    const value = new RegExp(`${attribute}="([^"]*)"`).exec(page)?.[1];
    if (!value) throw new Error(`index.html has no ${attribute}`);
    return value;
  });
  const [built, module] = [`target/wasm/wasm32-unknown-unknown/web/${name}.wasm`, `${MODULES}/${name}_bg.wasm`];
  execFileSync("wasm-bindgen", ["--target=no-modules", "--no-typescript", `--out-dir=${MODULES}`, built], { stdio: "inherit" });
  execFileSync("wasm-opt", [`-O${level}`, ...parameters.split(" "), module, `--output=${module}`], { stdio: "inherit" });
}

if (process.argv[1] === import.meta.filename) {
  mkdirSync(MODULES, { recursive: true });
  process.argv.slice(2).forEach(finish);
  // The benchmarks load their module into this.
  writeFileSync(`${MODULES}/index.html`, '<!doctype html>\n<title>Benchmarks</title>\n<script src="harness.js"></script>\n');
}
