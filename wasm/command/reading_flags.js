/**
 * The flags that overrule how a graph's file is read.
 * @type {Record<string, import("./arguments.js").Flag>}
 */
export const readingFlags = {
  format: { value: "FORMAT", help: "The file's format, if it is not recognised rightly." },
  weight: { value: "NAME", help: "The column or attribute that holds the weights, or none." },
  header: { value: "yes|no", help: "Whether a table's first row names its columns." },
  separator: { value: "NAME", help: "What divides a table's cells: comma, semicolon, tab, bar or space." },
  sides: { value: "columns", help: "An edge list's two columns name different vertices: worker 1, job 1." },
};
