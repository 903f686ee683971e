// The controls above a list, and the links that set them. assets/filters.js makes them work.
import { type Content, type Markup, markup } from "../markup";

export type Choice = [value: string, text: string];

/** The values of filters, by their names. */
export type Filters = Record<string, string>;

export const options = (choices: Choice[], chosen?: string): Markup[] =>
  choices.map(
    ([value, text]) => markup`<option value="${value}"${value === chosen && markup` selected`}>${text}</option>`,
  );

/** Shows only the items whose `data-NAME` lists the chosen value. An empty value shows all. */
export const filter = (name: string, label: string, choices: Choice[], chosen = "", sections?: Content): Markup =>
  markup`<select name="${name}" aria-label="${label}">${options(choices, chosen)}${sections}</select>`;

/** A link to what these filters show, on this page or in `file`. */
export const filterLink = (filters: Filters, content: Content, file = ""): Markup =>
  markup`<a class="count" href="${file}?${`${new URLSearchParams(filters)}`}">${content}</a>`;

/** A count leads to what it counts, unless that is nothing. */
export const countLink = (count: number, filters: Filters, content: Content = count): Content =>
  count > 0 ? filterLink(filters, content) : content;

/** One of the large figures at the top of a page. */
export const total = (count: number, label: string, tone: string, filters?: Filters): Markup => {
  const text = markup`<b>${count}</b> <span>${label}</span>`;
  return markup`<li class="${count > 0 ? tone : "none"}">${filters ? countLink(count, filters, text) : text}</li>`;
};

/** The URL alone sets the controls, so the browser must not fill them in from an earlier visit. */
export const toolbar = (filters: Content, hint = "Search ids, titles, steps and Spring's names"): Markup =>
  markup`<form class="toolbar" role="search" autocomplete="off" tabindex="-1"><input type="search" name="search" aria-label="Search" placeholder="${hint}">${filters}<output aria-live="polite"></output></form>
<p class="nothing" hidden>Nothing fits the search and the filters. ${filterLink({ show: "" }, "Show everything")}</p>`;
