// What the adapter finds in an application with nothing in it. Facts.java writes it.
import { readFileSync } from "node:fs";
import { z } from "zod";

const names = z.array(z.string());

const knownSchema = z.object({
  name: z.string(),
  type: z.string().optional(),
  deprecation: z.object({ level: z.string().optional(), replacement: z.string().optional() }).optional(),
});
export type KnownProperty = z.infer<typeof knownSchema>;

const factsSchema = z.object({
  boot: z.string(),
  /** The names of the files on the class path. */
  jars: names,
  entries: z.array(
    z.object({ path: z.string(), isLoaded: z.boolean(), hasContent: z.boolean(), imports: names, factories: names }),
  ),
  beans: z.array(
    z.object({
      name: z.string(),
      kind: z.enum(["auto-configuration", "bean", "support"]),
      declaredBy: z.string(),
      conditions: z.string(),
      holders: names,
    }),
  ),
  properties: z.array(
    z.object({
      name: z.string(),
      addition: z.string().optional(),
      holder: z.string().optional(),
      file: z.string().optional(),
      line: z.int().optional(),
      wasRead: z.boolean().optional(),
      isAsForced: z.boolean(),
    }),
  ),
  // Any library may have written one, and Boot itself never reads them.
  metadata: z.array(z.object({ properties: z.array(knownSchema) }).catch({ properties: [] })),
  forced: names,
});
export type Facts = z.infer<typeof factsSchema>;
export type Entry = Facts["entries"][number];
export type Bean = Facts["beans"][number];
export type SetProperty = Facts["properties"][number];

export const readFacts = (file: string): Facts => factsSchema.parse(JSON.parse(readFileSync(file, "utf8")));
