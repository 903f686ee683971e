// What the bundled adapters decline, because their own code would decide the outcome and not the framework.
import { type Action, type Definition, Unsupported } from "../../protocol";

export const waits = (action: Action): boolean =>
  action.do === "wait" || (action.do === "observe" && action.what === "requestBody");

/** For a framework whose error handlers get every error, so that the adapter tests the type. */
export function requireExactCatches({ errors = [], exceptionHandlers = [] }: Definition): void {
  const related = errors.flatMap((error) => [error.extends, error.cause]);
  const indirect = exceptionHandlers.find(({ catches }) => related.includes(catches));
  if (!indirect) return;
  throw new Unsupported(
    `The framework does not choose an error handler by type, so it has no rule for ${indirect.catches} as a parent or a cause.`,
  );
}

/** For a framework in which both are error handlers of one scope, asked in the order that the adapter gives them. */
export function requireOneKindOfErrorHandler({ exceptionHandlers = [], exceptionResolvers = [] }: Definition): void {
  if (exceptionHandlers.length === 0 || exceptionResolvers.length === 0) return;
  throw new Unsupported(
    "Exception handlers and resolvers are one thing here, so neither has a place before the other.",
  );
}

/** For a framework that mounts a static folder at a prefix. */
export function prefixOf(pattern: string): string {
  const prefix = /^([^*?{]*)\/\*\*$/.exec(pattern)?.[1];
  if (prefix === undefined) throw new Unsupported(`A static folder is mounted at a prefix, and ${pattern} is none.`);
  return prefix || "/";
}

/** For a framework that has no advice: its exception handlers are bound to each controller that it is limited to. */
export function requireOneOwnerOfErrorHandlers({ controllers = [], exceptionHandlers = [] }: Definition): void {
  const owners = controllers.filter(({ name }) => exceptionHandlers.some(({ controller }) => controller === name));
  for (const { name } of controllers) {
    if (owners.filter((owner) => owner.name === name || owner.advises?.includes(name)).length < 2) continue;
    throw new Unsupported(
      `Limited advice is bound to ${name} itself, so it has no place before or after the rest there.`,
    );
  }
}

/** For a framework in which a controller is mounted under a prefix, and no prefix picks its controllers. */
export function configuredPrefixOf({ pathPrefixes = [] }: Definition, controller: string): string | undefined {
  const [prefix, another] = pathPrefixes.filter(({ controllers }) => controllers.includes(controller));
  if (another || pathPrefixes.filter(({ path }) => path === prefix?.path).length > 1) {
    throw new Unsupported(
      "A controller is mounted under a prefix here, so there is no rule for prefixes that compete.",
    );
  }
  return prefix?.path;
}
