// Places in a definition where Spring, left alone, takes a text for a placeholder or an expression.

/** With this in the adapter's environment, both of the texts below come to 42. */
export const ENVIRONMENT = { ANSWER: "42" };
const placeholder = (name) => `\${${name}}`;
const PLACEHOLDER = placeholder("ANSWER");
const EXPRESSION = "#{6*7}";

const handler = (more = {}) => ({ name: "orders", paths: ["/orders"], script: [{ do: "body", text: "ok" }], ...more });
const echoing = (argument) => ({
  handlers: [handler({ arguments: [argument], script: [{ do: "echo", name: argument.name }] })],
});
const reading = (configuration, contextConfigLocation) => ({
  handlers: [handler()],
  configurations: [{ name: configuration }],
  settings: { contextConfigLocation },
});

/** It has a value under the name 42 in each place that an argument can come from. */
const NAMING_42 = { line: "GET /orders?42=found&42_=found", headers: { 42: "found", cookie: "42=found" } };

/** `guarded` and `unaltered` are the answer's body if it is 200, or else a status: of the answer, or of the refusal. */
export const PLACES = [
  ...[PLACEHOLDER, EXPRESSION].flatMap((text) => [
    ...["parameter", "header", "cookie"].flatMap((from) => [
      {
        place: `${text} as the default of a ${from}`,
        definition: echoing({ name: "page", from, default: text }),
        guarded: text,
        unaltered: "42",
      },
      {
        place: `${text} as the name of a ${from}`,
        definition: echoing({ name: text, from, default: "missing" }),
        request: NAMING_42,
        guarded: "missing",
        unaltered: "found",
      },
    ]),
    {
      place: `${text} in a handler's allowed origin`,
      definition: { handlers: [handler({ cors: { origins: [`https://shop${text}.example`] } })] },
      request: { line: "GET /orders", headers: { origin: "https://shop42.example" } },
      guarded: 403,
      unaltered: "ok",
    },
    {
      place: `${text} as the name of a view`,
      definition: {
        handlers: [handler({ script: [{ do: "view", name: text }] })],
        views: [text, "42"].map((name) => ({ name, render: [{ do: "body", text: name }] })),
      },
      guarded: text,
      unaltered: text,
    },
  ]),
  {
    place: "a handler's path",
    definition: { handlers: [handler({ paths: [`/${PLACEHOLDER}`] })] },
    request: { line: "GET /42" },
    guarded: 404,
    unaltered: "ok",
  },
  {
    place: "a controller's path",
    definition: {
      controllers: [{ name: "Shop", path: `/${PLACEHOLDER}` }],
      handlers: [handler({ controller: "Shop" })],
    },
    request: { line: "GET /42/orders" },
    guarded: 404,
    unaltered: "ok",
  },
  {
    place: "a name that Java has to spell otherwise, of an argument that goes by its name in Java",
    definition: echoing({ name: `${EXPRESSION}.`, from: "parameters" }),
    request: NAMING_42,
    guarded: 400,
    unaltered: 400,
  },
  {
    place: "a controller's name, which becomes that of a class",
    definition: {
      controllers: [{ name: placeholder("UNSET") }],
      handlers: [handler({ controller: placeholder("UNSET") })],
    },
    guarded: "ok",
    unaltered: "ok",
  },
  {
    place: "the path of a handler that is a bean",
    setup: "boot",
    definition: { handlers: [handler({ kind: "requestHandler", paths: [`/${PLACEHOLDER}`] })] },
    request: { line: "GET /42" },
    guarded: 404,
    unaltered: "ok",
  },
  {
    place: "a setting that becomes a property",
    setup: "boot",
    definition: { handlers: [handler()], settings: { dispatcherPath: `/${PLACEHOLDER}` } },
    request: { line: "GET /42/orders" },
    guarded: 501,
    unaltered: "ok",
  },
  {
    place: "the location of the configuration",
    setup: "bare",
    definition: reading("42", PLACEHOLDER),
    guarded: 422,
    unaltered: "ok",
  },
  {
    place: "a location that reads as a list of two",
    setup: "bare",
    definition: reading("shop", "shop.xml,/WEB-INF/other"),
    guarded: 422,
    unaltered: "ok",
  },
];
