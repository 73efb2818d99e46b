// The point of the cases, dragged onto the border and across it.

import { handlePlace, noteHandle } from "../../scripts/chromium.mjs";
import { expect, test } from "./support.mjs";

test.use({ hasTouch: true, isMobile: true });

/** Moves on in strides until the caption says `words`, and returns the place reached. */
async function until(app, move, [x, y], [right, down], words) {
  for (let stride = 0; stride < 20 && !(await app.caption.innerText()).includes(words); stride++) {
    [x, y] = [x + right, y + down];
    await move(x, y);
    await app.page.evaluate(() => new Promise(requestAnimationFrame));
    await app.settled();
  }
  await expect(app.caption).toContainText(words);
  return [x, y];
}

test("a mouse on the line and a finger in the plane each reach a double root exactly", async ({ app, page, context }) => {
  await page.addInitScript(noteHandle);
  await app.open("eq=3x^2%2B4x%2Bk&view=cases&step=3&let.k=0.1");
  const [start, slide] = [await handlePlace(page), (x, y) => page.mouse.move(x, y)];
  await slide(...start);
  await page.mouse.down();
  await until(app, slide, start, [7, 0], "one real root");
  await page.mouse.up();
  // No decimal is 4/3, where the discriminant 16 − 12k is 0.
  await expect.poll(() => app.key("let.k")).toBe("4/3");
  await expect.poll(() => app.drawn()).toContain("a double root");

  // On a phone an upward swipe would scroll the page, if it had not begun on the point.
  await page.setViewportSize({ width: 390, height: 664 });
  await app.open("eq=x^3%2Bpx%2Bq&view=cases&step=3&let.p=-3&let.q=1");
  await expect(app.caption).toContainText("three different real roots");
  const device = await context.newCDPSession(page);
  const touch = (type, ...touchPoints) => device.send("Input.dispatchTouchEvent", { type, touchPoints });
  const [[x, y], stroke] = [await handlePlace(page), (x, y) => touch("touchMove", { x, y })];
  await touch("touchStart", { x, y });
  const border = await until(app, stroke, [x, y], [0, -7], "two different real roots");
  await expect.poll(() => app.drawn()).toContain("a double root");
  await until(app, stroke, border, [0, -7], "one real root");
  await touch("touchEnd");
  expect(await page.evaluate(() => scrollY)).toBe(0);
});
