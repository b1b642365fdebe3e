export { type Registry, STANDARD } from "./registry.js";
export type { Unit, UnitCode } from "./unit.js";
