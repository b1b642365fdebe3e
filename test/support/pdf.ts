import { constants, deflateRawSync, deflateSync } from "node:zlib";

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** A stream object. `entries` are those of its dictionary, apart from /Length. */
export const stream = (entries, data) =>
  join(`<< ${entries} /Length ${Buffer.byteLength(data)} >>\nstream\n`, data, "\nendstream");

/** A stream object that holds `content` deflated. */
export const deflated = (content, entries = "") => stream(`/Filter /FlateDecode ${entries}`, deflateSync(content));

/** A text string in UTF-16, as PDF writes it. */
export const text = (value) => `<FEFF${Buffer.from(value, "utf16le").swap16().toString("hex")}>`;

/** A file specification for the stream with this object number. */
export const fileSpec = (name, object) => `<< /Type /Filespec /UF ${text(name)} /EF << /F ${object} 0 R >> >>`;

/** The header and the objects, numbered from 1, with each object's offset. */
export function pdfBody(objects) {
  const parts = [join("%PDF-1.7\n"), ...objects.map((body, i) => join(`${i + 1} 0 obj\n`, body, "\nendobj\n"))];
  let end = 0;
  const offsets = parts.map((part) => (end += part.length)).slice(0, -1);
  return { body: Buffer.concat(parts), offsets };
}

/** A PDF of exactly these objects, of which the first is the catalog. */
export function pdfOf(objects) {
  const { body, offsets } = pdfBody(objects);
  const rows = offsets.map((offset) => `${String(offset).padStart(10, "0")} 00000 n \n`).join("");
  const size = objects.length + 1;
  const table = `xref\n0 ${size}\n0000000000 65535 f \n${rows}trailer\n<< /Size ${size} /Root 1 0 R >>\n`;
  return new Uint8Array(join(body, table, `startxref\n${body.length}\n%%EOF\n`));
}

/** A PDF of one blank page, with further entries for the catalog and the page. `objects` are numbered from 4. */
export const onePagePdf = ({ catalog = "", page = "", objects = [] }) =>
  pdfOf([
    `<< /Type /Catalog /Pages 2 0 R ${catalog} >>`,
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << >> ${page} >>`,
    ...objects,
  ]);

/** A PDF with these stream objects attached, by name. */
export function pdfWithStreams(streams) {
  const names = Object.keys(streams).map((name, i) => `${text(name)} ${fileSpec(name, i + 4)}`);
  const catalog = `/Names << /EmbeddedFiles << /Names [${names.join(" ")}] >> >>`;
  return onePagePdf({ catalog, objects: Object.values(streams) });
}

/** A PDF with these files attached, by name. */
export async function pdfWith(attachments: Record<string, Uint8Array | string>): Promise<Uint8Array> {
  const streams = Object.entries(attachments).map(([name, content]) => [name, deflated(content)]);
  return pdfWithStreams(Object.fromEntries(streams));
}

/** Valid zlib data for `size` bytes: `start`, then spaces. It is put together from copies of one packed megabyte. */
export function zlibBomb(size, start = "") {
  const megabyte = 2 ** 20;
  const head = Buffer.from(start);
  const spaces = size - head.length;
  const blocks = (data) => deflateRawSync(data, { finishFlush: constants.Z_FULL_FLUSH });
  const whole = Array(Math.floor(spaces / megabyte)).fill(blocks(Buffer.alloc(megabyte, " ")));
  // Adler-32 in closed form: n spaces add 32n to the first sum, and the first sum's n values to the second.
  const sums = deflateSync(head).subarray(-4);
  const [n, first, second] = [spaces, sums.readUInt16BE(2), sums.readUInt16BE(0)].map(BigInt);
  const checksum = Buffer.alloc(4);
  checksum.writeUInt16BE(Number((second + n * first + 16n * n * (n + 1n)) % 65521n), 0);
  checksum.writeUInt16BE(Number((first + 32n * n) % 65521n), 2);
  return join([0x78, 0x9c], blocks(head), ...whole, deflateRawSync(Buffer.alloc(spaces % megabyte, " ")), checksum);
}

/** A PDF whose factur-x.xml unpacks to `unpackedBytes`, from about a thousandth of that. */
export function pdfBomb(unpackedBytes: number): Uint8Array {
  return pdfWithStreams({ "factur-x.xml": stream("/Filter /FlateDecode", zlibBomb(unpackedBytes)) });
}
