// Graphs whose weights follow a pattern. They nest far more blossoms than random weights do.
import { graphText, randomNumbers } from "./graph_text.js";

/** `weightOf` gives null where there is no edge. */
function allPairs(n, weightOf) {
  const edges = [];
  for (let from = 0; from < n; from++) {
    for (let to = from + 1; to < n; to++) {
      const weight = weightOf(from, to);
      if (weight !== null) edges.push([from, to, weight]);
    }
  }
  return graphText(n, edges);
}

function points(n, seed, reach) {
  const random = randomNumbers(seed);
  const places = Array.from({ length: n }, () => [1000 * random(), 1000 * random()]);
  return allPairs(n, (a, b) => {
    const distance = Math.hypot(places[a][0] - places[b][0], places[a][1] - places[b][1]);
    return distance < reach ? Math.round(distance) : null;
  });
}

export const structuredGraphs = {
  "distances between near points": (n, seed) => points(n, seed, 1800 / Math.sqrt(n)),
  "distances between all points": (n, seed) => points(n >> 1, seed, Infinity),
  "odd clusters, lightly joined": (n, seed) => {
    const random = randomNumbers(seed);
    const sharedLevels = (a, b) =>
      [3, 9, 27, 81].filter((size) => Math.floor(a / size) === Math.floor(b / size)).length;
    return allPairs(n, (a, b) => {
      const levels = sharedLevels(a, b);
      return random() < 3 ** (levels - 4) ? 20 * levels + Math.floor(8 * random()) : null;
    });
  },
  "products of the ends": (n, seed) => {
    const random = randomNumbers(seed);
    return allPairs(n >> 1, (a, b) => (random() < 0.6 ? a * b : null));
  },
};
