// The tour in WebKitGTK, which has Safari's engine, through its WebDriver. It needs a display.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { tour } from "./tour.mjs";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const port = await freePort();
const server = spawn("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { stdio: "ignore" });

async function command(method, path, body) {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
  return value;
}

try {
  for (let tries = 0; !(await command("GET", "/status").catch(() => null)); tries++) {
    if (tries === 100) throw new Error("WebKitWebDriver does not answer");
    await setTimeout(200);
  }
  const { sessionId, capabilities } = await command("POST", "/session", { capabilities: {} });
  const post = (path, body) => command("POST", `/session/${sessionId}/${path}`, body);
  const strokes = (value) => ["keyDown", "keyUp"].map((type) => ({ type, value }));
  const driver = {
    name: `WebKitGTK ${capabilities.browserVersion}`,
    visit: (url) => post("url", { url }),
    run: (work, ...args) => post("execute/sync", { script: `return (${work})(...arguments)`, args }),
    type: (text) => post("actions", { actions: [{ type: "key", id: "keys", actions: [...text].flatMap(strokes) }] }),
    // The driver's own screenshot hangs under a virtual display.
    photograph: (path) => execFileSync("import", ["-window", "root", path]),
  };
  try {
    await post("window/rect", { x: 0, y: 0, width: 1280, height: 800 });
    await tour(driver, "target/webkit");
  } finally {
    await command("DELETE", `/session/${sessionId}`);
  }
} finally {
  server.kill();
}
