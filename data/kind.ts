import type { UnitCode } from "./codes.js";

/** Units that measure the same thing, and so convert into each other. */
export interface KindTable {
  /** The reference unit. */
  readonly base: UnitCode;
  /**
   * On each line a code, then its definition in the symbols of `primitives.ts`. "#" starts a heading.
   * This is text because objects with so many different keys are slow to load.
   */
  readonly units: string;
  /** For scales that do not start at zero: what to add to a reading before multiplying. */
  readonly offsets?: { readonly [Code in UnitCode]?: string };
}

/** Kinds by id. */
export type KindTables = Readonly<Record<string, KindTable>>;
