/** Fractions to and from plain decimal text (`xs:decimal`). Nothing here rounds. */
import { type Fraction, reduce } from "./fraction.js";

const XS_DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
const POWERS_OF_TEN = Array.from({ length: 128 }, (_, exponent) => 10n ** BigInt(exponent));

export function powerOfTen(exponent: number): bigint {
  return POWERS_OF_TEN[exponent] ?? 10n ** BigInt(exponent);
}

/** Reads an `xs:decimal`: an optional sign, digits and a point, with no exponent and no padding. */
export function parseDecimal(text: string): Fraction | undefined {
  if (!XS_DECIMAL.test(text)) return undefined;
  const point = text.indexOf(".");
  if (point < 0) return { n: BigInt(text), d: 1n };
  return { n: BigInt(text.slice(0, point) + text.slice(point + 1)), d: powerOfTen(text.length - point - 1) };
}

/** Reads a decimal, or one decimal over another as in "1/3". */
export function parseFraction(text: string): Fraction | undefined {
  const [top = "", bottom = "1", excess] = text.split("/");
  const numerator = parseDecimal(top.trim());
  const denominator = parseDecimal(bottom.trim());
  if (!numerator || !denominator || denominator.n <= 0n || excess !== undefined) return undefined;
  return { n: numerator.n * denominator.d, d: numerator.d * denominator.n };
}

/** The digits after the point in decimal text, trailing zeros included. */
export function writtenPlaces(text: string): number {
  const point = text.indexOf(".");
  return point < 0 ? 0 : text.length - point - 1;
}

export function countDigits(text: string): number {
  return text.replace(/\D+/g, "").length;
}

/** Splits the reduced denominator into the decimal places it calls for and the part that is prime to ten. */
function splitDenominator(value: Fraction): { places: number; rest: bigint } {
  let rest = reduce(value).d;
  let places = 0;
  for (; rest % 10n === 0n; rest /= 10n) places++;
  for (; rest % 2n === 0n; rest /= 2n) places++;
  for (; rest % 5n === 0n; rest /= 5n) places++;
  return { places, rest };
}

/** The decimal places that write the value in full, or undefined if it does not terminate. */
export function exactPlaces(value: Fraction): number | undefined {
  const { places, rest } = splitDenominator(value);
  return rest === 1n ? places : undefined;
}

/** The smallest whole number that makes the value terminate when multiplied by it: 3 for 1/60. */
export function terminatingMultiplier(value: Fraction): bigint {
  return splitDenominator(value).rest;
}

/** Writes a terminating value in full: no exponent, no "-0", and trailing zeros only to reach `minPlaces`. */
export function formatDecimal(value: Fraction, minPlaces = 0): string {
  const needed = exactPlaces(value);
  if (needed === undefined) throw new RangeError(`${value.n}/${value.d} does not terminate; round it first`);
  const places = Math.max(needed, minPlaces);
  const scaled = (value.n * powerOfTen(places)) / value.d;
  if (places === 0) return scaled.toString();
  const digits = (scaled < 0n ? -scaled : scaled).toString().padStart(places + 1, "0");
  return `${scaled < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** Writes any value without loss: as a decimal if it terminates, otherwise as "n/d" in lowest terms. */
export function formatFraction(value: Fraction): string {
  const lowest = reduce(value);
  return exactPlaces(lowest) === undefined ? `${lowest.n}/${lowest.d}` : formatDecimal(lowest);
}
