import type { ACTIVE, DELETED, DEPRECATED } from "./rec20.js";
import type { PACKAGES } from "./rec21.js";

/** One of the 2,162 codes that BR-CL-23 accepts. */
export type UnitCode = keyof typeof ACTIVE | keyof typeof PACKAGES;

export type RetiredCode = keyof typeof DEPRECATED | keyof typeof DELETED;

/** Expressions over the symbols of `primitives.ts`, by unit code. */
export type Definitions = { readonly [Code in UnitCode | RetiredCode]?: string };

/** Units that measure the same thing, and so convert into each other. */
export interface KindTable {
  /** The reference unit. */
  readonly base: UnitCode;
  readonly units: Definitions;
  /** For scales that do not start at zero: what to add to a reading before multiplying. */
  readonly offsets?: Definitions;
}

/** Kinds by id. */
export type KindTables = Readonly<Record<string, KindTable>>;
