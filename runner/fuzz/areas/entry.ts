import type { Dice } from "../dice";
import { declare, request, type Statement, setting, step } from "../statements";

const METHODS = ["GET", "HEAD", "POST", "PUT", "DELETE", "PATCH", "OPTIONS"];
const KINDS = ["handler", "handler", "simple controller", "request handler", "servlet handler", "custom handler"];
const ADAPTERS = ["method", "simple-controller", "request-handler", "servlet"];

function target(dice: Dice, isServlet: boolean): Statement {
  const script = [
    "notes the method",
    ...dice.maybe(25, 'sets the header "Allow" to "GET"', "sets the status 202", "sends the error 403"),
  ];
  const methods = dice.some(1, 3, METHODS).join(" and ");
  if (isServlet) return declare(`plain servlet "orders" for ${methods} /orders`, script);
  const kind = dice.pick(KINDS);
  const route = `${dice.perhaps(kind === "handler" ? 60 : 0, `${methods} `)}/orders`;
  return declare(`${kind} "orders" for ${route}`, kind === "custom handler" ? [] : script);
}

/** Every method, for every kind of handler, under the settings that decide whether a request gets that far. */
export function entry(dice: Dice): Statement[] {
  const onOrOff = (name: string): Statement[] => dice.maybe(25, setting(name, "on"), setting(name, "off"));
  const isServlet = dice.chance(20);
  const hasErrorPage = dice.chance(20);
  const adapters = dice.some(0, dice.chance(25) ? 3 : 0, ADAPTERS);
  const errorPage = [
    declare('handler "oops" for /oops', ['notes the error attribute "status"', "notes the method"]),
    step("Given", `an error page at /oops${dice.perhaps(40, " for status 404", " for status 405")}`),
  ];
  const visit = (): Statement =>
    request(dice.pick([...METHODS, "OPTIONS", "TRACE", "PROPFIND"]), dice.unless(15, "/orders", "/missing"));
  return [
    ...["dispatchOptionsRequest", "dispatchTraceRequest"].flatMap(onOrOff),
    ...dice.maybe(8, setting("supportedMethods", "GET and POST")),
    ...dice.maybe(8, setting("throwExceptionIfNoHandlerFound", "on")),
    // Where Tomcat forbids TRACE, it has an Allow of its own for a plain servlet and for an error page.
    ...(isServlet || hasErrorPage ? [setting("allowTrace", "on")] : onOrOff("allowTrace")),
    target(dice, isServlet),
    ...adapters.map((kind) => declare(`built-in ${kind} adapter "${kind}"`)),
    ...dice.maybe(
      10,
      declare('dispatcher subclass "custom"', [`takes only ${dice.pick(["OPTIONS", "TRACE", "HEAD"])}`]),
    ),
    ...dice.maybe(30, declare('interceptor "log"'), declare('filter "outer"'), declare('listener "events"')),
    ...(hasErrorPage ? errorPage : []),
    ...dice.times(2, 4, visit),
  ];
}
