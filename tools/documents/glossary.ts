import { GLOSSARY, linkFirstUses, type Term } from "../../reporters";
import { code, page, table } from "./markdown";
import { SPRING_SETTINGS } from "./spring-settings";

/** Gives a function that links each term to the glossary at `path`, the first time that it meets it outside code. */
export function termLinker(path: string): (markdown: string) => string {
  const seen = new Set<Term>();
  const linked = (text: string): string =>
    linkFirstUses(text, seen, (words, { anchor }) => `[${words}](${path}#${anchor})`).join("");
  return (markdown) =>
    markdown
      .split(/(`[^`]*`)/)
      .map((part, index) => (index % 2 === 1 ? part : linked(part)))
      .join("");
}

/** docs/glossary.md */
export const glossaryPage = (): string =>
  page([
    "# Glossary",
    "The features state their rules in words that mean the same in any language. This page has Spring's word for each. `npm run generate` writes it.",
    table(
      ["Term", "Meaning", "In Spring"],
      GLOSSARY.map(({ term, anchor, meaning, spring }) => [`<a id="${anchor}"></a>**${term}**`, meaning, spring]),
    ),
    "## Settings",
    "Where Spring has one property for [a setting](writing-scenarios.md#settings), the setting mostly has its name. The others are named for what they do.",
    table(
      ["Setting", "In Spring"],
      Object.entries(SPRING_SETTINGS).map(([name, spring]) => [code(name), spring]),
    ),
  ]);
