/** Force, torque, pressure and power. */
import type { KindTables } from "../kind.js";

export const FORCES: KindTables = {
  force: {
    base: "NEW",
    units: `
      NEW  N
      B92  µN
      C20  mN
      B47  kN
      B73  MN
      M77  kg m / s^2
      M78  gf
      L40  ozf
      C78  lbf
      M75  1000 lbf
      L94  2000 lbf
      M76  pdl
      # Retired
      DU   dyn
      B37  kgf
      B51  kgf`,
  },
  "force-per-length": {
    base: "4P",
    units: `
      4P   N / m
      C22  mN / m
      N31  kN / m
      M23  N / cm
      F47  N / mm
      F48  lbf / in
      F17  lbf / ft
      N33  lbf / yd
      N32  pdl / in
      # Retired
      DX   dyn / cm`,
  },
  "gravitational-constant": { base: "C54", units: "C54  N m^2 / kg^2" },
  torque: {
    base: "NU",
    units: `
      NU   N m
      B93  µN m
      D83  mN m
      J72  cN m
      DN   dN m
      B48  kN m
      B74  MN m
      F88  N cm
      M97  dyn m
      L41  ozf in
      F21  lbf in
      M92  lbf ft
      M96  pdl in
      M95  pdl ft
      # Retired
      B38  kgf m
      J94  dyn cm`,
  },
  "torque-per-angle": {
    base: "M93",
    units: `
      M93  N m / rad
      F89  N m / deg`,
  },
  "torque-per-length": {
    base: "Q27",
    units: `
      Q27  N m / m
      P89  lbf ft / in
      P90  lbf in / in`,
  },
  "torque-per-area": {
    base: "M34",
    units: `
      M34  N m / m^2
      E44  kgf m / cm^2`,
  },
  "torque-per-mass": {
    base: "G19",
    units: `
      G19  N m / kg
      G20  lbf ft / lb`,
  },
  pressure: {
    base: "PAL",
    units: `
      PAL  Pa
      B96  µPa
      74   mPa
      H75  daPa
      A97  hPa
      KPA  kPa
      MPA  MPa
      A89  GPa
      B85  µbar
      MBR  mbar
      BAR  bar
      HBA  hbar
      KBA  kbar
      ATM  atm
      C55  N / m^2
      KNM  kN / m^2
      E01  N / cm^2
      C56  N / mm^2
      K31  gf / cm^2
      E42  kgf / cm^2
      E41  kgf / mm^2
      PS   lbf / in^2
      80   lbf / in^2
      N20  1000 lbf / in^2
      K85  lbf / ft^2
      N26  pdl / in^2
      N21  pdl / ft^2
      # Columns of liquid
      N23  m water
      F78  in water
      N14  cm water_4C
      N18  in water_4C
      N15  ft water_4C
      N19  in water_60F
      F79  in mercury
      N13  cm mercury_0C
      N16  in mercury_0C
      N17  in mercury_60F
      # Retired
      ATT  kgf / cm^2
      B40  kgf / m^2
      D9   dyn / cm^2
      UA   torr
      84   1000 lbf / in^2
      KS   1000 lbf / in^2
      HP   mm water
      H78  cm water
      IF   in water
      K24  ft water
      HN   mm mercury
      J89  cm mercury
      K25  ft mercury`,
  },
  "pressure-gradient": {
    base: "H42",
    units: `
      H42  Pa / m
      H69  pPa / km
      P80  mPa / m
      P82  hPa / m
      P81  kPa / m
      34   kPa / mm
      P83  atm / m
      P84  kgf / cm^2 m
      P85  torr / m
      P86  psi / in`,
  },
  "reciprocal-pressure": {
    base: "C96",
    units: `
      C96  1 / Pa
      H59  m^2 / N
      F58  1 / bar
      K93  1 / psi
      H96  percent / bar
      H72  percent / hbar
      J12  0.001 / psi`,
  },
  "burst-index": {
    base: "P79",
    units: `
      P79  Pa m^2 / kg
      33   kPa m^2 / g`,
  },
  power: {
    base: "WTT",
    units: `
      WTT  W
      C75  pW
      C49  nW
      D80  µW
      C31  mW
      KWT  kW
      MAW  MW
      A90  GW
      D31  TW
      P17  J / d
      P16  J / h
      P15  J / min
      P14  J / s
      P21  kJ / d
      P20  kJ / h
      P19  kJ / min
      P18  kJ / s
      D78  MJ / s
      D03  kW h / h
      E07  MW h / h
      K15  ft lbf / h
      K16  ft lbf / min
      A74  ft lbf / s
      BHP  550 ft lbf / s
      N12  75 kgf m / s
      K43  746 W
      F80  water_hp
      K42  boiler_hp
      2I   Btu_IT / h
      J44  Btu_IT / min
      J45  Btu_IT / s
      E16  1e6 Btu_IT / h
      J47  Btu_th / h
      J51  Btu_th / min
      J52  Btu_th / s
      J81  cal_th / min
      J82  cal_th / s
      E15  kcal_th / h
      K54  kcal_th / min
      K55  kcal_th / s
      # Retired
      A63  erg / s
      B39  kgf m / s
      A25  75 kgf m / s
      HJ   75 kgf m / s`,
  },
  "power-per-mass": {
    base: "WA",
    units: `
      WA   W / kg
      # Retired
      A62  erg / g s
      72   W / lb`,
  },
  "power-per-length": { base: "H74", units: "H74  W / m" },
  "power-per-volume": { base: "H47", units: "H47  W / m^3" },
  "power-per-frequency": { base: "E08", units: "E08  MW / Hz" },
  "power-ramp": { base: "Q35", units: "Q35  MW / min" },
  "power-calendar-time": { base: "KWY", units: "KWY  kW yr" },
};
