/** The unit engine on its own. */
import { execFileSync } from "node:child_process";
import { figure, type Library, median, PACKAGE, race, record } from "./measure.js";

const PAIRS = [
  ["LBR", "KGM"],
  ["KGM", "LBR"],
  ["GLL", "LTR"],
  ["MIN", "HUR"],
  ["CEL", "FAH"],
] as const;
const VALUES = Array.from({ length: 2000 }, (_, index) => `${index}.${index % 97}`);

const IMPORT = `
  const start = performance.now();
  await import("${PACKAGE}/units");
  console.log(performance.now() - start);`;

export async function benchUnits(): Promise<void> {
  const { convert }: Library = await import(`${PACKAGE}/units`);
  const convertAll = (): unknown => PAIRS.map(([from, to]) => VALUES.map((value) => convert(value, from, to).value));
  const [ms = 0] = await race([convertAll], 41, 1);
  const rate = (1000 * PAIRS.length * VALUES.length) / ms;
  record("convert, text to text", `${figure(rate)} a second`, { text: "300,000", met: rate >= 300_000 });

  const importOnce = (): number =>
    Number(execFileSync(process.execPath, ["--input-type=module", "-e", IMPORT], { encoding: "utf8", env: {} }));
  const importMs = median(Array.from({ length: 21 }, importOnce));
  record("import of the unit engine", `${figure(importMs)} ms`, { text: "under 30 ms", met: importMs < 30 });
}
