import { definitionSchema } from "../../protocol";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { type Parameter, parameterTypes } from "../../steps/grammar/parameters";
import { kitCodeOf, library } from "../../steps/library";
import { needsJvm } from "../specification/reading";
import { code, plain, table } from "./markdown";

function stepSection(keyword: string): string[] {
  const rows = library()
    .stepDefinitions.filter((step) => step.keyword === keyword)
    .map((step) => [code(String(step.pattern)), kitCodeOf(step)?.summary ?? ""]);
  return [`### ${keyword}`, table(["Step", "Meaning"], rows)];
}

function wordingSection({ name, summary, phrases = [] }: Parameter): string[] {
  return [`#### {${name}}`, summary, phrases.map(code).join(" · ")];
}

export function vocabularySections(): string[] {
  const open = parameterTypes().filter(({ phrases }) => !phrases);
  const settings = Object.entries(definitionSchema.shape.settings.unwrap().shape);
  return [
    ...["Given", "When", "Then"].flatMap(stepSection),
    "### Parameters",
    "`{string}` is a text in double or single quotes, `{int}` a whole number, and `{word}` one word.",
    table(
      ["Parameter", "Meaning"],
      open.map(({ name, summary, words }) => [
        code(`{${name}}`),
        words ? `${summary} ${words.map(code).join(" · ")}` : summary,
      ]),
    ),
    ...parameterTypes()
      .filter(({ phrases }) => phrases)
      .flatMap(wordingSection),
    "### Settings",
    table(
      ["Setting", "Meaning"],
      settings.map(([name, schema]) => [code(name), schema.description ?? ""]),
    ),
  ];
}

export const jvmScenarios = (catalogue: CatalogueEntry[]): string =>
  catalogue
    .filter(needsJvm)
    .map(({ id, name }) => `- **${id}** ${plain(name)}`)
    .join("\n");
