import assert from "node:assert/strict";

export const rounds = Number(process.env.BENCH_ROUNDS ?? 5);

export function median(numbers) {
  const sorted = [...numbers].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * The median seconds of each contestant: a function that solves the same instance and gives `{value, seconds}`.
 * They take turns, so that a busy spell of the machine slows all alike. Their values must agree in every round,
 * to within the relative `tolerance`.
 */
export function race(contestants, { tolerance = 0 } = {}) {
  const results = Array.from({ length: rounds }, () => contestants.map((contestant) => contestant()));
  const optimum = results[0][0].value;
  for (const { value } of results.flat()) {
    assert.ok(Math.abs(value - optimum) <= tolerance * Math.abs(optimum), `the optima differ: ${optimum} and ${value}`);
  }
  return contestants.map((_, index) => median(results.map((round) => round[index].seconds)));
}

/** Our exact solver as a contestant. Its seconds include checking the proof, but not reading the graph. */
export function reference(nearopt, options) {
  return () => {
    const result = nearopt.solve({ referenceTimeLimit: 600, ...options }).reference;
    assert.ok(result.proven, `${result.solver} proved no optimum`);
    return result;
  };
}
