/** Numbers in [0, 1), by Park and Miller's generator. */
export function randomNumbers(seed) {
  let state = 1 + (((seed + 1) * 2654435761) % 2147483646);
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Sedgewick's format, from `[from, to, weight]` triples. Of parallel edges the heaviest stays; self-loops go. */
export function graphText(n, edges) {
  const weights = new Map();
  for (const [from, to, weight] of edges) {
    const ends = `${Math.min(from, to)} ${Math.max(from, to)}`;
    if (from !== to) weights.set(ends, Math.max(weight, weights.get(ends) ?? weight));
  }
  return `${n}\n${weights.size}\n${Array.from(weights, ([ends, weight]) => `${ends} ${weight}\n`).join("")}`;
}
