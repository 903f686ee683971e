import { groupBy } from "../../../reporters";
import { distinct } from "./data";
import { type Draft, nameOf } from "./drafts";
import { shortened } from "./patterns";

/** A label has what sets its route apart only where another route has the same method and pattern. */
export function labelsOf(drafts: Draft[]): string[] {
  const details: ((draft: Draft) => string)[] = [
    ({ marks }) => marks.join(", "),
    ({ body }) => body?.mediaType ?? "",
    ({ pattern }) => (pattern === shortened(pattern) ? "" : pattern),
  ];
  const labels = new Map<Draft, string>();
  const taken = new Map<string, number>();
  for (const namesakes of groupBy(drafts, nameOf)) {
    const telling = details.filter((detail) => distinct(namesakes.map(detail)).length > 1);
    for (const draft of namesakes) {
      const marks = telling.map((detail) => detail(draft)).filter(Boolean);
      const label = marks.length > 0 ? `${nameOf(draft)} (${marks.join(", ")})` : nameOf(draft);
      const count = (taken.get(label) ?? 0) + 1;
      taken.set(label, count);
      labels.set(draft, count > 1 ? `${label} (${count})` : label);
    }
  }
  return drafts.map((draft) => labels.get(draft) ?? nameOf(draft));
}
