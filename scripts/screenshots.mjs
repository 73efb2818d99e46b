// Makes the pictures that the README and docs/ show.

import { mkdirSync } from "node:fs";
import { settled, withPage } from "./chromium.mjs";

/** The whole screen. */
const PAGES = {
  page: "eq=x^5 - 3x^4 - 24x^3 + 95x^2 - 46x - 101&view=fourier&step=8",
  present: "eq=x^3 - 2x - 5&view=tangents&step=6&present=1",
  series: "eq=y^2 = x^3 + x^2&view=series&at=0&step=6",
};

/** The figure alone, and small, so that its labels can be read when four stand in a row. */
const FIGURES = {
  curves: "eq=x^4 - 5x^2 + x + 2&view=curves&layout=overlaid&orders=0,1,2&cursor=0.45",
  parabolas: "eq=x^3 - 7x + 7&view=parabolas&step=4",
  tangents: "eq=x^3 = 2&view=tangents&step=6",
  polygon: "eq=(a+1)x^4 + x^3 + (a^2-1)x^2 - (a^2-2a)x + a^2 - a&view=polygon&step=4",
  basins: "eq=x^5 = 1&view=newton&step=last",
  cases: "eq=x^3 + px + q&view=cases&let.p=-3&step=3",
  elimination: "eq=x^3 + y^3 = 3xy; x^2 + y^2 = 2",
  descent: "eq=maximize 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 18; x, y >= 0&view=descent&step=last",
};

/** Gives the figure one height, whatever stands above it. @param {import("@playwright/test").Page} page @returns {Promise<void>} */
async function fitFigure(page) {
  const spare = await page.locator("canvas").evaluate((canvas) => innerHeight - canvas.clientHeight);
  await page.setViewportSize({ width: 1024, height: spare + 400 });
  await settled(page);
}

/**
 * @param {Record<string, string>} links
 * @param {string} selector of the part that is shown
 * @param {import("@playwright/test").BrowserContextOptions} options
 * @returns {Promise<void>}
 */
function take(links, selector, options) {
  return withPage(async (page, url) => {
    for (const [name, fragment] of Object.entries(links)) {
      await page.goto("about:blank");
      await page.goto(`${url}#${fragment}`);
      await settled(page);
      if (selector === "canvas") await fitFigure(page);
      // The basins sharpen after the page has settled.
      await page.waitForTimeout(name === "basins" ? 3000 : 0);
      await page.locator(selector).screenshot({ path: `docs/pictures/${name}.png` });
      console.log(`Wrote docs/pictures/${name}.png`);
    }
  }, { reducedMotion: "reduce", ...options });
}

mkdirSync("docs/pictures", { recursive: true });
await take(PAGES, "body", { deviceScaleFactor: 1.25 });
await take(FIGURES, "canvas", { deviceScaleFactor: 1.25, viewport: { width: 1024, height: 600 } });
