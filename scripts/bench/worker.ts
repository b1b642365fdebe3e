/** The Worker in workerd: size, start-up, and the time of a request as its client sees it. */
import { bundleWorker, gzippedSize, type Module, startWorker } from "../workerd.js";
import { invoiceOf } from "./invoices.js";
import { HEAVY } from "./large.js";
import { figure, median, race, record, timed } from "./measure.js";

const EMPTY: Module[] = [
  { type: "ESModule", path: "index.js", contents: "export default { fetch: () => new Response() }" },
];
const bindings = { EINVOICE_UNITS_LOG: "errors" };

async function call(url: string, body?: Uint8Array<ArrayBuffer>): Promise<void> {
  const response = await fetch(url, body && { method: "POST", body });
  await response.arrayBuffer();
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
}

/** From launching workerd until it listens, with the modules compiled and run; and then the first invoice. */
async function coldStart(modules: Module[], invoice: Uint8Array<ArrayBuffer>): Promise<[start: number, first: number]> {
  const launched = performance.now();
  const { url, stop } = await startWorker({ modules, bindings });
  try {
    return [performance.now() - launched, await timed(() => call(`${url}/v1/normalise?to=KGM`, invoice))];
  } finally {
    await stop();
  }
}

export async function benchWorker(): Promise<void> {
  const modules = bundleWorker();
  const size = gzippedSize(modules);
  record("Worker, gzipped", `${figure(size / 1000)} kB`, { text: "under 1 MB", met: size < 1_000_000 });

  const invoice = invoiceOf("cii", { lines: 10 });
  // The same bytes as inert text, so that handing them to workerd is not counted as start-up.
  const ballast = [
    ...EMPTY,
    ...modules.map(({ path, contents }): Module => ({ type: "Text", path: `${path}.txt`, contents })),
  ];
  const [starts, firsts]: [number[], number[]] = [[], []];
  for (let round = 0; round < 15; round++) {
    const [empty] = await coldStart(ballast, invoice);
    const [ours, first] = await coldStart(modules, invoice);
    starts.push(ours - empty);
    firsts.push(first);
  }
  record("  start-up, above an empty Worker's", `${figure(median(starts))} ms`, {
    text: "under 100 ms",
    met: median(starts) < 100,
  });
  record("  its first invoice", `${figure(median(firsts))} ms`);

  const { url, stop } = await startWorker({ modules, bindings });
  try {
    const normalise = (body: Uint8Array<ArrayBuffer>): Promise<void> => call(`${url}/v1/normalise?to=KGM`, body);
    const works = [() => normalise(invoice), () => call(`${url}/health`)];
    await race(works, 1, 1000);
    const [warm = 0, health = 0] = await race(works, 11, 100);
    record("  a warm invoice of 10 lines / a health check", `${figure(warm)} / ${figure(health)} ms`, {
      text: "under 5 ms",
      met: warm < 5,
    });
    for (const [name, syntax, shape] of HEAVY) {
      const body = invoiceOf(syntax, shape);
      record(`  ${name}, ${figure(body.length / 1e6)} MB`, `${figure(await timed(() => normalise(body)))} ms`);
    }
  } finally {
    await stop();
  }
}
