// A definition as the Java that a user of Spring would write. Each method's body is one call of Scripts.
import { STATUS_CODES } from "node:http";
import { type Controller, type Definition, type ExceptionHandler, type Handler, isReturn } from "../../protocol";
import { javaTypeOf, parameterOf, variableOf } from "./arguments";
import { annotation, array, identifier, literal } from "./java-text";
import { caughtBy, completionsIn, errorNamesIn, isAdvice } from "./limits";

const HEAD = `package generated;

import dispatchtck.quarkus.*;
import dispatchtck.quarkus.ArgumentTypes.*;
import java.util.*;
import org.springframework.http.*;
import org.springframework.web.bind.annotation.*;
`;
const SCRIPTS = "@jakarta.inject.Inject Scripts scripts;";

/** One definition, and the word that sets its paths and classes apart from those of the others. */
export interface Prefixed {
  definition: Definition;
  prefix: string;
}

const errorsClass = ({ prefix }: Prefixed): string => `Errors_${prefix}`;
const errorClass = ({ prefix }: Prefixed, name: string): string => identifier(`Error_${prefix}`, name);

const sourceOf = (name: string, marks: string[], members: string[], parents = ""): [string, string] => [
  `${name}.java`,
  [HEAD, ...marks, `public class ${name}${parents} {`, ...members.map((member) => `  ${member}`), "}", ""].join("\n"),
];

/** Spring's constants are named for the statuses' usual phrases. */
const statusMark = (code: number, reason?: string): string =>
  annotation("ResponseStatus", {
    code: `HttpStatus.${STATUS_CODES[code]?.toUpperCase().replace(/\W+/g, "_")}`,
    reason: reason === undefined ? undefined : literal(reason),
  });

function returnTypeOf(
  definition: Definition,
  { script = [], arguments: declared = [] }: Pick<Handler, "script" | "arguments">,
): string {
  const returned = script.find(isReturn);
  const echoed = returned?.do === "echo" && declared.find(({ name }) => name === returned.name);
  if (echoed) return javaTypeOf(echoed);
  const types: Record<string, string> = {
    body: "String",
    data: "Map<String, String>",
    decimal: "java.math.BigDecimal",
    entity: "ResponseEntity<String>",
  };
  if (returned?.do === "deferred") {
    const results = completionsIn(definition).filter(({ name }) => name === returned.name);
    const isEntity = results.some(({ result }) => result.do === "entity");
    return `java.util.concurrent.CompletableFuture<${isEntity ? types.entity : types.body}>`;
  }
  return types[returned?.do ?? ""] ?? "void";
}

function method(
  { definition }: Prefixed,
  described: Handler | ExceptionHandler,
  head: { mark: string; name: string; parameters: string[] },
  call: string,
): string {
  const { responseStatus } = described;
  const status = responseStatus ? `${statusMark(responseStatus.code, responseStatus.reason)} ` : "";
  const type = returnTypeOf(definition, described);
  const signature = `public ${type} ${head.name}(${head.parameters.join(", ")}) throws Exception`;
  return `${head.mark} ${status}${signature} { ${type === "void" ? "" : "return "}scripts.${call}; }`;
}

const mappingMark = (paths: string[], { methods, params, headers, consumes, produces }: Partial<Controller>): string =>
  annotation("RequestMapping", {
    path: array(paths),
    method: array(methods, (name) => `RequestMethod.${name}`),
    params: array(params),
    headers: array(headers),
    consumes: array(consumes),
    produces: array(produces),
  });

function handlerMethod(app: Prefixed, handler: Handler): string {
  const { name, paths, arguments: declared = [] } = handler;
  const passed = declared.map((argument) => `, ${literal(argument.name)}, ${variableOf(argument)}`).join("");
  return method(
    app,
    handler,
    { mark: mappingMark(paths, handler), name: identifier("handle", name), parameters: declared.map(parameterOf) },
    `handle(${literal(name)}, ${errorsClass(app)}::create${passed})`,
  );
}

