// The page on the phones in the hall.

import { OTHER_VIEWS, VIEWS, expect, test } from "./support.mjs";

test.use({ hasTouch: true, isMobile: true });

/** What keeps the first screen from holding the whole figure, its caption and the Next button. */
function faults(page) {
  return page.evaluate(() => ["canvas", ".caption", '[aria-label="Next step"]'].flatMap((selector) => {
    const part = document.querySelector(selector);
    const lines = [...part.getClientRects()];
    // A corner that is off the screen, scrolled out of its box or covered belongs to something else.
    const isSeen = (line) => [[line.left + 4, line.top + 4], [line.right - 4, line.bottom - 4]].every(([x, y]) => part.contains(document.elementFromPoint(x, y)));
    const isSmall = selector === "canvas" && lines[0].height < 240;
    return lines.length > 0 && [lines[0], lines.at(-1)].every(isSeen) && !isSmall ? [] : [selector];
  }).concat(document.documentElement.scrollWidth > screen.width ? ["sideways"] : []));
}

for (const [width, height] of [[390, 664], [844, 340]]) {
  test.describe(`at ${width}x${height}`, () => {
    test.use({ viewport: { width, height } });

    test("the first screen holds the figure, its caption and Next, in every view", async ({ app, page }) => {
      await app.open();
      for (const view of [...VIEWS, ...Object.keys(OTHER_VIEWS)]) {
        for (const step of ["1", "2", "last"]) {
          await app.follow(`eq=${OTHER_VIEWS[view] ?? "ax^3-7bx+7c"}&view=${view}&step=${step}`);
          await expect.poll(() => faults(page), `${view}, step ${step}`).toEqual([]);
        }
      }
    });

    test("and so it does for every example, whatever its kind", async ({ app, page }) => {
      await app.open();
      await app.click("Menu");
      await app.dialog.getByRole("button", { name: /^Examples/ }).tap();
      await expect(app.dialog.getByRole("link").first()).toBeVisible();
      for (const link of await app.dialog.getByRole("link").evaluateAll((all) => all.map((card) => card.hash.slice(1)))) {
        await app.follow(link);
        await expect.configure({ soft: true, timeout: 5_000 }).poll(() => faults(page), link).toEqual([]);
      }
    });

    test("the sliders, the roots, the methods, help and Present are a tap away", async ({ app, page }) => {
      await app.open("eq=ax^2+bx+c&let.c=3");
      await expect(page.locator(".values")).toHaveText("a=1, b=1, c=3");
      await expect(page.getByRole("slider")).toHaveCount(0);
      await app.click("Sliders");
      for (const letter of "abc") await expect(page.getByRole("slider", { name: `${letter}, slider` })).toBeInViewport({ ratio: 1 });
      await expect(app.canvas).toBeInViewport({ ratio: 0.999 });
      await app.click("Show all");
      const fields = page.locator("input[type=text], select, textarea");
      await expect(page.getByRole("textbox", { name: "digits" })).toBeVisible();
      expect(Math.min(...(await fields.evaluateAll((all) => all.map((each) => parseFloat(getComputedStyle(each).fontSize)))))).toBeGreaterThanOrEqual(16);

      await app.click("Curves");
      await app.dialog.getByRole("button", { name: /^Complex plane/ }).tap();
      await expect.poll(() => app.key("view")).toBe("complex");
      await app.click("Keys and help");
      await expect(app.dialog).toContainText("swipe");
      await app.click("Close");
      await app.click("Menu");
      await app.dialog.getByRole("button", { name: /^Share/ }).tap();
      await expect(page.getByRole("img", { name: "QR code" })).toBeInViewport();
      await app.click("Close");
      await app.click("Present");
      expect(await app.key("present")).toBe("1");
    });
  });
}

test.describe(() => {
  test.use({ viewport: { width: 390, height: 664 } });

  test("a swipe on the caption steps, and a scroll does not", async ({ app, context }) => {
    await app.open("eq=x^3-3x+1&view=sturm");
    const device = await context.newCDPSession(app.page);
    for (const [across, down, step] of [[-120, 5, "2"], [-120, -10, "3"], [120, 0, "2"], [-20, 0, "2"], [-60, -150, "2"]]) {
      const { y } = await app.caption.boundingBox();
      const touch = (type, share) => device.send("Input.dispatchTouchEvent", { type, touchPoints: share === undefined ? [] : [{ x: 200 + share * across, y: y + 25 + share * down }] });
      await touch("touchStart", 0);
      for (const share of [0.3, 0.6, 1]) await touch("touchMove", share);
      await touch("touchEnd");
      await app.settled();
      expect(await app.key("step")).toBe(step);
    }
  });

  test("the keys for signs type at the caret, and leave the keyboard open", async ({ app, page }) => {
    await app.open("eq=x-1");
    const keys = page.getByRole("group", { name: "Signs and functions" });
    const tap = async (...names) => {
      for (const name of names) await keys.getByRole("button", { name, exact: true }).tap();
    };
    await expect(keys).toBeHidden();
    await app.press("/");
    await tap("(", "x", ")", "^");
    await page.keyboard.type("2");
    await tap("=");
    await page.keyboard.type("4");
    await expect(app.roots).toHaveText([/=−2/, /=2/]);
    await page.keyboard.press("Home");
    await tap("π", "cos");
    await page.keyboard.type("3");
    await expect(app.box).toHaveValue("πcos(3(x)^2=4");
    await expect(app.box).toBeFocused();
  });

  test("a presentation outlasts its full screen, which a tablet leaves for a swipe", async ({ app, page }) => {
    await app.open();
    await app.click("Present");
    await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
    await page.evaluate(() => document.exitFullscreen());
    await expect(app.button("Full screen")).toBeVisible();
    expect(await app.key("present")).toBe("1");
  });
});
