/** Temperature and heat. */
import type { KindTables } from "../kind.js";

export const HEAT: KindTables = {
  temperature: {
    base: "KEL",
    units: { KEL: "K", CEL: "degC", FAH: "degF", A48: "degR" },
    offsets: { CEL: "273.15", FAH: "459.67" },
  },
};
