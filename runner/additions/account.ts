// Sets what Boot is made of with a team's additions against plain Boot, and says which addition brought what.
import { basename } from "node:path";
import type { Account, Brought } from "../../reporters";
import { doubtsAbout, uniform } from "./account-doubts";
import type { Bean, Entry, Facts, SetProperty } from "./account-facts";
import type { Additions } from "./additions";

/** The JARs and folders that plain Boot does not have. */
export const newEntries = ({ entries }: Facts, plain: Facts): Entry[] =>
  entries.filter(({ path }) => !(path.endsWith(".jar") && plain.jars.includes(basename(path))));

/** Those that an entry lists only where Boot 2 looked, and that did not apply in another way. */
export const ignoredIn = ({ imports, factories }: Entry, { boot, beans }: Facts): string[] =>
  factories.filter(
    (name) => !boot.startsWith("2.") && !imports.includes(name) && !beans.some((bean) => bean.declaredBy === name),
  );

/** Several additions may need one JAR. It is first of all the one's that names it. */
const ownerOf = (path: string, { code }: Additions): string | undefined =>
  (code.find(({ classPath }) => classPath[0] === path) ?? code.find(({ classPath }) => classPath.includes(path)))?.name;

const additionSetting = ({ addition, holder }: SetProperty, additions: Additions): string | undefined =>
  holder === undefined ? addition : ownerOf(holder, additions);

function bringerOf(bean: Bean, additions: Additions, facts: Facts, fresh: Set<string>): string | undefined {
  const imported = additions.classes.find((name) => `${bean.declaredBy}$`.startsWith(`${name}$`));
  const holder = bean.holders.find((path) => fresh.has(path));
  const asked = bean.conditions.split(/[\s()=,;']+/).map(uniform);
  const switched = facts.properties.findLast(({ name }) => asked.includes(uniform(name)));
  return imported ?? (holder && ownerOf(holder, additions)) ?? (switched && additionSetting(switched, additions));
}

function placeOf(property: SetProperty, additions: Additions): { addition?: string; file?: string; line?: number } {
  const addition = additionSetting(property, additions);
  const added = additions.files.find(({ name }) => name === addition);
  return {
    addition,
    line: property.line,
    file: added && basename(added.path) === property.file ? undefined : property.file,
  };
}

function wordsFor({ addition, file, line }: ReturnType<typeof placeOf>): string | undefined {
  const place = `${file ?? addition}${line === undefined ? "" : `:${line}`}`;
  return addition && (file ? `${place}, from ${addition}` : place);
}

export function makeAccount(additions: Additions, facts: Facts, plain: Facts): Account {
  const fresh = newEntries(facts, plain);
  const freshPaths = new Set(fresh.map(({ path }) => path));
  const lacking = (beans: Bean[], other: Bean[]): Bean[] => {
    const identities = new Set(other.map(({ name, declaredBy }) => `${name} ${declaredBy}`));
    return beans.filter(({ name, declaredBy }) => !identities.has(`${name} ${declaredBy}`));
  };
  const names = [
    ...additions.code.map(({ name }) => name),
    ...additions.classes,
    ...additions.files.map(({ name }) => name),
  ];
  const listed = new Set(fresh.flatMap(({ imports, factories }) => [...imports, ...factories]));
  const kindOf = ({ name, kind }: Bean): Bean["kind"] => (listed.has(name) ? "auto-configuration" : kind);
  // What an addition has itself is of more interest than what its libraries bring.
  const isOwn = ({ holders }: Bean): number =>
    Number(additions.code.some(({ classPath }) => classPath[0] === holders[0]));
  const added = lacking(facts.beans, plain.beans)
    .sort((one, other) => isOwn(other) - isOwn(one))
    .map((bean) => ({
      bean,
      by: bringerOf(bean, additions, facts, freshPaths) ?? (names.length === 1 ? names[0] : undefined),
    }));
  const broughtBy = (name?: string): Brought => {
    const ofKind = (kind: Bean["kind"]): string[] =>
      added.filter(({ bean, by }) => by === name && kindOf(bean) === kind).map(({ bean }) => bean.name);
    return { autoConfigurations: ofKind("auto-configuration"), beans: ofKind("bean") };
  };
  return {
    additions: names.map((name) => ({ name, ...broughtBy(name) })),
    together: broughtBy(undefined),
    withdrawn: lacking(plain.beans, facts.beans)
      .filter(({ kind }) => kind !== "support")
      .map(({ name }) => name),
    ignored: fresh.flatMap((entry) => ignoredIn(entry, facts)),
    properties: facts.properties.flatMap((property) => {
      const { addition, ...place } = placeOf(property, additions);
      return addition === undefined ? [] : [{ name: property.name, addition, ...place }];
    }),
    doubts: doubtsAbout(facts, (property) => wordsFor(placeOf(property, additions))),
    libraries: additions.libraries,
  };
}
