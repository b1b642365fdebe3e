/** What became of Rec 20's deprecated and deleted codes. */
import type { RetiredCode, UnitCode } from "./kind.js";

type Successors = { readonly [Code in RetiredCode]?: UnitCode };

export const SUCCESSORS: Successors = {
  KTM: "KMT",
  HAR: "H18",
  NPR: "PR",
  BX: "XBX",
  CT: "XCT",
  PK: "XPK",
  PF: "XPX",
  KG: "XKG",
};
