// Stepping, presenting, sharing and the theme.

import jsQR from "jsqr";
import { PNG } from "pngjs";
import { expect, test } from "./support.mjs";

const STURM = "eq=x^3-3x+1&view=sturm";

test("keys step, but never while typing", async ({ app }) => {
  await app.open(STURM);
  for (const [key, step] of [["ArrowRight", 2], ["Space", 3], ["PageDown", 4], ["PageUp", 3], ["ArrowLeft", 2], ["Home", 1]]) {
    await app.press(key);
    await expect(app.place).toContainText(`Step ${step} of`);
  }
  await app.press("/");
  await expect(app.box).toBeFocused();
  for (const key of ["ArrowRight", "PageDown", "End", "Space", "?"]) await app.press(key);
  await expect(app.box).toHaveValue("x^3-3x+1 ?");
  expect(await app.key("step")).toBe("1");
  await app.press("Escape");
  await app.press("?");
  await expect(app.dialog).toContainText("Next step");
  await app.press("Escape");
  await expect(app.dialog).toHaveCount(0);
});

test("the step controls and play", async ({ app, page }) => {
  await app.open(STURM);
  await app.click("Last step");
  await expect(app.place).toHaveText(/Step (\d+) of \1/);
  await page.getByRole("slider", { name: "Step" }).fill("3");
  await expect(app.place).toContainText("Step 3 of");
  await app.click("First step");
  await app.click("Play");
  await expect(app.place).toContainText("Step 3 of");
  await app.click("Pause");
  await expect(app.button("Play")).toBeVisible();
  await page.getByText("Why it works").click();
  await expect(page.locator(".theorem .source")).toContainText("Sturm");
});

test("present mode fills the screen with the figure and its caption", async ({ app, page }) => {
  await app.open(STURM);
  const size = () => app.caption.evaluate((caption) => parseFloat(getComputedStyle(caption).fontSize));
  const small = await size();
  await app.click("Present");
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  await expect(app.box).toBeHidden();
  await expect(page.getByRole("navigation")).toBeHidden();
  const [figure, working] = [await app.canvas.boundingBox(), await page.locator(".working").boundingBox()];
  expect(figure.width).toBeGreaterThan(800);
  expect(figure.width + working.width).toBeGreaterThan(1200);
  expect(await size()).toBeGreaterThan(1.4 * small);
  await app.press("Space");
  expect([await app.key("present"), await app.key("step")]).toEqual(["1", "2"]);
  await app.press("Escape");
  await expect(app.box).toBeVisible();
});

test("the clicker keeps its keys after the pointer has been used", async ({ app, page }) => {
  await app.open("eq=x^3-3x+q");
  await app.click("Sturm’s theorem");
  for (const key of ["ArrowRight", "Space"]) await app.press(key);
  await expect(app.place).toContainText("Step 3 of");
  await app.press("f");
  await expect(page.locator(".key")).toContainText("f");
  await page.getByRole("slider", { name: "q, slider" }).click();
  await app.press("ArrowLeft");
  expect([await app.key("let.q"), await app.key("step")]).toEqual(["0", "2"]);

  await app.press("/");
  await app.box.selectText();
  await page.keyboard.type("x^2 - 2");
  await expect(app.box).toBeVisible();
  for (const key of ["Enter", "Space"]) await app.press(key);
  await expect(app.box).toBeHidden();
  expect([await app.key("eq"), await app.key("step"), await app.key("present")]).toEqual(["x^2 - 2", "2", "1"]);
});

test("share gives a link, a QR code that scans, and a snippet that embeds", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("eq=x^2-q&view=tangents&let.q=3&root=1");
  await app.click("Next step");
  await app.click("Share");
  await app.click("Copy the link");
  await expect(app.button("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());
  const code = PNG.sync.read(await page.getByRole("img", { name: "QR code" }).screenshot());
  expect(code.height).toBeGreaterThan(500);
  expect(jsQR(new Uint8ClampedArray(code.data), code.width, code.height).data).toBe(page.url());

  const other = await context.newPage();
  await other.goto(`${app.url}fonts/OFL.txt`);
  await other.setContent(await page.getByRole("textbox", { name: "Embed" }).inputValue());
  const frame = other.frameLocator("iframe");
  await expect(frame.locator(".place")).toContainText("Step 2 of");
  await expect(frame.getByRole("navigation")).toBeHidden();
  await expect(frame.getByRole("link", { name: "Open in Subtangent" })).toHaveAttribute("href", page.url());
  await frame.getByRole("button", { name: "Next step" }).click();
  await expect(frame.locator(".place")).toContainText("Step 3 of");
});

test("the theme follows the system until the user chooses, and the choice is kept", async ({ app, page }) => {
  const DARK = [0x1b, 0x1d, 0x21];
  await app.open();
  expect(await app.count(DARK)).toBe(0);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => app.count(DARK)).toBeGreaterThan(100_000);
  await app.click("Switch between light and dark");
  expect(await page.evaluate(() => localStorage.getItem("subtangent.theme"))).toBe("light");
  await page.reload();
  await app.settled();
  expect(await app.count(DARK)).toBe(0);
});
