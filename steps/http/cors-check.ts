import type { Exchange, HttpResponse } from "../../protocol";
import { headerLines, headerValue, members } from "./header-meaning";

type Request = Exchange["request"];

const ALLOW_METHODS = "Access-Control-Allow-Methods";
const ALLOW_HEADERS = "Access-Control-Allow-Headers";
const SAFELISTED_METHODS = ["GET", "HEAD", "POST"];
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export const requestHeader = ({ headers }: Request, name: string): string | undefined =>
  headers.find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];

function preflightObjection(method: string, askedHeaders: string[], response: HttpResponse): string | undefined {
  if (response.status < 200 || response.status > 299) return `a preflight needs a 2xx, and got ${response.status}`;
  const listed = (name: string): string[] => members(name, headerLines(response, name));
  const malformed = [ALLOW_METHODS, ALLOW_HEADERS].find((name) => !listed(name).every((member) => TOKEN.test(member)));
  if (malformed) return `${malformed} is not a list of names`;

  const methods = [...SAFELISTED_METHODS, ...listed(ALLOW_METHODS)];
  if (!methods.includes(method) && !methods.includes("*")) return `${ALLOW_METHODS} lacks ${method}`;
  const headers = listed(ALLOW_HEADERS);
  // Authorization is the one header that a star does not stand for.
  const lacking = askedHeaders.find(
    (name) => !headers.includes(name) && (name === "authorization" || !headers.includes("*")),
  );
  return lacking && `${ALLOW_HEADERS} lacks ${lacking}`;
}

/**
 * Why a browser would keep this response from the page, or stop after this preflight; undefined if it would not.
 * It follows the Fetch standard's "CORS check" and "CORS-preflight fetch", for a request without credentials.
 */
export function corsObjection(request: Request, response: HttpResponse): string | undefined {
  const allowed = headerValue(response, "Access-Control-Allow-Origin");
  if (allowed === undefined) return "Access-Control-Allow-Origin is absent";
  if (allowed !== "*" && allowed !== requestHeader(request, "Origin"))
    return `Access-Control-Allow-Origin is ${JSON.stringify(allowed)}`;

  const method = requestHeader(request, "Access-Control-Request-Method");
  if (request.method !== "OPTIONS" || method === undefined) return undefined;
  const asked = "Access-Control-Request-Headers";
  return preflightObjection(method, members(asked, [requestHeader(request, asked) ?? ""]), response);
}
