// For each explanation, by words of its title: a scene that it fits, and then scenes that come close. A scene is a
// route and the answers to some of its probes, each named by its kind and some of its facts. The first is the subject.
import { answer, json, OK, plus, problem, typed } from "../support/sightings";
import { COUNT, DAYS, FORM, IMPORT, LIST, ORDER, SEARCH, UPLOAD, VERSIONED } from "./input-routes";

const error = (status, members = {}) => json(status, { status, ...members });
const [E400, E404, E413, E415, E500] = [400, 404, 413, 415, 500].map((status) => error(status));
const LISTING = plus(E415, { accept: "application/json" });
const shows = (value) => json(200, { value });
const [NONE, ONE] = [shows(null), shows(1)];
const [NOW_400, NOW_500, NOW_413, NOW_TAKEN] = [
  [OK, E400],
  [OK, E500],
  [OK, E413],
  [E400, OK],
];

/** How Spring 6.2 answers a probe unless a scene says otherwise. */
export function usualAnswer({ kind, facts = {} }) {
  if (/^(wrong|missing|malformed)-content-type|unknown-charset|form-for-json/.test(kind)) return LISTING;
  if (kind === "large-upload") return E413;
  if (kind === "broken-upload") return E500;
  const isFaulty = /^(malformed|invalid|mistyped)-|^(empty|no|null)-body|missing-part|api-version/.test(kind);
  const isLacking = /^(missing|empty|blank)-parameter/.test(kind) && facts.required;
  return isFaulty || isLacking || facts.signed ? E400 : OK;
}

/** The fitting answers, and then the same with each of some changes. */
const near = (route, answers, ...changes) => [{}, ...changes].map((change) => [route, { ...answers, ...change }]);

/** The route is gone, or broken. */
const OWN = [{ plain: [OK, E404] }, { plain: [OK, E500] }];

const NO_NAME = error(500, { message: "Name for argument of type [int] not specified, and …" });
const OF_THE_CALL = error(400, { message: "Validation failure" });
const HANDLED = json(422, { fields: ["item"] });
const CHECKED = { "out-of-range-parameter shop": NOW_400, "bracketed-name shop": NOW_TAKEN };
const JACKSON_3 = { "text-after-json": NOW_400, "deep-json 501": NOW_400 };
const STRICT_COUNT = { "overwritten-null count": NOW_400 };

