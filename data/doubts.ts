/** Spellings with more than one plausible reading, the likeliest first. Model-labelled. */
import type { UnitCode } from "./codes.js";

type Readings = Readonly<Record<string, readonly UnitCode[]>>;

/** In any case. A Rec 21 code or a retired code with the same letters adds its own reading to these. */
// biome-ignore format: a table
export const DOUBTFUL: Readings = {
  // One name, several sizes
  ton: ["TNE", "STN", "LTN"], tn: ["TNE", "STN"], cwt: ["CWA", "CWI"], hundredweight: ["CWA", "CWI"],
  quintal: ["DTN", "CWA"], quintaux: ["DTN", "CWA"], pond: ["M86", "M78"], livre: ["LBR", "M86"],
  libra: ["LBR", "M86"], gal: ["GLL", "GLI"], gallon: ["GLL", "GLI"], quart: ["QTL", "QTI", "QTD"],
  pint: ["PTL", "PTI", "PTD"], "fl oz": ["OZA", "OZI"], floz: ["OZA", "OZI"], fo: ["OZA", "OZI"],
  bu: ["BUA", "BUI"], bbl: ["BLL", "J57", "B4", "BLD"], barrel: ["BLL", "XBA", "J57", "B4"], peck: ["G23", "L43"],
  billion: ["MLD", "BIL"], trillion: ["BIL", "TRL"], quarter: ["QAN", "QTR"], degree: ["DD", "CEL", "FAH"],
  grad: ["DD", "CEL", "A91"], hp: ["BHP", "N12", "K43"], horsepower: ["BHP", "N12", "K43"],
  cal: ["J75", "N69"], calorie: ["J75", "N69", "E14"], kcal: ["E14", "K53", "K51"], therm: ["N71", "N72"],

  // One abbreviation, several things
  ml: ["MLT", "LM"], lm: ["LM", "LUM"], mt: ["TNE", "MTR"], mts: ["MTR", "TNE"], to: ["TNE", "XTO"],
  lt: ["LTR", "XLT"], gr: ["GRM", "GRN", "GRO"], mc: ["MTQ", "MC"], st: ["H87", "XST", "STI", "G26"],
  pc: ["H87", "XPC"], nr: ["C62", "H87"], un: ["C62", "XUN"], u: ["C62", "HUR", "D43"], a: ["ANN", "H16"],
  j: ["DAY", "JOU"], mil: ["MIL", "77", "M43"], mille: ["MIL", "E12"], mal: ["C62", "E55"],
  pt: ["PTL", "PTI", "E49"], at: ["E49", "E42"], tg: ["DAY", "XTG"], da: ["DAY", "XDA"], me: ["C62", "XME"],
  mr: ["MTR", "XMR"], sm: ["MTK", "NMI"], sy: ["YDK", "XSY"], cf: ["FTQ", "XCF"], cw: ["CWA", "XCW"],
  fm: ["MTQ", "A71"], rm: ["RM", "G26"], ks: ["H87", "B52"], li: ["LTR", "INH"], cn: ["XCX", "XCN"],
  bt: ["XBO", "XBT"], pl: ["XPX", "XPL"], pa: ["XPA", "PR"], sh: ["XST", "XSH"], se: ["SET", "XSE"],
  fl: ["XBO", "Q32"], ct: ["XCT", "CTM", "H87"], dose: ["E27", "XTN"], mb: ["4L", "D36"], tb: ["E35", "E83"],
  gb: ["E34", "B68"], kb: ["2P", "C37"], gt: ["LTN", "M70"], "5i": ["WSD", "FTQ"], dag: ["DJ", "DAY"],
  rad: ["C81", "C80"], dwt: ["DWT", "A43"], kmq: ["KMK", "KMQ"], pg: ["ZP", "XPG"],
};

/** Where case decides, these spellings come before all else. */
// biome-ignore format: a table
export const CASED: Readings = {
  mL: ["MLT"], MW: ["MAW"], MJ: ["3B"], OZ: ["ONZ"], kB: ["2P"], CT: ["XCT"], Nm3: ["NM3"], Sm3: ["SM3"],
  Gal: ["GLL", "GLI", "A76"], St: ["H87", "91"], Lb: ["LBR", "P30"], Btu: ["BTU", "J39"], "'": ["D61", "FOT"], '"': ["D62", "INH"],
};

/** Languages in which "ml" is also the linear metre. */
export const LINEAR_METRE_LANGUAGES: readonly string[] = ["fr", "it", "es", "pt", "ca", "ro"];
