/**
 * Starts an Emscripten loader on compiled WebAssembly, so that it fetches nothing.
 * @template Exports
 * @param {import("./protocol.js").Loader<Exports>} loader
 * @param {WebAssembly.Module} module
 * @param {object} [properties] For the C++ side to find on its Module.
 * @returns {Promise<Exports>}
 */
export function instantiate(loader, module, properties = {}) {
  return new Promise((resolve, reject) => {
    /** @type {(imports: WebAssembly.Imports, ready: (...parts: unknown[]) => void) => object} */
    const instantiateWasm = (imports, ready) => {
      WebAssembly.instantiate(module, imports)
        .then((instance) => ready(instance, module))
        .catch(reject);
      return {};
    };
    loader({ ...properties, instantiateWasm }).then(resolve, reject);
  });
}
