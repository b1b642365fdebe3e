import { EinvoiceUnitsError } from "./errors.js";

/** Bounds on untrusted input. Going over one is the error `limit-exceeded`, whose `limit` is the key. */
export interface Limits {
  /** Bytes in a document as it arrives. */
  readonly documentBytes: number;
  /** Bytes of XML unpacked from a PDF. */
  readonly unpackedBytes: number;
  /** Levels of nested elements. */
  readonly depth: number;
  /** Invoice lines, sub-lines included. */
  readonly lines: number;
  /** Digits in a number. */
  readonly digits: number;
  /** Rules in a profile. */
  readonly rules: number;
}

export const DEFAULT_LIMITS: Limits = {
  documentBytes: 100 * 1024 * 1024,
  unpackedBytes: 100 * 1024 * 1024,
  depth: 100,
  lines: 100_000,
  digits: 64,
  rules: 100_000,
};

const SUBJECTS: Record<keyof Limits, readonly [subject: string, measure: string]> = {
  documentBytes: ["The document", "bytes"],
  unpackedBytes: ["The PDF", "bytes of packed data"],
  depth: ["The document", "levels of nested elements"],
  lines: ["The invoice", "lines"],
  digits: ["A number", "digits"],
  rules: ["The profile", "rules"],
};

export function limitExceeded(limit: keyof Limits, allowed: number): EinvoiceUnitsError {
  const [subject, measure] = SUBJECTS[limit];
  const message = `${subject} has more than ${allowed} ${measure}. If that is expected, raise the limit "${limit}".`;
  return new EinvoiceUnitsError("limit-exceeded", message, { limit });
}
