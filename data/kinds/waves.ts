/** Light and sound. */
import type { KindTables } from "../kind.js";

export const WAVES: KindTables = {
  "luminous-intensity": {
    base: "CDL",
    units: `
      CDL  cd
      P34  mcd
      P33  kcd
      P35  hefner_candle
      P36  international_candle`,
  },
  "luminous-flux": { base: "LUM", units: "LUM  lm" },
  "luminous-energy": {
    base: "B62",
    units: `
      B62  lm s
      B59  lm h`,
  },
  "luminous-efficacy": { base: "B61", units: "B61  lm / W" },
  luminance: {
    base: "A24",
    units: `
      A24  cd / m^2
      P31  cd / cm^2
      P28  cd / in^2
      P32  cd / ft^2
      P30  cd / pi cm^2
      P29  cd / pi ft^2`,
  },
  illuminance: {
    base: "LUX",
    units: `
      LUX  lx
      KLX  klx
      B60  lm / m^2
      P26  lm / cm^2
      P25  lm / ft^2
      P27  lm / ft^2`,
  },
  "luminous-exposure": {
    base: "B64",
    units: `
      B64  lx s
      B63  lx h`,
  },
  "radiant-intensity": { base: "D57", units: "D57  W / sr" },
  radiance: { base: "D58", units: "D58  W / sr m^2" },
  "spectral-energy-density": { base: "B14", units: "B14  J / m^4" },
  "first-radiation-constant": { base: "Q21", units: "Q21  W m^2" },
  "transition-probability": { base: "Q20", units: "Q20  s / kg" },
  "photon-intensity": { base: "D1", units: "D1  1 / s sr" },
  "photon-radiance": { base: "D2", units: "D2  1 / s sr m^2" },
  level: {
    base: "C50",
    units: `
      C50  Np
      M72  B
      2N   dB`,
  },
  "level-per-length": {
    base: "P43",
    units: `
      P43  B / m
      H52  dB / m
      H51  dB / km`,
  },
  damping: { base: "C51", units: "C51  Np / s" },
  "frequency-interval": {
    base: "C59",
    units: `
      C59  octave
      P41  log2_10 octave`,
  },
  "sound-exposure": { base: "P42", units: "P42  Pa^2 s" },
  "acoustic-impedance": {
    base: "C66",
    units: `
      C66  Pa s / m^3
      M32  Pa s / L
      # Retired
      A52  dyn s / cm^5`,
  },
  "specific-acoustic-impedance": {
    base: "C67",
    units: `
      C67  Pa s / m
      # Retired
      A50  dyn s / cm^3`,
  },
  "mechanical-impedance": {
    base: "C58",
    units: `
      C58  N s / m
      # Retired
      A51  dyn s / cm`,
  },
};
