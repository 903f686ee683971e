import { ERROR_ATTRIBUTES, type Filter, oncePerRequest, type Request } from "../container";
import { behaviourFor } from "../contracts";
import { splitList } from "../http/lists";

const HEADERS = [
  "forwarded",
  ...["host", "port", "proto", "prefix", "ssl", "for"].map((name) => `x-forwarded-${name}`),
];

interface Told {
  scheme?: string;
  host?: string;
  port?: string;
}

/** The standard header goes before the customary ones. Of a chain of proxies, the first counts. */
function toldBy(request: Request): Told {
  const first = (name: string): string | undefined => splitList(request.header(`x-forwarded-${name}`))[0];
  const secure = first("ssl")?.toLowerCase() === "on" ? "https" : undefined;
  const standard = request.header("forwarded");
  if (!standard) return { scheme: first("proto") ?? secure, host: first("host"), port: first("port") };
  const member = (name: string): string | undefined =>
    new RegExp(`${name}="?([^;,"]+)`, "i").exec(standard)?.[1]?.trim();
  return { scheme: member("proto") ?? secure, host: member("host") };
}

/** Undefined if the headers make no origin. Another scheme does not keep the port. */
function originOf(request: Request): string | undefined {
  const { scheme, host, port } = toldBy(request);
  const own = String(request.header("host"));
  const authority = host ?? (scheme ? own.replace(/:\d+$/, "") : own);
  const text = `${scheme ?? "http"}://${port ? authority.replace(/(:\d+)?$/, `:${port}`) : authority}`;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && `${url.protocol}//${url.host}`;
}

function showOuterErrorPath(request: Request, prefix: string): void {
  const told = ERROR_ATTRIBUTES.get(request);
  if (!told || request.dispatchType !== "error" || !behaviourFor(request).forwardsErrorPath) return;
  const within = told.path.slice(request.contextPath.length).replace(/\/{2,}/g, "/");
  ERROR_ATTRIBUTES.set(request, { ...told, path: prefix + within });
}

/** Shows the application the request as it was sent to a proxy. Use it only behind one that sets these headers itself. */
export const forwardedFilter = (): Filter =>
  oncePerRequest(
    async (request, response, next) => {
      if (HEADERS.every((name) => request.header(name) === undefined)) return next(request);
      const origin = originOf(request);
      if (!origin) return response.sendError(400);
      const prefixes = request.header("x-forwarded-prefix")?.split(",");
      const contextPath = prefixes?.map((prefix) => prefix.trim().replace(/\/+$/, "")).join("") ?? request.contextPath;
      const path = contextPath + request.path.slice(request.contextPath.length);
      if (prefixes) showOuterErrorPath(request, contextPath);
      response.locateRedirects((target) => new URL(target, origin + path).href);
      return next(request.with({ origin, contextPath, path, hiddenHeaders: HEADERS }));
    },
    ["async", "error"],
  );
