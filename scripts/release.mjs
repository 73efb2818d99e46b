// Finishes Trunk's dist/ with the lean module and a service worker, and packs it as a zip and as one HTML file.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { MODULES } from "./modules.mjs";

/** The element by which Trunk names the whole module's script and the module itself. */
const WHOLE = /<meta id="whole"[^>]* data-glue="\.\/([^"]+)" data-wasm="\.\/([^"]+)">/;

/** @type {(bytes: Buffer | string) => string} */
const integrity = (bytes) => `sha256-${createHash("sha256").update(bytes).digest("base64")}`;

/** @type {(...parts: (Buffer | string)[]) => string} */
const digest = (...parts) => parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex").slice(0, 16);

/** @type {(type: string, bytes: Buffer) => string} */
const dataUrl = (type, bytes) => `data:${type};base64,${bytes.toString("base64")}`;

/** @param {string} folder @returns {Record<string, Buffer>} */
function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll(sep, "/")).sort();
  return Object.fromEntries(paths.filter((path) => statSync(`${folder}/${path}`).isFile()).map((path) => [path, readFileSync(`${folder}/${path}`)]));
}

/**
 * Adds the lean module under a name made from its content, and tells the page of it and of both
 * modules' sizes.
 * @param {string} folder
 * @returns {void}
 */
function addLean(folder) {
  const [glue, module] = ["lean.js", "lean_bg.wasm"].map((name) => readFileSync(`${MODULES}/${name}`));
  const name = `lean-${digest(glue, module)}`;
  writeFileSync(`${folder}/${name}.js`, glue);
  writeFileSync(`${folder}/${name}_bg.wasm`, module);
  const lean = `<meta id="lean" name="module" content="lean" data-glue="./${name}.js" data-wasm="./${name}_bg.wasm" data-bytes="${module.length}">`;
  const page = readFileSync(`${folder}/index.html`, "utf8");
  writeFileSync(`${folder}/index.html`, page.replace(WHOLE, (tag, _, wasm) => `${tag.slice(0, -1)} data-bytes="${statSync(`${folder}/${wasm}`).size}">\n${lean}`));
}

/**
 * Names the release in its page, and writes the service worker that keeps it.
 * @param {string} folder
 * @returns {void}
 */
export function seal(folder) {
  const files = Object.fromEntries(Object.entries(filesIn(folder)).filter(([path]) => path !== "sw.js" && !path.endsWith(".txt")));
  const source = readFileSync("static/sw.js", "utf8");
  const page = files["index.html"].toString().replace(/<meta name="release".*\n/, "");
  const release = digest(...Object.values(files), source);
  writeFileSync(`${folder}/index.html`, page.replace("<title>", `<meta name="release" content="${release}">\n<title>`));
  // A page that is kept starts on the whole module.
  const kept = Object.entries(files).filter(([path]) => !path.includes("lean-"));
  // Some hosts add to the pages they serve, so the page is known by its release and not by a hash.
  const hashes = kept.map(([path, bytes]) => (path === "index.html" ? ["./", ""] : [path, integrity(bytes)]));
  writeFileSync(`${folder}/sw.js`, `const RELEASE = "${release}";\nconst FILES = ${JSON.stringify(Object.fromEntries(hashes), null, 2)};\n\n${source}`);
}

/** The licences of the page, its fonts and the crates in it, which ask to go with every copy. @returns {string} */
function licences() {
  /** @type {(...words: string[]) => string} */
  const cargo = (...words) => execFileSync("cargo", [...words, "--quiet", "--locked", "--features=web"], { encoding: "utf8", maxBuffer: 1 << 26 });
  const linked = cargo("tree", "--target=wasm32-unknown-unknown", "--edges=normal,no-proc-macro", "--prefix=none").split("\n");
  /** @type {{name: string, version: string, license: string, authors: string[], manifest_path: string}[]} */
  const crates = JSON.parse(cargo("metadata", "--format-version=1")).packages;
  const holders = new Map([[readFileSync("static/fonts/OFL.txt", "utf8"), ["The STIX Two fonts"]]]);
  for (const crate of crates.filter(({ name, version }) => linked.some((line) => line.startsWith(`${name} v${version}`)))) {
    const folder = dirname(crate.manifest_path);
    const file = ["LICENSE-MIT", "LICENSE"].find((name) => readdirSync(folder).includes(name));
    const text = file ? readFileSync(`${folder}/${file}`, "utf8") : `${crate.license}. ${crate.authors.join(", ")}\n`;
    holders.set(text, [...(holders.get(text) ?? []), crate.name]);
  }
  return [...holders].map(([text, names]) => `== ${names.join(", ")} ==\n\n${text}`).join("\n");
}

/**
 * The page with everything inside it, under a policy that allows only that.
 * @param {Record<string, Buffer>} files
 * @returns {string}
 */
function singleFile(files) {
  /** @type {Record<string, string[]>} */
  const allowed = { script: [], style: [] };
  /** @type {(tag: string, attributes: string, text: string) => string} */
  const inline = (tag, attributes, text) => {
    if (text.includes(`</${tag}`)) throw new Error(`a ${tag} would end early`);
    allowed[tag].push(`'${integrity(text)}'`);
    return `<${tag}${attributes}>${text}</${tag}>`;
  };
  /** @type {(css: string) => string} */
  const withFonts = (css) => css.replace(/fonts\/[\w-]+\.woff2/g, (path) => dataUrl("font/woff2", files[path]));
  let scripts = "";
  const page = files["index.html"].toString()
    .replace("favicon.svg", () => dataUrl("image/svg+xml", files["favicon.svg"]))
    .replace(/<link rel="stylesheet" href="\.\/([^"]+)"[^>]*>/g, (_, path) => inline("style", "", withFonts(files[path].toString())))
    .replace(WHOLE, (_, glue, wasm) => {
      const carried = dataUrl("application/gzip", gzipSync(files[wasm], { level: 9 }));
      scripts = inline("script", ` id="whole" data-packed="gzip" data-wasm="${carried}"`, files[glue].toString());
      return "";
    })
    .replace(/<script[^>]* src="\.\/([^"]+)"[^>]*><\/script>/g, (_, path) => {
      scripts += inline("script", "", files[path].toString());
      return "";
    });
  const policy = `default-src 'none'; script-src ${allowed.script.join(" ")} 'wasm-unsafe-eval'; style-src ${allowed.style.join(" ")}; font-src data:; img-src data:; connect-src data:; worker-src blob:; base-uri 'none'; form-action 'none'`;
  const licence = `<!--\n${files["LICENSES.txt"].toString().replace(/-{2,}/g, "")}-->`;
  return page.replace(/default-src[^"]*/, policy).replace("</body>", () => `${scripts}\n${licence}\n</body>`);
}

/** @returns {void} */
function main() {
  writeFileSync("dist/LICENSES.txt", licences());
  mkdirSync("release", { recursive: true });
  writeFileSync("release/subtangent.html", singleFile(filesIn("dist")));
  addLean("dist");
  seal("dist");
  const files = filesIn("dist");
  writeFileSync("release/subtangent.zip", zipSync({ subtangent: files }, { level: 9 }));
  console.log("Wrote dist/, release/subtangent.zip and release/subtangent.html");
}

if (process.argv[1] === import.meta.filename) main();
