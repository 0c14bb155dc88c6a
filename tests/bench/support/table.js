const firstWidth = 52;
const otherWidth = 14;

/** Prints a Markdown table's head, and returns a function that prints a row, so that results show as they come. */
export function startTable(title, headings) {
  const printRow = (cells) => {
    const padded = cells.map((cell, index) => (index === 0 ? cell.padEnd(firstWidth) : cell.padStart(otherWidth)));
    console.log(`| ${padded.join(" | ")} |`);
  };
  console.log(`\n${title}\n`);
  printRow(headings);
  printRow(headings.map((_, index) => (index === 0 ? "---" : "---:")));
  return printRow;
}

export function secondsText(seconds) {
  return seconds < 1 ? `${Number((1000 * seconds).toPrecision(3))} ms` : `${seconds.toFixed(2)} s`;
}

/** Two cells: our time as a multiple of the peer's, and whether that is within the target. */
export function ratioCells(ours, peer, target) {
  const ratio = ours / peer;
  return [`${ratio.toPrecision(2)}x`, `${target}x ${ratio <= target ? "met" : "MISSED"}`];
}
