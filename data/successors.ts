/** What became of Rec 20's deprecated and deleted codes. */
import type { RetiredCode, UnitCode } from "./codes.js";

/** The valid code that means the same: the one that Rec 20 names, or one with the same name or size. */
// biome-ignore format: a table
export const SUCCESSORS: { readonly [Code in RetiredCode]?: UnitCode } = {
  // Length, area and volume
  KTM: "KMT", MQ: "KMT", TT: "KMT", LC: "CMT", LI: "INH", ARE: "H16", HAR: "H18", HS: "SQR", D40: "K6", "5I": "WSD",
  PT: "PTL", QT: "QTL", PV: "G21", L61: "PTD", L62: "QTD", PY: "G23", PZ: "L43",
  // Mass and counts
  HK: "DTN", TV: "TNE", OZ: "ONZ", DRM: "DRA", D98: "LBR", E5: "LTN", GT: "LTN", NPR: "PR", UM: "MIO", C6: "NCL",
  RN: "RM", "3E": "M91", "3H": "M29", GC: "60", GK: "H64",
  // Physics
  "2V": "E18", "63": "FIT", "84": "N20", KS: "N20", A25: "N12", HJ: "N12", A64: "C32", A65: "C32", ATT: "E42",
  B0: "N58", C98: "C87", D37: "J79", D38: "J78", D76: "J76", D9: "B85", DX: "C22", IF: "F78", IL: "M63", K5: "KVR",
  NQ: "SIE", NR: "B99", TD: "N71", H78: "K31",
  // Packages that kept their letters in Rec 21
  "43": "X43", AM: "XAM", AV: "XAV", BD: "XBD", BE: "XBE", BG: "XBG", BJ: "XBJ", BK: "XBK", BL: "XBL", BO: "XBO",
  BR: "XBR", BT: "XBT", BX: "XBX", CA: "XCA", CL: "XCL", CO: "XCO", CQ: "XCQ", CR: "XCR", CS: "XCS", CT: "XCT",
  CU: "XCU", CV: "XCV", CY: "XCY", DR: "XDR", JB: "XJB", JG: "XJG", JR: "XJR", KG: "XKG", MT: "XMT", PA: "XPA",
  PG: "XPG", PK: "XPK", PL: "XPL", PU: "XPU", RD: "XRD", RG: "XRG", RL: "XRL", RO: "XRO", SA: "XSA", SL: "XSL",
  SO: "XSO", ST: "XST", TK: "XTK", TN: "XTN", TU: "XTU", TY: "XTY", VI: "XVI",
  // Packages that did not: X in front of these would give another package, or none
  "2W": "XBI", "4A": "XBB", NBB: "XBB", CH: "XCN", CJ: "XAJ", D64: "XOK", D97: "XPX", PF: "XPX", D99: "XSY",
  DI: "XDN", E2: "XB4", EV: "XEN", NPL: "XPC", NRL: "XRO", RK: "XRO", NV: "XVN", RA: "XRK", SS: "XST", SV: "XSI",
  TE: "XTT", Z1: "XLV", Z2: "XCH", Z3: "XCK", Z4: "XHG", Z5: "XLU",
};

/** Valid codes that come close to a retired one, but lose part of its meaning. They are only ever suggested. */
// biome-ignore format: a table
export const NEAR_SUCCESSORS: { readonly [Code in RetiredCode]?: readonly UnitCode[] } = {
  "16": ["XDR"], "17": ["XDR"], "18": ["XDR"], "97": ["XDR"], "98": ["XDR"],
  "44": ["X43"], "45": ["X43"], "46": ["XBG"], "47": ["XBG"], AW: ["XVI"], VQ: ["XVL", "XVR", "XVY"],
  OP: ["XPK"], P3: ["XPK"], P4: ["XPK"], P6: ["XPK"], P7: ["XPK"], P8: ["XPK"], P9: ["XPK"], EP: ["XPK"],
  "4E": ["XPK"], SP: ["XPK"], DS: ["XIB"], "06": ["XAE"], LJ: ["XAE"], C4: ["NL"], TC: ["NL"], "48": ["NL"],
  "26": ["TNE", "STN"], "53": ["KGM"], "54": ["TNE"], KD: ["KGM"], D96: ["LBR"], SD: ["LBR"], TSD: ["KSD"],
  D90: ["MTQ"], NE: ["LTR"], WW: ["MLT"], GD: ["BLL"], ND: ["BLL"], GN: ["GLL"], NG: ["GLL"], "1G": ["GLL"],
  NI: ["GLI"], GY: ["YRD"], FE: ["FOT"], GRT: ["M70"], NTT: ["M70"], SHT: ["L86", "L84"], "64": ["PS"],
  TSH: ["E18"], "5K": ["C94"], EC: ["HMO"], P0: ["ZP"], DY: ["D63"], JO: ["JNT"], "08": ["LO"],
};
