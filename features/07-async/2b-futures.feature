Feature: Futures
  A handler can return what its language has for a value that comes later.

  @ASYNC-12
  Rule: A future that a handler returns is treated as a deferred result
    No thread waits for it: its value or its error causes the second dispatch. The framework only listens to the
    future, so a timeout ends the request and leaves the future open.
    In Spring: `DeferredResultMethodReturnValueHandler#handleReturnValue`, `CompletionStage`.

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
