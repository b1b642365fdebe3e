/** A profile from a JSON file. */
import { scanJson } from "../intake/json.js";
import { quote } from "../quote.js";
import { Complaints } from "./complaints.js";
import type { Profile } from "./schema.js";
import { settingsText } from "./text.js";

/** The result is typed, but not yet validated. */
export function parseProfile(file: Uint8Array | string): Profile {
  const text = settingsText(file);
  const complaints = new Complaints("The profile");
  try {
    const profile: Profile = JSON.parse(text);
    scanJson(text, {
      repeatedKey: (key) => complaints.add("profile", `has the key ${quote(key)} twice in one object. Merge the two`),
    });
    complaints.raise();
    return profile;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    complaints.add("profile", `is no JSON. ${text.trim() === "" ? "The file is empty" : error.message}`);
    throw complaints.error();
  }
}
