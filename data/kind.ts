import type { RetiredCode, UnitCode } from "./codes.js";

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
