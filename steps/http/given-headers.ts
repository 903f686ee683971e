// The headers of --header. They belong to the process, so that no request of any command can go without them.
import { type HeaderList, REQUEST_NUMBER_HEADER } from "../../protocol";
import { keepSecret } from "../secrets";

/** What stands for a value in a command that the kit suggests. */
export const VALUE_LEFT_OUT = "…";

const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const OF_THE_KIT = new RegExp(
  `^(host|content-length|transfer-encoding|connection|keep-alive|upgrade|expect|${REQUEST_NUMBER_HEADER})$`,
  "i",
);

const given: HeaderList = [];

/** Its message shows nothing of the value. */
export class MalformedHeaderError extends Error {}

function faultOf(name: string, value: string): string | undefined {
  // What stands before a colon may be a part of the value, if the name was forgotten.
  if (!NAME.test(name)) return 'is not of the form "Name: value". Give it in quotes, with no space in the name';
  if (OF_THE_KIT.test(name)) return `names ${name}, which the kit has to set itself. Leave it out`;
  if (value === VALUE_LEFT_OUT) return `has "${VALUE_LEFT_OUT}" for its value, which the kit never stores. Put it back`;
  if (value === "" || (/authorization$/i.test(name) && /^(basic|bearer)$/i.test(value)))
    return "has no value. Put the whole header in quotes, and see that any variable in it is set";
  if (/[^\t -~]/.test(value)) return "has a line break or a character outside ASCII in its value. Encode the value";
  return undefined;
}

export function splitHeader(line: string): [name: string, value: string] {
  const colon = line.indexOf(":");
  return [line.slice(0, Math.max(colon, 0)).trim(), line.slice(colon + 1).trim()];
}

/** Has `Name: value` go with all requests from now on, makes the value secret, and gives the name. */
export function giveHeader(line: string): string {
  const [name, value] = splitHeader(line);
  const fault = faultOf(name, value);
  if (fault) throw new MalformedHeaderError(`header number ${given.length + 1} ${fault}.`);
  keepSecret(name, value);
  given.push([name, value]);
  return name;
}

export const givenNames = (): string[] => [...new Set(given.map(([name]) => name))];

const isCookie = ([name]: HeaderList[number]): boolean => name.toLowerCase() === "cookie";
const cookiesIn = (headers: HeaderList): string[] =>
  headers.filter(isCookie).flatMap(([, line]) => line.split(/\s*;\s*/).filter(Boolean));

/**
 * A request's own headers, the given ones that it does not set, and the cookies of the client's `jar`. Given cookies
 * share the jar's line, and give way to one that the application has since set under the same name.
 */
export function withGivenHeaders(own: HeaderList, jar: HeaderList = []): HeaderList {
  const added = given.filter(([name]) => !own.some(([set]) => set.toLowerCase() === name.toLowerCase()));
  if (!added.some(isCookie)) return [...own, ...added, ...jar];
  const kept = cookiesIn(jar);
  const unchanged = cookiesIn(added).filter((pair) => !kept.some((set) => set.split("=")[0] === pair.split("=")[0]));
  return [...own, ...added.filter((header) => !isCookie(header)), ["Cookie", [...kept, ...unchanged].join("; ")]];
}
