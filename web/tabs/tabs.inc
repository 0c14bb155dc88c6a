// Every tab, in order. TAB(name, label, help) is drawn by the function name_tab(), which fills the page below the bar.
TAB(compare, "Compare", "Race solvers on one graph, against the proven optimum.")
TAB(experiments, "Experiments", "Sweep a size or a parameter over many graphs, and chart the means.")
TAB(steps, "Step through", "Follow any solver one step at a time, with its pseudocode and its state.")
TAB(mine, "My solver", "Write a solver in JavaScript, and race it against the optimum.")
TAB(lessons, "Lessons", "Short questions, each with the page set up to explore it.")
