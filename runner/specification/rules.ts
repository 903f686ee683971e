import { groupBy } from "../../reporters";
import type { CatalogueEntry, CatalogueRule } from "./catalogue";

export interface RuleEntries {
  rule: CatalogueRule;
  entries: [CatalogueEntry, ...CatalogueEntry[]];
}

/** Each rule with its scenarios. For those that stand in no rule, their feature is the rule. */
export const rulesOf = (catalogue: CatalogueEntry[]): RuleEntries[] =>
  groupBy(catalogue, ({ rule, feature }) => rule ?? feature).map((entries) => {
    const [{ rule, feature }] = entries;
    return { rule: rule ?? { name: feature.name, explanation: feature.description, tags: [] }, entries };
  });
