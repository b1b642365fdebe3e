/** Magnetic fields and inductance. */
import type { KindTables } from "../kind.js";

export const MAGNETISM: KindTables = {
  "magnetic-field-strength": {
    base: "AE",
    units: `
      AE   A / m
      A2   A / cm
      A3   A / mm
      B24  kA / m
      F76  mA / mm
      F08  mA / in
      # Retired
      66   1000 A / 4 pi m`,
  },
  "magnetic-flux": {
    base: "WEB",
    units: `
      WEB  Wb
      C33  mWb
      P11  kWb
      P53  4e-8 pi Wb
      # Retired
      B65  1e-8 Wb`,
  },
  "reciprocal-magnetic-flux": { base: "Q23", units: "Q23  1 / Wb" },
  "magnetic-flux-density": {
    base: "D33",
    units: `
      D33  T
      C48  nT
      P12  nT
      D81  µT
      C29  mT
      P13  kT
      # Retired
      76   1e-4 T
      78   0.1 T`,
  },
  "magnetic-vector-potential": {
    base: "D59",
    units: `
      D59  Wb / m
      B56  kWb / m
      D60  Wb / mm
      H45  V s / m`,
  },
  "magnetic-moment": {
    base: "A5",
    units: `
      A5   A m^2
      Q10  J / T`,
  },
  "magnetic-dipole-moment": {
    base: "P50",
    units: `
      P50  Wb m
      P49  N m^2 / A`,
  },
  "gyromagnetic-ratio": { base: "A10", units: "A10  A m^2 / J s" },
  "force-per-current": { base: "H40", units: "H40  N / A" },
  "torque-per-current": {
    base: "F90",
    units: `
      F90  N m / A
      F22  lbf ft / A`,
  },
  inductance: {
    base: "81",
    units: `
      81   H
      C73  pH
      C43  nH
      B90  µH
      C14  mH
      P24  kH`,
  },
  "inductance-per-resistance": {
    base: "H04",
    units: `
      H04  H / ohm
      H06  mH / ohm
      G99  µH / ohm
      H03  H / kohm
      H05  mH / kohm
      G98  µH / kohm`,
  },
  permeability: {
    base: "A98",
    units: `
      A98  H / m
      C44  nH / m
      B91  µH / m`,
  },
  reluctance: { base: "C89", units: "C89  1 / H" },
};
