// A scenario's calls, as each version and set-up makes them.
import { PROFILES } from "../../../protocol";
import { groupBy } from "../../../reporters";
import { type Markup, markup } from "../../../reporters/markup";
import { drawAsSvg } from "../../../reporters/sequence/draw-svg";
import { type Message, type Sequence, sequenceOf } from "../../../reporters/sequence/model";
import { profileOf } from "../../upgrades/record";
import { FIXED_PAGES, placeIn } from "../addresses";
import type { Scenario } from "../book";
import { hasProfile, VIEWS, type View } from "../choice";
import { levelIn, listViews, presenceWhere } from "../presence";

type Played = Scenario["results"][number];

/** The widest drawing of each class in diagrams.css. Where there is too little room for one, a list stands in. */
const WIDTHS = { narrow: 400, medium: 640, wide: 1000 };

function listed({ kind, from, to, label }: Message, { lifelines }: Sequence): Markup {
  const who = {
    request: `${lifelines[from]} →`,
    response: `${lifelines[to]} ←`,
    call: lifelines[to],
    note: lifelines[to],
  };
  return markup`<li class="${kind}"><b>${who[kind]}</b> <span>${label}</span></li>`;
}

export const callList = (sequence: Sequence): Markup =>
  markup`<ol class="calls">${sequence.rows.map((row) => row && listed(row, sequence))}</ol>`;

export function picture(sequence: Sequence): Markup {
  const drawing = drawAsSvg(sequence);
  const width = Number(/ width="([\d.]+)"/.exec(drawing.source)?.[1]);
  const [size] = Object.entries(WIDTHS).find(([, most]) => width <= most) ?? [];
  if (!size) return callList(sequence);
  return markup`<div class="${size}">${drawing}${size !== "narrow" && callList(sequence)}</div>`;
}

/** Only a run that passed shows what the specification means. */
function pictureOf({ result }: Played): Markup {
  if (result.verdict === "unsupported")
    return markup`<p class="quiet">There is no diagram, as the implementation that drew this site can't run this scenario.</p>`;
  if (result.verdict !== "passed")
    return markup`<p class="quiet">There is no diagram, as the scenario was “${result.verdict}” in the run that drew this site. ${result.problem?.message}</p>`;
  return result.exchanges.length > 0 ? picture(sequenceOf(result)) : markup`<p class="quiet">No request is sent.</p>`;
}

const isOwn = ({ profile, setup }: Played, view: View): boolean =>
  setup === view.setup && hasProfile(view.version) && profile === profileOf(view.version.boot);

/** The run of a view's own profile. A line of Boot without one has the runs on either side of it. */
function runsFor({ results }: Scenario, view: View): Played[] {
  const own = results.filter((played) => isOwn(played, view));
  if (own.length > 0) return own;
  const place = PROFILES.indexOf(profileOf(view.version.boot));
  const alike = results.filter(({ setup }) => setup === view.setup);
  const before = alike.findLast(({ profile }) => PROFILES.indexOf(profile) < place);
  const after = alike.find(({ profile }) => PROFILES.indexOf(profile) >= place);
  return [before, after].filter((played) => played !== undefined);
}

/** One figure for each way in which it goes. Where there are several, each says where it was seen. */
function figuresOf(scenario: Scenario): Markup[] {
  const drawn = scenario.results.map((played) => ({ played, content: pictureOf(played) }));
  const variants = groupBy(drawn, ({ content }) => content.source);
  const views = VIEWS.filter((view) => levelIn(scenario.presence, view));
  return variants.map((alike) => {
    const runs = alike.map(({ played }) => played);
    const shown = presenceWhere(
      (view) => views.includes(view) && runsFor(scenario, view).some((played) => runs.includes(played)),
    );
    const seen = presenceWhere((view) => runs.some((played) => isOwn(played, view)));
    const isOneOfSeveral = variants.length > 1;
    return markup`<figure class="diagram"${isOneOfSeveral && markup` data-in="${shown}"`}><figcaption><a href="${placeIn(FIXED_PAGES.notation.file, "diagrams")}">Calls</a>${isOneOfSeveral && markup` <span>as drawn for ${listViews(seen)}</span>`}</figcaption>${alike[0].content}</figure>`;
  });
}

const drawnBefore = new WeakMap<Scenario, Markup[]>();

/** A scenario is written several times, to measure what fits a page, and drawing it takes most of that time. */
export function diagramsOf(scenario: Scenario): Markup[] {
  const figures = drawnBefore.get(scenario) ?? figuresOf(scenario);
  drawnBefore.set(scenario, figures);
  return figures;
}
