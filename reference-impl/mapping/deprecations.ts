import type { Response } from "../container";
import { type Deprecation, type Interceptor, misconfigured, type Settings } from "../contracts";
import { parseVersion, type Version } from "./api-versions";

const isDateOrAbsent = (value: unknown): boolean =>
  value === undefined || (value instanceof Date && !Number.isNaN(value.getTime()));

function announce(response: Response, { date, link, sunset, sunsetLink }: Deprecation): void {
  if (date) response.setHeader("Deprecation", `@${Math.floor(date.getTime() / 1000)}`);
  if (link) response.addHeader("Link", `<${link}>; rel="deprecation"; type="text/html"`);
  if (sunset) response.setHeader("Sunset", sunset.toUTCString());
  if (sunsetLink) response.addHeader("Link", `<${sunsetLink}>; rel="sunset"; type="text/html"`);
}

/** Gives, for a version that is deprecated, the interceptor that says so. */
export function deprecationNotices({ deprecations = [] }: Settings): (version: Version) => Interceptor | undefined {
  const notices = new Map<string, Interceptor>();
  for (const deprecation of deprecations) {
    const version = parseVersion(deprecation.version);
    if (!version) throw misconfigured(`The version ${deprecation.version} is deprecated. Write it as in 1.2.`);
    if (![deprecation.date, deprecation.sunset].every(isDateOrAbsent))
      throw misconfigured(
        `The deprecation of version ${deprecation.version} needs a valid Date for its date and sunset.`,
      );
    notices.set(String(version), { preHandle: ({ response }) => void announce(response, deprecation) });
  }
  return (version) => notices.get(String(version));
}
