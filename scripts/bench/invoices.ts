/** Invoices of any size, made by repeating the lines of the fixtures. */
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const SYNTAXES = ["ubl", "cii"] as const;
export type Syntax = (typeof SYNTAXES)[number];

/** Every line is in pounds, so each gets a new quantity and a price that has to be rounded. */
export const PROFILE = { to: ["KGM"] };

const SOURCES = {
  ubl: { file: "peppol-ubl.xml", line: "cac:InvoiceLine" },
  cii: { file: "facturx-cii.xml", line: "ram:IncludedSupplyChainTradeLineItem" },
};

export interface Shape {
  readonly lines: number;
  /** A code with two readings gives a finding on every line. */
  readonly unit?: string;
  /** The size of an embedded file before base64. UBL only. */
  readonly attachmentBytes?: number;
}

function attachment(bytes: number): string {
  const content = Buffer.alloc(bytes, "attachment").toString("base64");
  const object = `<cbc:EmbeddedDocumentBinaryObject mimeCode="application/pdf" filename="€.pdf">${content}</cbc:EmbeddedDocumentBinaryObject>`;
  return `<cac:AdditionalDocumentReference><cbc:ID>1</cbc:ID><cac:Attachment>${object}</cac:Attachment></cac:AdditionalDocumentReference>`;
}

export function invoiceOf(syntax: Syntax, { lines, unit = "LBR", attachmentBytes }: Shape): Buffer<ArrayBuffer> {
  const { file, line } = SOURCES[syntax];
  const fixture = readFileSync(join(import.meta.dirname, "../../fixtures", file), "utf8");
  const pattern = new RegExp(` *<${line}>.*?</${line}>\n`, "gs");
  const models = (fixture.match(pattern) ?? []).map((text) => text.replace(/unitCode="\w+"/g, `unitCode="${unit}"`));
  const start = fixture.search(pattern);
  const end = start + (fixture.match(pattern) ?? []).join("").length;
  const head = fixture
    .slice(0, start)
    .replace("<cac:AccountingSupplierParty>", (party) =>
      attachmentBytes ? attachment(attachmentBytes) + party : party,
    );
  const body = Array.from({ length: lines }, (_, index) => models[index % models.length]).join("");
  return Buffer.from(head + body + fixture.slice(end));
}
