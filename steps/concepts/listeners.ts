import { entryOf, phrases, watched } from "../grammar/concept";

export default phrases({
  components: {
    listener: () => watched("listeners", "requestHandled"),
    "session listener": () => watched("listeners", "sessionStored"),
    "debug log": () => entryOf("listeners", { logs: true }),
    "log of resolved errors": () => entryOf("listeners", { reports: ["resolved"] }),
    "log of unmapped requests": () => entryOf("listeners", { reports: ["unmapped"] }),
  },
  observations: {
    "the event's {string}": (name) => (name === "source" ? { what: "eventSource" } : { what: "event", name }),
    "whether the event mentions {string}": (name) => ({ what: "eventMentions", name }),
    "the logged {string}": (name) => ({ what: "log", name }),
  },
});
