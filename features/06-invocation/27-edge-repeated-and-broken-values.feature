Feature: Repeated headers, and broken cookies and queries
  Browsers, scripts and proxies send some things twice, and some against the grammar. Here is what reaches conditions
  and arguments.

  @ARG-13 @edge
  Rule: A header that is sent on several lines keeps its lines apart
    An argument gets every line, and a check goes by the first. A proxy may add a line of its own below the client's. A
    line is never split at its commas.
    In Spring: `RequestHeaderMethodArgumentResolver#resolveName`, `HeadersRequestCondition.HeaderExpression#matchValue`, `HttpHeaders#getOrigin`.

    @ARG-13.1
    Scenario Outline: A header argument of <what> gets both lines
      Given a handler "orders" for GET /orders that notes the argument "X-Via"
      And "orders" takes the arguments:
        | name  | from   | type   |
        | X-Via | header | <type> |
      When the client sends GET /orders with:
        | X-Via | edge,cache |
        | x-via | gateway    |
      Then "orders" noted "<value>"

      Examples:
        | case | what   | type | value               |
        | text | text   |      | edge,cache,gateway  |
        | list | a list | list | edge,cache, gateway |

    @ARG-13.2
    Scenario Outline: The header condition <condition> gives <status> for a line "fast" and then a line "slow"
      Given a handler "orders" for GET /orders that requires the header "<condition>"
      When the client sends GET /orders with:
        | X-Mode | fast |
        | X-Mode | slow |
      Then the status is <status>
      And <ran> ran

      Examples:
        | case    | condition         | status | ran           |
        | first   | X-Mode=fast       | 200    | only "orders" |
        | second  | X-Mode=slow       | 404    | nothing       |
        | joined  | X-Mode=fast, slow | 404    | nothing       |
        | negated | X-Mode!=fast      | 404    | nothing       |

    @ARG-13.3
    Scenario Outline: Two Origin lines give <status> where the <case> is allowed
      Given a handler "orders" for GET /orders
      And cross-origin requests to /** are allowed with:
        | origins | <allowed> |
      When the client sends GET /orders with:
        | Origin | https://shop.example  |
        | Origin | https://admin.example |
      Then the status is <status>
      And <ran> ran

      Examples:
        | case   | allowed               | status | ran           |
        | first  | https://shop.example  | 200    | only "orders" |
        | second | https://admin.example | 403    | nothing       |

    @ARG-13.4
    Scenario: A preflight that names two methods asks for the first
      Given a handler "orders" for PUT /orders
      And cross-origin requests to /** are allowed with:
        | methods | PUT |
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
        | Access-Control-Request-Method | DELETE               |
      Then the status is 200
      And the header "Access-Control-Allow-Methods" is "PUT"

  @ARG-20 @container @edge
  Rule: A cookie argument gets the first well-formed cookie of its name
    The container reads cookies by RFC 6265, and a malformed one counts as absent. Quotes around a value are dropped,
    until Servlet 6.1 made them part of it.
    In Spring: `@CookieValue`, `ServletCookieValueMethodArgumentResolver#resolveName`, `Rfc6265CookieProcessor#parseCookieHeader`.

    @ARG-20.1
    Scenario Outline: The cookies <cookies> give <value>
      Given a handler "home" for GET /home that notes the argument "theme"
      And "home" takes the arguments:
        | name  | from   | optional   |
        | theme | cookie | <optional> |
      When the client sends GET /home with:
        | Cookie | <cookies> |
      Then "home" noted <value>

      Examples:
        | case             | cookies                      | optional | value      |
        | twice            | theme=dark; theme=light      |          | "dark"     |
        | spaces           | a=1;theme = dark ; b=2       |          | "dark"     |
        | equals-sign      | theme=ZGFyaw==               |          | "ZGFyaw==" |
        | escapes          | theme=a%20b+c                |          | "a b+c"    |
        | empty            | theme=                       |          | ""         |
        | name-case        | Theme=dark                   | yes      | nothing    |
        | json             | theme={"dark":true}          | yes      | nothing    |
        | quote-at-the-end | theme=dark"; a=1             | yes      | nothing    |
        | malformed-first  | theme=very dark; theme=light |          | "light"    |
        | utf-8            | theme=cafÃ©                  |          | "café"     |

      @until-6.2
      Examples:
        | case     | cookies      | optional | value  |
        | unquoted | theme="dark" |          | "dark" |
        | unclosed | theme="dark  |          | "dark" |

      @since-7.0
      Examples:
        | case   | cookies      | optional | value    |
        | quoted | theme="dark" |          | '"dark"' |

  @ARG-21 @container @edge
  Rule: A field with a broken escape or no name never becomes a parameter
    Up to 6.2 it is dropped, and since 7.0 it fails whoever reads a parameter. The container parses the query and the
    form at the first use of any parameter. A handler that reads none is not hurt.
    In Spring: `connector.Request#parseParameters`, `http.Parameters#processParameters`, `InvalidParameterException` (since 7.0).

    @ARG-21.1
    Scenario Outline: The query <query>, with a broken field, gives <value>
      Given a handler "search" for GET /search that notes the parameter "q"
      When the client sends GET /search?<query>
      Then "search" noted <value>

      Examples:
        | case         | query    | value   |
        | second-mark  | ?q=tea   | nothing |
        | empty-fields | &&q=tea& | "tea"   |
        | no-value     | q        | ""      |

      @until-6.2 @needs-http-server
      Examples:
        | case           | query       | value   |
        | bare-percent   | q=100%      | nothing |
        | half-an-escape | q=%2x       | nothing |
        | bad-neighbour  | a=%zz&q=tea | "tea"   |

      @until-6.2
      Examples:
        | case    | query    | value |
        | no-name | =x&q=tea | "tea" |

    @ARG-21.2 @until-6.2
    Scenario: A form loses its broken field alone
      Given a handler "search" for POST /search that notes the parameter "q"
      When the client sends POST /search with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | q=50%&q=tea                       |
      Then "search" noted "tea"

    @ARG-21.3 @since-7.0
    Scenario Outline: With <what>, reading a parameter gives 400
      Given a handler "search" for POST /search that notes the parameter "q"
      When the client sends POST /search?<query> with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | <form>                            |
      Then the status is 400

      Examples:
        | case       | what                         | query    | form  |
        | query      | a broken escape in the query | a=%zz    | q=tea |
        | form       | a broken escape in the form  | q=tea    | a=50% |
        | no-name    | a field with no name         | q=tea&=x | a=1   |
        | first-name | a first field with no name   | =x       | q=tea |
        | no-utf-8   | escapes that are no UTF-8    | q=caf%E9 | a=1   |

    @ARG-21.4 @since-7.0
    Scenario: The error page for a broken parameter can read the other parameters
      Given a handler "search" for GET /search that notes the parameter "q"
      And a handler "oops" for GET /failure that notes the parameter "q"
      And an error page at /failure
      When the client sends GET /search?a=%zz&q=tea
      Then the status is 400
      And only "search" and "oops" ran

    @ARG-21.5 @needs-http-server
    Scenario: A handler that reads no parameter is served in spite of a broken one
      Given a handler "home" for GET /home that returns the body "welcome"
      When the client sends GET /home?a=%zz
      Then the body is "welcome"

    @ARG-21.6 @since-7.0
    Scenario: The exception resolvers are offered a broken parameter as an illegal state
      Given a handler "search" for GET /search that notes the parameter "q"
      And an exception resolver "errors"
      When the client sends GET /search?a=%zz
      Then "errors" received the error "illegal-state"

    @ARG-21.7
    Scenario Outline: A form with the type <type> is read
      Given a handler "search" for POST /search that notes the parameter "q"
      When the client sends POST /search with:
        | Content-Type | <type> |
        | body         | q=tea  |
      Then "search" noted "tea"

      Examples:
        | case            | type                                              |
        | space           | application/x-www-form-urlencoded ;charset=UTF-8  |
        | unknown-charset | application/x-www-form-urlencoded;charset=klingon |

    @ARG-21.8 @until-6.2
    Scenario: A form's field with half an escape is dropped
      Given a handler "search" for POST /search that notes the parameter "q"
      When the client sends POST /search with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | q=%2x&q=tea                       |
      Then "search" noted "tea"

    @ARG-21.9 @since-7.0
    Scenario: After a broken query, a forward with a sound query of its own fails to read a parameter
      Given a handler "search" for GET /search that notes the parameter "q"
      And a handler "old" for GET /find that forwards to /search?q=tea
      When the client sends GET /find?a=%zz
      Then the status is 400

    @ARG-21.10 @since-7.0
    Scenario: The page for a malformed query goes on after it has read a parameter
      Given a handler "search" for GET /search that notes the parameter "q"
      And a handler "oops" for GET /failure that notes the parameter "q", then returns the body "sorry"
      And an error page at /failure
      When the client sends GET /search?a=%zz&q=tea
      Then the body is "sorry"

    @ARG-21.11 @since-7.0
    Scenario: An exception handler that catches everything answers a broken escape in place of the 400
      Given a handler "search" for GET /search
      And "search" takes the arguments:
        | name | from      | optional |
        | q    | parameter | yes      |
      And an exception handler "apology" that catches "any", and returns a 503 entity "sorry"
      When the client sends GET /search?q=100%
      Then the status is 503
      And the body is "sorry"
