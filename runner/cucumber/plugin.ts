// Cucumber's own filter by line, its reports of failures, and what it sends to a worker each go through a whole file
// for every scenario in it. With this plug-in and a formatter that does nothing, a file is gone through once.
import type { Plugin } from "@cucumber/cucumber/api";

/** By file and line: each selected scenario's steps, with their slips mended, and whether it is in this shard. */
export type Plan = Record<string, Record<number, { texts: string[]; runs: boolean }>>;

export const plugin: Plugin<{ plan: Plan }> = {
  type: "plugin",
  coordinator({ transform, options: { plan } }) {
    transform("pickles:filter", (all) =>
      all.flatMap(({ pickle, location, gherkinDocument: { uri } }) => {
        const { texts = [], runs = false } = plan[pickle.uri.replaceAll("\\", "/")]?.[location.line] ?? {};
        // In place, so that the message stream has the text that its matches refer to.
        for (const [index, step] of pickle.steps.entries()) step.text = texts[index] ?? step.text;
        return runs ? { pickle, location, gherkinDocument: { uri, comments: [] } } : [];
      }),
    );
  },
};
