/** Radioactivity, doses and particle physics. */
import type { KindTables } from "../kind.js";

export const RADIATION: KindTables = {
  activity: {
    base: "BQL",
    units: `
      BQL  Bq
      H08  µBq
      2Q   kBq
      4N   MBq
      GBQ  GBq
      M5   µCi
      MCU  mCi
      CUR  Ci
      2R   kCi`,
  },
  "specific-activity": {
    base: "A18",
    units: `
      A18  Bq / kg
      B25  kBq / kg
      B67  MBq / kg
      A42  Ci / kg`,
  },
  "activity-concentration": { base: "A19", units: "A19  Bq / m^3" },
  "absorbed-dose": {
    base: "A95",
    units: `
      A95  Gy
      C13  mGy
      C80  0.01 Gy`,
  },
  "absorbed-dose-rate": {
    base: "A96",
    units: `
      A96  Gy / s
      P61  Gy / h
      P57  Gy / min
      P62  mGy / h
      P58  mGy / min
      P54  mGy / s
      P63  µGy / h
      P59  µGy / min
      P55  µGy / s
      P64  nGy / h
      P60  nGy / min
      P56  nGy / s`,
  },
  "equivalent-dose": {
    base: "D13",
    units: `
      D13  Sv
      C28  mSv
      D91  rem
      L31  mrem`,
  },
  "equivalent-dose-rate": {
    base: "P65",
    units: `
      P65  Sv / s
      P70  Sv / h
      P74  Sv / min
      P71  mSv / h
      P75  mSv / min
      P66  mSv / s
      P72  µSv / h
      P76  µSv / min
      P67  µSv / s
      P73  nSv / h
      P77  nSv / min
      P68  nSv / s
      P69  rem / s`,
  },
  exposure: {
    base: "CKG",
    units: `
      CKG  C / kg
      C8   mC / kg
      2C   roentgen
      2Y   mroentgen
      KR   kroentgen`,
  },
  "exposure-rate": {
    base: "A31",
    units: `
      A31  C / kg s
      D6   roentgen / s`,
  },
  "exposure-rate-constant": { base: "J53", units: "J53  C m^2 / kg" },
  "angular-cross-section": {
    base: "D24",
    units: `
      D24  m^2 / sr
      A17  barn / sr`,
  },
  "spectral-cross-section": {
    base: "D20",
    units: `
      D20  m^2 / J
      A15  barn / eV
      D16  cm^2 / erg`,
  },
  "spectral-angular-cross-section": {
    base: "D25",
    units: `
      D25  m^2 / sr J
      A16  barn / sr eV
      D17  cm^2 / sr erg`,
  },
  "energy-per-length": {
    base: "B12",
    units: `
      B12  J / m
      A54  eV / m
      # Retired
      A58  erg / cm`,
  },
  "atomic-stopping-power": {
    base: "D73",
    units: `
      D73  J m^2
      A55  eV m^2
      # Retired
      A66  erg cm^2`,
  },
  "mass-stopping-power": {
    base: "B20",
    units: `
      B20  J m^2 / kg
      A56  eV m^2 / kg
      # Retired
      A67  erg cm^2 / g`,
  },
  "particle-fluence-rate": {
    base: "B81",
    units: `
      B81  1 / m^2 s
      C99  1 / s m^2`,
  },
  "particle-source-density": {
    base: "C87",
    units: `
      C87  1 / m^3 s
      # Retired
      C98  1 / s m^3`,
  },
  "density-of-states": {
    base: "C90",
    units: `
      C90  1 / J m^3
      C88  1 / eV m^3`,
  },
  "density-of-modes": {
    base: "D94",
    units: `
      D94  s / rad m^3
      Q22  s / rad m^3`,
  },
  "time-per-volume": { base: "D93", units: "D93  s / m^3" },
};
