// The canvas's WebGL context. While there is none, the page shows its HTML form and results instead.
import { canvas, element } from "./dom.js";

const notices = {
  missing: "This browser has WebGL turned off, so there are no pictures. The controls and results work without it.",
  lost:
    "The browser has taken WebGL away, so there are no pictures for now. Your graph and code are kept, " +
    "also if you reload the page.",
};

/** @param {keyof notices | null} trouble */
function showTrouble(trouble) {
  element("graphics-notice", HTMLElement).textContent = trouble ? notices[trouble] : "";
  document.body.classList.toggle("plain", trouble !== null);
}

/**
 * ImGui's renderer reads WebGL's state before each frame and restores it after, so it always reads the same.
 * Really asking would make the main thread wait until the last frame has been painted.
 * @param {WebGLRenderingContext} context
 */
function rememberState(context) {
  /** @type {Map<number, unknown>} */
  const known = new Map();
  const ask = context.getParameter.bind(context);
  context.getParameter = (name) => {
    if (!known.has(name) && !context.isContextLost()) known.set(name, ask(name));
    return known.get(name) ?? null;
  };
}

/** GLFW will be handed this same context. */
export function openContext() {
  const { width, height } = canvas.getBoundingClientRect();
  canvas.width = Math.max(1, Math.round(width * devicePixelRatio));
  canvas.height = Math.max(1, Math.round(height * devicePixelRatio));
  const context = canvas.getContext("webgl", { alpha: false, antialias: false, depth: false, stencil: false });
  if (context) rememberState(context);
  else showTrouble("missing");
  return context;
}

/**
 * Answers the check to make before each frame, since a context is lost some time before its event comes.
 * @type {(context: WebGLRenderingContext | null, app: import("./app.js").App, wake: () => void) => () => void}
 */
export function watchContext(context, app, wake) {
  let lost = false;
  const check = () => {
    if (!context || context.isContextLost() === lost) return;
    lost = !lost;
    app.setGraphics(!lost);
    showTrouble(lost ? "lost" : null);
    wake();
  };
  canvas.addEventListener("webglcontextlost", (event) => {
    event.preventDefault(); // Or it would never be restored.
    check();
  });
  canvas.addEventListener("webglcontextrestored", check);
  return check;
}
