// The point of the cases, dragged onto the border and across it.

import { handlePlace, noteHandle } from "../../scripts/chromium.mjs";
import { expect, test } from "./support.mjs";

test.use({ hasTouch: true });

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

test("a mouse in the plane and a finger on the line each reach a double root exactly", async ({ app, page, context }) => {
  await page.addInitScript(noteHandle);
  await app.open("eq=x^3%2Bpx%2Bq&view=cases&step=3&let.p=-3&let.q=1");
  await expect(app.caption).toContainText("three different real roots");
  const [start, slide] = [await handlePlace(page), (x, y) => page.mouse.move(x, y)];
  await slide(...start);
  await page.mouse.down();
  const border = await until(app, slide, start, [0, -7], "two different real roots");
  await expect.poll(() => app.drawn()).toContain("a double root");
  await until(app, slide, border, [0, -7], "one real root");
  await page.mouse.up();

  // No decimal is 4/3, where the discriminant 16 − 12k is 0.
  await app.follow("eq=3x^2%2B4x%2Bk&view=cases&step=3&let.k=0");
  const device = await context.newCDPSession(page);
  const touch = (type, ...touchPoints) => device.send("Input.dispatchTouchEvent", { type, touchPoints });
  const [x, y] = await handlePlace(page);
  await touch("touchStart", { x, y });
  await until(app, (x, y) => touch("touchMove", { x, y }), [x, y], [7, 0], "one real root");
  await touch("touchEnd");
  await expect.poll(() => app.key("let.k")).toBe("4/3");
  await expect.poll(() => app.drawn()).toContain("a double root");
});
