import { inFramework, type Part } from "./pages";

export const CONFIGURATION: Part = {
  title: "Configuration",
  linkTo: inFramework,
  pages: [
    { at: "webmvc/mvc-config", title: "MVC Config", leftOut: { overview: "the whole page" } },
    {
      at: "webmvc/mvc-config/enable",
      title: "Enable MVC Configuration",
      rules: "BOOT-12",
      leftOut: { noRule: "`@EnableWebMvc` without Boot", wiring: "the XML namespace" },
    },
    { at: "webmvc/mvc-config/customize", title: "MVC Config API", leftOut: { wiring: "the whole page" } },
    {
      at: "webmvc/mvc-config/conversion",
      title: "Type Conversion",
      rules: "ARG-9 ARG-29 ARG-30",
      leftOut: { noRule: "`@NumberFormat` and `@DurationFormat`" },
    },
    {
      at: "webmvc/mvc-config/validation",
      title: "Validation",
      rules: "VALID-1 VALID-2 VALID-6",
      leftOut: { wiring: "injecting the validator" },
    },
    {
      at: "webmvc/mvc-config/interceptors",
      title: "Interceptors",
      rules: "INT-11 INT-12",
      leftOut: { noRule: "a mapping of one's own that the configured interceptors miss" },
    },
    { at: "webmvc/mvc-config/content-negotiation", title: "Content Types", rules: "RET-3 BODY-6" },
    {
      at: "webmvc/mvc-config/message-converters",
      title: "Message Converters",
      rules: "BODY-1 BODY-9",
      leftOut: { library: "Jackson's other options" },
    },
    { at: "webmvc/mvc-config/view-controller", title: "View Controllers", rules: "MAP-21" },
    {
      at: "webmvc/mvc-config/view-resolvers",
      title: "View Resolvers",
      rules: "VIEW-1 VIEW-7",
      leftOut: { noRule: "the default views of negotiation", library: "setting up a template engine" },
    },
    {
      at: "webmvc/mvc-config/static-resources",
      title: "Static Resources",
      rules: "RES-1 RES-2 RES-4 RES-5 RES-6",
      leftOut: { noRule: "versioned URLs; compressed variants of a file; transformers", library: "WebJars" },
    },
    {
      at: "webmvc/mvc-config/default-servlet-handler",
      title: "Default Servlet",
      leftOut: { noRule: "handing unmapped requests to the container's own servlet" },
    },
    {
      at: "webmvc/mvc-config/path-matching",
      title: "Path Matching",
      rules: "MAP-22 PATH-7 PATH-8",
      leftOut: { noRule: "a pattern parser with options of its own" },
    },
    {
      at: "webmvc/mvc-config/api-version",
      title: "API Version",
      rules: "MAP-17 MAP-24",
      leftOut: { noRule: "supported versions that are configured; a resolver or a parser of one's own" },
    },
    { at: "webmvc/mvc-config/advanced-java", title: "Advanced Java Config", leftOut: { wiring: "the whole page" } },
    { at: "webmvc/mvc-config/advanced-xml", title: "Advanced XML Config", leftOut: { wiring: "the whole page" } },
  ],
};

export const NEIGHBOURS: Part = {
  title: "HTTP/2, and Spring MVC's neighbours",
  linkTo: inFramework,
  pages: [
    { at: "webmvc/mvc-http2", title: "HTTP/2", leftOut: { server: "the whole page, as scenarios speak HTTP/1.1" } },
    { at: "webmvc-client", title: "REST Clients", leftOut: { notDispatch: "the whole page" } },
    { at: "webmvc-test", title: "Testing", leftOut: { notDispatch: "the whole page" } },
    {
      at: "websocket",
      title: "WebSockets",
      leftOut: { notDispatch: "this page and the 26 under it, on the WebSocket API, SockJS and STOMP" },
    },
  ],
};
