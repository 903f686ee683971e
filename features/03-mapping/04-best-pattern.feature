Feature: Choosing among patterns
  Many routers take the first route that fits. Spring collects all that fit and takes the best, so the order in which
  handlers are written means nothing. The pattern that won is then left on the request, for others to read.

  @PATH-8
  Rule: Of several matching patterns, the most specific wins
    For parsed patterns, catch-alls come last, and the longest of them first. Among the others, fewer wildcards win,
    then fewer variables, then the longer pattern. Ant patterns count wildcards and variables together, and `**` twice.
    Parsed patterns are the default in Boot, and on bare Spring since 6.0.
    In Spring: `PathPattern#compareTo`, `PathPatternsRequestCondition#compareTo`, `AntPathMatcher.AntPatternComparator#compare`.

    @PATH-8.1
    Scenario Outline: The pattern <better> beats <worse>
      Given a handler "worse" for GET <worse>
      And a handler "better" for GET <better>
      When the client sends GET /shop/orders/7.pdf
      Then only "better" ran

      @core @stage-matching
      Examples:
        | case                    | better            | worse           |
        | variable-over-wildcard  | /shop/orders/{id} | /shop/orders/*  |
        | longer-catch-all        | /shop/orders/**   | /shop/**        |
        | anything-over-catch-all | /*/*/*            | /shop/orders/** |

      Examples: Fewer wildcards, fewer variables, more text
        | case                        | better                | worse             |
        | any-catch-all-over-the-root | /shop/**              | /**               |
        | fewer-wildcards             | /*/orders/7.pdf       | /shop/*/*         |
        | fewer-variables             | /{shop}/orders/7.pdf  | /shop/{kind}/{id} |
        | longer                      | /shop/orders/{id}.pdf | /shop/orders/{id} |

      Examples: Close calls
        | case                   | better               | worse                        |
        | longer-literal         | /{shop}/orders/7.pdf | /shop/{kind}/7.pdf           |
        | name-length-is-ignored | /{s}/orders/7.pdf    | /shop/{kindOfDocument}/7.pdf |
        | single-character       | /shop/orders/?.pdf   | /shop/orders/{id}.pdf        |
        | extension-wildcard     | /shop/orders/7.*     | /shop/orders/{id}            |

    @PATH-8.3 @bare-since-6.2
    Scenario: By default, two variables beat one wildcard
      Given a handler "wildcard" for GET /shop/orders/*
      And a handler "variables" for GET /shop/{kind}/{id}
      When the client sends GET /shop/orders/7
      Then only "variables" ran

    @PATH-8.4 @until-5.3 @setup-bare
    Scenario: By default, one wildcard beats two variables
      Given a handler "variables" for GET /shop/{kind}/{id}
      And a handler "wildcard" for GET /shop/orders/*
      When the client sends GET /shop/orders/7
      Then only "wildcard" ran

    @PATH-8.2
    Scenario Outline: With parsed patterns <parsed>, the pattern with the <winner> wins where two variables meet one wildcard
      Given the setting parsePathPatterns is <parsed>
      And a handler "variables" for GET /shop/{kind}/{id}
      And a handler "wildcard" for GET /shop/orders/*
      When the client sends GET /shop/orders/7
      Then only "<winner>" ran

      Examples:
        | case   | parsed | winner    |
        | parsed | on     | variables |

      @boot-until-7.0
      Examples:
        | case | parsed | winner   |
        | ant  | off    | wildcard |

    @PATH-8.5 @boot-until-7.0
    Scenario Outline: Among Ant patterns, <better> beats <worse>
      Given the setting parsePathPatterns is off
      And a handler "worse" for GET <worse>
      And a handler "better" for GET <better>
      When the client sends GET /shop/orders/7
      Then only "better" ran

      Examples:
        | case                              | better       | worse      |
        | one-wildcard-over-inner-catch-all | /*/orders/7  | /shop/**/7 |
        | inner-catch-all-over-three        | /**/7        | /*/*/*     |
        | longer-of-two-catch-alls          | /**/orders/7 | /shop/**   |

    @PATH-8.6 @boot-until-7.0 @edge
    Scenario: In an Ant pattern, a star counts as a wildcard even inside a regular expression
      Given the setting parsePathPatterns is off
      And a handler "by-number" for GET /orders/{id:[0-9]*}
      And a handler "by-code" for GET /orders/{code}
      When the client sends GET /orders/7
      Then only "by-code" ran

    @PATH-8.7
    Scenario Outline: Among parsed patterns, <better> beats <worse>
      Given the setting parsePathPatterns is on
      And a handler "worse" for GET <worse>
      And a handler "better" for GET <better>
      When the client sends GET /shop/order-7.pdf
      Then only "better" ran

      Examples:
        | case                              | better              | worse                    |
        | variables-over-a-partial-wildcard | /{shop}/{name}.pdf  | /shop/order-*.pdf        |
        | names-do-not-count                | /shop/order-{n}.pdf | /shop/{veryLongName}.pdf |
        | short-part-over-whole-segment     | /shop/o{rest}       | /shop/{veryLongName}     |
        | lone-star-after-extension-star    | /shop/order-7.*     | /*/order-7.pdf           |

    @PATH-8.8 @boot-until-7.0 @edge
    Scenario Outline: Among Ant patterns with catch-alls, <better> beats <worse>
      Given the setting parsePathPatterns is off
      And a handler "worse" for GET <worse>
      And a handler "better" for GET <better>
      When the client sends GET /shop/orders/7
      Then only "better" ran

      Examples:
        | case                        | better            | worse    |
        | anything-over-the-root      | /**/*/**          | /**      |
        | longer-prefix-though-looser | /{shop}/orders/** | /shop/** |
        | prefix-over-looser-inner    | /shop/**          | /**/{id} |

    @PATH-8.9 @boot-until-7.0
    Scenario: The Ant pattern /** comes last, even after a looser one
      Given the setting parsePathPatterns is off
      And a handler "everything" for GET /**
      And a handler "deep" for GET /**/*/*
      When the client sends GET /shop/orders/7
      Then only "deep" ran

    @PATH-8.10 @boot-until-7.0 @edge
    Scenario: In an Ant pattern, a star for the extension is not held against it
      Given the setting parsePathPatterns is off
      And a handler "variable" for GET /shop/{name}-report.pdf
      And a handler "extension" for GET /shop/annual-report.*
      And a handler "longer" for GET /{shop}/annual-report.pdf
      When the client sends GET /shop/annual-report.pdf
      Then only "extension" ran

    @PATH-8.11 @edge
    Scenario Outline: With parsed patterns <parsed>, <better> beats <worse> for <path>
      Given the setting parsePathPatterns is <parsed>
      And a handler "better" for GET <better>
      And a handler "worse" for GET <worse>
      When the client sends GET <path>
      Then only "better" ran

      Examples:
        | case                           | parsed | better              | worse                 | path              |
        | longer-catch-all-though-looser | on     | /{shop}/orders/**   | /shop/**              | /shop/orders/7    |
        | tighter-of-equal-catch-alls    | on     | /v/**               | /{version}/**         | /v/orders         |
        | slashes-count                  | on     | /v/*/*/*/**         | /v/shop/**            | /v/shop/orders/7  |
        | tighter-though-shorter         | on     | /shop/{name}        | /{shop}/order-{n}.pdf | /shop/order-7.pdf |
        | variable-is-one-character      | on     | /shop/{name}.{type} | /{shop}/{name}.pdf    | /shop/order-7.pdf |
        | expression-in-a-part-counts    | on     | /shop/{name:.+}.pdf | /shop/{name}.pdf      | /shop/order-7.pdf |
        | one-partial-wildcard-over-two  | on     | /shop/o*            | /shop/order*7*.pdf    | /shop/order-7.pdf |

      @boot-until-7.0
      Examples:
        | case                               | parsed | better              | worse                 | path              |
        | ant-tighter-though-shorter         | off    | /shop/{name}        | /{shop}/order-{n}.pdf | /shop/order-7.pdf |
        | ant-length-before-wildcards        | off    | /shop/order-*       | /shop/{name}          | /shop/order-7.pdf |
        | ant-variable-over-wildcard         | off    | /shop/{name}        | /shop/*               | /shop/order-7.pdf |
        | ant-each-variable-is-one-character | off    | /{shop}/{kind}/2024 | /{shop}/faq/{year}    | /shop/faq/2024    |
        | ant-anything-over-a-prefix         | off    | /*/*/*              | /shop/orders/**       | /shop/orders/7    |

    @PATH-8.12
    Scenario Outline: With parsed patterns <parsed>, <one> and <other> are equally specific
      Given the setting parsePathPatterns is <parsed>
      And a handler "one" for GET <one>
      And a handler "other" for GET <other>
      And an exception resolver "errors"
      When the client sends GET /shop/order-7.pdf
      Then "errors" received the error "ambiguous-mapping"

      Examples:
        | case           | parsed | one                 | other               |
        | same-length    | on     | /shop/{name}.{type} | /{shop}/{name}7.pdf |
        | two-catch-alls | on     | /shop/**            | /shop/{*rest}       |

      @boot-until-7.0
      Examples:
        | case            | parsed | one                 | other               |
        | ant-same-length | off    | /shop/{name}.{type} | /{shop}/{name}7.pdf |
        | ant-prefixes    | off    | /*/**               | /{shop}/**          |

    @PATH-8.13 @edge
    Scenario Outline: With parsed patterns <parsed>, a handler for <first> and <second> is matched by <winner>
      Given the setting parsePathPatterns is <parsed>
      And a handler "order" for GET <first> and <second> that notes the matched pattern
      When the client sends GET /orders/7
      Then "order" noted "<winner>"

      Examples:
        | case            | parsed | first            | second       | winner       |
        | more-specific   | on     | /orders/*        | /orders/{id} | /orders/{id} |
        | tie-by-alphabet | on     | /orders/{number} | /orders/{id} | /orders/{id} |

      @boot-until-7.0
      Examples:
        | case                | parsed | first            | second       | winner           |
        | ant-tie-by-position | off    | /orders/{number} | /orders/{id} | /orders/{number} |
        | ant-the-path-itself | off    | /orders/?        | /orders/7    | /orders/7        |

    @PATH-8.14
    Scenario: Where the best patterns of two handlers tie, their next best decide
      Given a handler "wide" for GET /orders/{id} and /orders/** and /**
      And a handler "narrow" for GET /orders/{id} and /orders/*
      When the client sends GET /orders/7
      Then only "narrow" ran

    @PATH-8.15 @boot-until-7.0 @edge
    Scenario: In an Ant pattern, a star for the extension even beats a longer pattern with a variable
      Given the setting parsePathPatterns is off
      And a handler "extension" for GET /shop/a.*
      And a handler "variable" for GET /shop/a.pd{rest}
      When the client sends GET /shop/a.pdf
      Then only "extension" ran

  @MAP-14
  Rule: The matched pattern, its variables and the chosen handler are exposed on the request
    Metrics are kept by pattern, not by path, and an interceptor can check a path variable before the handler runs. A
    table mapping exposes its pattern and handler too. In Boot it needs an order, or Boot's static resources take the
    request first.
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

    @MAP-14.7
    Scenario: A table of the order -1 exposes its pattern and its handler, in Boot too
      Given a table mapping "routes" that has the order -1
      And a simple controller "order" for /orders/* that belongs to "routes"
      And "order" notes the matched pattern, then notes the matched handler
      When the client sends GET /orders/7
      Then "order" noted "/orders/*", then "order"

    @MAP-14.5 @edge
    Scenario Outline: Of a handler's equally specific <kind> patterns, the first by <rule> is exposed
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

    @MAP-14.8 @edge
    Scenario: A table of the order -1 exposes the path as the pattern of /*, in Boot too
      Given a table mapping "routes" that has the order -1
      And a simple controller "fallback" for /* that belongs to "routes", and notes the matched pattern
      When the client sends GET /orders/7
      Then "fallback" noted "/orders/7"
