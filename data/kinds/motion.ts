/** Speed, rotation, frequency and momentum. */
import type { KindTables } from "../kind.js";

export const MOTION: KindTables = {
  speed: {
    base: "MTS",
    units: `
      MTS  m / s
      2X   m / min
      M60  m / h
      C16  mm / s
      H81  mm / min
      H67  mm / h
      2M   cm / s
      H49  cm / h
      M62  km / s
      KMH  km / h
      IU   in / s
      M63  in / min
      FS   ft / s
      FR   ft / min
      K14  ft / h
      M64  yd / s
      M65  yd / min
      M66  yd / h
      M58  mi / s
      M57  mi / min
      HM   mi / h
      KNT  1852 m / h
      # Retired
      IL   in / min`,
  },
  "length-per-calendar-time": {
    base: "H66",
    units: `
      H66  mm / yr
      M61  in / yr`,
  },
  acceleration: {
    base: "MSK",
    units: `
      MSK  m / s^2
      M41  mm / s^2
      M39  cm / s^2
      M38  km / s^2
      A76  cm / s^2
      C11  cm / 1000 s^2
      IV   in / s^2
      A73  ft / s^2
      M40  yd / s^2
      M42  mi / s^2
      K40  gravity`,
  },
  frequency: {
    base: "HTZ",
    units: `
      HTZ  Hz
      MTZ  mHz
      KHZ  kHz
      MHZ  MHz
      A86  GHz
      D29  THz
      C97  1 / s
      C94  1 / min
      OPM  1 / min
      BPM  1 / min
      H10  1 / h
      E91  1 / d
      H85  1 / wk`,
  },
  "calendar-frequency": {
    base: "H11",
    units: `
      H11  1 / mo
      H09  1 / yr`,
  },
  "failure-rate": { base: "FIT", units: "FIT  failure / 1e9 h" },
  // A revolution is an angle here, so that Rec 20's two codes for revolutions per minute agree.
  "angular-velocity": {
    base: "2A",
    units: `
      2A   rad / s
      E96  deg / s
      RPS  rev / s
      RPM  rev / min
      M46  rev / min`,
  },
  "angular-acceleration": {
    base: "2B",
    units: `
      2B   rad / s^2
      M45  deg / s^2`,
  },
  "frequency-length": {
    base: "H34",
    units: `
      H34  Hz m
      M17  kHz m
      M27  MHz m
      M18  GHz m
      H39  MHz km`,
  },
  momentum: {
    base: "B31",
    units: `
      B31  kg m / s
      C57  N s
      M98  kg cm / s
      M99  g cm / s
      N10  lb ft / s
      N11  lb in / s`,
  },
  "angular-momentum": {
    base: "B33",
    units: `
      B33  kg m^2 / s
      C53  N m s`,
  },
  action: { base: "B18", units: "B18  J s" },
  "mass-moment": {
    base: "M94",
    units: `
      M94  kg m
      H84  g mm
      4Q   oz in
      4R   oz ft
      IA   lb in`,
  },
  "moment-of-inertia": {
    base: "B32",
    units: `
      B32  kg m^2
      F18  kg cm^2
      F19  kg mm^2
      F20  lb in^2
      K65  lb ft^2`,
  },
};
