/**
 * The symbols that definitions are written in. In an expression a space multiplies and binds tighter than "/", so
 * "J / kg K" is joule per kilogram kelvin.
 */

/** The dimensions of physics. The kilogram is not among them because prefixes attach to the gram. */
export const BASES: readonly string[] = ["m", "g", "s", "A", "K", "mol", "cd", "rad", "sr", "bit", "mo"];

/**
 * Dimensions that physics does not know. They stop a product of quantities from losing its meaning: net kilograms
 * over a volume are no plain density, and reactive power for an hour is no active energy.
 */
export const QUALIFIERS: readonly string[] = [
  ...["piece", "pixel", "dot", "tooth", "failure", "signal", "decay", "IU", "Np", "octave", "Sh"],
  ...["reactive", "apparent", "alternating", "direct", "absorbed", "equivalent"],
  ...["net", "dry", "wet", "content", "with_container", "with_packaging", "ozone_depleting"],
  ...["at_0C", "at_15C", "alcohol"],
];

export const PREFIXES = {
  a: ["atto", -18],
  f: ["femto", -15],
  p: ["pico", -12],
  n: ["nano", -9],
  µ: ["micro", -6],
  m: ["milli", -3],
  c: ["centi", -2],
  d: ["deci", -1],
  da: ["deca", 1],
  h: ["hecto", 2],
  k: ["kilo", 3],
  M: ["mega", 6],
  G: ["giga", 9],
  T: ["tera", 12],
  P: ["peta", 15],
  E: ["exa", 18],
} as const;

/** Exact by definition. */
export const DEFINED: Readonly<Record<string, string>> = {
  // Time and angle. The calendar has a dimension of its own, as a month has no fixed number of days.
  min: "60 s",
  h: "60 min",
  d: "24 h",
  wk: "7 d",
  yr: "12 mo",
  rev: "2 pi rad",
  deg: "rev / 360",

  // SI, and the units accepted with it
  L: "dm^3",
  t: "1000 kg",
  Hz: "1 / s",
  N: "kg m / s^2",
  Pa: "N / m^2",
  bar: "1e5 Pa",
  J: "N m",
  W: "J / s",
  C: "A s",
  V: "W / A",
  F: "C / V",
  ohm: "V / A",
  S: "A / V",
  Wb: "V s",
  T: "Wb / m^2",
  H: "Wb / A",
  lm: "cd sr",
  lx: "lm / m^2",
  Bq: "decay / s",
  Gy: "absorbed J / kg",
  Sv: "equivalent J / kg",
  eV: "1.602176634e-19 J",
  au: "149597870700 m",
  light_speed: "299792458 m / s",
  VA: "apparent V A",
  var: "reactive V A",
  percent: "0.01",

  // Temperature steps. Where each scale starts is given with the kind "temperature".
  degC: "K",
  degF: "5 K / 9",
  degR: "degF",

  // The international yard and pound of 1959
  in: "0.0254 m",
  ft: "12 in",
  yd: "3 ft",
  mi: "5280 ft",
  survey_ft: "1200 m / 3937",
  circular_mil: "pi (in / 1000)^2 / 4",
  lb: "0.45359237 kg",
  oz: "lb / 16",
  grain: "lb / 7000",
  short_ton: "2000 lb",
  long_ton: "2240 lb",

  // Capacity
  gal_us: "231 in^3",
  qt_us: "gal_us / 4",
  pt_us: "gal_us / 8",
  gill_us: "gal_us / 32",
  floz_us: "gal_us / 128",
  bbl_us: "42 gal_us",
  bushel_us: "2150.42 in^3",
  peck_us: "bushel_us / 4",
  gal_uk: "4.54609 L",
  qt_uk: "gal_uk / 4",
  pt_uk: "gal_uk / 8",
  gill_uk: "gal_uk / 32",
  floz_uk: "gal_uk / 160",
  bbl_uk: "35 gal_uk",
  bushel_uk: "8 gal_uk",
  peck_uk: "2 gal_uk",
  board_ft: "ft^2 in",

  // Weight as force. A length times `water` or `mercury` is the conventional pressure under such a column.
  gravity: "9.80665 m / s^2",
  gf: "g gravity",
  lbf: "lb gravity",
  ozf: "oz gravity",
  pdl: "lb ft / s^2",
  slug: "lbf s^2 / ft",
  psi: "lbf / in^2",
  atm: "101325 Pa",
  torr: "atm / 760",
  water: "gravity g / cm^3",
  mercury: "13.5951 water",

  // Heat: International Table (IT) and thermochemical (th)
  cal_IT: "4.1868 J",
  cal_th: "4.184 J",
  Btu_IT: "cal_IT lb degF / g K",
  Btu_th: "cal_th lb degF / g K",

  // CGS and radiation
  dyn: "g cm / s^2",
  erg: "dyn cm",
  poise: "g / cm s",
  stokes: "cm^2 / s",
  Ci: "3.7e10 Bq",
  roentgen: "2.58e-4 C / kg",
  rem: "0.01 Sv",
  barn: "1e-28 m^2",
  lbmol: "mol lb / g",

  // Data
  byte: "8 bit",
  Bd: "signal / s",
  kibi: "2^10",
  mebi: "2^20",
  gibi: "2^30",
  tebi: "2^40",
  pebi: "2^50",
  exbi: "2^60",
};

/** Found by measurement, or irrational. Like pi, each makes a result inexact unless it cancels. */
export const APPROXIMATE: Readonly<Record<string, string>> = {
  dalton: "1.66053906892e-27 kg",
  tropical_year: "365.24219 d",
  sidereal_year: "365.256363 d",
  cal_mean: "4.19002 J",
  cal_15C: "4.1855 J",
  cal_20C: "4.18190 J",
  Btu_mean: "1055.87 J",
  Btu_39F: "1059.67 J",
  Btu_59F: "1054.80 J",
  Btu_60F: "1054.68 J",
  boiler_hp: "9809.5 W",
  water_hp: "746.043 W",
  water_4C: "999.972 gravity kg / m^3",
  water_60F: "248.84 Pa / in",
  mercury_0C: "3386.38 Pa / in",
  mercury_60F: "3376.85 Pa / in",
  hefner_candle: "0.903 cd",
  international_candle: "1.019 cd",
  perm_0C: "grain / h ft^2 in mercury",
  perm_23C: "5.74525e-11 kg / m^2 Pa s",
  // The bel is ln(10) / 2 nepers.
  B: "1.1512925464970228420089957273421821038005507443144 Np",
  log2_10: "3.3219280948873623478703194294893901758648313930246",
  log2_e: "1.4426950408889634073599246810018921374266459541530",
};
