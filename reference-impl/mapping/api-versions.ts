import { DispatchError, type Request } from "../container";
import { lookupPathOf, misconfigured, type Settings } from "../contracts";
import { parseUrlEncoded } from "../http/url-encoded";

/** Major, minor and patch. */
export type Version = number[];

export interface VersionCondition {
  version: Version;
  /** It serves later versions too. */
  isBaseline: boolean;
}

/** Whatever precedes the first digit, such as the `v` of `v1.2`, does not count. */
function parseVersion(text: string): Version | undefined {
  const found = /^\D*(\d+)(?:\.(\d+))?(?:\.(\d+))?$/.exec(text);
  return found?.slice(1).map((part) => Number(part ?? 0));
}

export const compareVersions = (one: Version, other: Version): number =>
  one.map((part, index) => part - Number(other[index])).find(Boolean) ?? 0;

const readsVersions = ({ apiVersionHeader, apiVersionParameter, apiVersionSegment }: Settings): boolean =>
  (apiVersionHeader ?? apiVersionParameter ?? apiVersionSegment) !== undefined;

export function parseVersionCondition(text: string, owner: string, settings: Settings): VersionCondition {
  const version = parseVersion(text.replace(/\+$/, ""));
  if (!version) throw misconfigured(`"${owner}" has the version ${text}. Write it as in 1.2.`, owner);
  if (readsVersions(settings)) return { version, isBaseline: text.endsWith("+") };
  throw misconfigured(`"${owner}" has a version. Say where a request names its own.`, owner);
}

function namedVersion(request: Request, settings: Settings): string | undefined {
  const { apiVersionHeader, apiVersionParameter, apiVersionSegment } = settings;
  const [inHeader] = apiVersionHeader ? request.headerValues(apiVersionHeader) : [];
  const inQuery = apiVersionParameter && parseUrlEncoded(request.exchange.url.query).get(apiVersionParameter);
  const inPath =
    apiVersionSegment === undefined ? undefined : (lookupPathOf(request).split("/")[apiVersionSegment + 1] ?? "");
  return inHeader ?? inQuery ?? inPath;
}

export const unservedVersion = (): DispatchError =>
  new DispatchError("invalid-api-version", "No handler serves the API version that the request names.");

/** The version that a request asks for, if any, or what is wrong with it. That counts only once a route matches. */
export function requestedVersion(
  request: Request,
  settings: Settings,
  declared: () => Version[],
): Version | DispatchError | undefined {
  if (!readsVersions(settings)) return undefined;
  const { defaultApiVersion, apiVersionRequired = true } = settings;
  const named = namedVersion(request, settings) ?? defaultApiVersion;
  if (named === undefined)
    return apiVersionRequired
      ? new DispatchError("missing-api-version", "The request names no API version.")
      : undefined;
  const version = parseVersion(named);
  const known = [...declared(), parseVersion(defaultApiVersion ?? "")];
  return version && known.some((other) => other && compareVersions(version, other) === 0) ? version : unservedVersion();
}

/** The later version comes first. A route with none comes last, unless the request names none either. */
export function compareVersionConditions(one?: VersionCondition, other?: VersionCondition, asked?: Version): number {
  if (one && other) return compareVersions(other.version, one.version);
  return (Number(!one) - Number(!other)) * (asked ? 1 : -1);
}
