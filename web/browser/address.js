// Keeps the tab on show in the address, and every tab in the history entry, so that a reload brings them all back.
import { fragmentOf } from "../../wasm/module/link_format.js";
import { keepGraph } from "./graph_store.js";
import { finishLink, readLink, withOptions, writeLink } from "./link_text.js";

/** @typedef {import("./app.js").App} App */
/** @typedef {import("./app.js").TabLink} TabLink */

// In milliseconds. Safari refuses more than 100 changes of the address in 30 seconds.
const lookDelay = 80;
const restAfterWriting = 250;

/** @type {(a: TabLink | undefined, b: TabLink | undefined) => boolean} */
const isSame = (a, b) => a?.fields === b?.fields && a?.graph === b?.graph;

/**
 * A link for this browser, whatever the size of its graph.
 * @param {TabLink} link
 */
export async function localLink(link) {
  const text = await writeLink(link).catch(() => null); // The file may have changed on disk.
  return text ?? finishLink(`${link.fields}&stored=${(link.graph && (await keepGraph(link.graph))) ?? "nowhere"}`);
}

export const pageAddress = () => location.href.split("#")[0];

export class Address {
  #app;
  #wake;
  #fallback;
  /** @type {{link: TabLink, text: string}[]} */
  #written = [];
  /** The fragment as it was last read or written. */
  #hash = "";
  /**
   * While the page is as its address left it, the address stays as it was typed, even if it is damaged.
   * @type {TabLink | undefined}
   */
  #untouched;
  #following = false;
  #outdated = false;
  #turn = Promise.resolve();

  /**
   * @param {App} app
   * @param {() => void} wake
   * @param {string} fallback The link that an empty address stands for.
   */
  constructor(app, wake, fallback) {
    this.#app = app;
    this.#wake = wake;
    this.#fallback = fallback;
  }

  start() {
    addEventListener("hashchange", () => this.#openAddress([]));
    addEventListener("beforeunload", (event) => {
      const wouldLose = this.#written.some(({ text }) => text.includes("&stored=nowhere&"));
      if (wouldLose && window.parent === window) event.preventDefault();
    });
    const kept = history.state?.nearoptLinks;
    return this.#openAddress(Array.isArray(kept) ? kept.map(String) : []);
  }

  /**
   * Opening takes time, so whatever comes from outside waits its turn. A failure is shown in the page.
   * @param {() => unknown} action
   */
  inTurn(action) {
    this.#turn = this.#turn
      .then(async () => void (await action()))
      .catch((error) => this.#app.complain(error.message))
      .finally(this.#wake);
    return this.#turn;
  }

  /**
   * Opens them without a pause, so that only the last starts any work.
   * @param {string[]} links Addresses or fragments.
   */
  async open(...links) {
    for (const read of await Promise.allSettled(links.map((link) => readLink(fragmentOf(link))))) {
      if (read.status === "fulfilled") this.#app.openLink(read.value.fields, read.value.graph);
      else this.#app.complain(`The link was not opened: ${read.reason.message}`);
    }
  }

  /**
   * Opens a link as a new entry of the history, so that Back returns to what was there.
   * @param {string} fragment
   */
  visit(fragment) {
    return this.inTurn(() => {
      try {
        history.pushState(null, "", `${pageAddress()}#${fragment}`);
        this.#hash = location.hash;
      } catch {
        // Some frames may not change their address.
      }
      return this.open(fragment);
    });
  }

  /** To be called whenever the state may have changed. */
  async follow() {
    this.#outdated = true;
    if (this.#following) return;
    this.#following = true;
    for (let wrote = false; this.#outdated || wrote;) {
      await new Promise((resolve) => setTimeout(resolve, wrote ? restAfterWriting : lookDelay));
      await this.#turn;
      this.#outdated = false;
      wrote = await this.#write();
    }
    this.#following = false;
  }

  #links() {
    const options = this.#app.options();
    return this.#app.links().map((link) => withOptions(link, options));
  }

  /** @param {string[]} kept */
  #openAddress(kept) {
    return this.inTurn(async () => {
      const { hash } = location;
      const fragment = hash.slice(1) || this.#fallback;
      await this.open(...kept, ...(kept.at(-1) === fragment ? [] : [fragment]));
      this.#hash = hash;
      this.#untouched = this.#links().at(-1);
      this.#written = [];
    });
  }

  async #write() {
    const links = this.#links();
    const old = this.#written;
    if (links.length === old.length && links.every((link, i) => isSame(link, old[i].link))) return false;
    const textOf = async (/** @type {TabLink} */ link) =>
      old.find((each) => isSame(each.link, link))?.text ?? localLink(link);
    const texts = await Promise.all(links.map(textOf));
    if (location.hash !== this.#hash) return false; // A new address is about to be opened.
    this.#written = links.map((link, i) => ({ link, text: texts[i] }));
    if (!isSame(links.at(-1), this.#untouched)) this.#untouched = undefined;
    try {
      const address = this.#untouched ? location.href : `${pageAddress()}#${texts.at(-1)}`;
      history.replaceState({ nearoptLinks: texts }, "", address);
      this.#hash = location.hash;
    } catch {
      // Some frames may not change their address. Share still works there.
    }
    return true;
  }
}
