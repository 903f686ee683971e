import { isJsonType, isUpload } from "../plain";
import type { Facts, ProbeKind, Subject, Variant } from "../probe";
import { asHeaderValue } from "../spelling";
import { FORM } from "./forms";
import { deletes } from "./inputs";
import { STRANGER } from "./values";

/** Where no document says what a route takes, its method does. A DELETE whose body goes unread may delete too much. */
const readsBody = ({ route }: Subject): boolean =>
  !deletes(route) &&
  (route.body !== undefined ||
    route.consumes.length > 0 ||
    (!route.described && /^P(OST|UT|ATCH)$/.test(route.method)));

/** The plain request with another Content-Type, or none. Without a body, Spring would not look at the type. */
function typed(subject: Subject, type?: string, facts?: Facts): Variant[] {
  if (!readsBody(subject)) return [];
  const { "content-type": _, ...others } = subject.plain.headers;
  const headers = type === undefined ? others : { ...others, "content-type": asHeaderValue(type) };
  return [{ request: { ...subject.plain, headers, body: subject.plain.body || "{}" }, ...(facts && { facts }) }];
}

/** The type of the plain request without its parameters. An upload can't do without its boundary. */
const bareType = ({ route: { body } }: Subject): string | undefined =>
  body && !isUpload(body) ? body.mediaType.replace(/\s*;.*/s, "") : undefined;

function withParameters(subject: Subject, parameters: string, facts?: Facts): Variant[] {
  const type = bareType(subject);
  return type ? typed(subject, `${type};${parameters}`, facts) : [];
}

/** The parameters that the mapping names for the plain request's type. */
function consumedParameters(subject: Subject): [name: string, value: string][] {
  const consumed = subject.route.consumes.find((type) => type.startsWith(`${bareType(subject)};`)) ?? "";
  return [...consumed.matchAll(/;\s*([\w-]+)=([^;]*)/g)].map(([, name = "", value = ""]) => [
    name.toLowerCase(),
    value,
  ]);
}

export const CONTENT_TYPES: ProbeKind[] = [
  {
    name: "wrong-content-type",
    sends: "The body under a type that nothing reads",
    rules: ["MAP-11", "ARG-5"],
    ofRoute: (subject) => typed(subject, `application/x-${STRANGER}`),
  },
  {
    name: "missing-content-type",
    sends: "The body with no `Content-Type`",
    rules: ["MAP-11", "ARG-5"],
    ofRoute: (subject) => typed(subject),
  },
  {
    name: "malformed-content-type",
    sends: "The body with `Content-Type: json`",
    rules: ["MAP-11", "ARG-5"],
    ofRoute: (subject) => typed(subject, "json"),
  },
  {
    name: "form-for-json",
    sends: "A small form in place of a JSON object that is posted",
    rules: ["ARG-24", "ARG-5"],
    ofRoute(subject) {
      const { method, body } = subject.route;
      if (method !== "POST" || !isJsonType(body?.mediaType ?? "") || !subject.plain.body?.startsWith("{")) return [];
      return typed({ ...subject, plain: { ...subject.plain, body: `${STRANGER}=1` } }, FORM);
    },
  },
  {
    name: "other-charset",
    sends: "A `Content-Type` that names another charset than the route's",
    rules: ["MAP-11", "ARG-23", "BODY-2"],
    ofRoute(subject) {
      const [, own] = consumedParameters(subject).find(([name]) => name === "charset") ?? [];
      const other = /8859-1|latin/i.test(own ?? "") ? "UTF-8" : "ISO-8859-1";
      return withParameters(subject, `charset=${other}`, { contradicts: own !== undefined });
    },
  },
  {
    name: "unknown-charset",
    sends: "A `Content-Type` that names a charset that does not exist",
    rules: ["ARG-23", "MAP-19"],
    ofRoute: (subject) => withParameters(subject, "charset=klingon"),
  },
  {
    name: "other-type-parameter",
    sends: "Another value for a parameter of the consumed type, such as its `version`",
    rules: ["MAP-11", "MAP-24"],
    ofRoute(subject) {
      const [name] = consumedParameters(subject).find(([other]) => other !== "charset") ?? [];
      return name ? withParameters(subject, `${name}=999`, { contradicts: true }) : [];
    },
  },
  {
    name: "repeated-type-parameter",
    sends: "A `Content-Type` that has one parameter twice",
    rules: ["MAP-19"],
    ofRoute: (subject) => withParameters(subject, `${STRANGER}=1;${STRANGER}=2`),
  },
];
