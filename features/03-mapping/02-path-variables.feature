Feature: Path variables
  A handler's path can be a pattern, which is matched against a request's path segment by segment. A variable in it
  hands a piece of the path to the handler. Spring has two matchers: parsed patterns, and the older Ant patterns. Parsed
  patterns are the default in Boot, and on bare Spring since 6.0. Scenarios that name neither hold for both. Where a
  title gives the status 202, that is the handler's own answer, and shows that the pattern matched.

  @PATH-4
  Rule: A path variable captures a segment, or a part of one
    It is written `{name}`, or `{name:regex}` to constrain it. A whole segment is never empty. Among several variables
    in one segment, the earlier takes as much as it can.
    In Spring: `PathPattern#matchAndExtract`, `CaptureVariablePathElement`, `AntPathMatcher#extractUriTemplateVariables`, `@PathVariable`.

    @PATH-4.1
    Scenario Outline: The pattern <pattern> captures <variables> from <path>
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
    Scenario Outline: The pattern <pattern> does not match <path>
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

    @PATH-4.3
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
    Scenario Outline: The regular expression in <pattern> matches <path>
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
    A plus is a space only in a query. Parsed patterns read the escapes as UTF-8, and are the default in Boot. Ant
    patterns, the default of bare Spring 5.3, work on a path that was decoded as a whole: in the request's charset, or
    else as Latin-1.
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

    @PATH-5.4 @container @needs-http-server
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

    @PATH-5.3 @until-5.3 @setup-bare
    Scenario: Escapes in a path variable are read as Latin-1
      Given a handler "tag" for GET /tags/{name} that notes the path variables
      When the client sends GET /tags/caf%C3%A9
      Then "tag" noted "name=cafÃ©"

    @PATH-5.6 @container @boot-until-7.0 @edge
    Scenario: With Ant patterns, a doubled slash counts as one even in the default view name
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

  @MAP-7
  Rule: A literal path wins over any pattern
    Literal paths are looked up first, and the patterns only if no handler there meets its other conditions.
    In Spring: `AbstractHandlerMethodMapping#lookupHandlerMethod`, `AbstractHandlerMethodMapping.MappingRegistry#getMappingsByDirectPath`.

    @MAP-7.6 @core @stage-routing
    Scenario: A literal path that was registered first takes only its own path from a pattern
      Given a handler "new" for GET /orders/new
      And a handler "show" for GET /orders/{id}
      When the client sends GET /orders/new
      And the client sends GET /orders/7
      Then the calls are exactly:
        | new  | handle |
        | show | handle |

    @MAP-7.1 @core @stage-routing
    Scenario: A literal path wins over a pattern, though it was registered last
      Given a handler "show" for GET /orders/{id}
      And a handler "new" for GET /orders/new
      When the client sends GET /orders/new
      Then only "new" ran

    @MAP-7.3 @core @stage-routing
    Scenario: If a literal path's handler takes another method, a pattern gets the request
      Given a handler "new" for POST /orders/new
      And a handler "show" for GET /orders/{id}
      When the client sends GET /orders/new
      Then only "show" ran

    @MAP-7.2
    Scenario: A literal path wins even against a pattern with more conditions
      Given a handler "show" for GET /orders/{id} that requires the parameter "full"
      And a handler "new" for GET /orders/new
      When the client sends GET /orders/new?full
      Then only "new" ran

    @MAP-7.4
    Scenario: If a literal path's handler misses a parameter, a pattern gets the request
      Given a handler "new" for GET /orders/new that requires the parameter "template"
      And a handler "show" for GET /orders/{id}
      When the client sends GET /orders/new
      Then only "show" ran

    @MAP-7.5
    Scenario: A literal keeps its precedence when its handler has patterns too
      Given a handler "probe" for HEAD /orders/**
      And a handler "new" for GET /orders/new and /drafts/{id}
      When the client sends HEAD /orders/new
      Then only "new" ran

  @PATH-6
  Rule: Matrix parameters take no part in matching
    Whatever follows a semicolon belongs to its segment as a parameter, and is not part of its text.
    In Spring: `PathContainer.PathSegment#valueToMatch`, `UrlPathHelper#removeSemicolonContent`.

    @PATH-6.1
    Scenario Outline: The matrix parameters in <path> change neither its handler nor its path variable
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
