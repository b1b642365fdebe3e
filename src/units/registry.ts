import { EinvoiceUnitsError } from "../errors.js";
import { CATALOGUE, type Catalogue, PUBLISHED } from "./catalogue.js";
import { quote, type Unit } from "./unit.js";

/** A set of units, and everything that can be done with them. */
export interface Registry {
  /** The unit with exactly this code, retired or not. */
  get(code: string): Unit | undefined;
  /** The unit that a code, symbol or name stands for. */
  unit(text: string): Unit;
  readonly [CATALOGUE]: Catalogue;
}

function bind(catalogue: Catalogue): Registry {
  return Object.freeze({
    get: catalogue.get,
    unit(text: string): Unit {
      const found = catalogue.get(text);
      if (found) return found;
      throw new EinvoiceUnitsError("unit-not-found", `${quote(text)} is no known unit.`, { candidates: [] });
    },
    [CATALOGUE]: catalogue,
  });
}

/** Rec 20 and Rec 21 as published. */
export const STANDARD: Registry = bind(PUBLISHED);
