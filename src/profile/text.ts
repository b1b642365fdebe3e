import { EinvoiceUnitsError } from "../errors.js";
import { UTF_8, utf16Of, WINDOWS_1252 } from "../intake/encoding.js";

/** A profile or rules file as text. Neither declares its encoding: what is not Unicode is taken as windows-1252. */
export function settingsText(file: Uint8Array | string): string {
  const withoutMark = (text: string): string => text.replace(/^\uFEFF+/, "");
  if (typeof file === "string") return withoutMark(file);
  const utf16 = utf16Of(file);
  try {
    return withoutMark((utf16 ?? UTF_8).decode(file));
  } catch {
    if (!utf16) return WINDOWS_1252.decode(file);
    throw new EinvoiceUnitsError("invalid-profile", `The file starts as ${utf16.name}, but is cut off or damaged.`);
  }
}
