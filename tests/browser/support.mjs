// What every browser test shares: a host for the release build, and the page as a user sees it.

import { test as base, expect } from "@playwright/test";
import { host, settled } from "../../scripts/chromium.mjs";

export { expect };

export const VIEWS = ["curves", "complex", "formula", "descartes", "fourier", "parabolas", "sturm", "cascade", "cases", "tangents", "osculating", "division", "fractions", "iteration", "recurrent", "newton", "bisection", "secant", "polygon", "series"];

/** The views that take no polynomial, each with a problem that it does take. */
export const OTHER_VIEWS = {
  elimination: "x^2+y^2=4; xy=1",
  creases: "x^2+y^2=a^2; xy=1",
  chart: "(x+2)(x-1)/(x-3)<=0",
  region: "x+y<=4; x>=0; y>=0",
  descent: "maximize x+2y; x+y<=4; x>=0; y>=0",
};

export class App {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.box = page.getByRole("textbox", { name: "Equation", exact: true });
    this.roots = page.getByRole("list", { name: "Roots" }).getByRole("listitem");
    this.canvas = page.locator("canvas");
    this.place = page.locator(".place");
    this.caption = page.locator(".caption");
    this.notices = page.locator(".notices");
    this.dialog = page.getByRole("dialog");
    // Notes the text that the canvas is given, frame by frame. A frame starts by setting the scale.
    this.ready = page.addInitScript(() => {
      const { fillText, setTransform } = CanvasRenderingContext2D.prototype;
      window.frames_ = 0;
      // Reading pixels would otherwise move the canvas to another renderer in the middle of a test.
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind) {
        return getContext.call(this, kind, { willReadFrequently: true });
      };
      CanvasRenderingContext2D.prototype.setTransform = function (...all) {
        window.drawn = [];
        window.frames_ += 1;
        return setTransform.apply(this, all);
      };
      CanvasRenderingContext2D.prototype.fillText = function (...all) {
        window.drawn.push(all[0]);
        return fillText.apply(this, all);
      };
    });
  }

  async open(fragment = "") {
    await this.ready;
    await this.page.goto("about:blank");
    await this.page.goto(this.url + (fragment && `#${fragment}`));
    await this.settled();
  }

  /** Follows a link within the open page, which is quicker than loading it anew. */
  async follow(fragment) {
    await this.page.evaluate((hash) => new Promise((resolve) => {
      if (location.hash === hash) resolve();
      addEventListener("hashchange", () => resolve(), { once: true });
      location.hash = hash;
    }), `#${fragment}`);
    await this.settled();
  }

  settled() {
    return settled(this.page);
  }

  async type(text) {
    await this.box.fill(text);
    await this.settled();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async click(name) {
    await this.button(name).click();
    await this.settled();
  }

  async press(key) {
    await this.page.keyboard.press(key);
    await this.settled();
  }

  /** The value of a key in the address bar. */
  async key(name) {
    return new URLSearchParams((await this.page.evaluate(() => location.hash)).slice(1)).get(name);
  }

  /** The ends of the window in the address bar, once they are there. */
  async window() {
    await expect.poll(() => this.key("window")).not.toBeNull();
    return (await this.key("window")).split(",").map(Number);
  }

  /** The text in the figure. */
  drawn() {
    return this.page.evaluate(() => window.drawn);
  }

  pixels() {
    return this.canvas.evaluate((canvas) => canvas.toDataURL());
  }

  /** The number of the canvas's pixels that have this colour. */
  count([red, green, blue]) {
    return this.canvas.evaluate((canvas, wanted) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Uint32Array(data.buffer).filter((pixel) => (pixel & 0xffffff) === wanted).length;
    }, red | (green << 8) | (blue << 16));
  }

  /** The point at these shares of the canvas's width and height. */
  async at(x, y) {
    const box = await this.canvas.boundingBox();
    return [box.x + x * box.width, box.y + y * box.height];
  }

  async drag(from, to) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 6 });
    await this.page.mouse.up();
    await this.settled();
  }

  async download(format) {
    await this.click("Export");
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.dialog.getByRole("button", { name: format }).click()]);
    return file.path();
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await host();
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],
  // Any test fails on a script error, a breach of the policy, or a request to another origin.
  app: async ({ page, site }, use) => {
    const app = new App(page, site);
    app.faults = [];
    page.on("pageerror", (error) => app.faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && app.faults.push(message.text()));
    page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && app.faults.push(request.url()));
    await use(app);
    expect(app.faults).toEqual([]);
  },
});
