Feature: The conditions of a handler method
  Besides its paths, a handler method can demand methods, parameters, headers, and the media types that it consumes and
  produces. What all the handlers of a controller demand can be said once, on the controller. Where a scenario's title
  gives the status 202, that is the handler's own answer, and shows that the request met its conditions.

  @MAP-6
  Rule: A controller's conditions combine with those of its handlers
    Paths are joined, parameters and headers add up, and methods are united. Media types are not merged: a handler's
    own replace the controller's.
    In Spring: `RequestMappingHandlerMapping#getMappingForMethod`, `RequestMappingInfo#combine`, `@RequestMapping`.

    Background:
      Given a controller "Shop"

    @MAP-6.10 @core @stage-matching
    Scenario: A handler is found only under its controller's prefix
      Given "Shop" has the prefix "/shop"
      And a handler "orders" for GET /orders that belongs to "Shop"
      When the client sends GET /shop/orders
      Then only "orders" ran
      When the client sends GET /orders
      Then the status is 404

    @MAP-6.2 @core @stage-matching
    Scenario: A handler with no path of its own has its controller's prefix
      Given "Shop" has the prefix "/shop"
      And a handler "home" that belongs to "Shop", and takes only GET
      When the client sends GET /shop
      Then only "home" ran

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

      Examples: A lone slash, and a wildcard
        | case     | prefix  | own     | path         |
        | root     | /shop   | /       | /shop/       |
        | wildcard | /shop/* | /orders | /shop/orders |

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

  @MAP-12
  Rule: A handler gets only the requests that meet its conditions on parameters and headers
    A condition is written `x`, `!x`, `x=v` or `x!=v`. An unmet one on parameters gives 400. An unmet one on headers has
    no error of its own, so it gives 404, as if the path were unknown.
    In Spring: `ParamsRequestCondition`, `HeadersRequestCondition`, `UnsatisfiedServletRequestParameterException`.

    @MAP-12.1
    Scenario Outline: A handler with the parameter condition <condition> gives <status> for the query "<query>"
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

      Examples: Letter case, and a parameter that is sent twice
        | case        | condition | query                | status |
        | name-case   | sort      | Sort=date            | 400    |
        | first-value | sort=date | sort=price&sort=date | 400    |

    @MAP-12.2
    Scenario Outline: A handler with the header condition <condition> gives <status> for <header> "<value>"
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
