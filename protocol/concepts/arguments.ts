import { z } from "zod";
import { choice, flag, name, optional } from "../definition/basics";
import { type Concept, component } from "../definition/concept";

const argument = z.strictObject({
  name,
  from: choice({
    path: "The path variable of this name.",
    parameter: "The query or form parameter of this name.",
    header: "The header of this name.",
    cookie: "The cookie of this name.",
    matrix: "The matrix variable of this name, in any of the path's variables.",
    part: "The part of this name in an upload, read as a body is.",
    attribute: "The request attribute of this name.",
    sessionAttribute: "The session attribute of this name.",
    parameters: "All parameters, for a map or a multimap.",
    headers: "All headers, for a map or a multimap.",
    variables: "All path variables, for a map.",
    body: "The request's body.",
    model:
      "An object in the model, whose fields the framework fills from the query and form parameters of their names.",
    unmarked: "Nothing says where it comes from.",
  }),
  type: optional(
    choice({
      integer: "A 32-bit whole number, or nothing.",
      boolean: "True, false or nothing.",
      size: "One of the constants SMALL, MEDIUM and LARGE.",
      uuid: "A UUID; observed in lower case.",
      decimal: "A decimal number of any precision; observed as a text with no exponent.",
      date: "A day with no time, written as `format` says; observed as in 2024-03-01.",
      dateTime:
        "A day and a time with an offset, declared to be in ISO 8601; observed as in 2024-03-01T10:00:00+02:00.",
      bytes: "Bytes; observed in hexadecimal, in lower case.",
      integers: "A list of integers.",
      multimap: "A map from each name to the list of its values.",
      headers: "The framework's own type for a set of headers; observed as a multimap with its names in lower case.",
      fileMap: "A map from each name in an upload to its first file, which is observed as `files` shows it.",
      fileMultimap: "The same, to the list of its files.",
      order:
        "An object of a type named Order, whose constructor takes `item` (text) and `quantity` (integer). To be valid, its item is not blank, and any quantity is at least 1.",
      stock:
        "For a body: an object of a type named Stock, whose constructor takes `item` (text) and `count` (an integer that can't be nothing).",
      basket:
        "An object of a type named Basket, with `address` (`city`, a text, and `zip`, an integer), `items` (list of texts) and `notes` (map of texts).",
      errors: "What went wrong with the argument before it; observed as the sorted names of the fields at fault.",
      entity: "The whole request with its body as text; observed as its `method`, `path`, `accept` header and `body`.",
      list: "A list of texts, or of the files uploaded under a parameter's name, each observed as `files` shows it.",
      map: "A map, as read from JSON, or with the first value of each name.",
      profile: "An object of a type named Profile, with `name` (text), `age` (integer) and `role` (text).",
      ticket: "An object of a type named Ticket, with `priority`, `from` and `dueDate` (texts) and `urgent` (boolean).",
      parcel: "An object of a type named Parcel, with `size` (a `size`) and `due` (a `date` with no format).",
      listing: "An object of a type named Listing, with `title` (text), `photo` (a file) and `papers` (list of files).",
      user: "The user who is signed in; observed as the name.",
      method: "The request's method.",
      input: "The stream of the request's body; observed as what is left in it, as UTF-8 text.",
      output: "The stream of the response's body, to which the handler's `write` then goes; observed as `output`.",
      request: "The request.",
      response: "The response.",
      session: "The session.",
      locale: "The locale; observed as its language tag.",
      model: "The model.",
    }),
    "The declared type, if not text.",
  ),
  optional: optional(z.boolean(), "The value may be missing, and is then observed as null."),
  wrapped: flag("The type lies in a wrapper that may be empty, as in Java's Optional; observed as what it holds."),
  primitive: flag("The integer or boolean is of a type that has no way to be nothing."),
  bodyType: optional(
    choice({ order: "An `order`.", integers: "A list of integers.", bytes: "Bytes." }),
    "The type of an entity's body, if not text.",
  ),
  unbound: flag("Binding is switched off for this object from the model."),
  nameless: flag(
    "What says where it comes from gives no name. `name` is that of the Java parameter alone. Needs the capability `jvm` too.",
  ),
  default: optional(
    z.string(),
    "The text that stands in for a missing parameter, header or cookie. It is converted as a sent one is.",
  ),
  format: optional(z.string(), "How a date is written, with `yyyy`, `MM` and `dd` for its digits."),
  validated: flag("The object is validated once it is bound or read."),
  minimum: optional(z.int(), "A constraint on an integer."),
});
export type Argument = z.infer<typeof argument>;

export default {
  components: {
    argumentResolvers: component(
      "Supplies the text `value` for any argument called `argument`. It records the call `resolveArgument`.",
      { name, argument: name, value: z.string() },
    ),
  },
  fields: {
    handlers: {
      arguments: optional(
        z.array(argument),
        "The handler's arguments, which the framework finds and converts before it calls the handler. Each is a required text, unless it says otherwise.",
      ),
      debugNamesOnly: flag(
        "The method is compiled without `-parameters`: only debug information names its parameters. Needs the capability `jvm` too.",
      ),
    },
  },
  jvmParts: ["handlers.arguments.nameless", "handlers.debugNamesOnly"],
  observations: {
    argument:
      "The handler's argument `name`, as the framework gave it. An object is shown with only those of its fields that are set. An argument such as the request, which is bound by its type alone, is shown as the name of that type.",
    argumentPart: "What lies inside an argument. `name` is the argument's name and the keys into it, joined by dots.",
    modelErrors:
      "The errors that the model holds for its object `name`, as an argument of the type `errors` shows them.",
  },
  settings: {
    conversionService: flag("Values are converted by a conversion service, as in `boot`."),
    catchAllArguments: flag("Off: the argument resolvers that take any unmarked argument are removed."),
  },
  errorKinds: {
    "missing-value": "A required parameter, header, cookie, matrix variable or part is missing.",
    "missing-path-variable": "An argument names a variable that the pattern lacks, or whose value is blank.",
    "missing-attribute": "A required request or session attribute is missing.",
    "type-mismatch": "A value can't be converted to its argument's type.",
    "bad-binding": "Parameters can't be bound onto an object, or an object is not valid.",
    "unreadable-body": "The body is missing or malformed.",
  },
} satisfies Concept;
