// The one diagram of a request's way. The site draws it as SVG, and features/README.md as Mermaid.

export interface Box {
  id: string;
  title: string;
  /** Spring's method for this step. */
  name: string;
  /** Its file under features/. */
  feature: string;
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

type Step = [id: string, title: string, name: string, feature: string];

const MAIN_WAY: Step[] = [
  ["container", "Container admits it", "CoyoteAdapter#service", "01-entry/4-targets"],
  ["filters", "Filters run", "ApplicationFilterChain#doFilter", "01-entry/0-filters"],
  ["entry", "It enters by method", "FrameworkServlet#service", "01-entry/1-methods"],
  ["context", "Context is bound", "FrameworkServlet#processRequest", "02-preparation/2-context"],
  ["uploads", "Uploads are parsed", "DispatcherServlet#checkMultipart", "02-preparation/4-uploads"],
  ["mapping", "Handler is found", "DispatcherServlet#getHandler", "03-mapping/1-mappings"],
  ["admit", "Interceptors admit it", "HandlerExecutionChain#applyPreHandle", "05-interceptors/1-chain"],
  ["invoke", "Handler runs", "HandlerAdapter#handle", "06-invocation/01-adapters"],
  [
    "result",
    "Its result is handled",
    "HandlerMethodReturnValueHandler#handleReturnValue",
    "06-invocation/03-return-values",
  ],
  ["post", "Interceptors see it", "HandlerExecutionChain#applyPostHandle", "05-interceptors/3-reach"],
  ["render", "View renders", "DispatcherServlet#render", "09-rendering/1-views"],
  ["complete", "Interceptors complete", "HandlerExecutionChain#triggerAfterCompletion", "05-interceptors/2-failures"],
  ["report", "Event is published", "FrameworkServlet#publishRequestHandledEvent", "11-reporting/1-events"],
];

const rowOf = (id: string): number => MAIN_WAY.findIndex(([own]) => own === id);

const BRANCHES: [beside: string, when: string, ...step: Step][] = [
  ["entry", "OPTIONS", "options", "Allow is added", "FrameworkServlet#doOptions", "01-entry/2-options"],
  [
    "mapping",
    "a fresh copy, until 6.2",
    "fresh",
    "304, with no view",
    "ServletWebRequest#checkNotModified",
    "04-freshness/1-dates",
  ],
  [
    "invoke",
    "include or forward",
    "nested",
    "Nested dispatch",
    "ApplicationDispatcher#include",
    "10-nesting/1-include-and-forward",
  ],
  [
    "result",
    "an async result",
    "async",
    "Request is suspended",
    "WebAsyncManager#startAsyncProcessing",
    "07-async/1-two-dispatches",
  ],
  [
    "post",
    "a throw up to here",
    "resolvers",
    "Resolvers answer",
    "DispatcherServlet#processHandlerException",
    "08-exceptions/1-resolvers",
  ],
  [
    "report",
    "unresolved or sent error",
    "errorPage",
    "Error page",
    "StandardHostValve#throwable",
    "08-exceptions/1-resolvers",
  ],
];

const box = ([id, title, name, feature]: Step, row: number, when?: string): Box => ({
  id,
  title,
  name,
  feature: `${feature}.feature`,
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
