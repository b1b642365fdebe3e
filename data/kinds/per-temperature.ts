/** How much a quantity changes with temperature. */
import type { KindTables } from "../kind.js";

export const PER_TEMPERATURE: KindTables = {
  "length-per-temperature": {
    base: "F52",
    units: `
      F52  m / K
      F50  µm / K
      F53  mm / K
      F51  cm / K
      K45  in / degF
      K13  ft / degF
      L98  yd / degF`,
  },
  "volume-per-temperature": {
    base: "G29",
    units: `
      G29  m^3 / K
      G27  cm^3 / K
      G30  mL / K
      G28  L / K
      K21  ft^3 / degF
      M11  yd^3 / degF`,
  },
  "mass-per-temperature": {
    base: "F15",
    units: `
      F15  kg / K
      F16  mg / K
      F14  g / K
      L69  t / K
      K64  lb / degF
      L87  short_ton / degF`,
  },
  "density-per-temperature": {
    base: "G40",
    units: `
      G40  kg / m^3 K
      J34  µg / m^3 K
      L17  mg / m^3 K
      G36  g / m^3 K
      L76  t / m^3 K
      G34  g / dm^3 K
      H54  kg / dm^3 K
      G33  g / cm^3 K
      G38  kg / cm^3 K
      G37  g / mL K
      G35  g / L K
      G39  kg / L K
      K75  lb / in^3 degF
      K69  lb / ft^3 degF`,
  },
  "speed-per-temperature": {
    base: "L12",
    units: `
      L12  m / s K
      J84  cm / s K
      K47  in / s degF
      K18  ft / s degF`,
  },
  "volume-flow-per-temperature": {
    base: "G72",
    units: `
      G72  m^3 / s K
      G69  m^3 / d K
      G70  m^3 / h K
      G71  m^3 / min K
      G61  cm^3 / d K
      G62  cm^3 / h K
      G63  cm^3 / min K
      G64  cm^3 / s K
      G73  mL / d K
      G74  mL / h K
      G75  mL / min K
      G76  mL / s K
      G65  L / d K
      G66  L / h K
      G67  L / min K
      G68  L / s K`,
  },
  "mass-flow-per-temperature": {
    base: "F42",
    units: `
      F42  kg / s K
      F39  kg / d K
      F40  kg / h K
      F41  kg / min K
      F43  mg / d K
      F44  mg / h K
      F45  mg / min K
      F46  mg / s K
      F35  g / d K
      F36  g / h K
      F37  g / min K
      F38  g / s K
      L72  t / d K
      L74  t / h K
      L79  t / min K
      L82  t / s K
      K73  lb / h degF
      K79  lb / min degF
      K82  lb / s degF
      L89  short_ton / h degF`,
  },
  "pressure-per-temperature": {
    base: "C64",
    units: `
      C64  Pa / K
      F82  hPa / K
      F83  kPa / K
      F85  MPa / K
      F84  mbar / K
      F81  bar / K
      K86  psi / degF`,
  },
  "dynamic-viscosity-per-temperature": {
    base: "F77",
    units: `
      F77  Pa s / K
      L15  mPa s / K
      F86  poise / K
      J73  cpoise / K`,
  },
  "kinematic-viscosity-per-temperature": {
    base: "G09",
    units: `
      G09  m^2 / s K
      G10  stokes / K`,
  },
  "amount-concentration-per-temperature": {
    base: "L28",
    units: `
      L28  mol / m^3 K
      K59  kmol / m^3 K
      L26  mol / L K`,
  },
  "molality-per-temperature": { base: "L24", units: "L24  mol / kg K" },
  "voltage-per-temperature": {
    base: "D48",
    units: `
      D48  V / K
      D49  mV / K`,
  },
  "lorenz-coefficient": { base: "D45", units: "D45  V^2 / K^2" },
};
