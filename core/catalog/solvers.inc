// Every solver, as SOLVER(namespace, name), in the order in which they are shown.

// Exact, for matching.
SOLVER(matching, blossom)

// Exact, for assignment.
SOLVER(assignment, hungarian)

// Heuristics for matching and assignment.
SOLVER(matching, greedy)

// Heuristics for assignment alone.
SOLVER(assignment, ant_matching)
SOLVER(assignment, metropolis)
SOLVER(assignment, annealing)
SOLVER(assignment, auction)
