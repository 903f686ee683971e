import { entryOf, phrases, watched } from "../grammar/concept";

export default phrases({
  components: {
    listener: () => watched("listeners", "requestHandled"),
    "session listener": () => watched("listeners", "sessionStored"),
    "debug log": () => entryOf("listeners", { logs: true }),
  },
  observations: {
    "the event's {string}": (name) => ({ what: "event", name }),
    "the logged {string}": (name) => ({ what: "log", name }),
  },
});
