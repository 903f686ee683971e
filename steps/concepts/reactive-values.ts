import { entryOf, phrases } from "../grammar/concept";

export default phrases({
  components: {
    "reactive value": () => entryOf("deferredResults", { future: true, reactive: true }),
    "reactive emitter of objects": () => entryOf("emitters", { reactive: "objects" }),
    "reactive emitter of texts": () => entryOf("emitters", { reactive: "texts" }),
  },
  results: { "the reactive value {string}": (name) => ({ do: "deferred", name }) },
});
