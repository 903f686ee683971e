Feature: Values that come more than once, or under another name
  Browsers, scripts and proxies each have a way of their own to send one thing. Here is how they reach conditions and
  arguments.

  @ARG-13 @edge
  Rule: Of a header that is sent on several lines, an argument gets every line and a check goes by the first
    A proxy may add a line of its own below the client's. A line is never split at its commas.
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
      And cross-origin requests to /orders are allowed with:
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
      And cross-origin requests to /orders are allowed with:
        | methods | PUT |
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
        | Access-Control-Request-Method | DELETE               |
      Then the status is 200
      And the header "Access-Control-Allow-Methods" is "PUT"

  @ARG-14 @edge
  Rule: A click on an image button counts as a parameter of the button's name
    For `<input type="image" name="save">` a browser sends where it was clicked, as `save.x` and `save.y`. That meets a
    condition that asks for the name, and none that asks for a value.
    In Spring: `WebUtils#hasSubmitParameter`, `ParamsRequestCondition.ParamExpression#matchName`.

    @ARG-14.1
    Scenario Outline: The parameter condition <condition> and the form "<form>" give <status>
      Given a handler "draft" for POST /draft that requires the parameter "<condition>"
      When the client sends POST /draft with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | <form>                            |
      Then the status is <status>
      And <ran> ran

      Examples:
        | case         | condition | form              | status | ran          |
        | click        | save      | save.x=3&save.y=4 | 200    | only "draft" |
        | only-x       | save      | save.x=3          | 200    | only "draft" |
        | only-y       | save      | save.y=4          | 200    | only "draft" |
        | other-suffix | save      | save.z=3          | 400    | nothing      |
        | negated      | !save     | save.x=3&save.y=4 | 400    | nothing      |
        | value        | save=3    | save.x=3&save.y=3 | 400    | nothing      |

    @ARG-14.2
    Scenario: A click on an image button is no value for an argument
      Given a handler "draft" for GET /draft that notes the argument "save"
      And "draft" takes the arguments:
        | name | from      | optional |
        | save | parameter | yes      |
      When the client sends GET /draft?save.x=3&save.y=4
      Then "draft" noted nothing
