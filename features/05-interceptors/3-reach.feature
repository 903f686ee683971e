Feature: What an interceptor can change, and where it applies

  postHandle works on the model and the view, not on a body. An interceptor can be limited to paths, to a mapping or
  to one handler.

  @INT-9
  Rule: postHandle can change the model and the view
    Neither has been rendered yet. That is how a menu or a layout is added to every page.
    In Spring: `HandlerExecutionChain#applyPostHandle`, `HandlerInterceptor#postHandle`, `ModelAndView`.

    Background:
      Given a guard "layout"

    @INT-9.1 @core @stage-views
    Scenario: An entry added or replaced in postHandle reaches the view
      Given a handler "orders" for GET /orders that returns the view "list" with the model "title=Orders"
      And in postHandle, "layout" notes the model attribute "title", then sets the model attribute "title" to "Shop"
      And a view "list" that notes the model attribute "title"
      When the client sends GET /orders
      Then "layout" noted "Orders"
      And "list" noted "Shop"

    @INT-9.2 @core @stage-views
    Scenario: postHandle can name another view
      Given a handler "orders" for GET /orders that returns the view "list"
      And in postHandle, "layout" notes the view name, then returns the view "mobile-list"
      And the views "list" and "mobile-list"
      When the client sends GET /orders
      Then "layout" noted "list"
      And only "layout", "orders" and "mobile-list" ran

    @INT-9.3
    Scenario: For a returned body, postHandle gets neither model nor view
      Given a handler "orders" for GET /orders that sets the model attribute "title" to "Orders", then returns the body "list"
      And in postHandle, "layout" notes the view name, then notes the model attribute "title"
      When the client sends GET /orders
      Then "layout" noted nothing, then nothing

  @INT-10
  Rule: A body is committed before postHandle
    It is written as part of invoking the handler. A header or a status set in postHandle is silently lost.
    In Spring: `AbstractHttpMessageConverter#write`, `ServletResponse#isCommitted`, `ServletResponse#setContentLength`, `@ResponseBody`.

    @INT-10.1
    Scenario Outline: After <value>, postHandle is too late to change the response
      Given a guard "timer"
      And in postHandle, "timer" sets the header "X-Elapsed" to "3ms", then sets the status 202
      And a handler "orders" for GET /orders that returns <value>
      When the client sends GET /orders
      Then the status is 200
      And the header "X-Elapsed" is absent
      And the body is "3 orders"

      @core @stage-interceptors
      Examples:
        | case | value               |
        | body | the body "3 orders" |

      Examples: An entity
        | case   | value                   |
        | entity | a 200 entity "3 orders" |

    @INT-10.2
    Scenario: Before a view renders, postHandle is in time to change the response
      Given a guard "timer"
      And in postHandle, "timer" sets the header "X-Elapsed" to "3ms", then sets the status 202
      And a handler "orders" for GET /orders that returns the view "list"
      And a view "list"
      When the client sends GET /orders
      Then the status is 202
      And the header "X-Elapsed" is "3ms"

    @INT-10.3
    Scenario: Output written straight to the response is only buffered
      Given a guard "timer"
      And a handler "orders" for GET /orders that writes "3 orders"
      And in postHandle, "timer" sets the header "X-Elapsed" to "3ms", then notes whether the response is committed
      When the client sends GET /orders
      Then the header "X-Elapsed" is "3ms"
      And "timer" noted "false"

    @INT-10.4 @container @edge
    Scenario Outline: With a declared length of 4, writing "<text>" <effect>
      Given a handler "orders" for GET /orders that sets the header "Content-Length" to "4", then writes "<text>"
      And "orders" notes whether the response is committed, then writes "<rest>"
      When the client sends GET /orders
      Then "orders" noted "<committed>"
      And the body is "1234"

      Examples:
        | case  | text | effect                   | rest | committed |
        | short | 12   | leaves the response open | 34   | false     |
        | whole | 1234 | commits the response     |      | true      |

    @INT-10.5 @container @edge
    Scenario: Output beyond the declared length is not sent
      Given a handler "orders" for GET /orders that sets the header "Content-Length" to "4", then writes "12", then writes "3456"
      When the client sends GET /orders
      Then the body is "1234"

    @INT-10.6 @container @edge
    Scenario Outline: After "<text>" is written, declaring the length <length> <effect>
      Given a handler "orders" for GET /orders that writes "<text>", then sets the header "Content-Length" to "<length>"
      And "orders" notes whether the response is committed, then writes "<rest>"
      When the client sends GET /orders
      Then "orders" noted "<committed>"
      And the body is "<text><rest>"

      Examples:
        | case    | text | length | effect               | rest | committed |
        | reached | 1234 | 4      | commits the response |      | true      |
        | longer  | 12   | 4      | leaves it open       | 34   | false     |
        | zero    |      | 0      | leaves it open       |      | false     |

    @INT-10.7 @container @edge
    Scenario: No byte beyond the declared length follows on the wire, across a commit
      Given a handler "orders" for GET /orders that sets the header "Content-Length" to "4", then writes "12"
      And "orders" commits the response, then writes "3456", then writes "78"
      When the client sends GET /orders with If-None-Match '"v0"'
      Then the body is "1234"

    @INT-10.8 @since-7.0 @container @edge
    Scenario: A response that has reached its declared length is sent while the handler is still at work
      Given a handler "orders" for GET /orders that sets the header "Content-Length" to "4", then writes "1234"
      And "orders" waits for the signal "go"
      When the client sends GET /orders
      Then the body is "1234"

  @INT-11
  Rule: An interceptor can be limited by include and exclude patterns
    With no include pattern it applies everywhere. An exclusion wins, however specific the inclusion.
    In Spring: `MappedInterceptor#matches`, `InterceptorRegistration#addPathPatterns`, `InterceptorRegistration#excludePathPatterns`, `WebMvcConfigurer#addInterceptors`.

    @INT-11.1
    Scenario Outline: Of the interceptors with patterns, <who> ran for <path>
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

    @INT-11.7 @until-5.3 @edge
    Scenario: An interceptor's Ant pattern that starts with a catch-all takes a trailing slash
      Given the setting parsePathPatterns is off
      And a handler "page" for GET /docs/**
      And a guard "auth" that applies to /**/edit
      When the client sends GET /docs/edit/
      Then only "auth" and "page" ran

  @INT-12
  Rule: The chain is the handler's own interceptors, then the global ones, then the mapping's
    It is put together when the handler is chosen, so each is told which handler that is. Filters belong to the
    container, and lie outside the whole chain.
    In Spring: `AbstractHandlerMapping#getHandlerExecutionChain`, `AbstractHandlerMapping#detectMappedInterceptors`, `HandlerExecutionChain#addInterceptor`, `ApplicationFilterChain#doFilter`.

    @INT-12.1 @setup-bare
    Scenario: A handler's own, the global and the mapping's interceptors run in that order, however they were registered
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
    Scenario: A mapping's interceptor does not wrap another mapping's handlers
      Given a table mapping "routes" that has the order 1
      And an annotation mapping "methods" that has the order 2
      And a guard "legacy-auth" that belongs to "routes"
      And a guard "auth" that belongs to "methods"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "routes", "methods", "auth" and "orders" ran

    @INT-12.3 @core @stage-interceptors
    Scenario: Each callback of an interceptor is given the chosen handler
      Given a handler "list" for GET /orders
      And a handler "create" for POST /orders
      And an interceptor "log" that notes the handler
      And in postHandle, "log" notes the handler
      And in afterCompletion, "log" notes the handler
      When the client sends POST /orders
      Then "log" noted "create", then "create", then "create"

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
    Scenario: A table of the order -1 keeps the three groups of interceptors apart, in Boot too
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

    @INT-12.7 @setup-boot @edge
    Scenario: In Boot, an own mapping's interceptor does not wrap what Boot's mapping finds first
      Given a table mapping "routes" that has the order 1
      And an annotation mapping "methods" that has the order 2
      And a guard "legacy-auth" that belongs to "routes"
      And a guard "auth" that belongs to "methods"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "orders" ran
