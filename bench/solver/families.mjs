// The benchmark polynomials. Each is a list of integer coefficients, the constant term first.

/** @typedef {bigint[]} Polynomial */

/** @type {(n: number) => bigint[]} */
const upTo = (n) => Array.from({ length: n }, (_, k) => BigInt(k + 1));

/** @type {(f: Polynomial, g: Polynomial) => Polynomial} */
function times(f, g) {
  const product = Array.from({ length: f.length + g.length - 1 }, () => 0n);
  f.forEach((a, i) => g.forEach((b, j) => (product[i + j] += a * b)));
  return product;
}

/** @type {(f: Polynomial, exponent: number) => Polynomial} */
const power = (f, exponent) => upTo(exponent).reduce((g) => times(g, f), [1n]);

/** @type {(a: bigint, b: bigint) => bigint} */
function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** @type {(f: Polynomial) => Polynomial} */
function primitive(f) {
  const content = f.reduce(gcd);
  return f.map((c) => c / content);
}

/**
 * Downward from the leading coefficient, each non-zero one from the one before.
 * @type {(n: number, stride: number, leading: bigint, next: (c: bigint, k: bigint) => bigint) => Polynomial}
 */
function descending(n, stride, leading, next) {
  const f = [...upTo(n).fill(0n), leading];
  for (let k = n; k >= stride; k -= stride) f[k - stride] = next(f[k], BigInt(k));
  return f;
}

/** @type {(n: number) => Polynomial} */
const wilkinson = (n) => upTo(n).reduce((f, k) => times(f, [-k, 1n]), [1n]);

/**
 * Wilkinson's own experiment: the second coefficient lowered by 2^-23.
 * @type {(n: number) => Polynomial}
 */
const perturbed = (n) => wilkinson(n).map((c, k) => (c << 23n) - (k === n - 1 ? 1n : 0n));

/** @type {(n: number) => Polynomial} */
const chebyshev = (n) =>
  descending(n, 2, 1n << BigInt(n - 1), (c, k) => (c * k * (k - 1n)) / ((k - 2n) ** 2n - BigInt(n * n)));

/** @type {(n: number) => Polynomial} */
const laguerre = (n) => descending(n, 1, 1n, (c, k) => (c * k * k) / (k - 1n - BigInt(n)));

/** @type {(n: number) => Polynomial} */
const hermite = (n) =>
  primitive(descending(n, 2, 1n << BigInt(n), (c, k) => (c * k * (k - 1n)) / (2n * (k - 2n - BigInt(n)))));

/** @type {(n: number) => Polynomial} */
function bernoulli(n) {
  // Scaled by (n + 1)!, which every denominator divides, the Bernoulli numbers are integers.
  const numbers = [upTo(n + 1).reduce((a, b) => a * b)];
  let binomials = [1n, 1n];
  /** @type {Polynomial} */
  let before = [];
  for (const m of upTo(n)) {
    [before, binomials] = [binomials, times(binomials, [1n, 1n])];
    numbers.push(-numbers.reduce((sum, b, k) => sum + b * binomials[k], 0n) / (m + 1n));
  }
  return primitive(before.map((c, k) => c * numbers[n - k]));
}

/**
 * x^n - 2 (101 x - 1)^2, two of whose roots agree to about n digits.
 * @type {(n: number) => Polynomial}
 */
const mignotte = (n) => [-2n, 404n, -20402n, ...upTo(n - 3).fill(0n), 1n];

/** @type {(n: number, bits?: number) => Polynomial} */
function random(n, bits = 32) {
  let state = BigInt(n);
  return upTo(n + 1).map(() => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return BigInt.asIntN(bits, state >> BigInt(64 - bits)) || 1n;
  });
}

/**
 * (x^2 - 2)^a (x^3 - 3x + 1)^b (x^5 - x - 1)^b, with b near n / 12. The degree n must be even.
 * @type {(n: number) => Polynomial}
 */
function repeated(n) {
  const b = Math.round(n / 12);
  const pair = times([1n, -3n, 0n, 1n], [-1n, -1n, 0n, 0n, 0n, 1n]);
  return times(power([-2n, 0n, 1n], n / 2 - 4 * b), power(pair, b));
}

/** Each kind at any even degree. */
export const KINDS = {
  wilkinson,
  "wilkinson-perturbed": perturbed,
  chebyshev,
  laguerre,
  hermite,
  bernoulli,
  mignotte,
  random,
  repeated,
};

/** Kinds whose roots are well conditioned, and nearly all imaginary. */
export const DENSE = {
  /** @type {(n: number) => Polynomial} */
  "1 + 2x + 3x² + …": (n) => upTo(n + 1),
  random,
  /** @type {(n: number) => Polynomial} */
  "xⁿ − 1": (n) => [-1n, ...upTo(n - 1).fill(0n), 1n],
};

export const FAMILIES = {
  "wilkinson-100": wilkinson(100),
  "wilkinson-perturbed-40": perturbed(40),
  "chebyshev-100": chebyshev(100),
  "chebyshev-500": chebyshev(500),
  "laguerre-100": laguerre(100),
  "hermite-200": hermite(200),
  "bernoulli-150": bernoulli(150),
  "mignotte-100": mignotte(100),
  "random-200": random(200),
  "random-1000": random(1000, 16),
  "repeated-120": repeated(120),
};
