// The built page in Chromium: how soon it opens, what a frame costs the main thread, and the largest graphs.
import { launch, pageUrl, Playground } from "../browser/support.js";
import { secondsText, startTable } from "./support/table.js";
import { median } from "./support/timing.js";

// Runs in the page: times every animation frame, and notes when the reference's result has been drawn.
function watchFrames() {
  const request = window.requestAnimationFrame;
  window.frameCosts = [];
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      const start = performance.now();
      callback(time);
      const cost = performance.now() - start;
      // Frames that only wait for the next one would flatter the median.
      if (cost > 0.2) window.frameCosts.push(cost / 1000);
      if (document.getElementById("results").textContent.includes("Proven optimal")) {
        window.solvedAt ??= performance.now() / 1000;
      }
    });
}

async function withPage(browser, link, use) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(watchFrames);
  await page.goto(`${pageUrl.href}#${link}`);
  const solvedAt = await (await page.waitForFunction(() => window.solvedAt, null, { polling: 100 })).jsonValue();
  const result = await use(new Playground(page, page.mainFrame()), solvedAt);
  await page.close();
  return result;
}

async function frameCells(app, action) {
  await app.idle();
  await app.page.evaluate(() => (window.frameCosts = []));
  await action();
  const costs = await app.page.evaluate(() => window.frameCosts);
  const slow = costs.filter((cost) => cost >= 0.016).length;
  return [
    `${costs.length}`,
    secondsText(median(costs)),
    secondsText(Math.max(...costs)),
    slow ? `${slow} MISSED` : "met",
  ];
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
  for (let round = 0; round < 5; round++) openings.push(await withPage(browser, "", (_, solvedAt) => solvedAt));
  const printOpening = startTable("From opening the file to the first solved picture", ["median", "first", "1 s"]);
  printOpening([secondsText(median(openings)), secondsText(openings[0]), median(openings) < 1 ? "met" : "MISSED"]);

  const printFrames = startTable("The main thread's work in a frame", [
    "while",
    "frames",
    "median",
    "slowest",
    "16 ms",
  ]);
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
