import { inFramework, type Part } from "./pages";

export const TOPICS: Part = {
  title: "From functional endpoints to caching",
  linkTo: inFramework,
  pages: [
    {
      at: "webmvc-functional",
      title: "Functional Endpoints",
      rules: "FUNC-1 FUNC-2 FUNC-3 FUNC-4 FUNC-5",
      leftOut: {
        noRule:
          "async results and server-sent events from a function; binding to an object; predicates on headers and API versions; routes to static files; the order of several routers; a filter that changes the request",
      },
    },
    {
      at: "webmvc/mvc-uri-building",
      title: "URI Links",
      rules: "URL-1 INIT-8",
      leftOut: {
        java: "building, parsing and encoding a URI with no request; links that name a controller's method",
        library: "links in templates",
      },
    },
    {
      at: "webmvc/mvc-ann-async",
      title: "Asynchronous Requests",
      rules:
        "ASYNC-1 ASYNC-2 ASYNC-3 ASYNC-4 ASYNC-5 ASYNC-6 ASYNC-7 ASYNC-8 ASYNC-9 ASYNC-11 ASYNC-12 ASYNC-13 STREAM-1 STREAM-2 STREAM-3 STREAM-4 STREAM-5 STREAM-6",
      leftOut: {
        noRule: "a task with an executor of its own; callbacks on a task or a deferred result itself",
        wiring: "`async-supported`",
        library: "Micrometer's context propagation",
      },
    },
    {
      at: "webmvc/mvc-range",
      title: "Range Requests",
      rules: "RES-3 RET-12",
      leftOut: { noRule: "ranges from a functional route" },
    },
    {
      at: "webmvc/mvc-data-binding",
      title: "Data Binding",
      rules: "ARG-6 ARG-10 ARG-31 CALL-11",
      leftOut: { noRule: "`declarativeBinding`; binding in a function" },
    },
    {
      at: "webmvc-cors",
      title: "CORS",
      rules: "CORS-1 CORS-2 CORS-3 CORS-4 CORS-5 CORS-6 CORS-7 CORS-8 CORS-9 CORS-10 CORS-11 WRAP-7",
      leftOut: { noRule: "a handler that supplies its own CORS configuration" },
    },
    {
      at: "webmvc-versioning",
      title: "API Versioning",
      rules: "MAP-17 MAP-24",
      leftOut: {
        noRule:
          "supported versions that are configured; a resolver or a parser of one's own; paths that are exempt from a version",
      },
    },
    {
      at: "webmvc/mvc-ann-rest-exceptions",
      title: "Error Responses",
      rules: "PROB-1 PROB-2 PROB-3 PROB-4 PROB-5 ERR-15",
      leftOut: {
        noRule:
          "a returned `ErrorResponse`; interceptors of error responses; problems as XML; texts from a message source",
        notDispatch: "reading a problem in a client",
      },
    },
    {
      at: "webmvc/mvc-security",
      title: "Web Security",
      leftOut: {
        noRule: "where Spring Security meets dispatch",
        library: "logging in, CSRF and security headers, for which the page only links to Spring Security",
      },
    },
    {
      at: "webmvc/mvc-caching",
      title: "HTTP Caching",
      rules: "CALL-6 CALL-8 COND-1 COND-5 COND-10 COND-11 COND-12 COND-13 RES-5 RES-6 WRAP-5",
      leftOut: { noRule: "`WebContentInterceptor`", java: "the builder of `CacheControl`" },
    },
  ],
};

export const VIEWS: Part = {
  title: "View technologies",
  linkTo: inFramework,
  pages: [
    { at: "webmvc-view", title: "View Technologies", rules: "VIEW-1 VIEW-6" },
    { at: "webmvc-view/mvc-thymeleaf", title: "Thymeleaf", leftOut: { library: "the whole page" } },
    { at: "webmvc-view/mvc-freemarker", title: "FreeMarker", leftOut: { library: "the whole page" } },
    { at: "webmvc-view/mvc-groovymarkup", title: "Groovy Markup", leftOut: { library: "the whole page" } },
    { at: "webmvc-view/mvc-script", title: "Script Views", leftOut: { library: "the whole page" } },
    {
      at: "webmvc-view/mvc-fragments",
      title: "HTML Fragments",
      leftOut: { noRule: "several views in one response, or in a stream of events" },
    },
    {
      at: "webmvc-view/mvc-jsp",
      title: "JSP and JSTL",
      rules: "VIEW-7 WRAP-3",
      leftOut: { library: "JSP itself, and the tag libraries" },
    },
    { at: "webmvc-view/mvc-feeds", title: "RSS and Atom", leftOut: { library: "the whole page" } },
    { at: "webmvc-view/mvc-document", title: "PDF and Excel", leftOut: { library: "the whole page" } },
    { at: "webmvc-view/mvc-jackson", title: "Jackson", leftOut: { library: "the whole page" } },
    { at: "webmvc-view/mvc-xml-marshalling", title: "XML Marshalling", leftOut: { library: "the whole page" } },
    { at: "webmvc-view/mvc-xslt", title: "XSLT Views", leftOut: { library: "the whole page" } },
  ],
};
