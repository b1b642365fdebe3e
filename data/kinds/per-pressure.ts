/** How much a quantity changes with pressure. */
import type { KindTables } from "../kind.js";

export const PER_PRESSURE: KindTables = {
  "length-per-pressure": {
    base: "M53",
    units: `
      M53  m / Pa
      G06  mm / bar
      G04  cm / bar
      G05  m / bar
      K46  in / psi
      K17  ft / psi
      L99  yd / psi`,
  },
  "volume-per-pressure": {
    base: "M71",
    units: `
      M71  m^3 / Pa
      G96  m^3 / bar
      G94  cm^3 / bar
      G97  mL / bar
      G95  L / bar
      K23  ft^3 / psi
      M14  yd^3 / psi`,
  },
  "mass-per-pressure": {
    base: "M74",
    units: `
      M74  kg / Pa
      F75  mg / bar
      F74  g / bar
      H53  kg / bar
      L70  t / bar
      K77  lb / psi
      L91  short_ton / psi`,
  },
  "density-per-pressure": {
    base: "M73",
    units: `
      M73  kg / m^3 Pa
      J35  µg / m^3 bar
      L18  mg / m^3 bar
      G14  g / m^3 bar
      G18  kg / m^3 bar
      L77  t / m^3 bar
      G12  g / dm^3 bar
      H55  kg / dm^3 bar
      G11  g / cm^3 bar
      G16  kg / cm^3 bar
      G15  g / mL bar
      G13  g / L bar
      G17  kg / L bar
      K76  lb / in^3 psi
      K70  lb / ft^3 psi`,
  },
  "speed-per-pressure": {
    base: "M59",
    units: `
      M59  m / s Pa
      L13  m / s bar
      J85  cm / s bar
      K48  in / s psi
      K19  ft / s psi`,
  },
  "volume-flow-per-pressure": {
    base: "N45",
    units: `
      N45  m^3 / s Pa
      G86  m^3 / d bar
      G87  m^3 / h bar
      G88  m^3 / min bar
      G89  m^3 / s bar
      G78  cm^3 / d bar
      G79  cm^3 / h bar
      G80  cm^3 / min bar
      G81  cm^3 / s bar
      G90  mL / d bar
      G91  mL / h bar
      G92  mL / min bar
      G93  mL / s bar
      G82  L / d bar
      G83  L / h bar
      G84  L / min bar
      G85  L / s bar`,
  },
  "mass-flow-per-pressure": {
    base: "M87",
    units: `
      M87  kg / s Pa
      F70  mg / d bar
      F71  mg / h bar
      F72  mg / min bar
      F73  mg / s bar
      F62  g / d bar
      F63  g / h bar
      F64  g / min bar
      F65  g / s bar
      F66  kg / d bar
      F67  kg / h bar
      F68  kg / min bar
      F69  kg / s bar
      L73  t / d bar
      L75  t / h bar
      L80  t / min bar
      L83  t / s bar
      K74  lb / h psi
      K80  lb / min psi
      K83  lb / s psi
      L90  short_ton / h psi`,
  },
  "temperature-per-pressure": {
    base: "N79",
    units: `
      N79  K / Pa
      F61  K / bar
      F60  degC / bar
      J21  degF / bar`,
  },
  "dynamic-viscosity-per-pressure": {
    base: "H07",
    units: `
      H07  Pa s / bar
      L16  mPa s / bar
      N35  poise / Pa
      F06  poise / bar
      J74  cpoise / bar`,
  },
  "kinematic-viscosity-per-pressure": {
    base: "M82",
    units: `
      M82  m^2 / s Pa
      G41  m^2 / s bar
      M80  stokes / Pa
      G46  stokes / bar`,
  },
  "amount-concentration-per-pressure": {
    base: "P52",
    units: `
      P52  mol / m^3 Pa
      L29  mol / m^3 bar
      K60  kmol / m^3 bar
      L27  mol / L bar`,
  },
  "molality-per-pressure": {
    base: "P51",
    units: `
      P51  mol / kg Pa
      L25  mol / kg bar`,
  },
  "current-per-pressure": {
    base: "N93",
    units: `
      N93  A / Pa
      F59  mA / bar
      F57  mA / psi`,
  },
  "voltage-per-pressure": {
    base: "N98",
    units: `
      N98  V / Pa
      G60  V / bar
      H22  V / psi`,
  },
};
