Feature: The strategies
  The dispatcher decides little by itself. At start-up it looks in its registry of components for its strategies:
  multipart resolver, locale resolver, theme resolver (up to 6.2), handler mappings, handler adapters, exception
  resolvers, view-name translator, view resolvers and flash manager. Every later step of a request is left to one of
  them.

  @INIT-1
  Rule: Each strategy has a default, though only Boot has a multipart resolver by default
    An application that configures nothing can still map, invoke, resolve errors and render. Bare Spring takes the
    defaults from a list of the dispatcher's own, and Boot registers its defaults as components. Bare Spring looks at
    component names before annotations, and Boot looks at annotations first.
    In Spring: `DispatcherServlet#initStrategies`, `DispatcherServlet#getDefaultStrategies`, `DispatcherServlet#getDefaultStrategy`, `DispatcherServlet#createDefaultStrategy`.

    @INIT-1.1
    Scenario Outline: A <kind> needs no configuration
      Given a <kind> "orders" for <route> that returns the body "3 orders"
      When the client sends GET /orders
      Then the body is "3 orders"

      Examples:
        | case            | kind              | route       |
        | method          | handler           | GET /orders |
        | controller      | simple controller | /orders     |
        | request-handler | request handler   | /orders     |

    @INIT-1.2 @setup-bare
    Scenario: On bare Spring, component names are looked at before annotations
      Given a handler "annotated" for GET /orders
      And a simple controller "named" for /orders
      When the client sends GET /orders
      Then only "named" ran

    @INIT-1.3
    Scenario: By default, a view's name is a path to forward to
      Given a handler "orders" for GET /orders that returns the view "/pages/list"
      And a plain servlet "page" for GET /pages/list that writes "the list"
      When the client sends GET /orders
      Then the body is "the list"

    @INIT-1.4
    Scenario: By default, an exception handler is asked before a declared status counts
      Given an error "OutOfStock" that declares the status 409
      And a handler "order" for POST /orders that throws "OutOfStock"
      And an exception handler "apology" that catches "OutOfStock", and returns a 410 entity
      When the client sends POST /orders
      Then the status is 410

    @INIT-1.5 @setup-bare
    Scenario: On bare Spring, there is a locale resolver and a flash manager by default, but no multipart resolver
      Given a handler "import" for POST /imports that notes the exposed "localeResolver", then notes the exposed "flashManager"
      And "import" notes whether it is multipart
      When the client uploads with POST /imports:
        | field | content |
        | title | March   |
      Then "import" noted "built-in", then "built-in", then "false"

    @INIT-1.6 @setup-boot
    Scenario: In Boot, annotations are looked at before component names
      Given a handler "annotated" for GET /orders
      And a simple controller "named" for /orders
      When the client sends GET /orders
      Then only "annotated" ran

    @INIT-1.7 @setup-boot
    Scenario: In Boot, there is a locale resolver, a flash manager and a multipart resolver by default
      Given a handler "import" for POST /imports that notes the exposed "localeResolver", then notes the exposed "flashManager"
      And "import" notes whether it is multipart
      When the client uploads with POST /imports:
        | field | content |
        | title | March   |
      Then "import" noted "built-in", then "built-in", then "true"

  @INIT-2
  Rule: On bare Spring, configuring one strategy replaces all the defaults of its kind, and in Boot it joins them
    The dispatcher falls back on its defaults only where the registry has no strategy of that kind. So on bare Spring,
    adding a single mapping makes every handler method vanish. Boot's defaults are components in the registry, and so
    stay beside the application's own (BOOT-7).
    In Spring: `DispatcherServlet#initHandlerMappings`, `DispatcherServlet#initHandlerAdapters`, `DispatcherServlet#initHandlerExceptionResolvers`, `DispatcherServlet#initViewResolvers`.

    @INIT-2.1 @setup-bare
    Scenario: On bare Spring with a table mapping, handler methods are no longer found
      Given a table mapping "routes"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is 404
      And only "routes" ran

    @INIT-2.2 @setup-bare
    Scenario: On bare Spring with an adapter for simple controllers, handler methods can no longer run
      Given a built-in simple-controller adapter "controllers"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is 500
      And nothing ran

    @INIT-2.3 @setup-bare
    Scenario: On bare Spring with an exception resolver, a wrong method is no longer a 405
      Given an exception resolver "errors"
      And a handler "orders" for GET /orders
      When the client sends DELETE /orders
      Then the status is 500
      And "errors" received the error "method-not-allowed"

    @INIT-2.4 @setup-bare
    Scenario: On bare Spring with a view resolver, "redirect:" is no longer understood
      Given a view resolver "templates"
      And a handler "order" for POST /orders that returns the view "redirect:/orders"
      When the client sends POST /orders
      Then the status is 500

    @INIT-2.5
    Scenario: Configuring one kind of strategy leaves the other kinds their defaults
      Given a view resolver "templates"
      And a handler "orders" for GET /orders
      When the client sends DELETE /orders
      Then the status is 405

    @INIT-2.6 @setup-boot
    Scenario: In Boot, handler methods are still found beside a table mapping
      Given a table mapping "routes"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is 200
      And only "orders" ran

    @INIT-2.7 @setup-boot
    Scenario: In Boot, handler methods still run beside an adapter for simple controllers
      Given a built-in simple-controller adapter "controllers"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is 200
      And only "orders" ran

    @INIT-2.8 @setup-boot
    Scenario: In Boot, a wrong method is still a 405 beside an exception resolver of one's own
      Given an exception resolver "errors"
      And a handler "orders" for GET /orders
      When the client sends DELETE /orders
      Then the status is 405
      And nothing ran

    @INIT-2.9 @setup-boot
    Scenario: In Boot, "redirect:" is still understood beside a view resolver
      Given a view resolver "templates"
      And a handler "order" for POST /orders that returns the view "redirect:/orders"
      When the client sends POST /orders
      Then the status is 302

  @INIT-3
  Rule: Several strategies of one kind are used in their declared order
    Lower comes first, and one with no order comes last. The order of registration only breaks ties. In Boot, a mapping
    with no order is never asked, because Boot's static resources come before it and take every path.
    In Spring: `DispatcherServlet#initHandlerMappings`, `AnnotationAwareOrderComparator#sort`, `Ordered`, `@Order`.

    @INIT-3.1 @setup-bare
    Scenario: On bare Spring, mappings are asked in their declared order
      Given a table mapping "unordered"
      And a table mapping "second" that has the order 10
      And a table mapping "first" that has the order -1
      When the client sends GET /orders
      Then the calls are exactly:
        | first     | getHandler |
        | second    | getHandler |
        | unordered | getHandler |

    @INIT-3.2
    Scenario: Handler adapters are asked in their declared order
      Given a custom handler "report" for /report
      And a custom adapter "second" that has the order 2, and supports "report"
      And a custom adapter "first" that has the order 1, and supports "report"
      When the client sends GET /report
      Then only "first" ran

    @INIT-3.3
    Scenario: Exception resolvers are asked in their declared order
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And an exception resolver "second" that has the order 2
      And an exception resolver "first" that has the order 1
      When the client sends GET /orders
      Then the calls are exactly:
        | orders | handle           |
        | first  | resolveException |
        | second | resolveException |

    @INIT-3.4
    Scenario: View resolvers are asked in their declared order, and in that of registration where two tie
      Given a handler "orders" for GET /orders that returns the view "list"
      And a view resolver "themed" that has the order 2
      And a view resolver "plain" that has the order 2
      And a view resolver "mobile" that has the order 1
      When the client sends GET /orders
      Then the calls are exactly:
        | orders | handle      |
        | mobile | resolveView |
        | themed | resolveView |
        | plain  | resolveView |

    @INIT-3.5 @setup-boot @needs-error-pages
    Scenario: In Boot, a mapping with no order is never asked, because that of static resources takes every path
      Given a table mapping "unordered"
      And a table mapping "second" that has the order 10
      And a table mapping "first" that has the order -1
      When the client sends GET /orders
      Then the calls are exactly:
        | first  | getHandler |
        | second | getHandler |
        | first  | getHandler |
