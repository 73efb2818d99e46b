import { VIEWS, expect, test } from "./support.mjs";

async function examples(app) {
  await app.open();
  await app.click("Examples");
  const links = await app.dialog.getByRole("link").evaluateAll((all) => all.map((link) => link.hash.slice(1)));
  expect(links.length).toBeGreaterThan(20);
  return links;
}

test("each example opens in its own view, without a notice", async ({ app }) => {
  const links = await examples(app);
  await app.dialog.getByRole("link").last().click();
  await expect(app.dialog).toHaveCount(0);
  expect(new URL(app.page.url()).hash).toBe(`#${links.at(-1)}`);
  for (const link of links) {
    await app.follow(link);
    await expect(app.caption, link).toBeVisible();
    await expect(app.notices, link).toBeEmpty();
  }
});

// All views on all equations take minutes, so each view gets a sixth of them unless ALL_EXAMPLES is set.
const STRIDE = process.env.ALL_EXAMPLES ? 1 : 6;

for (const [turn, view] of VIEWS.entries()) {
  test(`examples open in ${view}, first step and last, or says why not`, async ({ app, page }) => {
    const all = new Set((await examples(app)).map((link) => link.match(/eq=[^&]*/)[0]));
    const equations = [...all].filter((_, k) => (k + turn) % STRIDE === 0);
    let taught = 0;
    // Every view takes the first.
    for (const equation of ["eq=x^3-3x+q", ...equations]) {
      for (const step of ["1", "last"]) {
        await app.follow(`${equation}&view=${view}&step=${step}`);
        const seen = await page.evaluate(() => ({
          refusal: document.querySelector(".refusal p")?.textContent,
          place: document.querySelector(".shown:not([inert])") && document.querySelector(".place").textContent,
          troubled: Boolean(document.querySelector(".trouble, .sheet .overlay, [role=alert]")),
          labels: window.drawn.length,
        }));
        expect(seen.troubled, equation).toBe(false);
        if (seen.refusal) break;
        expect(seen.place, equation).toMatch(step === "1" ? /^Step 1 of/ : /^Step (\d+) of \1$/);
        expect(seen.labels, equation).toBeGreaterThan(0);
        taught += 1;
      }
    }
    expect(taught).toBeGreaterThan(STRIDE > 1 ? 1 : 10);
  });
}
