/** A profile from a JSON file. */
import { quote } from "../quote.js";
import { Complaints } from "./complaints.js";
import type { Profile } from "./schema.js";
import { settingsText } from "./text.js";

const STRUCTURE = /("[^"\\]*(?:\\.[^"\\]*)*")\s*(:)?|[{}]/g;

/** `JSON.parse` keeps only the last of two equal keys, which would drop a list of rules or an alias unseen. */
function repeatedKey(json: string): string | undefined {
  const objects: Set<string>[] = [];
  for (const [token, text = "", colon] of json.matchAll(STRUCTURE)) {
    if (token === "{") objects.push(new Set());
    else if (token === "}") objects.pop();
    else if (colon && objects.at(-1)?.has(text)) return text.slice(1, -1);
    else if (colon) objects.at(-1)?.add(text);
  }
  return undefined;
}

/** The result is typed, but not yet validated. */
export function parseProfile(file: Uint8Array | string): Profile {
  const text = settingsText(file);
  const complaints = new Complaints("The profile");
  try {
    const profile: Profile = JSON.parse(text);
    const repeated = repeatedKey(text);
    if (repeated === undefined) return profile;
    complaints.add("profile", `has the key ${quote(repeated)} twice in one object. Merge the two`);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    complaints.add("profile", `is no JSON. ${text.trim() === "" ? "The file is empty" : error.message}`);
  }
  throw complaints.error();
}
