// Graphs that are too large for a link, kept in IndexedDB so that a reload finds them. A frame may have no storage.

const mostGraphs = 12;

/** @type {WeakMap<Blob, Promise<string | null>>} */
const keys = new WeakMap();
/** @type {Blob | null} */
let builtIn = null;

export const builtInKey = "built-in";

/** @param {Blob} graph The one that this copy of the page holds. */
export function setBuiltInGraph(graph) {
  builtIn = graph;
  keys.set(graph, Promise.resolve(builtInKey));
}

/**
 * Answers the request's result once its transaction is complete.
 * @type {(mode: IDBTransactionMode, ask: (store: IDBObjectStore) => IDBRequest) => Promise<unknown>}
 */
async function transact(mode, ask) {
  /** @type {IDBDatabase} */
  const database = await new Promise((resolve, reject) => {
    const opening = indexedDB.open("nearopt");
    opening.onupgradeneeded = () => opening.result.createObjectStore("graphs");
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  return new Promise((resolve, reject) => {
    const transaction = database.transaction("graphs", mode);
    const request = ask(transaction.objectStore("graphs"));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
    database.close();
  });
}

/** @param {Blob} graph */
async function add(graph) {
  // Keys sort by age.
  const key = `${Date.now().toString(36)}-${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`;
  await transact("readwrite", (store) => {
    const all = store.getAllKeys();
    all.onsuccess = () => all.result.slice(0, 1 - mostGraphs).forEach((old) => store.delete(old));
    return store.put(graph, key);
  });
  return key;
}

/**
 * Answers its key, or null if the browser would not keep it.
 * @param {Blob} graph
 */
export function keepGraph(graph) {
  const key = keys.get(graph) ?? add(graph).catch(() => null);
  keys.set(graph, key);
  return key;
}

/** @param {string} key */
export async function fetchGraph(key) {
  if (key === builtInKey) return builtIn;
  const graph = await transact("readonly", (store) => store.get(key)).catch(() => null);
  if (!(graph instanceof Blob)) return null;
  keys.set(graph, Promise.resolve(key));
  return graph;
}
