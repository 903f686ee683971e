import type { ActionOf } from "../../protocol";
import { phrases, watched } from "../grammar/concept";
import { oneOf } from "../grammar/parameters";
import { means, UNTIMED } from "../grammar/step";

declare module "../grammar/values" {
  interface ParameterValues {
    emission: Omit<ActionOf<"emit">, "do" | "name">;
    stream: ActionOf<"stream" | "emitter">;
  }
}

oneOf("emission", "What an emitter sends. An event's entries are any of `id`, `name` and `retry`.", {
  "{string}": (text) => ({ text }),
  "the data {entries}": (fields) => ({ fields }),
  "{string} as the event {entries}": (text, { name, retry, ...rest }) => ({
    text,
    ...rest,
    ...(name && { event: name }),
    ...(retry && { retry: Number(retry) }),
  }),
  "{string} until that fails": (text) => ({ text, repeats: true }),
  "the comment {string}": (comment) => ({ comment }),
});

oneOf("stream", "A body that is written bit by bit.", {
  "what {string} streams": (name) => ({ do: "stream", name }),
  "the emitter {string}": (name) => ({ do: "emitter", name }),
});

const emitter = (fields = {}) => watched("emitters", "onCompletion", { onError: [], onTimeout: [], ...fields });

export default phrases({
  components: { emitter: () => emitter(), "event emitter": () => emitter({ events: true }) },
  actions: {
    "has {string} emit {emission}": (name, emission) => [{ do: "emit", name, ...emission }],
    "ends {string}": (name) => [{ do: "end", name }],
    "ends {string} with the error {string}": (name, error) => [{ do: "end", name, error }],
  },
  results: {
    "{stream}": (stream) => stream,
    "{stream} in a {int} entity with {header} {string}": (stream, status, name, value) => ({
      ...stream,
      entity: { status, headers: { [name]: value } },
    }),
  },
  observations: { "whether that was sent": () => ({ what: "sent" }) },
  steps({ When }) {
    When(
      "request {int} has received {string}",
      UNTIMED,
      means("Waits until the body of a started request holds this text.", async (scenario, request, text) => {
        scenario.requireService("http-server");
        await (await scenario.app()).awaitText(request, text);
      }),
    );
    When(
      "the client of request {int} hangs up",
      UNTIMED,
      means("Closes a started request's connection.", async (scenario, request) => {
        scenario.requireService("http-server");
        await (await scenario.app()).abandon(request);
      }),
    );
  },
});
