// Joins the address, the Share dialog, the strip and the parent page to the application.
import { headBytes, isLink, savedKind } from "../../wasm/module/link_format.js";
import { Address } from "./address.js";
import { connectBrief, showBrief } from "./brief.js";
import { connectParent, tellParent } from "./embed.js";
import { readBlob } from "./files.js";
import { connectShare } from "./share.js";
import { builtInLink } from "./standalone.js";

// JSON escapes every line end and tab of a graph.
const largestSavedFile = 192e6;

/** @type {Address | undefined} */
let address;
/** @type {(() => void) | undefined} */
let showShare;

/** What web/app/sharing.cpp calls. */
export const sharingHost = {
  /** @param {string} tab */
  showTab: (tab) => (document.body.dataset.tab = tab),
  showBrief,
  tellParent,
  followState: () => address?.follow(),
  /** @param {string} fragment */
  goToLink: (fragment) => void address?.visit(fragment),
  showShare: () => showShare?.(),
};

/**
 * Opens the page's link. Answers the function that opens whatever the user brings: a graph, a saved file or a link.
 * @type {(app: import("./app.js").App, wake: () => void) => Promise<(name: string, blob: Blob, text?: string) => void>}
 */
export async function startSharing(app, wake) {
  const links = (address = new Address(app, wake, builtInLink()));
  showShare = connectShare(app);
  connectBrief(app, wake);
  const started = links.start();
  connectParent(app, links);
  await started;
  tellParent("ready");

  /** @type {(name: string, blob: Blob) => Promise<void>} */
  async function openJson(name, blob) {
    const kind = savedKind(await readBlob(blob.slice(0, headBytes)));
    if (!kind) return app.openGraph(name, blob);
    if (blob.size > largestSavedFile) throw new Error(`${name} was not opened: it is over 192 MB, the limit`);
    app.openSaved(kind, name || "The pasted text", await readBlob(blob), true);
  }

  return (name, blob, text = "") => {
    const { hide, lock } = app.options();
    if (isLink(text) && hide.length + lock.length === 0) return void links.inTurn(() => links.open(text));
    if (/\.json$/i.test(name) || savedKind(text)) return void links.inTurn(() => openJson(name, blob));
    app.openGraph(name, blob);
    wake();
  };
}
