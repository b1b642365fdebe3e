import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** An invoice to put through the run. */
export interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Whether it has to pass every official rule as it comes, and not just as many after normalising as before. */
  readonly mustPass: boolean;
}

/** The XML and PDF files in the folders, at any depth. */
export function* filesIn(folders: readonly string[], mustPass: boolean): Generator<Source> {
  for (const folder of folders) {
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
      /\.(xml|pdf)$/i.test(name),
    );
    if (names.length === 0) throw new Error(`${folder} holds no XML or PDF file.`);
    for (const name of names.sort())
      yield { name: join(folder, name), bytes: readFileSync(join(folder, name)), mustPass };
  }
}
