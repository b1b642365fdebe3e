/** Writes fixtures/facturx.pdf, or the path given: a page that shows fixtures/facturx-cii.xml and has it attached. */
import { readFileSync, writeFileSync } from "node:fs";
import { PDF, PdfArray, PdfDict, PdfName, PdfStream, PdfString } from "@libpdf/core";
import { XMLParser } from "fast-xml-parser";

const NAME = "factur-x.xml";
const COLUMNS = [50, 80, 280, 350, 410, 490];

const xml = readFileSync(new URL("../fixtures/facturx-cii.xml", import.meta.url));
const parser = new XMLParser({ removeNSPrefix: true, ignoreAttributes: false, parseTagValue: false });
const { ExchangedDocument: header, SupplyChainTradeTransaction: trade } = parser.parse(xml).CrossIndustryInvoice;
const { SellerTradeParty: seller, BuyerTradeParty: buyer } = trade.ApplicableHeaderTradeAgreement;
const totals = trade.ApplicableHeaderTradeSettlement.SpecifiedTradeSettlementHeaderMonetarySummation;
const day: string = header.IssueDateTime.DateTimeString["#text"].replace(/(....)(..)(..)/, "$1-$2-$3");

const pdf = PDF.create();
const page = pdf.addPage({ size: "a4" });
let y = 780;

function row(cells: readonly string[], bold = false): void {
  for (const [column, text] of cells.entries()) {
    if (text) page.drawText(text, { x: COLUMNS[column], y, size: 10, font: bold ? "Helvetica-Bold" : "Helvetica" });
  }
  y -= 18;
}

row([`Facture ${header.ID} du ${day}`], true);
row([]);
row([seller.Name, "", buyer.Name]);
row([seller.PostalTradeAddress.CityName, "", buyer.PostalTradeAddress.CityName]);
row([]);
row(["N°", "Désignation", "Quantité", "Unité", "Prix net", "Montant HT"], true);
for (const line of trade.IncludedSupplyChainTradeLineItem) {
  const quantity = line.SpecifiedLineTradeDelivery.BilledQuantity;
  row([
    line.AssociatedDocumentLineDocument.LineID,
    line.SpecifiedTradeProduct.Name,
    quantity["#text"],
    quantity["@_unitCode"],
    line.SpecifiedLineTradeAgreement.NetPriceProductTradePrice.ChargeAmount,
    line.SpecifiedLineTradeSettlement.SpecifiedTradeSettlementLineMonetarySummation.LineTotalAmount,
  ]);
}
row([]);
row(["", "", "", "", "Total HT", totals.TaxBasisTotalAmount]);
row(["", "", "", "", "TVA", totals.TaxTotalAmount["#text"]]);
row(["", "", "", "", "Total TTC (€)", totals.GrandTotalAmount], true);

const name = PdfString.fromString(NAME);
const content = PdfStream.fromDict({ Type: PdfName.of("EmbeddedFile"), Subtype: PdfName.of("text/xml") }, xml);
const file = pdf.context.register(
  PdfDict.of({
    Type: PdfName.of("Filespec"),
    F: name,
    UF: name,
    AFRelationship: PdfName.of("Alternative"),
    EF: PdfDict.of({ F: pdf.context.register(content) }),
  }),
);
pdf.getCatalog().set("AF", PdfArray.of(file));
pdf.getCatalog().set("Names", PdfDict.of({ EmbeddedFiles: PdfDict.of({ Names: PdfArray.of(name, file) }) }));

// Left alone, the library takes the dates from the clock and draws a random identifier.
const issued = new Date(day);
const id = PdfString.fromString(header.ID);
pdf.setMetadata({ title: `Facture ${header.ID}`, author: seller.Name, creationDate: issued, modificationDate: issued });
pdf.context.info.trailer.set("ID", PdfArray.of(id, id));

writeFileSync(process.argv[2] ?? new URL("../fixtures/facturx.pdf", import.meta.url), await pdf.save());
