import { jsonOf } from "../../routes/data";
import type { Facts, ProbeKind, Subject, Variant } from "../probe";
import { MOST } from "./choice";
import { isPrimitive, type Member, membersOf, withMember, zeroOf } from "./json";
import { isNumeric, outOfRange } from "./values";

const ofEachPrimitive =
  (variantsOf: (subject: Subject, member: Member) => Variant[]) =>
  (subject: Subject): Variant[] =>
    membersOf(subject.route, isPrimitive).flatMap((member) => variantsOf(subject, member));

const excludesZero = ({ minimum = 0, maximum = 0 }: Member): boolean => minimum > 0 || maximum < 0;

/** Jackson 2 reads a primitive that is null or left out as 0, which may break a constraint. */
const asZero = (member: Member): Facts => ({ isInvalid: member.required === true || excludesZero(member) });

/** What a member is set to, or nothing to leave it out, so that it breaks one constraint. */
function breaches(member: Member): string[][] {
  const beyond = outOfRange(member).map((value) => [JSON.stringify(value)]);
  return member.required && !isPrimitive(member) ? [...beyond, []] : beyond;
}

export const MEMBERS: ProbeKind[] = [
  {
    name: "null-primitive",
    sends: `\`null\` for a number or boolean in JSON (up to ${MOST} probes)`,
    rules: ["BODY-8", "BODY-3"],
    ofRoute: ofEachPrimitive((subject, member) => [withMember(subject, member, ["null"], asZero(member))]),
  },
  {
    // A constraint sees only the later value, and the parser both. So this tells which of the two refuses a null.
    name: "overwritten-null",
    sends: `A number or boolean twice in JSON, first as \`null\` (up to ${MOST} probes)`,
    rules: ["BODY-8"],
    ofRoute: ofEachPrimitive((subject, member) =>
      member.among > 1 ? [withMember(subject, member, ["null", jsonOf(member.value)])] : [],
    ),
  },
  {
    name: "missing-primitive",
    sends: `The JSON without a number or boolean (up to ${MOST} probes)`,
    rules: ["BODY-8", "BODY-3"],
    ofRoute: ofEachPrimitive((subject, member) =>
      member.isInPlain ? [withMember(subject, member, [], asZero(member))] : [],
    ),
  },
  {
    // A primitive that is left out is 0, so a new constraint can refuse it too.
    name: "zero-primitive",
    sends: `0 or \`false\` for a number or boolean in JSON (up to ${MOST} probes)`,
    rules: ["BODY-3", "VALID-1"],
    ofRoute: ofEachPrimitive((subject, member) =>
      !member.isInPlain || member.value === zeroOf(member) || excludesZero(member)
        ? []
        : [withMember(subject, member, [String(zeroOf(member))])],
    ),
  },
  {
    name: "mistyped-member",
    sends: "A word for the first number in JSON",
    rules: ["ARG-22", "BODY-3"],
    ofRoute: (subject) =>
      membersOf(subject.route, isNumeric)
        .slice(0, 1)
        .map((member) => withMember(subject, member, ['"two"'])),
  },
  {
    name: "invalid-member",
    sends: `JSON in which a member is just beyond a limit, or a required one is left out (up to ${MOST} probes)`,
    rules: ["VALID-1", "VALID-4"],
    ofRoute: (subject) =>
      membersOf(subject.route, (member) => breaches(member).length > 0).flatMap((member) =>
        breaches(member).map((texts) => withMember(subject, member, texts, { isInvalid: true })),
      ),
  },
];
