/** The profile that applies to a request. */
import type { Context } from "hono";
import { type ProfileParts, readProfile } from "../../profile/assemble.js";
import type { Profile } from "../../profile/schema.js";
import { problem, Refusal } from "../problem.js";
import type { Service } from "../service.js";

/** The host's profile for this request. A fault in it is the host's, and no business of the client's. */
export async function defaultProfile(c: Context, { profile, limits, registry }: Service): Promise<Profile> {
  if (typeof profile !== "function") return profile;
  const chosen = await profile(c);
  try {
    return readProfile({}, { limits, registry }, chosen);
  } catch (cause) {
    throw new Refusal(problem("misconfigured", "The service's profile for this request is invalid."), { cause });
  }
}

/** The request's own profile or else the default, with the request's rules and targets. */
export function requestedProfile(parts: ProfileParts, base: Profile, { limits, registry }: Service): Profile {
  // Targets are tried alone first: a failure is not cached, and would compile all the default's rules each time.
  if (parts.to && !parts.profile) readProfile({ to: parts.to }, { limits, registry });
  return readProfile(parts, { limits, registry }, base);
}
