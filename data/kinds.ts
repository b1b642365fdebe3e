import type { KindTables } from "./kind.js";
import { ELECTRICITY } from "./kinds/electricity.js";
import { FLOW } from "./kinds/flow.js";
import { FORCES } from "./kinds/forces.js";
import { HEAT } from "./kinds/heat.js";
import { INFORMATION } from "./kinds/information.js";
import { MAGNETISM } from "./kinds/magnetism.js";
import { MATTER } from "./kinds/matter.js";
import { MOTION } from "./kinds/motion.js";
import { PER_PRESSURE } from "./kinds/per-pressure.js";
import { PER_TEMPERATURE } from "./kinds/per-temperature.js";
import { RADIATION } from "./kinds/radiation.js";
import { RATIOS } from "./kinds/ratios.js";
import { SPACE } from "./kinds/space.js";
import { TRADE } from "./kinds/trade.js";
import { WAVES } from "./kinds/waves.js";

/** Every kind. Look-ups go through them in this order, so those of everyday trade come first. */
export const KINDS: KindTables = {
  ...TRADE,
  ...SPACE,
  ...ELECTRICITY,
  ...FLOW,
  ...FORCES,
  ...HEAT,
  ...INFORMATION,
  ...MAGNETISM,
  ...MATTER,
  ...MOTION,
  ...PER_PRESSURE,
  ...PER_TEMPERATURE,
  ...RADIATION,
  ...RATIOS,
  ...WAVES,
};
