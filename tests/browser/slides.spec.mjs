// Making a lecture, keeping it, and giving it with a clicker.

import { readFileSync } from "node:fs";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { App, expect, test } from "./support.mjs";

/** The third slide has no root to approximate, and the fourth is no equation. */
const LECTURE = [
  "lecture=1&name=Theirs",
  "s1.title=Chain&s1.eq=x^3-3x+1&s1.view=sturm&s1.step=2&s1.until=4",
  "s2.eq=x^2-2&s2.view=tangents&s2.step=3&s2.until=3",
  "s3.eq=x^2+1&s3.view=tangents&s4.eq=x^2+(",
  "s5.title=End&s5.eq=x^2-q&s5.let.q=3&s5.until=2&slides=5",
].join("&");
const WAY = ["1 sturm 2", "1 sturm 3", "1 sturm 4", "2 tangents 3", "3 tangents", "4 curves", "5 curves 1", "5 curves 2"];

/** The slide, the view, and the step if one is on screen. */
async function where(app) {
  const step = (await app.place.isVisible()) && !(await app.page.locator(".shown[inert]").count()) ? [(await app.place.textContent()).split(" ")[1]] : [];
  return [await app.key("slide"), await app.key("view"), ...step].join(" ");
}

async function add(app, fragment, title, steps) {
  await app.follow(fragment);
  await app.click("Lecture");
  await app.dialog.getByLabel("Title of the new slide").fill(title);
  for (const [k, name] of steps ? ["From step", "To step"].entries() : []) await app.dialog.getByLabel(name).fill(steps[k]);
  await app.button("Add to lecture").press("Enter");
}

const mine = (app) => app.dialog.getByRole("region", { name: "My lecture" });
const titles = (app) => mine(app).getByLabel(/^Title of slide/).evaluateAll((all) => all.map((box) => box.value));
const choose = (app, text) => app.dialog.getByLabel("Open a file").setInputFiles({ name: "lecture.txt", mimeType: "text/plain", buffer: Buffer.from(text) });

test("the clicker runs through every step of every slide, and back", async ({ app }) => {
  await app.open(`${LECTURE}&present=1`);
  for (const place of [...WAY.slice(1), WAY.at(-1)]) {
    await app.press("PageDown");
    expect(await where(app)).toBe(place);
  }
  for (const place of [...WAY.toReversed().slice(1), WAY[0]]) {
    await app.press("PageUp");
    expect(await where(app)).toBe(place);
  }
});

test("no press is lost while a slide is on its way, and a reload keeps the place", async ({ app, page }) => {
  await app.open(LECTURE);
  await page.evaluate(async () => {
    for (let k = 0; k < 6; k++) await document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
  });
  await expect.poll(() => where(app)).toBe(WAY[6]);
  await page.reload();
  await app.settled();
  expect(await where(app)).toBe(WAY[6]);
  await expect(page.locator(".slide")).toContainText("End");
  await expect(app.roots).toHaveText([/1\.732/, /1\.732/]);
});

