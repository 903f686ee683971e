import { createHash } from "node:crypto";
import { Document, Scalar, visit } from "yaml";
import { groupBy } from "../../../reporters";
import type { Answer } from "../../../reporters/comparison/model";
import { byName, type Entry } from "./entry";
import { BASELINE_FORMAT, OWNER } from "./parse";

const INTRODUCTION = ` The differences between two builds that the team has accepted, for \`dispatch-tck compare --baseline\`.
 Delete an entry to have it reported again. --update-baseline rewrites this file, and keeps your comments.`;

/** A longer body stands at the end of the file, once, however many answers have it. */
const MAX_INLINE_BODY = 400;
const ID_LENGTH = 16;

/** What an editor or Git may alter, what YAML forbids, and what would hide or turn text in a review. */
const UNSEEN = /[^\P{Cc}\t\n]|[\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe\uffff]/gu;
/** Editors trim the ends of lines and of the file, and turn tabs into spaces. */
const isFragile = (text: string): boolean => /^\s|\t|\n\n$/.test(text) || /[^\S\n]$/m.test(text);

function styleOf(text: string): Scalar.Type | undefined {
  if (text.search(UNSEEN) >= 0 || isFragile(text)) return Scalar.QUOTE_DOUBLE;
  return text.includes("\n") ? Scalar.BLOCK_LITERAL : undefined;
}

const headersOf = (headers: Record<string, string>): Map<string, string> | undefined =>
  Object.keys(headers).length > 0 ? new Map(byName(headers)) : undefined;

/** The entries must be sorted. */
export function composeBaseline(entries: Entry[]): Document {
  const ids = new Map<string, string>();
  function bodyOf(text: string): string | { id: string } | undefined {
    if (text.length <= MAX_INLINE_BODY) return text || undefined;
    const id = ids.get(text) ?? createHash("sha256").update(text, "utf16le").digest("hex").slice(0, ID_LENGTH);
    ids.set(text, id);
    return { id };
  }
  const answerOf = ({ status, at, headers, body, cut }: Answer): object => ({
    status,
    at,
    headers: headersOf(headers),
    body: bodyOf(body),
    cut,
  });
  const causes = groupBy(entries, ({ cause }) => cause).map((group) => ({
    cause: group[0].cause,
    differences: group.map(({ request: { method, target, headers, body, padding }, changes, old, new: now }) => ({
      request: `${method} ${target}`,
      headers: headersOf(headers),
      body,
      padding,
      changes: changes.length > 0 ? changes : undefined,
      old: answerOf(old),
      new: answerOf(now),
    })),
  }));
  const bodies = byName(Object.fromEntries([...ids].map(([text, id]) => [id, text]))).map(([id, text]) => ({
    id,
    text,
  }));
  const document = new Document(
    { baseline: OWNER, format: BASELINE_FORMAT, causes, bodies: bodies.length > 0 ? bodies : undefined },
    { aliasDuplicateObjects: false },
  );
  document.commentBefore = INTRODUCTION;
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === "string") node.type = styleOf(node.value);
    },
  });
  return document;
}

/** The library leaves some unseen characters as they are. All of them are in double quotes, where an escape holds. */
export const textOf = (document: Document): string =>
  document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true })
    .replace(UNSEEN, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
