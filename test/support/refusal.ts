import { expect } from "vitest";
import { EinvoiceUnitsError } from "../../src/index.js";

/** The typed error that the work ends in. The test fails if it succeeds or throws anything else. */
export async function refusalOf(work) {
  const error = await Promise.resolve()
    .then(() => (typeof work === "function" ? work() : work))
    .then(
      () => "no error",
      (thrown) => thrown,
    );
  expect(error).toBeInstanceOf(EinvoiceUnitsError);
  return error;
}
