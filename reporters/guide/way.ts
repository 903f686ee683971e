// The one diagram of a request's way. The site draws it as SVG, and features/README.md as Mermaid.

export interface Box {
  id: string;
  title: string;
  /** Spring's method for this step. */
  name: string;
  /** A rule on it. The box leads to that rule's feature. */
  rule: string;
  row: number;
  /** When a request leaves the main way for this box, which then stands beside it. */
  when?: string;
}

export interface Arrow {
  from: string;
  to: string;
  label?: string;
  /** It passes other boxes, on this side of them. */
  around?: "left" | "right";
}

type Step = [id: string, title: string, name: string, rule: string];

const MAIN_WAY: Step[] = [
  ["container", "Container admits it", "CoyoteAdapter#service", "PATH-10"],
  ["filters", "Filters run", "ApplicationFilterChain#doFilter", "WRAP-7"],
  ["entry", "It enters by method", "FrameworkServlet#service", "METH-1"],
  ["context", "Context is bound", "FrameworkServlet#processRequest", "CTX-1"],
  ["uploads", "Uploads are parsed", "DispatcherServlet#checkMultipart", "PART-1"],
  ["mapping", "Handler is found", "DispatcherServlet#getHandler", "MAP-1"],
  ["admit", "Interceptors admit it", "HandlerExecutionChain#applyPreHandle", "INT-1"],
  ["invoke", "Handler runs", "HandlerAdapter#handle", "CALL-1"],
  ["result", "Its result is handled", "HandlerMethodReturnValueHandler#handleReturnValue", "RET-1"],
  ["post", "Interceptors see it", "HandlerExecutionChain#applyPostHandle", "INT-9"],
  ["render", "View renders", "DispatcherServlet#render", "VIEW-1"],
  ["complete", "Interceptors complete", "HandlerExecutionChain#triggerAfterCompletion", "INT-6"],
  ["report", "Event is published", "FrameworkServlet#publishRequestHandledEvent", "EVT-1"],
];

const rowOf = (id: string): number => MAIN_WAY.findIndex(([own]) => own === id);

const BRANCHES: [beside: string, when: string, ...step: Step][] = [
  ["entry", "OPTIONS", "options", "Allow is added", "FrameworkServlet#doOptions", "OPT-1"],
  ["mapping", "a fresh copy, until 6.2", "fresh", "304, with no view", "ServletWebRequest#checkNotModified", "COND-1"],
  ["invoke", "include or forward", "nested", "Nested dispatch", "ApplicationDispatcher#include", "INC-1"],
  ["result", "an async result", "async", "Request is suspended", "WebAsyncManager#startAsyncProcessing", "ASYNC-1"],
  ["post", "a throw up to here", "resolvers", "Resolvers answer", "DispatcherServlet#processHandlerException", "ERR-1"],
  ["report", "unresolved or sent error", "errorPage", "Error page", "StandardHostValve#throwable", "ERR-4"],
];

const box = ([id, title, name, rule]: Step, row: number, when?: string): Box => ({
  id,
  title,
  name,
  rule,
  row,
  when,
});

export const BOXES: Box[] = [
  ...MAIN_WAY.map((step, row) => box(step, row)),
  ...BRANCHES.map(([beside, when, ...step]) => box(step, rowOf(beside), when)),
];

/** The rows that lie inside one method of Spring's. */
export const FRAME = { title: "doDispatch", first: rowOf("uploads"), last: rowOf("complete") };

export const ARROWS: Arrow[] = [
  ...MAIN_WAY.slice(1).map(([to], row) => ({ from: String(MAIN_WAY[row]?.[0]), to })),
  ...BRANCHES.map(([from, label, to]) => ({ from, to, label })),
  { from: "resolvers", to: "render" },
  { from: "admit", to: "complete", label: "refused", around: "left" },
  ...["nested", "async", "errorPage"].map(
    (from): Arrow => ({ from, to: "filters", label: "another dispatch", around: "right" }),
  ),
];
