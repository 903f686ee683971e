@edge
Feature: Async work inside an include or a forward
  A nested dispatch can start async work too. That work outlives the nested dispatch, so the outer one can't end in the
  usual way.

  @INC-4
  Rule: An include's snapshot is not restored if the include started async work
    The work goes on after the include returns, and may need what the included handler left on the request.
    In Spring: `DispatcherServlet#doService`, `WebAsyncManager#isConcurrentHandlingStarted`.

    @INC-4.1
    Scenario: An included handler that started async work leaves its attribute on the request
      Given a handler "page" for GET /page that includes /prices, then notes the attribute "market"
      And a deferred result "price"
      And a handler "prices" for GET /prices that sets the attribute "market" to "open"
      And "prices" completes "price" with the body "42", then returns the deferred result "price"
      When the client sends GET /page
      Then "page" noted "open"

  @ASYNC-10
  Rule: Async work started inside a forward suspends the outer dispatch too
    The request as a whole is not complete, whichever dispatch started the work. The second dispatch goes to the
    forward's target, so the outer one never does complete.
    In Spring: `DispatcherServlet#processDispatchResult`, `HandlerExecutionChain#applyAfterConcurrentHandlingStarted`.

    @ASYNC-10.1 @container
    Scenario: The forwarding dispatch gets afterConcurrentHandlingStarted in place of afterCompletion
      Given a handler "legacy" for GET /old-quote that returns the view "forward:/quote"
      And a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And an async-aware interceptor "log"
      When the client sends GET /old-quote
      Then the body is "42"
      And the calls to "log" are exactly:
        | actor | call                           | dispatch |
        | log   | preHandle                      | request  |
        | log   | postHandle                     | request  |
        | log   | preHandle                      | forward  |
        | log   | afterConcurrentHandlingStarted | forward  |
        | log   | afterConcurrentHandlingStarted | request  |
        | log   | preHandle                      | async    |
        | log   | postHandle                     | async    |
        | log   | afterCompletion                | async    |
