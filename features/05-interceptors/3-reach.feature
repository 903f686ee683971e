Feature: Where an interceptor applies
  An interceptor can be limited to paths, to a mapping or to one handler. Each request gets a chain of those that apply.

  @INT-11
  Rule: An interceptor can be limited by include and exclude patterns
    With no include pattern it applies everywhere, which in Boot includes /error and the static resources. An exclusion
    wins, however specific the inclusion.
    In Spring: `MappedInterceptor#matches`, `InterceptorRegistration#addPathPatterns`, `InterceptorRegistration#excludePathPatterns`, `WebMvcConfigurer#addInterceptors`.

    @INT-11.1
    Scenario Outline: With an interceptor for /admin/** but not /admin/login, <who> ran for <path>
      Given a handler "pages" for GET /admin and /admin/users and /admin/login and /administrator and /shop
      And a guard "auth" that applies to /admin/**, and does not apply to /admin/login
      When the client sends GET <path>
      Then <who> ran

      @core @stage-interceptors
      Examples:
        | case        | path           | who                     |
        | inside      | /admin/users   | only "auth" and "pages" |
        | excluded    | /admin/login   | only "pages"            |
        | same-prefix | /administrator | only "pages"            |

      Examples: Other paths
        | case    | path   | who                     |
        | root    | /admin | only "auth" and "pages" |
        | outside | /shop  | only "pages"            |

    @INT-11.2
    Scenario: An interceptor's broad exclusion beats its exact inclusion
      Given a handler "pages" for GET /admin/users
      And a guard "auth" that applies to /admin/users, and does not apply to /admin/**
      When the client sends GET /admin/users
      Then only "pages" ran

    @INT-11.3
    Scenario: The interceptors that apply keep their order, whatever their patterns
      Given a handler "pages" for GET /admin/users
      And a guard "log" that does not apply to /health
      And a guard "cart" that applies to /shop
      And a guard "auth" that applies to /shop and /admin/users
      And a guard "audit"
      When the client sends GET /admin/users
      Then the calls are exactly:
        | log   | preHandle |
        | auth  | preHandle |
        | audit | preHandle |
        | pages | handle    |

    @INT-11.4
    Scenario: An interceptor can have a pattern that only the Ant matcher understands
      Given a handler "edit" for GET /docs/guide/intro/edit
      And a guard "auth" that applies to /docs/**/edit
      When the client sends GET /docs/guide/intro/edit
      Then only "auth" and "edit" ran

    @INT-11.5 @bare-since-6.2 @edge
    Scenario: Among parsed patterns, an interceptor's Ant-only pattern is compared with the path before it is decoded
      So an escape gets a request past the interceptor, and still to its handler.
      Given a handler "edit" for GET /docs/guide/edit
      And a guard "auth" that applies to /docs/**/edit
      When the client sends GET /docs/guide/%65dit
      Then only "edit" ran

    @INT-11.6 @edge
    Scenario: An escape in an interceptor's Ant-only pattern stands for itself
      Given the setting parsePathPatterns is on
      And a handler "page" for GET /docs/**
      And a guard "auth" that applies to /docs/**/first%20draft
      When the client sends GET /docs/guide/first%20draft
      Then only "auth" and "page" ran

    @INT-11.7 @until-5.3
    Scenario: An interceptor's Ant pattern that starts with a catch-all takes a trailing slash
      Given the setting parsePathPatterns is off
      And a handler "page" for GET /docs/**
      And a guard "auth" that applies to /**/edit
      When the client sends GET /docs/edit/
      Then only "auth" and "page" ran

  @INT-12
  Rule: The chain is the handler's own interceptors, then the global ones, then the mapping's
    It is put together when the handler is chosen, so each is told which handler that is. Filters belong to the
    container, and lie outside the whole chain. A mapping's interceptors wrap only the handlers that this mapping finds.
    In Boot, handler methods are found by Boot's own mapping, unless one of the application's has a negative order.
    In Spring: `AbstractHandlerMapping#getHandlerExecutionChain`, `AbstractHandlerMapping#detectMappedInterceptors`, `HandlerExecutionChain#addInterceptor`, `ApplicationFilterChain#doFilter`.

    @INT-12.3 @core @stage-interceptors
    Scenario: Each callback of an interceptor is given the chosen handler
      Given a handler "list" for GET /orders
      And a handler "create" for POST /orders
      And an interceptor "log" that notes the handler
      And in postHandle, "log" notes the handler
      And in afterCompletion, "log" notes the handler
      When the client sends POST /orders
      Then "log" noted "create", then "create", then "create"

    @INT-12.1 @setup-bare
    Scenario: On bare Spring, a handler's own, the global and the mapping's interceptors run in that order, however they were registered
      Given a table mapping "routes"
      And a simple controller "orders" for /orders that belongs to "routes"
      And a guard "of-mapping" that belongs to "routes"
      And a guard "global"
      And a guard "of-handler" that belongs to "orders"
      When the client sends GET /orders
      Then the calls are exactly:
        | routes     | getHandler |
        | of-handler | preHandle  |
        | global     | preHandle  |
        | of-mapping | preHandle  |
        | orders     | handle     |

    @INT-12.2 @setup-bare
    Scenario: On bare Spring, a mapping's interceptor does not wrap another mapping's handlers
      Given a table mapping "routes" that has the order 1
      And an annotation mapping "methods" that has the order 2
      And a guard "legacy-auth" that belongs to "routes"
      And a guard "auth" that belongs to "methods"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "routes", "methods", "auth" and "orders" ran

    @INT-12.4
    Scenario: Filters run outside the interceptors
      Given a handler "orders" for GET /orders
      And an interceptor "log"
      And the filters "tls" and "gzip"
      When the client sends GET /orders
      Then the calls are exactly:
        | tls    | before          |
        | gzip   | before          |
        | log    | preHandle       |
        | orders | handle          |
        | log    | postHandle      |
        | log    | afterCompletion |
        | gzip   | after           |
        | tls    | after           |

    @INT-12.5
    Scenario: A filter that refuses keeps the request from the dispatcher
      Given a handler "orders" for GET /orders
      And a guard "auth"
      And a filter "firewall" that refuses requests with status 403
      When the client sends GET /orders
      Then the status is 403
      And only "firewall" ran

    @INT-12.6
    Scenario: In every set-up, a table mapping of the order -1 runs its interceptors after the handler's own and the global ones
      Given a table mapping "routes" that has the order -1
      And a simple controller "orders" for /orders that belongs to "routes"
      And a guard "of-mapping" that belongs to "routes"
      And a guard "global"
      And a guard "of-handler" that belongs to "orders"
      When the client sends GET /orders
      Then the calls are exactly:
        | routes     | getHandler |
        | of-handler | preHandle  |
        | global     | preHandle  |
        | of-mapping | preHandle  |
        | orders     | handle     |

    @INT-12.7 @setup-boot
    Scenario: In Boot, the interceptor of an application's mapping does not wrap a handler that Boot's mapping finds first
      Given a table mapping "routes" that has the order 1
      And an annotation mapping "methods" that has the order 2
      And a guard "legacy-auth" that belongs to "routes"
      And a guard "auth" that belongs to "methods"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "orders" ran
