// The check of a whole call, once its arguments are made: by the dispatcher, or by a proxy around the controller.
import { DispatchError, type Fault } from "../../container";
import { type Argument, type Aspect, BindingErrors, Body, type Invocation, type Route } from "../../contracts";
import { resolveArguments } from "./arguments";
import { CHECKED_WHOLE, checksSchemas, faultsIn, fieldsIn, isValidated, objectNameOf } from "./validation";

interface Finding {
  argument: Argument;
  faults: Fault[];
}

const isConstrained = (argument: Argument): boolean => argument.schema !== undefined && !isValidated(argument);

const dispatcherChecks = ({ setup: { settings, behaviour }, controller }: Invocation): boolean =>
  behaviour.validatesMethods && checksSchemas(settings) && !controller.validated;

/** An argument that is missing meets any constraint. */
async function findingsIn(declared: Argument[], { args }: Invocation): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const argument of declared) {
    const value = args[argument.name];
    const found = value === undefined ? [] : await faultsIn(value, argument.schema);
    // Here a part goes by its type, as a body does.
    const named = argument.from === "part" ? { ...argument, from: "body" as const } : argument;
    const object = isValidated(argument) ? objectNameOf(named) : undefined;
    if (found.length > 0) findings.push({ argument, faults: found.map((fault) => ({ ...fault, object })) });
  }
  return findings;
}

/** Adds the faults to the errors of their object, if the method takes those. */
function handOver({ faults }: Finding, { args, model }: Invocation): boolean {
  const object = faults[0]?.object;
  const [name, taken] =
    Object.entries(args).find(([, arg]) => arg instanceof BindingErrors && arg.object === object) ?? [];
  if (name === undefined || !(taken instanceof BindingErrors)) return false;
  const all = [...taken.faults, ...faults];
  args[name] = new BindingErrors(fieldsIn(all), all, object);
  for (const [key, entry] of model) if (entry === taken) model.set(key, args[name]);
  return true;
}

const describe = (findings: Finding[]): string =>
  `A constraint is broken by ${findings.map(({ argument }) => `"${argument.name}"`).join(", ")}.`;

/** Fills in `call.args`. One constraint on a plain argument has the schemas of all checked together, at the end. */
export async function resolveCheckedArguments({ arguments: declared = [] }: Route, call: Invocation): Promise<void> {
  if (!dispatcherChecks(call) || !declared.some(isConstrained)) return resolveArguments(declared, call);
  CHECKED_WHOLE.add(call);
  await resolveArguments(declared, call);
  const findings = await findingsIn(declared, call);
  if (findings.filter((finding) => !handOver(finding, call)).length === 0) return;
  throw new DispatchError("invalid-value", describe(findings), { faults: findings.flatMap(({ faults }) => faults) });
}

const faultsInResult = async ({ returns }: Route, value: unknown): Promise<Fault[]> =>
  value instanceof Body ? faultsIn(value.content, returns) : [];

const describeResult = ({ name }: Route): string => `What "${name}" returned breaks its constraint.`;

export async function checkReturnValue(route: Route, value: unknown, call: Invocation): Promise<void> {
  const faults = dispatcherChecks(call) ? await faultsInResult(route, value) : [];
  if (faults.length > 0) throw new DispatchError("invalid-value", describeResult(route), { status: 500, faults });
}

const validatingProxy =
  (route: Route): Aspect =>
  async (call, proceed) => {
    const findings = await findingsIn(route.arguments ?? [], call);
    const faults = findings.flatMap((finding) => finding.faults);
    if (faults.length > 0) throw new DispatchError("constraint-violation", describe(findings), { faults });
    const returned = await proceed();
    const inResult = await faultsInResult(route, returned);
    if (inResult.length > 0)
      throw new DispatchError("constraint-violation", describeResult(route), { faults: inResult });
    return returned;
  };

/** A route's aspects, and innermost the proxy of a controller that is `validated`. */
export function aspectsAround(route: Route, { controller, setup }: Invocation): Aspect[] {
  const { aspects = [] } = route;
  return controller.validated && setup.settings.validatingProxies ? [...aspects, validatingProxy(route)] : aspects;
}
