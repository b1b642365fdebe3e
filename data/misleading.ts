import type { UnitCode } from "./codes.js";

/** Valid codes that look like an abbreviation of something else, with what senders mostly mean. Model-labelled. */
export const MISLEADING: { readonly [Code in UnitCode]?: readonly [UnitCode, ...UnitCode[]] } = {
  AH: ["AMH"],
  CNT: ["H87", "XCN"],
  CTN: ["XCT"],
  DT: ["DTN"],
  FL: ["XBO"],
  GB: ["E34"],
  GJ: ["GV"],
  GM: ["GRM"],
  HA: ["H18"],
  KB: ["2P"],
  KGS: ["KGM"],
  KJ: ["KJO"],
  KL: ["K6"],
  KPH: ["KMH"],
  KW: ["KWT"],
  MC: ["MTQ"],
  MD: ["E49"],
  MTS: ["MTR", "TNE"],
  NIU: ["H87"],
  PAL: ["XPX"],
  PI: ["H87"],
  STK: ["H87"],
  VA: ["D46"],
};
