// Which routes a path may reach, so that a probe can keep clear of them. A variable is taken to match any text.
import type { Route } from "../../routes/route";

interface Branch {
  routes: Route[];
  literals: Map<string, Branch>;
  /** Segments with a variable in them, by the text that follows the last: ".json" for `{name}.json`. */
  variables: Map<string, Branch>;
  catchAll?: Branch;
}

const newBranch = (): Branch => ({ routes: [], literals: new Map(), variables: new Map() });

function branchAt(branches: Map<string, Branch>, key: string): Branch {
  const branch = branches.get(key) ?? newBranch();
  branches.set(key, branch);
  return branch;
}

function add(root: Branch, route: Route): void {
  const catchAlls = route.parameters.filter(({ isCatchAll }) => isCatchAll).map(({ name }) => `{${name}}`);
  let branch = root;
  for (const segment of route.path.split("/")) {
    if (catchAlls.some((variable) => segment.includes(variable))) branch = branch.catchAll ??= newBranch();
    else if (segment.includes("}")) branch = branchAt(branch.variables, segment.slice(segment.lastIndexOf("}") + 1));
    else branch = branchAt(branch.literals, segment);
  }
  branch.routes.push(route);
}

const trees = new WeakMap<Route[], Branch>();

function treeOf(routes: Route[]): Branch {
  const known = trees.get(routes);
  if (known) return known;
  const root = newBranch();
  for (const route of routes) add(root, route);
  trees.set(routes, root);
  return root;
}

/** A catch-all may take no segment at all. */
const withCatchAlls = (branch: Branch): Branch[] => [
  branch,
  ...(branch.catchAll ? withCatchAlls(branch.catchAll) : []),
];

function unescaped(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

export function routesAt(routes: Route[], path: string): Route[] {
  let reached = [treeOf(routes)];
  // A catch-all that has been reached takes every later segment too.
  const catching = new Set<Branch>();
  for (const segment of path.split("/").map(unescaped)) {
    const next = reached.flatMap(({ literals, variables }) => [
      literals.get(segment) ?? [],
      [...variables].filter(([end]) => segment !== "" && segment.endsWith(end)).map(([, branch]) => branch),
    ]);
    const entered = next.flat();
    for (const branch of entered.flatMap((one) => withCatchAlls(one).slice(1))) catching.add(branch);
    reached = [...new Set([...entered, ...catching])];
  }
  return reached.flatMap((branch) => branch.routes);
}

export const isUnmapped = (routes: Route[], path: string): boolean => routesAt(routes, path).length === 0;
