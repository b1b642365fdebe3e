import type { RetiredCode, UnitCode } from "./codes.js";

/** Rec 20 codes for things that hold an unstated amount of goods. All of Rec 21 but the piece is like that too. */
// biome-ignore format: a table
export const CONTAINERS: readonly UnitCode[] = [
  "10", "11", "20", "21", "5B", "AA", "AB", "AS", "AY", "C9", "CG", "CNP", "D63", "DRL", "DZP", "HA", "HBX", "KA",
  "KT", "LN", "LO", "LR", "NL", "NMP", "OA", "P5", "PD", "QR", "RM", "SET", "SR", "SW", "SX", "TP", "TST", "Z11",
];

/** Nobody knows what a set holds, yet a TST is ten of them. These convert to the unit they count, and no further. */
export const MULTIPLES: { readonly [Code in UnitCode | RetiredCode]?: readonly [times: number, of: UnitCode] } = {
  CLF: [100, "LEF"],
  DRL: [12, "XRO"],
  DZP: [12, "NMP"],
  E12: [1000, "STK"],
  HBX: [100, "XBX"],
  TST: [10, "SET"],
  TTS: [10000, "STC"],
  // Retired
  HI: [100, "XST"],
  KF: [1000, "XPA"],
  T4: [1000, "XBG"],
  TW: [1000, "XST"],
};
