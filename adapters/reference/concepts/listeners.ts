import type { ComponentOf } from "../../../protocol";
import * as library from "../../../reference-impl";
import type { Call, Stage, Translation } from "../translation";

interface EventCall extends Call {
  event?: library.RequestHandledEvent;
}

function factsOf(entry: library.LogEntry): Record<string, unknown> {
  switch (entry.fact) {
    case "request":
      return {
        request: `${entry.method} ${entry.url}`,
        parameters: typeof entry.parameters === "object" ? "shown" : (entry.parameters ?? null),
      };
    case "handler":
    case "view":
      return entry.name ? { [entry.fact]: entry.name } : {};
    case "status":
      return { status: entry.status };
    case "ignored":
      return {};
    default:
      return { [entry.fact]: true };
  }
}

function note(stage: Stage, listeners: ComponentOf<"listeners">[], facts: Record<string, unknown>): void {
  for (const { name: actor } of listeners) {
    for (const [name, value] of Object.entries(facts)) stage.record({ actor }, "observe", { what: "log", name, value });
  }
}

function logs(stage: Stage): library.Settings {
  const all = stage.all("listeners");
  if (all.length === 0) return {};
  const reporting = (fact: "resolved" | "unmapped") => all.filter(({ reports }) => reports?.includes(fact));
  const debugging = all.filter((listener) => listener.logs);
  return {
    log: (entry) => note(stage, entry.fact === "resolved" ? reporting("resolved") : debugging, factsOf(entry)),
    warnOfUnmapped: ({ method, url }) => note(stage, reporting("unmapped"), { unmapped: `${method} ${url}` }),
  };
}

export default {
  settings: logs,
  registry: (stage) => ({
    listeners: stage.all("listeners").map(({ name: actor, requestHandled }) => (event) => {
      const call: EventCall = { actor, event, error: event.failure };
      return stage.run(call, "requestHandled", requestHandled);
    }),
  }),
  container: (stage) => ({
    sessionListeners: stage.all("listeners").map(
      ({ name: actor, sessionStored }) =>
        () =>
          void stage.run({ actor }, "sessionStored", sessionStored),
    ),
  }),
  observations: {
    event: ({ event }: EventCall, name) => event?.[name as keyof library.RequestHandledEvent],
    eventSource: ({ event }: EventCall, _name, { application }) =>
      event?.source === application?.dispatcher() ? "dispatcher" : "other",
    eventMentions: ({ event }: EventCall, name) => event && library.describeEvent(event).includes(name),
  },
} satisfies Translation<"listeners">;
