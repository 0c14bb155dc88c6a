// Plain text for a terminal.

/**
 * Aligns rows of cells.
 * @param {string[][]} rows
 * @param {(column: number) => boolean} [alignsRight]
 */
export function columns(rows, alignsRight = () => false) {
  /** @type {number[]} */
  const widths = [];
  for (const row of rows) row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  const aligned = rows.map((row) =>
    row.map((cell, column) => (alignsRight(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]))),
  );
  return aligned.map((row) => row.join("  ").trimEnd()).join("\n");
}

/**
 * Shows control characters as escapes, so that a vertex's name cannot steer the terminal.
 * @param {string} text
 */
export function printable(text) {
  return text.replace(/[^\P{Cc}\n]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** @param {number} count */
export function withCommas(count) {
  return count.toLocaleString("en-US");
}

/** @param {number} seconds */
export function duration(seconds) {
  return seconds < 0.9995 ? `${(seconds * 1000).toPrecision(3)} ms` : `${seconds.toFixed(2)} s`;
}

/**
 * Rounds down, so that only the optimum shows as 100%.
 * @param {number} ratio
 */
export function percent(ratio) {
  const hundredths = Math.floor(ratio * 10000 + 1e-9);
  return `${((ratio < 1 ? Math.min(hundredths, 9999) : hundredths) / 100).toFixed(2)}%`;
}
