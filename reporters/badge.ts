import { profileWithSetup } from "./findings";
import { markup } from "./markup";
import type { Results } from "./results";
import { clip, oneLine } from "./text";

const CHARACTER_WIDTH = 6.4;
const PADDING = 6;

function scoreOf({ summary: { passed }, scenarios, broken, partial, shard }: Results): {
  text: string;
  colour: string;
} {
  if (broken || scenarios.length === 0) return { text: "no verdict", colour: "#6e7781" };
  const share = passed / scenarios.length;
  const text = `${passed}/${scenarios.length}${partial || shard ? " selected" : ""} passed`;
  if (share >= 0.9) return { text, colour: share === 1 ? "#1a7f37" : "#5f7d0e" };
  return { text, colour: share >= 0.5 ? "#9a6700" : "#cf222e" };
}

/** An SVG badge with the scenarios passed, of all that ran. No baseline improves it. */
export function badge(results: Results): string {
  const label = clip(oneLine(`${results.implementation.name} on ${profileWithSetup(results, ", ")}`), 48);
  const { text, colour } = scoreOf(results);
  const [left = 0, right = 0] = [label, text].map(({ length }) => Math.round(length * CHARACTER_WIDTH) + 2 * PADDING);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${label}: ${text}">
  <title>dispatch-tck ${results.kitVersion}: ${label}, ${text}</title>
  <rect width="${left + right}" height="20" rx="3" fill="${colour}"/>
  <path d="M3 0H${left}V20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3z" fill="#444d56"/>
  <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
    <text x="${PADDING}" y="14" textLength="${left - 2 * PADDING}">${label}</text>
    <text x="${left + PADDING}" y="14" textLength="${right - 2 * PADDING}">${text}</text>
  </g>
</svg>
`.source;
}
