// One cause on the page: what it is, and some of its differences with both answers.
import { inlineProse } from "../html/page";
import { figure } from "../html/scenario";
import { type Content, type Markup, markup } from "../markup";
import { clip, cutTo, plural } from "../text";
import { curlLine } from "./curl";
import { changedHeaderLines, excerptOf, headerLinesOf, statusOf } from "./excerpts";
import type { Answer, Cause, Difference } from "./model";
import {
  citations,
  describeExtent,
  describeRelease,
  describeRequest,
  explainCommand,
  isUnexplained,
  NO_RULE,
  type Subject,
  titleOf,
} from "./wording";

const MAX_NAMES = 100;
const MAX_LINES = 40;
const MAX_LINE_LENGTH = 500;
const MAX_BODY_LENGTH = 2000;

/** Routes or requests, as a line of chips. */
export function nameList(names: string[]): Markup {
  const shown = names.slice(0, MAX_NAMES).map((name) => markup`<code>${clip(name, MAX_LINE_LENGTH)}</code> `);
  return markup`<span class="chips">${shown}${names.length > shown.length && `and ${names.length - shown.length} more`}</span>`;
}

const marked = (text: string, differs: boolean): Content => (differs ? markup`<mark>${text}</mark>` : text);

function answerFigure(caption: string, answer: Answer, difference: Difference): Markup {
  const changed = changedHeaderLines(difference);
  const all = headerLinesOf(answer);
  const headers = all
    .filter((line, index) => index < MAX_LINES || changed.has(line))
    .map((line) => ["\n", marked(clip(line, MAX_LINE_LENGTH), changed.has(line))]);
  const more = all.length > headers.length && `\n… ${plural(all.length - headers.length, "more header")}`;
  const status = marked(statusOf(answer), difference.old.status !== difference.new.status);
  const body = excerptOf(answer, difference, MAX_BODY_LENGTH);
  return figure(caption, markup`<pre><b>${status}</b>${headers}${more}${body && `\n\n${body}`}</pre>`);
}

function differenceBox(difference: Difference, subject: Subject): Content {
  const changes = cutTo(difference.changes, MAX_LINES).map(
    (change) => markup`<li><code>${clip(change, MAX_LINE_LENGTH)}</code></li>`,
  );
  return [
    figure(
      `Repeat it against NEW (probe: ${difference.probe})`,
      markup`<pre>${curlLine(difference.request, subject)}</pre>`,
      "command",
    ),
    figure("What differs", markup`<ul class="changes">${changes}</ul>`),
    markup`<div class="pair">${answerFigure("Old", difference.old, difference)}${answerFigure("New", difference.new, difference)}</div>`,
  ];
}

function factList(cause: Cause, subject: Subject): Markup {
  const { routes, release, remedy } = cause;
  const fact = (label: string, content: Content): Markup => markup`<dt>${label}</dt><dd>${content}</dd>`;
  const rules = citations(cause, subject).map(
    ({ ids, title }) =>
      markup`<p><b>${ids.join(", ")}</b> ${title} <code class="quiet to-copy">${explainCommand(ids[0])}</code></p>`,
  );
  return markup`<dl class="facts">${[
    routes.length > 0 && fact("Routes", nameList(routes)),
    fact("Rule", isUnexplained(cause) ? NO_RULE : rules),
    release && fact("Release", describeRelease(release)),
    remedy &&
      fact("Remedy", [
        inlineProse(remedy.text),
        remedy.properties && markup`<pre>${remedy.properties.join("\n")}</pre>`,
      ]),
  ]}</dl>`;
}

interface Placing {
  id: string;
  number: number;
  accepted: boolean;
  /** How many of its differences are shown. */
  shown: number;
}

export function causeBox(cause: Cause, subject: Subject, { id, number, accepted, shown }: Placing): Markup {
  const [first, ...others] = cause.differences.slice(0, shown);
  const further = others.map(
    (difference) =>
      markup`<details class="scenario"><summary><code class="name">${describeRequest(difference.request)}</code><span class="tag">${difference.probe}</span></summary><div class="body">${differenceBox(difference, subject)}</div></details>`,
  );
  const unshown = cause.differences.length - shown;
  return markup`<details class="scenario ${accepted ? "none" : "failed"}" id="${id}" data-item data-show="${isUnexplained(cause) ? "unexplained" : "explained"} ${accepted ? "accepted" : "new"}"${!accepted && number === 1 && markup` open`}>
<summary><a class="verdict" href="#${id}">${number}</a><span class="name">${inlineProse(titleOf(cause))}</span>${cause.release && markup`<span class="tag">Boot ${cause.release}</span>`}<span class="tag">${describeExtent(cause)}</span></summary>
<div class="body">${[
    factList(cause, subject),
    first && differenceBox(first, subject),
    further.length > 0 && figure("Further differences", markup`<div class="scenarios">${further}</div>`),
    unshown > 0 && markup`<p class="quiet">comparison.json has ${plural(unshown, "more difference")}.</p>`,
  ]}</div></details>\n`;
}
