// The tour in the installed Firefox. Playwright drives only a Firefox of its own, so this uses Puppeteer.

import puppeteer from "puppeteer-core";
import { onPath } from "../../scripts/chromium.mjs";
import { tour } from "./tour.mjs";

const browser = await puppeteer.launch({ browser: "firefox", executablePath: onPath(["firefox", "firefox-esr"]), defaultViewport: { width: 1280, height: 720 } });
try {
  const page = await browser.newPage();
  const driver = {
    name: await browser.version(),
    visit: (url) => page.goto(url),
    run: (work, ...values) => page.evaluate(work, ...values),
    type: (text) => page.keyboard.type(text),
    photograph: (path) => page.screenshot({ path }),
  };
  await tour(driver, "target/firefox");
} finally {
  await browser.close();
}
