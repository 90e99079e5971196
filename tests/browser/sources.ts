// Sources of any size, written as a viewer would type them.

/** The weights 1, 2, 3 and so on. */
export function risingWeights(count: number): string {
  return Array.from({ length: count }, (_, index) => index + 1).join(" ");
}

/** Weights in proportion to 1, 1/2, 1/3 and so on. */
export function zipfWeights(count: number): string {
  return Array.from({ length: count }, (_, index) => Math.round(1e6 / (index + 1))).join(" ");
}

/** The weights 1, 1, 2, 3, 5 and so on, which give the deepest Huffman tree. */
export function fibonacciWeights(count: number): string {
  const weights = [1, 1];
  while (weights.length < count) weights.push(weights.at(-1)! + weights.at(-2)!);
  return weights.join(" ");
}
