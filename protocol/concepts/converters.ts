import { choice, flag, name, optional, texts } from "../definition/basics";
import { type Concept, callback, component } from "../definition/concept";

export default {
  components: {
    converters: component("Reads and writes bodies. These come in this order, ahead of the built-in ones.", {
      name,
      converts: choice({ text: "Texts.", data: "Maps, and what `data` returns." }),
      mediaTypes: texts,
      last: flag("It comes after the built-in ones."),
      read: callback("The `body` or `data` that it returns is the value."),
      write: callback("The `body` that it returns is written."),
    }),
  },
  settings: {
    jsonConverter: flag(
      "Bodies can be read and written as JSON, as in `boot`. A framework that always can declares it too, and answers 501 to `false`.",
    ),
    textCharset: optional(name, "The charset of the built-in converter for texts."),
  },
} satisfies Concept;
