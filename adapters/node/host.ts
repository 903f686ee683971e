import type { Server } from "node:http";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type Adapter, allCapabilities, DEFAULT_PROFILE, serveAdapter, Unsupported } from "../../protocol";
import type { Call } from "./application";
import type { Framework } from "./framework";
import { SCRIPT_CAPABILITIES, ScriptedApplication } from "./scripted-application";

function capabilitiesOf<C extends Call>({ capabilities, actions, observations }: Framework<C>): string[] {
  const declared = new Set([
    ...capabilities,
    ...SCRIPT_CAPABILITIES,
    ...Object.keys(actions).map((verb) => `do.${verb}`),
    ...Object.keys(observations).map((what) => `observe.${what}`),
  ]);
  const known = allCapabilities();
  const unknown = [...declared].filter((name) => !known.has(name));
  if (unknown.length === 0) return [...declared];
  throw new Error(`There is no capability ${unknown.join(", ")}. The kit's docs/protocol-reference.md lists them all.`);
}

/** The protocol's side of a framework, for `createAdapterServer` of `dispatch-tck/protocol`. */
export function toAdapter<C extends Call>(framework: Framework<C>): Adapter {
  const { name, version, profile = DEFAULT_PROFILE } = framework;
  return {
    name,
    version,
    profile,
    capabilities: capabilitiesOf(framework),
    async createApp(definition, recorder, contextPath) {
      if (definition.settings?.allowTrace === false) throw new Unsupported("node:http always lets TRACE through.");
      const listener = await framework.createApp(new ScriptedApplication(framework, definition, recorder, contextPath));
      return {
        async handle(request, response) {
          const closed = new Promise((resolve) => response.once("close", resolve));
          request.url = request.url?.slice(contextPath.length).replace(/^(?!\/)/, "/");
          // A script that writes after the end must not take the other applications down.
          response.on("error", console.error);
          await Promise.all([listener(request, response), closed]);
          await nextTurn();
        },
      };
    },
  };
}

/** Serves the adapter for a framework as this process's whole job, with every application on the one port. */
export const serveFramework = <C extends Call>(framework: Framework<C>): Server => serveAdapter(toAdapter(framework));
