Feature: Async work races with the dispatch that started it
  Work that runs elsewhere ends when it ends. A cached price is there before the handler's dispatch has unwound, and a
  slow one comes when the server has long been busy with other requests.

  @CONC-5
  Rule: Async work gives the same answer whether it ends early or late
    A result that comes before the first dispatch has returned is kept, and the second dispatch starts after that. One
    that comes late finds the request still suspended. A bridge to another server can get either wrong: it looks for the
    result once, as the first dispatch returns, or it listens only from then on. With instant work it wins that race
    most of the time, so here signals decide it.
    In Spring: `WebAsyncManager#setConcurrentResultAndDispatch`, `DeferredResult#setResultHandler`, `AsyncStateMachine#asyncDispatch`, `AsyncStateMachine#asyncPostProcess`.

    Background:
      Given a handler "quote" for GET /quote

    @CONC-5.1
    Scenario Outline: A task that ends with <what> after other requests have come and gone is answered with it
      Given a task "pricing" that waits for the signal "market opens", then returns <result>
      And "quote" returns the task "pricing"
      And a handler "health" for GET /health
      When the client starts GET /quote
      And request 1 reaches "pricing" in run
      And the client sends GET /health
      And the client sends GET /health
      And the signal "market opens" is given
      And request 1 is answered
      Then the status is <status>
      And the body is "42"

      Examples:
        | case   | what      | result            | status |
        | body   | a body    | the body "42"     | 200    |
        | entity | an entity | a 201 entity "42" | 201    |

    @CONC-5.2
    Scenario: A task that fails after other requests have come and gone reaches the exception handler
      Given a task "pricing" that waits for the signal "market closes", then throws "MarketClosed"
      And "quote" returns the task "pricing"
      And an exception handler "closed" that catches "MarketClosed", and returns a 409 entity "come back tomorrow"
      And a handler "health" for GET /health
      When the client starts GET /quote
      And request 1 reaches "pricing" in run
      And the client sends GET /health
      And the client sends GET /health
      And the signal "market closes" is given
      And request 1 is answered
      Then the status is 409
      And the body is "come back tomorrow"

    @CONC-5.3
    Scenario Outline: A <case> that ends after the first dispatch has returned gets one second dispatch
      Given a task "pricing" that waits for the signal "market opens", then <does>
      And "quote" returns <result>
      And an async-aware interceptor "log" that applies to /quote
      And a handler "health" for GET /health
      When the client starts GET /quote
      And request 1 reaches "log" in afterConcurrentHandlingStarted
      And the client sends GET /health
      And the signal "market opens" is given
      And request 1 is answered
      Then the body is "42"
      And the calls to "log" are exactly:
        | log | preHandle                      |
        | log | afterConcurrentHandlingStarted |
        | log | preHandle                      |
        | log | postHandle                     |
        | log | afterCompletion                |

      Examples:
        | case   | does                  | result                 |
        | task   | returns the body "42" | the task "pricing"     |
        | stream | writes "42"           | what "pricing" streams |

    @CONC-5.4
    Scenario: A task that ends before the first dispatch has returned gets one second dispatch, and only then
      Given a task "pricing" that returns the body "42"
      And "quote" returns the task "pricing"
      And an executor "pool"
      And in afterTask, "pool" does nothing
      And an async-aware interceptor "log"
      And in afterConcurrentHandlingStarted, "log" waits for the signal "return"
      When the client starts GET /quote
      And request 1 reaches "log" in afterConcurrentHandlingStarted
      And request 1 reaches "pool" in afterTask
      Then request 1 is still open
      When the signal "return" is given
      And request 1 is answered
      Then the body is "42"
      And the calls to "log" are exactly:
        | log | preHandle                      |
        | log | afterConcurrentHandlingStarted |
        | log | preHandle                      |
        | log | postHandle                     |
        | log | afterCompletion                |

    @CONC-5.5
    Scenario: A deferred result that is set before the handler has returned it is answered
      Given a deferred result "price"
      And "quote" waits for the signal "return", then returns the deferred result "price"
      And a handler "publish" for POST /prices that completes "price" with the body "42"
      When the client starts GET /quote
      And request 1 reaches "quote" in handle
      And the client sends POST /prices
      And the signal "return" is given
      And request 1 is answered
      Then the body is "42"

    @CONC-5.6
    Scenario: A deferred result that is set while the first dispatch unwinds is answered once that has returned
      Given a deferred result "price"
      And "quote" returns the deferred result "price"
      And a handler "publish" for POST /prices that completes "price" with the body "42"
      And an async-aware interceptor "log"
      And in afterConcurrentHandlingStarted, "log" waits for the signal "return"
      When the client starts GET /quote
      And request 1 reaches "log" in afterConcurrentHandlingStarted
      And the client sends POST /prices
      Then request 1 is still open
      When the signal "return" is given
      And request 1 is answered
      Then the body is "42"

    @CONC-5.7
    Scenario: A deferred result that is set after other requests have come and gone is answered
      Given a deferred result "price"
      And "quote" returns the deferred result "price"
      And a handler "publish" for POST /prices that completes "price" with the body "42"
      And a handler "health" for GET /health
      When the client starts GET /quote
      And request 1 reaches "quote" in handle
      And the client sends GET /health
      And the client sends GET /health
      And the client sends POST /prices
      And request 1 is answered
      Then the body is "42"
