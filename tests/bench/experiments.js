// Many tiny runs on one worker and on two, and the presets' quick sizes.
import { load } from "../../wasm/module/index.js";
import { secondsText, startTable } from "./support/table.js";
import { median, rounds } from "./support/timing.js";

export default async function benchmark() {
  const nearopt = await load();
  const timed = async (options) => {
    const start = performance.now();
    await nearopt.experiment(options);
    return (performance.now() - start) / 1000;
  };

  const printRow = startTable("100,000 graphs of 30 vertices", ["solver", "1 worker", "2 workers", "speed-up", "1.7x"]);
  for (const [problem, solver] of [
    ["matching", "greedy"],
    ["independent-set", "greedy-family"],
  ]) {
    const spec = { scenario: { problem, solver, generate: "gnm:n=30,m=120" }, repetitions: 100000 };
    const times = [[], []];
    for (let round = 0; round < rounds; round++) {
      for (const jobs of [1, 2]) times[jobs - 1].push(await timed({ spec, jobs }));
    }
    const [one, two] = times.map(median);
    const verdict = one / two >= 1.7 ? "met" : "MISSED";
    printRow([`${problem} ${solver}`, secondsText(one), secondsText(two), `${(one / two).toFixed(2)}x`, verdict]);
  }

  const printPreset = startTable("Presets at their quick size, on two workers", ["preset", "time", "30 s"]);
  for (const { id } of nearopt.list().experiments) {
    const seconds = await timed({ preset: id, quick: true, jobs: 2 });
    printPreset([id, secondsText(seconds), seconds < 30 ? "met" : "MISSED"]);
  }
}
