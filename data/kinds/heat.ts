/** Temperature, heat and the energy that things hold. */
import type { KindTables } from "../kind.js";

export const HEAT: KindTables = {
  // Readings on a scale, not differences
  temperature: {
    base: "KEL",
    units: `
      KEL  K
      CEL  degC
      FAH  degF
      A48  degR`,
    offsets: { CEL: "273.15", FAH: "459.67" },
  },
  "temperature-rate": {
    base: "F12",
    units: `
      F12  K / s
      F11  K / min
      F10  K / h
      H14  degC / s
      H13  degC / min
      H12  degC / h
      J25  degF / s
      J24  degF / min
      J23  degF / h
      J30  degR / s
      J29  degR / min
      J28  degR / h`,
  },
  "reciprocal-temperature": {
    base: "C91",
    units: `
      C91  1 / K
      M20  1 / MK
      J26  1 / degF
      N83  m / degC m
      E97  mm / degC m
      H25  percent / K
      M25  percent / degC
      H73  percent / daK`,
  },
  "length-temperature": { base: "D18", units: "D18  m K" },
  "heat-capacity": {
    base: "JE",
    units: `
      JE   J / K
      B41  kJ / K
      E47  kW h / K
      N60  Btu_IT / degF
      N61  Btu_th / degF
      N62  Btu_IT / degR
      N63  Btu_th / degR`,
  },
  "specific-heat-capacity": {
    base: "B11",
    units: `
      B11  J / kg K
      B43  kJ / kg K
      J43  Btu_IT / lb degF
      J50  Btu_th / lb degF
      A21  Btu_IT / lb degR
      N64  Btu_th / lb degR
      J76  cal_IT / g degC
      J79  cal_th / g degC
      N65  kcal_IT / g K
      # Retired
      D76  cal_IT / g K
      D37  cal_th / g K`,
  },
  "specific-energy": {
    base: "J2",
    units: `
      J2   J / kg
      D95  J / g
      B42  kJ / kg
      Q31  kJ / g
      JK   MJ / kg
      AZ   Btu_IT / lb
      N73  Btu_th / lb
      # Retired
      A61  erg / g
      D75  cal_IT / g
      93   cal_IT / g
      B36  cal_th / g`,
  },
  "energy-density": {
    base: "B8",
    units: `
      B8   J / m^3
      JM   MJ / m^3
      E46  kW h / m^3
      N58  Btu_IT / ft^3
      N59  Btu_th / ft^3
      M9   1e6 Btu_IT / 1000 ft^3
      # Retired
      A60  erg / cm^3
      B0   Btu_IT / ft^3`,
  },
  "energy-per-normal-gas-volume": {
    base: "Q41",
    units: `
      Q41  J / at_0C m^3
      MNJ  MJ / at_0C m^3
      KWN  kW h / at_0C m^3`,
  },
  "energy-per-standard-gas-volume": {
    base: "Q42",
    units: `
      Q42  J / at_15C m^3
      KWS  kW h / at_15C m^3`,
  },
  "energy-per-area": {
    base: "B13",
    units: `
      B13  J / m^2
      E43  J / cm^2
      P37  Btu_IT / ft^2
      P38  Btu_th / ft^2
      P39  cal_th / cm^2
      P40  cal_th / cm^2`,
  },
  "reciprocal-energy": { base: "N91", units: "N91  1 / J" },
  "power-per-area": {
    base: "D54",
    units: `
      D54  W / m^2
      C76  pW / m^2
      D85  µW / m^2
      C32  mW / m^2
      N48  W / cm^2
      N49  W / in^2
      N50  Btu_IT / ft^2 h
      N53  Btu_IT / ft^2 s
      N55  Btu_IT / in^2 s
      N51  Btu_th / ft^2 h
      N52  Btu_th / ft^2 min
      N54  Btu_th / ft^2 s
      N56  cal_th / cm^2 min
      N57  cal_th / cm^2 s
      # Retired
      A64  erg / s cm^2
      A65  erg / cm^2 s`,
  },
  "thermal-conductance": { base: "D52", units: "D52  W / K" },
  "thermal-conductivity": {
    base: "D53",
    units: `
      D53  W / m K
      N80  W / m degC
      N81  kW / m K
      N82  kW / m degC
      A22  Btu_IT / s ft degR
      J40  Btu_IT ft / h ft^2 degF
      J41  Btu_IT in / h ft^2 degF
      J42  Btu_IT in / s ft^2 degF
      J46  Btu_th ft / h ft^2 degF
      J48  Btu_th in / h ft^2 degF
      J49  Btu_th in / s ft^2 degF
      J78  cal_th / cm s degC
      K52  kcal_IT / h m degC
      # Retired
      D71  cal_IT / s cm K
      D38  cal_th / s cm K`,
  },
  "heat-transfer-coefficient": {
    base: "D55",
    units: `
      D55  W / m^2 K
      N78  kW / m^2 K
      A20  Btu_IT / s ft^2 degR
      A23  Btu_IT / h ft^2 degR
      N74  Btu_IT / h ft^2 degF
      N75  Btu_th / h ft^2 degF
      N76  Btu_IT / s ft^2 degF
      N77  Btu_th / s ft^2 degF
      # Retired
      D72  cal_IT / s cm^2 K
      D39  cal_th / s cm^2 K`,
  },
  "thermal-resistance": {
    base: "B21",
    units: `
      B21  K / W
      N84  degF h / Btu_IT
      N85  degF h / Btu_th
      N86  degF s / Btu_IT
      N87  degF s / Btu_th`,
  },
  "thermal-resistivity": {
    base: "H35",
    units: `
      H35  K m / W
      N88  degF h ft^2 / Btu_IT in
      N89  degF h ft^2 / Btu_th in`,
  },
  "thermal-insulance": {
    base: "D19",
    units: `
      D19  m^2 K / W
      J83  0.155 m^2 K / W
      J22  degF h ft^2 / Btu_IT
      J19  degF h ft^2 / Btu_th
      L14  m^2 h degC / kcal_IT`,
  },
  "radiation-coefficient": { base: "D56", units: "D56  W / m^2 K^4" },
};
