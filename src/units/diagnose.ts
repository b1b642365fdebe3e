/** What is wrong with the value of a `unitCode` attribute, and what to do about it. */
import { CONTAINERS } from "../../data/packaging.js";
import type { Registry } from "./registry.js";
import { quote, type Unit } from "./unit.js";

export interface Diagnosis {
  /** "padded" is valid once XML white space is trimmed; "suspicious" wins over it. */
  readonly status: "valid" | "padded" | "suspicious" | "retired" | "unknown";
  /** BR-CL-23's verdict on the raw value. */
  readonly valid: boolean;
  /** The trimmed text. */
  readonly code: string;
  /** For an invalid text: the valid code, when only one meaning is plausible. */
  readonly repair?: string;
  /** Valid codes, best first, `repair` among them. Empty when nothing is plausible. */
  readonly suggestions: readonly string[];
  /** Empty when the status is "valid". */
  readonly message: string;
}

export function diagnose(text: string, registry: Registry): Diagnosis {
  const code = text.trim();
  const unit = registry.get(code);
  if (unit?.valid && code === text) return { status: "valid", valid: true, code, suggestions: [], message: "" };
  if (unit?.valid) {
    return { status: "padded", valid: true, code, suggestions: [code], message: `${quote(text)} is padded.` };
  }
  const suggestions = unit?.successor ? [unit.successor] : [];
  const message = `${quote(code)} is ${unit ? `a ${unit.status} code for ${unit.name}` : "no unit code"}.`;
  return { status: unit ? "retired" : "unknown", valid: false, code, suggestions, message };
}

/** True for packages and other sizeless containers, where a buyer would give a pack size. */
export function isPackage(unit: Unit): boolean {
  const code = unit.successor ?? unit.code;
  const packaging = unit.list === "rec21" || /^X..$/.test(code) || CONTAINERS.some((container) => container === code);
  return packaging && !unit.convertible;
}
