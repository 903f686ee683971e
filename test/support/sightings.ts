// Scenes for explanations: the answers of two builds to one probe, among those to the others of a small Boot service.
import { sift } from "../../runner/compare/answers/noise";
import { EXPLANATIONS } from "../../runner/compare/explanations";

export const answer = (status, body = "", headers = {}) => ({ status, body, headers, at: "2026-03-10T12:00:00.000Z" });
export const typed = (status, type, body) => answer(status, body, { "content-type": type });
export const json = (status, data, type = "application/json") => typed(status, type, JSON.stringify(data));
export const plus = (given, headers) => ({ ...given, headers: { ...given.headers, ...headers } });

export const OK = json(200, { item: "tea" });
export const bootError = (status, members = {}) =>
  json(status, { timestamp: "noon", status, error: "Error", path: "/orders", ...members });
export const problem = (status, members = {}) => json(status, { status, ...members }, "application/problem+json");
export const whitelabel = (status) => typed(status, "text/html", "This application has no explicit mapping for /error");
export const tomcatPage = (status) =>
  typed(status, "text/html", `<!doctype html><html lang="en"><head><title>HTTP Status ${status} – Error</title>`);
export const VARY = { vary: "Origin, Access-Control-Request-Method, Access-Control-Request-Headers" };
export const NOT_FOUND = plus(bootError(404), VARY);
export const CORS_REFUSAL = plus(answer(403, "Invalid CORS request"), VARY);
export const FILE = plus(typed(200, "text/plain", "0123456789"), { "accept-ranges": "bytes" });

const OF_THE_SERVICE = /^(unmapped(?!-neighbour)|doubled-root|welcome-page|forwarded|malformed-forwarded|slash|locale)/;
const METHODS = { head: "HEAD", options: "OPTIONS", trace: "TRACE", preflight: "OPTIONS", "other-method": "PATCH" };

export function pair(kind, old, newer = old, request = {}, facts = {}) {
  const route = OF_THE_SERVICE.test(kind) ? undefined : "GET /orders";
  const usual = { method: METHODS[kind] ?? "GET", target: "/orders", headers: {} };
  return { probe: { kind, route, facts, request: { ...usual, ...request } }, old, new: newer };
}

const USUAL = [
  pair("plain", OK),
  pair("options", answer(200, "", { allow: "GET,HEAD,OPTIONS" })),
  pair("unmapped", NOT_FOUND),
  pair("malformed-accept", answer(406)),
  pair("browser-accept", OK),
];

/** Tomcat's own page on one side, and no trace of Spring MVC on the other. */
export const PORTED = [
  pair("broken-path-escape", tomcatPage(400), answer(400)),
  pair("unmapped", NOT_FOUND, json(404, { message: "Not here" })),
];

/** What a line of Boot on Tomcat answers to the probes that give it away. */
function signsOf(line) {
  const since = (release, yes, no) => (line >= release ? yes : no);
  return {
    "broken-path-escape": tomcatPage(400),
    "latin-1-path-escape": since(3, tomcatPage(400), NOT_FOUND),
    trace: since(4, bootError(405), answer(405)),
    options: answer(200, "", { allow: "GET", "accept-patch": "", ...since(4.2, { "accept-query": "" }, {}) }),
  };
}
export const step = (from, to) =>
  Object.entries(signsOf(from)).map(([kind, old]) => pair(kind, old, signsOf(to)[kind]));

/**
 * For each change in the first pair, the first explanation that fits. The other pairs stand beside it, and hide the
 * usual ones of their kinds.
 */
export function explanationsIn(scene) {
  const [subject] = scene;
  const beside = (kind) =>
    [scene, USUAL].map((all) => all.filter(({ probe }) => probe.kind === kind)).find((all) => all.length > 0) ?? [];
  const plain = subject.probe.route && beside("plain")[0];
  const { changes } = sift(subject.old, subject.new, subject.probe.request.method, () => false);
  return changes.map((change) => EXPLANATIONS.find(({ fits }) => fits({ ...subject, change, plain, beside })));
}
