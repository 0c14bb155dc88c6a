// Every kind of work that the page can ask of a worker. TASK(name) is the function name_task().
TASK(picture)
TASK(solve)
TASK(query)
TASK(graph_file)
TASK(solution_file)
TASK(counterexample)
TASK(steps)
