/** The official stylesheets and schemas, by the flag that gives each one's path, and the invoices that each binds. */
export interface Kind {
  /** The local name of the root element. */
  readonly root: string | undefined;
  readonly specification: string;
}

export interface Validator {
  readonly flag: string;
  readonly engine: "saxon" | "xmllint";
  readonly binds: (kind: Kind) => boolean;
  /** The rules on which our verdict has to equal this one's. */
  readonly compared: readonly string[];
}

const CODES = ["BR-CL-23", "BR-23"];
const SUMS = ["R120", "R121", "R130", "R046"];

const isUbl = ({ root }: Kind): boolean => root === "Invoice" || root === "CreditNote";
const isCii = ({ root }: Kind): boolean => root === "CrossIndustryInvoice";
const isPeppol = ({ specification }: Kind): boolean => specification.includes("peppol.eu");
const isXRechnung = ({ specification }: Kind): boolean => specification.includes("xrechnung");
const isExtended = (kind: Kind): boolean =>
  isCii(kind) && /(factur-x\.eu|zugferd\.de).*:extended/.test(kind.specification);

const stylesheet = (flag: string, compared: readonly string[], binds: Validator["binds"]): Validator => ({
  flag,
  engine: "saxon",
  binds,
  compared,
});
const schema = (flag: string, binds: Validator["binds"]): Validator => ({
  flag,
  engine: "xmllint",
  binds,
  compared: [],
});

export const VALIDATORS: readonly Validator[] = [
  stylesheet("en16931-ubl", CODES, isUbl),
  stylesheet("en16931-cii", CODES, (kind) => isCii(kind) && !isExtended(kind)),
  stylesheet("peppol-ubl", SUMS, (kind) => isUbl(kind) && isPeppol(kind)),
  stylesheet("xrechnung-ubl", SUMS, (kind) => isUbl(kind) && isXRechnung(kind)),
  stylesheet("xrechnung-cii", SUMS, (kind) => isCii(kind) && isXRechnung(kind)),
  stylesheet("facturx-extended", CODES, isExtended),
  schema("xsd-ubl-invoice", ({ root }) => root === "Invoice"),
  schema("xsd-ubl-credit-note", ({ root }) => root === "CreditNote"),
  schema("xsd-cii", (kind) => isCii(kind) && !isExtended(kind)),
  schema("xsd-facturx-extended", isExtended),
  schema("xsd-zugferd-1", ({ root }) => root === "CrossIndustryDocument"),
];
