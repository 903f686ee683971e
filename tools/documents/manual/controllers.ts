import { inFramework, type Part } from "./pages";

export const CONTROLLERS: Part = {
  title: "Annotated controllers",
  linkTo: inFramework,
  pages: [
    { at: "webmvc/mvc-controller", title: "Annotated Controllers", leftOut: { overview: "the whole page" } },
    {
      at: "webmvc/mvc-controller/ann",
      title: "Declaration",
      rules: "INIT-8 CALL-13 CALL-14",
      leftOut: { noRule: "`@ResponseBody` on a class", wiring: "component scanning", java: "proxies of an interface" },
    },
    {
      at: "webmvc/mvc-controller/ann-requestmapping",
      title: "Mapping Requests",
      rules:
        "PATH-1 PATH-2 PATH-3 PATH-4 PATH-8 PATH-9 MAP-6 MAP-7 MAP-8 MAP-9 MAP-10 MAP-11 MAP-12 MAP-13 MAP-16 MAP-17 MAP-18 MAP-20 MAP-23 ARG-3 ARG-32 RET-7 METH-5 METH-6 OPT-5 OPT-6",
      leftOut: { noRule: "conditions of one's own", java: "`@HttpExchange`; two mapping annotations on one method" },
    },
    { at: "webmvc/mvc-controller/ann-methods", title: "Handler Methods", leftOut: { overview: "the whole page" } },
    {
      at: "webmvc/mvc-controller/ann-methods/arguments",
      title: "Method Arguments",
      rules: "ARG-1 ARG-2 ARG-3 ARG-5 ARG-6 ARG-11 ARG-12 ARG-19 ARG-26 ARG-27 ARG-28 CALL-5 CALL-10 FLASH-4 URL-1",
      leftOut: { noRule: "the time zone as an argument", server: "`PushBuilder`" },
    },
    {
      at: "webmvc/mvc-controller/ann-methods/return-types",
      title: "Return Values",
      rules:
        "RET-1 RET-2 RET-3 RET-4 RET-5 RET-6 VIEW-3 VIEW-5 PROB-1 ASYNC-4 ASYNC-12 ASYNC-13 STREAM-1 STREAM-2 STREAM-3 STREAM-6",
      leftOut: { noRule: "headers alone as a return value; a returned `ErrorResponse`; fragments" },
    },
    {
      at: "webmvc/mvc-controller/ann-methods/typeconversion",
      title: "Type Conversion",
      rules: "ARG-3 ARG-4 ARG-9 ARG-16 ARG-17 ARG-26 ARG-29 ARG-30",
    },
    {
      at: "webmvc/mvc-controller/ann-methods/matrix-variables",
      title: "Matrix Variables",
      rules: "ARG-12 PATH-6",
      leftOut: { noRule: "a matrix variable of a named segment; all of them as a map" },
    },
    {
      at: "webmvc/mvc-controller/ann-methods/requestparam",
      title: "@RequestParam",
      rules: "ARG-2 ARG-3 ARG-4 ARG-7 ARG-8 ARG-26",
    },
    {
      at: "webmvc/mvc-controller/ann-methods/requestheader",
      title: "@RequestHeader",
      rules: "ARG-3 ARG-4 ARG-8 ARG-13 ARG-27",
    },
    { at: "webmvc/mvc-controller/ann-methods/cookievalue", title: "@CookieValue", rules: "ARG-4 ARG-20" },
    {
      at: "webmvc/mvc-controller/ann-methods/modelattrib-method-args",
      title: "@ModelAttribute",
      rules: "ARG-2 ARG-6 ARG-10 ARG-11 ARG-18 ARG-19 ARG-31 VALID-2",
      leftOut: { noRule: "`@BindParam`; indexed names for a constructor's arguments", java: "native images" },
    },
    {
      at: "webmvc/mvc-controller/ann-methods/sessionattributes",
      title: "@SessionAttributes",
      rules: "CALL-7 CALL-10",
      leftOut: { noRule: "attributes that are chosen by type" },
    },
    { at: "webmvc/mvc-controller/ann-methods/sessionattribute", title: "@SessionAttribute", rules: "ARG-12" },
    { at: "webmvc/mvc-controller/ann-methods/requestattrib", title: "@RequestAttribute", rules: "ARG-12" },
    {
      at: "webmvc/mvc-controller/ann-methods/redirecting-passing-data",
      title: "Redirect Attributes",
      rules: "VIEW-8 VIEW-10 FLASH-4",
    },
    {
      at: "webmvc/mvc-controller/ann-methods/flash-attributes",
      title: "Flash Attributes",
      rules: "FLASH-1 FLASH-2 FLASH-3 FLASH-5 FLASH-6 FLASH-7",
    },
    {
      at: "webmvc/mvc-controller/ann-methods/multipart-forms",
      title: "Multipart",
      rules: "PART-10 PART-12 PART-13 ARG-12 VALID-6",
      leftOut: { java: "the Servlet API's `Part` as an argument" },
    },
    {
      at: "webmvc/mvc-controller/ann-methods/requestbody",
      title: "@RequestBody",
      rules: "ARG-5 ARG-22 ARG-24 ARG-25 BODY-1 BODY-3 VALID-1 VALID-4",
    },
    { at: "webmvc/mvc-controller/ann-methods/httpentity", title: "HttpEntity", rules: "ARG-12 ARG-28" },
    {
      at: "webmvc/mvc-controller/ann-methods/responsebody",
      title: "@ResponseBody",
      rules: "RET-3 RET-12 INT-10 ASYNC-13",
      leftOut: { noRule: "`@ResponseBody` on a class", java: "`InputStreamResource`" },
    },
    {
      at: "webmvc/mvc-controller/ann-methods/responseentity",
      title: "ResponseEntity",
      rules: "RET-4 RET-8 RET-11 RET-12 RET-13 ASYNC-13",
      leftOut: { java: "`InputStreamResource`; a reactive value inside an entity" },
    },
    {
      at: "webmvc/mvc-controller/ann-methods/jackson",
      title: "Jackson JSON",
      leftOut: { library: "serialization views, which are all that the page has" },
    },
    {
      at: "webmvc/mvc-controller/ann-modelattrib-methods",
      title: "Model",
      rules: "CALL-9 RET-1",
      leftOut: {
        noRule: "a model method's arguments, and the default name of its value; `@ModelAttribute` on a handler",
      },
    },
    {
      at: "webmvc/mvc-controller/ann-initbinder",
      title: "@InitBinder",
      rules: "CALL-11 ARG-29 ARG-31",
      leftOut: { noRule: "a binder initialiser's arguments", library: "formatting values for a form" },
    },
    {
      at: "webmvc/mvc-controller/ann-validation",
      title: "Validation",
      rules: "VALID-1 VALID-2 VALID-3 VALID-4 VALID-5 VALID-6",
      leftOut: { noRule: "a map or a list as the validated value", java: "the visitor of validation results" },
    },
    {
      at: "webmvc/mvc-controller/ann-exceptionhandler",
      title: "Exceptions",
      rules: "ERR-7 ERR-13 ERR-17 CALL-12 PROB-1",
      leftOut: {
        noRule:
          "most of an exception handler's other arguments, such as the session, the locale and redirect attributes",
      },
    },
    { at: "webmvc/mvc-controller/ann-advice", title: "Controller Advice", rules: "ERR-7 ERR-16 CALL-9 CALL-11 FUNC-5" },
  ],
};
