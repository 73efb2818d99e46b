import { expect, test } from "./support.mjs";

/** Holds back the page's longer timers, so that a pause in typing comes when the test says. */
async function withoutPauses(app, fragment) {
  await app.page.addInitScript(() => {
    const [held, { setTimeout: set, clearTimeout: clear }] = [new Map(), window];
    window.setTimeout = (act, ms) => {
      const id = set(act, ms < 300 ? ms : 1e9);
      if (ms >= 300) held.set(id, act);
      return id;
    };
    window.clearTimeout = (id) => (held.delete(id), clear(id));
    window.pause = () => [...held].forEach(([id, act]) => held.delete(id) && act());
  });
  await app.open(fragment);
  await app.box.focus();
  await app.page.keyboard.press("End");
  return async () => {
    await app.page.evaluate(() => window.pause());
    await app.settled();
  };
}

const height = async (app) => (await app.canvas.boundingBox()).height;

test("the figure keeps its size between keys, and takes back the room after a pause", async ({ app }) => {
  const pause = await withoutPauses(app, "eq=x^9-7");
  const small = await height(app);
  await app.press("x");
  await app.press("^");
  await app.press("8");
  await expect(app.roots).toHaveCount(2);
  expect(await height(app)).toBe(small);
  await pause();
  await pause();
  await expect.poll(() => height(app)).toBeGreaterThan(small + 20);
});

test("a fault dims the page only in a lull, and then until it is mended", async ({ app, page }) => {
  const pause = await withoutPauses(app, "eq=x^2-4");
  const shown = page.locator(".shown");
  await app.press("+");
  await expect(page.getByRole("alert")).toBeVisible();
  await expect(shown).toHaveCSS("opacity", "1");
  await pause();
  await expect(shown).toHaveCSS("opacity", "0.35");
  await expect(shown).toHaveAttribute("inert");
  await app.press("(");
  await expect(shown).toHaveCSS("opacity", "0.35");
  await app.press("Backspace");
  await app.press("3");
  await expect(shown).toHaveCSS("opacity", "1");
  await expect(app.roots).toHaveText([/=−1/, /=1/]);
});

for (const view of ["curves", "sturm", "polygon"]) {
  test(`a key gives the figure, the address and the title that the link gives, in ${view}`, async ({ app, page }) => {
    await withoutPauses(app, `eq=x^3-3x&view=${view}`);
    const [before, frames] = [await app.pixels(), await page.evaluate(() => window.frames_)];
    await page.keyboard.type("^2");
    await app.settled();
    const [typed, title] = [await app.pixels(), await page.title()];
    expect(await page.evaluate(() => window.frames_)).toBe(frames + 1);
    expect(await app.key("eq")).toBe("x^3-3x^2");
    await app.open(`eq=x^3-3x^2&view=${view}`);
    expect(typed).not.toBe(before);
    expect([typed, title]).toEqual([await app.pixels(), await page.title()]);
  });
}