const IN_UPGRADES = {
  "were not compiled in": near(LIST, { plain: [OK, NO_NAME] }, { plain: NOW_500 }),
  "blank path variable that is converted": near(
    LIST,
    { "blank-parameter id": [E500, E400] },
    { "malformed-parameter id": [E404] },
  ),
  "problem detail for a blank": near(
    LIST,
    { "blank-parameter id": [{ ...problem(500), status: 400 }, problem(400)] },
    { "blank-parameter id": [problem(400, { code: 500 }), problem(400, { code: 400 })] },
  ),
  "default stands in for a blank": near(
    LIST,
    { "blank-parameter page": [NONE, ONE], "empty-parameter page": [ONE] },
    { "empty-parameter page": [shows(5), ONE] },
    { "blank-parameter page": [NONE, shows(0)] },
    { "blank-parameter page": [E400, ONE] },
  ),
  "optional locale": near(
    LIST,
    { "blank-parameter lang": [NONE, shows("")] },
    { "blank-parameter lang": [NONE, shows("en")] },
  ),
  "declares no format": near(
    DAYS,
    { plain: NOW_TAKEN, "iso-date": NOW_TAKEN },
    { "short-date": [E400] },
    { "short-date": NOW_TAKEN },
    { "malformed-parameter": NOW_TAKEN },
  ),
  "another format is declared": near(
    LIST,
    { "optional-parameter day": NOW_TAKEN, "iso-date": NOW_TAKEN, "short-date": [E400] },
    { "short-date": [OK] },
    { "malformed-parameter day": NOW_TAKEN },
    { plain: NOW_TAKEN },
  ),
  "may have a plus sign": near(
    LIST,
    { "hexadecimal-number signed": NOW_TAKEN },
    { "malformed-parameter id": NOW_TAKEN },
  ),
  "`name[]` stands in": near(
    SEARCH,
    { "bracketed-name tag": [NONE, ONE], plain: [NONE], "optional-parameter tag": [ONE] },
    { "optional-parameter tag": [shows(2)] },
    { plain: [NONE, ONE] },
    { "bracketed-name tag": [NONE, E400] },
  ),
  "header binds onto": near(
    SEARCH,
    { "header-like-field status": [NONE, ONE], plain: [NONE], "optional-parameter status": [ONE] },
    { "header-like-field status": [NONE, shows(2)] },
    { "header-like-field status": [shows(2), ONE] },
  ),
  "header of several words": near(
    SEARCH,
    { "header-like-field dueDate": [NONE, ONE], plain: [NONE], "optional-parameter dueDate": [ONE] },
    { "optional-parameter dueDate": [NONE] },
  ),
  "quotes around": [
    ...near(
      LIST,
      { "quoted-cookie theme": [shows("dark"), shows('"dark"')], "optional-parameter theme": [shows("dark")] },
      { "quoted-cookie theme": [shows("dark"), shows("light")] },
      { "quoted-cookie theme": [NONE, shows('"dark"')] },
    ),
    [LIST, { "quoted-cookie visits": NOW_500 }],
  ],
  "query or form gives 400": near(
    FORM,
    { "broken-escape-in-field form": NOW_400, "nameless-field form": NOW_400 },
    { "nameless-field form": [OK] },
    { plain: NOW_400 },
  ),
  "reaches an exception handler": near(
    LIST,
    { "nameless-field": NOW_500, "broken-escape-in-field": NOW_500 },
    { "broken-escape-in-field": [OK] },
    { "nameless-field": [OK, answer(500)] },
    { plain: NOW_500 },
  ),
  "posted with a query": near(
    FORM,
    { "form-with-query": [shows("dispatch-tck-query=1&dispatch-tck=green+tea"), shows("dispatch-tck=green%20tea")] },
    { "form-with-query": [shows("dispatch-tck=green+tea"), shows("dispatch-tck=green%20tea")] },
  ),
  "is rebuilt in the charset": near(
    IMPORT,
    { "form-in-latin-1": [typed(200, "text/plain", "a=th%C3%A9"), typed(200, "text/plain", "a=th%E9")] },
    { "form-in-latin-1": [shows("thé"), shows("thÃ©")] },
  ),
  "read as a map": near(
    ORDER,
    { "form-for-json": [LISTING, OK], "repeated-type-parameter": [OK, LISTING] },
    { "repeated-type-parameter": [OK] },
    { "wrong-content-type": [LISTING, OK] },
  ),
  "415 for a malformed": near(
    ORDER,
    { "malformed-content-type": [E415, LISTING] },
    { "wrong-content-type": [E415, LISTING] },
    { "malformed-content-type": [plus(E415, { accept: "text/csv" }), LISTING] },
  ),
  "must agree with the mapping's": [
    ...near(IMPORT, { "other-charset": [OK, LISTING] }, { plain: [OK, LISTING] }),
    [ORDER, { "other-charset": [OK, LISTING] }],
  ],
  "repeated parameter is malformed": near(
    ORDER,
    { "repeated-type-parameter": [OK, LISTING] },
    { "repeated-type-parameter": [OK, E415] },
    { plain: [OK, LISTING] },
  ),
  "`null` for a primitive": [
    ...near(
      ORDER,
      { "null-primitive count": NOW_400, ...STRICT_COUNT, ...JACKSON_3 },
      // A new @NotNull, in the same upgrade.
      { "overwritten-null count": [OK] },
      { "null-primitive count": NOW_500 },
      { plain: NOW_400 },
    ),
    [COUNT, { "null-primitive": NOW_400 }],
  ],
  "leaves out a primitive": [
    ...near(
      ORDER,
      { "missing-primitive count": NOW_400, ...STRICT_COUNT },
      { "overwritten-null count": [OK] },
      // A new @Min(1) on a field with a setter.
      { "zero-primitive count": NOW_400 },
    ),
    [ORDER, { plain: NOW_400 }],
    [ORDER, { plain: NOW_400, "complete-body": NOW_400, "overwritten-null": NOW_400 }],
  ],
  "refused, where it was ignored": near(
    ORDER,
    JACKSON_3,
    { "deep-json 501": [OK] },
    { "text-after-json": NOW_500 },
    ...OWN,
  ),
  "more than 500 deep": near(ORDER, { "deep-json 501": NOW_400 }, { "deep-json 400": NOW_400 }),
  "constraint was not checked": [
    ...near(ORDER, CHECKED, { "out-of-range-parameter shop": NOW_500 }, { "bracketed-name shop": [OK] }, ...OWN),
    [SEARCH, { "out-of-range-parameter limit": NOW_400 }],
    [SEARCH, { "empty-parameter tag": NOW_400 }],
  ],
  "error of the whole call": near(
    ORDER,
    { "invalid-member item": [HANDLED, E400], ...CHECKED },
    { "out-of-range-parameter shop": [E400] },
    { "invalid-member item": [HANDLED, json(409, {})] },
    { "invalid-member item": NOW_400 },
    { "invalid-json": [HANDLED, E400] },
  ),
  "`errors` of Boot's answer": near(
    ORDER,
    {
      "out-of-range-parameter": [
        OF_THE_CALL,
        error(400, { message: "Validation failed for method='order'", errors: [{ defaultMessage: "too few" }] }),
      ],
    },
    {
      "out-of-range-parameter": [
        OF_THE_CALL,
        error(400, { message: "Validation failure", errors: [{ defaultMessage: "too few" }] }),
      ],
    },
  ),
  "size limit gives 413": near(UPLOAD, { "large-upload": [E500, E413] }, { "large-upload": NOW_413 }, ...OWN),
  "more than 10 parts": near(
    UPLOAD,
    { "many-parts 11": NOW_500, "many-parts 51": NOW_500 },
    { "many-parts 51": [OK] },
    ...OWN,
  ),
  "more than 50 parts": near(
    UPLOAD,
    { "many-parts 51": NOW_413 },
    { "many-parts 11": NOW_413 },
    { "many-parts 51": NOW_400 },
  ),
  "may have 50 parts": near(
    UPLOAD,
    { "many-parts 11": [E500, OK], "many-parts 51": [E500] },
    { "many-parts 51": [E500, OK] },
  ),
  "too many parts gives 413": near(UPLOAD, { "many-parts 51": [E500, E413] }, { plain: [E500, E413] }),
  "more than 512 bytes": near(UPLOAD, { "long-part-header": NOW_413 }, { "long-part-header": NOW_400 }, ...OWN),
  "unescaped and decoded": near(
    UPLOAD,
    { "odd-file-name escaped-quote": [shows('dispatch\\"tck.txt'), shows('dispatch"tck.txt')] },
    { "odd-file-name escaped-quote": [shows('dispatch\\"tck.txt'), shows("dispatch_tck.txt")] },
  ),
  "in capitals": near(UPLOAD, { "odd-file-name capitals": NOW_TAKEN }, { "missing-part": NOW_TAKEN }),
  "as soon as a filter": near(
    UPLOAD,
    { "broken-upload no-end": [E500, E400], "nameless-field": NOW_400 },
    { "nameless-field": [OK] },
  ),
  "chooses its handlers by version": near(
    SEARCH,
    { plain: [OK, error(400, { message: "API version is required." })] },
    { plain: NOW_400 },
  ),
};