function exceptionMethod(app: Prefixed, handler: ExceptionHandler): string {
  const types = caughtBy(handler).map((name) => (name === "any" ? "Exception" : errorClass(app, name)));
  return method(
    app,
    handler,
    {
      mark: annotation("ExceptionHandler", {
        value: array(types, (type) => `${type}.class`),
        produces: array(handler.produces),
      }),
      name: identifier(`on_${app.prefix}`, handler.name),
      parameters: [`${types.length === 1 ? types[0] : "Exception"} error`],
    },
    `handleError(${literal(handler.name)}, ${errorsClass(app)}::create, error)`,
  );
}

function controllerSource(app: Prefixed, controller: Partial<Controller>): [string, string][] {
  const { definition, prefix } = app;
  const { name, path = "" } = controller;
  const handlers = (definition.handlers ?? []).filter((handler) => handler.controller === name);
  if (handlers.length === 0) return [];
  const catching = (definition.exceptionHandlers ?? []).filter((handler) => name && handler.controller === name);
  const base = `/${prefix}${path === "" || path.startsWith("/") ? "" : "/"}${path}`;
  const members = [
    ...handlers.map((handler) => handlerMethod(app, handler)),
    ...catching.map((handler) => exceptionMethod(app, handler)),
  ];
  const marks = ["@RestController", mappingMark([base], controller)];
  return [sourceOf(identifier(`Controller_${prefix}`, name ?? ""), marks, [SCRIPTS, ...members])];
}

/** A class for each error, as Quarkus tells them apart by class, and one that makes them by name. */
function errorSources(app: Prefixed): [string, string][] {
  const errors = errorNamesIn(app.definition).map(
    (name) => app.definition.errors?.find((error) => error.name === name) ?? { name },
  );
  const classes = errors.map(({ name, status, extends: parent, category, carries }) => {
    const own = errorClass(app, name);
    const ordinary = category === "io" ? "java.io.IOException" : "RuntimeException";
    const root = carries ? "org.springframework.web.server.ResponseStatusException" : ordinary;
    const given = carries ? `HttpStatusCode.valueOf(${carries.status}), ${literal(carries.reason)}` : "name";
    return sourceOf(
      own,
      ['@SuppressWarnings("serial")', ...(status ? [statusMark(status)] : [])],
      [
        `public ${own}(String name, Throwable cause) { super(${given}, cause); }`,
        `@Override public String name() { return ${literal(name)}; }`,
      ],
      ` extends ${parent ? errorClass(app, parent) : `${root} implements ScriptedError`}`,
    );
  });
  const cases = errors.map(
    ({ name, cause }) =>
      `  case ${literal(name)} -> new ${errorClass(app, name)}(name, ${cause ? `create(${literal(cause)})` : "null"});`,
  );
  const create =
    errors.length === 0
      ? ["static Throwable create(String name) { throw new IllegalArgumentException(name); }"]
      : [
          "static Throwable create(String name) { return switch (name) {",
          ...cases,
          "  default -> throw new IllegalArgumentException(name);",
          "}; }",
        ];
  return [...classes, sourceOf(errorsClass(app), [], create)];
}

/** By the names of their files. There can be only one advice; it leaks nothing, as no two definitions share an error's class. */
export function sourcesOf(apps: Prefixed[]): [string, string][] {
  const advice = apps.flatMap((app) =>
    (app.definition.exceptionHandlers ?? [])
      .filter(({ controller }) => isAdvice(app.definition, controller))
      .map((handler) => exceptionMethod(app, handler)),
  );
  return [
    ...apps.flatMap((app) => [
      ...[{}, ...(app.definition.controllers ?? [])].flatMap((controller) => controllerSource(app, controller)),
      ...errorSources(app),
    ]),
    sourceOf("Advice", ["@RestControllerAdvice"], [SCRIPTS, ...advice]),
  ];
}
