// Takes the users' comments from a baseline to its update. A comment follows what it stands at, and goes with it.
import { type Document, isMap, isNode, isScalar, isSeq, type Node, visit } from "yaml";
import { groupBy } from "../../../reporters";
import { keyOf } from "../plan";
import type { Entry } from "./entry";
import type { ParsedBaseline } from "./parse";

type Commented = Pick<Node, "comment" | "commentBefore">;

/** The lists whose items may move, and are followed one by one. */
const MOVING = ["causes", "differences"];

const joined = (...comments: Node["comment"][]): string | undefined => comments.filter(Boolean).join("\n") || undefined;

/** The parser gives a comment above a list's first item to the list, where it would stay when that item moves. */
function tieToFirstItems(document: Document): void {
  visit(document, {
    Seq(_, list) {
      const [first] = list.items;
      if (!isNode(first)) return;
      first.commentBefore = joined(list.commentBefore, first.commentBefore);
      list.commentBefore = undefined;
    },
  });
}

function copy(from: Commented, to: Commented): void {
  to.commentBefore = joined(to.commentBefore, from.commentBefore);
  to.comment = joined(to.comment, from.comment);
}

/** The keys and values of a map, or the items of a list, each by a name that lasts from one update to the next. */
function partsOf(node: unknown): Map<unknown, unknown[]> {
  const nameOf = (part: unknown): unknown => (isMap(part) ? part.get("id") : isScalar(part) ? part.value : part);
  if (isMap(node)) return new Map(node.items.map(({ key, value }) => [nameOf(key), [key, value]]));
  return new Map(isSeq(node) ? node.items.map((item) => [nameOf(item), [item]]) : []);
}

/** The comments of a part that the update lacks, such as a header, go above `refuge`. */
function carry(from: unknown, to: unknown, refuge: Commented): void {
  if (!isNode(from)) return;
  if (isNode(to)) copy(from, to);
  else refuge.commentBefore = joined(refuge.commentBefore, from.commentBefore, from.comment);
  const counterparts = partsOf(to);
  for (const [name, parts] of partsOf(from)) {
    for (const [index, part] of parts.entries()) {
      const counterpart = counterparts.get(name)?.[index];
      if (isSeq(part) && isSeq(counterpart) && MOVING.includes(`${name}`)) copy(part, counterpart);
      else carry(part, counterpart, refuge);
    }
  }
}

/** `entries` are those of `update`, in its order. */
export function carryComments({ document, places }: ParsedBaseline, update: Document, entries: Entry[]): void {
  const follow = (from: unknown, to: unknown): void => void (isNode(to) && carry(from, to, to));
  tieToFirstItems(document);
  update.commentBefore = document.commentBefore;
  update.comment = document.comment;
  carry(document.contents, update.contents, update);

  const groups = groupBy(entries, ({ cause }) => cause);
  const byTitle = new Map<unknown, number>(groups.map(([{ cause }], group) => [cause, group]));
  // Where a title is gone, the comments at it follow the first of its entries.
  const heirs = new Map<unknown, number>();
  for (const [group, members] of groups.entries()) {
    for (const [index, { request }] of members.entries()) {
      const place = places.get(keyOf(request));
      if (!place) continue;
      follow(document.getIn(place, true), update.getIn(["causes", group, "differences", index], true));
      if (!heirs.has(place[1])) heirs.set(place[1], group);
    }
  }
  const causes = document.get("causes");
  for (const [index, cause] of isSeq(causes) ? causes.items.entries() : []) {
    const group = byTitle.get(isMap(cause) && cause.get("cause")) ?? heirs.get(index);
    if (group !== undefined) follow(cause, update.getIn(["causes", group], true));
  }
}
