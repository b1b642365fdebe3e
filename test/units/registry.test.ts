import { describe, expect, test } from "vitest";
import { convert, createRegistry, STANDARD } from "../../src/units/index.js";
import { refusal } from "./refusal.js";

describe("a registry of one's own", () => {
  const registry = createRegistry({
    units: {
      STACK: { definition: "12 TRAY" },
      TRAY: { name: "egg tray", symbol: "tr", definition: "30 H87" },
      ZTR: { name: "Zentner", definition: "50 kg" },
      NETBAG: { definition: "25 [58]" },
      REAUMUR: { definition: "1.25 K", kind: "temperature", offset: "218.52" },
      RM: { definition: "500 H87" },
      ACR: { definition: "43560 survey_ft^2" },
      E49: { definition: "8 LH" },
      TOK: { name: "token", symbol: "tok", prefixes: ["k", "M"] },
      VOUCHER: {},
    },
    kinds: { tokens: { base: "TOK" }, work: { name: "working time", base: "LH" } },
    aliases: { KG: "kg", Lage: "egg tray", STK: "H87" },
  });
  const value = (...args) => registry.convert(...args).value;

  test("adds units, in the kind that their definition implies", () => {
    expect(value(1, "STACK", "DZN")).toBe("30");
    expect(value(2, "Zentner", "DTN")).toBe("1");
    expect(value(80, "REAUMUR", "CEL")).toBe("100");
    expect(registry.unit("NETBAG")).toMatchObject({ status: "custom", list: "custom", valid: false, kind: "net-mass" });
    expect(registry.unit("VOUCHER")).toMatchObject({ kind: null, convertible: false });
  });

  test("finds them by symbol, name and alias", () => {
    expect(["tr", "Egg Trays", "Lage"].map((text) => registry.unit(text).code)).toEqual(["TRAY", "TRAY", "TRAY"]);
    expect([registry.unit("KG").code, registry.unit("STK").code, registry.get("STK").code]).toEqual([
      "KGM",
      "H87",
      "STK",
    ]);
    expect(registry.search("lag")[0].code).toBe("TRAY");
    expect(registry.convert(30, "H87").map(String)).toContain("1 TRAY");
  });

  test("adds kinds and prefixed families", () => {
    expect(value(2500, "ktok", "megatokens")).toBe("2.5");
    expect(value(3, "E49", "LH")).toBe("24");
    expect(registry.kinds()).toContainEqual({ id: "tokens", name: "tokens", base: "TOK", units: 3 });
    expect(refusal(() => value(1, "E49", "HUR")).message).toContain("working time");
  });

  test("overrides definitions, and the codes stay valid", () => {
    expect(value(2, "ream", "H87")).toBe("1000");
    expect(registry.convert(1, "ACR", "MTK").round(3, "half-up")).toBe("4046.873");
    expect(registry.unit("RM")).toMatchObject({ name: "ream", status: "active", valid: true, kind: "count" });
  });

  test("keeps the multiples of a package that it gives a size", () => {
    const boxes = createRegistry({ units: { XBX: { definition: "12 H87" } } });
    expect(boxes.convert(1, "HBX", "H87").value).toBe("1200");
  });

  test("changes no other registry", () => {
    expect(convert(1, "ACR", "MTK").value).toBe("4046.8564224");
    expect([STANDARD.get("TRAY"), createRegistry().get("TRAY")]).toEqual([undefined, undefined]);
  });

  const defined = (definition, kind) => ({ units: { MY: { definition, kind } } });

  test.each([
    [{ unit: {} }, "options.unit", "not known"],
    [{ units: { A: { factor: "2" } } }, "units.A.factor", "not known"],
    [{ units: { A: "2 kg" } }, "units.A", "must be an object"],
    [{ units: { "A B": {} } }, "units.A B", "without spaces"],
    [defined("2 parsnips"), "units.MY.definition", '"parsnips"'],
    [defined("0 kg"), "units.MY.definition", "positive"],
    [defined("1,5 kg"), "units.MY.definition", '","'],
    [defined("2 500 kg"), "units.MY.definition", "two numbers"],
    [defined("(kg"), "units.MY.definition", "missing"],
    [defined("((9^99)^99)^99"), "units.MY.definition", "too many digits"],
    [defined("2 XBX"), "units.MY.definition", "with a size"],
    [defined("2 GJ"), "units.MY.definition", "both a code and a symbol"],
    [{ units: { ONE: { definition: "TWO" }, TWO: { definition: "ONE" } } }, "units.ONE.definition", "itself"],
    [defined("N m"), "units.MY.kind", "energy, torque"],
    [defined("kg", "length"), "units.MY", "dimension"],
    [defined("kg", "heft"), "units.MY.kind", "no known kind"],
    [{ units: { KGM: { definition: "m" } } }, "units.KGM", "reference unit"],
    [{ units: { AL: { prefixes: ["M"] } } }, "units.AL.prefixes", "MAL, which exists"],
    [{ kinds: { mass: { base: "GRM" } } }, "kinds.mass", "exists"],
    [{ kinds: { heft: { base: "NOPE" } } }, "kinds.heft.base", "not the code"],
    [{ aliases: { T: "ton" } }, "aliases.T", "TNE"],
  ])("refuses %j", (options, key, words) => {
    const error = refusal(() => createRegistry(options));
    expect(error.code).toBe("invalid-profile");
    expect(Object.keys(error.errors)).toEqual([key]);
    expect(error.message).toContain(words);
  });
});
