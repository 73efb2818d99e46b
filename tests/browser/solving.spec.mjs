import { readFileSync } from "node:fs";
import { App, VIEWS, expect, test } from "./support.mjs";

const BLUE = [0x0a, 0x62, 0xa3];
const RED = [0xc7, 0x4a, 0x00];

test("opens on a solved example that fits a 1280x720 screen", async ({ app, page }) => {
  await app.open();
  await expect(app.roots).toHaveText([/2\.09455148154/, /−1\.04727574077.*1\.13593988909/]);
  await expect(page).toHaveTitle("x³ − 2x − 5 = 0 · Subtangent");
  await expect(page.getByText("Type any equation")).toBeVisible();
  for (const part of [app.box, app.roots.first(), app.canvas, app.button("Next step"), app.button("Newton’s polygon")]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  expect(await app.count(BLUE)).toBeGreaterThan(300);
});

test("lists roots with exact forms, multiplicities, factors and digits", async ({ app, page }) => {
  await app.open();
  await app.type("(4x^2-4x+1)(x^2-2)(x^2+1) = 0");
  await expect(app.roots).toHaveText([/−2≈−1\.41421356237/, /12=0\.5 \(double\)/, /2≈1\.41421356237/, /=±i/]);
  await expect(page.locator(".summary")).toContainText("Three real roots (4 with multiplicity), one imaginary pair");
  await expect(page.locator(".factors")).toContainText("(2x−1)2");
  await page.getByRole("textbox", { name: "digits" }).fill("100");
  await app.roots.nth(2).locator(".long").click();
  await expect(page.getByRole("textbox", { name: "Digits", exact: true })).toHaveValue(
    "1.414213562373095048801688724209698078569671875376948073176679737990732478462107038850387534327641573",
  );
});

// WebAssembly has narrower words than the machine on which the native tests run.
test("every case gives its real roots in the page too", async ({ app }) => {
  const cases = ["hard", "classical", "fourier-separation"].flatMap((name) => JSON.parse(readFileSync(`tests/data/${name}.json`, "utf8"))).filter((each) => each.real_roots);
  const figures = (text) => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  expect(cases).toHaveLength(21);
  await app.open();
  for (const { equation, input, real_roots: wanted } of cases) {
    await app.follow(`eq=${equation ?? input}&digits=30`);
    const shown = await app.roots.filter({ has: app.page.getByRole("button") }).evaluateAll((items) => items.map((item) => {
      const last = [...item.querySelectorAll("mn")].filter((number) => !number.closest("msup")).at(-1);
      return last.dataset.digits ?? last.textContent;
    }));
    expect(shown.map(figures), equation ?? input).toEqual(wanted.map((root) => figures(root.value)));
  }
});

test("names the values that a denominator excludes", async ({ app, page }) => {
  await app.open("eq=(x^2-9)/(x-3)");
  await expect(app.roots).toHaveText([/=−3/]);
  await expect(page.locator(".remark")).toContainText("x=3");
});

test("gives many roots a part at a time", async ({ app }) => {
  await app.open("eq=x^101-1");
  await expect(app.roots).toHaveCount(24);
  await app.click("Show all");
  await app.click("Show more of the other 27");
  await expect(app.roots).toHaveCount(51);
  await app.type("x^103-1");
  await expect(app.roots).toHaveCount(24);
  await expect(app.button("Show all")).toBeVisible();
});

test("a long formula and a long table come whole", async ({ app, page }) => {
  const powers = Array.from({ length: 59 }, (_, k) => 60 - k);
  await app.open(`eq=${powers.map((power) => `2x^${power}`).join("%2B")}-1`);
  await expect(page.locator("#reading .typeset")).toHaveText(`${powers.map((power) => `2x${power}`).join("+")}−1=0`);
  await expect(page.locator(".working tbody tr")).toHaveCount(61);
});

test("the offer to show all roots follows the width of the window", async ({ app, page }) => {
  await app.open("eq=x^7-7x%2B3");
  await expect(app.roots).toHaveCount(5);
  await expect(app.button("Show all")).toHaveCount(0);
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(app.button("Show all")).toBeVisible();
});

test("each step's words start from the top", async ({ app, page }) => {
  await app.open(`eq=${Array.from({ length: 20 }, (_, k) => `(x-${k})`).join("")}`);
  const notes = page.locator(".notes");
  const top = () => notes.evaluate((element) => element.scrollTop);
  await notes.evaluate((element) => element.scrollTo(0, 60));
  expect(await top()).toBe(60);
  await app.click("Next step");
  await expect.poll(top).toBe(0);
  expect(await notes.evaluate((element) => element.scrollHeight - element.clientHeight)).toBeGreaterThan(60);
});

// Each with a number that this method, and not the result strip, must come upon.
const LESSONS = [
  ["curves", "Curves", "x^3 - 12x + 1", /−2a highest point/],
  ["parabolas", "Parabolas", "x^3 + 2x^2 - 3x + 2", /imaginary/],
  ["tangents", "Tangents", "x^3 - 2x - 5", /2\.0945514815423265/],
  ["polygon", "Newton’s polygon", "x^3 - a^5 x + a", /52/],
];

for (const [view, title, equation, finding] of LESSONS) {
  test(`steps through ${view}, and its link reopens the same state`, async ({ app, context, site }) => {
    await app.open();
    await app.type(equation);
    const before = await app.pixels();
    await app.click(title);
    const count = Number((await app.place.textContent()).split(" of ")[1]);
    const [pictures, words] = [new Set(view === "curves" ? [] : [before]), []];
    let inked = 0;
    for (let step = 1; step <= count; step++) {
      await expect(app.place).toHaveText(`Step ${step} of ${count}`);
      if ((await app.count(BLUE)) + (await app.count(RED)) > 50) inked += 1;
      pictures.add(await app.pixels());
      words.push(await app.page.locator(".notes").textContent());
      if (step < count) await app.click("Next step");
    }
    expect(count).toBeGreaterThan(2);
    // A few steps are boards of figures, without a curve.
    expect(inked).toBeGreaterThan(0.7 * count);
    expect(pictures.size).toBeGreaterThanOrEqual(count);
    expect(words.join()).toMatch(finding);

    await app.click("Previous step");
    const other = new App(await context.newPage(), site);
    await other.open(new URL(app.page.url()).hash.slice(1));
    await expect(other.box).toHaveValue(equation);
    await expect(other.place).toHaveText(`Step ${count - 1} of ${count}`);
    await expect(other.caption).toHaveText(await app.caption.textContent());
    expect(await other.drawn()).toEqual(await app.drawn());
  });
}

test("the menu explains every view, and each draws a figure of its own", async ({ app }) => {
  await app.open("eq=x^3 - 2x - 5a");
  const [entries, views, pictures] = [app.dialog.locator(".card"), [], new Set()];
  for (let k = 0; k < VIEWS.length; k++) {
    await app.click("About the methods");
    await expect(entries).toHaveCount(VIEWS.length);
    await expect(entries.nth(k).locator("span")).toHaveText(/\S+ \S+ \S+/);
    await entries.nth(k).click();
    await app.settled();
    // Rival methods may end on the same comparison, so the first figure counts too.
    const first = await app.pixels();
    await app.press("End");
    views.push(await app.key("view"));
    await expect(app.canvas).toHaveAccessibleName(/\w+ \w+ \w+/);
    pictures.add(first + (await app.pixels()));
  }
  expect(views.toSorted()).toEqual(VIEWS.toSorted());
  expect(pictures.size).toBe(VIEWS.length);
});

test("the menu fits 720 pixels however it is folded, with the main figures in sight", async ({ app, page }) => {
  await app.open("eq=x^3 - 2x - 5a");
  const menu = page.getByRole("navigation");
  const seen = new Set();
  for (const group of ["Approximate", "Separate", "See", "Expand"].flatMap((name) => [name, name])) {
    await app.click(group);
    for (const name of ["Curves", "Parabolas", "Tangents", "Newton’s polygon"]) await expect(app.button(name)).toBeInViewport({ ratio: 1 });
    expect(await menu.evaluate((list) => [list.scrollHeight - list.clientHeight, list.scrollWidth - list.clientWidth]), group).toEqual([0, 0]);
    for (const name of await menu.locator(".view").allTextContents()) seen.add(name);
  }
  expect(seen.size).toBe(VIEWS.length);
});

test("the menu lists only the views that apply", async ({ app }) => {
  await app.open("eq=x^3 - 2x - 5a");
  await expect(app.button("Series")).toBeVisible();
  await app.type("x^3 - 2x - 5");
  await expect(app.button("Series")).toHaveCount(0);
});

test("each kind of problem opens on its own view, unless another was chosen", async ({ app, page }) => {
  await app.open("eq=x^2+y^2=4;xy=1&step=2");
  expect([await app.key("view"), await app.key("step")]).toEqual(["elimination", "2"]);
  for (const [text, view] of [["x^3-2x>5", "chart"], ["x+y<=4; x>=0; y>=0", "region"], ["x^2-2", "curves"]]) {
    await app.type(text);
    expect(await app.key("view")).toBe(view);
    await expect(app.caption).toBeVisible();
  }
  await app.click("Sturm’s theorem");
  await app.type("x^2+y^2=4;xy=1");
  await expect(page.locator(".refusal")).toBeVisible();
  await app.follow("eq=x^2>2&view=curves");
  await expect(page.locator(".refusal")).toBeVisible();
});

test("a view that does not apply says why and offers an example", async ({ app, page }) => {
  await app.open("eq=x^2+1&view=tangents");
  await expect(page.locator(".refusal")).toContainText("no real root");
  await page.getByRole("button", { name: /^Try it on/ }).click();
  await expect(app.place).toBeVisible();
  expect(await app.key("view")).toBe("tangents");
});

test("a root in the strip opens its approximation", async ({ app }) => {
  await app.open("eq=x^2-3");
  await app.page.getByTitle("Approximate root 1").click();
  await app.settled();
  await app.click("Last step");
  expect([await app.key("view"), await app.key("root")]).toEqual(["tangents", "1"]);
  await expect(app.page.locator(".notes")).toContainText("−1.7320508");
});

test("letters get sliders, and the unknown can be chosen", async ({ app, page }) => {
  await app.open("eq=x^3-3x+q");
  await expect(app.roots).toHaveCount(3);
  await page.getByRole("textbox", { name: "q", exact: true }).fill("2");
  await expect(app.roots).toHaveText([/=−2/, /=1 \(double\)/]);
  await page.getByRole("slider", { name: "q, slider" }).press("ArrowRight");
  await expect(page.locator(".summary")).toContainText("One real root, one imaginary pair");
  await expect.poll(() => app.key("let.q")).toBe("2.05");
  await page.getByRole("textbox", { name: "q", exact: true }).fill("two");
  await expect(page.getByRole("alert")).toContainText("Type a number");
  await page.getByRole("combobox", { name: "Solve for" }).selectOption("q");
  await expect(app.roots).toHaveText([/q1 =2/]);
});

test("dragging a slider moves the curve under still axes, with no blank frame", async ({ app, page }) => {
  await app.open("eq=x^3-3x+q");
  const ticks = async () => (await app.drawn()).filter((text) => /^−?\d$/.test(text)).slice(0, 5);
  const [before, size] = [await ticks(), await app.canvas.boundingBox()];
  const box = await page.getByRole("slider", { name: "q, slider" }).boundingBox();
  await page.mouse.move(box.x + 0.6 * box.width, box.y + box.height / 2);
  await page.mouse.down();
  const pictures = new Set();
  for (const share of [0.64, 0.68, 0.72, 0.76]) {
    await page.mouse.move(box.x + share * box.width, box.y + box.height / 2);
    expect(await app.count(BLUE)).toBeGreaterThan(300);
    await app.settled();
    pictures.add(await app.pixels());
    expect([await ticks(), await app.canvas.boundingBox()]).toEqual([before, size]);
  }
  await page.mouse.up();
  expect(pictures.size).toBe(4);
  await expect(page.locator(".summary")).toContainText("one imaginary pair");
});

test("a held slider is followed by small moves, and the axes stay where it leaves them", async ({ app, page, context, site }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await app.open("eq=y=ax^2+bx+c&orders=0");
  const box = await page.getByRole("slider", { name: "c, slider" }).boundingBox();
  await page.mouse.move(box.x + 0.6 * box.width, box.y + box.height / 2);
  await page.mouse.down();
  await app.settled();
  const frames = await page.evaluate(() => window.frames_);
  await page.mouse.move(box.x + 0.9 * box.width, box.y + box.height / 2);
  // The lowest point of x² + x + c is at the height c − 1/4, far above the window for c = 1.
  await expect.poll(async () => Number((await app.key("axes"))?.split(",")[3])).toBeGreaterThan(4);
  await app.settled();
  expect(await app.count(BLUE)).toBeGreaterThan(300);
  expect((await page.evaluate(() => window.frames_)) - frames).toBeGreaterThan(5);
  const held = await app.drawn();
  await page.mouse.up();
  await app.settled();
  expect(await app.drawn()).toEqual(held);

  const other = new App(await context.newPage(), site);
  await other.open(new URL(page.url()).hash.slice(1));
  expect(await other.drawn()).toEqual(held);
  await app.click("Reset the view");
  await expect.poll(() => app.key("axes")).toBeNull();
  await expect.poll(() => app.drawn()).not.toEqual(held);
});
