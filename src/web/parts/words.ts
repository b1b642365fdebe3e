/** Units and counts as the page words them. */
import type { Unit } from "../../units/unit.js";
import { unitCoded } from "../service/units.js";
import { element } from "./dom.js";

/** Rec 21 writes "Box" where Rec 20 writes "piece". */
export function nameOf({ name, list }: Unit): string {
  return list === "rec21" ? name.charAt(0).toLowerCase() + name.slice(1) : name;
}

/** The name of a valid code, or else the code in quotes: a retired code's name is seldom what its sender meant. */
export function codeName(code: string): string {
  const unit = unitCoded(code);
  return unit?.valid ? nameOf(unit) : `“${code}”`;
}

/** Names that take a plain "s" or "es". Any other stays as the code list has it. */
const COUNTABLE =
  /^(square |cubic )?(\w*(gram|metre|litre|tonne)|piece|pair|pound|ounce|mile|yard|inch|second|minute|hour|day|week|month|year|bag|bottle|box|carton|pallet|roll)$/;

/** "12 pieces" */
export function amountOf(figure: string, name: string): string {
  const ending = figure === "1" || !COUNTABLE.test(name) ? "" : /(x|ch)$/.test(name) ? "es" : "s";
  return `${figure} ${name}${ending}`;
}

export const codeTag = (code: string): HTMLElement => element("span", { class: "code" }, code);

export const count = (number: number): string => number.toLocaleString("en");

export const countOf = (number: number, noun: string): string => `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
