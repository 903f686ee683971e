import { unescape as decode } from "node:querystring";
import { keepSecret } from "../../../steps/secrets";
import { NoVerdictError } from "../../ending/exit";

export interface Address {
  /** Without credentials, a query or a last slash: what may be shown and stored. */
  url: string;
  origin: URL;
  /** The context path, or "". */
  base: string;
  /** The header Authorization that the URL's credentials stand for. */
  login?: string;
}

/** An argument as it may be shown, even if it is a URL too broken to parse. */
export const withoutCredentials = (argument: string): string =>
  argument.replace(/^([a-z]+:\/*(?<=\/))?.*@/is, "$1").replace(/[?#].*/s, "");

/** Whether an argument names a service and not a file. `localhost:8080` does. */
export const isUrl = (argument: string): boolean => /^[a-z]{2,}:\/\/|^([^/]*@)?[\w.-]{2,}:\d+(\/|$)/i.test(argument);

export function parseUrl(argument: string): URL {
  const text = argument.includes("://") ? argument : `http://${argument}`;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // An unescaped slash or question mark in a password ends the host early, and leaves the rest in the path.
  if (url && /^https?:$/.test(url.protocol) && !`${url.pathname}${url.hash}`.includes("@")) return url;
  throw new NoVerdictError(
    `${withoutCredentials(argument)} is not an http or https URL. Special characters in a password must be escaped.`,
  );
}

/** Makes the URL's credentials secret. */
export function addressOf(url: URL): Address {
  const [user, password] = [decode(url.username), decode(url.password)];
  const base = url.pathname.replace(/\/+$/, "");
  const address = { url: url.origin + base, origin: new URL(url.origin), base };
  if (!user && !password) return address;
  const login = `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
  keepSecret("Authorization", login);
  if (!password) keepSecret("token", user);
  return { ...address, login };
}

export function serviceAt(argument: string): Address {
  const url = parseUrl(argument);
  if (!url.search && !url.hash) return addressOf(url);
  throw new NoVerdictError(
    `The URL of ${withoutCredentials(argument)} has a query or a fragment. Give the service's root, and a login with --header.`,
  );
}
