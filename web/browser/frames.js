// Frames are made on demand, so a page at rest uses no processor time.
import { canvas } from "./dom.js";

/** @param {import("./app.js").App} app */
export function startFrames(app) {
  let request = 0;
  let timer = 0;

  function wake() {
    request ||= requestAnimationFrame(() => {
      request = 0;
      draw();
    });
  }

  function draw() {
    const { width, height } = canvas.getBoundingClientRect();
    if (width < 1 || height < 1) return;
    const wait = app.frame(width, height, devicePixelRatio, performance.now() / 1000);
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

  watchPixelRatio();
  new ResizeObserver(draw).observe(canvas);
  canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
  canvas.addEventListener("webglcontextrestored", () => {
    app.restoreGraphics();
    wake();
  });
  return { wake, drawNow };
}
