Feature: Choosing among matches
  A request can meet all the conditions of several handlers. The handler whose conditions fit it most closely gets it,
  and a tie is an error.

  @MAP-8
  Rule: Matches are compared by path, parameters, headers, consumes, produces and method, in that order
    The first difference decides. For HEAD the method is compared first, so that a handler written for HEAD gets it.
    In Spring: `RequestMappingInfo#compareTo`, `RequestMappingInfo#getMatchingCondition`, `ProducesRequestCondition#compareTo`.

    @MAP-8.2
    Scenario Outline: Among handlers that differ on <field>, "<better>" beats "<worse>"
      Given the handlers:
        | name   | for          | <field>  |
        | worse  | POST /orders | <worse>  |
        | better | POST /orders | <better> |
      When the client sends POST /orders?sort=date&page=2 with:
        | X-Version    | 2        |
        | Content-Type | text/csv |
      Then only "better" ran

      @core @stage-matching
      Examples:
        | case          | field    | better   | worse  |
        | concrete-type | consumes | text/csv | text/* |

      Examples: Parameters, headers and ranges
        | case                | field    | better      | worse     |
        | more-parameters     | params   | sort, page  | sort=date |
        | value-over-presence | params   | sort=date   | sort      |
        | header-value        | headers  | X-Version=2 | X-Version |
        | range-over-any      | consumes | text/*      | */*       |

      Examples: Negations and lists
        | case                | field    | better        | worse       |
        | value-over-negation | params   | sort=date     | sort!=price |
        | best-of-several     | consumes | */*, text/csv | text/*      |

    @MAP-8.3
    Scenario Outline: Among handlers that produce different types, Accept "<accept>" goes to "<winner>"
      Given the handlers:
        | name | for         | produces  |
        | html | GET /orders | text/html |
        | csv  | GET /orders | text/csv  |
        | any  | GET /orders |           |
      When the client sends GET /orders with Accept "<accept>"
      Then only "<winner>" ran

      @core @stage-matching
      Examples:
        | case    | accept                    | winner |
        | quality | text/html;q=0.5, text/csv | csv    |

      Examples: With no qualities
        | case                | accept              | winner |
        | exact               | text/html           | html   |
        | position            | text/html, text/csv | html   |
        | concrete-over-range | */*, text/html      | html   |
        | anything            | */*                 | any    |
        | neither             | image/png           | any    |

      @edge
      Examples: A range that fits two handlers
        | case              | accept | winner |
        | range-by-alphabet | text/* | csv    |

    @MAP-8.1
    Scenario Outline: Among handlers that match, the first condition that differs decides: <case>
      Given the handlers:
        | name        | for            | params   | headers   | consumes   | produces   |
        | by-method   | POST /orders/* |          |           |            |            |
        | by-produces | /orders/*      |          |           |            | <produces> |
        | by-consumes | /orders/*      |          |           | <consumes> |            |
        | by-headers  | /orders/*      |          | <headers> |            |            |
        | by-params   | /orders/*      | <params> |           |            |            |
        | by-path     | <path>         |          |           |            |            |
      When the client sends POST /orders/7?draft with:
        | X-Key        | k         |
        | Content-Type | text/csv  |
        | Accept       | text/html |
      Then only "<winner>" ran

      Examples:
        | case                    | path         | params | headers | consumes | produces  | winner      |
        | path-beats-parameters   | /orders/{id} | draft  | X-Key   | text/csv | text/html | by-path     |
        | parameters-beat-headers | /orders/*    | draft  | X-Key   | text/csv | text/html | by-params   |
        | headers-beat-consumes   | /orders/*    | other  | X-Key   | text/csv | text/html | by-headers  |
        | consumes-beats-produces | /orders/*    | other  | X-Other | text/csv | text/html | by-consumes |
        | produces-beats-method   | /orders/*    | other  | X-Other | text/xml | text/html | by-produces |
        | method-beats-nothing    | /orders/*    | other  | X-Other | text/xml | text/xml  | by-method   |

    @MAP-8.4 @since-6.2
    Scenario: A range of higher quality is served before a concrete type of lower quality
      Given a handler "html" for GET /orders that produces "text/html"
      And a handler "png" for GET /orders that produces "image/png"
      When the client sends GET /orders with Accept "*/*, text/html;q=0.5"
      Then only "png" ran

    @MAP-8.5 @until-5.3
    Scenario: A concrete type is served before a range of higher quality
      Given a handler "png" for GET /orders that produces "image/png"
      And a handler "html" for GET /orders that produces "text/html"
      When the client sends GET /orders with Accept "*/*, text/html;q=0.5"
      Then only "html" ran

    @MAP-8.6
    Scenario: A handler with two matching patterns beats one with only the better of them
      Given a handler "one" for GET /orders/{id}
      And a handler "two" for GET /orders/{id} and /orders/**
      When the client sends GET /orders/7
      Then only "two" ran

    @MAP-8.7
    Scenario: For HEAD, a handler for HEAD beats a better path
      Given a handler "show" for GET /orders/{id}
      And a handler "probe" for HEAD /orders/**
      When the client sends HEAD /orders/7
      Then only "probe" ran

    @MAP-8.8 @edge
    Scenario: For HEAD, a literal path is looked up before any method is compared
      Given a handler "probe" for HEAD /orders/**
      And a handler "new" for GET /orders/new
      When the client sends HEAD /orders/new
      Then only "new" ran

    @MAP-8.9 @since-6.2
    Scenario: A handler that produces a concrete type beats one with a range of another family
      Given a handler "vague" for GET /orders that produces "application/*"
      And a handler "csv" for GET /orders that produces "text/csv"
      When the client sends GET /orders
      Then only "csv" ran

    @MAP-8.10 @until-5.3 @edge
    Scenario: Between a concrete type and a range of another family, the alphabet decides
      Given a handler "csv" for GET /orders that produces "text/csv"
      And a handler "vague" for GET /orders that produces "application/*"
      When the client sends GET /orders
      Then only "vague" ran

  @MAP-9
  Rule: Two equally good matches are an error
    Spring does not guess. Whether two patterns can collide is not known at start-up, so the error comes with the request.
    In Spring: `AbstractHandlerMethodMapping#lookupHandlerMethod`, `AbstractHandlerMethodMapping#getHandlerInternal`.

    Background:
      Given a handler "by-id" for GET /orders/{id}
      And a handler "by-name" for GET /orders/{name}

    @MAP-9.1 @core @stage-matching
    Scenario: A request with two equally good matches fails, and neither handler runs
      When the client sends GET /orders/7
      Then the status is 500
      And nothing ran

    @MAP-9.2
    Scenario: The error for an ambiguous request names the two best matches, and no lesser one
      Given a handler "rest" for GET /orders/**
      And an exception resolver "errors" that notes the error's "components", then notes the handler
      When the client sends GET /orders/7
      Then "errors" received the error "ambiguous-mapping"
      And "errors" noted "by-id, by-name", then nothing

    @MAP-9.3
    Scenario: A tie between matches for second place does no harm
      Given a handler "pdf" for GET /orders/{id}.pdf
      When the client sends GET /orders/7.pdf
      Then only "pdf" ran

    @MAP-9.4
    Scenario: A regular expression makes a whole-segment variable no more specific
      Given a handler "by-number" for GET /items/{id:[0-9]+}
      And a handler "by-code" for GET /items/{code}
      When the client sends GET /items/7
      Then the status is 500

    @MAP-9.5
    Scenario: Patterns whose variables stand in different places can tie
      Given a handler "any-kind" for GET /{shop}/7/items
      And a handler "any-id" for GET /a/{id}/items
      And an exception resolver "errors" that notes the error's "components"
      When the client sends GET /a/7/items
      Then "errors" noted "any-id, any-kind"
