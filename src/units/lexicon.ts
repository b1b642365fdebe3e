/** Indexes from spellings to codes. Each is built when first needed, which for a valid code is never. */
import { DOUBTFUL } from "../../data/doubts.js";
import { WORDS } from "../../data/words.js";
import { type Catalogue, PUBLISHED, perCatalogue } from "./catalogue.js";
import { nameKey, symbolKey } from "./spelling.js";
import type { Unit } from "./unit.js";

export type Index = ReadonlyMap<string, readonly string[]>;

/** Printed symbols that are mistakes, or that would hide a far more common unit. */
const FALSE_SYMBOLS = new Set(["H77", "P46", "Q27", "TQD", "HMQ", "MNJ", "E16", "KWY", "AB", "5I", "2G", "2H"]);

/** Qualifiers that nobody says, because they name the usual variant. */
const UNSPOKEN = /\s*(?:\((?:avoirdupois|statute mile|micron|square micron|metric ton|1000 kW\.h)\)|\[.*\])/g;

function indexBy<Item>(
  items: readonly Item[],
  entries: (item: Item) => (readonly [key: string, code: string])[],
): Index {
  const index = new Map<string, string[]>();
  for (const [key, code] of items.flatMap(entries)) {
    const codes = index.get(key);
    if (!codes) index.set(key, [code]);
    else if (!codes.includes(code)) codes.push(code);
  }
  return index;
}

export const allUnits = perCatalogue((catalogue) => catalogue.codes().flatMap((code) => catalogue.get(code) ?? []));

/** A retired unit answers to a spelling only if no valid one does, and if there is something to be done with it. */
function publishedIndex(keysOf: (unit: Unit) => string[]): () => Index {
  const build = perCatalogue((catalogue) => {
    const entries = (unit: Unit) => keysOf(unit).map((key) => [key, unit.successor ?? unit.code] as const);
    const valid = allUnits(catalogue).filter((unit) => unit.valid);
    const retired = allUnits(catalogue).filter((unit) => !unit.valid && (unit.convertible || unit.successor));
    return new Map([...indexBy(retired, entries), ...indexBy(valid, entries)]);
  });
  return () => build(PUBLISHED);
}

function symbolsOf({ code, symbol }: Unit): string[] {
  return symbol && !FALSE_SYMBOLS.has(code) ? [symbol, ...symbol.split(" or ")].map(symbolKey) : [];
}

/** "ton (UK) or long ton (US)" is also "ton (UK)" and "UK ton", and "Drum, steel" is also "steel drum". */
function namesOf({ name, list }: Unit): string[] {
  const spoken = name.replace(UNSPOKEN, "");
  const names = /\)$|^(?:troy|recip)/.test(spoken) ? spoken.split(" or ") : [spoken];
  const inverted = list === "rec21" ? /^([^,]+), ([^,]+)$/ : /^([^(]+) \(([^)]+)\)$/;
  return [...new Set([name, ...names, ...names.map((each) => each.replace(inverted, "$2 $1"))])].map(nameKey);
}

export const symbols = publishedIndex(symbolsOf);
export const caselessSymbols = publishedIndex((unit) => symbolsOf(unit).map((symbol) => symbol.toLowerCase()));
export const names = publishedIndex(namesOf);

/** Names without what sets them apart: "gallon" for "gallon (US)", and "bale" for "Bale, compressed". */
export const bareNames = publishedIndex(({ name, list }) => {
  const bare = name.replace(list === "rec21" ? /,.*/ : /\s*\([^)]*\)/g, "");
  return bare === name ? [] : [nameKey(bare)];
});

const wordIndex = perCatalogue((): Index => {
  const sure = indexBy(Object.entries(WORDS), ([code, list]) => list.split(", ").map((word) => [nameKey(word), code]));
  return new Map([...sure, ...Object.entries(DOUBTFUL).map(([word, codes]) => [nameKey(word), codes] as const)]);
});

/** The trade words, doubtful ones included. */
export const words = (): Index => wordIndex(PUBLISHED);

/** A registry's own units, by symbol and by name. */
export const ownSpellings: (catalogue: Catalogue) => Index = perCatalogue((catalogue) =>
  indexBy(catalogue.own, ({ code, name, symbol }) =>
    [nameKey(name), ...(symbol ? [symbol] : [])].map((key) => [key, code]),
  ),
);
