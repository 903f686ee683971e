import { isMembers, jsonOf, numberOf } from "../../routes/data";
import type { Route, Shape } from "../../routes/route";
import { isJsonType } from "../plain";
import type { Facts, Subject, Variant } from "../probe";
import { mostTelling } from "./choice";
import { deletes } from "./inputs";
import { isNumeric, outOfRange } from "./values";

type Step = string | number;

/** A member of a JSON body, at any depth. */
export interface Member extends Shape {
  /** The way from the top to the object that has it. */
  owner: Step[];
  name: string;
  value: unknown;
  required?: boolean;
  /** How many members that object has. */
  among: number;
  /** If not, only the complete sample has it. */
  isInPlain: boolean;
}

const DEEPEST = 4;

export const isPrimitive = (shape: Shape): boolean => isNumeric(shape) || shape.type === "boolean";
export const zeroOf = ({ type }: Shape): false | 0 => (type === "boolean" ? false : 0);

export const takesJson = (route: Route): boolean => isJsonType(route.body?.mediaType ?? "") && !deletes(route);

/** The sample, with the numbers and truth values that it leaves out. Jackson 3 may refuse it without them. */
export function completeSample({ body }: Route): unknown {
  if (!body || !isMembers(body.sample)) return body?.sample;
  const { sample, fields } = body;
  const absent = fields.filter((field) => isPrimitive(field) && !Object.hasOwn(sample, field.name));
  const least = (field: Shape): unknown => field.choices?.[0] ?? field.minimum ?? zeroOf(field);
  return { ...sample, ...Object.fromEntries(absent.map((field) => [field.name, least(field)])) };
}

function membersIn(value: unknown, owner: Step[]): Member[] {
  if (owner.length > DEEPEST) return [];
  if (Array.isArray(value)) return membersIn(value[0], [...owner, 0]);
  if (!isMembers(value)) return [];
  const entries = Object.entries(value);
  const typeOf = (one: unknown) =>
    (["number", "boolean", "string"] as const).find((type) => type === typeof (numberOf(one) ?? one));
  return [
    ...entries.map(([name, one]) => ({
      owner,
      name,
      value: one,
      type: typeOf(one),
      among: entries.length,
      isInPlain: true,
    })),
    ...entries.flatMap(([name, one]) => membersIn(one, [...owner, name])),
  ];
}

/** The members to alter. Those at the top have what the document says of them, and others what the sample shows. */
export function membersOf(route: Route, isWanted: (member: Member) => boolean): Member[] {
  if (!takesJson(route)) return [];
  const fields = new Map(route.body?.fields.map((field) => [field.name, field]));
  const members = membersIn(completeSample(route), []).map(
    (member): Member =>
      member.owner.length > 0
        ? member
        : { ...member, ...fields.get(member.name), isInPlain: Object.hasOwn(route.body?.sample ?? {}, member.name) },
  );
  return mostTelling(members.filter(isWanted), (member) => [
    member.owner,
    member.type,
    member.required,
    member.isInPlain,
    outOfRange(member).length,
  ]);
}

/**
 * JSON text in which a member has these texts as its values: none, one or several. It comes first in its object, as
 * Jackson 2 fails on a repeated member that follows a constructor's last argument.
 */
function rewritten(value: unknown, [step, ...rest]: Step[], name: string, texts: string[]): string {
  const inner = (key: Step, one: unknown): string => (key === step ? rewritten(one, rest, name, texts) : jsonOf(one));
  if (Array.isArray(value)) return `[${value.map((one, index) => inner(index, one))}]`;
  const entries = Object.entries(isMembers(value) ? value : {}).map(([key, one]) => [key, inner(key, one)]);
  const members =
    step === undefined ? [...texts.map((text) => [name, text]), ...entries.filter(([key]) => key !== name)] : entries;
  return `{${members.map(([key, text]) => `${JSON.stringify(key)}:${text}`)}}`;
}

/** The service may refuse what completes the sample, so only the probes of those members have it. */
export const withMember = (
  { route, plain }: Subject,
  { owner, name, isInPlain }: Pick<Member, "owner" | "name" | "isInPlain">,
  texts: string[],
  facts?: Facts,
): Variant => ({
  request: { ...plain, body: rewritten(isInPlain ? route.body?.sample : completeSample(route), owner, name, texts) },
  facts: { name: [...owner, name].join("."), isInPlain, ...facts },
});
