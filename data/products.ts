/**
 * Kind times kind gives kind, and so the last over either of the others gives the remaining one. Listed only where
 * several kinds share the result's dimension. Force times length is here twice, and so needs the unit named.
 */
export const PRODUCTS: readonly (readonly [string, string, string])[] = [
  ["speed", "time", "length"],
  ["acceleration", "time", "speed"],
  ["mass", "acceleration", "force"],
  ["pressure", "area", "force"],
  ["pressure", "volume", "energy"],
  ["force", "length", "energy"],
  ["force", "length", "torque"],
  ["power", "time", "energy"],
  ["force", "speed", "power"],
  ["voltage", "current", "power"],
  ["voltage", "charge", "energy"],
  ["specific-energy", "mass", "energy"],
  ["energy-density", "volume", "energy"],
  ["energy-per-area", "area", "energy"],
  ["energy-per-normal-gas-volume", "normal-gas-volume", "energy"],
  ["energy-per-standard-gas-volume", "standard-gas-volume", "energy"],
  ["power-per-area", "area", "power"],
  ["power-per-mass", "mass", "power"],
  ["mass-per-length", "length", "mass"],
  ["mass-fraction", "mass", "mass"],
  ["volume-fraction", "volume", "volume"],
  ["frequency", "time", "count"],
];
