// Frames are made on demand, so a page at rest uses no processor time.
import { canvas } from "./dom.js";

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

// GLFW will be handed this same context.
export function openContext() {
  const { width, height } = canvas.getBoundingClientRect();
  canvas.width = Math.max(1, Math.round(width * devicePixelRatio));
  canvas.height = Math.max(1, Math.round(height * devicePixelRatio));
  canvas.getContext("webgl", { alpha: false, antialias: false, depth: false, stencil: false });
}

/** @param {import("./app.js").App} app */
export function startFrames(app) {
  rememberState(/** @type {WebGLRenderingContext} */ (canvas.getContext("webgl")));
  let request = 0;
  let timer = 0;
  let progressTimer = 0;
  let frameCost = 0;
  let painting = false;

  function wake() {
    request ||= requestAnimationFrame(() => {
      request = 0;
      draw();
    });
  }

  // For progress, which must leave the processor to the solvers and to input, also where WebGL is slow.
  function wakeSoon() {
    const delay = Math.min(Math.max(80, 4 * frameCost), 1000);
    progressTimer ||= window.setTimeout(() => {
      progressTimer = 0;
      const asked = performance.now();
      wake();
      // The frame after this one begins only once this one has been painted.
      requestAnimationFrame(() => requestAnimationFrame(() => (frameCost = performance.now() - asked)));
    }, delay);
  }

  function draw() {
    if (painting) makeFrame();
  }

  function makeFrame() {
    const { width, height } = canvas.getBoundingClientRect();
    if (width < 1 || height < 1) return;
    const wait = app.frame(width, height, devicePixelRatio, performance.now() / 1000, painting);
    clearTimeout(timer);
    if (wait === 0) wake();
    else if (wait < Infinity) timer = window.setTimeout(wake, wait * 1000);
  }

  // ImGui takes one change of a button or key in a frame.
  function drawNow() {
    for (let frames = 0; frames < 8 && app.hasQueuedInput(); frames++) draw();
  }

  // Moving to another screen changes the ratio but not the size.
  function watchPixelRatio() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchPixelRatio, { once: true });
    wake();
  }

  // ImGui sizes a table from the frame before, so the first frame with results is not painted either.
  function startPainting() {
    makeFrame();
    painting = true;
    draw();
  }

  watchPixelRatio();
  new ResizeObserver(draw).observe(canvas);
  canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
  canvas.addEventListener("webglcontextrestored", () => {
    app.restoreGraphics();
    wake();
  });
  // A rehearsal is a frame that is not painted. It readies the fonts and the layout.
  return { wake, wakeSoon, draw, drawNow, rehearse: makeFrame, startPainting };
}
