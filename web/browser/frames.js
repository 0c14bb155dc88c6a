// Frames are made on demand, so a page at rest uses no processor time.
import { canvas } from "./dom.js";
import { watchContext } from "./graphics.js";

/**
 * @param {import("./app.js").App} app
 * @param {WebGLRenderingContext | null} context
 */
export function startFrames(app, context) {
  const checkContext = watchContext(context, app, wake);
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
    checkContext();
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
  // A rehearsal is a frame that is not painted. It readies the fonts and the layout.
  return { wake, wakeSoon, draw, drawNow, rehearse: makeFrame, startPainting };
}
