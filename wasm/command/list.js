import { load } from "../module/load.js";
import { columns } from "./text.js";

/** @param {import("../module/types.js").Entry & {parameters?: import("../module/types.js").Parameter[]}} entry */
function entryRows({ id, summary, parameters = [] }) {
  const own = parameters.filter((parameter) => !["iterations", "time-limit"].includes(parameter.id));
  const settings = own.map((parameter) => {
    const value = parameter.kind === "choice" ? parameter.choices.join("|") : parameter.default;
    return value === null ? `[${parameter.id}]` : `${parameter.id}=${value}`;
  });
  return [[`  ${id}`, summary], ...(settings.length > 0 ? [["", settings.join(", ")]] : [])];
}

/** @param {import("../module/types.js").Catalog} catalog */
function catalogText({ problems, solvers, generators, experiments, lessons, formats }) {
  const sections = problems.map((problem) => {
    const own = solvers.filter((solver) => solver.problems.includes(problem.id));
    return `Problem ${problem.id}: ${problem.summary} Reference: ${problem.reference}.\n${columns(own.flatMap(entryRows))}`;
  });
  return [
    ...sections,
    `Generators\n${columns(generators.flatMap(entryRows))}`,
    `Experiments\n${columns(experiments.map(({ id, paper, name }) => [`  ${id}`, `${paper}: ${name}`]))}`,
    `Lessons\n${columns(lessons.map(({ id, name }) => [`  ${id}`, name]))}`,
    `Formats\n${columns(Object.entries(formats).map(([use, all]) => [`  ${use}`, all.map(({ id }) => id).join(", ")]))}`,
    "Every solver also takes iterations and time-limit. --json explains each parameter and gives its range.",
  ].join("\n\n");
}

/** @type {import("./arguments.js").Command} */
export const list = {
  summary: "List the problems, solvers, generators, experiments, lessons and formats.",
  flags: { json: { help: "Print JSON, with guarantees and every parameter's range." } },
  async run({ flags }) {
    const catalog = (await load()).list();
    console.log(flags.json ? JSON.stringify(catalog) : catalogText(catalog));
  },
};
