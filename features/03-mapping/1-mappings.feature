Feature: Asking the mappings
  The dispatcher knows no routes. It asks its handler mappings, one after the other, until one of them has a handler.

  @MAP-1
  Rule: The first mapping that has a handler wins
    Matches of different mappings are never compared, so an earlier mapping's pattern beats a later one's exact path.
    In Spring: `DispatcherServlet#getHandler`, `HandlerMapping#getHandler`, `AbstractHandlerMapping#getHandler`.

    Background:
      Given a table mapping "routes" that has the order 1
      And an annotation mapping "methods" that has the order 2
      And a handler "orders" for GET /orders

    @MAP-1.1 @setup-bare
    Scenario: A later mapping is not asked, though it has the better match
      Given a simple controller "legacy" for /ord* that belongs to "routes"
      When the client sends GET /orders
      Then the calls are exactly:
        | routes | getHandler |
        | legacy | handle     |

    @MAP-1.2 @setup-bare
    Scenario: A mapping that has no handler passes to the next
      When the client sends GET /orders
      Then the calls are exactly:
        | routes  | getHandler |
        | methods | getHandler |
        | orders  | handle     |

    @MAP-1.3 @setup-bare
    Scenario: A mapping that knows the path but not the method ends the search for a handler
      Given a table mapping "fallback" that has the order 3
      And a simple controller "anything" for /orders that belongs to "fallback"
      When the client sends DELETE /orders
      Then the status is 405
      And only "routes" and "methods" ran

    @MAP-1.4 @setup-boot
    Scenario: In Boot, the mapping of annotations has the order 0, and hides a table of a higher one
      Given a simple controller "legacy" for /ord* that belongs to "routes"
      When the client sends GET /orders
      Then only "orders" ran

    @MAP-1.5 @setup-boot
    Scenario: In Boot, a mapping of a positive order is not asked for what Boot's has
      When the client sends GET /orders
      Then the calls are exactly:
        | orders | handle |

    @MAP-1.6 @setup-boot
    Scenario: In Boot, it is Boot's own mapping that ends the search for a wrong method
      Given a table mapping "fallback" that has the order 3
      And a simple controller "anything" for /orders that belongs to "fallback"
      When the client sends DELETE /orders
      Then the status is 405
      And nothing ran

  @MAP-2
  Rule: A handler is mapped by annotation, by a table, or by its component's name
    A table and a name know only paths, so their handlers get every method.
    In Spring: `RequestMappingHandlerMapping`, `@RequestMapping`, `SimpleUrlHandlerMapping`, `BeanNameUrlHandlerMapping`, `AbstractUrlHandlerMapping#lookupHandler`.

    @MAP-2.1 @setup-bare
    Scenario: A table maps a path for any method
      Given a table mapping "routes"
      And a simple controller "orders" for /orders that belongs to "routes", and notes the method
      When the client sends DELETE /orders
      Then "orders" noted "DELETE"

    @MAP-2.2 @setup-bare
    Scenario Outline: In a table, <path> goes to <handler>
      Given a table mapping "routes"
      And a simple controller "rest" for /orders/** that belongs to "routes"
      And a simple controller "one" for /orders/* that belongs to "routes"
      And a simple controller "new" for /orders/new that belongs to "routes"
      When the client sends GET <path>
      Then only "routes" and "<handler>" ran

      Examples:
        | case      | path            | handler |
        | exact     | /orders/new     | new     |
        | specific  | /orders/7       | one     |
        | catch-all | /orders/7/items | rest    |

    @MAP-2.3 @setup-bare @edge
    Scenario: In a table, /* stands for all that is left, at any depth
      Given a table mapping "routes"
      And a simple controller "fallback" for /* that belongs to "routes"
      When the client sends GET /orders/7/items
      Then only "routes" and "fallback" ran

    @MAP-2.4
    Scenario Outline: A component called "<name>" gives <status>
      Given a component-name mapping "names"
      And a simple controller "<name>" that returns the body "3 orders"
      When the client sends GET /orders
      Then the status is <status>
      And the body <body>

      Examples:
        | case     | name    | status | body                        |
        | slash    | /orders | 200    | is "3 orders"               |
        | pattern  | /ord*   | 200    | is "3 orders"               |
        | no-slash | orders  | 404    | does not contain "3 orders" |

    @MAP-2.5 @setup-bare @edge
    Scenario: A table's /* comes after every pattern, even a catch-all
      Given a table mapping "routes"
      And a simple controller "fallback" for /* that belongs to "routes"
      And a simple controller "rest" for /** that belongs to "routes"
      When the client sends GET /orders
      Then only "routes" and "rest" ran

    @MAP-2.6
    Scenario: A table of the order -1 maps a path for any method, in Boot too
      Given a table mapping "routes" that has the order -1
      And a simple controller "orders" for /orders that belongs to "routes", and notes the method
      When the client sends DELETE /orders
      Then "orders" noted "DELETE"

    @MAP-2.7
    Scenario Outline: A table of the order -1 sends <path> to <handler>, in Boot too
      Given a table mapping "routes" that has the order -1
      And a simple controller "rest" for /orders/** that belongs to "routes"
      And a simple controller "one" for /orders/* that belongs to "routes"
      And a simple controller "new" for /orders/new that belongs to "routes"
      When the client sends GET <path>
      Then only "routes" and "<handler>" ran

      Examples:
        | case      | path            | handler |
        | exact     | /orders/new     | new     |
        | specific  | /orders/7       | one     |
        | catch-all | /orders/7/items | rest    |

    @MAP-2.8 @edge
    Scenario: A table of the order -1 takes /* for all that is left, in Boot too
      Given a table mapping "routes" that has the order -1
      And a simple controller "fallback" for /* that belongs to "routes"
      When the client sends GET /orders/7/items
      Then only "routes" and "fallback" ran

    @MAP-2.9 @edge
    Scenario: A table of the order -1 tries /* after a catch-all, in Boot too
      Given a table mapping "routes" that has the order -1
      And a simple controller "fallback" for /* that belongs to "routes"
      And a simple controller "rest" for /** that belongs to "routes"
      When the client sends GET /orders
      Then only "routes" and "rest" ran

  @MAP-3
  Rule: A mapping's default handler takes all that the mapping does not match
    Such a mapping always has a handler, so no mapping after it is ever asked.
    In Spring: `AbstractHandlerMapping#setDefaultHandler`, `AbstractHandlerMapping#getHandler`.

    Background:
      Given a simple controller "fallback"
      And a table mapping "routes" that has the order 1, and has the default handler "fallback"
      And a simple controller "cart" for /cart that belongs to "routes"

    @MAP-3.1 @setup-bare
    Scenario: A default handler hides a later mapping
      Given an annotation mapping "methods" that has the order 2
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "routes" and "fallback" ran

    @MAP-3.2
    Scenario: A default handler does not hide its own mapping's handlers
      When the client sends GET /cart
      Then only "routes" and "cart" ran

    @MAP-3.3
    Scenario: Interceptors wrap a default handler like any other
      Given a guard "auth" that notes the handler
      When the client sends GET /nowhere
      Then "auth" noted "fallback"

    @MAP-3.4 @edge
    Scenario: A mapping of component names can have a default handler
      Given a simple controller "missing"
      And a component-name mapping "names" that has the order 0, and has the default handler "missing"
      When the client sends GET /cart
      Then only "names" and "missing" ran

    @MAP-3.5 @setup-boot
    Scenario: In Boot, a default handler does not hide Boot's mapping, which comes before it
      Given an annotation mapping "methods" that has the order 2
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "orders" ran

  @MAP-4 @edge
  Rule: A table names its handlers, and looks them up at start-up unless it is lazy
    A lazy table lets an expensive handler stay uncreated until somebody wants it.
    In Spring: `AbstractUrlHandlerMapping#setLazyInitHandlers`, `AbstractUrlHandlerMapping#registerHandler`.

    Background:
      Given a table mapping "routes"
      And a simple controller "report" for /report that belongs to "routes"
      And in create, "report" does nothing

    @MAP-4.1 @setup-bare
    Scenario: By default a table's handler exists before the first request
      When the client sends GET /report
      Then the calls are exactly:
        | report | create     |
        | routes | getHandler |
        | report | handle     |

    @MAP-4.2 @setup-bare
    Scenario: A lazy table creates a handler for the first request that needs it, and only once
      Given "routes" is lazy
      When the client sends GET /nowhere
      And the client sends GET /report
      And the client sends GET /report
      Then the calls are exactly:
        | routes | getHandler |
        | routes | getHandler |
        | report | create     |
        | report | handle     |
        | routes | getHandler |
        | report | handle     |

    @MAP-4.3
    Scenario: The handler of a table of the order -1 exists before the first request, in Boot too
      Given "routes" has the order -1
      When the client sends GET /report
      Then the calls are exactly:
        | report | create     |
        | routes | getHandler |
        | report | handle     |

    @MAP-4.4
    Scenario: A lazy table of the order -1 creates its handler once, in Boot too
      Given "routes" is lazy, and has the order -1
      When the client sends GET /report
      And the client sends GET /report
      Then the calls are exactly:
        | routes | getHandler |
        | report | create     |
        | report | handle     |
        | routes | getHandler |
        | report | handle     |

  @MAP-5
  Rule: With no handler, the answer is 404
    There is no chain, so no interceptor runs. The 404 is sent as an error, which lets the container show its page.
    RFC 9110, section 15.5.5, says what 404 means, but does not demand it: a server may answer 410, for one.
    In Spring: `DispatcherServlet#noHandlerFound`, `NoHandlerFoundException`, `DispatcherServlet#setThrowExceptionIfNoHandlerFound` (until 6.2).

    @MAP-5.1 @core @stage-routing
    Scenario: An unmapped path is not found
      Given a handler "orders" for GET /orders
      When the client sends GET /nowhere
      Then the status is 404
      And nothing ran

    @MAP-5.2 @setup-bare
    Scenario: No interceptor runs for an unmapped path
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
    Scenario: The exception resolvers see an unmapped request first, with its method and URL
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
    Scenario Outline: throwExceptionIfNoHandlerFound can be switched <setting>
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

    @MAP-5.8 @since-6.2 @setup-bare @edge
    Scenario: The error of an unmapped request carries the request's headers
      Given an exception resolver "errors" that notes the error's header "X-Tenant"
      When the client sends GET /missing with X-Tenant "acme"
      Then "errors" noted "acme"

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

    @MAP-5.11 @until-6.2 @setup-boot @edge
    Scenario Outline: In Boot, switching throwExceptionIfNoHandlerFound <setting> changes nothing, since every path has a handler
      Given the setting throwExceptionIfNoHandlerFound is <setting>
      And an exception handler "missing" that catches "no-handler", and returns a 410 entity
      When the client sends GET /nowhere
      Then the status is <status>

      Examples:
        | case | setting | status |
        | on   | on      | 404    |

  @MAP-14
  Rule: The matched pattern, its variables and the chosen handler are exposed on the request
    Metrics are kept by pattern, not by path, and an interceptor can check a path variable before the handler runs.
    In Spring: `RequestMappingInfoHandlerMapping#handleMatch`, `AbstractUrlHandlerMapping#exposePathWithinMapping`, `HandlerMapping`.

    @MAP-14.1
    Scenario: An interceptor sees the matched pattern, its variables and the chosen handler
      Given a handler "item" for GET /orders/{order}/items/{item}
      And a guard "metrics" that notes the matched pattern, then notes the path variables, then notes the matched handler
      When the client sends GET /orders/7/items/2
      Then "metrics" noted "/orders/{order}/items/{item}", then "item=2, order=7", then "item"

    @MAP-14.2
    Scenario: Of a handler's several patterns, the most specific that matches is exposed
      Given a handler "order" for GET /orders/** and /orders/{id} and /cart that notes the matched pattern
      When the client sends GET /orders/7
      Then "order" noted "/orders/{id}"

    @MAP-14.3
    Scenario: A literal path exposes no variables
      Given a handler "orders" for GET /orders that notes the path variables
      When the client sends GET /orders
      Then "orders" noted ""

    @MAP-14.4 @setup-bare
    Scenario: A table exposes its matched pattern and its handler
      Given a table mapping "routes"
      And a simple controller "order" for /orders/* that belongs to "routes"
      And "order" notes the matched pattern, then notes the matched handler
      When the client sends GET /orders/7
      Then "order" noted "/orders/*", then "order"

    @MAP-14.5 @edge
    Scenario Outline: Between a handler's equally specific patterns, <kind> patterns go by <rule>
      Given the setting parsePathPatterns is <parsed>
      And a handler "order" for GET /orders/{number} and /orders/{id} that notes the matched pattern
      When the client sends GET /orders/7
      Then "order" noted "<pattern>"

      Examples:
        | case   | kind   | rule         | parsed | pattern      |
        | parsed | parsed | the alphabet | on     | /orders/{id} |

      @boot-until-7.0
      Examples:
        | case | kind | rule        | parsed | pattern          |
        | ant  | Ant  | their order | off    | /orders/{number} |

    @MAP-14.6 @setup-bare @edge
    Scenario: For a table's /*, the path stands in for the pattern
      Given a table mapping "routes"
      And a simple controller "fallback" for /* that belongs to "routes", and notes the matched pattern
      When the client sends GET /orders/7
      Then "fallback" noted "/orders/7"

    @MAP-14.7
    Scenario: A table of the order -1 exposes its pattern and its handler, in Boot too
      Given a table mapping "routes" that has the order -1
      And a simple controller "order" for /orders/* that belongs to "routes"
      And "order" notes the matched pattern, then notes the matched handler
      When the client sends GET /orders/7
      Then "order" noted "/orders/*", then "order"

    @MAP-14.8 @edge
    Scenario: A table of the order -1 exposes the path as the pattern of /*, in Boot too
      Given a table mapping "routes" that has the order -1
      And a simple controller "fallback" for /* that belongs to "routes", and notes the matched pattern
      When the client sends GET /orders/7
      Then "fallback" noted "/orders/7"

  @MAP-15
  Rule: Lookup uses the path inside the application
    The context path and the dispatcher's prefix are matters of deployment, and the query is no part of a path.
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

    @MAP-15.3 @edge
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

    @MAP-15.4 @edge
    Scenario: With parsed patterns, the dispatcher's prefix alone leaves an empty path, which is not the root
      Given the setting dispatcherPath is "/api"
      And the setting parsePathPatterns is on
      And a handler "home" for GET / and /api
      When the client sends GET /api
      Then the status is 404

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

  @MAP-16
  Rule: A mapping that is added or removed while the application runs holds from the next request
    A request that has been mapped already goes on with its handler.
    In Spring: `AbstractHandlerMethodMapping#registerMapping`, `AbstractHandlerMethodMapping#unregisterMapping`.

    Background:
      Given a handler "offers" for GET /offers that returns the body "2 offers"

    @MAP-16.1
    Scenario: A path that is added at run time is served, with the handler's other conditions
      Given a handler "launch" for POST /launch that maps "offers" to /sale/{season}
      When the client sends GET /sale/winter
      Then the status is 404
      When the client sends POST /launch
      And the client sends GET /sale/winter
      Then the body is "2 offers"
      When the client sends PUT /sale/winter
      Then the status is 405

    @MAP-16.2
    Scenario: A handler that is removed at run time leaves its path to the next best
      Given a handler "pages" for GET /* that returns the body "a page"
      And a handler "retire" for POST /admin/retire that unmaps "offers"
      When the client sends POST /admin/retire
      And the client sends GET /offers
      Then the body is "a page"

    @MAP-16.3
    Scenario: A request in flight keeps the handler that was removed meanwhile
      Given a guard "queue" that applies to /offers, and waits for the signal "go"
      And a handler "retire" for POST /retire that unmaps "offers"
      When the client starts GET /offers
      And request 1 reaches "queue" in preHandle
      And the client sends POST /retire
      And the signal "go" is given
      And request 1 is answered
      Then the body is "2 offers"

    @MAP-16.4
    Scenario: A mapping that exists already can't be added, and the old one stays
      Given a handler "news" for GET /news that returns the body "no news"
      And a handler "launch" for POST /launch that maps "offers" to /news
      When the client sends POST /launch
      Then the status is 500
      When the client sends GET /news
      Then the body is "no news"
