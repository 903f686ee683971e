import { type Controller, type Registry, type Route, type Setup, SetupError } from "../contracts";
import { formatMediaType } from "../http/media-type";
import { indexByPatterns, type Path, type Syntax } from "../patterns";
import type { TypeCondition } from "./conditions";
import { type CompiledRoute, compile } from "./routes";

function identityOf({ patterns, methods, params, headers, consumes, produces, version }: CompiledRoute): string {
  const types = (conditions: TypeCondition[]) =>
    conditions.map(({ type, negated }) => [formatMediaType(type), negated]);
  const sets: unknown[][] = [patterns.map(({ text }) => text), methods, params, headers];
  const unordered = sets.map((set) => set.map((item) => JSON.stringify(item)).sort());
  return JSON.stringify([unordered, types(consumes), types(produces), version]);
}

const controllersOf = ({ controllers = [], routes }: Registry): Controller[] => [...controllers, { routes }];

function isScanned(controller: Controller, { behaviour }: Setup): boolean {
  const { unmarked, path, methods, params, headers, consumes, produces } = controller;
  return (
    !unmarked ||
    (behaviour.conditionsMarkController && [path, methods, params, headers, consumes, produces].some(Boolean))
  );
}

/** The routes of a registry, and those that are added later. Two with the same mapping are refused. */
export class RouteTable {
  private readonly byIdentity = new Map<string, CompiledRoute>();
  /** Made again at the first lookup after a change. */
  private index?: (path: Path) => CompiledRoute[];

  constructor(
    private readonly setup: Setup,
    private readonly syntax: Syntax,
  ) {
    for (const controller of controllersOf(setup.registry).filter((candidate) => isScanned(candidate, setup))) {
      for (const route of controller.routes ?? []) this.add(route, controller);
    }
  }

  get all(): CompiledRoute[] {
    return [...this.byIdentity.values()];
  }

  couldMatch(path: Path): CompiledRoute[] {
    this.index ??= indexByPatterns(this.all, ({ patterns }) => patterns);
    return this.index(path);
  }

  add(route: Route, controller: Controller): void {
    const compiled = compile(route, controller, this.syntax, this.setup);
    const identity = identityOf(compiled);
    const twin = this.byIdentity.get(identity);
    if (twin) {
      throw new SetupError(
        "duplicate-mapping",
        `"${twin.name}" and "${compiled.name}" have the same mapping. Change a path or a condition of one.`,
        [twin.name, compiled.name],
      );
    }
    this.byIdentity.set(identity, compiled);
    this.index = undefined;
  }

  remove(name: string): void {
    for (const [identity, route] of this.byIdentity) if (route.name === name) this.byIdentity.delete(identity);
    this.index = undefined;
  }
}
