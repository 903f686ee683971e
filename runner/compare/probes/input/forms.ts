import type { ProbeRequest } from "../../../../reporters/comparison/model";
import { isForm } from "../plain";
import { isSafe, type ProbeKind, type Subject, type Variant } from "../probe";
import { deletes } from "./inputs";
import { STRANGER } from "./values";

export const FORM = "application/x-www-form-urlencoded";

const withQuery = (request: ProbeRequest, field: string): ProbeRequest => ({
  ...request,
  target: `${request.target}${request.target.includes("?") ? "&" : "?"}${field}`,
});

const withField = (request: ProbeRequest, field: string): ProbeRequest => ({
  ...request,
  body: request.body ? `${request.body}&${field}` : field,
});

/** The field is added, so all that the plain request says stays. */
function inQueryAndForm({ route, plain }: Subject, field: string): Variant[] {
  // A parser that gives up on the whole query would leave a DELETE without its filters.
  if (deletes(route) && plain.target.includes("?")) return [];
  const inQuery = { request: withQuery(plain, field), facts: { in: "query" } };
  return route.body && isForm(route.body) && !deletes(route)
    ? [inQuery, { request: withField(plain, field), facts: { in: "form" } }]
    : [inQuery];
}

/** A posted form with one more field, for a route that takes a form or may take any body as a text. */
function formFor({ route: { method, body }, plain }: Subject, field: string, type: string): ProbeRequest[] {
  if (method !== "POST" || !body || !(isForm(body) || typeof body.sample === "string")) return [];
  const headers = { ...plain.headers, "content-type": type };
  return [withField({ ...plain, headers, body: isForm(body) ? plain.body : "" }, field)];
}

export const FORMS: ProbeKind[] = [
  {
    // A service may take a write once and then refuse it, whatever else a probe has altered.
    name: "repeated-write",
    sends: "A write once more, with a parameter that the route does not know",
    rules: ["ARG-3", "ARG-6"],
    ofRoute: ({ route, plain }) =>
      isSafe(plain) || deletes(route) ? [] : [{ request: withQuery(plain, `${STRANGER}=1`) }],
  },
  {
    name: "broken-escape-in-field",
    sends: "One more field, whose value has a broken escape, in the query and in a form",
    rules: ["ARG-21"],
    ofRoute: (subject) => inQueryAndForm(subject, `${STRANGER}=%zz`),
  },
  {
    name: "nameless-field",
    sends: "One more field, which has no name, in the query and in a form",
    rules: ["ARG-21"],
    ofRoute: (subject) => inQueryAndForm(subject, "=x"),
  },
  {
    name: "form-with-query",
    sends: "A form that is posted with a query",
    rules: ["ARG-24"],
    ofRoute: (subject) =>
      formFor(subject, `${STRANGER}=green%20tea`, FORM).map((request) => ({
        request: withQuery(request, `${STRANGER}-query=1`),
      })),
  },
  {
    name: "form-in-latin-1",
    sends: "A form that names the charset ISO-8859-1, and has a letter beyond ASCII",
    rules: ["ARG-24", "ARG-23"],
    ofRoute: (subject) =>
      formFor(subject, `${STRANGER}=th%C3%A9`, `${FORM};charset=ISO-8859-1`).map((request) => ({ request })),
  },
];
