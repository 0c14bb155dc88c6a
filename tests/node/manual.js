// The README and docs/, as their tests read them.
import { readdirSync, readFileSync } from "node:fs";

export const root = new URL("../../", import.meta.url);

const markdownIn = (folder) =>
  readdirSync(new URL(folder, root))
    .filter((name) => name.endsWith(".md"))
    .map((name) => folder + name);

const fenced = /^```(\w*)\n(.*?)^```/gms;

export const pages = ["README.md", ...markdownIn("docs/"), ...markdownIn("docs/algorithms/")].map((path) => {
  const text = readFileSync(new URL(path, root), "utf8");
  const blocks = [...text.matchAll(fenced)].map(([, language, code]) => ({ language, code }));
  return { path, url: new URL(path, root), prose: text.replace(fenced, ""), blocks };
});

export const blockOf = (path, language) =>
  pages.find((page) => page.path === path).blocks.find((block) => block.language === language).code;

/** The fragments of the links to the page. */
export const pageLinks = pages.flatMap(({ prose, blocks }) =>
  [...[prose, ...blocks.map(({ code }) => code)].join("\n").matchAll(/index\.html#(v=1[^\s`]*)/g)].map(
    ([, link]) => link,
  ),
);
