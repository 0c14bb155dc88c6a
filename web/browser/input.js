// DOM events to ImGui. GLFW's own listeners would trap Tab, swallow the wheel, and miss touches and outside releases.
import { canvas, element } from "./dom.js";
import { connectTouch } from "./touch.js";

/** @typedef {import("./app.js").App} App */

// Has the focus while a field is edited. It raises a phone's keyboard, and receives pasted and composed text.
const typing = element("typing", HTMLInputElement);

/** @param {boolean} editing */
export function setEditing(editing) {
  const [from, to] = editing ? [canvas, typing] : [typing, canvas];
  if (document.activeElement === from) to.focus({ preventScroll: true });
}

/** @type {(app: App, wake: () => void, drawNow: () => void) => void} */
function connectPointer(app, wake, drawNow) {
  // ImGui numbers the buttons as `buttons` orders its bits.
  /** @param {PointerEvent} event */
  const report = (event) => {
    if (!event.isPrimary || event.pointerType === "touch") return;
    app.pointerMoved(event.clientX, event.clientY, false);
    for (const button of [0, 1, 2]) app.pointerButton(button, (event.buttons & (1 << button)) !== 0);
    wake();
  };
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    if (document.activeElement !== typing) canvas.focus({ preventScroll: true });
    // A phone moves the page so that its keyboard leaves the typing field in sight.
    typing.style.top = `${event.clientY}px`;
    report(event);
  });
  // The browser would move the focus from the typing field to the canvas.
  canvas.addEventListener("mousedown", (event) => event.preventDefault());
  canvas.addEventListener("pointermove", report);
  canvas.addEventListener("pointercancel", report);
  canvas.addEventListener("pointerup", (event) => {
    report(event);
    // Safari opens a picker, the clipboard or the keyboard only from within the gesture.
    drawNow();
  });
  canvas.addEventListener("pointerleave", (event) => {
    if (event.pointerType === "touch") return;
    app.pointerLeft();
    wake();
  });

  const onWheel = (/** @type {WheelEvent} */ event) => {
    // Until a frame is clicked, the wheel scrolls its host. With Ctrl, it zooms the browser.
    if (event.ctrlKey || (window.parent !== window && !document.hasFocus())) return;
    event.preventDefault();
    const perNotch = [100, 3, 1][event.deltaMode];
    app.wheel(-event.deltaX / perNotch, -event.deltaY / perNotch);
    wake();
  };
  canvas.addEventListener("wheel", onWheel, { passive: false });
}

/** @type {(app: App, wake: () => void, drawNow: () => void) => void} */
function connectKeyboard(app, wake, drawNow) {
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    const down = event.type === "keydown";
    const command = event.ctrlKey || event.metaKey;
    const editing = event.target === typing;
    if (event.isComposing) return;
    app.modifiers(command, event.shiftKey, event.altKey);
    wake();
    // Outside a field, Tab leaves the canvas and all shortcuts but Run, Undo and Redo are the browser's.
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const isOurs = key === "Enter" || key === "z" || (key === "y" && event.ctrlKey);
    const forBrowser = event.key === "Tab" || event.altKey || (command && !isOurs);
    if (down && !editing && forBrowser) return;
    const isCharacter = event.key.length === 1 && !command;
    if (down && editing && isCharacter) return;
    if (!app.key(key, down) || !down) return;
    if (isCharacter && event.key !== " ") return;
    event.preventDefault();
    // macOS sends no release for a key that is pressed with Command.
    if (event.metaKey) app.key(key, false);
    drawNow();
  };
  for (const target of /** @type {HTMLElement[]} */ ([canvas, typing])) {
    target.addEventListener("keydown", onKey);
    target.addEventListener("keyup", onKey);
    target.addEventListener("blur", ({ relatedTarget }) => {
      if (relatedTarget !== canvas && relatedTarget !== typing) app.focusLost();
      wake();
    });
  }
  // Until something is clicked, nothing has the focus.
  for (const type of /** @type {const} */ (["keydown", "keyup"])) {
    document.body.addEventListener(type, (event) => event.target === document.body && onKey(event));
  }

  const takeText = () => {
    app.typed(typing.value);
    typing.value = "";
    wake();
  };
  typing.addEventListener("input", (event) => /** @type {InputEvent} */ (event).isComposing || takeText());
  typing.addEventListener("compositionend", takeText);
}

/**
 * @param {App} app
 * @param {() => void} wake Asks for a frame.
 * @param {() => void} drawNow Makes frames until the events so far have taken effect.
 */
export function connectInput(app, wake, drawNow) {
  connectPointer(app, wake, drawNow);
  connectTouch(app, wake, drawNow);
  connectKeyboard(app, wake, drawNow);
}
