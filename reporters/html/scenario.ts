// The parts of a scenario that the report and the specification both show.
import type { Exchange, HeaderList } from "../../protocol";
import { type Content, type Markup, markup } from "../markup";
import type { ScenarioResult, WrittenStep } from "../results";
import { drawAsSvg } from "../sequence/draw-svg";
import { sequenceOf } from "../sequence/model";
import { linkTo, prose } from "./page";

const NOTABLE_TAG = /^@(http|quirk|container|since-|until-)/;

export const idLink = (id: string): Markup => markup`<a class="id" href="${linkTo(id)}">${id}</a>`;

export const tagList = ({ tags }: ScenarioResult): Markup[] =>
  [...new Set(tags)].filter((tag) => NOTABLE_TAG.test(tag)).map((tag) => markup`<span class="tag">${tag}</span>`);

function step({ keyword, text, table }: WrittenStep, state: string): Markup {
  const words = text.split(/("[^"]*")/).map((part, index) => (index % 2 === 1 ? markup`<i>${part}</i>` : part));
  const rows = table?.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`);
  return markup`<li class="${state}"><b>${keyword}</b> ${words}${rows && markup`<div class="scroll"><table>${rows}</table></div>`}</li>`;
}

/** `stoppedAt` is the step that did not hold, after which none ran. */
export function stepList(steps: WrittenStep[], stoppedAt = steps.length): Markup {
  const stateOf = (index: number): string =>
    index === stoppedAt ? "stopped" : index > stoppedAt ? "unreached" : "ran";
  return markup`<ol class="steps">${steps.map((written, index) => step(written, stateOf(index)))}</ol>`;
}

export const figure = (caption: Content, content: Content, kind = ""): Markup =>
  markup`<figure class="${kind}"><figcaption>${caption}</figcaption><div class="scroll">${content}</div></figure>`;

export const diagram = (scenario: ScenarioResult, caption: string): Content =>
  scenario.exchanges.length > 0 && figure(caption, drawAsSvg(sequenceOf(scenario)));

function httpMessage(firstLine: string, headers: HeaderList, body = ""): Markup {
  const lines = headers.map(([name, value]) => `\n${name}: ${value}`);
  return markup`<pre><b>${firstLine}</b>${lines}${body && `\n\n${body}`}</pre>`;
}

export function exchange({ request, response }: Exchange): Markup {
  const sent = httpMessage(`${request.method} ${request.path}`, request.headers, request.body);
  const received = httpMessage(`${response?.status ?? "No response"}`, response?.headers ?? [], response?.body);
  return markup`<div class="pair">${figure("Request", sent)}${figure("Response", received)}</div>`;
}

/** A rule's name and reasons, above its scenarios. */
export function ruleSection({ rule }: ScenarioResult, scenarios: Content): Markup {
  const heading = rule && markup`<h3>${rule.id && idLink(rule.id)} ${rule.name}</h3>${prose(rule.explanation)}`;
  return markup`<section class="rule" data-group${rule?.id && markup` id="${rule.id}"`}><div data-heading>${heading}</div><div class="scenarios">${scenarios}</div></section>\n`;
}

/** An outline has no result of its own, so its id leads to its first row. */
export function outlineAnchor({ id }: ScenarioResult, previous: ScenarioResult | undefined): Content {
  const outline = /^([A-Z]+-\d+\.\d+)\[/.exec(id)?.[1];
  const isFirst = outline !== undefined && !previous?.id.startsWith(`${outline}[`);
  return isFirst && markup`<span id="${outline}"></span>`;
}

export const ruleKey = ({ file, rule }: ScenarioResult): string => `${file} ${rule?.id} ${rule?.name}`;
