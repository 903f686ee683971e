import type { ComponentOf } from "../../../protocol";
import type * as library from "../../../reference-impl";
import type { Translation } from "../translation";
import { membersOf } from "./controllers";

const converter = ({ name, entries }: ComponentOf<"valueConverters">): library.ValueConverter => ({
  supports: ({ type }) => type === "enum",
  convert(text) {
    if (Object.hasOwn(entries, text)) return entries[text];
    throw new Error(`${name} knows no size ${text}.`);
  },
});

export default {
  settings: (stage) => ({ valueConverters: membersOf(stage.all("valueConverters")).map(converter) }),
  controller: (stage, described) => ({
    binderInitialisers:
      described &&
      membersOf(stage.all("valueConverters"), described).map(
        (own) => (binder) => binder.converters.push(converter(own)),
      ),
  }),
} satisfies Translation<"valueConverters">;
