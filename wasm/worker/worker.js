// A worker's script. Its first message is the compiled engine; each later one is a job, sent only while it is idle.
import { instantiate } from "./instantiate.js";

/** @typedef {import("./protocol.js").WorkerEngine} WorkerEngine */
/** @typedef {import("./protocol.js").Job} Job */

/** @param {import("./protocol.js").Reply} message */
const reply = (message) => self.postMessage(message);

/** @type {string | null} */
let loadedKey = null;

/** @type {(engine: WorkerEngine, job: Job) => Promise<import("./protocol.js").Answer<unknown>>} */
async function perform(engine, job) {
  const isBatch = job.task === "batch";
  if (job.graphKey !== loadedKey) {
    loadedKey = null;
    /** @type {[string, string | Uint8Array][]} */
    const settings = [...job.settings];
    if (job.file) settings.push(["graph", new Uint8Array(await job.file.arrayBuffer())]);
    const answer = isBatch ? engine.loadExperiment(settings) : engine.loadGraph(settings);
    if ("error" in answer) return answer;
    loadedKey = job.graphKey;
  }
  if (isBatch) return engine.performBatch(job.argument);
  return engine.performTask(job.task, job.settings, job.argument, (payload) => reply({ kind: "progress", payload }));
}

/** @param {import("./protocol.js").Loader<WorkerEngine>} createEngine */
export function serveJobs(createEngine) {
  self.onmessage = (/** @type {MessageEvent<WebAssembly.Module>} */ first) => {
    const engine = instantiate(createEngine, first.data);
    self.onmessage = async (/** @type {MessageEvent<Job>} */ { data: job }) => {
      try {
        const answer = await perform(await engine, job);
        if ("error" in answer) reply({ kind: "failed", message: answer.error, fatal: answer.kind !== "input" });
        else reply({ kind: "done", payload: answer.value });
      } catch (error) {
        // A file that has changed on disk since it was opened is a DOMException; anything else is a trap.
        const cause =
          error instanceof DOMException ? "the file can no longer be read; open it again" : "the worker died";
        reply({ kind: "failed", message: `${cause} (${error})`, fatal: true });
      }
    };
  };
}
