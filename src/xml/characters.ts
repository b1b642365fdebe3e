/** Matches what XML 1.0 cannot hold, not even as a character reference. */
export const NO_XML_CHARACTER = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

/** Text for xmlbuilder2's `txt()`, which leaves what looks like an entity alone and so would unescape a user's "&amp;". */
export function literal(text: string): string {
  return text.replaceAll("&", "&amp;");
}
