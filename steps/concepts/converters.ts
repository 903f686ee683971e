import type { ComponentOf } from "../../protocol";
import { phrases, watched } from "../grammar/concept";

export default phrases({
  components: { converter: () => watched("converters", "write", { read: [] }) },
  traits: {
    "converts {word} as {names}": (word, mediaTypes) => ({
      converts: word as ComponentOf<"converters">["converts"],
      mediaTypes,
    }),
  },
  qualities: { "after the built-in converters": "last" },
});
