// The built page in Chromium: how soon it opens, what a frame costs the main thread, and the largest graphs.
import { launch, pageUrl, Playground } from "../browser/support.js";
import { secondsText, startTable } from "./support/table.js";
import { median } from "./support/timing.js";

// Runs in the page, and notes when the picture with every result has been handed to the screen.
function watchForResults() {
  const observer = new MutationObserver(() => {
    const results = document.querySelector('#results[aria-busy="false"]');
    if (!document.getElementById("splash")?.hidden || !results?.textContent.includes("Proven optimal")) return;
    observer.disconnect();
    requestAnimationFrame(() => requestAnimationFrame(() => (window.solvedAt = performance.now() / 1000)));
  });
  observer.observe(document, { subtree: true, attributeFilter: ["hidden", "aria-busy"] });
}

async function withPage(browser, link, use) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(watchForResults);
  await page.waitForTimeout(1000); // For the browser to finish opening its window.
  await page.goto(`${pageUrl.href}#${link}`);
  await page.waitForTimeout(1500); // Polling would take time from the page.
  const solvedAt = await (await page.waitForFunction(() => window.solvedAt, null, { polling: 100 })).jsonValue();
  const result = await use(new Playground(page, page.mainFrame()), solvedAt);
  await page.close();
  return result;
}

// From Chromium's trace: every animation frame, with the messages and input events since the one before.
async function frameCells(app, action) {
  const browser = app.page.context().browser();
  await browser.startTracing(app.page, { categories: ["devtools.timeline"] });
  await action();
  const events = JSON.parse(await browser.stopTracing()).traceEvents.sort((a, b) => a.ts - b.ts);
  const { pid, tid } = events.find(({ name }) => name === "FireAnimationFrame");
  const frames = [{ own: 0, wall: 0 }];
  for (const event of events.filter((each) => each.pid === pid && each.tid === tid)) {
    if (event.name === "FireAnimationFrame") frames.push({ own: 0, wall: 0 });
    if (event.name !== "FunctionCall" || !event.args.data.url?.startsWith(pageUrl.href)) continue;
    frames.at(-1).own += event.tdur / 1e6;
    frames.at(-1).wall += event.dur / 1e6;
  }
  // Frames that only wait for the next one would flatter the median.
  const working = frames.filter(({ own }) => own > 0.0003);
  const cells = (clock) => {
    const costs = working.map((frame) => frame[clock]);
    const slow = costs.filter((cost) => cost >= 0.016).length;
    return [secondsText(median(costs)), secondsText(Math.max(...costs)), slow ? `${slow} MISSED` : "met"];
  };
  return [`${working.length}`, ...cells("own"), ...cells("wall")];
}

async function pan({ page }) {
  await page.mouse.move(800, 300);
  await page.mouse.down();
  await page.mouse.move(1000, 400, { steps: 30 });
  await page.mouse.up();
}

export default async function benchmark() {
  const browser = await launch();
  const openings = [];
  for (let round = 0; round < 7; round++) openings.push(await withPage(browser, "", (_, solvedAt) => solvedAt));
  const printOpening = startTable("From opening the file to the first solved picture", ["median", "slowest", "1 s"]);
  const opening = median(openings);
  printOpening([secondsText(opening), secondsText(Math.max(...openings)), opening < 1 ? "met" : "MISSED"]);

  const clocks = ["processor", "wall"].flatMap((clock) => [`${clock}: median`, "slowest", "16 ms"]);
  const printFrames = startTable("The main thread's work in a frame", ["while", "frames", ...clocks]);
  const race = "generate=density:n=154,density=0.25&solver=random-greedy&solver=local-search&time-limit=2&run=1";
  printFrames(["solvers run", ...(await withPage(browser, race, (app) => frameCells(app, () => app.run())))]);
  const large = "generate=gnm:n=20000,m=100000&solver=greedy&run=1";
  const panning = await withPage(browser, large, (app) => frameCells(app, () => pan(app)));
  printFrames(["100,000 edges are panned", ...panning]);

  const printLarge = startTable("From opening a link to its proven optimum", ["graph", "in all", "the reference"]);
  for (const [problem, generate] of [
    ["assignment", "bipartite:n=4000"],
    ["matching", "gnm:n=1000000,m=5000000,max=1000000"],
  ]) {
    const cells = async (app, solvedAt) => [secondsText(solvedAt), (await app.rows())[0].Time];
    printLarge([generate, ...(await withPage(browser, `problem=${problem}&generate=${generate}&run=1`, cells))]);
  }
  await browser.close();
}
