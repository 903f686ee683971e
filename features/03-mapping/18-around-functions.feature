Feature: What surrounds a functional route
  To the dispatcher a function is one more kind of handler. Its own filters are part of it, and all else stands outside.

  @FUNC-4
  Rule: A route filter wraps the functions of its own group, inside the interceptors
    The mapping hands over the function with its filters as one handler. A function returns its response and does not
    write it, so a filter can answer in its place, before or after it.
    In Spring: `HandlerFilterFunction#filter`, `RouterFunction#filter`, `RouterFunctions.Builder#filter`.

    Background:
      Given a route group "admin" for /admin
      And a function "report" for GET /report that belongs to "admin"
      And a route filter "auth" that belongs to "admin"

    @FUNC-4.1
    Scenario: Interceptors come first, then the filters from the outer group inwards, each group's in order
      Given a route filter "audit" that belongs to "admin"
      And a route filter "timing"
      And an interceptor "log"
      When the client sends GET /admin/report
      Then the calls are exactly:
        | log    | preHandle       |
        | timing | before          |
        | auth   | before          |
        | audit  | before          |
        | report | handle          |
        | audit  | after           |
        | auth   | after           |
        | timing | after           |
        | log    | postHandle      |
        | log    | afterCompletion |

    @FUNC-4.2
    Scenario: A filter does not guard its group's prefix, only its group's functions
      Given a function "export" for GET /admin/export
      When the client sends GET /admin/export
      Then only "export" ran

    @FUNC-4.3
    Scenario: A filter answers by itself, and to the interceptors the handler has run
      Given "auth" returns a 401 entity "sign in"
      And an interceptor "log"
      When the client sends GET /admin/report
      Then the status is 401
      And the body is "sign in"
      And the calls are exactly:
        | log  | preHandle       |
        | auth | before          |
        | log  | postHandle      |
        | log  | afterCompletion |

    @FUNC-4.4
    Scenario Outline: A filter replaces what came out of the function
      Given "report" <outcome>
      And in after, "auth" returns a 403 entity "not yours"
      When the client sends GET /admin/report
      Then the status is 403
      And the body is "not yours"

      Examples:
        | case     | outcome                    |
        | response | returns the body "figures" |
        | error    | throws "DatabaseDown"      |

  @FUNC-5
  Rule: Since 6.2, advice serves functional routes, and Boot asks them before handler methods
    In Boot the mapping of handler methods has the order 0. The mapping of functions has the order 3 in 5.3, and -1
    since 6.2. Bare Spring asks the mapping of functions last in every version. Whichever mapping comes first hides the
    other's routes. If that is the mapping of handler methods, it hides a path that it knows for every HTTP method.
    In Spring: `WebMvcConfigurationSupport#routerFunctionMapping`, `DispatcherServlet#getDefaultStrategies`, `AbstractHandlerMethodExceptionResolver#shouldApplyTo`, `ExceptionHandlerExceptionResolver#shouldApplyTo` (since 6.2).

    @FUNC-5.1 @boot-until-5.3
    Scenario: Where handler methods come first, one beats a function with a better pattern
      Given a function "latest" for GET /orders/latest
      And a handler "order" for GET /orders/{id}
      When the client sends GET /orders/latest
      Then only "order" ran

    @FUNC-5.2 @boot-until-5.3
    Scenario: Where handler methods come first, one for another method shuts a function out
      Given a function "create" for POST /orders
      And a handler "list" for GET /orders
      When the client sends POST /orders
      Then the status is 405
      And nothing ran

    @FUNC-5.3 @setup-boot @since-6.2
    Scenario: In Boot, where functions come first, one beats a handler method with a better pattern
      Given a function "order" for GET /orders/{id}
      And a handler "latest" for GET /orders/latest
      When the client sends GET /orders/latest
      Then only "order" ran

    @FUNC-5.4 @setup-boot @since-6.2
    Scenario: In Boot, where functions come first, one for another method leaves the path to a handler method
      Given a function "create" for POST /orders
      And a handler "list" for GET /orders
      When the client sends POST /orders
      And the client sends GET /orders
      Then the calls are exactly:
        | create | handle |
        | list   | handle |

    @FUNC-5.5 @since-6.2
    Scenario: An advice's exception handler answers for a function
      Given a function "orders" for GET /orders that throws "DatabaseDown"
      And an exception handler "outage" that catches "DatabaseDown", and returns a 503 entity "try later"
      When the client sends GET /orders
      Then the status is 503
      And the body is "try later"

    @FUNC-5.6 @until-5.3
    Scenario: An advice's exception handler is not asked about a function's error
      Given a function "orders" for GET /orders that throws "DatabaseDown"
      And an exception handler "outage" that catches "DatabaseDown", and returns a 503 entity "try later"
      When the client sends GET /orders
      Then the status is 500
      And only "orders" ran
