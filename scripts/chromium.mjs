// Chromium and a static host for the built page, for the tests, benchmarks and screenshots.

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join, posix } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { MODULES } from "./modules.mjs";

/** The page is served under a sub-path, since it must work under any. */
const BASE = "/some/where/";
/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".wasm": "application/wasm", ".woff2": "font/woff2" };

/** @param {string[]} names @returns {string | undefined} */
export function onPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** `CHROMIUM`, or one on the path, or Playwright's own. @returns {string | undefined} */
export function findChromium() {
  return process.env.CHROMIUM ?? onPath(["chromium", "chromium-browser", "google-chrome"]) ?? [chromium.executablePath()].find(existsSync);
}

/**
 * Serves a folder on loopback.
 * @param {string} folder
 * @param {{gzip?: boolean, redirect?: boolean}} habits of some hosts: to compress, and to redirect a folder to its index.html
 * @returns {Promise<{url: string, requests: string[], close: () => void}>}
 */
export async function host(folder = process.env.DIST ?? "dist", { gzip = false, redirect = false } = {}) {
  /** Compressing takes time that a real host spends only once. @type {Map<string, Buffer>} */
  const compressed = new Map();
  /** @type {string[]} */
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push(request.url ?? "");
    if (redirect && request.url === BASE) return void response.writeHead(302, { location: `${BASE}index.html` }).end();
    const path = posix.normalize(new URL(request.url ?? "", "http://host").pathname).replace(/\/$/, "/index.html");
    const body = path.startsWith(BASE) && (await readFile(join(folder, path.slice(BASE.length))).catch(() => null));
    response.setHeader("content-type", TYPES[extname(path)] ?? "text/plain");
    if (!body) return void response.writeHead(404).end();
    if (!gzip) return void response.end(body);
    compressed.set(path, compressed.get(path) ?? gzipSync(body));
    response.setHeader("content-encoding", "gzip").setHeader("cache-control", "max-age=600").end(compressed.get(path));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}${BASE}`, requests, close: () => server.close().closeAllConnections() };
}

/** @param {import("@playwright/test").Page} page @returns {Promise<void>} */
export async function settled(page) {
  // The page answers an event in a later task, so one frame must pass before it can be busy.
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.waitForSelector("main[aria-busy=false]");
}

/**
 * @template T
 * @param {string | undefined} folder
 * @param {import("@playwright/test").BrowserContextOptions} options
 * @param {(page: import("@playwright/test").Page, url: string) => Promise<T>} use
 * @returns {Promise<T>}
 */
async function withSite(folder, options, use) {
  const site = await host(folder);
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block", ...options });
    page.on("pageerror", (error) => console.error(error));
    await page.goto(site.url);
    return await use(page, site.url);
  } finally {
    await browser.close();
    site.close();
  }
}

/**
 * Opens the built page.
 * @template T
 * @param {(page: import("@playwright/test").Page, url: string) => Promise<T>} use
 * @param {import("@playwright/test").BrowserContextOptions} options
 * @returns {Promise<T>}
 */
export function withPage(use, options = {}) {
  return withSite(undefined, options, (page, url) => settled(page).then(() => use(page, url)));
}

/** Starts the benchmarks' module anew, since its memory never shrinks. @param {import("@playwright/test").Page} page @returns {Promise<void>} */
export async function freshHarness(page) {
  await page.reload();
  await page.evaluate(async () => void (await wasm_bindgen()));
}

/**
 * Opens a blank page with the benchmarks' module, whose exports are on the global `wasm_bindgen`.
 * @template T
 * @param {(page: import("@playwright/test").Page) => Promise<T>} use
 * @returns {Promise<T>}
 */
export function withHarness(use) {
  return withSite(MODULES, {}, (page) => freshHarness(page).then(() => use(page)));
}

/**
 * Runs in the page. Notes the largest circle of each frame, which is the grip of its handle.
 * @returns {void}
 */
export function noteHandle() {
  const { arc, clearRect } = CanvasRenderingContext2D.prototype;
  const grip = { x: NaN, y: NaN, radius: 0 };
  Object.assign(window, { grip });
  CanvasRenderingContext2D.prototype.clearRect = function (/** @type {[number, number, number, number]} */ ...all) {
    grip.radius = 0;
    clearRect.apply(this, all);
  };
  CanvasRenderingContext2D.prototype.arc = function (/** @type {[number, number, number, number, number]} */ ...all) {
    const [x, y, radius] = all;
    if (radius > grip.radius) {
      const [corner, centre] = [this.canvas.getBoundingClientRect(), this.getTransform().transformPoint({ x, y })];
      Object.assign(grip, { x: corner.x + centre.x / devicePixelRatio, y: corner.y + centre.y / devicePixelRatio, radius });
    }
    arc.apply(this, all);
  };
}

/** Where the handle is, in a page that runs `noteHandle`. @type {(page: import("@playwright/test").Page) => Promise<[number, number]>} */
export const handlePlace = (page) => page.evaluate(() => [Reflect.get(window, "grip").x, Reflect.get(window, "grip").y]);
