/** `{ report, document }` as JSON, with the document in base64. */
import type { Normalised } from "../job/normalise.js";

/** A multiple of three, so that the pieces join with no padding between them. */
const PIECE_BYTES = 3 * 8192;
const STREAMED_FROM = 1024 * 1024;

function* pieces({ output, report }: Normalised): Generator<string, void> {
  yield `{"report":${JSON.stringify(report)},"document":"`;
  for (let at = 0; at < output.length; at += PIECE_BYTES) {
    yield btoa(Reflect.apply(String.fromCharCode, undefined, output.subarray(at, at + PIECE_BYTES)));
  }
  yield '"}';
}

/** A large document is encoded while it is sent: as one string it would take several times its size. */
export function jsonEnvelope(normalised: Normalised): string | ReadableStream<Uint8Array> {
  const remaining = pieces(normalised);
  if (normalised.output.length < STREAMED_FROM) return [...remaining].join("");
  const encoder = new TextEncoder();
  return new ReadableStream({
    pull(controller) {
      const { done, value } = remaining.next();
      if (done) controller.close();
      else controller.enqueue(encoder.encode(value));
    },
  });
}
