import axe from "axe-core";
import { VIEWS, expect, test } from "./support.mjs";

async function violations(page) {
  // A presentation's controls fade once the pointer rests, and half-way they have no contrast to judge.
  await page.waitForFunction(() => !document.querySelector(".present.stirred") && !document.getAnimations().some((each) => each instanceof CSSTransition));
  await page.evaluate(`window.axe || (function () { ${axe.source} }).call(window); 0`);
  const found = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"], preload: false }));
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

for (const [colorScheme, step] of [["light", "1"], ["dark", "last"]]) {
  test(`axe finds nothing in any view, ${colorScheme}`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.open();
    for (const view of VIEWS) {
      await app.follow(`eq=x^3-2x-5a&view=${view}&step=${step}`);
      expect(await violations(page), view).toEqual([]);
    }
  });
}

test("axe finds nothing in the dialogs, the other layouts, or a refusal", async ({ app, page }) => {
  await app.open();
  for (const name of ["Examples", "Lecture", "Share", "Export", "Keys and help", "About the methods"]) {
    await app.button(name).press("Enter");
    await expect(app.dialog).toBeVisible();
    expect(await violations(page), name).toEqual([]);
    await app.click("Close");
    await expect(app.button(name)).toBeFocused();
  }
  for (const fragment of ["lecture=1&s1.title=One&s1.eq=x^2-q&slides=1", "eq=x^2-q&present=1", "eq=x^2-q&embed=1", "eq=x^2+1&view=tangents&digits=0", "eq=x^2-2&digits=90", "eq=x-1,000"]) {
    await app.follow(fragment);
    expect(await violations(page), fragment).toEqual([]);
  }
});

test("axe finds nothing in a list of slides, or on a phone", async ({ app, page }) => {
  await app.open("lecture=1&s1.title=One&s1.eq=x^2-q&s2.eq=x-1&slides=2");
  for (const name of ["Lecture", "Add to lecture"]) await app.click(name);
  expect(await violations(page)).toEqual([]);
  await app.click("Close");
  await page.setViewportSize({ width: 390, height: 664 });
  await app.click("Sliders");
  await app.box.focus();
  expect(await violations(page)).toEqual([]);
});

test("the keyboard alone reaches a view and its next step", async ({ app, page }) => {
  await app.open();
  for (const name of ["Sturm’s theorem", "Next step"]) {
    for (let tabs = 0; !(await app.button(name).evaluate((button) => button === document.activeElement)); tabs++) {
      expect(tabs).toBeLessThan(40);
      await page.keyboard.press("Tab");
    }
    await app.press("Enter");
  }
  expect([await app.key("view"), await app.key("step")]).toEqual(["sturm", "2"]);
});

test("at 390 pixels no view scrolls sideways", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open();
  for (const view of VIEWS) {
    await app.follow(`eq=x^6-3.14159265358979x^5-24x^3+95x^2-46x-101a&view=${view}&step=last&digits=40`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(390);
  }
});
