import type { Answer, ProbeRequest } from "../../../reporters/comparison/model";

export interface AcceptedDifference {
  request: ProbeRequest;
  old: Answer;
  new: Answer;
}

/** A difference as the file has it. Its cause and changes are for the reader, and decide nothing. */
export interface Entry extends AcceptedDifference {
  cause: string;
  changes: string[];
}

/** The same on every machine, whatever its language. */
const inOrder = (one: string, other: string): number => (one < other ? -1 : one > other ? 1 : 0);

export const byName = (headers: Record<string, string>): [string, string][] =>
  Object.entries(headers).sort(([one], [other]) => inOrder(one, other));

const textOf = ({ status, at, headers, body, cut = false }: Answer): string =>
  JSON.stringify([status, at, byName(headers), body, cut]);

export const haveSameAnswers = (one: AcceptedDifference, other: AcceptedDifference): boolean =>
  textOf(one.old) === textOf(other.old) && textOf(one.new) === textOf(other.new);

/** By cause, and within a cause by request. */
export const sorted = (entries: ReadonlyMap<string, Entry>): Entry[] =>
  [...entries]
    .sort(
      ([key, one], [otherKey, other]) =>
        inOrder(one.cause, other.cause) || inOrder(one.request.target, other.request.target) || inOrder(key, otherKey),
    )
    .map(([, entry]) => entry);
