Feature: Trailing slashes and wildcards
  A pattern must match the whole path, up to its last character. Wildcards loosen it: `?` and `*` within a segment, and
  a catch-all across segments. Scenarios that name neither parsed nor Ant patterns hold for both. Where a title gives
  the status 202, that is the handler's own answer, and shows that the pattern matched.

  @PATH-7
  Rule: A file extension makes another path, and since 6.2 so does a trailing slash
    A security rule for /orders must not be avoidable by asking for /orders/ or /orders.json. Spring 5.3 still forgives
    the slash, both with Ant patterns, which are its default, and with the parsed patterns that Boot chooses.
    In Spring: `PathPattern#matches`, `PatternsRequestCondition#getMatchingPattern`, `PathMatchConfigurer#setUseTrailingSlashMatch` (until 6.2), `PathMatchConfigurer#setUseSuffixPatternMatch` (until 6.2).

    @PATH-7.1 @since-6.2
    Scenario Outline: The pattern <pattern> does not match a path with a trailing slash
      Given a handler "orders" for GET <pattern>
      When the client sends GET /orders/7/
      Then the status is 404

      @core @stage-routing
      Examples:
        | case    | pattern   |
        | literal | /orders/7 |

      Examples: After a variable
        | case     | pattern      |
        | variable | /orders/{id} |

    @PATH-7.2 @until-5.3
    Scenario Outline: The pattern <pattern> matches a path with a trailing slash too
      Given a handler "orders" for GET <pattern>
      When the client sends GET /orders/7/
      Then only "orders" ran

      @core @stage-routing
      Examples:
        | case    | pattern   |
        | literal | /orders/7 |

      Examples: After a variable
        | case     | pattern      |
        | variable | /orders/{id} |

    @PATH-7.3
    Scenario: A slash at the end of a pattern is required of the path
      Given a handler "orders" for GET /orders/
      When the client sends GET /orders
      Then the status is 404

    @PATH-7.4
    Scenario Outline: Where a path is mapped with and without a trailing slash, <path> goes to its own handler
      Given a handler "bare" for GET /orders
      And a handler "slashed" for GET /orders/
      When the client sends GET <path>
      Then only "<case>" ran

      Examples:
        | case    | path     |
        | bare    | /orders  |
        | slashed | /orders/ |

    @PATH-7.5
    Scenario: A file extension makes another path
      Given a handler "orders" for GET /orders
      When the client sends GET /orders.json
      Then the status is 404

    @PATH-7.7 @until-5.3
    Scenario: An interceptor's parsed pattern forgives a trailing slash
      Given the setting parsePathPatterns is on
      And a handler "users" for GET /admin/users
      And a guard "auth" that applies to /admin/users
      When the client sends GET /admin/users/
      Then only "auth" and "users" ran

    @PATH-7.9
    Scenario: A parsed pattern forgives no extra segment at the end of a path
      Given the setting parsePathPatterns is on
      And a handler "order" for GET /orders/{id}
      When the client sends GET /orders/7/items
      Then the status is 404

    @PATH-7.6 @until-5.3 @setup-bare @edge
    Scenario: An Ant pattern that forgives a trailing slash is exposed with it
      Given a handler "order" for GET /orders/{id} that notes the matched pattern
      When the client sends GET /orders/7/
      Then "order" noted "/orders/{id}/"

    @PATH-7.8 @since-6.2 @boot-until-7.0
    Scenario: An Ant pattern does not forgive a trailing slash
      Given the setting parsePathPatterns is off
      And a handler "orders" for GET /orders
      When the client sends GET /orders/
      Then the status is 404

    @PATH-7.10 @until-5.3
    Scenario: An interceptor's Ant pattern with a catch-all in it ignores a trailing slash
      Given the setting parsePathPatterns is off
      And a handler "edit" for GET /docs/intro/edit/
      And a guard "auth" that applies to /docs/**/edit
      When the client sends GET /docs/intro/edit/
      Then only "auth" and "edit" ran

    @PATH-7.11 @edge
    Scenario Outline: With regard to a trailing slash, the Ant pattern <pattern> gives <status> for the path <path>
      Given the setting parsePathPatterns is off
      And a handler "edit" for GET <pattern> that sets the status 202
      When the client sends GET <path>
      Then the status is <status>

      @boot-until-7.0
      Examples: A star after a catch-all needs a segment that is not empty
        | case             | pattern    | path   | status |
        | nothing-for-star | /docs/**/* | /docs/ | 404    |

      @boot-until-7.0
      Examples: A trailing slash on both sides matches
        | case          | pattern   | path        | status |
        | slash-on-both | /**/edit/ | /docs/edit/ | 202    |

      @since-6.2 @boot-until-7.0
      Examples:
        | case           | pattern   | path        | status |
        | catch-all      | /**/edit  | /docs/edit/ | 404    |
        | wildcard       | /*/edit   | /docs/edit/ | 404    |
        | last-star      | /**/*     | /docs/edit/ | 404    |
        | slash-required | /**/edit/ | /docs/edit  | 404    |

      @until-5.3
      Examples:
        | case               | pattern  | path        | status |
        | catch-all-forgives | /**/edit | /docs/edit/ | 202    |
        | wildcard-forgives  | /*/edit  | /docs/edit/ | 202    |

  @PATH-2
  Rule: The wildcards ? and * match within one segment
    `?` matches one character, and `*` any run of them. Neither crosses a slash. In a parsed pattern, `*` matches an
    empty segment only at the end of the path. Parsed patterns are the default in Boot, and on bare Spring since 6.0.
    In Spring: `WildcardPathElement`, `SingleCharWildcardedPathElement`, `RegexPathElement`, `AntPathMatcher.AntPathStringMatcher`.

    @PATH-2.1
    Scenario Outline: The pattern <pattern> gives <status> for the path <path>
      Given a handler "files" for GET <pattern> that sets the status 202
      When the client sends GET <path>
      Then the status is <status>

      @core @stage-matching
      Examples:
        | case           | pattern  | path            | status |
        | segment        | /files/* | /files/logo     | 202    |
        | segment-deeper | /files/* | /files/img/logo | 404    |

      Examples: Single characters, parts of a segment, and missing segments
        | case            | pattern      | path                | status |
        | one             | /v?/files    | /v1/files           | 202    |
        | one-missing     | /v?/files    | /v/files            | 404    |
        | one-too-many    | /v?/files    | /v10/files          | 404    |
        | one-slash       | /v?files     | /v/files            | 404    |
        | run             | /files/*.png | /files/logo.png     | 202    |
        | run-other-end   | /files/*.png | /files/logo.pngx    | 404    |
        | run-dot         | /files/*.png | /files/logo-png     | 404    |
        | run-slash       | /files/*.png | /files/img/logo.png | 404    |
        | segment-missing | /files/*     | /files              | 404    |
        | middle-missing  | /files/*/raw | /files/raw          | 404    |

      Examples: Empty and repeated runs
        | case          | pattern        | path             | status |
        | run-empty     | /files/*.png   | /files/.png      | 202    |
        | segment-empty | /files/*       | /files/          | 202    |
        | run-repeats   | /files/*.png   | /files/a.png.png | 202    |
        | two-runs      | /files/*-*.png | /files/a-b-c.png | 202    |

    @PATH-2.2
    Scenario: A wildcard segment can stand before a variable
      Given a handler "widget" for GET /w/*/{n} that notes the path variables
      When the client sends GET /w/1/x
      Then "widget" noted "n=x"

    @PATH-2.3 @edge
    Scenario Outline: <pattern> does not match <path>, in which its parts would overlap
      Given a handler "files" for GET <pattern>
      When the client sends GET <path>
      Then the status is 404

      Examples:
        | case          | pattern | path |
        | ends          | /ab*ba  | /aba |
        | any-character | /a*??   | /a1  |

    @PATH-2.4 @container @bare-since-6.2 @edge
    Scenario: A wildcard matches an empty segment only at the very end
      Given a handler "raw" for GET /files/*/raw
      And a handler "rest" for GET /files/*/**
      When the client sends GET /files//raw
      Then the status is 404

  @PATH-3
  Rule: A catch-all matches any number of segments
    `/**` matches the segments, and `/{*name}` captures them too. A parsed pattern allows one catch-all, at its end or,
    since 6.2, at its start. An Ant pattern allows `**` anywhere, and can't capture it. Parsed patterns are the default
    in Boot, and on bare Spring since 6.0.
    In Spring: `WildcardTheRestPathElement` (until 5.3), `WildcardSegmentsPathElement` (since 6.2), `CaptureTheRestPathElement` (until 5.3), `CaptureSegmentsPathElement` (since 6.2), `AntPathMatcher#doMatch`.

    @PATH-3.1
    Scenario Outline: The pattern /docs/** gives <status> for the path <path>
      Given a handler "docs" for GET /docs/** that sets the status 202
      When the client sends GET <path>
      Then the status is <status>

      @core @stage-matching
      Examples:
        | case        | path             | status |
        | many        | /docs/a/b/c.html | 202    |
        | longer-name | /docsify         | 404    |

      Examples: One segment, or none
        | case  | path        | status |
        | none  | /docs       | 202    |
        | slash | /docs/      | 202    |
        | one   | /docs/intro | 202    |

    @PATH-3.2
    Scenario Outline: /docs/{*page} captures "<captured>" from <path>
      Given the setting parsePathPatterns is on
      And a handler "docs" for GET /docs/{*page} that notes the path variables
      When the client sends GET <path>
      Then "docs" noted "page=<captured>"

      Examples:
        | case  | path          | captured |
        | none  | /docs         |          |
        | slash | /docs/        | /        |
        | many  | /docs/a/b%20c | /a/b c   |

    @PATH-3.3 @bare-since-6.2
    Scenario: Capturing the rest of a path needs no setting
      Given a handler "docs" for GET /docs/{*page} that notes the path variables
      When the client sends GET /docs/a/b
      Then "docs" noted "page=/a/b"

    @PATH-3.4 @since-6.2
    Scenario Outline: A parsed pattern may start with a catch-all: <path> gives <status>
      Given the setting parsePathPatterns is on
      And a handler "health" for GET /**/health that sets the status 202
      When the client sends GET <path>
      Then the status is <status>

      Examples:
        | case     | path        | status |
        | none     | /health     | 202    |
        | many     | /a/b/health | 202    |
        | not-last | /a/health/b | 404    |

    @PATH-3.6 @boot-until-7.0
    Scenario Outline: The Ant pattern <pattern> gives <status> for the path <path>
      Given the setting parsePathPatterns is off
      And a handler "edit" for GET <pattern> that sets the status 202
      When the client sends GET <path>
      Then the status is <status>

      Examples:
        | case     | pattern          | path              | status |
        | none     | /docs/**/edit    | /docs/edit        | 202    |
        | many     | /docs/**/edit    | /docs/a/b/edit    | 202    |
        | repeated | /docs/**/edit    | /docs/edit/a/edit | 202    |
        | not-last | /docs/**/edit    | /docs/a/edit/b    | 404    |
        | two      | /**/docs/**/edit | /a/docs/b/c/edit  | 202    |
        | two-miss | /**/docs/**/edit | /a/b/c/edit       | 404    |

    @PATH-3.5 @until-5.3
    Scenario: A parsed pattern that starts with a catch-all is refused
      Given the setting parsePathPatterns is on
      And a handler "health" for GET /**/health
      Then the application is refused as "malformed-pattern", naming "health"

    @PATH-3.7 @boot-until-7.0 @edge
    Scenario: An Ant pattern that tries to capture the rest fails the request that it matches
      Given the setting parsePathPatterns is off
      And a handler "docs" for GET /docs/{*page}
      When the client sends GET /docs/intro
      Then the status is 500
      And nothing ran

    @PATH-3.8 @since-6.2
    Scenario: A catch-all at the start of a pattern can capture
      Given a handler "health" for GET /{*service}/health that notes the path variables
      When the client sends GET /shop/orders/health
      Then "health" noted "service=/shop/orders"

    @PATH-3.9
    Scenario Outline: With parsed patterns <parsed>, the pattern <pattern> matches <path>
      Given the setting parsePathPatterns is <parsed>
      And a handler "match" for GET <pattern>
      When the client sends GET <path>
      Then the status is <status>
      And only "match" ran

      @boot-until-7.0
      Examples:
        | case                  | parsed | pattern       | path             | status |
        | slash-after-catch-all | off    | /docs/**      | /docs/guide/     | 200    |
        | leading-catch-all     | off    | /**/edit      | /docs/guide/edit | 200    |
        | empty-last-wildcard   | off    | /docs/guide/* | /docs/guide/     | 200    |

      @container
      Examples:
        | case          | parsed | pattern      | path         | status |
        | empty-segment | on     | /docs//guide | /docs//guide | 200    |

    @PATH-3.10 @boot-until-7.0 @edge
    Scenario: A request for an Ant pattern that captures the rest fails as an illegal argument
      Given the setting parsePathPatterns is off
      And a handler "rest" for GET /files/{*path}
      And an exception resolver "errors"
      When the client sends GET /files/a
      Then "errors" received the error "illegal-argument"

    @PATH-3.11 @edge
    Scenario: Two stars with more text in their segment are no catch-all
      Given the setting parsePathPatterns is on
      And a handler "pdf" for GET /files/**.pdf
      When the client sends GET /files/2024/a.pdf
      Then the status is 404

  @PATH-9
  Rule: A malformed pattern is refused at start-up
    The refusal names the handler. This holds for parsed patterns; an Ant pattern is taken as it comes.
    In Spring: `PathPatternParser#parse`, `PatternParseException`.

    @PATH-9.1
    Scenario Outline: The malformed pattern <pattern> is refused
      Given the setting parsePathPatterns is on
      And a handler "orders" for GET /orders
      And a handler "broken" for GET <pattern>
      Then the application is refused as "malformed-pattern", naming "broken"

      Examples:
        | case                    | pattern           |
        | unclosed                | /orders/{id       |
        | name-twice              | /{id}/items/{id}  |
        | bad-regex               | /orders/{id:[0-9} |
        | catch-all-in-the-middle | /docs/**/edit     |

      @edge
      Examples: Rarer mistakes
        | case                  | pattern            |
        | unopened              | /orders/id}        |
        | bad-name              | /orders/{1st}      |
        | empty-regex           | /orders/{id:}      |
        | capture-in-the-middle | /docs/{*page}/edit |
        | capture-in-a-segment  | /docs/v{*page}     |
