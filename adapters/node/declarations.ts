import { type Action, allCapabilities, isReturn } from "../../protocol";
import type { AnyCall } from "./application";
import type { Framework } from "./framework";

/** What scripts do by themselves, whatever the framework. */
const SCRIPT_CAPABILITIES = [
  ...["do.throw", "do.wait", "do.setAttribute", "do.removeAttribute", "observe.attribute"],
  ...["errors", "errors.extends", "errors.cause", "trace.request", "trace.error"],
];

const OWN_VERBS = ["throw", "wait", "complete"];
const isReturnVerb = (verb: string): boolean => isReturn({ do: verb } as Action);

/** The entry of `actions` or `observations` that a capability needs, if any. */
function entryFor(capability: string): ["actions" | "observations", string] | undefined {
  const [family, name = "", field] = capability.split(".");
  if (family === "observe") return name === "attribute" ? undefined : ["observations", name];
  if (family !== "do" || OWN_VERBS.includes(name) || isReturnVerb(name)) return undefined;
  return (field ? field === "scope" : !SCRIPT_CAPABILITIES.includes(capability)) ? ["actions", name] : undefined;
}

function* mistakesIn<C extends AnyCall>(framework: Framework<C>, declared: string[]): Generator<string> {
  const known = allCapabilities();
  const unknown = declared.filter((name) => !known.has(name));
  if (unknown.length > 0) {
    yield `There is no capability ${unknown.join(", ")}. The kit's docs/protocol-reference.md lists them all.`;
  }
  for (const capability of declared.filter((name) => known.has(name))) {
    const [table, key] = entryFor(capability) ?? [];
    if (table && key && typeof Reflect.get(framework[table], key) !== "function") {
      yield `The adapter declares ${capability}, but ${table}.${key} is no function. Add it, or drop the capability.`;
    }
  }
  for (const verb of Object.keys(framework.actions).filter(isReturnVerb)) {
    yield `actions.${verb} would never be called: app.run returns that action. List do.${verb} in capabilities.`;
  }
  if (typeof framework.createApp !== "function") yield "The adapter has no function createApp.";
}

/** All that an adapter declares. It throws if the adapter can't honour that. */
export function capabilitiesOf<C extends AnyCall>(framework: Framework<C>): string[] {
  const declared = [
    ...new Set([
      ...framework.capabilities,
      ...(framework.alwaysOn ?? []).map((name) => `settings.${name}`),
      ...SCRIPT_CAPABILITIES,
      ...Object.keys(framework.actions).map((verb) => `do.${verb}`),
      ...Object.keys(framework.observations).map((what) => `observe.${what}`),
    ]),
  ];
  const mistakes = [...mistakesIn(framework, declared)];
  if (mistakes.length > 0) throw new Error(mistakes.join("\n"));
  return declared;
}