for (const [name, slides] of [["Counting real roots", 6], ["Newton’s method", 6], ["Newton’s polygon", 3]]) {
  test(`“${name}” is given by Page Down alone, with nothing cut off`, async ({ app, page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await app.open();
    await app.click("Examples");
    await app.dialog.getByRole("button", { name }).click();
    await app.press("F5");
    expect(await app.key("present")).toBe("1");
    for (let slide = 1; slide <= slides; slide++) {
      await expect(page.locator(".slide")).toContainText(`Slide ${slide} of ${slides}`);
      const count = Number((await app.place.textContent()).split(" of ")[1]);
      for (let step = 1; step <= count; step++) {
        await expect(app.place).toHaveText(`Step ${step} of ${count}`);
        const cut = () => page.locator(".words, .working").evaluateAll((all) => all.filter((part) => part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1).map((part) => part.className));
        await expect.poll(cut, `slide ${slide}, step ${step}`).toEqual([]);
        await app.press("PageDown");
      }
    }
    await expect(app.button("Next step")).toHaveAttribute("aria-disabled", "true");
    await expect(app.notices).toBeEmpty();
  });
}

test("a detour to another method leads on to the next slide", async ({ app }) => {
  await app.open(`${LECTURE}&present=1`);
  await app.press("m");
  await app.dialog.getByRole("button", { name: /^Curves/ }).click();
  await app.press("End");
  expect(await where(app)).toMatch(/^1 curves [2-9]/);
  await app.press("PageDown");
  expect(await where(app)).toBe(WAY[3]);
});

test("slides are added, retitled, moved and removed, and the draft survives a reload", async ({ app, page }) => {
  await app.open();
  await add(app, "eq=x^3-3x+1&view=sturm&step=3", "One");
  await add(app, "eq=x^2-2&view=tangents", "Two", ["2", "3"]);
  await add(app, "eq=x^2-3", "Backward", ["2", "1"]);
  await expect(mine(app).getByRole("alert")).toContainText("the earlier one first");
  await add(app, "eq=x^2-5", "Three");
  await mine(app).getByLabel("Title of slide 1").clear();
  await page.keyboard.type("<b>$ One");
  await mine(app).getByRole("button", { name: "Move up" }).nth(2).click();
  await page.keyboard.press("Enter");
  await mine(app).getByRole("button", { name: "Remove", exact: true }).nth(1).click();
  await expect.poll(() => titles(app)).toEqual(["Three", "Two"]);
  await app.click("Undo");

  await page.reload();
  await app.click("Lecture");
  expect(await titles(app)).toEqual(["Three", "<b>$ One", "Two"]);
  await app.click("Present the lecture");
  await app.press("PageDown");
  await expect(page.locator(".slide strong")).toHaveText("<b>$ One");
  for (const place of ["2 sturm 3", "3 tangents 2", "3 tangents 3", "3 tangents 3"]) {
    expect(await where(app)).toBe(place);
    await app.press("PageDown");
  }
});

test("a lecture travels as a link and as a file, and neither overwrites a draft", async ({ app, page, context, site }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open();
  await add(app, "eq=x^2-7&step=2", "Mine");
  const stored = () => page.evaluate(() => localStorage.getItem("subtangent.lecture"));
  const draft = await stored();

  await app.follow(LECTURE);
  await app.click("Lecture");
  const theirs = app.dialog.getByRole("region", { name: "Open lecture" });
  await theirs.getByRole("button", { name: "Copy its link" }).click();
  await expect(app.button("Copied")).toBeVisible();
  const other = new App(await context.newPage(), site);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await other.open(new URL(link).hash.slice(1));
  expect(await where(other)).toBe(WAY[0]);

  const [file] = await Promise.all([page.waitForEvent("download"), theirs.getByRole("button", { name: "Save as a file" }).click()]);
  const text = readFileSync(await file.path(), "utf8");
  expect([file.suggestedFilename(), text.split("\n").filter((line) => line.startsWith(`${site}#`)).length]).toEqual(["Theirs-lecture.txt", 5]);
  await app.follow("eq=x");
  await app.click("Lecture");
  await choose(app, "Dear colleague,");
  await expect(app.dialog.getByRole("alert")).toContainText("no lecture");
  await choose(app, `${text}stray words`);
  await expect(page).toHaveURL(link);
  await expect(app.dialog.getByRole("alert")).toContainText(/Line \d+ of the file was left out/);
  expect(await stored()).toBe(draft);

  await app.click("Copy into my lecture");
  expect(await titles(app)).toEqual(["Mine", "Chain", "", "", "", "End"]);
  // The other tab must not write its older draft over this one.
  await add(other, "eq=x-9", "Later");
  await expect.poll(() => titles(app)).toEqual(["Mine", "Chain", "", "", "", "End", "Later"]);
});

test("a full lecture and a full store both say so", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => localStorage.setItem("subtangent.lecture", "#eq=x-1\n".repeat(100)));
  await page.reload();
  await add(app, "eq=x-2", "One too many");
  await expect(app.dialog.getByRole("alert")).toContainText("at most 100 slides");
  await page.evaluate(() => { Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }; });
  await mine(app).getByLabel("Title of the lecture").fill("Kept here only");
  await expect(app.dialog.getByRole("alert")).toContainText("Save it as a file");
  await expect(mine(app).getByRole("listitem")).toHaveCount(100);
});

test("the QR code is that of the slide on screen, and the clicker goes on past it", async ({ app, page }) => {
  await app.open(`${LECTURE}&present=1`);
  for (const key of ["PageDown", "q"]) await app.press(key);
  const image = page.getByRole("img", { name: "QR code" });
  await expect(image).toHaveAttribute("viewBox", /^-4 -4 /);
  const code = PNG.sync.read(await image.screenshot());
  expect(jsQR(new Uint8ClampedArray(code.data), code.width, code.height).data).toBe(`${app.url}#v=1&eq=x%5E3-3x%2B1&view=sturm&step=3`);
  await app.press("PageDown");
  await expect(app.dialog).toHaveCount(0);
  expect(await where(app)).toBe(WAY[2]);
});
