// Routes that between them have something for each kind of probe that alters a request's input.
export const parameter = (name, fields = {}) => ({
  name,
  in: "query",
  type: "string",
  required: false,
  values: ["1"],
  guessed: true,
  ...fields,
});
export const field = (name, type, fields = {}) => ({ name, type, required: false, ...fields });
export const bodyOf = (mediaType, sample, fields = []) => ({ mediaType, sample, fields, guessed: false });

export function route(label, parameters = [], fields = {}) {
  const [method, path] = label.split(" ");
  return { label, method, path, parameters, produces: [], consumes: [], described: true, ...fields };
}

export const ID = parameter("id", { in: "path", type: "integer", required: true });
export const FORM_TYPE = "application/x-www-form-urlencoded";
const ISO = { format: "date", values: ["2020-01-02"] };

export const LIST = route("GET /shops/{id}/orders", [
  ID,
  parameter("shop", { type: "integer", required: true }),
  parameter("page", { type: "integer", hasDefault: true, minimum: 1 }),
  parameter("X-Till", { in: "header", required: true }),
  parameter("visits", { in: "cookie", type: "integer", required: true }),
  parameter("theme", { in: "cookie", values: ["dark"] }),
  parameter("day", ISO),
  parameter("lang"),
]);
export const SEARCH = route("GET /search", [
  parameter("status", { isField: true }),
  parameter("dueDate", { isField: true }),
  parameter("limit", { isField: true, type: "integer", maximum: 50 }),
  parameter("tag"),
]);
export const DAYS = route("GET /days", [
  parameter("from", { ...ISO, required: true }),
  parameter("to", { ...ISO, required: true }),
]);
export const VERSIONED = route("GET /stock", [
  parameter("API-Version", { in: "header", required: true, isCondition: true, isVersion: true }),
]);
export const ORDER = route("POST /orders", [parameter("shop", { type: "integer", required: true, minimum: 1 })], {
  body: bodyOf("application/json", { item: "tea", count: 2, quantity: 3 }, [
    field("item", "string", { required: true }),
    field("count", "integer"),
    field("quantity", "integer", { minimum: 1 }),
    field("gift", "boolean"),
  ]),
});
export const COUNT = route("POST /counts", [], { body: bodyOf("application/json", { count: 2 }) });
const CSV = "text/csv;charset=UTF-8;header=present";
export const IMPORT = route("POST /imports", [], { consumes: [CSV], body: bodyOf(CSV, "1;2") });
export const FORM = route("POST /account", [], {
  body: bodyOf(FORM_TYPE, { name: "ada" }, [field("name", "string", { required: true }), field("age", "integer")]),
});
export const UPLOAD = route("POST /photos", [], {
  body: bodyOf("multipart/form-data", { photo: "smile", tag: "new" }, [field("photo", "file"), field("tag", "string")]),
});

export const ROUTES = [LIST, SEARCH, DAYS, VERSIONED, ORDER, COUNT, IMPORT, FORM, UPLOAD];
