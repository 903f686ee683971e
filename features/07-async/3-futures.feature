Feature: Futures and reactive values
  A handler can return what its language, or a library, has for values that come later.

  @ASYNC-12
  Rule: A future that a handler returns is treated as a deferred result
    No thread waits for it: its value or its error causes the second dispatch. The framework only listens to the
    future, so a timeout ends the request and leaves the future open.
    In Spring: `DeferredResultMethodReturnValueHandler#handleReturnValue`, `DeferredResult`.

    Background:
      Given a future "price"
      And a handler "quote" for GET /quote

    @ASYNC-12.1
    Scenario: A future that another request completes is answered in an async dispatch
      Given "quote" returns the future "price"
      And an async-aware interceptor "log" that applies to /quote
      And a handler "publish" for POST /prices that completes "price" with the body "42"
      When the client starts GET /quote
      And request 1 reaches "log" in afterConcurrentHandlingStarted
      And the client sends POST /prices
      And request 1 is answered
      Then the body is "42"
      And the calls to "log" and "quote" are exactly:
        | actor | call                           | dispatch |
        | log   | preHandle                      | request  |
        | quote | handle                         | request  |
        | log   | afterConcurrentHandlingStarted | request  |
        | log   | preHandle                      | async    |
        | log   | postHandle                     | async    |
        | log   | afterCompletion                | async    |

    @ASYNC-12.2
    Scenario: A future that is complete when it is returned still takes an async dispatch
      Given "quote" completes "price" with the body "42", then returns the future "price"
      And a guard "auth"
      When the client sends GET /quote
      Then the body is "42"
      And the calls to "auth" are exactly:
        | actor | call      | dispatch |
        | auth  | preHandle | request  |
        | auth  | preHandle | async    |

    @ASYNC-12.3
    Scenario: An entity in a future gives the status, and its headers go out once
      Given "quote" completes "price" with a 201 entity "42" with X-Market "open", then returns the future "price"
      When the client sends GET /quote
      Then the status is 201
      And the header "X-Market" is "open"
      And the body is "42"

    @ASYNC-12.4
    Scenario: A failed future's error reaches the exception handlers with no wrapper around it
      Given "quote" completes "price" with the error "MarketClosed", then returns the future "price"
      And an exception handler "apology" that catches "any", and returns a 503 entity
      When the client sends GET /quote
      Then the status is 503
      And "apology" received the error "MarketClosed"

    @ASYNC-12.5
    Scenario: A future that is too late gives 503, and can still be completed
      Given the setting asyncTimeout is 20
      And "quote" returns the future "price"
      And a handler "publish" for POST /prices that completes "price" with the body "42", then notes whether that was accepted
      When the client sends GET /quote
      Then the status is 503
      When the client sends POST /prices
      Then "publish" noted "true"

  @ASYNC-13
  Rule: A reactive single value is treated as a future, and many values are streamed or gathered by their media type
    Server-sent events and JSON lines can be read one by one, so each value is sent as it comes. For any other type the
    values are gathered, and the list is the async result. Texts are the exception: they are always sent as they come,
    with nothing between them.
    In Spring: `ReactiveTypeHandler#handleValue`, `ReactiveAdapterRegistry`, `ResponseBodyEmitterReturnValueHandler#handleReturnValue`.

    Background:
      Given the setting jsonConverter is on
      And a handler "quote" for GET /quote

    @ASYNC-13.1
    Scenario: A reactive single value is answered in an async dispatch, and its entity's headers go out once
      Given a reactive value "price"
      And "quote" completes "price" with a 201 entity "42" with X-Market "open", then returns the reactive value "price"
      And a guard "auth"
      When the client sends GET /quote
      Then the status is 201
      And the header "X-Market" is "open"
      And the body is "42"
      And the calls to "auth" are exactly:
        | actor | call      | dispatch |
        | auth  | preHandle | request  |
        | auth  | preHandle | async    |

    @ASYNC-13.2
    Scenario Outline: Where its handler produces "<type>", a reactive emitter's object reaches the client at once
      Given a reactive emitter of objects "prices"
      And "quote" produces "<type>", and has "prices" emit the data "price=42", then returns the emitter "prices"
      And a handler "close" for POST /close that has "prices" emit the data "price=43", then ends "prices"
      When the client starts GET /quote
      And request 1 has received "42"
      And the client sends POST /close
      And request 1 is answered
      Then the header "Content-Type" is "<type>"
      And the body <body>

      Examples:
        | case   | type                 | body                                                          |
        | events | text/event-stream    | is the events 'data={"price":"42"}' and 'data={"price":"43"}' |
        | lines  | application/x-ndjson | is '{"price":"42"}\n{"price":"43"}\n'                         |

    @ASYNC-13.3
    Scenario: For JSON, a reactive emitter's objects are gathered into one list
      Given a reactive emitter of objects "prices"
      And "quote" has "prices" emit the data "price=42", then has "prices" emit the data "price=43", then ends "prices"
      And "quote" returns the emitter "prices"
      When the client sends GET /quote with Accept "application/json"
      Then the header "Content-Type" is "application/json"
      And the body has the data "0.price=42, 1.price=43"

    @ASYNC-13.4
    Scenario Outline: For Accept "<type>", a reactive emitter that fails after its first object gives <status>
      Given a reactive emitter of objects "prices"
      And "quote" has "prices" emit the data "price=42", then ends "prices" with the error "MarketClosed", then returns the emitter "prices"
      And an exception handler "apology" that catches "MarketClosed", and returns a 503 entity
      When the client sends GET /quote with Accept "<type>"
      Then the status is <status>
      And "apology" received the error "MarketClosed"

      Examples:
        | case     | type                 | status |
        | gathered | application/json     | 503    |
        | streamed | application/x-ndjson | 200    |

    @ASYNC-13.5
    Scenario: A reactive emitter's texts are joined, and are no list even for a client that asks for JSON
      Given a reactive emitter of texts "names"
      And "quote" has "names" emit "tea", then has "names" emit "rice", then ends "names", then returns the emitter "names"
      When the client sends GET /quote with Accept "application/json"
      Then the body is "tearice"