const IN_PORTS = {
  "has a default is refused": near(
    LIST,
    { "empty-parameter page": NOW_400 },
    { "optional-parameter page": NOW_400 },
    ...OWN,
  ),
  "short form of the client's": near(
    LIST,
    { "short-date": NOW_400 },
    { "iso-date": NOW_400 },
    { "malformed-parameter day": [OK, E400] },
  ),
  "in hexadecimal, such as": near(
    LIST,
    { "hexadecimal-number": [OK, E404], "hexadecimal-number signed": [E400] },
    { "malformed-parameter id": [OK, E404] },
    ...OWN,
  ),
  "`name[]` no longer": near(
    SEARCH,
    { "bracketed-name tag": [ONE, NONE], plain: [NONE], "optional-parameter tag": [ONE] },
    { "bracketed-name tag": [ONE, shows(2)] },
  ),
  "header no longer binds": near(
    SEARCH,
    { "header-like-field status": [ONE, NONE], plain: [NONE], "optional-parameter status": [ONE] },
    { "optional-parameter status": [shows(2)] },
  ),
  "`Due-Date` no longer": near(
    SEARCH,
    { "header-like-field dueDate": [ONE, NONE], plain: [NONE], "optional-parameter dueDate": [ONE] },
    { "optional-parameter dueDate": [shows(2)] },
  ),
  "served without that field": near(
    LIST,
    { "broken-escape-in-field": NOW_400 },
    { "broken-escape-in-field": [OK, answer(403)] },
    ...OWN,
  ),
  "415 no longer says": [
    ...near(ORDER, { "wrong-content-type": [LISTING, E415] }),
    [ORDER, { "malformed-content-type": [LISTING, E415] }],
  ],
  "charset ISO-8859-1": [
    ...near(ORDER, { "other-charset": [OK, E415] }, { plain: [OK, E415] }),
    [FORM, { "other-charset": [OK, E415] }],
  ],
  "Jackson 2 ignored": near(ORDER, { "text-after-json": NOW_400 }, JACKSON_3, ...OWN),
  "route does not know": [
    ...near(ORDER, { "unknown-member": NOW_400 }, { plain: NOW_400 }),
    [ORDER, { "deep-json 400": NOW_400 }],
  ],
  "no longer limited": near(UPLOAD, { "many-parts 51": [E413, OK] }, { "many-parts 51": [E400, OK] }, ...OWN),
};

