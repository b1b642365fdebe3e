/** The two comparisons: the official failures before and after, and the official verdicts beside ours. */
import type { Finding } from "../../src/index.js";
import { type Failure, plainPath } from "./failures.js";

const label = ({ rule, place }: Failure): string => `${rule} at ${place}`;

/** Failures that the input did not have, at that place or as often. */
export function newlyFailing(before: readonly Failure[], after: readonly Failure[]): Failure[] {
  const known = before.map(label);
  return after.filter((failure) => {
    const at = known.indexOf(label(failure));
    if (at >= 0) known.splice(at, 1);
    return at < 0;
  });
}

/** The path of the line or sub-line that holds a place. */
const lineOf = (path: string): string => /^.*(Line|LineItem)\[\d+\]/.exec(path)?.[0] ?? path;

export interface Verdict {
  readonly rule: string;
  readonly line: string;
  /** Who finds that the line breaks the rule. */
  readonly by: "both" | "ours" | "theirs";
  /** Why the two differ, if they are meant to. */
  readonly excuse: string | undefined;
}

/** The differences that are meant, by who alone fails the line. The findings are ours on that line. */
function excuseFor(rule: string, by: Verdict["by"], findings: readonly Finding[]): string | undefined {
  if (by === "theirs" && /R120|R046/.test(rule) && findings.some(({ code }) => code === "base-quantity-invalid")) {
    return "we do no sums with a base quantity that fails R121";
  }
  if (rule !== "BR-CL-23" || by === "both") return undefined;
  // Factur-X's own code list differs in these two ways from BR-CL-23, which we follow.
  const isPadded = ({ code, value = "" }: Finding): boolean => code === "unit-suspicious" && value !== value.trim();
  if (by === "theirs") return findings.some(isPadded) ? "we only warn of a padded code" : undefined;
  return findings.every((finding) => finding.rule !== rule || finding.value === "")
    ? "we refuse an empty code"
    : undefined;
}

/** Each line that either side finds to break one of the rules. */
export function verdicts(
  rules: readonly string[],
  findings: readonly Finding[],
  failures: readonly Failure[],
): Verdict[] {
  const lineWith = ({ path }: Finding): string => lineOf(plainPath(path));
  return rules.flatMap((rule) => {
    const ours = new Set(findings.filter((finding) => finding.rule === rule).map(lineWith));
    const theirs = new Set(failures.filter((failure) => failure.rule === rule).map(({ place }) => lineOf(place)));
    return [...new Set([...ours, ...theirs])].map((line): Verdict => {
      const by = !ours.has(line) ? "theirs" : theirs.has(line) ? "both" : "ours";
      const onLine = findings.filter((finding) => lineWith(finding) === line);
      return { rule, line, by, excuse: excuseFor(rule, by, onLine) };
    });
  });
}
