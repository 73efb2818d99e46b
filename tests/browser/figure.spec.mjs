import { expect, test } from "./support.mjs";

const width = ([low, high]) => high - low;

test("drag pans, the wheel zooms, and reset undoes both", async ({ app, page }) => {
  await app.open("eq=x^3-3x+1&step=2&window=-4,4,-4,4");
  await app.drag(await app.at(0.3, 0.2), await app.at(0.55, 0.2));
  const panned = await app.window();
  expect(panned[0]).toBeLessThan(-5.9);
  expect(width(panned)).toBeCloseTo(8, 2);
  expect(panned.slice(2)).toEqual([-4, 4]);
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => width(await app.window())).toBeLessThan(6);

  await app.settled();
  const picture = await app.pixels();
  await page.reload();
  await app.settled();
  expect(await app.pixels()).toBe(picture);
  await app.click("Reset the view");
  await expect.poll(() => app.key("window")).toBeNull();
  expect(await app.pixels()).not.toBe(picture);
});

test("a table in the figure is dragged only once it is magnified", async ({ app, page }) => {
  await app.open("eq=x^3-2x-5&view=fourier");
  const [from, to, whole] = [await app.at(0.8, 0.3), await app.at(0.6, 0.3), await app.pixels()];
  await app.drag(from, to);
  await page.mouse.move(0, 0);
  await expect.poll(() => app.pixels()).toBe(whole);
  await page.mouse.move(...from);
  await page.mouse.wheel(0, -300);
  await expect(page).toHaveURL(/window/);
  const zoomed = page.url();
  await app.drag(from, to);
  await expect(page).not.toHaveURL(zoomed);
});

test("buttons and keys zoom and move the figure", async ({ app }) => {
  await app.open("eq=x^3-3x+1&step=2&window=-4,4,-4,4");
  await app.click("Zoom in");
  await expect.poll(() => app.window()).toEqual([-2, 2, -2, 2]);
  await app.press("Shift+ArrowRight");
  await expect.poll(() => app.window()).toEqual([-1.2, 2.8, -2, 2]);
  await app.press("-");
  await expect.poll(() => app.window()).toEqual([-3.2, 4.8, -4, 4]);
  await app.press("0");
  await expect.poll(() => app.key("window")).toBeNull();
});

test("the readout gives the point under the pointer", async ({ app, page }) => {
  await app.open("eq=x^3-3x+1&step=2&window=100,200,-4,-3");
  await page.mouse.move(...(await app.at(0.5, 0.5)));
  await expect(page.locator(".readout")).toHaveText(/x = 1[45]\d.*= −3\.[45]/);
});

test("the signed-log scale can be switched on and off", async ({ app }) => {
  await app.open("eq=x^5-3x+1");
  const linear = await app.drawn();
  await app.click("Signed-log scale");
  await expect(app.button("Signed-log scale")).toHaveAttribute("aria-pressed", "true");
  expect(await app.drawn()).not.toEqual(linear);
  await app.press("l");
  expect(await app.key("scale")).toBe("linear");
});

test("a window 1e-300 wide shows a straight crossing and offsets", async ({ app }) => {
  await app.open(`eq=x^3-x^2+x-1&window=0.${"9".repeat(300)},1.${"0".repeat(299)}1`);
  expect(await app.count([0x0a, 0x62, 0xa3])).toBeGreaterThan(500);
  expect((await app.drawn()).join(" ")).toMatch(/−30[01]/);
});

test("curves: layout, derivatives, and a cursor that is dragged", async ({ app, page }) => {
  await app.open("eq=x^3-3x+1&cursor=0&window=-4,4");
  const words = await app.caption.textContent();
  await page.mouse.move(...(await app.at(0.4, 0.3)));
  for (let x = 0.4; !(await app.canvas.getAttribute("class")).includes("slides"); x += 0.01) {
    expect(x).toBeLessThan(0.7);
    await page.mouse.move(...(await app.at(x, 0.3)));
    await app.settled();
  }
  await page.mouse.down();
  await page.mouse.move(...(await app.at(0.9, 0.3)), { steps: 4 });
  await page.mouse.up();
  await app.settled();
  expect(Number(await app.key("cursor"))).toBeGreaterThan(2);
  await expect(app.caption).not.toHaveText(words);
  await expect(app.caption).toContainText(/no (sign )?changes/);

  await page.getByRole("button", { name: /overlaid/i }).click();
  expect(await app.key("layout")).toBe("overlaid");
  await app.follow("eq=x^9-3x+1");
  await page.locator(".several summary").click();
  await page.locator(".several button[aria-pressed=false]").first().click();
  expect(await app.key("orders")).toMatch(/^0,1,/);
});

test("a table row lights its part of the figure", async ({ app, page }) => {
  await app.open("eq=x^5-3x^4-24x^3+95x^2-46x-101&view=fourier");
  const plain = await app.pixels();
  await page.locator("tbody tr").nth(1).hover();
  await expect.poll(() => app.pixels()).not.toBe(plain);
  await app.box.hover();
  await expect.poll(() => app.pixels()).toBe(plain);
});

for (const [reducedMotion, glides] of [["no-preference", true], ["reduce", false]]) {
  test(`the camera ${glides ? "glides" : "jumps"} with motion set to ${reducedMotion}`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion });
    await app.open("eq=x^3-2x-5&view=tangents&step=5");
    const before = await page.evaluate(() => window.frames_);
    await app.press("End");
    expect((await page.evaluate(() => window.frames_)) - before > 2).toBe(glides);
  });
}

test("the canvas follows a move to a sharper screen", async ({ app, page, context }) => {
  await app.open();
  const pixels = () => app.canvas.evaluate((canvas) => canvas.width / canvas.getBoundingClientRect().width);
  const device = await context.newCDPSession(page);
  for (const [deviceScaleFactor, contrast] of [[2, "more"], [3, "no-preference"]]) {
    await device.send("Emulation.setDeviceMetricsOverride", { ...page.viewportSize(), deviceScaleFactor, mobile: false });
    // An emulated screen does not make Chromium look at its media queries again, but this does.
    await page.emulateMedia({ contrast });
    await expect.poll(pixels).toBeCloseTo(deviceScaleFactor, 2);
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true });

  test("the canvas has the screen's own pixels, and a pinch zooms", async ({ app, page, context }) => {
    await app.open("eq=x^3-3x+1&step=2&window=-4,4,-4,4");
    expect(await app.canvas.evaluate((canvas) => canvas.width)).toBe(3 * 390);
    const [x, y] = await app.at(0.5, 0.3);
    const device = await context.newCDPSession(page);
    const touch = (type, spread) => device.send("Input.dispatchTouchEvent", { type, touchPoints: spread ? [{ x: x - spread, y, id: 0 }, { x: x + spread, y, id: 1 }] : [] });
    await touch("touchStart", 40);
    for (const spread of [60, 70, 80]) await touch("touchMove", spread);
    await touch("touchEnd");
    await expect.poll(async () => width(await app.window())).toBeCloseTo(4, 1);
  });
});
