Feature: Asking the mappings
  The dispatcher knows no routes. It asks its handler mappings, one after the other, until one of them has a handler.

  @MAP-1
  Rule: The first mapping that has a handler wins
    Matches of different mappings are never compared, so an earlier mapping's pattern beats a later one's exact path. On
    bare Spring, the application's mappings are the only ones. Boot keeps its own mapping of handler methods, which has
    the order 0, and so is asked before any mapping of a positive order.
    In Spring: `DispatcherServlet#getHandler`, `HandlerMapping#getHandler`, `AbstractHandlerMapping#getHandler`.

    Background:
      Given a table mapping "routes" that has the order 1
      And an annotation mapping "methods" that has the order 2
      And a handler "orders" for GET /orders

    @MAP-1.1 @setup-bare
    Scenario: On bare Spring, a later mapping is not asked, though it has the better match
      Given a simple controller "legacy" for /ord* that belongs to "routes"
      When the client sends GET /orders
      Then the calls are exactly:
        | routes | getHandler |
        | legacy | handle     |

    @MAP-1.2 @setup-bare
    Scenario: On bare Spring, a mapping that has no handler passes to the next
      When the client sends GET /orders
      Then the calls are exactly:
        | routes  | getHandler |
        | methods | getHandler |
        | orders  | handle     |

    @MAP-1.3 @setup-bare
    Scenario: On bare Spring, a mapping that knows the path but not the method ends the search for a handler
      Given a table mapping "fallback" that has the order 3
      And a simple controller "anything" for /orders that belongs to "fallback"
      When the client sends DELETE /orders
      Then the status is 405
      And only "routes" and "methods" ran

    @MAP-1.4 @setup-boot
    Scenario: In Boot, the mapping of handler methods has the order 0, and hides a table of a higher order
      Given a simple controller "legacy" for /ord* that belongs to "routes"
      When the client sends GET /orders
      Then only "orders" ran

    @MAP-1.5 @setup-boot
    Scenario: In Boot, a mapping of a positive order is not asked about a request that Boot's own mapping has a handler for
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
    A table and a name know only paths, so their handlers get every method. In Boot a table needs an order, because one
    that has none comes after the static resources, which take every path.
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

    @MAP-2.4
    Scenario Outline: With a component named "<name>", GET /orders gives <status>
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

    @MAP-2.3 @setup-bare
    Scenario: In a table, /* stands for all that is left, at any depth
      Given a table mapping "routes"
      And a simple controller "fallback" for /* that belongs to "routes"
      When the client sends GET /orders/7/items
      Then only "routes" and "fallback" ran

    @MAP-2.5 @setup-bare
    Scenario: A table's /* comes after every pattern, even a catch-all
      Given a table mapping "routes"
      And a simple controller "fallback" for /* that belongs to "routes"
      And a simple controller "rest" for /** that belongs to "routes"
      When the client sends GET /orders
      Then only "routes" and "rest" ran

    @MAP-2.8
    Scenario: A table of the order -1 takes /* for all that is left, in Boot too
      Given a table mapping "routes" that has the order -1
      And a simple controller "fallback" for /* that belongs to "routes"
      When the client sends GET /orders/7/items
      Then only "routes" and "fallback" ran

    @MAP-2.9
    Scenario: A table of the order -1 tries /* after a catch-all, in Boot too
      Given a table mapping "routes" that has the order -1
      And a simple controller "fallback" for /* that belongs to "routes"
      And a simple controller "rest" for /** that belongs to "routes"
      When the client sends GET /orders
      Then only "routes" and "rest" ran

  @MAP-3
  Rule: A mapping's default handler takes all that the mapping does not match
    Such a mapping always has a handler, so no mapping after it is ever asked. In Boot, the mapping of handler methods
    has the order 0, so a default handler in a mapping of a positive order does not hide those.
    In Spring: `AbstractHandlerMapping#setDefaultHandler`, `AbstractHandlerMapping#getHandler`.

    Background:
      Given a simple controller "fallback"
      And a table mapping "routes" that has the order 1, and has the default handler "fallback"
      And a simple controller "cart" for /cart that belongs to "routes"

    @MAP-3.1 @setup-bare
    Scenario: On bare Spring, a default handler hides a later mapping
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

    @MAP-3.5 @setup-boot
    Scenario: In Boot, a default handler does not hide Boot's mapping, which comes before it
      Given an annotation mapping "methods" that has the order 2
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "orders" ran

    @MAP-3.4
    Scenario: A mapping of component names can have a default handler
      Given a simple controller "missing"
      And a component-name mapping "names" that has the order 0, and has the default handler "missing"
      When the client sends GET /cart
      Then only "names" and "missing" ran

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
    Scenario: Adding a mapping that exists already fails without harm to the old one
      Given a handler "news" for GET /news that returns the body "no news"
      And a handler "launch" for POST /launch that maps "offers" to /news
      When the client sends POST /launch
      Then the status is 500
      When the client sends GET /news
      Then the body is "no news"
