// Figures, tables and handouts as they leave the page.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { VIEWS, expect, test } from "./support.mjs";

const STURM = "eq=x^3-7x+q&let.q=7&view=sturm&step=3";
const LECTURE = `lecture=1&name=${encodeURIComponent("<b id=planted>100% & more")}&s1.title=First&s1.eq=x^2-2&s1.view=curves&s1.until=2&s2.eq=x^3+y^3=3xy&s2.view=series&s2.step=2&s2.until=4&slides=2`;

function compile(path, name, info) {
  const log = spawnSync("pdflatex", ["-halt-on-error", `-jobname=${name}`, path], { cwd: info.outputPath(), input: "" });
  expect(String(log.stdout ?? log.error)).toContain(`Output written on ${name}.pdf`);
}

/** Clicks a button of the Export dialog, and gives what is in the page within the call of `print`. */
async function print(app, name) {
  await app.page.evaluate(() => {
    window.printed = new Promise((resolve) => {
      window.print = () => {
        dispatchEvent(new Event("beforeprint"));
        resolve({ step: document.querySelectorAll(".printed svg").length, handout: document.querySelectorAll(".handout svg").length });
      };
    });
  });
  await app.click("Export");
  await app.dialog.getByRole("button", { name }).click();
  return app.page.evaluate(() => window.printed);
}

test("the figure exports as SVG and PNG, with its equation under it", async ({ app, page }) => {
  await app.open(STURM);
  const labels = await app.drawn();
  const svg = readFileSync(await app.download("SVG"), "utf8");
  const texts = await page.evaluate((source) => [...new DOMParser().parseFromString(source, "image/svg+xml").querySelectorAll("text")].map((text) => text.textContent.trim()), svg);
  expect(texts.slice(0, labels.length)).toEqual(labels);
  expect(texts.slice(labels.length).join("").replaceAll(" ", "")).toMatch(/^x3−7x\+q=0.*q=7$/);
  const png = PNG.sync.read(readFileSync(await app.download("PNG")));
  expect(png.width).toBe(2400);
  expect(new Set(new Uint32Array(png.data.buffer)).size).toBeGreaterThan(50);
});

test("exported figures are light in the dark theme too, unless dark is asked for", async ({ app, page }) => {
  const ground = (path) => /<rect[^>]* fill="(#\w+)"/.exec(readFileSync(path, "utf8"))[1];
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open(STURM);
  expect(ground(await app.download("SVG"))).toBe("#FFFEFB");
  const png = PNG.sync.read(readFileSync(await app.download("PNG")));
  expect([...png.data.subarray(0, 3)]).toEqual([0xff, 0xfe, 0xfb]);
  await app.click("Export");
  await app.dialog.getByRole("checkbox", { name: /dark/ }).check();
  const [file] = await Promise.all([page.waitForEvent("download"), app.dialog.getByRole("button", { name: "SVG" }).click()]);
  expect(ground(await file.path())).toBe("#1B1D21");
});

test("every view exports as LaTeX that has a figure for each step, and compiles", async ({ app }, info) => {
  await app.open();
  for (const view of VIEWS) {
    await app.follow(`eq=θ_1^3 - 7θ_1 + 7a&view=${view}`);
    const count = Number((await app.place.textContent()).split(" of ").pop());
    const path = await app.download("LaTeX");
    const latex = readFileSync(path, "utf8");
    expect(latex, view).toContain(`\\subsection*{${count}. `);
    expect(latex, view).toContain(`\\url{${app.url}#v=1&eq=`);
    expect(latex.match(/\\begin\{picture\}/g), view).toHaveLength(count);
    // The preamble defines this command, and no label may need it.
    expect(latex, view).not.toContain("\\lacking{");
    compile(path, view, info);
  }
});

test("a lecture exports as LaTeX that compiles", async ({ app }, info) => {
  await app.open(LECTURE);
  const path = await app.download("Lecture in LaTeX");
  expect(readFileSync(path, "utf8").match(/\\begin\{picture\}/g)).toHaveLength(5);
  compile(path, "lecture", info);
});

test("paper gets the step's figure as lines, in light colours, without the controls", async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.open(STURM);
  expect(await print(app, /^Print/)).toEqual({ step: 1, handout: 0 });
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".printed svg rect").first()).toHaveAttribute("fill", "#FFFEFB");
  await expect(app.caption).toHaveCSS("color", "rgb(38, 36, 31)");
  for (const part of [app.box, app.canvas, app.button("Next step")]) await expect(part).toBeHidden();
});

test("a method's handout is printed in place of the page, and only then", async ({ app, page }) => {
  await app.open(STURM);
  const count = Number((await app.place.textContent()).split(" of ").pop());
  expect((await print(app, /^Handout/)).handout).toBe(count);
  const handout = page.locator(".handout");
  await expect(handout).toBeHidden();
  await page.emulateMedia({ media: "print" });
  await expect(handout.locator(".part")).toHaveText(/^Sturm.*q=7.*http:.*view=sturm/);
  await expect(handout.locator("svg").last()).toBeVisible();
  await expect(page.locator("#app")).toBeHidden();
  await page.keyboard.press("Control");
  await expect(handout).toHaveCount(0);
});

test("a lecture's handout has the steps of its slides, and its titles stay text", async ({ app, page }) => {
  await app.open(LECTURE);
  expect((await print(app, /^Lecture handout/)).handout).toBe(5);
  await expect(page.locator(".handout h1")).toHaveText("<b id=planted>100% & more");
  await expect(page.locator(".handout h2")).toHaveText(["First", "Series"]);
  await expect(page.locator(".handout h3")).toHaveText([/^1\./, /^2\./, /^2\./, /^3\./, /^4\./]);
  await expect(page.locator("#planted")).toHaveCount(0);
});

test("a table is copied as CSV", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("eq=x^3-7x+7&view=fourier");
  await app.button("Copy as CSV").first().click();
  await expect(app.button("Copied")).toBeVisible();
  const rows = (await page.evaluate(() => navigator.clipboard.readText())).trim().split(/\r?\n/);
  expect(rows.slice(1).map((row) => row.split(",")).map((cells) => [cells[0], cells.at(-1)].join())).toEqual(["-10,3", "-1,2", "0,2", "1,2", "10,0"]);
});
