Feature: Conditions on media types
  A handler can say which media types it consumes, and which it produces. They are compared with the request's
  Content-Type and Accept. Which condition failed decides the status of a request that nearly matched. Where a
  scenario's title gives the status 202, that is the handler's own answer, and shows that the request met its
  conditions.

  @MAP-11
  Rule: A request whose media types fit no handler is refused with 415 or 406
    A Content-Type that no handler consumes gives 415, and an Accept that none can satisfy gives 406. Both sides may use
    wildcards. A request with no Content-Type counts as a stream of bytes, and one with no Accept takes anything. Spring
    serves a type to which Accept gives the quality 0. That means "not acceptable", but RFC 9110, section 12.4.1, lets a
    server disregard an Accept that it can't satisfy.
    In Spring: `ConsumesRequestCondition#getMatchingCondition`, `ProducesRequestCondition#getMatchingCondition`, `HttpMediaTypeNotSupportedException`, `HttpMediaTypeNotAcceptableException`.

    @MAP-11.1
    Scenario Outline: A handler that consumes <consumes> gives <status> for Content-Type "<type>"
      Given a handler "import" for POST /imports that consumes "<consumes>", and sets the status 202
      When the client sends POST /imports with:
        | Content-Type | <type> |
        | body         | tea    |
      Then the status is <status>

      @core @stage-matching
      Examples:
        | case            | consumes | type                   | status |
        | extra-parameter | text/csv | text/csv;charset=UTF-8 | 202    |
        | other           | text/csv | text/plain             | 415    |

      Examples: Exact types, wildcards, and no type at all
        | case          | consumes           | type                   | status |
        | same          | text/csv           | text/csv               | 202    |
        | letter-case   | text/csv           | TEXT/CSV               | 202    |
        | wildcard      | text/*             | text/csv               | 202    |
        | wildcard-miss | text/*             | image/png              | 415    |
        | suffix        | application/*+json | application/order+json | 202    |
        | suffix-miss   | application/*+json | application/order+xml  | 415    |
        | absent        | text/csv           |                        | 415    |

      Examples: Negations, and types that are vague, missing or malformed
        | case             | consumes                 | type       | status |
        | negated          | !text/csv                | text/csv   | 415    |
        | negated-other    | !text/csv                | text/plain | 202    |
        | vague-request    | text/csv                 | text/*     | 415    |
        | absent-as-bytes  | application/octet-stream |            | 202    |
        | malformed        | text/csv                 | csv        | 415    |
        | parameter-absent | text/csv;header=present  | text/csv   | 202    |

    @MAP-11.5
    Scenario Outline: A handler that produces <produces> gives <status> for Accept "<accept>"
      Given a handler "export" for GET /export that produces "<produces>", and sets the status 202
      When the client sends GET /export with:
        | Accept | <accept> |
      Then the status is <status>

      @core @stage-matching
      Examples:
        | case  | produces | accept    | status |
        | any   | text/csv | */*       | 202    |
        | other | text/csv | text/html | 406    |

      Examples: Exact types, lists, ranges, and no Accept at all
        | case       | produces | accept                    | status |
        | same       | text/csv | text/csv                  | 202    |
        | in-list    | text/csv | text/html, text/csv;q=0.1 | 202    |
        | range      | text/csv | text/*                    | 202    |
        | range-miss | text/csv | image/*                   | 406    |
        | absent     | text/csv |                           | 202    |

      Examples: Negations, parameters and ranges
        | case            | produces                | accept                  | status |
        | negated         | !text/csv               | text/csv                | 406    |
        | negated-other   | !text/csv               | text/html               | 202    |
        | negated-any     | !text/csv               | */*                     | 202    |
        | parameter-same  | text/csv;header=present | text/csv;header=PRESENT | 202    |
        | parameter-other | text/csv;header=present | text/csv;header=absent  | 406    |
        | vague-offer     | text/*                  | text/csv                | 202    |
        | lone-star       | text/csv                | *                       | 202    |
        | malformed       | text/csv                | csv                     | 406    |
        | bad-quality     | text/csv                | text/csv;q=2            | 406    |

    @MAP-11.2 @since-6.2
    Scenario: A parameter of the consumed type must agree if the request has it too
      Given a handler "import" for POST /imports that consumes "text/csv;header=present"
      When the client sends POST /imports with Content-Type "text/csv;header=absent"
      Then the status is 415

    @MAP-11.3
    Scenario Outline: A 415 for <method> says what would have been consumed
      Given a handler "csv" for POST and PATCH /imports that consumes "text/csv"
      And a handler "xml" for POST and PATCH /imports that consumes "text/xml"
      And a handler "json" for PUT /imports that consumes "application/json"
      When the client sends <method> /imports with Content-Type "text/plain"
      Then the header "Accept" is "text/csv, text/xml"
      And the header "Accept-Patch" <patch>

      Examples:
        | case  | method | patch                   |
        | post  | POST   | is absent               |
        | patch | PATCH  | is "text/csv, text/xml" |

    @MAP-11.4
    Scenario: Where the body is optional, a request without one meets any consumes
      Given a handler "import" for POST /imports that consumes "text/csv", and sets the status 202
      And "import" takes the arguments:
        | name  | from | optional |
        | sheet | body | yes      |
      When the client sends POST /imports
      And the client sends POST /imports with:
        | Content-Type | text/plain |
        | body         | tea        |
      Then the status is 415
      And the calls are exactly:
        | import | handle |

    @MAP-11.7 @since-6.2
    Scenario: A 406 says what could have been produced
      Given a handler "export" for GET /export that produces "text/csv" and "text/xml"
      When the client sends GET /export with Accept "image/png"
      Then the header "Accept" is "text/csv, text/xml"

    @MAP-11.8 @until-5.3
    Scenario: A 406 does not say what could have been produced
      Given a handler "export" for GET /export that produces "text/csv" and "text/xml"
      When the client sends GET /export with Accept "image/png"
      Then the status is 406
      And the header "Accept" is absent

    @MAP-11.13
    Scenario Outline: With <what>, a request without a body must still meet consumes
      Given a handler "import" for POST /imports that consumes "text/csv"
      And "import" takes the arguments:
        | name  | from   | optional   |
        | sheet | <from> | <optional> |
      When the client sends POST /imports
      Then the status is 415

      Examples:
        | case               | what                  | from      | optional |
        | required-body      | a required body       | body      | no       |
        | optional-parameter | an optional parameter | parameter | yes      |

    @MAP-11.14 @until-5.3
    Scenario: A parameter of the consumed type is not compared
      Given a handler "import" for POST /imports that consumes "text/csv;header=present"
      When the client sends POST /imports with Content-Type "text/csv;header=absent"
      Then only "import" ran

    @MAP-11.6 @edge
    Scenario: A quality of zero in Accept does not rule a type out
      Given a handler "export" for GET /export that produces "text/csv"
      When the client sends GET /export with Accept "text/csv;q=0"
      Then only "export" ran

    @MAP-11.9
    Scenario: A client that accepts any type with a JSON suffix is given plain JSON
      Given a handler "export" for GET /export that produces "application/json"
      When the client sends GET /export with Accept "application/*+json"
      Then only "export" ran

    @MAP-11.10 @since-6.2 @edge
    Scenario: The 415 for a malformed Content-Type says what would have been consumed, but only in Accept
      Given a handler "import" for PATCH /imports that consumes "text/csv"
      When the client sends PATCH /imports with Content-Type "csv"
      Then the header "Accept" is "text/csv"
      And the header "Accept-Patch" is absent

    @MAP-11.11 @until-5.3 @edge
    Scenario: The 415 for a malformed Content-Type lists no types
      Given a handler "import" for POST /imports that consumes "text/csv"
      When the client sends POST /imports with Content-Type "csv"
      Then the status is 415
      And the header "Accept" is absent

    @MAP-11.12 @edge
    Scenario: A type that a handler rules out is not offered as an alternative
      Given a handler "import" for POST /imports that consumes "text/csv" and "!text/xml"
      When the client sends POST /imports with Content-Type "text/xml"
      Then the header "Accept" is "text/csv"

    @MAP-11.15
    Scenario Outline: An optional body in chunks has no length, and must meet consumes all the same: <case>
      Given a handler "import" for POST /imports that consumes "text/csv", and sets the status 202
      And "import" takes the arguments:
        | name  | from | optional |
        | sheet | body | yes      |
      When the client sends POST /imports with:
        | Content-Type      | <type>  |
        | Transfer-Encoding | chunked |
        | body              | <body>  |
      Then the status is <status>

      Examples:
        | case       | type       | body | status |
        | same-type  | text/csv   | tea  | 202    |
        | other-type | text/plain | tea  | 415    |
        | no-content | text/plain |      | 415    |

    @MAP-11.16 @edge
    Scenario Outline: A handler that produces <produces> gives <status> for <accept>
      Given a handler "export" for GET /export that produces "<produces>", and sets the status 202
      When the client sends GET /export with Accept "<accept>"
      Then the status is <status>

      Examples:
        | case                     | produces  | accept             | status |
        | suffix-of-another-family | text/json | application/*+json | 406    |
        | any-among-others         | !text/csv | text/csv, */*      | 202    |
        | mark-inside              | text/x!y  | text/x!y           | 202    |

    @MAP-11.17
    Scenario: A body counts as optional for consumes whatever other arguments there are
      Given a handler "import" for POST /imports that consumes "text/csv"
      And "import" takes the arguments:
        | name  | from      | optional |
        | sheet | body      | yes      |
        | tag   | parameter | no       |
      When the client sends POST /imports?tag=march
      Then only "import" ran

    @MAP-11.18
    Scenario Outline: A handler that declares no consumed type and takes no body ignores the Content-Type "<type>"
      Given a handler "stock" for GET /stock that returns the body "12 left"
      When the client sends GET /stock with Content-Type "<type>"
      Then the body is "12 left"

      Examples:
        | case      | type            |
        | any       | application/xml |
        | malformed | xml             |

    @MAP-11.19
    Scenario: A consumed charset matches in either letter case
      Given a handler "import" for POST /imports that consumes "text/csv;charset=UTF-8", and returns the body "imported"
      When the client sends POST /imports with Content-Type "text/csv;charset=utf-8"
      Then the body is "imported"

  @MAP-13
  Rule: Where several conditions fail, 405 comes before 415, 406 and 400
    Each check keeps only the handlers that passed the ones before, so the handler that gets furthest decides.
    In Spring: `RequestMappingInfoHandlerMapping#handleNoMatch`, `RequestMappingInfoHandlerMapping.PartialMatchHelper`.

    @MAP-13.1
    Scenario Outline: A request that fails the <case> check, and every later one, gives <status>
      Given the handlers:
        | name   | for           | consumes | produces  | params  | headers |
        | import | POST /imports | text/csv | text/html | confirm | X-Key   |
      When the client sends <method> /imports with:
        | Content-Type | <type>   |
        | Accept       | <accept> |
      Then the status is <status>

      @core @stage-matching
      Examples:
        | case         | method | type     | accept    | status |
        | content-type | POST   | text/xml | image/png | 415    |
        | accept       | POST   | text/csv | image/png | 406    |

      Examples: The first check and the last
        | case      | method | type     | accept    | status |
        | method    | PUT    | text/xml | image/png | 405    |
        | parameter | POST   | text/csv | text/html | 400    |

    @MAP-13.2
    Scenario: Where no handler meets all its conditions, the one that gets furthest decides the status
      Given the handlers:
        | name | for           | consumes | params  |
        | list | GET /imports  |          |         |
        | csv  | POST /imports | text/csv | confirm |
        | xml  | POST /imports | text/xml |         |
      When the client sends POST /imports with Content-Type "text/csv"
      Then the status is 400

    @MAP-13.3 @edge
    Scenario: A handler that fails only on a header turns another's 405 into 404
      Given the handlers:
        | name   | for           | headers |
        | list   | GET /imports  |         |
        | import | POST /imports | X-Key   |
      When the client sends POST /imports
      Then the status is 404
