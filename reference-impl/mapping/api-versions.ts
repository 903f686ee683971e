import { DispatchError, type Request } from "../container";
import { lookupPathOf, misconfigured, type Settings, type Setup } from "../contracts";
import { compatible, parseMediaType } from "../http/media-type";
import { splitMediaTypes } from "../http/media-type-syntax";
import { parseUrlEncoded } from "../http/url-encoded";

/** Major, minor and patch. */
export type Version = number[];

export interface VersionCondition {
  version: Version;
  /** It serves later versions too. */
  isBaseline: boolean;
}

/** Whatever precedes the first digit, such as the `v` of `v1.2`, does not count. */
export function parseVersion(text: string): Version | undefined {
  const found = /^\D*(\d+)(?:\.(\d+))?(?:\.(\d+))?$/.exec(text);
  return found?.slice(1).map((part) => Number(part ?? 0));
}

export const compareVersions = (one: Version, other: Version): number =>
  one.map((part, index) => part - Number(other[index])).find(Boolean) ?? 0;

const SOURCES = ["apiVersionHeader", "apiVersionParameter", "apiVersionMediaType", "apiVersionSegment"] as const;

const readsVersions = (settings: Settings): boolean => SOURCES.some((source) => settings[source] !== undefined);

export function parseVersionCondition(text: string, owner: string, settings: Settings): VersionCondition {
  const version = parseVersion(text.replace(/\+$/, ""));
  if (!version) throw misconfigured(`"${owner}" has the version ${text}. Write it as in 1.2.`, owner);
  if (readsVersions(settings)) return { version, isBaseline: text.endsWith("+") };
  throw misconfigured(`"${owner}" has a version. Say where a request names its own.`, owner);
}

/** Types count in the order in which they are written, whatever their weights. */
function versionInMediaType(request: Request, { settings, behaviour }: Setup): string | undefined {
  const carrier = settings.apiVersionMediaType && parseMediaType(settings.apiVersionMediaType, behaviour);
  if (!carrier) return undefined;
  return ["accept", "content-type"]
    .flatMap((header) => splitMediaTypes(request.header(header)))
    .map((text) => parseMediaType(text, behaviour))
    .find((type) => type && compatible(carrier, type) && type.parameters.has("version"))
    ?.parameters.get("version");
}

function namedVersion(request: Request, setup: Setup): string | undefined {
  const { apiVersionHeader, apiVersionParameter, apiVersionSegment } = setup.settings;
  const [inHeader] = apiVersionHeader ? request.headerValues(apiVersionHeader) : [];
  const inQuery = apiVersionParameter && parseUrlEncoded(request.exchange.url.query).get(apiVersionParameter);
  const inPath =
    apiVersionSegment === undefined ? undefined : (lookupPathOf(request).split("/")[apiVersionSegment + 1] ?? "");
  return inHeader ?? inQuery ?? versionInMediaType(request, setup) ?? inPath;
}

export const unservedVersion = (): DispatchError =>
  new DispatchError("invalid-api-version", "No handler serves the API version that the request names.");

/** The version that a request asks for, if any, or what is wrong with it. That counts only once a route matches. */
export function requestedVersion(
  request: Request,
  setup: Setup,
  declared: () => Version[],
): Version | DispatchError | undefined {
  const { settings } = setup;
  if (!readsVersions(settings)) return undefined;
  const { defaultApiVersion, apiVersionRequired = true } = settings;
  const named = namedVersion(request, setup) ?? defaultApiVersion;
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
