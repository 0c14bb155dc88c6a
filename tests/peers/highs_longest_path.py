"""Reads a JSON list of graphs, and finds the longest simple path from the first vertex of each to its last.

HiGHS solves an integer program, again after each round of subtour cuts.
Prints each optimum (null without a path) and its seconds, which leave out reading the file.
"""
import json
import sys
import time

import numpy
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components

OUT_OF_TIME, INFEASIBLE = 1, 2


def longest_path(n, tails, heads, weights, deadline):
    source, target = 0, n - 1
    usable = (heads != source) & (tails != target)
    tails, heads, weights = tails[usable], heads[usable], weights[usable]
    m = len(weights)
    leaving, entering = (csr_matrix((numpy.ones(m), (ends, numpy.arange(m))), shape=(n, m)) for ends in (tails, heads))
    supply = numpy.zeros(n)
    supply[[source, target]] = 1, -1
    rules = [LinearConstraint(leaving - entering, supply, supply), LinearConstraint(leaving, 0, 1)]
    while True:
        options = {"mip_rel_gap": 0, "time_limit": max(deadline - time.perf_counter(), 1e-3)}
        result = milp(-weights, constraints=rules, integrality=1, bounds=Bounds(0, 1), options=options)
        if result.status == OUT_OF_TIME:
            raise TimeoutError
        if result.status == INFEASIBLE:
            return None
        assert result.success, result.message
        used = result.x > 0.5
        _, part = connected_components(csr_matrix((result.x[used], (tails[used], heads[used])), shape=(n, n)))
        subtours = set(part[tails[used]]) - {part[source]}
        if not subtours:
            return weights[used].sum()
        for subtour in sorted(subtours):
            # A path that visits a vertex of the subtour also leaves the subtour.
            exits = csr_matrix((part[tails] == subtour) & (part[heads] != subtour), dtype=float)
            vertex = numpy.flatnonzero(part == subtour)[0]
            rules.append(LinearConstraint(exits - leaving[vertex], 0, numpy.inf))


def solve(text, directed, limit=600):
    size, _, *numbers = text.split()
    arcs = numpy.array(numbers, dtype=float).reshape(-1, 3)
    if not directed:
        arcs = numpy.vstack([arcs, arcs[:, [1, 0, 2]]])
    start = time.perf_counter()
    try:
        value = longest_path(int(size), arcs[:, 0].astype(int), arcs[:, 1].astype(int), arcs[:, 2], start + limit)
    except TimeoutError:
        return {"timedOut": True}
    return {"value": value, "seconds": time.perf_counter() - start}


print(json.dumps([solve(**graph) for graph in json.load(sys.stdin)]))
