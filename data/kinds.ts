import type { KindTables } from "./kind.js";
import { HEAT } from "./kinds/heat.js";
import { SPACE } from "./kinds/space.js";
import { TRADE } from "./kinds/trade.js";

export const KINDS: KindTables = { ...TRADE, ...SPACE, ...HEAT };
