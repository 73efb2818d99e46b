// The `curves` view beyond one polynomial: the interval searched, and the equation as typed.
import { expect, test } from "./support.mjs";

/** Moves right along the canvas from this share of its width, to the first handle. */
async function findHandle(app, page, from) {
  for (let x = from; x < 1; x += 0.01) {
    const place = await app.at(x, 0.15);
    await page.mouse.move(...place);
    await app.settled();
    if ((await app.canvas.getAttribute("class")).includes("slides")) return place;
  }
  throw new Error("no handle");
}

test("dragging a handle moves one end of the search", async ({ app, page }) => {
  await app.open("eq=tan x = x&step=2&between=1,9");
  await expect(app.roots).toHaveCount(2);
  await app.drag(await findHandle(app, page, 0.85), await app.at(0.62, 0.15));
  const [lower, upper] = (await app.key("between")).split(",").map(Number);
  expect(lower).toBe(1);
  expect(upper).toBeGreaterThan(4.5);
  expect(upper).toBeLessThan(7.7);
  await expect(app.roots).toHaveCount(1);
});

test("a circle is one click away, and its line can be dragged", async ({ app, page }) => {
  await app.open("eq=x^2%2By^2=25");
  await expect(app.caption).toContainText("As typed");
  await app.click("As typed");
  await expect(app.caption).toContainText("meets it at two points");
  await app.drag(await findHandle(app, page, 0.52), await app.at(0.95, 0.15));
  expect(Number(await app.key("let.x"))).toBeGreaterThan(5);
  await expect(app.caption).toContainText("misses it");
});
