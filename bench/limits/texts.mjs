// Texts that make the reader work as hard as it can before it refuses them.

/** Just under the limit on the text. */
const BYTES = 1_199_000;

/**
 * As many copies of `part` as fit, and then `end`.
 * @param {string} part
 * @param {string} end
 */
const filled = (part, end) => part.repeat(BYTES / Buffer.byteLength(part)) + end;

/**
 * @param {number} count
 * @param {(k: number) => string} part
 */
const each = (count, part) => Array.from({ length: count }, (_, k) => part(k + 1)).join("");

/** @type {Record<string, string>} */
export const ONE_LETTER = {
  "too long": "x+".repeat(4 * BYTES) + "1",
  "huge degree": "(x+1)^100000",
  "huge number": "9^9^9^9x-1",
  "open brackets": filled("(", "x"),
  "nested wrappings": "(".repeat(BYTES / 2) + "x=1" + ")".repeat(BYTES / 2),
  "tower of powers": filled("x^", "x"),
  "long word": filled("x", ""),
  "many words": filled("abc ", "@"),
  "many factors": filled("x ", "x"),
  "many terms": filled("x+", "x^30000"),
  "many negative terms": filled("-x", "+x^30000"),
  "many raised digits": filled("x²", ""),
  "many fractions": filled("½", "x^30000"),
  "many decimals": filled("1.5+", "x^30000"),
  "many commands": filled("\\frac12+", "x^30000"),
  "many lost exponents": filled("a2", ""),
  "many times pi": filled("π", ""),
  "many digit groups": filled("1.", "1x"),
  "long list": filled("1 ", ""),
  "long number": filled("9", "x"),
  "many long numbers": filled("1e99999*0+", "x^30000"),
  "many long decimals": filled(`0.${"123456789".repeat(20_000)}+`, "x^30000"),
  "many factorials": filled("40000!*0+30000!*0+", "x^30000"),
  "many powers": filled("(x+1)^2000+", "x^30000"),
  "many powers of numbers": filled("3^400000*0+", "x^30000"),
  "many roots": filled("sqrt(1e99998)*0+", "x^30000"),
  "many products": filled("(x+1)^40(x+2)^40+", "x^30000"),
  "large product": filled("(x+1e4)^1000(x-1e4)^1000*0+", "x"),
  "large linear factors": each(2000, (k) => `(x-${k}e40)`),
  "many linear factors": each(10_000, (k) => `(x-${k})`),
  "high power": "(x+1000)^10000",
  "high quotient": "(x+1)^10000/(x+2)^10000=1/x",
  "harmonic sum": each(120_000, (k) => `1/${k}+`) + "x^30000",
  "long denominators": each(2000, (k) => `x^${k}/(7^9000+${k})+`) + "1",
  "partial fractions": each(3000, (k) => `1/(x-${k})+`) + "1",
  "many common factors": each(400, (k) => `0/((x^2+${k}x+3)^100(x^3+5x+${k})^50+(x^2+${k}x+3)^100)+`) + "1",
  "repeated denominator": filled("0/((x^3+x+1)^200+1)^2+0/((x^3+x-1)^200+1)^2+", "x^30000"),
  "large common factor": each(40, (k) => `0*(1/((x+${k})^300(x^2+3)^300))+`) + "1",
};

/** @type {Record<string, string>} */
export const TWO_LETTERS = {
  "power of a sum": "(x+a+1)^2000",
  "many sparse products": filled("(x+a+1)^30*0+", "x^30000"),
  "large quotient": "(x+a+1)^60(x-a)^40/((x+a+1)^50(x+2a)^50)+(x+a+1)^90/(x-3a+1)^90",
  "ever finer roots": filled("x+", each(9, (k) => `a^(1/${2 ** k})+`) + "x^30000"),
};
