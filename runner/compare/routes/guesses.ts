import { createContext, Script } from "node:vm";
import { sample as draw, stringMatching } from "fast-check";
import { sample } from "openapi-sampler";
import type { Shape } from "./route";

/** A number, a text and an id can all be made of it, and a service is likelier to have a 1 than anything else. */
export const ANY_VALUE = "1";

const MAX_LENGTH = 1000;
const MAX_REGEX_MILLISECONDS = 1000;
const UUID = "00000000-0000-4000-8000-000000000001";
const CANDIDATES = [ANY_VALUE, "a", "A", "sample", "en", "EN", "v1", "1.0", "1.0.0", "a.txt", "2020-01-02", UUID];

/** Formats that the sampler lacks, and those for which it names a host that a service could really call. */
const BY_FORMAT = new Map([
  ["byte", "c2FtcGxl"],
  ["duration", "PT1S"],
  ["time", "14:15:22"],
  ["uuid", UUID],
  ["email", "user@sample.invalid"],
  ["idn-email", "user@sample.invalid"],
  ["hostname", "sample.invalid"],
  ["idn-hostname", "sample.invalid"],
  ["ipv4", "192.0.2.1"],
  ...["uri", "url", "iri", "uri-template"].map((format): [string, string] => [format, "https://sample.invalid/"]),
]);

function search(source: string): string | undefined {
  const regex = new RegExp(`^(?:${source.replace(/^\^|(?<!\\)\$$/g, "")})$`, source.includes("\\p{") ? "u" : "");
  const candidate = CANDIDATES.find((one) => regex.test(one));
  if (candidate) return candidate;
  const drawn = draw(stringMatching(regex, { size: "xsmall" }), { seed: 1, numRuns: 30 });
  const usable = drawn.filter((text) => text !== "" && text.length <= MAX_LENGTH);
  return usable.find((text) => /^\w[\w.-]*$/.test(text)) ?? usable[0];
}

const matching = new Map<string, string | undefined>();
// Only a script can be stopped, and a document's regex may backtrack without end or match nothing.
const [stoppable, scope] = [new Script("task()"), createContext()];

/** A text that a regex matches, the same on each run. None, if JavaScript can't read the regex or finds none soon. */
export function textMatching(source: string): string | undefined {
  if (!matching.has(source)) {
    scope.task = () => search(source);
    try {
      matching.set(source, stoppable.runInContext(scope, { timeout: MAX_REGEX_MILLISECONDS }));
    } catch {
      matching.set(source, undefined);
    }
  }
  return matching.get(source);
}

/** A value for a schema that is neither an object nor a list, and gives none itself. */
export function guess({ type, format, minimum, maximum, minLength = 0, maxLength }: Shape, regex?: string): unknown {
  if (type === "boolean") return true;
  if (type === "file") return "sample";
  if (type === "integer" || type === "number") return Math.min(Math.max(1, minimum ?? 1), maximum ?? Infinity);
  const formatted = format && (BY_FORMAT.get(format) ?? sample({ type: "string", format }));
  const text = (regex && textMatching(regex)) || (formatted !== "string" && formatted);
  return text || ANY_VALUE.padEnd(Math.min(minLength, MAX_LENGTH), ANY_VALUE).slice(0, maxLength);
}
