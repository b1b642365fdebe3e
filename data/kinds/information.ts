/** Data, signals and pictures. Kilo is 1000 here, and kibi 1024. */
import type { KindTables } from "../kind.js";

export const INFORMATION: KindTables = {
  data: {
    base: "AD",
    units: `
      AD   byte
      Q12  byte
      2P   kbyte
      4L   Mbyte
      E34  Gbyte
      E35  Tbyte
      E36  Pbyte
      E64  kibi byte
      E63  mebi byte
      E62  gibi byte
      E61  tebi byte
      E60  pebi byte
      E59  exbi byte
      A99  bit
      C37  kbit
      D36  Mbit
      B68  Gbit
      E83  Tbit
      E78  Pbit
      C21  kibi bit
      D11  mebi bit
      B30  gibi bit`,
  },
  "data-rate": {
    base: "B10",
    units: `
      B10  bit / s
      C74  kbit / s
      E20  Mbit / s
      B80  Gbit / s
      E84  Tbit / s
      E79  Pbit / s
      E58  Ebit / s
      P93  byte / s
      Q13  byte / s
      P94  kbyte / s
      P95  Mbyte / s
      E68  Gbyte / s`,
  },
  "data-per-length": {
    base: "E88",
    units: `
      E88  bit / m
      E72  kibi bit / m
      E75  mebi bit / m
      E69  gibi bit / m
      E85  tebi bit / m
      E80  pebi bit / m
      E65  exbi bit / m`,
  },
  "data-per-area": {
    base: "E89",
    units: `
      E89  bit / m^2
      E73  kibi bit / m^2
      E76  mebi bit / m^2
      E70  gibi bit / m^2
      E87  tebi bit / m^2
      E81  pebi bit / m^2
      E66  exbi bit / m^2`,
  },
  "data-per-volume": {
    base: "F01",
    units: `
      F01  bit / m^3
      E74  kibi bit / m^3
      E77  mebi bit / m^3
      E71  gibi bit / m^3
      E86  tebi bit / m^3
      E82  pebi bit / m^3
      E67  exbi bit / m^3`,
  },
  "signalling-rate": {
    base: "J38",
    units: `
      J38  Bd
      K50  kBd
      J54  MBd`,
  },
  "information-content": {
    base: "Q14",
    units: `
      Q14  Sh
      Q15  log2_10 Sh
      Q16  log2_e Sh`,
  },
  "information-rate": {
    base: "Q17",
    units: `
      Q17  Sh / s
      Q18  log2_10 Sh / s
      Q19  log2_e Sh / s`,
  },
  pixels: {
    base: "E37",
    units: `
      E37  pixel
      E38  1e6 pixel`,
  },
  resolution: { base: "E39", units: "E39  dot / in" },
};
