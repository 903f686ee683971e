import { DEFAULT_SETUP } from "../protocol";
import { markup } from "./markup";
import { type Claim, claimOf, claimSentence, stagesInShort } from "./ranking/claim";
import { ruleScore, type Score } from "./ranking/scores";
import { type Results, whyNoVerdict } from "./results";
import { briefAdditions, describeAdditions } from "./subject";
import { clip, oneLine } from "./text";

const CHARACTER_WIDTH = 6.4;
const PADDING = 6;
const MAX_NAME_LENGTH = 32;
const MAX_ADDITIONS_LENGTH = 60;
const GREY = "#6e7781";

function colourOf({ passed, total }: Score): string {
  if (passed === total) return "#1a7f37";
  if (passed === 0) return "#cf222e";
  return passed >= total / 2 ? "#5f7d0e" : "#9a6700";
}

function resultOf(results: Results, claim?: Claim): { text: string; colour: string } {
  if (claim) {
    const { passed, score } = claim;
    const which = passed.length > 0 ? `: ${stagesInShort(passed)}` : "";
    return { text: `${score.passed}/${score.total} stages${which}`, colour: colourOf(score) };
  }
  const { scenarios, partial, shard } = results;
  if (whyNoVerdict(results) || scenarios.length === 0) return { text: "no verdict", colour: GREY };
  // Part of a rule, or a choice of rules, must not look like a pass.
  if (partial || shard) return { text: "a selection, no claim", colour: GREY };
  const score = ruleScore(scenarios);
  return { text: `${score.passed}/${score.total} rules`, colour: colourOf(score) };
}

/** An SVG badge with the stages passed, or for features that have no stages the rules. No baseline improves it. */
export function badge(results: Results): string {
  const { implementation, kitVersion, bootVersion = "", profile, setup = DEFAULT_SETUP } = results;
  const name = clip(oneLine(implementation.name), MAX_NAME_LENGTH);
  const additions = clip(describeAdditions(results, briefAdditions(results)), MAX_ADDITIONS_LENGTH);
  const subject = oneLine(`${name} ${additions} on ${profile} ${setup} ${bootVersion}`);
  const label = oneLine(`${subject}, dispatch-tck ${kitVersion}`);
  const claim = claimOf(results);
  const { text, colour } = resultOf(results, claim);
  const title = claim ? oneLine(`${claimSentence(results, claim)} To repeat: ${claim.command}`) : `${label}: ${text}`;
  const [left = 0, right = 0] = [label, text].map(({ length }) => Math.round(length * CHARACTER_WIDTH) + 2 * PADDING);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${left + right}" height="20" role="img" aria-label="${label}: ${text}">
  <title>${title}</title>
  <rect width="${left + right}" height="20" rx="3" fill="${colour}"/>
  <path d="M3 0H${left}V20H3a3 3 0 0 1-3-3V3a3 3 0 0 1 3-3z" fill="#444d56"/>
  <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
    <text x="${PADDING}" y="14" textLength="${left - 2 * PADDING}">${label}</text>
    <text x="${left + PADDING}" y="14" textLength="${right - 2 * PADDING}">${text}</text>
  </g>
</svg>
`.source;
}