/** Words of a title, a route and its probes, the status that Spring gives them, and what ports do. */
// biome-ignore format: a row takes one line
const DEPARTURES = [
  ["lacks a required parameter", LIST, "missing-parameter shop", 400, [200, 404, 500]],
  ["lacks a required header", LIST, "missing-parameter X-Till", 400, [200, 404, 500]],
  ["lacks a required cookie", LIST, "missing-parameter visits", 400, [200, 404, 500]],
  ["path variable of the wrong type", LIST, "malformed-parameter id", 400, [200, 404, 500]],
  ["its field of an object", SEARCH, "malformed-parameter limit", 400, [200, 404, 500]],
  ["a truth value, and is none,", LIST, "malformed-parameter shop", 400, [200, 404, 500]],
  ["a choice, and is none,", LIST, "malformed-parameter day", 400, [200, 404, 500]],
  ["blank path variable for a number", LIST, "blank-parameter id", 400, [200, 404]],
  ["for a required number", LIST, "empty-parameter shop", 400, [200, 404, 500]],
  ["the route does not take,", ORDER, "wrong-content-type", 415, [200, 400, 500]],
  ["A malformed `Content-Type`", ORDER, "malformed-content-type", 415, [200, 400, 500]],
  ["charset that does not exist", ORDER, "unknown-charset", 415, [200, 400, 500]],
  ["Malformed JSON", ORDER, "invalid-json", 400, [200, 500]],
  ["missing or the JSON `null`", ORDER, "empty-body", 400, [200, 415, 500]],
  ["a word for a number", ORDER, "mistyped-member", 400, [200, 500]],
  ["body that breaks a constraint", ORDER, "invalid-member", 400, [200, 500]],
  ["breaks its constraint", ORDER, "out-of-range-parameter", 400, [200, 500]],
  ["its field in an object", SEARCH, "out-of-range-parameter", 400, [200, 500]],
  ["over the size limit", UPLOAD, "large-upload", 413, [400]],
  ["lacks a required file", UPLOAD, "missing-part", 400, [200, 500]],
  ["unknown or malformed", VERSIONED, "api-version unknown", 400, [200, 404, 500]],
  ["names no API version", VERSIONED, "api-version missing", 400, [404, 500]],
] as const;

const departures = DEPARTURES.flatMap(([words, route, probes, status, mistakes]) =>
  mistakes.map((mistake) => {
    const [refusal, mistaken] = [error(status), mistake === 200 ? OK : error(mistake)];
    // The request without the fault goes the same way, so the fault has nothing to do with it.
    const control = [mistake === 200 ? refusal : OK, mistaken];
    const misses = [{ plain: control, "optional-parameter": control }, { [probes]: [refusal, error(422)] }];
    const outcome = mistake === 200 ? "is accepted" : `gives ${mistake}`;
    return [`${words} ${outcome}`, near(route, { [probes]: [refusal, mistaken] }, ...misses)];
  }),
);

export const SCENES: Record<string, ReturnType<typeof near>> = {
  ...IN_UPGRADES,
  ...IN_PORTS,
  ...Object.fromEntries(departures),
};
