// Classes that Boot never uses would pass every scenario, and so look harmless.
import { basename } from "node:path";
import { type Account, IMPORTS_FILE, listSome } from "../../reporters";
import { ignoredIn, newEntries } from "./account";
import type { Entry, Facts } from "./account-facts";
import type { AddedCode, Additions } from "./additions";

const artifactOf = (jar: string): string => jar.replace(/-\d.*\.jar$/, "");

/** A starter that is named for its auto-configurations, of which none applies. What it depends on can't make up for that. */
function whyInert({ name, classPath }: AddedCode, facts: Facts, fresh: Entry[]): string | undefined {
  const own = fresh.find(({ path }) => path === classPath[0]);
  if (!own || facts.beans.some(({ holders }) => holders[0] === own.path)) return undefined;
  const ignored = ignoredIn(own, facts);
  if (ignored.length > 0)
    return `${name} lists ${listSome(ignored)} only in META-INF/spring.factories, where Boot ${facts.boot} does not look, so a real service would not get it either. List it in ${IMPORTS_FILE}, or name it with --import.`;
  const declared = [...new Set([...own.imports, ...own.factories])];
  if (declared.length === 0) return undefined;
  return `No auto-configuration of ${name} applies: Boot passed over ${listSome(declared)}. Add the libraries or properties that the conditions ask for, or leave it out.`;
}

/** Why a verdict would say nothing about the added classes, if that is so. */
export function whyIdle(additions: Additions, account: Account, facts: Facts, plain: Facts): string | undefined {
  const fresh = newEntries(facts, plain);
  const inert = additions.code.flatMap((code) => whyInert(code, facts, fresh) ?? []);
  if (inert.length > 0) return inert.join("\n");
  const names = additions.code.map(({ name }) => name);
  const replaceable = new Set(plain.jars.map(artifactOf));
  const hasEffect =
    account.properties.some(({ addition }) => names.includes(addition)) ||
    fresh.some(
      ({ path, isLoaded, hasContent }) =>
        isLoaded || hasContent || (path.endsWith(".jar") && replaceable.has(artifactOf(basename(path)))),
    );
  if (hasEffect || names.length === 0) return undefined;
  return `Nothing of ${listSome(names)} takes effect: Boot finds no auto-configuration there, and uses none of the classes. A verdict would only be about plain Boot. Name a configuration class with --import.`;
}
