import type { Translation } from "../translation";

export default {
  controller(_stage, described) {
    const names = described?.advises;
    return names ? { advises: ({ name = "" }) => names.includes(name) } : {};
  },
} satisfies Translation<"limitedAdvice">;
