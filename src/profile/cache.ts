/** Compiles each profile once, and notices when the caller has changed it since. */
import { type CompiledProfile, compileProfile, type ProfileOptions } from "./compile.js";
import type { Profile } from "./schema.js";

interface Entry {
  readonly fingerprint: string;
  readonly registry: ProfileOptions["registry"];
  readonly compiled: CompiledProfile;
}

/** Up to this many rules are compared on every call. A longer list is frozen instead, so that a change throws. */
const RULES_COMPARED = 100;
/** A service may use one list of rules with several settings, as `?to=` makes it do. */
const ENTRIES_PER_KEY = 8;

const NO_RULES = {};
const entriesByRules = new WeakMap<object, Entry[]>();

function fingerprintOf(profile: Profile, options: ProfileOptions, isLong: boolean): string | undefined {
  try {
    return JSON.stringify([isLong ? { ...profile, rules: undefined } : profile, options.limits]);
  } catch {
    return undefined;
  }
}

/** Keyed by the list of rules, where the work is, so that `{ ...profile, to }` finds its way back here too. */
export function compiledProfile(profile: Profile, options: ProfileOptions): CompiledProfile {
  // Callers without types can pass anything, and validation has the message for that.
  const rules = Array.isArray(profile?.rules) ? profile.rules : undefined;
  const isLong = rules !== undefined && rules.length > RULES_COMPARED;
  const fingerprint = fingerprintOf(profile, options, isLong);
  const entries = entriesByRules.get(rules ?? NO_RULES) ?? [];
  const known = entries.find((entry) => entry.fingerprint === fingerprint && entry.registry === options.registry);
  if (known) return known.compiled;

  const compiled = compileProfile(profile, options);
  if (fingerprint === undefined) return compiled;
  if (isLong) for (const rule of Object.freeze(rules)) Object.freeze(rule);
  const entry = { fingerprint, registry: options.registry, compiled };
  entriesByRules.set(rules ?? NO_RULES, [entry, ...entries].slice(0, ENTRIES_PER_KEY));
  return compiled;
}
