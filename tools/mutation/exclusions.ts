import type { Ignorer } from "@stryker-mutator/api/ignore" with { "resolution-mode": "import" };

/** As much of Babel's paths as is needed here. */
interface Place {
  node: { type: string; callee?: { type: string; name?: string }; superClass?: { name?: string } };
  hub?: { file: { opts: { filename: string } } };
  parent: Place["node"];
  key: unknown;
  listKey?: string;
  findParent(test: (place: Place) => boolean): Place | null;
}

/** Which argument of a call is only ever shown to a person. */
const WORDING: Record<string, number> = {
  DispatchError: 1,
  SetupError: 1,
  misconfigured: 0,
  Error: 0,
  TypeError: 0,
  attributeKey: 0,
  Symbol: 0,
};

/** Files that only guard or spare resources, which no scenario can observe. Unit tests cover them. */
const GUARDS = ["container/host/limits.ts", "http/remembering.ts"];

/** Only errors hand a text to the class that they extend. */
function extendedError(place: Place): string {
  const name = place.findParent(({ node }) => Boolean(node.superClass))?.node.superClass?.name ?? "";
  return name in WORDING ? name : "Error";
}

/** Says why no mutant is made of a piece of code, for what the specification can't observe. */
export const exclusions: Ignorer = {
  shouldIgnore(path) {
    const place = path as unknown as Place;
    const { hub, parent, key, listKey } = place;
    const file = hub?.file.opts.filename.replaceAll("\\", "/");
    if (GUARDS.some((guard) => file?.endsWith(guard))) return "A resource guard that unit tests cover";
    const callee = parent.callee?.type === "Super" ? extendedError(place) : parent.callee?.name;
    const isWording = listKey === "arguments" && WORDING[callee ?? ""] === key;
    return isWording ? "The wording of a message or a description" : undefined;
  },
};
