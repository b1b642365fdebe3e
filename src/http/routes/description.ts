import type { Route } from "../route.js";
import { withEtag } from "../tagged.js";

/** The route that serves the OpenAPI description of the others and of itself. */
export function descriptionRoute(others: readonly Route[]): Route {
  let document: object | undefined;
  const route: Route = {
    spec: {
      method: "get",
      path: "/openapi.json",
      operationId: "describe",
      summary: "This description",
      responses: {
        200: { description: "OpenAPI 3.1", content: { "application/json": { schema: { type: "object" } } } },
        304: { description: "The ETag in If-None-Match is still current" },
      },
    },
    async handle(c, call) {
      // Loaded and built on demand, which keeps the generator out of start-up.
      document ??= (await import("../openapi.js")).describeApi([...others, route]);
      const servers = [{ url: new URL(call.root()).pathname }];
      return withEtag(c, JSON.stringify({ ...document, servers }), "application/json");
    },
  };
  return route;
}
