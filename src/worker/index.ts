/** The service as a Cloudflare Worker, set up by its bindings. */
import type { Hono } from "hono";
import { createApp } from "../http/app.js";
import { logServerFaults } from "../http/log.js";
import { bareProblemResponse, problem } from "../http/problem.js";
import { optionsFrom, type Settings } from "../http/settings.js";
import { WORKER_LIMITS } from "./limits.js";

type Fetch = (request: Request) => ReturnType<Hono["fetch"]>;

/** A Worker first sees its bindings in a request, and cannot refuse to start. So it refuses every request. */
function refuseAll(error: unknown): Fetch {
  const found = problem("misconfigured", "One of the service's settings is invalid. Its log says which.");
  const { status, code } = found;
  return ({ method }) => {
    logServerFaults({ time: new Date().toISOString(), method, route: null, status, ms: 0, code, error: String(error) });
    return bareProblemResponse(found);
  };
}

function start(bindings: Settings): Fetch {
  try {
    return createApp(optionsFrom(bindings, { limits: WORKER_LIMITS, file: (content) => content })).fetch;
  } catch (error) {
    return refuseAll(error);
  }
}

/** Keyed by the bindings, since they can change while the isolate lives on. */
const started = new WeakMap<Settings, Fetch>();

export default {
  fetch(request: Request, bindings: Settings): Response | Promise<Response> {
    const answer = started.get(bindings) ?? start(bindings);
    started.set(bindings, answer);
    return answer(request);
  },
};
