Feature: Where the strategies are found
  The dispatcher searches its own registry and that registry's parent. Strategies of which there can be several are
  found by their type, and the single ones by a well-known name.

  @INIT-4
  Rule: Strategies in the parent registry are found too
    Several dispatchers can share one parent. A strategy that is found there counts like one of the dispatcher's own: on
    bare Spring it replaces the defaults of its kind, and in Boot it joins them.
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
    Scenario: On bare Spring, a mapping in the parent registry replaces the default mappings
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
    apply. In Boot the name handlerExceptionResolver is taken by Boot's own resolver, so an application that gives it to
    another does not start.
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
    One of the right type under another name is ignored without a word. The multipart resolver is an exception in Boot,
    which hands it to the dispatcher whatever its name.
    In Spring: `DispatcherServlet#initMultipartResolver`, `DispatcherServlet#initLocaleResolver`, `DispatcherServlet#initThemeResolver` (until 6.2), `DispatcherServlet#initRequestToViewNameTranslator`, `DispatcherServlet#initFlashMapManager`.

    @INIT-6.1
    Scenario Outline: With a French locale resolver called <name>, a German request gets the locale <locale>
      Given a locale resolver "<name>" that has the locale "fr"
      And a handler "orders" for GET /orders that notes the locale
      When the client sends GET /orders with Accept-Language "de"
      Then "orders" noted "<locale>"

      Examples:
        | case       | name           | locale |
        | well-known | localeResolver | fr     |
        | other      | locales        | de     |

    @INIT-6.2
    Scenario Outline: With a multipart resolver called <name>, it is <resolved> that an upload is parsed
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
    Scenario Outline: With a view-name translator called <name>, the default view is <view>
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
    Scenario Outline: With a flash manager called <name>, the one in use is <used>
      Given a flash manager "<name>"
      And a handler "orders" for GET /orders that notes the exposed "flashManager"
      When the client sends GET /orders
      Then "orders" noted "<used>"

      Examples:
        | case       | name            | used            |
        | well-known | flashMapManager | flashMapManager |
        | other      | flash           | built-in        |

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

    @INIT-6.5 @until-6.2 @edge
    Scenario: A theme resolver under another name than themeResolver is ignored
      Given a theme resolver "themes" that has the theme "dark"
      And a handler "orders" for GET /orders that notes the theme
      When the client sends GET /orders
      Then "orders" noted "theme"
