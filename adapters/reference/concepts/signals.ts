import type { Translation } from "../translation";

export default {
  effects: { wait: ({ signal }, _call, { recorder }) => recorder.waitFor(signal) },
} satisfies Translation<"signals">;
