import { expect, test } from "./support.mjs";

const PROGRAM = "maximize 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 18; x, y >= 0";

test("typing an inequality opens its chart, and typing several their region", async ({ app }) => {
  await app.open();
  await app.type("(2x+1)/(x-3) <= 1");
  await expect(app.roots).toHaveText([/\[−4,\s*3\)/]);
  await expect.poll(() => app.key("view")).toBe("chart");
  await app.type("x + y <= 4; x, y >= 0");
  await expect(app.roots).toHaveText([/\[0,\s*4\]/, /\[0,\s*4\]/]);
  await expect.poll(() => app.key("view")).toBe("region");
  await app.type("x^2 = 2");
  await expect.poll(() => app.key("view")).toBe("curves");
});

test("the descent ends in its proof", async ({ app, page }) => {
  await app.open(`eq=${encodeURIComponent(PROGRAM)}&view=descent&step=last`);
  await expect(page.locator(".summary")).toContainText("The greatest value is 36");
  await expect(app.caption).toContainText("rows (2) and (3)");
});

test("the weight on the triangular table has a slider", async ({ app, page }) => {
  const table = "p + q + r = W; q = W x; r = W y; 0 <= p <= 1; 0 <= q <= 1; 0 <= r <= 1";
  await app.open(`eq=${encodeURIComponent(table)}&view=region&let.W=1.5`);
  await expect(page.getByRole("slider", { name: ", slider" })).toHaveCount(1);
  await page.getByRole("textbox", { name: "W", exact: true }).fill("4");
  await expect(page.locator(".summary")).toHaveText("No solution");
});

test("the interval of a search can be typed", async ({ app, page }) => {
  await app.open("eq=tan x = x");
  await page.getByRole("textbox", { name: "between", exact: true }).fill("1, 8");
  await expect(app.roots).toHaveText([/4\.4934/, /7\.7252/]);
  await expect.poll(() => app.key("between")).toBe("1,8");
});
