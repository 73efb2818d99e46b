// What the page fetches and when, and what it shows meanwhile.

import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { VIEWS, expect, test } from "./support.mjs";

const WHOLE = /\/app-\w+_bg\.wasm$/;
const LEAN = /\/lean-\w+_bg\.wasm$/;
const FOLIUM = "x^3 + y^3 = 3xy";
/** The paths of source files, which a module holds for its panics. */
const LATER_WORDS = ["heger/lifting.rs", "function/enclosure/", "handout/picture.rs"];

/** Holds back the requests that fit, until the function that it gives is called. */
async function hold(page, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}

function requests(page) {
  const urls = [];
  page.on("request", (request) => urls.push(request.url()));
  return urls;
}

function forgive(app) {
  app.faults = app.faults.filter((fault) => !fault.includes("Failed to load resource"));
}

// The size depends on the compiler, so the benchmark judges it. This only catches an accident.
test("the first load is not absurdly large", async ({ app, page }) => {
  const urls = requests(page);
  await hold(page, WHOLE);
  await app.open();
  const paths = [...new Set(urls)].filter((url) => !WHOLE.test(url)).map((url) => url.slice(app.url.length) || "index.html");
  expect(paths.join()).toMatch(/\.wasm/);
  expect(paths.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/${path}`)).length, 0)).toBeLessThan(2_000_000);
});

test("progress and the linked equation are shown while the page loads", async ({ app, page }) => {
  const text = "x^2+1 = <b id=planted>";
  const release = await hold(page, /\.wasm$/);
  await page.goto(`${app.url}#v=1&eq=${encodeURIComponent(text)}&view=curves`);
  await expect(page.getByRole("progressbar", { name: "Loading Subtangent" })).toBeVisible();
  await expect(page.locator("#linked")).toHaveText(text);
  await expect(page.locator("#planted")).toHaveCount(0);
  const bar = await page.getByRole("progressbar").elementHandle();
  release();
  await expect(app.box).toHaveValue(text);
  expect(await bar.evaluate((element) => element.value)).toBe(1);
});

test("a page that fails to load says so, and can try again", async ({ app, page }) => {
  await page.route(LEAN, (route) => route.abort(), { times: 1 });
  await page.goto(`${app.url}#eq=x-7`);
  await expect(page.getByText("could not be loaded")).toBeVisible();
  await app.button("Try again").click();
  await expect(app.roots).toHaveText([/=7/]);
  forgive(app);
});

test("every view of a polynomial without a letter, but for the formulas, does without the whole module", async ({ app, page }) => {
  await hold(page, WHOLE);
  await app.open("eq=x^3-7x+7");
  for (const view of VIEWS.filter((name) => name !== "formula")) {
    for (const step of ["1", "2", "last"]) await app.follow(`eq=x^3-7x+7&view=${view}&step=${step}`);
    await expect(page.locator(".trouble"), view).toHaveCount(0);
  }
});

test("the linker has left the later subjects out of the lean module", () => {
  const [whole, lean] = [WHOLE, LEAN].map((pattern) => readFileSync(`dist/${readdirSync("dist").find((name) => pattern.test(`/${name}`))}`));
  for (const words of LATER_WORDS) expect([whole.includes(words), lean.includes(words)], words).toEqual([true, false]);
});

test("the rest is fetched once, after the first figure", async ({ app, page }) => {
  const urls = requests(page);
  const asked = page.waitForRequest(WHOLE).then(() => app.caption.isVisible());
  await app.open("eq=x^2-2");
  expect(await asked).toBe(true);
  await app.follow(`eq=${FOLIUM}&view=series`);
  await expect(app.caption).toContainText("series");
  expect([WHOLE, LEAN].map((pattern) => urls.filter((url) => pattern.test(url)).length)).toEqual([1, 1]);
});

test("a link to a later subject starts on the whole module", async ({ app, page }) => {
  const urls = requests(page);
  await app.open(`eq=${FOLIUM}&view=series`);
  await expect(app.caption).toContainText("series");
  expect([WHOLE, LEAN].map((pattern) => urls.filter((url) => pattern.test(url)).length)).toEqual([1, 0]);
});

test("a subject that has not come yet is waited for, and holds up no other", async ({ app, page }) => {
  const release = await hold(page, WHOLE);
  await app.open("eq=x^2-2&view=polygon");
  await app.box.fill(FOLIUM);
  await expect(page.locator(".trouble")).toContainText("Loading a further part");
  await app.type("x^2 - 49");
  await expect(app.roots).toHaveText([/=−7/, /=7/]);
  await expect(page.locator(".trouble")).toHaveCount(0);
  await app.box.fill(FOLIUM);
  await expect(page.locator(".trouble")).toContainText("Loading a further part");
  release();
  await app.settled();
  await expect(page.locator(".trouble")).toHaveCount(0);
  await expect(page.getByRole("group", { name: "Centre" }).or(page.getByRole("combobox", { name: "Centre" }))).toBeVisible();
});

test("a subject that fails to load gives a message and a retry", async ({ app, page }) => {
  await page.route(WHOLE, (route) => route.fulfill({ status: 404 }));
  await app.open("eq=x^2-2");
  await app.follow(`eq=${FOLIUM}&view=series`);
  await expect(page.locator(".trouble")).toContainText("could not be loaded");
  await expect(app.box).toHaveValue(FOLIUM);
  await page.unroute(WHOLE);
  await app.click("Try again");
  await expect(app.caption).toContainText("series");
  forgive(app);
});

test("a panic in a worker keeps its message", async ({ app, page }) => {
  await app.open("eq=x-1");
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.mend = () => (Worker.prototype.postMessage = postMessage);
    Worker.prototype.postMessage = function (message) {
      postMessage.call(this, message instanceof Uint8Array ? new Uint8Array([255]) : message);
    };
  });
  await app.type("x - 5");
  await expect(page.locator(".trouble")).toContainText(/server\.rs:\d+:\d+:\s+the page sends only jobs/);
  await page.evaluate(() => window.mend());
  await app.click("Try again");
  await expect(app.roots).toHaveText([/=5/]);
  app.faults = app.faults.filter((fault) => !fault.includes("the page sends only jobs"));
});

test("a panic in the page keeps its message, and offers to reload", async ({ app, page }) => {
  await hold(page, WHOLE);
  await app.open("eq=x-1&view=polygon");
  // The page expects a number in such an event.
  await page.evaluate(() => {
    const news = new EventTarget();
    window.fetchWhole = () => (setTimeout(() => news.dispatchEvent(new MessageEvent("progress"))), news);
  });
  await app.box.fill("x^2 - a");
  await expect(page.locator(".panic")).toContainText(/client\.rs:\d+:\d+:\s+boot\.js sends a number/);
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await app.button("Reload the page").click();
  await expect(page.locator(".panic")).toHaveCount(0);
  await expect(app.box).toBeVisible();
  app.faults.length = 0;
});
