/** Length, area and volume, and the other kinds of pure geometry. */
import type { KindTables } from "../kind.js";

export const SPACE: KindTables = {
  length: {
    base: "MTR",
    units: `
      MTR  m
      A71  fm
      C52  pm
      A11  1e-10 m
      C45  nm
      4H   µm
      MMT  mm
      CMT  cm
      DMT  dm
      A45  dam
      HMT  hm
      JPS  100 m
      KMT  km
      MAM  Mm
      M7   in / 1e6
      77   in / 1000
      INH  in
      FOT  ft
      YRD  yd
      AK   6 ft
      F49  16.5 ft
      LK   0.66 ft
      X1   66 ft
      M50  660 ft
      SMI  mi
      NMI  1852 m
      M51  survey_ft
      M49  66 survey_ft
      M52  5280 survey_ft
      LM   m
      LF   ft
      LY   yd
      H79  mm / 3
      H80  1.75 in
      H82  in / 72
      N3   0.013837 in
      R1   12 * 0.013837 in
      A12  au
      B57  365.25 d light_speed
      C63  648000 au / pi
      # Retired
      KTM  km
      MQ   1000 m
      TT   1000 m
      LC   cm
      LI   in
      T8   1000 in
      S5   in / 64
      HF   100 ft
      HL   100 ft
      TQ   1000 ft
      TL   1000 ft
      YT   10 yd
      HY   100 yd
      YL   100 yd
      D14  1000 yd
      UH   10000 yd
      1X   mi / 4`,
  },
  area: {
    base: "MTK",
    units: `
      MTK  m^2
      A14  barn
      H30  µm^2
      MMK  mm^2
      CMK  cm^2
      DMK  dm^2
      H16  dam^2
      DAA  1000 m^2
      H18  hm^2
      KMK  km^2
      M47  circular_mil
      INK  in^2
      TI   1000 in^2
      FTK  ft^2
      SQR  100 ft^2
      YDK  yd^2
      ACR  43560 ft^2
      MIK  mi^2
      M48  (5280 survey_ft)^2
      56   100 m^2
      BB   31360 in^2
      E19  400 m^2 / 121
      # Retired
      ARE  dam^2
      HAR  hm^2
      TJ   1000 cm^2
      TR   10 ft^2
      HS   100 ft^2
      TS   1000 ft^2
      TF   10 yd^2
      SN   (16.5 ft)^2`,
  },
  volume: {
    base: "MTQ",
    units: `
      MTQ  m^3
      MMQ  mm^3
      CMQ  cm^3
      DMQ  dm^3
      G26  m^3
      FF   100 m^3
      DMA  dam^3
      R9   1000 m^3
      H19  hm^3
      HMQ  1e6 m^3
      H20  km^3
      Q32  fL
      Q33  pL
      Q34  nL
      4G   µL
      MLT  mL
      CLT  cL
      DLT  dL
      LTR  L
      A44  daL
      HLT  hL
      K6   kL
      MAL  ML
      INQ  in^3
      FTQ  ft^3
      HH   100 ft^3
      FC   1000 ft^3
      YDQ  yd^3
      M69  mi^3
      M67  43560 survey_ft^3
      # Timber and shipping
      BFT  board_ft
      BP   100 board_ft
      MBF  1000 board_ft
      M68  128 ft^3
      WCD  128 ft^3
      WSD  165 ft^3
      M70  100 ft^3
      L84  42 ft^3
      L86  40 ft^3
      # US liquid and dry
      G25  floz_us / 6
      G24  floz_us / 2
      OZA  floz_us
      GIA  gill_us
      G21  8 floz_us
      PTL  pt_us
      QTL  qt_us
      GLL  gal_us
      WG   gal_us
      BLL  bbl_us
      PTD  bushel_us / 64
      QTD  bushel_us / 32
      GLD  bushel_us / 8
      G23  peck_us
      BUA  bushel_us
      BLD  7056 in^3
      # Imperial
      OZI  floz_uk
      GII  gill_uk
      PTI  pt_uk
      QTI  qt_uk
      GLI  gal_uk
      L43  peck_uk
      BUI  bushel_uk
      J57  bbl_uk
      B4   36 gal_uk
      # Retired
      H2   L / 2
      D40  1000 L
      TA   ft^3 / 10
      FM   1e6 ft^3
      PV   pt_us / 2
      PT   pt_us
      QT   qt_us
      GH   gal_us / 2
      T6   1000 gal_us
      L61  bushel_us / 64
      L62  bushel_us / 32
      PY   peck_us
      PZ   peck_uk`,
  },
  "second-moment-of-area": {
    base: "B83",
    units: `
      B83  m^4
      G77  mm^4
      D69  in^4
      N27  ft^4`,
  },
  angle: {
    base: "C81",
    units: `
      C81  rad
      B97  µrad
      C25  mrad
      DD   deg
      D61  deg / 60
      D62  deg / 3600
      A91  rev / 400
      M43  rev / 6400
      M44  rev`,
  },
  "solid-angle": { base: "D27", units: "D27  sr" },
  "angle-per-length": {
    base: "C84",
    units: `
      C84  rad / m
      H27  deg / m`,
  },
  "length-per-angle": {
    base: "M55",
    units: `
      M55  m / rad
      H57  in / rev`,
  },
  "reciprocal-angle": {
    base: "P97",
    units: `
      P97  1 / rad
      H90  percent / deg`,
  },
  "reciprocal-length": {
    base: "C92",
    units: `
      C92  1 / m
      E90  1 / cm
      C85  1 / 1e-10 m
      Q24  1 / in`,
  },
  "optical-power": { base: "Q25", units: "Q25  1 / m" },
  "area-per-volume": {
    base: "Q36",
    units: `
      Q36  m^2 / m^3
      E31  m^2 / L`,
  },
  "reciprocal-area": {
    base: "C93",
    units: `
      C93  1 / m^2
      P78  1 / in^2`,
  },
  "reciprocal-volume": {
    base: "C86",
    units: `
      C86  1 / m^3
      L20  1 / mm^3
      H50  1 / cm^3
      K63  1 / L
      K49  1 / in^3
      K20  1 / ft^3
      M10  1 / yd^3`,
  },
};
