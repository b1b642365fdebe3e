/** Every route of the service. One that is added here gets tokens, CORS, problems, logging and its description. */
import type { Route } from "../route.js";
import { CONVERT_ROUTE } from "./convert.js";
import { descriptionRoute } from "./description.js";
import { HEALTH_ROUTE } from "./health.js";
import { INVOICE_ROUTES } from "./invoices.js";
import { KIND_ROUTES } from "./kinds.js";
import { PAGE_ROUTES } from "./page.js";
import { UNIT_ROUTES } from "./units.js";

const API: readonly Route[] = [...INVOICE_ROUTES, CONVERT_ROUTE, ...UNIT_ROUTES, ...KIND_ROUTES, HEALTH_ROUTE];

export const ROUTES: readonly Route[] = [...API, descriptionRoute(API), ...PAGE_ROUTES];
