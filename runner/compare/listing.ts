import type { Gap } from "../../reporters/comparison/model";
import { clip, listSome, oneLine, plural } from "../../reporters/text";
import { roundsOf } from "./play";
import { isSafe, type Probe } from "./probes/probe";
import { concealedGap, concealedProbe } from "./secrecy";

const MAX_SHOWN = 100;
const MAX_SUBJECTS = 5;

function lineOf(probe: Probe): string {
  const { method, target, headers, body } = concealedProbe(probe).request;
  const more = [
    ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
    ...(body === undefined ? [] : [`body: ${body}`]),
  ];
  return [`${method} ${target}`, `(${probe.kind})`, ...more.map((text) => clip(oneLine(text), MAX_SHOWN))].join("  ");
}

export const linesOfGaps = (gaps: Gap[]): string[] =>
  gaps
    .map(concealedGap)
    .flatMap(({ reason, advice, sample, subjects }) => [
      advice ? `${reason} ${advice}` : reason,
      ...(subjects.length > 0 ? [`  ${listSome(subjects, ", ", MAX_SUBJECTS)}`] : []),
      ...(sample?.split("\n").map((line) => `    ${line}`) ?? []),
    ]);

/** What `--dry-run` prints: the probes in the order in which they would go. */
export function listing(probes: Probe[], gaps: Gap[], hasFollowUps: boolean): string {
  const writing = probes.filter(({ request }) => !isSafe(request)).length;
  return [
    ...roundsOf(probes).flat().map(lineOf),
    "",
    ...linesOfGaps(gaps),
    ...(hasFollowUps
      ? ["A run adds conditional requests and ranges to each GET above, where its answer allows them."]
      : []),
    `${plural(probes.length, "probe")}, ${writing} of them with a method that writes. None was sent.`,
  ].join("\n");
}
