import { partsOf } from "../../../reporters/guide/names";
import { ARROWS, type Arrow, BOXES, type Box, FRAME } from "../../../reporters/guide/way";
import { type Markup, markup } from "../../../reporters/markup";

// Narrow enough to be read on a phone without zooming.
const WIDTH = 440;
const BOX = { width: 184, height: 40, left: 26, gap: 22 };
const ROW_HEIGHT = 60;
const RAIL = { left: 16, right: WIDTH - 8 };

function placeOf({ row, when }: Box): Record<"left" | "right" | "top" | "bottom" | "x" | "y", number> {
  const left = BOX.left + (when ? BOX.width + BOX.gap : 0);
  const top = 4 + row * ROW_HEIGHT;
  return {
    left,
    right: left + BOX.width,
    top,
    bottom: top + BOX.height,
    x: left + BOX.width / 2,
    y: top + BOX.height / 2,
  };
}

function pathOf({ from, to, around }: Arrow): string {
  const [start, end] = [from, to].map((id) => placeOf(BOXES.find((box) => box.id === id) as Box));
  if (!start || !end) return "";
  if (around) return `M${start[around]} ${start.y}H${RAIL[around]}V${end.y}H${end[around]}`;
  if (start.y === end.y) return `M${start.right} ${start.y}H${end.left}`;
  return start.x === end.x
    ? `M${start.x} ${start.bottom}V${end.top}`
    : `M${start.x} ${start.bottom}V${end.y}H${end.right}`;
}

function drawBox(box: Box, link: string): Markup {
  const { left, top, x } = placeOf(box);
  return markup`<a href="${link}"${box.when && markup` class="branch"`}><title>${box.name}</title><rect x="${left}" y="${top}" width="${BOX.width}" height="${BOX.height}" rx="6"/><text x="${x}" y="${top + 17}">${box.title}</text><text class="method" x="${x}" y="${top + 32}">${partsOf(box.name).method}</text></a>${box.when && markup`<text class="note" x="${left + 2}" y="${top - 4}">on ${box.when}</text>`}`;
}

/** A request's way, with a link on each box. */
export function wayPicture(linkOf: (box: Box) => string): Markup {
  const frameTop = FRAME.first * ROW_HEIGHT - 9;
  const frameHeight = (FRAME.last - FRAME.first + 1) * ROW_HEIGHT - 3;
  const rows = Math.max(...BOXES.map(({ row }) => row)) + 1;
  const labelOf = (side: Arrow["around"]): string | undefined => ARROWS.find(({ around }) => around === side)?.label;
  return markup`<svg class="way" viewBox="0 0 ${WIDTH} ${rows * ROW_HEIGHT - 10}" aria-label="A request's way">
<marker id="way-arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>
<rect class="frame" x="1" y="${frameTop}" width="${RAIL.right - 9}" height="${frameHeight}" rx="8"/><text class="frame-title" x="${RAIL.right - 16}" y="${frameTop + 18}">${FRAME.title}</text>
${ARROWS.map((arrow) => markup`<path class="arrow${arrow.around && " around"}" d="${pathOf(arrow)}"/>`)}
<text class="note" x="${BOX.left + BOX.width + 50}" y="${ROW_HEIGHT + 18}">${labelOf("right")}</text>
<text class="note" transform="translate(12 ${(FRAME.last - 2) * ROW_HEIGHT}) rotate(-90)">${labelOf("left")}</text>
${BOXES.map((box) => drawBox(box, linkOf(box)))}</svg>`;
}
