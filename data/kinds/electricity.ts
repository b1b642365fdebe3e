/** Current, charge, voltage, resistance and the powers of alternating current. */
import type { KindTables } from "../kind.js";

export const ELECTRICITY: KindTables = {
  current: {
    base: "AMP",
    units: `
      AMP  A
      C70  pA
      C39  nA
      B84  µA
      4K   mA
      B22  kA
      H38  MA
      N96  10 A
      N97  10 A / 4 pi`,
  },
  "current-density": {
    base: "A41",
    units: `
      A41  A / m^2
      A4   A / cm^2
      A7   A / mm^2
      B23  kA / m^2
      B66  MA / m^2`,
  },
  "current-per-mass": { base: "H31", units: "H31  A / kg" },
  "current-per-volume-time": { base: "G59", units: "G59  mA / L min" },
  "joule-integral": { base: "H32", units: "H32  A^2 s" },
  "richardson-constant": { base: "A6", units: "A6  A / m^2 K^2" },
  charge: {
    base: "COU",
    units: `
      COU  C
      C71  pC
      C40  nC
      B86  µC
      D86  mC
      B26  kC
      D77  MC
      A8   A s
      N95  A min
      E09  mA h
      AMH  A h
      TAH  kA h
      N94  A m / 10 light_speed`,
  },
  "charge-per-length": { base: "P10", units: "P10  C / m" },
  "charge-per-area": {
    base: "A34",
    units: `
      A34  C / m^2
      B88  µC / m^2
      D89  mC / m^2
      B28  kC / m^2
      B70  MC / m^2
      A33  C / cm^2
      A35  C / mm^2`,
  },
  "charge-density": {
    base: "A29",
    units: `
      A29  C / m^3
      B87  µC / m^3
      D88  mC / m^3
      B27  kC / m^3
      B69  MC / m^3
      A84  GC / m^3
      A28  C / cm^3
      A30  C / mm^3`,
  },
  "electric-dipole-moment": { base: "A26", units: "A26  C m" },
  polarisability: { base: "A27", units: "A27  C m^2 / V" },
  "hall-coefficient": { base: "A38", units: "A38  m^3 / C" },
  voltage: {
    base: "VLT",
    units: `
      VLT  V
      N99  pV
      D82  µV
      2Z   mV
      KVT  kV
      B78  MV`,
  },
  "alternating-voltage": { base: "2G", units: "2G  alternating V" },
  "direct-voltage": { base: "2H", units: "2H  direct V" },
  "reciprocal-voltage": {
    base: "P96",
    units: `
      P96  1 / V
      H95  percent / V`,
  },
  "voltage-rate": {
    base: "H46",
    units: `
      H46  V / s
      H24  V / µs
      H62  mV / min`,
  },
  "voltage-per-volume-time": { base: "F87", units: "F87  V / L min" },
  "electric-field-strength": {
    base: "D50",
    units: `
      D50  V / m
      C3   µV / m
      C30  mV / m
      B55  kV / m
      B79  MV / m
      D47  V / cm
      D51  V / mm
      H23  V / in`,
  },
  mobility: { base: "D26", units: "D26  m^2 / V s" },
  "speed-per-voltage": { base: "H58", units: "H58  m / V s" },
  capacitance: {
    base: "FAR",
    units: `
      FAR  F
      H48  aF
      4T   pF
      C41  nF
      4O   µF
      C10  mF
      N90  kF`,
  },
  permittivity: {
    base: "A69",
    units: `
      A69  F / m
      C72  pF / m
      C42  nF / m
      B89  µF / m
      H28  µF / km
      H33  F / km`,
  },
  resistance: {
    base: "OHM",
    units: `
      OHM  ohm
      P22  nohm
      B94  µohm
      E45  mohm
      B49  kohm
      B75  Mohm
      A87  Gohm
      H44  Tohm`,
  },
  "resistance-per-length": {
    base: "H26",
    units: `
      H26  ohm / m
      F54  mohm / m
      H37  Mohm / m
      M26  Gohm / m
      F56  ohm / km
      H36  Mohm / km
      F55  ohm / mi`,
  },
  resistivity: {
    base: "C61",
    units: `
      C61  ohm m
      C46  nohm m
      B95  µohm m
      C23  mohm m
      B50  kohm m
      B76  Mohm m
      A88  Gohm m
      C60  ohm cm
      M24  ohm km
      H88  Mohm km
      P23  ohm circular_mil / ft`,
  },
  conductance: {
    base: "SIE",
    units: `
      SIE  S
      N92  pS
      B99  µS
      C27  mS
      B53  kS
      # Retired
      NQ   S
      NR   µS`,
  },
  conductivity: {
    base: "D10",
    units: `
      D10  S / m
      L42  pS / m
      G45  nS / m
      G43  µS / m
      B54  kS / m
      B77  MS / m
      G44  nS / cm
      G42  µS / cm
      H61  mS / cm
      H43  S / cm`,
  },
  "apparent-power": {
    base: "D46",
    units: `
      D46  VA
      M35  mVA
      KVA  kVA
      MVA  MVA`,
  },
  "apparent-power-per-mass": {
    base: "VA",
    units: `
      VA   VA / kg
      71   VA / lb`,
  },
  "apparent-energy": { base: "C79", units: "C79  kVA h" },
  "reciprocal-apparent-energy": {
    base: "M30",
    units: `
      M30  1 / VA s
      M21  1 / kVA h`,
  },
  "reactive-power": {
    base: "D44",
    units: `
      D44  var
      KVR  kvar
      MAR  Mvar
      # Retired
      K5   kvar`,
  },
  "reactive-energy": {
    base: "K3",
    units: `
      K3   kvar h
      MAH  Mvar h`,
  },
};
