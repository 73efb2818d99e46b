// The basins of Newton's method, which are the one figure with a raster.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, test } from "./support.mjs";

const QUADRATIC = "eq=x^2-a&view=newton&step=last";

/** Whether a pixel is more red than blue. The first root's basin is blue, and the second's red. */
const isRed = ([red, , blue]) => red > blue;

function pixel(app, x, y) {
  return app.canvas.evaluate((canvas, [across, down]) => [...canvas.getContext("2d").getImageData(canvas.width * across, canvas.height * down, 1, 1).data], [x, y]);
}

test("each start leads to the nearer root of a quadratic, as its letter moves too", async ({ app }) => {
  const corners = async () => (await Promise.all([[0.2, 0.23], [0.9, 0.23], [0.2, 0.77], [0.9, 0.77]].map(([x, y]) => pixel(app, x, y)))).map(isRed);
  await app.open(QUADRATIC);
  await expect(app.caption).toContainText("not a proof");
  expect(await corners()).toEqual([false, true, false, true]);
  await app.follow(`${QUADRATIC}&let.a=-1`);
  expect(await corners()).toEqual([false, false, true, true]);
});

test("the raster is exported with a cell for each pixel", async ({ app }, info) => {
  await app.open(QUADRATIC);
  const svg = readFileSync(await app.download("SVG"), "utf8");
  const [, width, data] = /<image [^>]*width="(\d+)"[^>]*base64,([^"]+)"/.exec(svg);
  const png = PNG.sync.read(Buffer.from(data, "base64"));
  expect(Math.abs(png.width - width / 32)).toBeLessThanOrEqual(1);
  const row = Array.from({ length: png.width }, (_, x) => isRed(png.data.subarray(4 * (png.width * 50 + x))));
  expect(Math.abs(row.indexOf(true) - png.width / 2)).toBeLessThanOrEqual(1);
  expect(row.lastIndexOf(false)).toBe(row.indexOf(true) - 1);

  const path = await app.download("LaTeX");
  expect(readFileSync(path, "utf8")).toContain("BI /W");
  const log = spawnSync("pdflatex", ["-halt-on-error", "-jobname=basins", path], { cwd: info.outputPath(), input: "" });
  expect(String(log.stdout ?? log.error)).toContain("Output written on basins.pdf");
});

test("a frame is coarse at first, and fine once it stays", async ({ app, page }) => {
  await page.addInitScript(() => {
    const { putImageData } = CanvasRenderingContext2D.prototype;
    window.widths = [];
    CanvasRenderingContext2D.prototype.putImageData = function (image, ...rest) {
      window.widths.push(image.width);
      putImageData.call(this, image, ...rest);
    };
  });
  await app.open("eq=x^5-x-1&view=newton&step=last");
  await page.evaluate(() => (window.widths.length = 0));
  await app.drag(await app.at(0.15, 0.8), await app.at(0.3, 0.7));
  await expect.poll(() => page.evaluate(() => window.widths.at(-1) / Math.min(...window.widths))).toBeGreaterThan(2);
});
