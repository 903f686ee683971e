Feature: The strategies
  The dispatcher decides little by itself. At start-up it looks in its registry of components for nine strategies:
  multipart resolver, locale resolver, theme resolver, handler mappings, handler adapters, exception resolvers,
  view-name translator, view resolvers and flash manager. Every later step of a request is left to one of them.

  @INIT-1
  Rule: Each strategy has a default, and the default for multipart is none
    An application that configures nothing can still map, invoke, resolve errors and render.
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
    Scenario: By default, component names are looked at before annotations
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
    Scenario: By default there is a locale resolver and a flash manager, but nothing parses uploads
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
    Scenario: In Boot, there is a locale resolver and a flash manager, and uploads are parsed
      Given a handler "import" for POST /imports that notes the exposed "localeResolver", then notes the exposed "flashManager"
      And "import" notes whether it is multipart
      When the client uploads with POST /imports:
        | field | content |
        | title | March   |
      Then "import" noted "built-in", then "built-in", then "true"

  @INIT-2
  Rule: Configuring one strategy of a kind replaces all of that kind's defaults
    Nothing is merged. Adding a single mapping is the classic way to make every annotated handler vanish.
    In Spring: `DispatcherServlet#initHandlerMappings`, `DispatcherServlet#initHandlerAdapters`, `DispatcherServlet#initHandlerExceptionResolvers`, `DispatcherServlet#initViewResolvers`.

    @INIT-2.1 @setup-bare
    Scenario: With a table mapping, handler methods are no longer found
      Given a table mapping "routes"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is 404
      And only "routes" ran

    @INIT-2.2 @setup-bare
    Scenario: With an adapter for simple controllers, handler methods can no longer run
      Given a built-in simple-controller adapter "controllers"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is 500
      And nothing ran

    @INIT-2.3 @setup-bare
    Scenario: With an exception resolver, a wrong method is no longer a 405
      Given an exception resolver "errors"
      And a handler "orders" for GET /orders
      When the client sends DELETE /orders
      Then the status is 500
      And "errors" received the error "method-not-allowed"

    @INIT-2.4 @setup-bare
    Scenario: With a view resolver, "redirect:" is no longer understood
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
    Lower comes first, and one with no order comes last. When they were registered only breaks ties.
    In Spring: `DispatcherServlet#initHandlerMappings`, `AnnotationAwareOrderComparator#sort`, `Ordered`, `@Order`.

    @INIT-3.1 @setup-bare
    Scenario: Mappings are asked in their declared order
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

    @INIT-3.5 @setup-boot @edge
    Scenario: In Boot, a mapping with no order is never asked, because that of static resources takes every path
      Given a table mapping "unordered"
      And a table mapping "second" that has the order 10
      And a table mapping "first" that has the order -1
      When the client sends GET /orders
      Then the calls are exactly:
        | first  | getHandler |
        | second | getHandler |
        | first  | getHandler |

  @INIT-4
  Rule: Strategies in the parent registry are found too
    Several dispatchers can share one parent. What is found there replaces the defaults like anything else.
    In Spring: `DispatcherServlet#initHandlerMappings`, `BeanFactoryUtils#beansOfTypeIncludingAncestors`.

    @INIT-4.1
    Scenario: The parent registry's strategies are sorted in among the dispatcher's own, and lose a tie
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And an exception resolver "shared-late" that is in the parent registry, and has the order 2
      And an exception resolver "own" that has the order 2
      And an exception resolver "shared-early" that is in the parent registry, and has the order 1
      When the client sends GET /orders
      Then the calls are exactly:
        | orders       | handle           |
        | shared-early | resolveException |
        | own          | resolveException |
        | shared-late  | resolveException |

    @INIT-4.2 @setup-bare
    Scenario: A mapping in the parent registry replaces the default mappings
      Given a table mapping "shared" that is in the parent registry
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is 404
      And only "shared" ran

    @INIT-4.3
    Scenario: A single strategy is found in the parent registry by its name
      Given a locale resolver "localeResolver" that has the locale "fr", and is in the parent registry
      And a handler "orders" for GET /orders that notes the locale
      When the client sends GET /orders
      Then "orders" noted "fr"

    @INIT-4.4 @setup-boot
    Scenario: In Boot, a mapping in the parent registry does not replace the default mappings
      Given a table mapping "shared" that is in the parent registry
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is 200
      And only "orders" ran

  @INIT-5
  Rule: With detection off, only the strategy with the well-known name is used
    That lets two dispatchers share a registry without sharing every mapping in it. If none has the name, the defaults
    apply.
    In Spring: `DispatcherServlet#setDetectAllHandlerMappings`, `DispatcherServlet#setDetectAllHandlerAdapters`, `DispatcherServlet#setDetectAllHandlerExceptionResolvers`, `DispatcherServlet#setDetectAllViewResolvers`.

    @INIT-5.1
    Scenario: With detection off, only the mapping called handlerMapping is used
      Given the setting detectAllHandlerMappings is off
      And a table mapping "routes" that has the order 1
      And a table mapping "handlerMapping" that has the order 2
      When the client sends GET /orders
      Then only "handlerMapping" ran

    @INIT-5.2
    Scenario: With detection off, only the adapter called handlerAdapter is used
      Given the setting detectAllHandlerAdapters is off
      And a custom handler "report" for /report
      And a custom adapter "reports" that has the order 1, and supports "report"
      And a custom adapter "handlerAdapter" that has the order 2, and supports "report"
      When the client sends GET /report
      Then only "handlerAdapter" ran

    @INIT-5.3 @setup-bare
    Scenario: With detection off, only the exception resolver called handlerExceptionResolver is used
      Given the setting detectAllHandlerExceptionResolvers is off
      And a handler "orders" for GET /orders that throws "DatabaseDown"
      And the exception resolvers "errors" and "handlerExceptionResolver"
      When the client sends GET /orders
      Then only "orders" and "handlerExceptionResolver" ran

    @INIT-5.4
    Scenario: With detection off, only the view resolver called viewResolver is used
      Given the setting detectAllViewResolvers is off
      And a handler "orders" for GET /orders that returns the view "list"
      And the view resolvers "templates" and "viewResolver"
      When the client sends GET /orders
      Then only "orders" and "viewResolver" ran

    @INIT-5.5
    Scenario: With detection off and no mapping called handlerMapping, the default mappings are used
      Given the setting detectAllHandlerMappings is off
      And a table mapping "routes"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "orders" ran

  @INIT-6
  Rule: The single strategies are found by their well-known names alone
    One of the right type under another name is ignored without a word.
    In Spring: `DispatcherServlet#initMultipartResolver`, `DispatcherServlet#initLocaleResolver`, `DispatcherServlet#initThemeResolver` (until 6.2), `DispatcherServlet#initRequestToViewNameTranslator`, `DispatcherServlet#initFlashMapManager`.

    @INIT-6.1
    Scenario Outline: Whether a locale resolver is used goes by its name: <name>
      Given a locale resolver "<name>" that has the locale "fr"
      And a handler "orders" for GET /orders that notes the locale
      When the client sends GET /orders with Accept-Language "de"
      Then "orders" noted "<locale>"

      Examples:
        | case       | name           | locale |
        | well-known | localeResolver | fr     |
        | other      | locales        | de     |

    @INIT-6.2
    Scenario Outline: Whether a multipart resolver is used goes by its name: <name>
      Given a multipart resolver "<name>"
      And a handler "import" for POST /imports that notes whether it is multipart
      When the client uploads with POST /imports:
        | field | content |
        | title | March   |
      Then "import" noted "<resolved>"

      Examples:
        | case       | name              | resolved |
        | well-known | multipartResolver | true     |

      @setup-bare
      Examples:
        | case  | name    | resolved |
        | other | uploads | false    |

    @INIT-6.3
    Scenario Outline: Whether a view-name translator is used goes by its name: <name>
      Given a view-name translator "<name>" that has the prefix "shop-"
      And a handler "list" for GET /orders that returns nothing
      And the views "orders" and "shop-orders"
      When the client sends GET /orders
      Then only "list" and "<view>" ran

      Examples:
        | case       | name               | view        |
        | well-known | viewNameTranslator | shop-orders |
        | other      | translator         | orders      |

    @INIT-6.4
    Scenario Outline: Whether a flash manager is used goes by its name: <name>
      Given a flash manager "<name>"
      And a handler "orders" for GET /orders that notes the exposed "flashManager"
      When the client sends GET /orders
      Then "orders" noted "<used>"

      Examples:
        | case       | name            | used            |
        | well-known | flashMapManager | flashMapManager |
        | other      | flash           | built-in        |

    @INIT-6.5 @until-6.2 @edge
    Scenario: A theme resolver under another name than themeResolver is ignored
      Given a theme resolver "themes" that has the theme "dark"
      And a handler "orders" for GET /orders that notes the theme
      When the client sends GET /orders
      Then "orders" noted "theme"

    @INIT-6.6 @setup-boot
    Scenario Outline: In Boot, a multipart resolver called <name> is used, whatever its name
      Given a multipart resolver "<name>"
      And a handler "import" for POST /imports that notes whether it is multipart
      When the client uploads with POST /imports:
        | field | content |
        | title | March   |
      Then "import" noted "<resolved>"

      Examples:
        | case  | name    | resolved |
        | other | uploads | true     |

  @INIT-7
  Rule: Two handlers with the same mapping are refused at start-up
    No request could tell them apart. The refusal names both. Mappings that merely overlap are accepted.
    In Spring: `AbstractHandlerMethodMapping.MappingRegistry#validateMethodMapping`, `RequestMappingInfo#equals`, `AbstractUrlHandlerMapping#registerHandler`.

    @INIT-7.1
    Scenario: Two handlers for the same path and method are refused
      Given a handler "list" for GET /orders
      And a handler "search" for GET /orders
      And a handler "create" for POST /orders
      Then the application is refused as "duplicate-mapping", naming "list" and "search"

    @INIT-7.2 @edge
    Scenario: Two mappings are the same whatever the order of their methods and parameters, and the case of a header's name
      Given the handlers:
        | name   | for                  | params     | headers  | produces |
        | list   | GET and POST /orders | page, size | X-Tenant | text/csv |
        | search | POST and GET /orders | size, page | x-tenant | text/csv |
      Then the application is refused as "duplicate-mapping", naming "list" and "search"

    @INIT-7.5 @edge
    Scenario: Two mappings that list their media types in another order are not the same
      Given a handler "list" for GET /orders that produces "text/html" and "text/csv"
      And a handler "search" for GET /orders that produces "text/csv" and "text/html"
      When the client sends GET /orders with Accept "application/pdf"
      Then the status is 406

    @INIT-7.6
    Scenario: A handler whose condition is no media type is refused
      Given a handler "list" for GET /orders that produces "csv"
      Then the application is refused as "invalid-configuration"

    @INIT-7.3
    Scenario: A controller's prefix counts in telling whether two mappings are the same
      Given a controller "Shop" that has the prefix "/shop"
      And a handler "list" for GET /orders that belongs to "Shop"
      And a handler "search" for GET /shop/orders
      Then the application is refused as "duplicate-mapping", naming "list" and "search"

    @INIT-7.7 @edge
    Scenario: Two components can't have the same path as their name
      Spring refuses this within one XML file or component scan, and Boot everywhere. Elsewhere the later one wins.

      Given a simple controller "list" for /orders
      And a simple controller "search" for /orders
      Then the application is refused as "duplicate-mapping"

    @INIT-7.4
    Scenario: Handlers that share only one of their paths start
      Given a handler "list" for GET /orders and /purchases
      And a handler "search" for GET /orders and /search
      When the client sends GET /search
      Then only "search" ran

    @INIT-7.8
    Scenario Outline: The refusal of <what> names the handler
      Given <declaration>
      Then the application is refused as "invalid-configuration", naming "broken"

      Examples:
        | case       | what                   | declaration                                       |
        | media-type | a malformed media type | a handler "broken" for GET /a that produces "csv" |

  @INIT-8
  Rule: Only components that are marked as controllers are scanned for handler methods
    Each handler that is found gets a name by which links to it can be built: the capitals of its controller's name,
    `#`, and its own name.
    In Spring: `RequestMappingHandlerMapping#isHandler`, `AbstractHandlerMethodMapping#initHandlerMethods`, `AbstractHandlerMethodMapping#detectHandlerMethods`, `@Controller`, `@RestController`, `RequestMappingInfoHandlerMethodMappingNamingStrategy`.

    @INIT-8.1
    Scenario: The methods of an unmarked component are not mapped
      Given a controller "OrderService" that is not marked as a controller
      And a handler "list" for GET /orders that belongs to "OrderService"
      When the client sends GET /orders
      Then the status is 404

    @INIT-8.2 @until-5.3 @edge
    Scenario: A mapping on a component itself is enough to mark it as a controller
      Given a controller "OrderService" that is not marked as a controller, and has the prefix "/shop"
      And a handler "list" for GET /orders that belongs to "OrderService"
      When the client sends GET /shop/orders
      Then only "list" ran

    @INIT-8.3 @since-6.2
    Scenario: A mapping on a component itself does not mark it as a controller
      Given a controller "OrderService" that is not marked as a controller, and has the prefix "/shop"
      And a handler "list" for GET /orders that belongs to "OrderService"
      When the client sends GET /shop/orders
      Then the status is 404

    @INIT-8.4 @edge
    Scenario: A private method is mapped like any other
      Given a handler "list" for GET /orders that is private
      When the client sends GET /orders
      Then only "list" ran

    @INIT-8.5
    Scenario: A mapping is looked up by its name
      Given a controller "OrderController"
      And a handler "list" for GET /orders that belongs to "OrderController"
      And a handler "home" for GET /home that notes the mapping named "OC#list", then notes the mapping named "OrderController#list"
      When the client sends GET /home
      Then "home" noted "list", then nothing

  @INIT-9 @edge
  Rule: Refreshing the registry sets the strategies up again
    The dispatcher does not look for them at each request, so a new one counts only from the next refresh.
    In Spring: `DispatcherServlet#onRefresh`, `FrameworkServlet#refresh`, `FrameworkServlet#onApplicationEvent`, `ContextRefreshedEvent`.

    @INIT-9.1 @setup-bare
    Scenario: A locale resolver that a refresh brings is used from then on
      Given a locale resolver "localeResolver" that has the locale "fr", and is in the refreshed registry
      And a handler "orders" for GET /orders that notes the locale
      And a plain servlet "reload" for POST /reload that refreshes the registry
      When the client sends GET /orders with Accept-Language "de"
      And the client sends POST /reload
      And the client sends GET /orders with Accept-Language "de"
      Then "orders" noted "de", then "fr"

    @INIT-9.2 @setup-bare
    Scenario: A mapping that a refresh brings replaces the defaults
      Given a table mapping "routes" that is in the refreshed registry
      And a handler "orders" for GET /orders
      And a plain servlet "reload" for POST /reload that refreshes the registry
      When the client sends GET /orders
      And the client sends POST /reload
      And the client sends GET /orders
      Then the status is 404
      And the calls are exactly:
        | orders | handle     |
        | reload | handle     |
        | routes | getHandler |
