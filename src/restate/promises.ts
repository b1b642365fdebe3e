/** What a restated line must still come to. */
import { exactPlaces, writtenPlaces } from "../exact/decimal.js";
import { abs, add, divide, equals, type Fraction, isInteger, multiply, subtract, ZERO } from "../exact/fraction.js";
import { round } from "../exact/round.js";
import { billedValue, isWithin, SLACK, slackOf } from "../invoice/arithmetic.js";
import { currencyPlaces } from "../invoice/currency.js";
import type { Invoice } from "../invoice/invoice.js";
import type { Line } from "../invoice/line.js";

/** The exact value of a line, quantity x price / base quantity, and the bounds that rounding must keep it in. */
export interface Promises {
  readonly value: Fraction;
  /** It must round as before at each of these numbers of decimals. */
  readonly places: readonly number[];
  readonly billed: Fraction;
  /** It must stay this near to `billed`, if it was (R120). */
  readonly slack: Fraction | undefined;
}

export function promisesFor(line: Line, value: Fraction, invoice: Invoice): Promises {
  const places = [
    ...new Set([2, currencyPlaces(invoice.currency), Math.max(2, writtenPlaces(line.amount?.text ?? ""))]),
  ];
  const billed = billedValue(line);
  const slack = line.amount && [SLACK, slackOf(invoice)].find((candidate) => isWithin(value, billed, candidate));
  return { value, places, billed, slack };
}

/** Whether the value lies exactly on a bound. More digits do not help then; only rounding toward the right side does. */
export function isOnEdge({ value, places, billed, slack }: Promises): boolean {
  const isHalf = (count: number): boolean => !equals(round(value, count, "half-up"), round(value, count, "half-down"));
  return places.some(isHalf) || (slack !== undefined && equals(abs(subtract(value, billed)), slack));
}

const VALIDATOR_PLACES = 18;

/** Price / base quantity as Saxon divides it for R120. That matters to a line on the very edge of the slack. */
function validatorQuotient(price: Fraction, base: Fraction): Fraction {
  const scaleOf = (value: Fraction): number =>
    isInteger(value) ? -(/0*$/.exec(String(value.n / value.d))?.[0].length ?? 0) : (exactPlaces(value) ?? 0);
  return round(divide(price, base), VALIDATOR_PLACES + Math.max(0, scaleOf(price) - scaleOf(base)), "half-down");
}

export function keeps(
  { value, places, billed, slack }: Promises,
  quantity: Fraction,
  price: Fraction,
  base: Fraction,
): boolean {
  const now = divide(multiply(quantity, price), base);
  if (!equals(now, value)) {
    if (!places.every((count) => equals(round(now, count, "half-up"), round(value, count, "half-up")))) return false;
    if (slack && !isWithin(now, billed, slack)) return false;
  }
  return !slack || base.n === base.d || isWithin(multiply(quantity, validatorQuotient(price, base)), billed, slack);
}

/** A line's price figures as numbers. The adjustments are the discounts and charges on the price. */
export interface Prices {
  readonly net: Fraction;
  readonly adjustments: readonly { readonly charge: boolean; readonly amount: Fraction }[];
}

/**
 * What the price before adjustment number `index` comes to under each reading that senders and rules use: before all
 * adjustments, before this one and those after it, and before this one alone as a discount (R046).
 */
export function grossReadings({ net, adjustments }: Prices): (index: number) => readonly Fraction[] {
  const before: Fraction[] = [net];
  for (const { charge, amount } of adjustments.toReversed()) {
    before.push((charge ? subtract : add)(before.at(-1) ?? net, amount));
  }
  before.reverse();
  return (index) => [before[0] ?? net, before[index] ?? net, add(net, adjustments[index]?.amount ?? ZERO)];
}
