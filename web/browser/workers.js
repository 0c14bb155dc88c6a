// The page's pool of workers.
import { WorkerPool } from "../../wasm/worker/pool.js";
import { isGuest, whenVisible } from "./embed.js";
import { clearPrinted, printLine } from "./mine_editor.js";
import { SandboxWorker } from "./mine_sandbox.js";

// Each worker holds its own copy of the graph.
const mostWorkers = 8;
export const workerCount = () => Math.min(navigator.hardwareConcurrency || 1, mostWorkers);

/**
 * A worker that starts while the engine is still being compiled. If it cannot, the pool's own attempt will say why.
 * @param {string} address
 */
function startEarly(address) {
  /** @type {Worker | undefined} */
  let worker;
  try {
    worker = new Worker(address);
    worker.onerror = (event) => {
      event.preventDefault();
      worker = undefined;
    };
  } catch {
    worker = undefined;
  }
  return () => {
    const taken = worker;
    worker = undefined;
    return taken;
  };
}

/** @type {(script: Uint8Array<ArrayBuffer>) => (engine: WebAssembly.Module, bytes: Uint8Array) => WorkerPool} */
export function preparePool(script) {
  const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  // A course page may hold many frames, and those start nothing until they are seen.
  const takeEarly = isGuest ? undefined : startEarly(address);
  return (engine, bytes) => {
    /** @param {string} [code] */
    const startWorker = (code) => {
      if (code !== undefined) return new SandboxWorker({ engine: bytes, script }, code, printLine, clearPrinted);
      const worker = takeEarly?.() ?? new Worker(address);
      worker.postMessage(engine);
      return worker;
    };
    return new WorkerPool(startWorker, workerCount(), isGuest ? whenVisible() : undefined);
  };
}
