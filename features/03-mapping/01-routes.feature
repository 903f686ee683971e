Feature: Finding a handler by path and method
  A request names a path and a method, and goes to the handler that is mapped to both. If no handler has the path, the
  answer is 404. If one has the path but not the method, it is 405. Where a scenario's title gives the status 202, that
  is the handler's own answer, and shows that the request reached it.

  @PATH-1
  Rule: A literal matches a whole segment, in its own letter case
    A path is no prefix: what has more segments, or a longer last one, is another resource. A doubled slash makes
    another path too. Only bare Spring 5.3 reads it as one slash, because it uses Ant patterns. Boot uses parsed
    patterns in every version.
    In Spring: `PathPattern#matches`, `LiteralPathElement`, `AntPathMatcher#doMatch`.

    @PATH-1.1
    Scenario Outline: The pattern /shop/orders gives <status> for the path <path>
      Given a handler "orders" for GET /shop/orders that returns the body "3 orders"
      When the client sends GET <path>
      Then the status is <status>
      And <calls> ran

      @core @stage-routing
      Examples:
        | case   | path           | status | calls         |
        | same   | /shop/orders   | 200    | only "orders" |
        | longer | /shop/orders2  | 404    | nothing       |
        | deeper | /shop/orders/7 | 404    | nothing       |

      Examples: More paths that come close
        | case        | path           | status | calls         |
        | letter-case | /shop/Orders   | 404    | nothing       |
        | shorter     | /shop/order    | 404    | nothing       |
        | parent      | /shop          | 404    | nothing       |
        | escaped     | /shop/%6Frders | 200    | only "orders" |

    @PATH-1.2
    Scenario: A dot in a literal pattern is only a dot
      Given a handler "feed" for GET /feed.xml
      When the client sends GET /feed-xml
      Then the status is 404

    @PATH-1.3
    Scenario: A request for the root goes to the handler of /
      Given a handler "home" for GET /
      And a handler "orders" for GET /orders
      When the client sends GET /
      Then only "home" ran

    @PATH-1.4 @container @bare-since-6.2
    Scenario: A doubled slash makes another path
      Tomcat lets an empty segment through to the dispatcher. Jetty answers 400.

      Given a handler "orders" for GET /shop/orders
      When the client sends GET /shop//orders
      Then the status is 404

    @PATH-1.5 @until-5.3 @setup-bare
    Scenario: A doubled slash in a path counts as one
      Given a handler "orders" for GET /shop/orders
      When the client sends GET /shop//orders
      Then only "orders" ran

  @MAP-5
  Rule: A path that the application does not map gives 404
    On bare Spring no mapping has a handler for such a path, so there is no chain, and no interceptor runs. Boot maps
    its static resources to every path, so there the request is one for a missing file, and the interceptors do run
    (BOOT-3). Either way the 404 is sent as an error, which lets the container show its error page. Since 6.2 the
    exception resolvers are asked first. RFC 9110, section 15.5.5, says what 404 means, but does not demand it: a server
    may answer 410, for one.
    In Spring: `DispatcherServlet#noHandlerFound`, `NoHandlerFoundException`, `DispatcherServlet#setThrowExceptionIfNoHandlerFound` (until 6.2).

    @MAP-5.1 @core @stage-routing
    Scenario: An unmapped path is not found
      Given a handler "orders" for GET /orders
      When the client sends GET /nowhere
      Then the status is 404
      And nothing ran

    @MAP-5.2 @setup-bare
    Scenario: On bare Spring, no interceptor runs for an unmapped path
      Given a handler "orders" for GET /orders
      And a guard "auth"
      When the client sends GET /nowhere
      Then the status is 404
      And nothing ran

    @MAP-5.3
    Scenario: The container's page for 404 is shown for an unmapped path
      Given a plain servlet "missing" for GET /missing that writes "no such page"
      And an error page at /missing for status 404
      When the client sends GET /nowhere
      Then the status is 404
      And the body is "no such page"

    @MAP-5.4 @since-6.2 @setup-bare
    Scenario: On bare Spring, the exception resolvers see an unmapped request first, with its method and URL
      Given an exception resolver "errors" that notes the error's "method", then notes the error's "url", then notes the handler
      When the client sends DELETE /nowhere?page=2
      Then "errors" received the error "no-handler"
      And "errors" noted "DELETE", then "{context}/nowhere", then nothing

    @MAP-5.5 @since-6.2
    Scenario: A catch-all exception handler answers for an unmapped path
      Given an exception handler "apology" that catches "any", and returns a 503 entity "sorry"
      When the client sends GET /nowhere
      Then the status is 503
      And the body is "sorry"

    @MAP-5.6 @until-5.3
    Scenario: An unmapped request bypasses even a catch-all exception handler
      Given an exception handler "apology" that catches "any", and returns a 503 entity "sorry"
      When the client sends GET /nowhere
      Then the status is 404
      And nothing ran

    @MAP-5.7 @until-6.2
    Scenario Outline: With throwExceptionIfNoHandlerFound <setting>, an unmapped path gives <status> beside an exception handler for its error
      Given the setting throwExceptionIfNoHandlerFound is <setting>
      And an exception handler "missing" that catches "no-handler", and returns a 410 entity
      When the client sends GET /nowhere
      Then the status is <status>

      Examples:
        | case | setting | status |
        | off  | off     | 404    |

      @setup-bare
      Examples:
        | case | setting | status |
        | on   | on      | 410    |

    @MAP-5.9 @setup-boot
    Scenario: In Boot, interceptors do run for an unmapped path
      Given a handler "orders" for GET /orders
      And a guard "auth"
      When the client sends GET /nowhere
      Then the status is 404
      And only "auth" ran

    @MAP-5.10 @since-6.2 @setup-boot
    Scenario: In Boot, a resolver ahead of Boot's sees an unmapped request as a missing resource
      Given an exception resolver "errors" that has the order -1
      When the client sends DELETE /nowhere?page=2
      Then "errors" received the error "no-resource"

    @MAP-5.8 @since-6.2 @setup-bare
    Scenario: On bare Spring, the error of an unmapped request carries the request's headers
      Given an exception resolver "errors" that notes the error's header "X-Tenant"
      When the client sends GET /missing with X-Tenant "acme"
      Then "errors" noted "acme"

    @MAP-5.11 @until-6.2 @setup-boot @edge
    Scenario Outline: In Boot, switching throwExceptionIfNoHandlerFound <setting> changes nothing, since every path has a handler
      Given the setting throwExceptionIfNoHandlerFound is <setting>
      And an exception handler "missing" that catches "no-handler", and returns a 410 entity
      When the client sends GET /nowhere
      Then the status is <status>

      Examples:
        | case | setting | status |
        | on   | on      | 404    |

  @MAP-10
  Rule: A known path with the wrong method gives 405
    RFC 9110, section 9.1, only recommends that status. Section 15.5.6 demands that a 405, if one is sent, has an Allow
    header with the methods that the resource supports. Spring lists only the declared methods, and so leaves out HEAD
    and OPTIONS. No handler is chosen, so on bare Spring no interceptor runs. In Boot they run for the dispatch to
    /error that follows.
    In Spring: `RequestMappingInfoHandlerMapping#handleNoMatch`, `HttpRequestMethodNotSupportedException`, `DefaultHandlerExceptionResolver#handleHttpRequestMethodNotSupported`.

    @MAP-10.8 @core @stage-routing
    Scenario: A POST to a path that has only a GET handler gives 405, with GET in Allow
      Given a handler "orders" for GET /orders
      When the client sends POST /orders
      Then the status is 405
      And the header "Allow" lists "GET"
      And the header "Allow" does not list "POST"
      And nothing ran

    @MAP-10.1
    Scenario: The 405 for a wrong method lists the declared methods in Allow
      Given a handler "show" for GET /orders
      And a handler "create" for POST /orders
      When the client sends DELETE /orders
      Then the status is 405
      And the header "Allow" lists "GET" and "POST"
      And nothing ran

    @MAP-10.3
    Scenario: The Allow of a 405 gathers the methods of every pattern that matches, and of no other
      Given a handler "new" for POST /orders/new
      And a handler "replace" for PUT /orders/{id}
      And a handler "patch" for PATCH /orders
      When the client sends DELETE /orders/new
      Then the header "Allow" lists "POST" and "PUT"
      And the header "Allow" does not list "PATCH" and "DELETE"

    @MAP-10.4 @setup-bare
    Scenario: On bare Spring, no interceptor runs for a wrong method
      Given a handler "show" for GET /orders
      And a guard "auth"
      When the client sends DELETE /orders
      Then the status is 405
      And nothing ran

    @MAP-10.5 @http
    Scenario: A 405 names the supported methods in Allow
      A server that answers with another status owes no Allow, and passes.

      Given a handler "orders" for GET and POST /orders
      When the client sends GET /orders
      Then only "orders" ran
      When the client sends DELETE /orders
      Then if the status is 405, the header "Allow" includes "GET" and "POST"

    @MAP-10.7 @setup-boot @needs-error-pages
    Scenario: In Boot, interceptors run after a wrong method, for the dispatch to /error
      Given a handler "show" for GET /orders
      And a guard "auth"
      When the client sends DELETE /orders
      Then the status is 405
      And the calls are exactly:
        | actor | call      | dispatch |
        | auth  | preHandle | error    |

    @MAP-10.2 @quirk @edge
    Scenario: The Allow of a 405 leaves out HEAD and OPTIONS, though both would be answered
      Given a handler "show" for GET /orders
      When the client sends DELETE /orders
      Then the header "Allow" is "GET"

    @MAP-10.6 @since-7.1 @edge
    Scenario Outline: A path with only a QUERY handler answers <method> with <status>
      Given a handler "find" for QUERY /find that consumes "text/csv"
      And a handler "amend" for PATCH /find that consumes "text/csv"
      When the client sends <method> /find
      Then the status is <status>
      And the header "Allow" includes "QUERY"
      And the header "Accept-Patch" is absent

      Examples:
        | case | method | status |
        | head | HEAD   | 200    |
        | post | POST   | 405    |

  @MAP-15
  Rule: Lookup uses the path inside the application
    The context path and the dispatcher's prefix are matters of deployment, and the query is no part of a path. A
    request for the prefix alone, with no slash, leaves an empty path for parsed patterns, which are Boot's default. Ant
    patterns look up the prefix itself.
    In Spring: `AbstractHandlerMapping#initLookupPath`, `UrlPathHelper#getLookupPathForRequest`, `RequestPath#pathWithinApplication`.

    @MAP-15.1 @core @stage-routing
    Scenario: The query is left out of the lookup, even if it looks like a path
      Given a handler "orders" for GET /orders
      And a handler "order" for GET /orders/7
      When the client sends GET /orders?next=/orders/7
      Then only "orders" ran

    @MAP-15.2
    Scenario Outline: Under the dispatcher's prefix /api, <path> gives <status>
      Given the setting dispatcherPath is "/api"
      And a handler "orders" for GET /orders that sets the status 202
      And a handler "doubled" for GET /api/cart that sets the status 202
      When the client sends GET <path>
      Then the status is <status>

      Examples:
        | case              | path          | status |
        | inside            | /api/orders   | 202    |
        | outside           | /orders       | 404    |
        | prefix-in-mapping | /api/cart     | 404    |
        | prefix-twice      | /api/api/cart | 202    |

    @MAP-15.5
    Scenario Outline: A dispatcher's prefix of two segments counts as whole segments: <path> gives <status>
      Given the setting dispatcherPath is "/api/v1"
      And a handler "orders" for GET /** that sets the status 202
      When the client sends GET <path>
      Then the status is <status>

      Examples:
        | case           | path           | status |
        | inside         | /api/v1/orders | 202    |
        | longer-segment | /api/v12       | 404    |

    @MAP-15.3
    Scenario Outline: With parsed patterns <parsed>, the dispatcher's prefix itself, as <path>, is looked up as <pattern>
      Given the setting dispatcherPath is "/api"
      And the setting parsePathPatterns is <parsed>
      And a handler "home" for GET / and /api that notes the matched pattern
      When the client sends GET <path>
      Then "home" noted "<pattern>"

      Examples:
        | case  | parsed | path  | pattern |
        | slash | on     | /api/ | /       |

      @boot-until-7.0
      Examples:
        | case      | parsed | path  | pattern |
        | ant-slash | off    | /api/ | /       |
        | ant-bare  | off    | /api  | /api    |

    @MAP-15.4
    Scenario: With parsed patterns, the dispatcher's prefix alone leaves an empty path, which is not the root
      Given the setting dispatcherPath is "/api"
      And the setting parsePathPatterns is on
      And a handler "home" for GET / and /api
      When the client sends GET /api
      Then the status is 404
