/** Volume, mass and substance over time. */
import type { KindTables } from "../kind.js";

export const FLOW: KindTables = {
  "volume-flow": {
    base: "MQS",
    units: `
      MQS  m^3 / s
      G52  m^3 / d
      MQH  m^3 / h
      G53  m^3 / min
      TQD  1000 m^3 / d
      J90  dm^3 / d
      E92  dm^3 / h
      J92  dm^3 / min
      J93  dm^3 / s
      G47  cm^3 / d
      G48  cm^3 / h
      G49  cm^3 / min
      2J   cm^3 / s
      G54  mL / d
      G55  mL / h
      41   mL / min
      40   mL / s
      LD   L / d
      E32  L / h
      L2   L / min
      G51  L / s
      4X   kL / h
      G56  in^3 / h
      G57  in^3 / min
      G58  in^3 / s
      K22  ft^3 / d
      2K   ft^3 / h
      2L   ft^3 / min
      E17  ft^3 / s
      M12  yd^3 / d
      M13  yd^3 / h
      M15  yd^3 / min
      M16  yd^3 / s
      # US
      J99  floz_us / d
      K10  floz_us / h
      K11  floz_us / min
      K12  floz_us / s
      K36  gill_us / d
      K37  gill_us / h
      K38  gill_us / min
      K39  gill_us / s
      L57  pt_us / d
      L58  pt_us / h
      L59  pt_us / min
      L60  pt_us / s
      K98  qt_us / d
      K99  qt_us / h
      L10  qt_us / min
      L11  qt_us / s
      GB   gal_us / d
      G50  gal_us / h
      G2   gal_us / min
      K30  gal_us / s
      B1   bbl_us / d
      J62  bbl_us / h
      5A   bbl_us / min
      J63  bbl_us / s
      L48  peck_us / d
      L49  peck_us / h
      L50  peck_us / min
      L51  peck_us / s
      J68  bushel_us / d
      J69  bushel_us / h
      J70  bushel_us / min
      J71  bushel_us / s
      # Imperial
      J95  floz_uk / d
      J96  floz_uk / h
      J97  floz_uk / min
      J98  floz_uk / s
      K32  gill_uk / d
      K33  gill_uk / h
      K34  gill_uk / min
      K35  gill_uk / s
      L53  pt_uk / d
      L54  pt_uk / h
      L55  pt_uk / min
      L56  pt_uk / s
      K94  qt_uk / d
      K95  qt_uk / h
      K96  qt_uk / min
      K97  qt_uk / s
      K26  gal_uk / d
      K27  gal_uk / h
      G3   gal_uk / min
      K28  gal_uk / s
      J59  bbl_uk / d
      J60  bbl_uk / h
      J58  bbl_uk / min
      J61  bbl_uk / s
      L44  peck_uk / d
      L45  peck_uk / h
      L46  peck_uk / min
      L47  peck_uk / s
      J64  bushel_uk / d
      J65  bushel_uk / h
      J66  bushel_uk / min
      J67  bushel_uk / s
      # Retired
      F1   1000 ft^3 / d`,
  },
  "normal-gas-flow": {
    base: "Q40",
    units: `
      Q40  at_0C m^3 / h
      Q39  at_0C m^3 / d`,
  },
  "standard-gas-flow": {
    base: "Q38",
    units: `
      Q38  at_15C m^3 / h
      Q37  at_15C m^3 / d`,
  },
  "volume-flow-per-area": {
    base: "P87",
    units: `
      P87  m^3 / s m^2
      35   mL / cm^2 s
      M22  mL / cm^2 min`,
  },
  "mass-flow": {
    base: "KGS",
    units: `
      KGS  kg / s
      F30  kg / d
      E93  kg / h
      F31  kg / min
      F32  mg / d
      4M   mg / h
      F33  mg / min
      F34  mg / s
      F26  g / d
      F27  g / h
      F28  g / min
      F29  g / s
      L71  t / d
      E18  t / h
      L78  t / min
      L81  t / s
      L33  oz / d
      L34  oz / h
      L35  oz / min
      L36  oz / s
      K66  lb / d
      4U   lb / h
      K78  lb / min
      K81  lb / s
      M90  1000 lb / h
      L63  slug / d
      L66  slug / h
      L67  slug / min
      L68  slug / s
      L88  short_ton / d
      4W   short_ton / h
      L85  long_ton / d
      # Retired
      2V   Mg / h`,
  },
  "mass-per-calendar-time": {
    base: "M88",
    units: `
      M88  t / mo
      M89  t / yr`,
  },
  "mass-flow-per-area": { base: "H56", units: "H56  kg / m^2 s" },
  "mass-per-frequency": { base: "F25", units: "F25  g / Hz" },
  "molar-flow": {
    base: "E95",
    units: `
      E95  mol / s
      L23  mol / h
      L30  mol / min
      K58  kmol / h
      K61  kmol / min
      E94  kmol / s
      P46  lbmol / min
      P45  lbmol / s`,
  },
  // Of gas, as through a leak
  throughput: {
    base: "G01",
    units: `
      G01  Pa m^3 / s
      F99  Pa L / s
      F94  hPa m^3 / s
      F93  hPa L / s
      F98  MPa m^3 / s
      F97  MPa L / s
      F96  mbar m^3 / s
      F95  mbar L / s
      F92  bar m^3 / s
      F91  bar L / s
      K89  psi m^3 / s
      K88  psi L / s
      K87  psi in^3 / s
      K90  psi yd^3 / s`,
  },
};
