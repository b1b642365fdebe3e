/** What a registry knows: its units, their sizes and their kinds. Nothing is worked out before it is asked for. */
import { KINDS } from "../../data/kinds.js";
import { MULTIPLES } from "../../data/packaging.js";
import { ACTIVE, DELETED, DEPRECATED } from "../../data/rec20.js";
import { PACKAGES } from "../../data/rec21.js";
import { SUCCESSORS } from "../../data/successors.js";
import { parseDecimal } from "../exact/decimal.js";
import { type Fraction, ZERO } from "../exact/fraction.js";
import { evaluate } from "./expression.js";
import { own } from "./own.js";
import { primitive } from "./primitives.js";
import type { Size } from "./size.js";
import { UNIT_LEVELS, type Unit } from "./unit.js";

export interface Measure {
  /** Units convert if they share it: their kind, or the code of the sizeless unit that they count. */
  readonly family: string;
  readonly definition: string;
  readonly size: Size;
  /** Added to a reading before it is multiplied by the size. */
  readonly offset: Fraction;
}

export type KindsById = ReadonlyMap<string, { readonly name: string; readonly base: string }>;

export interface Catalogue {
  get(code: string): Unit | undefined;
  measure(code: string): Measure | undefined;
  /** Every code, valid ones first. */
  codes(): readonly string[];
  kinds(): KindsById;
  /** The units that a user added or renamed. */
  readonly own: readonly Unit[];
  /** Codes by a user's own spellings. */
  readonly aliases: ReadonlyMap<string, string>;
}

/** The key under which a registry keeps its catalogue, out of the public API's sight. */
export const CATALOGUE: unique symbol = Symbol("catalogue");

/** Builds something on first need. */
export function once<Value extends object>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= build();
    return value;
  };
}

/** Builds something once for each catalogue, on first need. */
export function perCatalogue<Value>(build: (catalogue: Catalogue) => Value): (catalogue: Catalogue) => Value {
  const built = new WeakMap<Catalogue, Value>();
  return (catalogue) => {
    const known = built.get(catalogue);
    if (known !== undefined) return known;
    const value = build(catalogue);
    built.set(catalogue, value);
    return value;
  };
}

/** Keeps only what was found, so that unknown codes cannot fill the memory. */
function remembering<Value>(find: (code: string) => Value | undefined): (code: string) => Value | undefined {
  const found = new Map<string, Value>();
  return (code) => {
    const known = found.get(code);
    if (known !== undefined) return known;
    const value = find(code);
    if (value !== undefined) found.set(code, value);
    return value;
  };
}

const KIND_TABLES = Object.entries(KINDS);
const KINDS_BY_ID: KindsById = new Map(
  KIND_TABLES.map(([id, { base }]) => [id, { name: id.replaceAll("-", " "), base }]),
);

const LISTS = [
  { list: "rec20", status: "active", text: ACTIVE },
  { list: "rec21", status: "active", text: PACKAGES },
  { list: "rec20", status: "deprecated", text: DEPRECATED },
  { list: "rec20", status: "deleted", text: DELETED },
] as const;

const rowsByCode = once(() => {
  const rows = new Map<string, { readonly line: string; readonly from: (typeof LISTS)[number] }>();
  for (const from of LISTS) {
    for (const line of from.text.split("\n")) rows.set(line.slice(0, line.indexOf("|")), { line, from });
  }
  return rows;
});

const kindsByCode = once(() => {
  const kinds = new Map<string, (typeof KIND_TABLES)[number]>();
  for (const kind of KIND_TABLES) {
    for (const code of Object.keys(kind[1].units)) kinds.set(code, kind);
  }
  return kinds;
});

function readUnit(code: string): Unit | undefined {
  const row = rowsByCode().get(code);
  if (!row) return undefined;
  const [ownCode = code, name = "", symbol, level] = row.line.split("|");
  const { list, status } = row.from;
  const [kind = null, table] = kindsByCode().get(code) ?? [];
  const successor = own(SUCCESSORS, code);
  const unit: { -readonly [Key in keyof Unit]: Unit[Key] } = {
    code: ownCode,
    name,
    symbol: symbol || null,
    status,
    valid: status === "active",
    list,
    level: UNIT_LEVELS[Number(level) - 1] ?? null,
    kind,
    convertible: table !== undefined,
  };
  if (table) unit.base = table.base;
  if (successor) unit.successor = successor;
  return Object.freeze(unit);
}

function readMeasure(code: string): Measure | undefined {
  const [kind, table] = kindsByCode().get(code) ?? [];
  const definition = table && own(table.units, code);
  if (!kind || !definition) return readMultiple(code);
  const offset = parseDecimal(own(table.offsets ?? {}, code) ?? "0") ?? ZERO;
  return { family: kind, definition, size: evaluate(definition, primitive), offset };
}

function readMultiple(code: string): Measure | undefined {
  const counted = Object.values(MULTIPLES).some(([, of]) => of === code);
  const [times, of] = own(MULTIPLES, code) ?? (counted ? [1, code] : []);
  if (!of) return undefined;
  return { family: `[${of}]`, definition: `${times} [${of}]`, size: evaluate(`${times}`, primitive), offset: ZERO };
}

/** Rec 20 and Rec 21. */
export const PUBLISHED: Catalogue = {
  get: remembering(readUnit),
  measure: remembering(readMeasure),
  codes: () => [...rowsByCode().keys()],
  kinds: () => KINDS_BY_ID,
  own: [],
  aliases: new Map(),
};
