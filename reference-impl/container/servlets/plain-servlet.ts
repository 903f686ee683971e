import { formatHttpDate, parseHttpDate, wholeSeconds } from "../../http/dates";
import type { Request, Servlet } from "../request/request";
import type { Response } from "../response/response";

const ALWAYS_KNOWN = ["GET", "HEAD", "POST", "PUT", "DELETE", "OPTIONS", "TRACE"];
/** Any header whose name starts like this may hold credentials, or tell what lies behind a proxy. */
const SENSITIVE = /^(cookie|authorization|proxy-authorization|forwarded|x-forwarded)/;

function isKnown(method: string, { exchange }: Request): boolean {
  return method === "PATCH" ? exchange.application.switches.servletKnowsPatch : ALWAYS_KNOWN.includes(method);
}

/** Sets Allow for a servlet that implements these methods. */
export function answerOptions(request: Request, response: Response, implemented: string[]): void {
  const allowed = new Set([...implemented.filter((method) => method !== "HEAD" && method !== "TRACE"), "OPTIONS"]);
  if (allowed.has("GET")) allowed.add("HEAD");
  if (request.exchange.application.options.allowTrace) allowed.add("TRACE");
  response.setHeader("Allow", [...allowed].join(", "));
}

/** Answers TRACE with the request's head, less its credentials. */
export function echoTrace(request: Request, response: Response): void {
  const { httpVersion } = request.incoming;
  const headers = request.headerLines.filter(([name]) => !SENSITIVE.test(name)).map((line) => line.join(": "));
  const echo = Buffer.from([`TRACE ${request.path} HTTP/${httpVersion}`, ...headers, ""].join("\r\n"), "latin1");
  response.setHeader("Content-Type", "message/http");
  response.setHeader("Content-Length", String(echo.length));
  response.write(echo);
}

export interface PlainServletOptions {
  methods: Record<string, Servlet>;
  /** Epoch milliseconds; negative if unknown. */
  lastModified?(request: Request): number;
}

/** Whether the servlet can stop at 304. It can't for HEAD. */
function isFresh(request: Request, response: Response, lastModified: number): boolean {
  if (lastModified < 0) return false;
  const copied = parseHttpDate(request.header("if-modified-since")) ?? -1;
  const fresh = request.method === "GET" && copied >= wholeSeconds(lastModified);
  if (fresh) response.status = 304;
  else response.setHeader("Last-Modified", formatHttpDate(lastModified));
  return fresh;
}

/** A servlet with a function for each method, and the standard answers for the rest. */
export function plainServlet({ methods, lastModified = () => -1 }: PlainServletOptions): Servlet {
  const listMethods = (request: Request, response: Response): void =>
    answerOptions(
      request,
      response,
      Object.keys(methods).filter((method) => isKnown(method, request)),
    );
  const table: Record<string, Servlet | undefined> = {
    HEAD: methods.GET,
    OPTIONS: listMethods,
    TRACE: echoTrace,
    ...methods,
  };
  return (request, response) => {
    const { method } = request;
    if (!isKnown(method, request)) return response.sendError(501);
    if ((method === "GET" || method === "HEAD") && isFresh(request, response, lastModified(request))) return;
    const servlet = table[method];
    if (servlet) return servlet(request, response);
    listMethods(request, response);
    return response.sendError(405);
  };
}
