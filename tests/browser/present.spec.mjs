// What a presentation shows, and a clicker that always works.

import { expect, test } from "./support.mjs";

const STURM = "eq=x^3-3x+q&view=sturm";

test("it shows the method, the step count and the working", async ({ app, page }) => {
  await app.open(`${STURM}&step=2&present=1`);
  await expect(app.button("Sturm’s theorem")).toBeVisible();
  await expect(app.place).toHaveText(/^Step 2 of/);
  // x³ − 3x + 1 = (x/3)(3x² − 3) − 2x + 1.
  await expect(page.locator(".working")).toContainText("−2x+1");
  await app.follow("eq=x^3-2x-5&view=tangents&step=last&present=1");
  await expect(page.locator(".working")).toContainText("2.0945514815423265");
  for (const part of [app.place, page.locator(".working"), app.caption]) await expect(part).toBeInViewport({ ratio: 1 });
});

test("the theorem can be read, and the screen blanked", async ({ app, page }) => {
  await app.open(`${STURM}&step=1&present=1`);
  await app.click("Why it works");
  await expect(app.dialog.locator(".source")).toContainText("Sturm");
  await app.press("Escape");
  for (const [blank, back] of [["b", "b"], [".", "PageDown"]]) {
    await app.press(blank);
    await expect(page.locator(".blank")).toHaveCSS("background-color", "rgb(0, 0, 0)");
    expect(await page.locator(".blank").boundingBox()).toEqual({ x: 0, y: 0, width: 1280, height: 720 });
    await app.press(back);
    await expect(page.locator(".blank")).toHaveCount(0);
  }
  expect([await app.key("step"), await app.key("present")]).toEqual(["1", "1"]);
});

for (const layout of ["", "&present=1"]) {
  test(`the clicker works after a value is typed, and after a dialog${layout && ", presenting"}`, async ({ app, page }) => {
    await app.open(STURM + layout);
    for (const [k, keys] of [["Enter", "ArrowRight"], ["Escape", "Space"], ["PageDown"]].entries()) {
      await page.getByRole("textbox", { name: "q", exact: true }).fill(`0.${k + 1}`);
      for (const key of keys) await app.press(key);
      expect([await app.key("let.q"), await app.key("step")]).toEqual([`0.${k + 1}`, `${k + 2}`]);
    }
    await app.click("Share");
    for (const key of ["Escape", "Space"]) await app.press(key);
    await expect(app.dialog).toHaveCount(0);
    expect([await app.key("step"), await app.key("present")]).toEqual(["5", layout ? "1" : null]);
  });
}

test("a slash selects the old equation, and the clicker leaves the box", async ({ app, page }) => {
  await app.open(`${STURM}&present=1`);
  await app.press("/");
  await page.keyboard.type("x^2 - 2");
  await app.settled();
  await app.press("PageDown");
  expect([await app.key("eq"), await app.key("step")]).toEqual(["x^2 - 2", "2"]);
  await expect(app.box).toBeHidden();
});

for (const [width, height, least] of [[1024, 768, 30], [1920, 1080, 48]]) {
  test(`at ${width}x${height} the controls are large, cover nothing, and fade with the readout`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open("eq=x^3-3x+q&present=1");
    await page.mouse.move(...(await app.at(0.5, 0.3)));
    await expect(page.locator(".readout")).toBeVisible();
    const [words, bar, stepper, next] = await Promise.all([...[".words", ".bar", ".stepper"].map((part) => page.locator(part)), app.button("Next step")].map((part) => part.boundingBox()));
    expect(Math.min(bar.y, stepper.y)).toBeGreaterThanOrEqual(words.y + words.height - 0.5);
    expect(bar.x + bar.width).toBeLessThanOrEqual(stepper.x + 0.5);
    expect(next.height).toBeGreaterThanOrEqual(least);
    await expect(page.locator(".readout")).toBeHidden();
    await expect(page.locator(".stepper")).toHaveCSS("opacity", "0");
  });
}
