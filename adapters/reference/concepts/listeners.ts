import type * as library from "../../../reference-impl";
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

function debugLog(stage: Stage): library.Settings["log"] {
  const listeners = stage.all("listeners").filter(({ logs }) => logs);
  if (listeners.length === 0) return undefined;
  return (entry) => {
    for (const { name: actor } of listeners) {
      for (const [name, value] of Object.entries(factsOf(entry)))
        stage.record({ actor }, "observe", { what: "log", name, value });
    }
  };
}

export default {
  settings: (stage) => ({ log: debugLog(stage) }),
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
  observations: { event: ({ event }: EventCall, name) => event?.[name as keyof library.RequestHandledEvent] },
} satisfies Translation<"listeners">;
