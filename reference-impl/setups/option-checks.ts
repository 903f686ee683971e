import { inspect } from "node:util";
import { closest } from "fastest-levenshtein";
import { DEFAULT_LIMITS } from "../container";
import { type Controller, misconfigured } from "../contracts";
import { disagreementIn } from "./container";
import { type ApplicationOptions, COMPONENTS, CREATED, type Kind, ONLY_IN_BOOT, OPTIONS } from "./options";

const FITS: Record<Kind, (value: unknown) => boolean> = {
  "a list": Array.isArray,
  "an object": (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  "a function": (value) => typeof value === "function",
  "a text": (value) => typeof value === "string",
  "a number": (value) => typeof value === "number" && !Number.isNaN(value),
  "true or false": (value) => typeof value === "boolean",
};

function mustBe(where: string, value: unknown, wanted: string): never {
  throw misconfigured(`${where} must be ${wanted}, and is ${inspect(value, { depth: 0 })}.`);
}

function checkKind(where: string, value: unknown, ...kinds: Kind[]): void {
  if (!kinds.some((kind) => FITS[kind](value))) mustBe(where, value, kinds.join(" or "));
}

function checkName(what: string, name: string, known: object): void {
  if (!Object.hasOwn(known, name))
    throw misconfigured(`There is no ${what} "${name}". The closest is "${closest(name, Object.keys(known))}".`);
}

/** Without these members, a component would fail only at its first request, or with no word of where it is. */
function checkMembers(list: string, items: object[] | undefined, members: Record<string, Kind>): void {
  for (const [index, item] of items?.entries() ?? []) {
    checkKind(`${list}[${index}]`, item, "an object");
    for (const [name, kind] of Object.entries(members))
      checkKind(`${list}[${index}].${name}`, Object(item)[name], kind);
  }
}

function checkAdvice({ advice, advises }: Controller, index: number): void {
  if (advises === undefined) return;
  checkKind(`controllers[${index}].advises`, advises, "a function");
  if (!advice) throw misconfigured(`controllers[${index}] has advises, but is no advice. Add advice: true.`);
}

function checkComponents(options: ApplicationOptions): void {
  const { routes, controllers, interceptors, filters, errorPages } = options;
  for (const list of CREATED) checkMembers(list, options[list], { create: "a function" });
  const route = { paths: "a list", handle: "a function" } as const;
  checkMembers("routes", routes, route);
  checkMembers("controllers", controllers, {});
  for (const [index, own] of controllers?.entries() ?? [])
    checkMembers(`controllers[${index}].routes`, own.routes, route);
  controllers?.forEach(checkAdvice);
  checkMembers("pathPrefixes", options.pathPrefixes, { path: "a text", picks: "a function" });
  checkMembers("deprecations", options.deprecations, { version: "a text" });
  checkMembers("viewControllers", options.viewControllers, { path: "a text" });
  checkMembers("functionalRoutes", options.functionalRoutes, {});
  checkMembers("valueConverters", options.valueConverters, { supports: "a function", convert: "a function" });
  for (const [index, { validators = [] }] of controllers?.entries() ?? []) {
    if (!Array.isArray(validators) || !validators.every(FITS["a function"]))
      mustBe(`controllers[${index}].validators`, validators, "a list of functions");
  }
  checkMembers("interceptors", interceptors, {});
  checkMembers("filters", filters, { run: "a function" });
  for (const [index, { order = 0, urlPatterns = [] }] of filters?.entries() ?? []) {
    checkKind(`filters[${index}].order`, order, "a number");
    checkKind(`filters[${index}].urlPatterns`, urlPatterns, "a list");
    if (!urlPatterns.every((pattern) => /^(\/|\*\.)/.test(pattern)))
      mustBe(`filters[${index}].urlPatterns`, urlPatterns, "a list of patterns like /orders, /api/* or *.csv");
  }
  checkMembers("errorPages", errorPages, { path: "a text" });
}

function checkContainer(options: ApplicationOptions): void {
  const { profile, servlets = {}, limits = {} } = options;
  for (const name of ["contextPath", "dispatcherPath"] as const)
    if (!/^(\/[^/*]+)*$/.test(options[name] ?? "")) mustBe(name, options[name], "empty or like /shop");
  if (!/^(\/[^/*{}]+)+$/.test(options.errorPath ?? "/error")) mustBe("errorPath", options.errorPath, "like /error");
  for (const [name, limit] of Object.entries(limits)) {
    checkName("limit", name, DEFAULT_LIMITS);
    if (typeof limit !== "number" || !(limit >= 0)) mustBe(`limits.${name}`, limit, "a number from 0 up");
  }
  for (const [path, servlet] of Object.entries(servlets))
    checkKind(`servlets["${path}"]`, servlet, "a function", "an object");
  const disagreement = disagreementIn({ profile, servlets });
  if (disagreement) throw misconfigured(disagreement);
}

/** Refuses what would otherwise be ignored, or fail later. An option that is undefined counts as left out. */
export function checkOptions(options: ApplicationOptions): void {
  checkKind("The options", options, "an object");
  const { setup = "bare", configuration } = options;
  if (setup !== "bare" && setup !== "boot") mustBe("setup", setup, "bare or boot");
  for (const [name, value] of Object.entries(options)) {
    checkName("option", name, OPTIONS);
    if (value === undefined) continue;
    checkKind(name, value, ...[OPTIONS[name as keyof ApplicationOptions]].flat());
    if (name in ONLY_IN_BOOT && setup !== "boot")
      throw misconfigured(`${name} is Spring Boot's. Leave it out, or add setup: "boot".`);
    if (name in COMPONENTS && configuration)
      throw misconfigured(`${name} is given beside configuration. Have that give it instead.`);
  }
  if (typeof configuration === "object") {
    if (setup === "boot") throw misconfigured("Spring Boot finds no configuration by its location. Give one function.");
    for (const [at, load] of Object.entries(configuration)) checkKind(`configuration["${at}"]`, load, "a function");
  }
  if (!/^[\w.+-]+\/[\w.+*-]+$/.test(options.apiVersionMediaType ?? "application/json"))
    mustBe("apiVersionMediaType", options.apiVersionMediaType, "like application/json");
  const { dateFormat } = options;
  if (dateFormat !== undefined && !["yyyy", "MM", "dd"].every((field) => dateFormat.split(field).length === 2))
    mustBe("dateFormat", dateFormat, "a text with yyyy, MM and dd, each once");
  if (![undefined, "snake", "kebab"].includes(options.jsonNaming))
    mustBe("jsonNaming", options.jsonNaming, "snake or kebab");
  checkComponents(options);
  checkContainer(options);
}
