import { inBoot, type Part } from "./pages";

export const BOOT: Part = {
  title: "Spring Boot's Servlet Web Applications",
  linkTo: inBoot,
  pages: [
    {
      at: "spring-mvc",
      title: "The Spring Web MVC Framework",
      rules: "BOOT-5 FUNC-1 FUNC-5",
      leftOut: { noRule: "the order of several routers" },
    },
    {
      at: "spring-mvc.auto-configuration",
      title: "Spring MVC Auto-configuration",
      rules: "BOOT-3 BOOT-5 BOOT-7 BOOT-8 BOOT-12 VIEW-1",
      leftOut: { wiring: "`WebMvcRegistrations`; converters and formatters as beans" },
    },
    {
      at: "spring-mvc.conversion-service",
      title: "Spring MVC Conversion Service",
      rules: "ARG-9 ARG-29 ARG-30",
      leftOut: { java: "the converters that only Boot's properties have" },
    },
    {
      at: "spring-mvc.message-converters",
      title: "HttpMessageConverters",
      rules: "BOOT-4 BOOT-5 BODY-1 BODY-7 BODY-8 BODY-9",
      leftOut: { noRule: "XML bodies", wiring: "converters as beans, and their customizers" },
    },
    {
      at: "spring-mvc.message-codes",
      title: "MessageCodesResolver",
      leftOut: { noRule: "the format of a binding error's codes" },
    },
    {
      at: "spring-mvc.static-content",
      title: "Static Content",
      rules: "BOOT-3 RES-1 RES-5 RES-6",
      leftOut: { noRule: "the default locations; the container's own servlet; versioned URLs", library: "WebJars" },
    },
    {
      at: "spring-mvc.welcome-page",
      title: "Welcome Page",
      rules: "BOOT-8 FUNC-5",
      leftOut: { library: "a template as the welcome page" },
    },
    { at: "spring-mvc.favicon", title: "Custom Favicon", rules: "RES-1" },
    {
      at: "spring-mvc.content-negotiation",
      title: "Path Matching and Content Negotiation",
      rules: "PATH-7 PATH-8 BODY-6 MAP-5 BOOT-3 BOOT-12",
    },
    {
      at: "spring-mvc.binding-initializer",
      title: "ConfigurableWebBindingInitializer",
      leftOut: { wiring: "the whole section" },
    },
    { at: "spring-mvc.template-engines", title: "Template Engines", leftOut: { library: "the whole section" } },
    {
      at: "spring-mvc.error-handling",
      title: "Error Handling",
      rules: "BOOT-1 BOOT-2 BOOT-9 BOOT-10 BOOT-11 PROB-3 ERR-7 ERR-16",
      leftOut: { library: "observations and metrics" },
    },
    {
      at: "spring-mvc.error-handling.error-pages",
      title: "Custom Error Pages",
      rules: "BOOT-9",
      leftOut: { noRule: "`ErrorViewResolver`", library: "templates as error pages" },
    },
    {
      at: "spring-mvc.error-handling.error-pages-without-spring-mvc",
      title: "Mapping Error Pages Outside of Spring MVC",
      rules: "ERR-4 WRAP-7",
      leftOut: { noRule: "error pages with no dispatcher" },
    },
    {
      at: "spring-mvc.error-handling.in-a-war-deployment",
      title: "Error Handling in a WAR Deployment",
      leftOut: { server: "the whole section" },
    },
    { at: "spring-mvc.cors", title: "CORS Support", rules: "CORS-3 CORS-5 CORS-6 CORS-11" },
    {
      at: "spring-mvc.api-versioning",
      title: "API Versioning",
      rules: "MAP-17 MAP-24",
      leftOut: { noRule: "several sources of a version at once; a resolver or a parser of one's own" },
    },
    { at: "jersey", title: "JAX-RS and Jersey", leftOut: { notDispatch: "the whole section" } },
    {
      at: "embedded-container",
      title: "Embedded Servlet Container Support",
      leftOut: { server: "the choice of a server and its port" },
    },
    {
      at: "embedded-container.servlets-filters-listeners",
      title: "Servlets, Filters, and Listeners",
      leftOut: { overview: "the whole section" },
    },
    {
      at: "embedded-container.servlets-filters-listeners.beans",
      title: "Registering Servlets, Filters, and Listeners as Spring Beans",
      rules: "BOOT-13 WRAP-9",
      leftOut: {
        noRule: "the paths of servlet beans",
        wiring: "listener beans; `DelegatingFilterProxyRegistrationBean`",
      },
    },
    {
      at: "embedded-container.context-initializer",
      title: "Servlet Context Initialization",
      leftOut: { wiring: "the whole section" },
    },
    {
      at: "embedded-container.context-initializer.init-parameters",
      title: "Init Parameters",
      leftOut: { wiring: "the whole section" },
    },
    {
      at: "embedded-container.context-initializer.scanning",
      title: "Scanning for Servlets, Filters, and listeners",
      leftOut: { wiring: "the whole section" },
    },
    {
      at: "embedded-container.application-context",
      title: "The ServletWebServerApplicationContext",
      leftOut: { wiring: "the whole section" },
    },
    {
      at: "embedded-container.customizing",
      title: "Customizing Embedded Servlet Containers",
      rules: "BOOT-10 BOOT-14",
      leftOut: { server: "addresses, TLS, access logs, and how sessions are stored" },
    },
    {
      at: "embedded-container.customizing.samesite",
      title: "SameSite Cookies",
      leftOut: { noRule: "SameSite on the session's cookie, and a supplier of it for others" },
    },
    {
      at: "embedded-container.customizing.encoding",
      title: "Character Encoding",
      rules: "BOOT-4 WRAP-1",
      leftOut: { noRule: "a charset for each locale" },
    },
    {
      at: "embedded-container.customizing.programmatic",
      title: "Programmatic Customization",
      leftOut: { server: "the whole section" },
    },
    {
      at: "embedded-container.customizing.direct",
      title: "Customizing ConfigurableServletWebServerFactory Directly",
      leftOut: { server: "the whole section" },
    },
    { at: "embedded-container.jsp-limitations", title: "JSP Limitations", leftOut: { library: "the whole section" } },
  ],
};
