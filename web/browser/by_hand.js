// Where the clipboard or downloads are forbidden, the text is shown, to be copied by hand.
import { copyText, element } from "./dom.js";

const dialog = element("hand-dialog", HTMLDialogElement);
const field = element("hand-text", HTMLTextAreaElement);
const image = element("hand-image", HTMLImageElement);
const copyButton = element("hand-copy", HTMLButtonElement);

// Laying out more would stall the page, so it waits until it is the only way left.
const longestShownAtOnce = 200_000;

/** @param {string} text */
function showSelected(text) {
  field.hidden = false;
  field.value = text;
  field.focus();
  field.select();
  field.scrollTo(0, 0);
}

/** @type {(title: string, advice: string, content: string | Blob) => void} */
export function offerByHand(title, advice, content) {
  const hint = element("hand-advice", HTMLElement);
  element("hand-title", HTMLElement).textContent = title;
  hint.textContent = advice;
  field.value = "";
  field.hidden = true;
  image.hidden = typeof content === "string";
  copyButton.hidden = !image.hidden;
  if (!dialog.open) dialog.showModal();
  if (typeof content !== "string") {
    URL.revokeObjectURL(image.src);
    image.src = URL.createObjectURL(content);
    return;
  }
  if (content.length <= longestShownAtOnce) showSelected(content);
  copyButton.onclick = async () => {
    const copied = await copyText(content);
    hint.textContent = copied ? "It is on the clipboard." : "The clipboard is forbidden here. Press Ctrl+C or ⌘C.";
    if (!copied) showSelected(content);
  };
}

/**
 * Says whether the text reached the clipboard.
 * @param {string} text
 */
export async function copyOrOffer(text) {
  if (await copyText(text)) return true;
  offerByHand("Copy this by hand", "The clipboard is forbidden here. Press Ctrl+C or ⌘C.", text);
  return false;
}

/**
 * A frame cannot tell whether its download was let through.
 * @type {(name: string, blob: Blob) => Promise<void>}
 */
export async function offerDownloadByHand(name, blob) {
  const isImage = blob.type === "image/png";
  const remedy = isImage ? "Save this picture from its context menu." : "Copy the text, and save it under that name.";
  const advice = `If the file has not arrived, this frame forbids downloads. ${remedy}`;
  offerByHand(name, advice, isImage ? blob : await blob.text());
}
