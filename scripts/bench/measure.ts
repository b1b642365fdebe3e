/** Timing, and the table that the benchmark prints. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export type Library = typeof import("../../src/index.js");

/** The built package, as users get it. */
export const PACKAGE = "einvoice-units";
export const CLI = join(import.meta.dirname, "../../dist/cli.js");

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** Milliseconds for one call, as the mean of `calls`. */
export async function timed(work: () => unknown, calls = 1): Promise<number> {
  const start = performance.now();
  for (let call = 0; call < calls; call++) await work();
  return (performance.now() - start) / calls;
}

/** The median time of each piece of work. They take turns, so that a change in the machine's load hits all alike. */
export async function race(works: readonly (() => unknown)[], rounds: number, calls: number): Promise<number[]> {
  const times = works.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) times[index]?.push(await timed(work, calls));
  }
  return times.map(median);
}

export function figure(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

/** Prints a measurement. One that misses its target makes the benchmark fail. */
export function record(name: string, result: string, target?: { readonly text: string; readonly met: boolean }): void {
  if (target && !target.met) process.exitCode = 1;
  const verdict = target ? `  [${target.met ? "met" : "MISSED"}: ${target.text}]` : "";
  console.log(`${name.padEnd(54)} ${result}${verdict}`);
}

export async function inScratchFolder(work: (folder: string) => void | Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "einvoice-units-"));
  try {
    await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
