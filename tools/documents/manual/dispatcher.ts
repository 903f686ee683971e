import { inFramework, type Part } from "./pages";

export const DISPATCHER: Part = {
  title: "The dispatcher, filters and converters",
  linkTo: inFramework,
  pages: [
    { at: "webmvc", title: "Spring Web MVC", leftOut: { overview: "the whole page" } },
    {
      at: "webmvc/mvc-servlet",
      title: "DispatcherServlet",
      rules: "INIT-10 INIT-11 METH-1 MAP-15",
      leftOut: { wiring: "declaring the servlet in Java or in `web.xml`" },
    },
    {
      at: "webmvc/mvc-servlet/context-hierarchy",
      title: "Context Hierarchy",
      rules: "INIT-4 INIT-11 CTX-8",
      leftOut: { noRule: "several dispatchers under one root" },
    },
    {
      at: "webmvc/mvc-servlet/special-bean-types",
      title: "Special Bean Types",
      rules: "INIT-3 INIT-6 MAP-1 MAP-2 CALL-1 CALL-2 ERR-1 VIEW-1 LOC-2 PART-1 FLASH-6",
    },
    { at: "webmvc/mvc-servlet/config", title: "Web MVC Config", rules: "INIT-1 INIT-2 INIT-5 BOOT-7" },
    {
      at: "webmvc/mvc-servlet/container-config",
      title: "Servlet Config",
      rules: "INIT-12 WRAP-9",
      leftOut: { wiring: "the initializer classes" },
    },
    {
      at: "webmvc/mvc-servlet/sequence",
      title: "Processing",
      rules: "CTX-1 CTX-8 PART-1 MAP-1 MAP-5 INT-1 VIEW-4 ERR-1 COND-10 INIT-11",
      leftOut: { noRule: "several configuration locations at once", wiring: "`contextClass` and `namespace`" },
    },
    {
      at: "webmvc/mvc-servlet/handlermapping-path",
      title: "Path Matching",
      rules: "MAP-15 PATH-1 PATH-5 PATH-6 PATH-10 CTX-10",
      leftOut: { noRule: "`alwaysUseFullPath` and `urlDecode`" },
    },
    {
      at: "webmvc/mvc-servlet/handlermapping-interceptor",
      title: "Interception",
      rules: "INT-1 INT-2 INT-3 INT-4 INT-5 INT-6 INT-7 INT-8 INT-9 INT-10 INT-12 BODY-5",
    },
    {
      at: "webmvc/mvc-servlet/exceptionhandlers",
      title: "Exceptions",
      rules: "ERR-1 ERR-2 ERR-3 ERR-4 ERR-7 ERR-8 ERR-9 ERR-15 MAP-10 MAP-11 ARG-4",
      leftOut: { noRule: "`SimpleMappingExceptionResolver`" },
    },
    {
      at: "webmvc/mvc-servlet/viewresolver",
      title: "View Resolution",
      rules: "VIEW-1 VIEW-2 VIEW-7 VIEW-8 VIEW-9",
      leftOut: {
        noRule: "the cache of views; views that are found by bean name; the default views of negotiation",
        library: "FreeMarker's resolver",
      },
    },
    {
      at: "webmvc/mvc-servlet/localeresolver",
      title: "Locale",
      rules: "LOC-1 LOC-2 LOC-3 LOC-5",
      leftOut: { noRule: "time zones" },
    },
    {
      at: "webmvc/mvc-servlet/multipart",
      title: "Multipart Resolver",
      rules: "PART-1 PART-2 PART-3 PART-5 PART-7 PART-8 PART-11 PART-14",
    },
    {
      at: "webmvc/mvc-servlet/logging",
      title: "Logging",
      rules: "EVT-6 EVT-8",
      leftOut: { noRule: "the log at TRACE, with its masked headers" },
    },
    {
      at: "webmvc/filters",
      title: "Filters",
      rules: "WRAP-2 WRAP-4 WRAP-5 WRAP-6 WRAP-7 WRAP-9",
      leftOut: {
        noRule: "forwarded headers that are only removed, or read in one family alone; weak ETags from the filter",
        wiring: "`GenericFilterBean`",
      },
    },
    {
      at: "webmvc/message-converters",
      title: "HTTP Message Conversion",
      rules: "BODY-1 BODY-2 BODY-3 BODY-4 BODY-7 BODY-8 ARG-22 ARG-23 RET-9",
      leftOut: {
        noRule: "XML bodies; writing a form or a multipart body",
        library: "marshallers, XML sources, CBOR, Protobuf, Gson, JSON-B and Kotlin serialization",
      },
    },
  ],
};
