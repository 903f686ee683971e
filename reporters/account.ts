// What took effect of a team's additions.
import { z } from "zod";
import { listSome, plural } from "./text";

const names = z.array(z.string());

const broughtFields = { autoConfigurations: names, beans: names };

const DOUBTS = ["unknown", "dead", "overridden"] as const;

const doubtSchema = z.object({
  property: z.string(),
  place: z.string().optional().describe("Its file and line. Missing if code has added it."),
  kind: z.enum(DOUBTS),
  instead: z.string().optional().describe("What has replaced a dead property, or the nearest name to an unknown one."),
});
export type Doubt = z.infer<typeof doubtSchema>;

export const accountSchema = z.object({
  bootVersion: z.string().optional().describe("The release of Boot, if a project chose it."),
  additions: z.array(z.object({ name: z.string(), ...broughtFields })).describe("Each as it was typed."),
  together: z.object(broughtFields).describe("What plain Boot lacks, and no one addition accounts for."),
  withdrawn: names.describe("The auto-configurations and beans of plain Boot that are gone or replaced."),
  ignored: names.describe("Auto-configurations that only spring.factories lists, where Boot no longer looks."),
  properties: z
    .array(z.object({ name: z.string(), addition: z.string(), line: z.int().optional(), file: z.string().optional() }))
    .describe("All that the additions' files set, without values. `file` is there if it is not the addition itself."),
  doubts: z.array(doubtSchema).describe("The properties that have no effect."),
  libraries: z
    .array(z.object({ name: z.string(), version: z.string(), asked: z.string(), askedBy: z.string() }))
    .describe("Those that run in another version than was asked for."),
});
export type Account = z.infer<typeof accountSchema>;
export type Brought = Account["together"];

export const shortName = (name: string): string => name.replace(/^([a-z_]\w*\.)+(?=[A-Z])/, "");

const counted = (items: string[], noun: string, most: number): string[] =>
  items.length > 0 ? [`${plural(items.length, noun)}: ${listSome(items.map(shortName), ", ", most)}`] : [];

const describeBrought = ({ autoConfigurations, beans }: Brought, most: number): string[] => [
  ...counted(autoConfigurations, "auto-configuration", most),
  ...counted(beans, "bean", most),
];

export interface AccountPart {
  title: string;
  lines: string[];
}

/** Each list shows `most` names. */
export function describeAccount(account: Account, most: number): AccountPart[] {
  const own = account.additions.map(({ name, ...brought }) => {
    const properties = account.properties.filter(({ addition }) => addition === name).map((one) => one.name);
    const count = `${properties.length} ${properties.length === 1 ? "property" : "properties"}`;
    const lines = [
      ...describeBrought(brought, most),
      ...(properties.length > 0 ? [`${count}: ${listSome(properties, ", ", most)}`] : []),
    ];
    return { title: name, lines: lines.length > 0 ? lines : ["No auto-configuration, bean or property of its own"] };
  });
  const libraries = account.libraries.map(
    ({ name, version, asked, askedBy }) => `${name} ${version}, where ${askedBy} asks for ${asked}`,
  );
  const withdrawn = account.withdrawn.length > 0 ? [listSome(account.withdrawn.map(shortName), ", ", most)] : [];
  return [
    ...own,
    { title: "Through the additions together", lines: describeBrought(account.together, most) },
    { title: "Of plain Boot's own, gone or replaced", lines: withdrawn },
    { title: "Libraries in another version", lines: libraries },
  ].filter(({ lines }) => lines.length > 0);
}

function describeDoubt({ property, place, kind, instead }: Doubt): string {
  const subject = place ? `${place}: ${property}` : `The property ${property}, which an addition's code sets,`;
  if (kind === "overridden") return `${subject} has no effect here, as the kit overrides it.`;
  if (kind === "dead")
    return `${subject} has no effect in this release of Boot.${instead ? ` Use ${instead} instead.` : ""}`;
  return `${subject} is unknown to Boot, and nothing read it at start-up.${instead ? ` Did you mean ${instead}?` : ""}`;
}

export const IMPORTS_FILE = "META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports";

/** One sentence or two for each thing that was given, and does nothing. */
export const warningsOf = ({ doubts, ignored }: Account): string[] => [
  ...ignored.map(
    (name) => `${name} does not apply: only spring.factories lists it, where Boot 3 and later don't look.`,
  ),
  ...doubts.map(describeDoubt),
];
