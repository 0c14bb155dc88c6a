import { Misuse, shown } from "./graph.js";

/**
 * xoshiro128** (Blackman and Vigna). Saved runs depend on every number drawn here.
 * @param {Uint32Array} seed Four words.
 */
export function seededRandom(seed) {
  const state = Int32Array.from(seed);
  /** @type {(word: number, by: number) => number} */
  const rotated = (word, by) => (word << by) | (word >>> (32 - by));
  function bits() {
    const result = Math.imul(rotated(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotated(state[3], 11);
    return result;
  }

  const random = () => ((bits() >>> 5) * 2 ** 26 + (bits() >>> 6)) / 2 ** 53;
  /** @param {number} bound */
  function below(bound) {
    if (Number.isInteger(bound) && bound > 0) return Math.floor(random() * bound);
    throw new Misuse(`run.below needs a whole number above 0, not ${shown(bound)}`);
  }
  /**
   * @template T
   * @param {Iterable<T>} items
   */
  function shuffled(items) {
    const copy = [...items];
    for (let size = copy.length; size > 1; size--) {
      const other = below(size);
      [copy[size - 1], copy[other]] = [copy[other], copy[size - 1]];
    }
    return copy;
  }
  return { random, below, shuffled };
}
