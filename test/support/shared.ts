import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The folder with the public corpus and the published code lists. Tests that need it skip without it. */
export const SHARED = process.env.EINVOICE_UNITS_SHARED || undefined;

export const sharedPath = (...parts) => join(SHARED, ...parts);

/** The XML and PDF files in the named folders of the corpus, or in all of it. */
export function corpusFiles(...folders) {
  if (!SHARED) return [];
  return (folders.length > 0 ? folders : readdirSync(sharedPath("corpus"))).flatMap((folder) =>
    readdirSync(sharedPath("corpus", folder))
      .filter((name) => /\.(xml|pdf)$/i.test(name))
      .map((name) => sharedPath("corpus", folder, name)),
  );
}
