/** The start of every job: the input read, and the profile made ready for it. */
import { type Arrival, type Input, receive } from "../intake/input.js";
import { resolveLimits } from "../limits.js";
import { compiledProfile } from "../profile/cache.js";
import type { ProfileOptions } from "../profile/compile.js";
import type { Profile } from "../profile/schema.js";
import { type Context, contextFor } from "../restate/context.js";
import { readInvoice } from "../syntax/read.js";
import { startsLikeInvoice } from "../syntax/root.js";

export interface Options extends ProfileOptions {
  /** Adds `lines` to the report: every line with its item, figures and findings, changed or not. */
  readonly lines?: boolean;
}

export interface Job extends Context {
  readonly arrival: Arrival;
  readonly options: Options;
}

export async function openJob(input: Input, given: Profile, options: Options): Promise<Job> {
  const limits = resolveLimits(options.limits);
  const profile = compiledProfile(given, options);
  const arrival = await receive(input, limits, startsLikeInvoice);
  return { arrival, options, ...contextFor(readInvoice(arrival.source.text, limits), profile, limits) };
}
