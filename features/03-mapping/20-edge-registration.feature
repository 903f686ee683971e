@edge
Feature: Corners of registering a handler
  A mapping registers its handlers at start-up. A controller's prefix is a pattern too, so where it has wildcards,
  joining it with a handler's path is more than putting one after the other. A table may put off creating its handlers.

  @MAP-20
  Rule: A prefix with wildcards is merged with the handler's path
    A prefix's last wildcard gives way to the handler's path, and a prefix for files lends the path its extension. A
    prefix for files has `*.` in it, and no variable. Where it and the path each name an extension, or for parsed
    patterns since 6.2 different folders, nothing could match both, and the application is refused. Parsed patterns are
    the default in Boot, and on bare Spring since 6.0. In 5.3 they can't join the prefix `/*` with a path of two
    segments, so Boot refuses that application too.
    In Spring: `PathPattern#combine`, `AntPathMatcher#combine`.

    Background:
      Given a controller "Docs"

    @MAP-20.1
    Scenario Outline: With parsed patterns <parsed>, the prefix <prefix> and the path <own> make <joined>
      Given the setting parsePathPatterns is <parsed>
      And "Docs" has the prefix "<prefix>"
      And a handler "page" for GET <own> that belongs to "Docs", and notes the matched pattern
      When the client sends GET <path>
      Then "page" noted "<joined>"

      Examples:
        | case             | parsed | prefix       | own         | path             | joined            |
        | extension        | on     | /*.html      | /intro      | /intro.html      | /intro.html       |
        | open-extension   | on     | /*.html      | /intro.*    | /intro.html      | /intro.html       |
        | own-extension    | on     | /*.*         | /{name}     | /intro           | /{name}           |
        | same-folder      | on     | /docs/*.html | /docs/intro | /docs/intro.html | /docs/intro.html  |
        | dotted-folder    | on     | /v*.x/*      | /intro      | /v1.x/intro      | /v*.x/intro       |
        | variable         | on     | /{lang}/*.d  | /intro      | /de/conf.d/intro | /{lang}/*.d/intro |
        | inner-wildcard   | on     | /*/docs      | /intro      | /de/docs/intro   | /*/docs/intro     |
        | slash-at-the-end | on     | /docs/       | /intro      | /docs/intro      | /docs/intro       |

      @boot-until-7.0
      Examples:
        | case                    | parsed | prefix       | own     | path           | joined         |
        | ant-extension           | off    | /*.html      | /{name} | /intro.html    | /{name}.html   |
        | ant-catch-all           | off    | /docs/**     | /intro  | /docs/de/intro | /docs/**/intro |
        | ant-dotted-folder       | off    | /v*.x/**     | /intro  | /v1.x/de/intro | /v*.x/**/intro |
        | ant-dot-before-the-star | off    | /v1.0/*.html | /intro  | /intro.html    | /intro.html    |

      @since-6.2
      Examples:
        | case           | parsed | prefix   | own    | path           | joined      |
        | catch-all      | on     | /docs/** | /intro | /docs/intro    | /docs/intro |
        | two-catch-alls | on     | /docs/** | /**    | /docs/de/intro | /docs/**    |

    @MAP-20.2
    Scenario Outline: With parsed patterns <parsed>, the prefix <prefix> and the path <own> are refused
      Given the setting parsePathPatterns is <parsed>
      And "Docs" has the prefix "<prefix>"
      And a handler "page" for GET <own> that belongs to "Docs"
      Then the application is refused as "<reason>"

      Examples:
        | case           | parsed | prefix        | own        | reason                |
        | extensions     | on     | /*.html       | /intro.pdf | invalid-configuration |
        | ant-extensions | off    | /*.html       | /intro.pdf | invalid-configuration |
        | variable-twice | on     | /{name}       | /{name}    | malformed-pattern     |
        | captured-rest  | on     | /docs/{*page} | /intro     | malformed-pattern     |

      @since-6.2
      Examples:
        | case    | parsed | prefix       | own    | reason                |
        | folders | on     | /docs/*.html | /intro | invalid-configuration |

      @until-5.3
      Examples: The catch-all stays, and so ends up in the middle
        | case      | parsed | prefix   | own    | reason            |
        | catch-all | on     | /docs/** | /intro | malformed-pattern |

    @MAP-20.3
    Scenario: Two paths that are joined into the same pattern count as one
      Given "Docs" has the prefix "/docs/*"
      And a handler "both" for GET /intro and /docs/intro that belongs to "Docs"
      And a handler "plain" for GET /docs/intro
      Then the application is refused as "duplicate-mapping", naming "both" and "plain"

    @MAP-20.4 @boot-since-6.2
    Scenario: The prefix /* gives way to a path of two segments
      Given "Docs" has the prefix "/*"
      And a handler "page" for GET /docs/intro that belongs to "Docs", and notes the matched pattern
      When the client sends GET /docs/intro
      Then "page" noted "/docs/intro"

    @MAP-20.5
    Scenario: The refusal of a path for other files than its prefix names the handler
      Given "Docs" has the prefix "/*.html"
      And a handler "sheet" for GET /sheet.csv that belongs to "Docs"
      Then the application is refused as "invalid-configuration", naming "sheet"

  @MAP-4
  Rule: A table looks its handlers up at start-up unless it is lazy
    A table holds the names of its handlers. A lazy table lets an expensive handler stay uncreated until somebody wants
    it. In Boot a table needs an order, or it is never asked (MAP-2).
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
