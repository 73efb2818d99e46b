// Seeded equations with small coefficients, as a lecturer might type them.

/** @param {number} seed @returns {(bound: number) => number} a whole number from -bound to bound */
function generator(seed) {
  let state = seed * 7919 + 1;
  return (bound) => ((state = (state * 48271) % 2147483647) % (2 * bound + 1)) - bound;
}

/** Coefficients from -9 to 9. @param {number} degree @param {number} seed @returns {string} */
export function dense(degree, seed) {
  const draw = generator(seed * 100 + degree);
  const terms = Array.from({ length: degree }, (_, k) => `+${draw(9) || 1}x^${degree - 1 - k}`);
  return `x^${degree}${terms.join("")}`.replaceAll("+-", "-").replace(/x\^0$/, "");
}

/** Chebyshev's polynomial scaled to [-2, 2]: all its roots are real. @param {number} degree @returns {string} */
export function wavy(degree) {
  let [before, now] = [[2], [0, 1]];
  for (let n = 1; n < degree; n++) [before, now] = [now, [0, ...now].map((c, k) => c - (before[k] ?? 0))];
  return `[${now.toReversed().join(", ")}]`;
}

/** Pairs of conics with four and with no common points, and with a contact. */
export const CONICS = ["x^2+y^2=4; xy=1", "x^2+4y^2=9; y=x^2-2", "x^2-y^2=1; x^2+xy+y^2=7", "x^2+y^2=1; (x-3)^2+y^2=1", "x^2+y^2=2; xy=1"];

/** The usual exercises on Newton's method. */
export const TEXTBOOK = ["cos x = x", "e^x = 3x", "x e^x = 1", "ln x = x - 2", "2^x = x^2", "tan x = x", "sin x = x/2", "x - 0.5 sin x = 1", "sqrt(x+2) = x", "x^x = 2"];
