/** Proportions. A share by mass is no share by volume, and neither is a count. */
import type { KindTables } from "../kind.js";

export const RATIOS: KindTables = {
  ratio: {
    base: "Q26",
    units: `
      Q26  1
      P1   percent
      NX   1e-3
      E40  1e-5
      59   1e-6
      61   1e-9
      H93  percent / 100
      H94  percent / 1000
      H91  percent / 10000
      H92  percent / 100000`,
  },
  "mass-fraction": {
    base: "M29",
    units: `
      M29  kg / kg
      60   percent kg / kg
      H64  mg / g
      NA   mg / kg
      Q29  µg / hg
      J33  µg / kg
      L32  ng / kg
      M91  lb / lb
      # Retired
      GK   g / kg
      GC   g / 100 g`,
  },
  "volume-fraction": {
    base: "H60",
    units: `
      H60  m^3 / m^3
      VP   percent m^3 / m^3
      J91  dm^3 / m^3
      J87  cm^3 / m^3
      L21  mm^3 / m^3
      H65  mL / m^3
      K62  L / L
      L19  mL / L
      J36  µL / L`,
  },
  "pressure-ratio": {
    base: "J56",
    units: `
      J56  bar / bar
      F04  mbar / bar
      F07  Pa / bar
      E99  hPa / bar
      F03  kPa / bar
      F05  MPa / bar
      L52  psi / psi`,
  },
  "temperature-ratio": {
    base: "F02",
    units: `
      F02  K / K
      E98  degC / K
      J20  degF / K`,
  },
  slope: { base: "B82", units: "B82  in / ft" },
  "ratio-per-length": {
    base: "H99",
    units: `
      H99  percent / m
      J10  percent / mm
      H98  percent / in`,
  },
  "ratio-per-resistance": { base: "H89", units: "H89  percent / ohm" },
  "ratio-per-calendar-time": { base: "H71", units: "H71  percent / mo" },
  "length-per-count": { base: "E33", units: "E33  ft / 1000 piece" },
  "tooth-pitch": { base: "TPI", units: "TPI  tooth / in" },
  "international-units-per-mass": { base: "IUG", units: "IUG  IU / g" },
};
