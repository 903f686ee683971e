import { resolve } from "node:path";
import type { Envelope } from "@cucumber/messages";
import { isOfTheKit } from "../installation/kit";
import { identify } from "../specification/catalogue";
import { scenariosIn } from "../specification/feature-file";
import { addedTagsOf } from "../specification/releases";

/**
 * Gives the kit's scenarios their `@added-` tags under cucumber-js. It applies `--tags` before it asks a user's
 * plug-in, so each pickle is changed in place as it is announced.
 */
export function addedTagsListener(cwd: string): (message: Envelope) => void {
  const identities = new Map<string, { id: string }>();
  return ({ gherkinDocument, pickle }) => {
    const { uri, feature } = gherkinDocument ?? {};
    const own = uri && isOfTheKit(resolve(cwd, uri)) ? scenariosIn({ feature }) : [];
    for (const [node, identity] of own.flatMap((placed) => identify(placed, ""))) identities.set(node, identity);
    const astNodeId = pickle?.astNodeIds.at(-1) ?? "";
    const { id } = identities.get(astNodeId) ?? {};
    if (pickle && id) pickle.tags = [...pickle.tags, ...addedTagsOf(id).map((name) => ({ name, astNodeId }))];
  };
}
