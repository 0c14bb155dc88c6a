// Instances in Sedgewick's format, which every contestant reads.
import { graphText, randomNumbers } from "../../peers/graph_text.js";

/** Random points in a square of side 10^6, each joined to its `degree` nearest, with rounded distances as weights. */
export function nearestNeighbours(n, degree) {
  const random = randomNumbers(1);
  const points = Array.from({ length: n }, (_, id) => ({ id, x: 1e6 * random(), y: 1e6 * random() }));
  points.sort((a, b) => a.x - b.x);
  const edges = points.flatMap((point, place) => {
    const nearest = [];
    const reach = () => nearest[degree - 1]?.[2] ?? Infinity;
    for (const step of [-1, 1]) {
      for (let i = place + step; points[i] && Math.abs(points[i].x - point.x) < reach(); i += step) {
        const distance = Math.sqrt((points[i].x - point.x) ** 2 + (points[i].y - point.y) ** 2);
        if (distance >= reach()) continue;
        let rank = Math.min(nearest.length, degree - 1);
        for (; rank > 0 && nearest[rank - 1][2] > distance; rank--) nearest[rank] = nearest[rank - 1];
        nearest[rank] = [point.id, points[i].id, distance];
      }
    }
    return nearest.map(([from, to, distance]) => [from, to, Math.round(distance)]);
  });
  return graphText(n, edges);
}
