// What the choice, the labels and the diagrams mean.
import { LEVEL_MEANINGS, LEVELS } from "../../../reporters";
import { inlineProse } from "../../../reporters/html/page";
import { type Content, type Markup, markup } from "../../../reporters/markup";
import { drawAsSvg } from "../../../reporters/sequence/draw-svg";
import type { Sequence } from "../../../reporters/sequence/model";
import { FIXED_PAGES } from "../addresses";
import { callList } from "./diagrams";
import type { Page } from "./frame";

export const TAG_MEANINGS = {
  http: "Any server must do this, because RFC 9110 or the Fetch standard demands it. The rule's text names the section.",
  quirk:
    "Spring departs here from what RFC 9110 or the Fetch standard demands or recommends. The rule's text says how. Don't expect it of another framework.",
  container:
    "The servlet container decides this, and not Spring's dispatcher. The scenario gives Tomcat's answer, and Jetty or Undertow may give another.",
};

interface Explanation {
  anchor: string;
  title: string;
  text: string;
}

const CHOICE: Explanation[] = [
  {
    anchor: "version",
    title: "Version",
    text: "Each entry names a line of Spring Boot, and the line of Spring that it brings. The scenarios are checked on Spring 5.3, 6.2, 7.0 and 7.1. Those that differ between these versions were also played on each line of Boot, to find the release that changed them.",
  },
  {
    anchor: "setup",
    title: "Set-up",
    text: "“With Boot” is a Spring Boot application with its default settings. “Bare Spring” is a `DispatcherServlet` with no configuration, not even `@EnableWebMvc`. They often differ. In the feature files, the tags `@setup-boot` and `@setup-bare` mark a scenario that holds in only one of them.",
  },
  {
    anchor: "level",
    title: "Level",
    text: `A level includes the ones before it. ${LEVELS.map((level) => `\`${level}\`: ${LEVEL_MEANINGS[level]}`).join(" ")}`,
  },
];

const LABELS: Explanation[] = [
  {
    anchor: "where",
    title: "Where a scenario holds",
    text: "Every scenario has a label with its set-ups and versions. The label is coloured if the scenario does not hold everywhere. In the feature files, tags such as `@since-6.2` and `@until-5.3` give the versions of Spring, and include the one that they name.",
  },
  ...Object.entries(TAG_MEANINGS).map(([tag, text]) => ({ anchor: tag, title: `@${tag}`, text })),
];

const STEPS: Explanation[] = [
  {
    anchor: "keywords",
    title: "Given, When and Then",
    text: "`Given` describes the application, `When` sends a request, and `Then` says what must have happened. `And` continues the step above it.",
  },
  {
    anchor: "placeholders",
    title: "Placeholders",
    text: "In an expected value, `{context}` stands for the application's context path, `{origin}` for its origin, and `{session}` for the client's session id.",
  },
];

const DIAGRAM_PARTS: Explanation[] = [
  {
    anchor: "lifelines",
    title: "Columns",
    text: "`client` sends the requests. `framework` is Spring together with its servlet container. Each other column is a component that the scenario's steps name, such as a handler or an interceptor. Time runs downwards.",
  },
  {
    anchor: "requests",
    title: "Blue arrows",
    text: "A solid blue arrow is a request, and a dashed one is its response, with the status. Several requests are numbered, as in `2: GET /orders`. A response is drawn after the last call of its request, though the client may have had it earlier.",
  },
  {
    anchor: "calls",
    title: "Plain arrows",
    text: "The framework calls a component, and the label names the callback. `afterCompletion(OutOfStock)` means that the callback was given the error OutOfStock, and `wrapped` before the name means that another exception was wrapped around it.",
  },
  {
    anchor: "dispatches",
    title: "Square brackets",
    text: "`[error]`, `[async]`, `[include]` or `[forward]` after a call names the kind of dispatch in which it happened. A call without brackets belongs to the request's first dispatch.",
  },
  {
    anchor: "notes",
    title: "Yellow boxes",
    text: "A box is a value that the component saw during the call above it. The steps ask for it with the word “notes”.",
  },
];

export const EXPLANATIONS = [...CHOICE, ...LABELS, ...STEPS, ...DIAGRAM_PARTS];

const EXAMPLE: Sequence = {
  lifelines: ["client", "framework", "orders"],
  rows: [
    { kind: "request", from: 0, to: 1, label: "GET /orders/7" },
    { kind: "call", from: 1, to: 2, label: "handle" },
    { kind: "note", from: 2, to: 2, label: 'argument id = "7"' },
    { kind: "response", from: 1, to: 0, label: "200" },
  ],
};

const list = (explanations: Explanation[]): Markup =>
  markup`<dl class="explanations">${explanations.map(
    ({ anchor, title, text }): Content =>
      markup`<div id="${anchor}"><dt>${title}</dt><dd>${inlineProse(text)}</dd></div>`,
  )}</dl>`;

export function notationPage(): Page {
  return {
    ...FIXED_PAGES.notation,
    body: markup`<h1>${FIXED_PAGES.notation.title}</h1>
<h2>Your choice</h2>
<p>The three controls at the top decide which scenarios you see. Your choice is part of the page's address, so a link or a bookmark keeps it. If a link leads to something that your choice hides, the page says so and offers the change.</p>
${list(CHOICE)}
<h2>Labels</h2>
${list(LABELS)}
<h2>Steps</h2>
${list(STEPS)}
<section id="diagrams"><h2>Diagrams</h2>
<p>A diagram shows the calls that were recorded when the scenario ran. Where there is too little room to draw it, the same calls are listed from top to bottom. Here is one example in both forms.</p>
<div class="pair legend"><figure class="diagram">${drawAsSvg(EXAMPLE)}</figure><figure class="diagram">${callList(EXAMPLE)}</figure></div>
${list(DIAGRAM_PARTS)}
<p>Where the calls differ between versions or set-ups, you see those of your choice, and the caption says for which they were drawn. No run is drawn for Spring 6.0 or 6.1. For those you see the diagram of 5.3 or of 6.2, or both if they differ.</p></section>`,
  };
}
