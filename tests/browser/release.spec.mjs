// The forms in which the page is handed out.

import { cpSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { host } from "../../scripts/chromium.mjs";
import { seal } from "../../scripts/release.mjs";
import { expect, test } from "./support.mjs";

async function solves(app) {
  await app.type("x^2 = 49");
  await expect(app.roots).toHaveText([/=−7/, /=7/]);
  await expect(app.canvas).toHaveAccessibleName(/7/);
  expect(await app.page.evaluate(() => [...document.fonts].map((font) => font.status))).toEqual(Array(5).fill("loaded"));
  // This needs the whole module.
  await app.follow("eq=x^3+y^3=3xy&view=series");
  await expect(app.caption).toContainText("series");
}

test("the zip works where it is unpacked", async ({ app }, info) => {
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync("release/subtangent.zip")))) {
    mkdirSync(dirname(info.outputPath(path)), { recursive: true });
    if (!path.endsWith("/")) writeFileSync(info.outputPath(path), bytes);
  }
  const site = await host(info.outputPath());
  app.url = `${site.url}subtangent/`;
  await app.open();
  await solves(app);
  site.close();
});

test("the single file runs from a disk, alone", async ({ app }, info) => {
  cpSync("release/subtangent.html", info.outputPath("alone.html"));
  app.url = pathToFileURL(resolve(info.outputPath("alone.html"))).href;
  await app.open("eq=x-1&view=curves");
  await app.type("x - 3");
  await expect.poll(() => app.key("eq")).toBe("x - 3");
  await solves(app);
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  const release = (page) => page.locator("meta[name=release]").getAttribute("content");
  const kept = (page) => page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").pop()));

  async function visit(app, folder, habits) {
    cpSync("dist", folder, { recursive: true });
    const site = await host(folder, habits);
    app.url = site.url;
    await app.open();
    await app.page.waitForFunction(() => navigator.serviceWorker.controller);
    return site;
  }

  /** Turns the folder into another release, whose scripts have new names. */
  function renew(folder) {
    let page = readFileSync(`${folder}/index.html`, "utf8");
    for (const name of readdirSync(folder).filter((each) => /^(app|lean|boot)-/.test(each))) {
      renameSync(`${folder}/${name}`, `${folder}/new-${name}`);
      page = page.replaceAll(name, `new-${name}`);
    }
    writeFileSync(`${folder}/index.html`, page);
    seal(folder);
  }

  /** Looks for a new release, and gives the state in which its installation ends. */
  const update = (page) => page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    while (!["activated", "redundant"].includes(installing.state)) {
      await new Promise((changed) => (installing.onstatechange = changed));
    }
    return installing.state;
  });

  test("the page works offline after one visit", async ({ app }, info) => {
    (await visit(app, info.outputPath("site"))).close();
    await app.open("eq=x-1");
    await solves(app);
  });

  test("a host that redirects to index.html works on the second visit too", async ({ app }, info) => {
    const site = await visit(app, info.outputPath("site"), { redirect: true });
    await app.open("eq=x-1");
    await solves(app);
    site.close();
  });

  test("a new release replaces the old one whole", async ({ app, page }, info) => {
    const folder = info.outputPath("site");
    const site = await visit(app, folder);
    const old = await release(page);
    renew(folder);
    expect(await update(page)).toBe("activated");
    // The old page must still be able to start a worker of its own release.
    await solves(app);
    await app.follow("eq=x-1");
    site.close();
    await page.reload();
    await solves(app);
    const fresh = await release(page);
    expect(fresh).not.toBe(old);
    await expect.poll(() => kept(page)).toEqual([fresh]);
  });

  test("a release that is only half uploaded is not taken", async ({ app, page }, info) => {
    const folder = info.outputPath("site");
    const site = await visit(app, folder);
    const old = await release(page);
    renew(folder);
    rmSync(`${folder}/${readdirSync(folder).find((name) => /app-.*\.wasm$/.test(name))}`);
    expect(await update(page)).toBe("redundant");
    await page.reload();
    await solves(app);
    expect([await release(page), await kept(page)]).toEqual([old, [old]]);
    site.close();
  });
});
