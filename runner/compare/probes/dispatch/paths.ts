import { isSafe, type ProbeKind, type Subject, type Variant } from "../probe";
import { get, oncePerPath, pathOf, withMethod, withPath } from "./requests";
import { routesAt } from "./route-tree";

/** Whether a path leads to no route but those that the plain one does. */
function staysHome({ routes, plain }: Subject, path: string): boolean {
  const own = new Set(routesAt(routes, pathOf(plain)));
  return routesAt(routes, path).every((route) => own.has(route));
}

function trailingSlash(subject: Subject): Variant[] {
  const { plain } = subject;
  const path = `${pathOf(plain)}/`;
  if (path.endsWith("//") || !staysHome(subject, path)) return [];
  const request = withPath(plain, path);
  const takers = routesAt(subject.routes, path);
  const marked = takers.length > 0 && !takers.includes(subject.route) && { facts: { fitsWiderRoute: true } };
  // Without --writes, OPTIONS still tells whether a path is found that has only routes which write.
  const standIn = oncePerPath(() => [{ request: withMethod(request, "OPTIONS"), ...marked }]);
  return [{ request, ...marked }, ...(isSafe(plain) ? [] : standIn(subject))];
}

/** A GET for another spelling of the path. The root has none. */
const respelt = (respell: (path: string) => string) =>
  oncePerPath((subject) => {
    const { plain } = subject;
    const path = respell(pathOf(plain));
    if (["/", path].includes(pathOf(plain)) || !staysHome(subject, path)) return [];
    return [{ request: withPath(withMethod(plain, "GET"), path) }];
  });

const followedBy = (end: string) => respelt((path) => path + end);

export const PATH_PROBES: ProbeKind[] = [
  {
    name: "trailing-slash",
    sends: "The path with a slash at its end; if all its routes write, also by OPTIONS",
    rules: ["PATH-7", "WRAP-6"],
    ofRoute: trailingSlash,
  },
  {
    name: "doubled-slash",
    sends: "The path with its last slash doubled",
    rules: ["PATH-1", "SEC-6"],
    ofRoute: respelt((path) => path.replace(/\/[^/]*$/, "/$&")),
  },
  {
    name: "capital-letter",
    sends: "The path with a capital as its first letter",
    rules: ["PATH-1"],
    ofRoute: (subject) =>
      /^\/[a-z]/.test(subject.route.path)
        ? respelt((path) => path.slice(0, 2).toUpperCase() + path.slice(2))(subject)
        : [],
  },
  {
    name: "semicolon",
    sends: "The path followed by `;v=1`",
    rules: ["PATH-6", "SEC-6"],
    ofRoute: (subject) => (subject.plain.method === "GET" ? followedBy(";v=1")(subject) : []),
  },
  {
    name: "broken-path-escape",
    sends: "The path followed by `%zz`",
    rules: ["PATH-5"],
    ofRoute: followedBy("%zz"),
  },
  {
    name: "latin-1-path-escape",
    sends: "The path followed by `%E9`, which is not valid UTF-8",
    rules: ["PATH-10"],
    ofRoute: followedBy("%E9"),
  },
  {
    name: "escaped-slash",
    sends: "The path followed by `%2F`",
    rules: ["PATH-5"],
    ofRoute: followedBy("%2F"),
  },
  {
    name: "welcome-page",
    sends: "`GET /` with `Accept: text/html`",
    rules: ["BOOT-8"],
    ofService: () => [{ request: get("/", { accept: "text/html" }) }],
  },
  {
    name: "doubled-root",
    sends: "`GET //`",
    rules: ["BOOT-8"],
    ofService: () => [{ request: get("//") }],
  },
];
