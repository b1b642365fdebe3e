/** The forms in which spellings are compared. */

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/meter/g, "metre"],
  [/liter/g, "litre"],
  [/gramme?(?=s?\b)/g, "gram"],
  [/deka/g, "deca"],
  [/labor\b/g, "labour"],
  [/ized\b/g, "ised"],
  [/\btire(?=s?\b)/g, "tyre"],
  [/\bfiber/g, "fibre"],
  [/\baluminum/g, "aluminium"],
  [/\bimperial\b/g, "uk"],
  [/\bu\.s\.?/g, "us"],
  [/ß/g, "ss"],
  [/\bfeet\b/g, "foot"],
  [/\bleaves\b/g, "leaf"],
];

/** A name without its case, accents, punctuation, plurals and American spelling: "Square Meters" is "square metre". */
export function nameKey(text: string): string {
  const plain = text
    .normalize("NFKD")
    .replace(/\p{M}|\^/gu, "")
    .toLowerCase();
  const british = SPELLINGS.reduce((spelt, [from, to]) => spelt.replace(from, to), plain);
  return british
    .split(/[\s.,()[\]_-]+/)
    .filter(Boolean)
    .map(singular)
    .join(" ");
}

/** Abbreviations keep their s, as "ms" is no plural of "m". Both sides of a comparison lose the same letters. */
function singular(word: string): string {
  if (word.length < 4 || !/^[a-z]+[^s]s$/.test(word)) return word;
  return word.replace(/(?<=ch|sh|x|ss)es$|s$/, "").replace(/(?<=...)ie$/, "y");
}

/** A symbol as people type it, with its case kept: "kW·h" is "kWh" and "m³" is "m3". */
export function symbolKey(text: string): string {
  return text
    .replaceAll("º", "°")
    .normalize("NFKC")
    .replaceAll("−", "-")
    .replaceAll("′′", '"')
    .replaceAll("′", "'")
    .replace(/[\s·⋅*^]/g, "");
}

/** Whether so many insertions, deletions, changes or swaps of neighbours turn one text into the other. */
export function withinEdits(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return true;
  if (edits === 0) return false;
  const skipping = (inA: number, inB: number): boolean =>
    withinEdits(a.slice(same + inA), b.slice(same + inB), edits - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return skipping(1, 1) || skipping(1, 0) || skipping(0, 1) || (swapped && skipping(2, 2));
}
