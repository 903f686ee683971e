Feature: The conditions of a handler method
  Besides its paths, a handler method can demand methods, parameters, headers, and the media types that it consumes
  and produces. Which condition failed decides the status of a request that nearly matched.

  @MAP-6
  Rule: A controller's conditions combine with those of its handlers
    Paths are joined, parameters and headers add up, and methods are united. Media types are not merged: a handler's
    own replace the controller's.
    In Spring: `RequestMappingHandlerMapping#getMappingForMethod`, `RequestMappingInfo#combine`, `@RequestMapping`.

    Background:
      Given a controller "Shop"

    @MAP-6.1
    Scenario Outline: The prefix <prefix> and the path <own> make <path>
      Given "Shop" has the prefix "<prefix>"
      And a handler "orders" for GET <own> that belongs to "Shop", and notes the matched pattern
      When the client sends GET <path>
      Then "orders" noted "<path>"

      Examples:
        | case     | prefix | own     | path         |
        | plain    | /shop  | /orders | /shop/orders |
        | slashes  | /shop/ | /orders | /shop/orders |
        | no-slash | shop   | /orders | /shop/orders |

      @edge
      Examples: A lone slash, and a wildcard
        | case     | prefix  | own     | path         |
        | root     | /shop   | /       | /shop/       |
        | wildcard | /shop/* | /orders | /shop/orders |

    @MAP-6.2 @core @stage-matching
    Scenario: A handler with no path of its own has its controller's prefix
      Given "Shop" has the prefix "/shop"
      And a handler "home" that belongs to "Shop", and takes only GET
      When the client sends GET /shop
      Then only "home" ran

    @MAP-6.3
    Scenario: A variable in a controller's prefix is captured with the handler's own
      Given "Shop" has the prefix "/shops/{shop}"
      And a handler "order" for GET /orders/{id} that belongs to "Shop", and notes the path variables
      When the client sends GET /shops/acme/orders/7
      Then "order" noted "id=7, shop=acme"

    @MAP-6.4
    Scenario Outline: A controller's and a handler's parameters and headers add up: <case>
      Given "Shop" requires the parameter "shop", and requires the header "X-Tenant"
      And a handler "orders" for GET /orders that belongs to "Shop", and sets the status 202
      And "orders" requires the parameter "page", and requires the header "X-Key"
      When the client sends GET /orders?<query> with:
        | X-Tenant | <tenant> |
        | X-Key    | <key>    |
      Then the status is <status>

      Examples:
        | case                | query         | tenant | key | status |
        | all                 | shop=1&page=2 | acme   | k   | 202    |
        | no-shared-parameter | page=2        | acme   | k   | 400    |
        | no-own-parameter    | shop=1        | acme   | k   | 400    |
        | no-shared-header    | shop=1&page=2 |        | k   | 404    |
        | no-own-header       | shop=1&page=2 | acme   |     | 404    |

    @MAP-6.5
    Scenario: A controller's and a handler's methods are united, not intersected
      Given "Shop" takes only POST
      And a handler "orders" for PUT /orders that belongs to "Shop", and notes the method
      When the client sends POST /orders
      And the client sends PUT /orders
      And the client sends GET /orders
      Then "orders" noted "POST", then "PUT"
      And the status is 405

    @MAP-6.6
    Scenario Outline: A handler's media types replace the controller's: <case>
      Given "Shop" consumes "text/csv", and produces "text/csv"
      And a handler "own" for POST /own that belongs to "Shop", and consumes "text/xml", and produces "text/xml", and sets the status 202
      And a handler "inheriting" for POST /inheriting that belongs to "Shop"
      When the client sends POST <path> with:
        | Content-Type | <type>   |
        | Accept       | <accept> |
        | body         | tea      |
      Then the status is <status>

      Examples:
        | case               | path        | type     | accept   | status |
        | own                | /own        | text/xml | text/xml | 202    |
        | consumes-replaced  | /own        | text/csv | text/xml | 415    |
        | produces-replaced  | /own        | text/xml | text/csv | 406    |
        | consumes-inherited | /inheriting | text/xml | text/csv | 415    |
        | produces-inherited | /inheriting | text/csv | text/xml | 406    |

    @MAP-6.7
    Scenario: A handler with no path at all has the root
      Given a handler "home" that belongs to "Shop", and takes only GET
      When the client sends GET /
      Then only "home" ran

    @MAP-6.8
    Scenario Outline: The prefix <prefix> and the path <own>, which it could match, serve <path>
      Given "Shop" has the prefix "<prefix>"
      And a handler "orders" for GET <own> that belongs to "Shop"
      When the client sends GET <path>
      Then only "orders" ran

      Examples:
        | case     | prefix  | own     | path         |
        | variable | /{shop} | /orders | /acme/orders |

      @edge
      Examples: The path repeats the prefix
        | case    | prefix  | own          | path         |
        | covered | /shop/* | /shop/orders | /shop/orders |
        | same    | /shop   | /shop        | /shop/shop   |

    @MAP-6.9 @edge
    Scenario: A condition that both controller and handler declare counts once in the ranking
      Given "Shop" requires the parameter "shop"
      And a handler "repeating" for GET /orders that belongs to "Shop", and requires the parameter "shop"
      And a handler "exact" for GET /orders that requires the parameter "shop=1"
      When the client sends GET /orders?shop=1
      Then only "exact" ran

    @MAP-6.10 @core @stage-matching
    Scenario: A handler is found only under its controller's prefix
      Given "Shop" has the prefix "/shop"
      And a handler "orders" for GET /orders that belongs to "Shop"
      When the client sends GET /shop/orders
      Then only "orders" ran
      When the client sends GET /orders
      Then the status is 404

  @MAP-10
  Rule: A known path with the wrong method gives 405
    RFC 9110, section 9.1, only recommends that status. Section 15.5.6 demands that a 405, if one is sent, has an Allow
    header with the methods that the resource supports. Spring lists them as they were declared, and so falls short.
    In Spring: `RequestMappingInfoHandlerMapping#handleNoMatch`, `HttpRequestMethodNotSupportedException`, `DefaultHandlerExceptionResolver#handleHttpRequestMethodNotSupported`.

    @MAP-10.1
    Scenario: A wrong method gives 405, and Allow has the declared methods
      Given a handler "show" for GET /orders
      And a handler "create" for POST /orders
      When the client sends DELETE /orders
      Then the status is 405
      And the header "Allow" lists "GET" and "POST"
      And nothing ran

    @MAP-10.2 @quirk @edge
    Scenario: The Allow of a 405 leaves out HEAD and OPTIONS, though both would be answered
      Given a handler "show" for GET /orders
      When the client sends DELETE /orders
      Then the header "Allow" is "GET"

    @MAP-10.3
    Scenario: The Allow of a 405 gathers the methods of every pattern that matches, and of no other
      Given a handler "new" for POST /orders/new
      And a handler "replace" for PUT /orders/{id}
      And a handler "patch" for PATCH /orders
      When the client sends DELETE /orders/new
      Then the header "Allow" lists "POST" and "PUT"
      And the header "Allow" does not list "PATCH" and "DELETE"

    @MAP-10.4 @setup-bare
    Scenario: No interceptor runs for a wrong method
      Given a handler "show" for GET /orders
      And a guard "auth"
      When the client sends DELETE /orders
      Then the status is 405
      And nothing ran

    @MAP-10.5 @http
    Scenario: A 405 names the supported methods in Allow
      A server that answers with another status owes no Allow, and passes.

      Given a handler "orders" for GET and POST /orders
      When the client sends GET /orders
      Then only "orders" ran
      When the client sends DELETE /orders
      Then if the status is 405, the header "Allow" includes "GET" and "POST"

    @MAP-10.6 @since-7.1 @edge
    Scenario Outline: A path with only a QUERY handler answers <method> with <status>
      Given a handler "find" for QUERY /find that consumes "text/csv"
      And a handler "amend" for PATCH /find that consumes "text/csv"
      When the client sends <method> /find
      Then the status is <status>
      And the header "Allow" includes "QUERY"
      And the header "Accept-Patch" is absent

      Examples:
        | case | method | status |
        | head | HEAD   | 200    |
        | post | POST   | 405    |

    @MAP-10.7 @setup-boot
    Scenario: In Boot, interceptors run after a wrong method, for the dispatch to /error
      Given a handler "show" for GET /orders
      And a guard "auth"
      When the client sends DELETE /orders
      Then the status is 405
      And the calls are exactly:
        | actor | call      | dispatch |
        | auth  | preHandle | error    |

    @MAP-10.8 @core @stage-routing
    Scenario: A POST to a path that has only a GET handler gives 405, with GET in Allow
      Given a handler "orders" for GET /orders
      When the client sends POST /orders
      Then the status is 405
      And the header "Allow" lists "GET"
      And the header "Allow" does not list "POST"
      And nothing ran

  @MAP-11
  Rule: A content type that no handler consumes gives 415, and an Accept that none can satisfy gives 406
    Both sides may use wildcards. A request with no Content-Type counts as a stream of bytes, and one with no Accept
    takes anything. Spring serves a type to which Accept gives the quality 0. That means "not acceptable", but
    RFC 9110, section 12.4.1, lets a server disregard an Accept that it can't satisfy.
    In Spring: `ConsumesRequestCondition#getMatchingCondition`, `ProducesRequestCondition#getMatchingCondition`, `HttpMediaTypeNotSupportedException`, `HttpMediaTypeNotAcceptableException`.

    @MAP-11.1
    Scenario Outline: Consuming <consumes>, a body of "<type>" gives <status>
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

      @edge
      Examples: Negations and odd types
        | case             | consumes                 | type       | status |
        | negated          | !text/csv                | text/csv   | 415    |
        | negated-other    | !text/csv                | text/plain | 202    |
        | vague-request    | text/csv                 | text/*     | 415    |
        | absent-as-bytes  | application/octet-stream |            | 202    |
        | malformed        | text/csv                 | csv        | 415    |
        | parameter-absent | text/csv;header=present  | text/csv   | 202    |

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

    @MAP-11.5
    Scenario Outline: Producing <produces>, Accept "<accept>" gives <status>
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

      @edge
      Examples: Negations, parameters and odd spellings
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

    @MAP-11.6 @edge
    Scenario: A quality of zero in Accept does not rule a type out
      Given a handler "export" for GET /export that produces "text/csv"
      When the client sends GET /export with Accept "text/csv;q=0"
      Then only "export" ran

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

    @MAP-11.9 @edge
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

    @MAP-11.15 @edge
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

    @MAP-11.17 @edge
    Scenario: A body counts as optional for consumes whatever other arguments there are
      Given a handler "import" for POST /imports that consumes "text/csv"
      And "import" takes the arguments:
        | name  | from      | optional |
        | sheet | body      | yes      |
        | tag   | parameter | no       |
      When the client sends POST /imports?tag=march
      Then only "import" ran

  @MAP-12
  Rule: An unmet condition on parameters gives 400, and one on headers 404
    Both are written `x`, `!x`, `x=v` or `x!=v`. A failed header condition has no error of its own, so it looks as if
    the path were unknown.
    In Spring: `ParamsRequestCondition`, `HeadersRequestCondition`, `UnsatisfiedServletRequestParameterException`.

    @MAP-12.1
    Scenario Outline: The parameter condition <condition> and the query "<query>" give <status>
      Given a handler "orders" for GET /orders that requires the parameter "<condition>", and sets the status 202
      When the client sends GET /orders?<query>
      Then the status is <status>

      @core @stage-matching
      Examples:
        | case         | condition | query     | status |
        | present      | sort      | sort=date | 202    |
        | present-miss | sort      | page=2    | 400    |

      Examples: Values and negations
        | case           | condition  | query      | status |
        | present-empty  | sort       | sort       | 202    |
        | absent         | !sort      | page=2     | 202    |
        | absent-miss    | !sort      | sort=      | 400    |
        | equal          | sort=date  | sort=date  | 202    |
        | equal-miss     | sort=date  | sort=Date  | 400    |
        | unequal        | sort!=date | sort=price | 202    |
        | unequal-absent | sort!=date | page=2     | 202    |
        | unequal-miss   | sort!=date | sort=date  | 400    |

      @edge
      Examples: Letter case, and a parameter that is sent twice
        | case        | condition | query                | status |
        | name-case   | sort      | Sort=date            | 400    |
        | first-value | sort=date | sort=price&sort=date | 400    |

    @MAP-12.2
    Scenario Outline: The header condition <condition> and <header> "<value>" give <status>
      Given a handler "orders" for GET /orders that requires the header "<condition>", and sets the status 202
      When the client sends GET /orders with <header> "<value>"
      Then the status is <status>

      @core @stage-matching
      Examples:
        | case       | condition   | header    | value | status |
        | equal      | X-Version=2 | X-Version | 2     | 202    |
        | equal-miss | X-Version=2 | X-Version | 20    | 404    |

      Examples: Presence and negations
        | case         | condition    | header    | value | status |
        | present      | X-Version    | X-VERSION | 2     | 202    |
        | present-miss | X-Version    | X-Other   | 2     | 404    |
        | absent       | !X-Version   | X-Other   | 2     | 202    |
        | absent-miss  | !X-Version   | X-Version | 2     | 404    |
        | unequal      | X-Version!=2 | X-Version | 3     | 202    |
        | unequal-miss | X-Version!=2 | X-Version | 2     | 404    |

    @MAP-12.3 @core @stage-matching
    Scenario Outline: Of two handlers that differ only by a parameter, "<handler>" gets <query>
      Given the handlers:
        | name     | for         | params     |
        | by-date  | GET /orders | sort=date  |
        | by-price | GET /orders | sort=price |
      When the client sends GET /orders?<query>
      Then only "<handler>" ran

      Examples:
        | case   | query      | handler  |
        | first  | sort=date  | by-date  |
        | second | sort=price | by-price |

    @MAP-12.4
    Scenario: A form field meets a parameter condition
      Given a handler "save" for POST /orders that requires the parameter "action=save"
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | action=save                       |
      Then only "save" ran

    @MAP-12.5 @edge
    Scenario: An exclamation mark negates a condition only in front of the name
      Given a handler "go" for GET /go that requires the parameter "now!"
      When the client sends GET /go?now!
      Then only "go" ran

  @MAP-13
  Rule: Where several conditions fail, 405 comes before 415, 406 and 400
    Each check keeps only the handlers that passed the ones before, so the handler that gets furthest decides.
    In Spring: `RequestMappingInfoHandlerMapping#handleNoMatch`, `RequestMappingInfoHandlerMapping.PartialMatchHelper`.

    @MAP-13.1
    Scenario Outline: With every condition unmet from the <case> on, the status is <status>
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
