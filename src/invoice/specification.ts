/** The specification identifier (BT-24) and the rules that it calls for on top of EN 16931. */
export interface Specification {
  readonly id: string | undefined;
  /** Whose wording of the line arithmetic (R046, R120, R130) binds the invoice. Core EN 16931 has no such rules. */
  readonly arithmetic: "peppol" | "xrechnung" | undefined;
  readonly isFacturX: boolean;
  /** The country whose decimal limits apply. */
  readonly country: "fr" | "it" | "pt" | "hr" | undefined;
}

const NATIONAL_PROFILES = [
  ["fr", /cpro\.gouv\.fr|peppol:france/i],
  ["it", /agid\.gov\.it|fatturapa\.gov\.it|cius-it/i],
  ["pt", /feap\.gov\.pt|cius-pt/i],
  ["hr", /mfin\.gov\.hr/i],
] as const;

export function specificationOf(id: string | undefined): Specification {
  const names = (pattern: RegExp): boolean => id !== undefined && pattern.test(id);
  return {
    id,
    arithmetic: names(/xrechnung/i) ? "xrechnung" : names(/peppol/i) ? "peppol" : undefined,
    isFacturX: names(/factur-x|zugferd\.de/i),
    country: NATIONAL_PROFILES.find(([, pattern]) => names(pattern))?.[0],
  };
}
