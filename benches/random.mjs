/** Whole numbers below a bound, the same at every run. */
export function seeded() {
  let seed = 1;
  return (/** @type {number} */ bound) => {
    seed = (seed * 48271) % 2147483647;
    return seed % bound;
  };
}
