// Bad input, long work, and browsers that lack something.

import { expect, test } from "./support.mjs";

/** Its imaginary roots take minutes at this many digits. */
const SLOW = "eq=x^900-7x^3+x-1&digits=100000";

test("unfinished text keeps the last figure, dimmed, and points at the spot", async ({ app, page }) => {
  await app.open("eq=x^2-4");
  const picture = await app.pixels();
  await app.type("x^2-4 + (x");
  await expect(page.getByRole("alert").locator("mark")).toHaveText("(");
  await expect(page.locator(".shown")).toHaveCSS("opacity", "0.35");
  expect(await app.pixels()).toBe(picture);
  await app.type("x^2-4 + (x-2)");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator(".shown")).toHaveCSS("opacity", "1");
  await expect(app.roots).toHaveText([/=−3/, /=2/]);
});

test("an ambiguous form offers its readings", async ({ app, page }) => {
  await app.open();
  await app.type("x - 1,000");
  await page.getByRole("alert").getByRole("button", { name: /1000$/ }).click();
  await expect(app.roots).toHaveText([/=1000/]);
});

test("pasted forms are read, line breaks included", async ({ app, page }) => {
  await app.open();
  for (const text of ["𝑥² − 9", "$$\\frac{x^{2}}{3} = 3$$", "f(x) = x**2\n - 9", "[1, 0, -9]"]) {
    await app.type(text);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(app.roots).toHaveText([/=−3/, /=3/]);
    await page.reload();
    await expect(app.box).toHaveValue(text);
  }
  await app.type("x^2 - 1\nx + 2");
  await expect(page.getByRole("alert")).toContainText("line");
});

test("typed text stays text", async ({ app, page }) => {
  const text = `x"><img src=x id=planted></textarea><script>alert(1)</script>`;
  await app.open(`eq=${encodeURIComponent(text)}&let.${encodeURIComponent("<b id=planted>")}=1`);
  await expect(app.box).toHaveValue(text);
  await expect(page.getByRole("alert")).toContainText("<img");
  await expect(app.notices).toContainText("<b id=planted>");
  await app.click("Share");
  const snippet = await page.getByRole("textbox", { name: "Embed" }).inputValue();
  const parsed = await page.evaluate((html) => [...new DOMParser().parseFromString(html.replace(/ style="[^"]*"/, ""), "text/html").body.querySelectorAll("*")].map((each) => [each.tagName, each.src]), snippet);
  expect(parsed).toHaveLength(1);
  expect(new URLSearchParams(new URL(parsed[0][1]).hash).get("eq")).toBe(text);
  await expect(page.locator("#planted")).toHaveCount(0);
});

test("the policy stops inline scripts and other origins", async ({ app, page }) => {
  await app.open();
  const breaches = await page.evaluate(() => new Promise((resolve) => {
    const seen = [];
    addEventListener("securitypolicyviolation", (event) => seen.push(event.effectiveDirective) === 2 && resolve(seen.sort()));
    document.body.append(Object.assign(document.createElement("script"), { text: "1" }));
    // The test's own server, under another name.
    fetch(location.href.replace("127.0.0.1", "localhost")).catch(() => {});
  }));
  expect(breaches).toEqual(["connect-src", "script-src-elem"]);
  app.faults.length = 0;
});

test("beyond a lesson's limit the roots still come", async ({ app, page }) => {
  await app.open("eq=x^61-1&view=sturm");
  await expect(app.roots.first()).toHaveText(/=1/);
  await expect(page.locator(".refusal")).toContainText("up to degree 60");
  await app.type("x^99999999-1");
  await expect(page.getByRole("alert")).toContainText("limit of 10,000");
});

test("long work shows progress, can be cancelled, and gives way to new input", async ({ app, page }) => {
  await page.goto(`${app.url}#${SLOW}`);
  await expect(page.getByRole("progressbar", { name: /^Finding/ })).toBeVisible();
  await app.click("Cancel");
  await expect(page.locator(".trouble")).toContainText("cancelled");
  await expect(app.box).toHaveValue("x^900-7x^3+x-1");
  await app.button("Try again").click();
  await expect(page.getByRole("progressbar", { name: /^Finding/ })).toBeVisible();
  await app.type("x - 7");
  await expect(app.roots).toHaveText([/=7/]);
  await expect(page.locator(".trouble")).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(3);
});

test("a worker that breaks down is replaced, and the text stays", async ({ app, page }) => {
  await app.open("eq=x-1");
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      self.postMessage = () => {};
      self.addEventListener("message", () => { throw new RangeError("out of memory"); });
    });
  }
  await app.type("x - 5");
  await expect(page.locator(".trouble")).toContainText("failed");
  await expect(app.box).toHaveValue("x - 5");
  await app.click("Try again");
  await expect(app.roots).toHaveText([/=5/]);
  await expect(app.canvas).toHaveAccessibleName(/5/);
  app.faults = app.faults.filter((fault) => !fault.includes("out of memory"));
});

test("says so when WebAssembly is off", async ({ page, site }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site);
  await expect(page.getByText("needs WebAssembly")).toBeVisible();
});

test.describe(() => {
  test.use({ javaScriptEnabled: false });
  test("says so when scripts are off", async ({ page, site }) => {
    await page.goto(site);
    await expect(page.locator("noscript p")).toBeVisible();
  });
});
