import type { RetiredCode, UnitCode } from "./codes.js";

export interface Erratum {
  readonly codes: readonly (UnitCode | RetiredCode)[];
  readonly reason: string;
}

/** Every code whose printed factor disagrees with our definition, by the sort of fault. */
export const ERRATA = {
  value: [
    { codes: ["APZ"], reason: "Ten times too small: 480 grains are 31.1 g." },
    { codes: ["H49", "H67", "P71", "P72", "P73"], reason: "Ten times too small: 1/3600 is 2.78 × 10⁻⁴." },
    { codes: ["H76"], reason: "Ten times too large: 1 g/mm is 1 kg/m." },
    { codes: ["J32"], reason: "Ten times too large: a poise is 0.1 Pa·s, not 1." },
    { codes: ["J58"], reason: "A thousand times too large: the power of ten is missing." },
    { codes: ["K32", "K34"], reason: "Ten thousand times too large." },
    { codes: ["L21"], reason: "The exponent has lost its minus sign." },
    { codes: ["M22"], reason: "Divided by an hour, where the name says a minute." },
    { codes: ["H66"], reason: "Multiplied by the year, where the name divides by it." },
    { codes: ["TPI"], reason: "Multiplied by the inch, where the name divides by it." },
  ],
  digits: [
    { codes: ["GLI"], reason: "Not the gallon of today, which is exactly 4.54609 L." },
    { codes: ["L43", "L46", "L47", "K95", "L55"], reason: "The last digits do not follow from a gallon of 4.54609 L." },
    {
      codes: ["ACR"],
      reason: "This is the US survey acre. We take the international one, 4 parts in a million smaller.",
    },
    {
      codes: ["F49"],
      reason: "This is the US survey rod. Rec 20 describes 5.5 yards, which we take as international.",
    },
    {
      codes: ["A53", "A54", "A55", "A56", "C88"],
      reason: "An older measurement of the electronvolt, exact since 2019.",
    },
    { codes: ["D43"], reason: "An older measurement of the dalton. We take that of CODATA 2022." },
    { codes: ["A1"], reason: "The 15 °C calorie is 4.1855 J; the printed value is 0.07 % larger." },
    { codes: ["DRI"], reason: "A wrong digit: a sixteenth of an ounce is 1.771845 g." },
    { codes: ["F89"], reason: "A wrong digit: a radian is 57.295780 degrees." },
    { codes: ["SCR"], reason: "Wrong last digits: 20 grains are 1.2959782 g." },
    { codes: ["H85"], reason: "0.3 % too small for a week of 604,800 seconds." },
    { codes: ["N55"], reason: "0.07 % too small: it is the value for the thermochemical Btu." },
    {
      codes: ["H22", "J44", "K49", "K75", "K76", "M90", "M96", "N30", "N32", "N47", "TD"],
      reason: "The last digits are off, as when a factor is worked out from rounded ones.",
    },
  ],
  unit: [
    { codes: ["80"], reason: "Printed as a mass per area, but it is a pressure." },
    { codes: ["C94"], reason: "The unit should be s⁻¹." },
    { codes: ["M45"], reason: "The unit should be rad/s²." },
    { codes: ["K70", "L91", "N69"], reason: "The unit is missing." },
    { codes: ["A38", "L89"], reason: "The brackets around the divisor are missing." },
    { codes: ["RPM", "RPS"], reason: "No misprint: we count a revolution as 2π rad, as Rec 20 itself does for M46." },
  ],
  superscripts: [
    {
      codes: [
        "BPM",
        "KNM",
        "MTZ",
        "NM3",
        "OPM",
        "Q29",
        "Q32",
        "Q33",
        "Q34",
        "Q35",
        "Q36",
        "Q37",
        "Q38",
        "Q39",
        "Q40",
        "SM3",
        "Z9",
      ],
      reason: "An exponent is printed on the line.",
    },
  ],
} as const satisfies Readonly<Record<string, readonly Erratum[]>>;
