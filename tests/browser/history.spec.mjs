import { readFileSync } from "node:fs";
import { expect, test } from "./support.mjs";

test("typing makes one entry, and Back and Forward retrace the way", async ({ app, page }) => {
  await app.open("eq=x^2-4");
  const length = () => page.evaluate(() => history.length);
  const before = await length();
  await app.box.selectText();
  await page.keyboard.type("x^3 - 27x + 54");
  await app.settled();
  expect(await length()).toBe(before + 1);
  await app.click("Sturm’s theorem");
  await app.click("Next step");
  expect(await length()).toBe(before + 2);

  await page.goBack();
  await expect(app.button("Curves")).toHaveAttribute("aria-current", "true");
  await page.goBack();
  await expect(app.box).toHaveValue("x^2-4");
  await expect(app.roots).toHaveText([/=−2/, /=2/]);
  await page.goForward();
  await page.goForward();
  await expect(app.roots).toHaveText([/=−6/, /=3 \(double\)/]);
  await expect(app.place).toContainText("Step 2 of");
});

test("a link typed by hand keeps its plus, and one that is made survives a chat", async ({ app, page }) => {
  await app.open("eq=x^2+x-2&colour=blue");
  await expect(app.roots).toHaveText([/=−2/, /=1/]);
  await expect(app.notices).toBeEmpty();
  await app.type("(x_1*2)^2 = 1");
  expect(new URL(page.url()).hash).toMatch(/^#v=1&eq=[\w%]+&view=curves&step=1$/);
  expect(new URL(page.url()).hash).not.toContain("_");
});

for (const [fragment, notice] of [
  ["eq=x%5E2-4&view=sturm&step=2&let.a=%2", "cut off"],
  ["eq=x%255E2-4", "encoded twice"],
  ["eq=x^2-4&view=magic", "“view”"],
  ["eq=x^2-4&digits=99999999999999999999", "“digits”"],
  ["eq=x^2-4&window=0,1e999999999", "“window”"],
  ["eq=x^2-4&step=500", "no step 500"],
  ["eq=x^2-4&view=tangents&root=7", "“root”"],
  ["v=9&eq=x^2-4", "another version"],
]) {
  test(`#${fragment} opens with a notice`, async ({ app }) => {
    await app.open(fragment);
    await expect(app.notices).toContainText(notice);
    await expect(app.roots).toHaveText([/=−2/, /=2/]);
    await expect(app.place).toBeVisible();
    await app.click("Dismiss");
    await expect(app.notices).toBeEmpty();
  });
}

test("every version 1 link opens whole", async ({ app, page }) => {
  const lines = readFileSync("tests/data/links-v1.txt", "utf8").split("\n").filter((line) => line.startsWith("#"));
  expect(lines.length).toBeGreaterThan(15);
  await app.open();
  for (const line of lines) {
    const [fragment, shown] = line.slice(1).split("\t");
    await app.follow(fragment);
    await expect(app.notices, fragment).toBeEmpty();
    await expect(app.caption, fragment).toBeVisible();
    expect(`${await page.locator("main").textContent()} ${(await app.drawn()).join(" ")}`, fragment).toContain(shown);
  }
});
