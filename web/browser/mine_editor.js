// The HTML part of My solver: the editor, its buttons, and what the last run printed or did wrong.
import { element } from "./dom.js";
import { chooseFile, saveFile } from "./files.js";
import { agreesTo } from "./mine_consent.js";
import { draftFor, draftsOf, isAllowed, keepDraft } from "./mine_drafts.js";
import { templates } from "./mine_templates.js";

/** @typedef {[left: number, top: number, right: number, bottom: number]} Box */
/**
 * What web/mine/editor_place.cpp says. `failure` is of the run on show, and `ranCode` what that ran.
 * @typedef {{box: Box, holes: Box[], problem: string, code: string, locked: boolean, failure: string, ranCode: string}} View
 */

const mostLines = 201;
const largestFile = 1e6;

const part = (/** @type {string} */ name) => element(`mine-${name}`, HTMLElement);
const panel = element("mine", HTMLElement);

/** @type {ReturnType<typeof import("./mine_codemirror.js").createEditor> | undefined} */
let editor;
/** @type {View | null} */
let view = null;
/** What the editor holds. */
let held = { problem: "", code: "", readOnly: true, failure: "" };
let load = () => {};

/** @param {string} line */
export function printLine(line) {
  if (part("printed").childElementCount >= mostLines) return;
  part("printed").append(Object.assign(document.createElement("div"), { textContent: line }));
  part("printed").hidden = false;
}

export function clearPrinted() {
  part("printed").replaceChildren();
  part("printed").hidden = true;
}

/** @param {View} shown */
function position({ box: [left, top, right, bottom], holes }) {
  const size = { left, top, width: right - left, height: bottom - top };
  for (const [name, pixels] of Object.entries(size)) panel.style.setProperty(name, `${pixels}px`);
  // Two holes in one path would cancel where they overlap, so each layer takes one.
  [panel, part("card")].forEach((layer, index) => {
    const [x0, y0, x1, y1] = holes[index]?.map((edge, axis) => edge - (axis % 2 ? top : left)) ?? [];
    const outline = `M0 0H${size.width}V${size.height}H0Z`;
    layer.style.clipPath = holes[index] ? `path(evenodd, "${outline}M${x0} ${y0}H${x1}V${y1}H${x0}Z")` : "";
  });
}

function refresh() {
  if (!view || !editor) return;
  const { problem, locked } = view;
  const code = view.code || draftFor(problem);
  const foreign = !isAllowed(problem, code);
  const readOnly = locked || foreign;
  if (problem !== held.problem || code !== held.code || readOnly !== held.readOnly) {
    editor.show(code, readOnly);
    held = { problem, code, readOnly, failure: "" };
  }
  const failure = view.ranCode === code ? view.failure : "";
  if (failure !== held.failure) editor.mark(Number(/^line (\d+):/.exec(failure)?.[1] ?? 0));
  held.failure = failure;
  const text = view.failure && view.failure[0].toUpperCase() + view.failure.slice(1);
  if (part("failure").textContent !== text) part("failure").textContent = text;
  part("failure").hidden = !text || foreign;
  part("foreign").hidden = !foreign;
  const drafts = draftsOf(problem);
  part("back").hidden = locked || (code === drafts.code ? !drafts.earlier : drafts.code === templates[problem]);
  part("template").hidden = locked || code === templates[problem];
  part("open").hidden = locked;
}

/** @param {View | null} shown */
export function showEditor(shown) {
  view = shown;
  panel.hidden = !shown;
  if (!shown) return;
  position(shown);
  load();
  refresh();
}

/**
 * @param {import("./app.js").App} app
 * @param {() => void} wake
 * @param {() => Promise<Uint8Array>} unpackEditor
 */
export function connectEditor(app, wake, unpackEditor) {
  /** @param {string} code */
  function use(code) {
    if (view) view.code = code;
    app.editCode(held.problem, code);
    wake();
  }
  /** @type {(code: string, replacesWhole: boolean) => void} */
  function keep(code, replacesWhole) {
    part("saved").textContent = keepDraft(held.problem, code, replacesWhole) ? "Draft saved" : "No storage here";
    use(code);
  }
  /** @param {string} code */
  function onEdit(code) {
    // The first edit of code from elsewhere makes it the draft.
    const replacesWhole = held.code !== draftFor(held.problem);
    held.code = code;
    keep(code, replacesWhole);
  }
  function onRun() {
    app.setRunning(true);
    wake();
  }

  part("template").onclick = () => {
    keep(templates[held.problem], true);
    refresh();
  };
  part("back").onclick = () => {
    const { code, earlier } = draftsOf(held.problem);
    if (held.code !== code) use(code);
    else if (earlier) keep(earlier, true);
    refresh();
  };
  part("allow").onclick = async () => (await agreesTo(held.code)) && onRun();
  part("save").onclick = () => saveFile("mine.js", "text/javascript", new TextEncoder().encode(held.code));
  part("open").onclick = async () => {
    try {
      const file = await chooseFile(".js,.mjs");
      if (!file) return;
      if (file.size > largestFile) throw new Error("it is over 1 MB, the limit");
      use(await file.text());
    } catch (error) {
      app.complain(`The code was not opened: ${/** @type {Error} */ (error).message}`);
      wake();
    }
  };
  part("help").onclick = () => element("mine-dialog", HTMLDialogElement).showModal();

  load = async () => {
    load = () => {};
    const text = new TextDecoder().decode(await unpackEditor());
    document.head.append(Object.assign(document.createElement("script"), { text }));
    const members = [...part("members").querySelectorAll("dt")].map((term) => ({
      name: term.textContent ?? "",
      help: term.nextElementSibling?.textContent?.replace(/\s+/g, " ") ?? "",
    }));
    editor = Reflect.get(window, "nearoptEditor").createEditor(part("code"), { members, onEdit, onRun });
    refresh();
  };
}
