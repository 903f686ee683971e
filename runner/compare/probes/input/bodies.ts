import { isMembers, jsonOf } from "../../routes/data";
import { isUpload } from "../plain";
import type { ProbeKind, Subject, Variant } from "../probe";
import { deletes } from "./inputs";
import { completeSample, takesJson, withMember } from "./json";
import { STRANGER } from "./values";

const withBody = ({ route, plain }: Subject, body: string): Variant[] =>
  takesJson(route) && body !== plain.body ? [{ request: { ...plain, body } }] : [];

/** A text may be taken as it is, and never parsed. */
const withParsedJson = (subject: Subject, bodyOf: (json: string) => string): Variant[] =>
  typeof subject.route.body?.sample === "string" ? [] : withBody(subject, bodyOf(subject.plain.body ?? ""));

/** The body has this depth through one more member, which a declared type drops. */
function nested(subject: Subject, depth: number): Variant[] {
  const sample = subject.route.body?.sample;
  const owner = Array.isArray(sample) ? [0] : [];
  if (!takesJson(subject.route) || !isMembers(Array.isArray(sample) ? sample[0] : sample)) return [];
  const lists = Math.max(0, depth - owner.length - 1);
  return [
    withMember(subject, { owner, name: STRANGER, isInPlain: true }, [`${"[".repeat(lists)}1${"]".repeat(lists)}`], {
      depth,
    }),
  ];
}

export const BODIES: ProbeKind[] = [
  {
    name: "complete-body",
    sends: "The JSON with the numbers and booleans that the sample leaves out",
    rules: ["ARG-22", "BODY-8"],
    ofRoute: (subject) => withBody(subject, jsonOf(completeSample(subject.route))),
  },
  {
    name: "empty-body",
    sends: "The `Content-Type` with no body",
    rules: ["ARG-5", "BODY-5"],
    ofRoute: ({ route, plain }) =>
      route.body && !isUpload(route.body) && !deletes(route) ? [{ request: { ...plain, body: "" } }] : [],
  },
  {
    name: "no-body",
    sends: "Neither a body nor a `Content-Type`",
    rules: ["ARG-5", "BODY-5", "MAP-11"],
    ofRoute({ route, plain }) {
      const { "content-type": _, ...headers } = plain.headers;
      return route.body && !deletes(route)
        ? [{ request: { method: plain.method, target: plain.target, headers } }]
        : [];
    },
  },
  {
    name: "null-body",
    sends: "The JSON `null`",
    rules: ["ARG-5", "BODY-3"],
    ofRoute: (subject) => withParsedJson(subject, () => "null"),
  },
  {
    name: "invalid-json",
    sends: "JSON that breaks off before its end",
    rules: ["ARG-5", "BODY-3"],
    ofRoute: (subject) => withParsedJson(subject, (json) => (/^[[{]/.test(json) ? json.slice(0, -1) : "{")),
  },
  {
    name: "text-after-json",
    sends: "The JSON with a stray brace after it",
    rules: ["BODY-8"],
    ofRoute: (subject) => withParsedJson(subject, (json) => `${json} }`),
  },
  {
    name: "unknown-member",
    sends: "The JSON with one more member",
    rules: ["ARG-22", "BODY-3"],
    ofRoute: (subject) => nested(subject, 1),
  },
  {
    name: "deep-json",
    sends: "The JSON with one more member, nested 400 and 501 deep",
    rules: ["BODY-8"],
    // The first leaves room for an answer that wraps what it was sent, as writing has the same limit.
    ofRoute: (subject) => [400, 501].flatMap((depth) => nested(subject, depth)),
  },
];
