/** Density, viscosity and amount of substance. */
import type { KindTables } from "../kind.js";

export const MATTER: KindTables = {
  // Mass concentration too
  density: {
    base: "KMQ",
    units: `
      KMQ  kg / m^3
      GQ   µg / m^3
      GP   mg / m^3
      A93  g / m^3
      B72  Mg / m^3
      D41  t / m^3
      H29  µg / L
      M1   mg / L
      GL   g / L
      B35  kg / L
      GJ   g / mL
      F23  g / dm^3
      B34  kg / dm^3
      23   g / cm^3
      G31  kg / cm^3
      L39  oz / in^3
      G32  oz / yd^3
      LA   lb / in^3
      87   lb / ft^3
      K84  lb / yd^3
      L65  slug / ft^3
      L92  long_ton / yd^3
      L93  short_ton / yd^3
      K41  grain / gal_us
      L38  oz / gal_us
      GE   lb / gal_us
      L37  oz / gal_uk
      K71  lb / gal_uk`,
  },
  "mass-per-area": {
    base: "28",
    units: `
      28   kg / m^2
      GO   mg / m^2
      GM   g / m^2
      H63  mg / cm^2
      25   g / cm^2
      D5   kg / cm^2
      N24  g / mm^2
      N22  oz / in^2
      37   oz / ft^2
      ON   oz / yd^2
      FP   lb / ft^2
      N25  lb / yd^2
      # Retired
      MK   mg / in^2
      29   lb / 1000 ft^2`,
  },
  "mass-per-length": {
    base: "KL",
    units: `
      KL   kg / m
      C12  mg / m
      GF   g / m
      H76  g / mm
      KW   kg / mm
      M31  kg / km
      D34  g / km
      A47  g / 10 km
      A49  g / 9 km
      M83  g / 9 km
      PO   lb / in
      P2   lb / ft
      M84  lb / yd`,
  },
  "mass-per-width": {
    base: "KI",
    units: `
      KI   kg / mm
      PW   lb / in`,
  },
  "specific-volume": {
    base: "A39",
    units: `
      A39  m^3 / kg
      KX   mL / kg
      H83  L / kg
      N28  dm^3 / kg
      22   dL / g
      N30  in^3 / lb
      N29  ft^3 / lb`,
  },
  "area-per-mass": {
    base: "D21",
    units: `
      D21  m^2 / kg
      H15  cm^2 / g`,
  },
  "dynamic-viscosity": {
    base: "C65",
    units: `
      C65  Pa s
      C24  mPa s
      N36  N s / m^2
      89   poise
      C7   cpoise
      J32  µpoise
      N41  g / cm s
      N39  kg / m d
      N40  kg / m h
      N38  kg / m min
      N37  kg / m s
      N44  lb / ft d
      K67  lb / ft h
      N43  lb / ft min
      K68  lb / ft s
      L64  slug / ft s
      K91  lbf s / ft^2
      K92  lbf s / in^2
      N34  pdl s / ft^2
      N42  pdl s / in^2`,
  },
  fluidity: { base: "P88", units: "P88  1 / poise" },
  // Diffusivity too
  "kinematic-viscosity": {
    base: "S4",
    units: `
      S4   m^2 / s
      M81  cm^2 / s
      C17  mm^2 / s
      91   stokes
      4C   cstokes
      G08  in^2 / s
      S3   ft^2 / s
      M79  ft^2 / h`,
  },
  permeance: {
    base: "Q28",
    units: `
      Q28  kg / m^2 Pa s
      P91  perm_0C
      P92  perm_23C`,
  },
  "amount-of-substance": {
    base: "C34",
    units: `
      C34  mol
      Z9   nmol
      FH   µmol
      C18  mmol
      B45  kmol
      P44  lbmol`,
  },
  "amount-concentration": {
    base: "C36",
    units: `
      C36  mol / m^3
      B46  kmol / m^3
      C35  mol / dm^3
      C38  mol / L
      M33  mmol / L`,
  },
  molality: {
    base: "C19",
    units: `
      C19  mol / kg
      D87  mmol / kg
      P47  kmol / kg
      H68  mmol / g
      P48  lbmol / lb`,
  },
  "molar-mass": {
    base: "D74",
    units: `
      D74  kg / mol
      A94  g / mol
      F24  kg / kmol`,
  },
  "molar-volume": {
    base: "A40",
    units: `
      A40  m^3 / mol
      A37  dm^3 / mol
      A36  cm^3 / mol
      B58  L / mol`,
  },
  "molar-energy": {
    base: "B15",
    units: `
      B15  J / mol
      B44  kJ / mol`,
  },
  "molar-heat-capacity": { base: "B16", units: "B16  J / mol K" },
  "molar-charge": { base: "A32", units: "A32  C / mol" },
  "molar-conductivity": { base: "D12", units: "D12  S m^2 / mol" },
  "molar-absorption": { base: "D22", units: "D22  m^2 / mol" },
  "molar-optical-rotation": { base: "C82", units: "C82  rad m^2 / mol" },
  "specific-optical-rotation": { base: "C83", units: "C83  rad m^2 / kg" },
  "reciprocal-amount": { base: "C95", units: "C95  1 / mol" },
  "catalytic-activity": { base: "KAT", units: "KAT  mol / s" },
};
