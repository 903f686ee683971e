// What a run judged, in names that tell it from a run on another release of Boot, or with other additions.
import { createHash } from "node:crypto";
import { DEFAULT_SETUP } from "../protocol";
import type { Results } from "./results";
import { oneLine } from "./text";

export type Subject = Pick<Results, "implementation" | "profile" | "setup" | "bootVersion" | "additions">;

const MAX_SLUG_PART = 60;
const FOLDERS_FROM_ROOT = /(^|[;:])(?:[A-Za-z]:)?\/[^;:]*\/(?=[^/;:*])/g;

/** An addition as it was typed, less what belongs to one machine: the folders of an absolute path, and backslashes. */
export const portableName = (typed: string): string => typed.replaceAll("\\", "/").replace(FOLDERS_FROM_ROOT, "$1");

const additionsOf = ({ additions }: Subject): string[] => (additions ? [...additions.with, ...additions.import] : []);

/** Without its folders, or its group. */
export const briefAdditions = (subject: Subject): string[] =>
  additionsOf(subject).map((typed) => portableName(typed).replace(/^.*\/(?=[^*])|^[\w.-]+:(?=[\w.-]+:[^:]+$)/, ""));

/** As in "with a.jar and b.yml". It is empty for a run without additions. */
export function describeAdditions(subject: Subject, names = additionsOf(subject)): string {
  return names.length > 0 ? `with ${new Intl.ListFormat("en-GB").format(names)}` : "";
}

/** The implementation's version, and Boot's if one was chosen. */
export const versionOf = ({ implementation: { version }, bootVersion }: Subject): string =>
  bootVersion && !version.includes(bootVersion) ? `${version} (Boot ${bootVersion})` : version;

export const describeImplementation = (subject: Subject): string =>
  oneLine(`${subject.implementation.name} ${versionOf(subject)} ${describeAdditions(subject)}`);

/** The profile, and after `link` the set-up, unless that is the default. */
export const profileWithSetup = (
  { profile, setup = DEFAULT_SETUP }: Pick<Subject, "profile" | "setup">,
  link: string,
): string => (setup === DEFAULT_SETUP ? profile : profile + link + setup);

export const describeSubject = (subject: Subject): string =>
  oneLine(`${describeImplementation(subject)}, profile ${profileWithSetup(subject, ", set-up ")}`);

/** A name for a run's files, whatever its adapter calls itself. A digest stands for the additions that it has no room for. */
export function slugOf(subject: Subject): string {
  const { implementation, bootVersion, additions } = subject;
  const [first] = briefAdditions(subject);
  const digest = createHash("sha256")
    .update(JSON.stringify([additions?.with, additions?.import]))
    .digest("hex");
  return [
    implementation.name.slice(0, MAX_SLUG_PART),
    profileWithSetup(subject, "-"),
    ...(bootVersion ? [bootVersion] : []),
    ...(first === undefined ? [] : ["with", first.slice(0, MAX_SLUG_PART), digest.slice(0, 6)]),
  ]
    .join("-")
    .replace(/[^\w.-]+/g, "-")
    .replace(/^[.-]+/, "");
}
