Feature: Functional routes
  Beside handler methods, an application can have plain functions, each behind predicates on the request. One mapping
  tries them as a program would, from the top. Nothing is ranked, and nothing is explained to the client.

  @FUNC-1
  Rule: The first functional route that matches wins, and a near miss is no match
    Predicates are opaque tests, so the router can neither compare two routes nor say which methods a path has. There is
    no 405, no answer to OPTIONS, and no HEAD for a route that names GET.
    In Spring: `RouterFunctionMapping#getHandlerInternal`, `RouterFunction#route`, `RouterFunctions.Builder`, `RequestPredicates#method`.

    @FUNC-1.1
    Scenario: An earlier pattern beats a later exact path
      Given a function "order" for GET /orders/{id} that returns the body "one order"
      And a function "latest" for GET /orders/latest that returns the body "the latest order"
      When the client sends GET /orders/latest
      Then the body is "one order"
      And only "order" ran

    @FUNC-1.2
    Scenario: Two functions for one route are no conflict
      Given a function "orders" for GET /orders
      And a function "twin" for GET /orders
      When the client sends GET /orders
      Then only "orders" ran

    @FUNC-1.3
    Scenario: A route for another method passes to the next
      Given a function "list" for GET /orders
      And a function "create" for POST /orders
      When the client sends POST /orders
      Then only "create" ran

    @FUNC-1.4
    Scenario Outline: A method that no route names is not found
      Given a function "orders" for GET /orders
      When the client sends <method> /orders
      Then the status is 404
      And nothing ran

      Examples:
        | case    | method  |
        | delete  | DELETE  |
        | head    | HEAD    |
        | options | OPTIONS |

  @FUNC-2
  Rule: A functional route needs all of its predicates, and those of the groups that nest it
    A group's path is a prefix of whole segments, and its routes match what is left. A group in which no route matches
    passes the request on. The variables of all these patterns go to the function, and to nobody else.
    In Spring: `RequestPredicate#and`, `RequestPredicate#or`, `RequestPredicate#negate`, `RequestPredicate#nest`, `RouterFunctions#nest`, `ServerRequest#pathVariables`.

    @FUNC-2.1
    Scenario Outline: One predicate that fails sends the request on, with no 400, 406 or 415
      Given a function "import" for POST and PUT /orders that requires the parameters "mode=bulk" and "!dry"
      And "import" consumes "text/csv" and "application/json", and requires a client that accepts "text/plain"
      And a function "fallback"
      When the client sends <request> with:
        | Content-Type | <type>   |
        | Accept       | <accept> |
        | body         | 7        |
      Then only "<function>" ran

      Examples:
        | case         | request                    | type             | accept     | function |
        | all-hold     | POST /orders?mode=bulk     | text/csv         | text/plain | import   |
        | alternatives | PUT /orders?mode=bulk      | application/json | text/*     | import   |
        | other-value  | POST /orders?mode=single   | text/csv         | text/plain | fallback |
        | negated      | POST /orders?mode=bulk&dry | text/csv         | text/plain | fallback |
        | other-type   | POST /orders?mode=bulk     | text/plain       | text/plain | fallback |
        | other-accept | POST /orders?mode=bulk     | text/csv         | image/png  | fallback |

    @FUNC-2.2
    Scenario Outline: A group's predicates hold for its routes, and what they don't match goes on
      Given a route group "shop" for /shop that requires the parameter "key"
      And a function "orders" for GET /orders that belongs to "shop"
      And a function "fallback"
      When the client sends GET <path>
      Then only "<function>" ran

      Examples:
        | case           | path                 | function |
        | both-hold      | /shop/orders?key=k1  | orders   |
        | no-parameter   | /shop/orders         | fallback |
        | no-prefix      | /orders?key=k1       | fallback |
        | longer-segment | /shops/orders?key=k1 | fallback |
        | no-route       | /shop/returns?key=k1 | fallback |

    @FUNC-2.3
    Scenario: Nested patterns are joined, and the function gets the variables of each
      Given a route group "shop" for /shops/{shop}
      And a route group "orders" for /orders that belongs to "shop"
      And a function "order" for GET /{id} that belongs to "orders"
      And "order" notes the route's variables, then notes the matched pattern
      When the client sends GET /shops/north/orders/7
      Then "order" noted "id=7, shop=north", then "/shops/{shop}/orders/{id}"

    @FUNC-2.4
    Scenario: An interceptor does not find a function's variables where it finds a handler method's
      Given a guard "audit" that notes the matched pattern, then notes the path variables
      And a function "order" for GET /orders/{id}
      When the client sends GET /orders/7
      Then "audit" noted "/orders/{id}", then nothing

  @FUNC-3
  Rule: A function reads and writes bodies through the converters, and nothing is negotiated
    The function asks for the body itself, so it has begun when reading fails. What it returns is written by the first
    converter that can, whatever the client accepts. As for an entity, an ETag among its headers makes GET conditional.
    In Spring: `ServerRequest#body`, `ServerResponse.BodyBuilder#body`, `HandlerFunctionAdapter#handle`, `RouterFunctionMapping#setMessageConverters`, `AbstractServerResponse#writeTo`.

    @FUNC-3.1
    Scenario: JSON is read and written
      Given the setting jsonConverter is on
      And a function "create" for POST /orders that notes the body as data, then returns the data "id=7"
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | {"item": "tea"}  |
      Then "create" noted "item=tea"
      And the header "Content-Type" is "application/json"
      And the body is the data "id=7"

    @FUNC-3.2
    Scenario Outline: A body that can't be read fails inside the function
      Given the setting jsonConverter is on
      And a function "create" for POST /orders that notes the body as data
      When the client sends POST /orders with:
        | Content-Type | <type> |
        | body         | <body> |
      Then the status is <status>
      And the calls are exactly:
        | create | handle |

      Examples:
        | case         | type             | body     | status |
        | malformed    | application/json | {"item": | 400    |
        | no-converter | text/csv         | tea,2    | 415    |

    @FUNC-3.3
    Scenario: Accept has no say in the response's type
      Given the setting jsonConverter is on
      And a function "order" for GET /orders/7 that returns the data "id=7"
      When the client sends GET /orders/7 with Accept "text/csv"
      Then the status is 200
      And the header "Content-Type" is "application/json"

    @FUNC-3.4
    Scenario: Body advice does not run for a function
      Given a body advice "envelope"
      And a function "comment" for POST /comments that notes the body as text, then returns a 201 entity "thanks"
      When the client sends POST /comments with:
        | Content-Type | text/plain |
        | body         | good tea   |
      Then "comment" noted "good tea"
      And the status is 201
      And the body is "thanks"
      And only "comment" ran

    @FUNC-3.5
    Scenario: A client that has the response's ETag gets no body
      Given a function "order" for GET /orders/7 that returns a 200 entity "tea" with ETag '"v1"'
      When the client sends GET /orders/7 with If-None-Match '"v1"'
      Then the status is 304
      And the body is empty

    @FUNC-3.6
    Scenario: A function can name a view in place of a body
      Given a view "receipt" that notes the model attribute "id"
      And a view resolver "pages" that knows "receipt"
      And a function "order" for GET /orders/7 that returns the view "receipt" with the model "id=7"
      When the client sends GET /orders/7
      Then "receipt" noted "7"
