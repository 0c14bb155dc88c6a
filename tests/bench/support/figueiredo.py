"""Times one iteration of Figueiredo's Algorithm 2, as his report gives it, on an edge list from standard input."""

import sys
import time

import numpy as np

edges = [(u, v, float(w)) for u, v, w in (line.split() for line in sys.stdin if len(line.split()) == 3)]
shares = np.array([w for _, _, w in edges]) ** 100
probabilities = shares / shares.sum()
remaining_weight = sum(w for _, _, w in edges)
seen, matching, matched, weight, best_weight = set(), set(), set(), 0, 0

start = time.process_time()
order = tuple(np.random.choice(len(edges), size=len(edges), p=probabilities, replace=False))
seen.add(order)
for index in order:
    u, v, w = edges[index]
    remaining_weight -= w
    if weight + remaining_weight < best_weight:
        break
    if u not in matched and v not in matched:
        matched.update((u, v))
        matching.add((u, v))
        weight += w
print(time.process_time() - start)
