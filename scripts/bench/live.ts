/**
 * Run as `node --expose-gc live.ts FILE`: prints the most MiB that normalising the file holds at once.
 * That is when the output is hashed, with the input, its text, the lines, the changes and the output all alive.
 */
import { readFileSync } from "node:fs";
import { PROFILE } from "./invoices.js";
import { type Library, PACKAGE } from "./measure.js";

function live(): number {
  gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

const bare = live();
const { normalise }: Library = await import(PACKAGE);
const digest = crypto.subtle.digest.bind(crypto.subtle);
let peak = 0;
crypto.subtle.digest = async (algorithm, bytes) => {
  const hash = await digest(algorithm, bytes);
  peak = Math.max(peak, live());
  return hash;
};
await normalise(readFileSync(process.argv[2] ?? ""), PROFILE);
console.log(peak - bare);
