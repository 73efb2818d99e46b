// Starts a WebAssembly module: once in the page, and again in each worker. Workers run this same
// file on a module that the page has compiled, so they can never be of another release.
//
// The whole module has every subject. A release also has a lean one, which has all that a polynomial
// without a letter needs. A first visit starts on that, and fetches the whole one for its workers.

(() => {
  const FONTS = ["1em 'STIX Two Text'", "italic 1em 'STIX Two Text'", "600 1em 'STIX Two Text'", "1em 'STIX Two Math'"];
  const FONT_WAIT_MS = 1500;
  const LONGEST_EQUATION = 200;

  /** @typedef {{glue: string, module: WebAssembly.Module}} Program A module, and the address of wasm-bindgen's script for it. */

  /** @param {MessageEvent<Program>} event @returns {void} */
  function startWorker({ data }) {
    if (data.glue) importScripts(data.glue);
    wasm_bindgen.initSync({ module: data.module });
  }

  /** Says why the page has not started. @param {string} message @param {boolean} mayPass @returns {void} */
  function explain(message, mayPass = false) {
    document.querySelector("main")?.removeAttribute("aria-busy");
    document.getElementById("loading")?.remove();
    document.getElementById("trouble")?.append(message, ...(mayPass ? [" ", reloadButton("Try again")] : []));
  }

  /** @param {string} textContent @returns {HTMLButtonElement} */
  function reloadButton(textContent) {
    return Object.assign(document.createElement("button"), { textContent, className: "plain", onclick: () => location.reload() });
  }

  /** The module cannot be trusted after a panic, so this does without it. @param {string} message @returns {void} */
  function showPanic(message) {
    if (document.querySelector(".panic")) return;
    const note = Object.assign(document.createElement("p"), { className: "panic" });
    note.setAttribute("role", "alert");
    note.append("Subtangent has met a fault of its own. ", reloadButton("Reload the page"), Object.assign(document.createElement("code"), { textContent: message }));
    document.body.append(note);
  }

  /** The value of a key of the link, or nothing if it is absent or damaged. @param {string} key @returns {string} */
  function linked(key) {
    const pair = location.hash.slice(1).split("&").findLast((each) => each.startsWith(`${key}=`));
    try {
      return decodeURIComponent(pair?.slice(key.length + 1) ?? "");
    } catch {
      return "";
    }
  }

  /**
   * Whether the link plainly needs more than the lean module, which it would then fetch for nothing.
   * A wrong guess costs only time.
   * @returns {boolean}
   */
  function needsWhole() {
    const equation = linked("eq");
    const hasLetter = new Set(equation.match(/\p{L}/gu)).size > 1;
    return /sin|cos|tan|exp|log|ln|sqrt|abs|pi|[π√|;<>≤≥]|\^\(?-?[a-z]/.test(equation) || linked("view") === "formula" || (hasLetter && ["polygon", "series"].includes(linked("view")));
  }

  /** Reads a response to its end. @param {Response} response @param {(bytes: number) => void} tell @returns {Promise<void>} */
  async function count(response, tell) {
    const reader = response.body?.getReader();
    for (let bytes = 0, piece; (piece = await reader?.read())?.value; ) tell((bytes += piece.value.length));
  }

  /**
   * @param {DOMStringMap} files the `data-` attributes of the element that names a module
   * @param {(share: number) => void} tell hears how much has come
   * @returns {Promise<WebAssembly.Module>}
   */
  async function compile({ wasm = "", bytes, packed }, tell) {
    const response = await fetch(wasm);
    if (!response.ok || !response.body) throw new TypeError(`status ${response.status}`);
    // The single-file page carries its module inside it, gzipped and in base 64.
    if (packed) return WebAssembly.compile(await new Response(response.body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
    // The header gives the compressed length, so a release names the true one.
    const total = Number(bytes ?? response.headers.get("content-length"));
    const arrived = count(response.clone(), (done) => total > 0 && tell(Math.min(1, done / total)));
    const isTyped = response.headers.get("content-type") === "application/wasm";
    const compiled = isTyped ? WebAssembly.compileStreaming(response) : response.arrayBuffer().then(WebAssembly.compile);
    // A broken connection must not be taken for a module that this browser cannot compile.
    await Promise.allSettled([compiled, arrived]);
    return arrived.then(() => compiled);
  }

  /** @param {string} src @returns {Promise<unknown>} */
  function runScript(src) {
    return new Promise((onload, onerror) => document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })));
  }

  /** A canvas does not wait for its fonts, as text in the page does. @returns {Promise<unknown>} */
  function fonts() {
    const loaded = Promise.allSettled(FONTS.map((font) => document.fonts.load(font, "xξ")));
    return Promise.race([loaded, new Promise((resolve) => setTimeout(resolve, FONT_WAIT_MS))]);
  }

  /** Ends once the page has shown its first figure, or why there is none. @returns {Promise<void>} */
  function firstFigure() {
    return new Promise((resolve) => {
      const look = () => document.querySelector("main[aria-busy=false]") && resolve(observer.disconnect());
      const observer = new MutationObserver(look);
      observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["aria-busy"] });
      look();
    });
  }

  /** Only a release has a service worker. @returns {Promise<void>} */
  async function keepOffline() {
    const release = document.querySelector("meta[name=release]")?.getAttribute("content");
    if (!release || !("serviceWorker" in navigator)) return;
    await navigator.serviceWorker.register("sw.js", { updateViaCache: "none" });
    (await navigator.serviceWorker.ready).active?.postMessage(release);
  }

  /**
   * Makes the function that fetches the whole module for the workers of a lean page. What that returns
   * has `progress` events with the share that has come, and then `load` or `error`. After an error,
   * the next call tries again.
   * @param {DOMStringMap} files
   * @param {(program: Program) => void} take
   * @returns {() => EventTarget}
   */
  function wholeFetcher(files, take) {
    const news = new EventTarget();
    /** @type {(type: string, data?: number) => void} */
    const tell = (type, data) => void news.dispatchEvent(new MessageEvent(type, { data }));
    const glue = new URL(files.glue ?? "", location.href).href;
    /** @type {Promise<void> | undefined} */
    let fetched;
    const fetchBoth = async () => {
      // A worker will import the script, and should find it in the cache.
      const [script, module] = await Promise.all([fetch(glue), compile(files, (share) => tell("progress", share))]);
      if (!script.ok) throw new TypeError(`status ${script.status}`);
      await script.arrayBuffer();
      take({ glue, module });
    };
    return () => {
      (fetched ??= fetchBoth()).then(
        () => tell("load"),
        () => {
          fetched = undefined;
          tell("error");
        },
      );
      return news;
    };
  }

  /** Shows what is being waited for. @returns {(share: number) => void} */
  function showLoading() {
    const characters = [...linked("eq")];
    document.getElementById("linked")?.append(characters.slice(0, LONGEST_EQUATION).join(""), characters.length > LONGEST_EQUATION ? "…" : "");
    const bar = /** @type {HTMLProgressElement} */ (document.getElementById("loading"));
    bar.hidden = false;
    return (share) => (bar.value = share);
  }

  /** @param {HTMLScriptElement} boot @returns {Promise<void>} */
  async function startPage(boot) {
    const whole = /** @type {HTMLElement} */ (document.getElementById("whole"));
    // The service worker keeps the whole module, so nothing is saved by the lean one.
    const lean = navigator.serviceWorker?.controller || needsWhole() ? null : document.getElementById("lean");
    const files = (lean ?? whole).dataset;
    const glue = files.glue ? new URL(files.glue, location.href).href : "";
    const [module] = await Promise.all([compile(files, showLoading()), glue && runScript(glue), fonts()]);

    let program = { glue, module };
    const source = boot.src || URL.createObjectURL(new Blob([whole.textContent ?? "", "\n", boot.text], { type: "text/javascript" }));
    window.spawnWorker = () => {
      const worker = new Worker(source);
      worker.postMessage(program);
      return worker;
    };
    window.fetchWhole = wholeFetcher(whole.dataset, (fetched) => (program = fetched));
    window.showPanic = showPanic;
    await wasm_bindgen({ module_or_path: module });

    // Nothing more is fetched while the first figure is awaited, and nothing twice at once.
    await firstFigure();
    if (lean) await new Promise((ended) => ["load", "error"].forEach((type) => window.fetchWhole().addEventListener(type, ended)));
    // The page works without it.
    keepOffline().catch(() => {});
  }

  if (typeof document === "undefined") {
    self.addEventListener("message", startWorker, { once: true });
  } else if (typeof WebAssembly === "undefined") {
    explain("Subtangent needs WebAssembly, which is switched off in this browser. Switch it on, or use another browser.");
  } else {
    startPage(/** @type {HTMLScriptElement} */ (document.currentScript)).catch((error) => {
      // An old Safari does not know the policy's word for WebAssembly, and takes it for eval.
      if (error instanceof WebAssembly.CompileError || error instanceof EvalError) explain("Subtangent needs a newer WebAssembly than this browser allows. Update the browser, or use another.");
      else if (location.protocol === "file:") explain("This copy of Subtangent needs a web server. To run it from a disk, open subtangent.html instead.");
      else explain("Subtangent could not be loaded. Check the connection.", true);
    });
  }
})();
