// Every solver, as SOLVER(namespace, name), in the order in which they are shown.

// Exact, for matching.

// Exact, for assignment.
SOLVER(assignment, hungarian)

// Heuristics for matching and assignment.
SOLVER(matching, greedy)

// Heuristics for assignment alone.
