// The user's own code for each problem, and which other code may run. A frame may have no storage.
import { templates } from "./mine_templates.js";

/**
 * `earlier` is what the draft was before it was last replaced as a whole.
 * @typedef {{code: string, earlier?: string}} Drafts
 */

/** @type {Map<string, Drafts>} */
const drafts = new Map();
/** What the user has written or agreed to since the page was opened. */
const allowed = new Set(["", ...Object.values(templates)]);

/** @param {string} problem */
const storageKey = (problem) => `nearopt.draft.${problem}`;

/** @param {string} problem */
function stored(problem) {
  try {
    const found = JSON.parse(localStorage.getItem(storageKey(problem)) ?? "null");
    return typeof found?.code === "string" ? /** @type {Drafts} */ (found) : null;
  } catch {
    return null;
  }
}

/** @param {string} problem */
export function draftsOf(problem) {
  const found = drafts.get(problem) ?? stored(problem) ?? { code: templates[problem] ?? "" };
  drafts.set(problem, found);
  return found;
}

/** @param {string} problem */
export const draftFor = (problem) => draftsOf(problem).code;

/** @param {string} code */
export const allow = (code) => allowed.add(code);

/** @type {(problem: string, code: string) => boolean} */
export const isAllowed = (problem, code) => allowed.has(code) || code === draftFor(problem);

/**
 * Only for code that the user has written or agreed to. Says whether a reload will find it in storage.
 * @type {(problem: string, code: string, replacesWhole: boolean) => boolean}
 */
export function keepDraft(problem, code, replacesWhole) {
  const old = draftsOf(problem);
  const isWorthKeeping = replacesWhole && old.code !== code && old.code !== templates[problem];
  const kept = { code, earlier: isWorthKeeping ? old.code : old.earlier };
  allowed.add(old.code).add(code);
  drafts.set(problem, kept);
  try {
    localStorage.setItem(storageKey(problem), JSON.stringify(kept));
    return true;
  } catch {
    return false;
  }
}
