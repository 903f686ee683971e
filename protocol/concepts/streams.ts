import { z } from "zod";
import { flag, milliseconds, name, optional, statusCode, textMap } from "../definition/basics";
import { action, type Concept, callback, component } from "../definition/concept";

const entity = optional(
  z.strictObject({ status: statusCode, headers: textMap }),
  "It is the body of an entity with this status and these headers.",
);

export default {
  components: {
    emitters: component("A body that scripts add to with `emit`. The application has one object for each entry.", {
      name,
      events: flag("It sends server-sent events."),
      timeout: optional(milliseconds, "Its own timeout."),
      onCompletion: callback("When its request is over, for whatever reason."),
      onError: callback("When the connection has failed."),
      onTimeout: callback("At its timeout."),
    }),
  },
  returns: [
    action("stream", "Returns a streaming body, which the task `name` writes.", { name, entity }),
    action("emitter", "Returns the emitter `name`.", { name, entity }),
  ],
  effects: [
    action("emit", "Sends a value through the emitter `name`. If that fails, the script goes on.", {
      name,
      text: optional(z.string(), "The value, if it is a text."),
      fields: optional(textMap, "The value, if it is an object."),
      id: optional(name, "An event's id."),
      event: optional(name, "An event's name."),
      retry: optional(milliseconds, "How long an event tells the client to wait before it reconnects."),
      comment: optional(name, "An event's comment. With neither `text` nor `fields`, the event has no data."),
      repeats: flag("It is sent every 10 ms until that fails, for at most 2 seconds."),
    }),
    action("end", "Completes the emitter `name`.", { name, error: optional(name, "It does so with this error.") }),
  ],
  observations: { sent: "Whether this script's last `emit` succeeded." },
} satisfies Concept;
