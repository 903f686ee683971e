import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NAMES_LEAD } from "../guide/names";
import { type Content, Markup, markup } from "../markup";
import { type Summary, VERDICTS } from "../results";

// By the package's own name, which resolves alike from the sources and from dist/.
const ASSETS = join(dirname(require.resolve("dispatch-tck/package.json")), "reporters", "html", "assets");

// A browser hashes a script after it has turned CRLF into LF.
const asset = (name: string): string => readFileSync(join(ASSETS, name), "utf8").replaceAll("\r\n", "\n");
const hash = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** A whole page in one file. Its policy lets it load nothing, and run nothing but its own script. */
export function page(title: string, body: Content): string {
  const style = ["page.css", "scenario.css", "matrix.css", "comparison.css"].map(asset).join("\n");
  const script = asset("filters.js");
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(style)}; script-src ${hash(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${new Markup(style)}</style>
</head>
<body>
${body}
<script>${new Markup(script)}</script>
</body>
</html>
`.source;
}

export const linkTo = (id: string): string => `#${encodeURIComponent(id)}`;

export const commandToCopy = (command: string): Markup => markup`<code class="to-copy">${command}</code>`;

type Decorate = (text: string) => Content;

/** Text in which `backticks` mark code. The rest passes through `decorate`. */
export const inlineProse = (text: string, decorate: Decorate = (plain) => plain): Content =>
  text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? markup`<code>${part}</code>` : decorate(part)));

export const prose = (text: string, decorate?: Decorate): Markup[] =>
  text
    .split(new RegExp(String.raw`\n\s*\n|\n(?=${NAMES_LEAD})`))
    .filter(Boolean)
    .map((paragraph) => markup`<p>${inlineProse(paragraph, decorate)}</p>`);

/** The shares of the verdicts, as one bar. The figures stand beside it. */
export function bar(summary: Summary): Markup {
  let total = 0;
  const parts = VERDICTS.map((verdict) => {
    total += summary[verdict];
    return (
      summary[verdict] > 0 &&
      markup`<rect class="${verdict}" x="${total - summary[verdict]}" width="${summary[verdict]}" height="1"/>`
    );
  });
  return markup`<svg class="bar" aria-hidden="true" viewBox="0 0 ${total || 1} 1" preserveAspectRatio="none">${parts}</svg>`;
}
