Feature: Path patterns
  A pattern is matched against a path segment by segment. Spring has two matchers: parsed path patterns, the default
  since 6.0, and the Ant patterns of 5.3. Scenarios that name neither hold for both.

  @PATH-1
  Rule: A literal matches a whole segment, in its own letter case
    A path is no prefix: what has more segments, or a longer last one, is another resource.
    In Spring: `PathPattern#matches`, `LiteralPathElement`, `AntPathMatcher#doMatch`.

    @PATH-1.1
    Scenario Outline: The pattern /shop/orders gives <status> for the path <path>
      Given a handler "orders" for GET /shop/orders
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
    Scenario: The root is a path like any other
      Given a handler "home" for GET /
      And a handler "orders" for GET /orders
      When the client sends GET /
      Then only "home" ran

    @PATH-1.4 @container @bare-since-6.2 @edge
    Scenario: A doubled slash makes another path
      Tomcat lets an empty segment through to the dispatcher. Jetty answers 400.

      Given a handler "orders" for GET /shop/orders
      When the client sends GET /shop//orders
      Then the status is 404

    @PATH-1.5 @until-5.3 @setup-bare @edge
    Scenario: A doubled slash in a path counts as one
      Given a handler "orders" for GET /shop/orders
      When the client sends GET /shop//orders
      Then only "orders" ran

  @PATH-2
  Rule: Within a segment, ? matches one character and * any run of them
    Neither crosses a slash.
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

      @edge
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
  Rule: /** matches any number of segments, and /{*name} captures them
    A parsed pattern allows one catch-all, at its end or, since 6.2, at its start. An Ant pattern allows `**` anywhere,
    and can't capture it.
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

    @PATH-3.5 @until-5.3 @edge
    Scenario: A parsed pattern that starts with a catch-all is refused
      Given the setting parsePathPatterns is on
      And a handler "health" for GET /**/health
      Then the application is refused as "malformed-pattern", naming "health"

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

    @PATH-3.7 @boot-until-7.0 @edge
    Scenario: An Ant pattern that tries to capture the rest fails the request that it matches
      Given the setting parsePathPatterns is off
      And a handler "docs" for GET /docs/{*page}
      When the client sends GET /docs/intro
      Then the status is 500
      And nothing ran

    @PATH-3.8 @since-6.2 @edge
    Scenario: A catch-all at the start of a pattern can capture
      Given a handler "health" for GET /{*service}/health that notes the path variables
      When the client sends GET /shop/orders/health
      Then "health" noted "service=/shop/orders"

    @PATH-3.9 @edge
    Scenario Outline: With parsed patterns <parsed>, <pattern> takes <path>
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

  @PATH-4
  Rule: {name} captures a segment or a part of one, and {name:regex} constrains it
    A whole segment is never empty. Among several variables in one segment, the earlier takes as much as it can.
    In Spring: `PathPattern#matchAndExtract`, `CaptureVariablePathElement`, `AntPathMatcher#extractUriTemplateVariables`, `@PathVariable`.

    @PATH-4.1
    Scenario Outline: <pattern> captures <variables> from <path>
      Given a handler "page" for GET <pattern> that notes the path variables
      When the client sends GET <path>
      Then "page" noted "<variables>"

      @core @stage-routing
      Examples:
        | case         | pattern             | path           | variables       |
        | segment      | /orders/{id}        | /orders/7      | id=7            |
        | two-segments | /{shop}/orders/{id} | /acme/orders/7 | id=7, shop=acme |

      Examples: Parts of a segment, and regular expressions
        | case         | pattern                                    | path                  | variables                 |
        | dots         | /files/{name}                              | /files/a.tar.gz       | name=a.tar.gz             |
        | part         | /files/{name}.pdf                          | /files/report.pdf     | name=report               |
        | greedy       | /files/{name}.{type}                       | /files/a.tar.gz       | name=a.tar, type=gz       |
        | regex        | /orders/{id:[0-9]+}                        | /orders/42            | id=42                     |
        | regex-braces | /years/{year:[0-9]{4}}                     | /years/2024           | year=2024                 |
        | regex-range  | /years/{year:[0-9]{2,4}}                   | /years/24             | year=24                   |
        | regex-parts  | /jars/{name:[a-z-]+}-{version:[0-9.]+}.jar | /jars/web-mvc-6.2.jar | name=web-mvc, version=6.2 |
        | regex-beside | /posts/{id:[0-9]+}-{slug}                  | /posts/7-green-tea    | id=7, slug=green-tea      |

      @edge
      Examples: A part may be empty
        | case       | pattern           | path     | variables |
        | empty-part | /files/v{version} | /files/v | version=  |

    @PATH-4.2
    Scenario Outline: <pattern> does not match <path>
      Given a handler "page" for GET <pattern>
      When the client sends GET <path>
      Then the status is 404

      @core @stage-routing
      Examples:
        | case         | pattern      | path            |
        | two-segments | /orders/{id} | /orders/7/items |

      Examples: An empty segment, and regular expressions
        | case        | pattern             | path        |
        | empty       | /orders/{id}        | /orders/    |
        | regex       | /orders/{id:[0-9]+} | /orders/new |
        | regex-start | /orders/{id:[0-9]+} | /orders/x42 |
        | regex-end   | /orders/{id:[0-9]+} | /orders/42x |
        | regex-slash | /files/{name:.+}    | /files/a/b  |

      @container @edge
      Examples: Jetty answers 400 to an empty segment
        | case                | pattern            | path           |
        | empty-in-the-middle | /orders/{id}/items | /orders//items |

    @PATH-4.3 @edge
    Scenario Outline: Beside a constrained variable, <what> keeps its meaning
      Given a handler "page" for GET <pattern> that notes the path variables
      When the client sends GET /files/v2-report.pdf
      Then "page" noted "<variables>"

      Examples:
        | case          | what             | pattern                        | variables         |
        | star          | a star           | /files/v{n:[0-9]+}-*.pdf       | n=2               |
        | question-mark | a question mark  | /files/?{n:[0-9]+}-report.pdf  | n=2               |
        | variable      | a plain variable | /files/v{n:[0-9]+}-{name2}.pdf | n=2, name2=report |

    @PATH-4.4 @edge
    Scenario Outline: The pattern with variables <pattern> gives <status> for the path <path>
      Given the setting parsePathPatterns is on
      And a handler "file" for GET <pattern> that sets the status 202
      When the client sends GET <path>
      Then the status is <status>

      Examples: An escaped slash or brace ends neither the segment nor the variable
        | case               | pattern                | path          | status |
        | slash              | /files/{name:[^\/]+}   | /files/report | 202    |
        | slash-deeper       | /files/{name:[^\/]+}   | /files/a/b    | 404    |
        | slash-then-segment | /files/{id:\d+\/?}/raw | /files/12/raw | 202    |
        | brace              | /files/{id:\{\d+}      | /files/%7B12  | 202    |

      Examples: A Unicode category holds in every script
        | case               | pattern                    | path                    | status |
        | letters            | /tags/{name:\p{L}+}        | /tags/caf%C3%A9         | 202    |
        | letters-miss       | /tags/{name:\p{L}+}        | /tags/caf3              | 404    |
        | no-letters         | /tags/{name:\P{L}+}        | /tags/42                | 202    |
        | escaped-signs      | /tags/{name:[\p{L}\_\-]+}  | /tags/th%C3%A9-vert_bio | 202    |
        | hyphen-after-class | /tags/{name:[\p{L}-\d-.]+} | /tags/th%C3%A9-2.0      | 202    |

    @PATH-4.5 @edge
    Scenario: A slash in a pattern's regular expression has to be escaped
      Given the setting parsePathPatterns is on
      And a handler "file" for GET /files/{name:[^/]+}
      Then the application is refused as "malformed-pattern", naming "file"

    @PATH-4.6 @edge
    Scenario Outline: <pattern> takes <path>
      Given the setting parsePathPatterns is on
      And a handler "match" for GET <pattern>
      When the client sends GET <path>
      Then only "match" ran

      Examples:
        | case                | pattern                     | path         |
        | ends-in-a-colon     | /times/{hour:[0-9]+:}       | /times/10%3A |
        | literal-brace       | /codes/{code:[a-z]{2}-\\w+} | /codes/de-7  |
        | category-and-hyphen | /names/{name:[\\p{Ll}-.]+}  | /names/a-b.c |

  @PATH-5
  Rule: A variable is percent-decoded once, after the path is split
    A plus is a space only in a query. Ant patterns work on a path that was decoded as a whole, and by default as
    Latin-1.
    In Spring: `DefaultPathContainer#decodeAndParsePathSegment`, `UrlPathHelper#decodeRequestString`, `UrlPathHelper#decodePathVariables`.

    @PATH-5.1
    Scenario Outline: The path variable <sent> arrives as "<name>"
      Given a handler "tag" for GET /tags/{name} that notes the path variables
      When the client sends GET /tags/<sent>
      Then "tag" noted "name=<name>"

      @core @stage-routing
      Examples:
        | case  | sent        | name      |
        | space | green%20tea | green tea |

      Examples: Characters that have a meaning in a URL
        | case          | sent    | name  |
        | plus          | c++     | c++   |
        | escaped-plus  | c%2B%2B | c++   |
        | question-mark | why%3F  | why?  |
        | semicolon     | a%3Bb=c | a;b=c |

      @container
      Examples: Jetty answers 400 to an escaped percent sign
        | case | sent     | name   |
        | once | 100%2525 | 100%25 |

    @PATH-5.2 @bare-since-6.2
    Scenario: Escapes in a path variable are read as UTF-8
      Given a handler "tag" for GET /tags/{name} that notes the path variables
      When the client sends GET /tags/caf%C3%A9
      Then "tag" noted "name=café"

    @PATH-5.3 @until-5.3 @setup-bare @edge
    Scenario: Escapes in a path variable are read as Latin-1
      Given a handler "tag" for GET /tags/{name} that notes the path variables
      When the client sends GET /tags/caf%C3%A9
      Then "tag" noted "name=cafÃ©"

    @PATH-5.4 @container
    Scenario Outline: The container turns <what> away before any handler
      Given a handler "tag" for GET /tags/{name}
      When the client sends GET /tags/<sent>
      Then the status is 400
      And nothing ran

      Examples:
        | case      | what               | sent  |
        | slash     | an escaped slash   | a%2Fb |
        | malformed | a malformed escape | 100%  |

    @PATH-5.5 @container
    Scenario Outline: An escaped line break does not get past a guard on <pattern>
      Given a handler "tag" for GET /tags/{name}
      And a guard "auth" that applies to <pattern>, and refuses requests with status 401
      When the client sends GET /tags/green%0Atea
      Then the status is 401

      Examples:
        | case     | pattern         |
        | wildcard | /tags/green*    |
        | variable | /tags/g{rest}   |
        | regex    | /tags/{name:.+} |

    @PATH-5.6 @container @boot-until-7.0 @edge
    Scenario: An Ant pattern sees doubled slashes as one, and so does the default view name
      Given the setting parsePathPatterns is off
      And a handler "literal" for GET /shop/orders that returns nothing
      And an interceptor "names"
      And in postHandle, "names" notes the view name, then clears the view
      When the client sends GET /shop//orders
      Then "names" noted "shop/orders"

    @PATH-5.7 @boot-until-7.0 @edge
    Scenario: Ant patterns read escapes in the request's charset, for interceptors too
      Given a handler "tag" for GET /tags/{name} that notes the path variables
      And the setting parsePathPatterns is off
      And a built-in encoding filter "encoding"
      And a guard "auth" that applies to /tags/caf?
      When the client sends GET /tags/caf%C3%A9
      Then "tag" noted "name=café"
      And only "auth" and "tag" ran

  @PATH-6
  Rule: Matrix parameters take no part in matching
    Whatever follows a semicolon belongs to its segment as a parameter, and is not part of its text.
    In Spring: `PathContainer.PathSegment#valueToMatch`, `UrlPathHelper#removeSemicolonContent`.

    @PATH-6.1
    Scenario Outline: With its matrix parameters, <path> is still order 7
      Given a handler "items" for GET /orders/{id}/items that notes the path variables
      When the client sends GET <path>
      Then "items" noted "id=7"

      Examples:
        | case        | path                        |
        | on-literal  | /orders;v=2/7/items         |
        | on-variable | /orders/7;v=2;lang=de/items |
        | at-the-end  | /orders/7/items;page=2      |

    @PATH-6.2
    Scenario: Matrix parameters don't take a request past an interceptor's pattern
      Given a handler "users" for GET /admin/users
      And a guard "auth" that applies to /admin/users, and refuses requests with status 401
      When the client sends GET /admin;x=1/users;y=2
      Then the status is 401

  @PATH-7
  Rule: A trailing slash and a file extension are both significant
    A security rule for /orders must not be avoidable by asking for /orders/ or /orders.json. Spring 5.3 still forgives
    the slash.
    In Spring: `PathPattern#matches`, `PatternsRequestCondition#getMatchingPattern`, `PathMatchConfigurer#setUseTrailingSlashMatch` (until 6.2), `PathMatchConfigurer#setUseSuffixPatternMatch` (until 6.2).

    @PATH-7.1 @since-6.2
    Scenario Outline: <pattern> does not match with a trailing slash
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
    Scenario Outline: <pattern> matches with a trailing slash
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

    @PATH-7.6 @until-5.3 @setup-bare @edge
    Scenario: An Ant pattern that forgives a trailing slash is exposed with it
      Given a handler "order" for GET /orders/{id} that notes the matched pattern
      When the client sends GET /orders/7/
      Then "order" noted "/orders/{id}/"

    @PATH-7.7 @until-5.3
    Scenario: An interceptor's parsed pattern forgives a trailing slash
      Given the setting parsePathPatterns is on
      And a handler "users" for GET /admin/users
      And a guard "auth" that applies to /admin/users
      When the client sends GET /admin/users/
      Then only "auth" and "users" ran

    @PATH-7.8 @since-6.2 @boot-until-7.0 @edge
    Scenario: An Ant pattern does not forgive a trailing slash
      Given the setting parsePathPatterns is off
      And a handler "orders" for GET /orders
      When the client sends GET /orders/
      Then the status is 404

    @PATH-7.9
    Scenario: A parsed pattern forgives no extra segment at the end of a path
      Given the setting parsePathPatterns is on
      And a handler "order" for GET /orders/{id}
      When the client sends GET /orders/7/items
      Then the status is 404

    @PATH-7.10 @until-5.3 @edge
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

  @PATH-8
  Rule: Of several matching patterns, the most specific wins
    For parsed patterns, catch-alls come last, and the longest of them first. Among the others, fewer wildcards win,
    then fewer variables, then the longer pattern. Ant patterns count wildcards and variables together, and `**` twice.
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

      @edge
      Examples: Close calls
        | case                   | better               | worse                        |
        | longer-literal         | /{shop}/orders/7.pdf | /shop/{kind}/7.pdf           |
        | name-length-is-ignored | /{s}/orders/7.pdf    | /shop/{kindOfDocument}/7.pdf |
        | single-character       | /shop/orders/?.pdf   | /shop/orders/{id}.pdf        |
        | extension-wildcard     | /shop/orders/7.*     | /shop/orders/{id}            |

    @PATH-8.2 @edge
    Scenario Outline: The kind of pattern decides between two variables and one wildcard: parsed patterns <parsed>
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

    @PATH-8.5 @boot-until-7.0 @edge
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

    @PATH-8.7 @edge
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

    @PATH-8.9 @boot-until-7.0 @edge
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

    @PATH-8.12 @edge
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

    @PATH-8.14 @edge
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
