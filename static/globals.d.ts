/** From wasm-bindgen's glue. That of the benchmarks' module also carries its exports. */
declare const wasm_bindgen: {
  (options?: { module_or_path: WebAssembly.Module }): Promise<{ memory: WebAssembly.Memory }>;
  initSync(options: { module: WebAssembly.Module }): unknown;
  [exported: string]: any;
};

/** In a worker. */
declare function importScripts(...urls: string[]): void;

/** What boot.js offers to the module. */
interface Window {
  spawnWorker(): Worker;
  fetchWhole(): EventTarget;
  showPanic(message: string): void;
}

/** Put before the service worker by the build: a name for the release, and each file's hash. */
declare const RELEASE: string;
declare const FILES: Record<string, string>;
