import { type Markup, markup } from "../markup";
import { clip } from "../text";
import type { Message, Sequence } from "./model";

// The text is in a monospace font of 12 pixels, so that it can be measured without a browser.
const CHARACTER_WIDTH = 7.3;
const MAX_LABEL_LENGTH = 56;
const HEAD_HEIGHT = 24;
const ROW_HEIGHT = 26;
const GAP = 10;
/** Up to this width a diagram can shrink to fit a phone and still be read. A wider one scrolls. */
const MAX_SHRINKING_WIDTH = 500;

const shown = (text: string): string => clip(text, MAX_LABEL_LENGTH);
const boxWidth = (text: string): number => Math.ceil((shown(text).length * CHARACTER_WIDTH + 16) / 2) * 2;

interface Layout {
  centres: number[];
  width: number;
}

/** Lifelines as close together as the labels of all these sequences allow. */
function layOut(lifelines: string[], sequences: Sequence[]): Layout {
  const messages = sequences.flatMap(({ rows }) => rows.flatMap((row) => row ?? []));
  const centres: number[] = [];
  let edge = 1;
  for (const [index, name] of lifelines.entries()) {
    const ending = messages.filter(({ from, to }) => Math.max(from, to) === index);
    const needs = ending.map(({ kind, from, to, label }) =>
      kind === "note" ? boxWidth(label) / 2 + 1 : (centres[Math.min(from, to)] ?? 0) + boxWidth(label) + GAP,
    );
    const centre = Math.max(edge + boxWidth(name) / 2, ...needs);
    centres.push(centre);
    edge = centre + boxWidth(name) / 2 + GAP;
  }
  const notes = messages.filter(({ kind }) => kind === "note");
  return {
    centres,
    width: Math.max(edge, ...notes.map(({ to, label }) => (centres[to] ?? 0) + boxWidth(label) / 2 + GAP)),
  };
}

function box(centre: number, top: number, height: number, text: string): Markup {
  const width = boxWidth(text);
  return markup`<rect x="${centre - width / 2}" y="${top}" width="${width}" height="${height}" rx="4"/><text x="${centre}" y="${top + height / 2 + 4}">${shown(text)}</text>`;
}

function drawMessage({ kind, from, to, label, differs }: Message, y: number, { centres }: Layout): Markup {
  const [start = 0, end = 0] = [centres[from], centres[to]];
  const back = end > start ? -7 : 7;
  const arrow = markup`<text x="${Math.max(start, end) - GAP - 2}" y="${y - 6}">${shown(label)}</text><path d="M${start} ${y}H${end}"/><path class="tip" d="M${end} ${y}l${back} -4v8z"/>`;
  const whole = label.length > MAX_LABEL_LENGTH && markup`<title>${label}</title>`;
  return markup`<g class="${kind}${differs && " differs"}">${whole}${kind === "note" ? box(end, y - 16, 20, label) : arrow}</g>`;
}

/** A sequence diagram, styled by the page. Diagrams that name each other in `beside` get the same layout. */
export function drawAsSvg(sequence: Sequence, beside: Sequence[] = []): Markup {
  const { lifelines, rows } = sequence;
  const layout = layOut(lifelines, [sequence, ...beside]);
  const height = HEAD_HEIGHT + rows.length * ROW_HEIGHT + 14;
  const heads = lifelines.map((name, index) => {
    const centre = layout.centres[index] ?? 0;
    return markup`<g class="lifeline"><path d="M${centre} ${HEAD_HEIGHT}V${height}"/>${box(centre, 1, HEAD_HEIGHT - 1, name)}</g>`;
  });
  const messages = rows.map((row, index) => row && drawMessage(row, HEAD_HEIGHT + (index + 1) * ROW_HEIGHT, layout));
  const spoken = rows.flatMap((row) => (row ? `${lifelines[row.to]}: ${shown(row.label)}` : [])).join("; ");
  return markup`<svg class="sequence${layout.width <= MAX_SHRINKING_WIDTH && " shrinks"}" role="img" aria-label="${spoken || "No calls"}" width="${layout.width}" height="${height}" viewBox="0 0 ${layout.width} ${height}">${heads}${messages}</svg>`;
}
