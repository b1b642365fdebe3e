/** Run as `node --expose-gc live.ts FILE`: prints the most MiB that normalising the file holds at once. */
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
const peaks: number[] = [];

// Memory peaks twice. First as the report is completed, which is when this option is read, with the lines still held.
const options = {
  get lines(): boolean {
    peaks.push(live());
    return false;
  },
};
// Then as the output is written beside the input and its text.
const { encodeInto } = TextEncoder.prototype;
TextEncoder.prototype.encodeInto = function (this: TextEncoder, text, target): TextEncoderEncodeIntoResult {
  TextEncoder.prototype.encodeInto = encodeInto;
  peaks.push(live());
  return this.encodeInto(text, target);
};

const input = readFileSync(process.argv[2] ?? "");
await normalise(input, PROFILE, options);
if (peaks.length !== 2) throw new Error("The places where memory peaks have moved.");
console.log(Math.max(...peaks) - bare);
