Feature: Async handling takes two dispatches
  A handler may return a task for the framework to run, or a deferred result for someone else to set. The first
  dispatch then ends without finishing the response. The result starts a second one, which finishes it.

  @ASYNC-1
  Rule: The dispatch that starts async work skips postHandle, the view and afterCompletion
    There is no result to work on or render yet, and the request is not complete.
    In Spring: `DispatcherServlet#doDispatch`, `WebAsyncManager#isConcurrentHandlingStarted`, `WebAsyncManager#startAsyncProcessing`.

    @ASYNC-1.1 @core @stage-async
    Scenario: While an async result is outstanding, only preHandle has run
      Given a deferred result "price"
      And a handler "quote" for GET /quote that returns the deferred result "price"
      And an interceptor "log"
      And a filter "gzip"
      When the client starts GET /quote
      And request 1 reaches "gzip" in after
      Then the calls are exactly:
        | gzip  | before    |
        | log   | preHandle |
        | quote | handle    |
        | gzip  | after     |

    @ASYNC-1.2 @core @stage-async
    Scenario: The default view is not rendered while an async result is outstanding
      Given a task "pricing" that returns the body "42"
      And a handler "show" for GET /quote that returns the task "pricing"
      And a view "quote"
      When the client sends GET /quote
      Then the body is "42"
      And only "show" and "pricing" ran

  @ASYNC-2
  Rule: Async-aware interceptors get afterConcurrentHandlingStarted when async work starts
    It takes the place of postHandle and afterCompletion in the first dispatch. The request is about to leave this
    thread, so this is the moment to clear what preHandle bound to it. Like any clean-up it runs in reverse order, and
    one failure does not stop the rest.
    In Spring: `HandlerExecutionChain#applyAfterConcurrentHandlingStarted`, `AsyncHandlerInterceptor#afterConcurrentHandlingStarted`.

    @ASYNC-2.1 @core @stage-async
    Scenario: Only async-aware interceptors get afterConcurrentHandlingStarted, in reverse order
      Given a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And an async-aware interceptor "log"
      And a guard "auth"
      And an async-aware interceptor "audit"
      When the client sends GET /quote
      Then the calls to "log", "auth" and "audit" are exactly:
        | log   | preHandle                      |
        | auth  | preHandle                      |
        | audit | preHandle                      |
        | audit | afterConcurrentHandlingStarted |
        | log   | afterConcurrentHandlingStarted |
        | log   | preHandle                      |
        | auth  | preHandle                      |
        | audit | preHandle                      |
        | audit | postHandle                     |
        | log   | postHandle                     |
        | audit | afterCompletion                |
        | log   | afterCompletion                |

    @ASYNC-2.3 @core @stage-async
    Scenario: A request that is answered at once never gets afterConcurrentHandlingStarted
      Given a handler "list" for GET /prices
      And an async-aware interceptor "log"
      When the client sends GET /prices
      Then the calls to "log" are exactly:
        | log | preHandle       |
        | log | postHandle      |
        | log | afterCompletion |

    @ASYNC-2.2
    Scenario: A throw in afterConcurrentHandlingStarted stops neither the other interceptors nor the request
      Given a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And the async-aware interceptors "log" and "audit"
      And in afterConcurrentHandlingStarted, "audit" throws "DiskFull"
      When the client sends GET /quote
      Then the body is "42"
      And the calls to "log" are exactly:
        | log | preHandle                      |
        | log | afterConcurrentHandlingStarted |
        | log | preHandle                      |
        | log | postHandle                     |
        | log | afterCompletion                |

  @ASYNC-3
  Rule: An async result causes a second dispatch, in which the handler does not run again
    The request is mapped anew and passes preHandle again. The result then stands in for the handler. So preHandle runs
    twice, and postHandle and afterCompletion once. A filter that refuses that dispatch, as one that has lost track of
    the user does, keeps the result from the client. If a filter forwards that dispatch, the result stands in for the
    handler method at the forward's target. In 5.3 it also stands in for the handler of an error page, with no
    dependable outcome.
    In Spring: `WebAsyncManager#setConcurrentResultAndDispatch`, `AsyncContext#dispatch`, `RequestMappingHandlerAdapter#invokeHandlerMethod`, `DispatcherType`.

    Background:
      Given a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"

    @ASYNC-3.1 @core @stage-async
    Scenario: The async dispatch runs the interceptors again, but not the handler
      Given an interceptor "log"
      When the client sends GET /quote
      Then the calls to "log" and "quote" are exactly:
        | actor | call            | dispatch |
        | log   | preHandle       | request  |
        | quote | handle          | request  |
        | log   | preHandle       | async    |
        | log   | postHandle      | async    |
        | log   | afterCompletion | async    |

    @ASYNC-3.3 @core @stage-async
    Scenario: Request attributes last from the first dispatch to the async one
      Given a guard "auth" that notes the attribute "user", then sets the attribute "user" to "ann"
      When the client sends GET /quote
      Then "auth" noted nothing, then "ann"

    @ASYNC-3.2
    Scenario: Only a filter that asks for async dispatches sees one
      Given a filter "gzip"
      And a filter "metrics" that filters the dispatches "request" and "async"
      When the client sends GET /quote
      Then the calls to "gzip" and "metrics" are exactly:
        | actor   | call   | dispatch |
        | gzip    | before | request  |
        | metrics | before | request  |
        | metrics | after  | request  |
        | gzip    | after  | request  |
        | metrics | before | async    |
        | metrics | after  | async    |

    @ASYNC-3.4
    Scenario: The handler's arguments are not resolved again in the async dispatch
      Given an argument resolver "tenants" that supplies "tenant" as "acme"
      And a task "lookup" that returns the body "42"
      And a handler "price" for GET /price that returns the task "lookup"
      And "price" takes the arguments:
        | name   | from     |
        | tenant | unmarked |
      When the client sends GET /price
      Then the calls to "tenants" are exactly:
        | tenants | resolveArgument |

    @ASYNC-3.5 @container @since-6.2
    Scenario Outline: A filter's error in the async dispatch shows the error page in place of <outcome>
      Given a filter "auth" that filters the dispatches "async", and sends the error 401, then refuses requests
      And <work>
      And a handler "report" for GET /report that <action>
      And a handler "login" for GET /failure that returns the body "Who are you?"
      And an error page at /failure
      When the client sends GET /report
      Then the status is 401
      And the body is "Who are you?"

      Examples:
        | case     | outcome           | work                                                | action                                                                      |
        | task     | a task's result   | a task "sums" that returns the body "7"             | returns the task "sums"                                                     |
        | deferred | a deferred result | a deferred result "sums"                            | completes "sums" with the body "7", then returns the deferred result "sums" |
        | failure  | a task's failure  | a task "sums" that throws "DatabaseDown"            | returns the task "sums"                                                     |
        | timeout  | a timeout's 503   | a deferred result "sums" that times out after 50 ms | returns the deferred result "sums"                                          |

    @ASYNC-3.6
    Scenario: A filter that answers the async dispatch itself replaces the result
      Given a filter "auth" that filters the dispatches "async", and writes "Expired", then refuses requests with status 403
      When the client sends GET /quote
      Then the status is 403
      And the body is "Expired"

    @ASYNC-3.7
    Scenario: A filter that refuses the async dispatch can't take back what an emitter has sent
      Given a filter "auth" that filters the dispatches "async", and refuses requests with status 403
      And an emitter "prices"
      And a handler "feed" for GET /feed that has "prices" emit "42", then ends "prices", then returns the emitter "prices"
      When the client sends GET /feed
      Then the status is 200
      And the body is "42"
      And only "feed" and "auth" ran

    @ASYNC-3.8 @edge
    Scenario: A forward in the async dispatch sends the result in place of its target's answer
      Given a filter "auth" that filters the dispatches "async", and forwards to /login, then refuses requests
      And a handler "login" for GET /login that returns the body "Who are you?"
      When the client sends GET /quote
      Then the body is "42"
      And only "quote", "pricing" and "auth" ran

  @ASYNC-4
  Rule: An async result is treated as the handler's return value
    Anything that a handler can return, async work can. The model is the one that the handler left.
    In Spring: `ServletInvocableHandlerMethod#wrapConcurrentResult`, `CallableMethodReturnValueHandler`, `DeferredResultMethodReturnValueHandler`.

    @ASYNC-4.1 @core @stage-async
    Scenario: An async body goes out with the status and headers that the handler set
      Given a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that sets the status 202, then sets the header "X-Market" to "open"
      And "quote" returns the task "pricing"
      When the client sends GET /quote
      Then the status is 202
      And the header "X-Market" is "open"
      And the body is "42"

    @ASYNC-4.2 @core @stage-async
    Scenario: An entity as an async result sets the status
      Given a task "booking" that returns a 201 entity "booked"
      And a handler "book" for POST /bookings that returns the task "booking"
      When the client sends POST /bookings
      Then the status is 201
      And the body is "booked"

    @ASYNC-4.3 @core @stage-async
    Scenario: A view as an async result renders with the model of the first dispatch
      Given a task "pricing" that returns the view "offer" with the model "price=42"
      And a handler "quote" for GET /quote that sets the model attribute "item" to "tea", then returns the task "pricing"
      And a view "offer" that notes the model attribute "item", then notes the model attribute "price"
      When the client sends GET /quote
      Then "offer" noted "tea", then "42"

  @ASYNC-5
  Rule: Async failures go to the exception resolvers
    The error is thrown in the second dispatch, as if the handler had thrown it. If nobody resolves it, Boot follows
    with a third dispatch, to /error.
    In Spring: `ServletInvocableHandlerMethod.ConcurrentResultHandlerMethod`, `DeferredResult#setErrorResult`, `DispatcherServlet#processHandlerException`.

    @ASYNC-5.1 @core @stage-async
    Scenario: An exception handler answers for a task that throws
      Given a task "pricing" that throws "MarketClosed"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And an exception handler "closed" that catches "MarketClosed", and returns a 409 entity "come back tomorrow"
      When the client sends GET /quote
      Then the status is 409
      And the body is "come back tomorrow"

    @ASYNC-5.3 @setup-bare @core @stage-async
    Scenario: On bare Spring, an unresolved async failure ends like a handler's, with 500 and no postHandle
      Given a task "pricing" that throws "MarketClosed"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And an interceptor "log"
      When the client sends GET /quote
      Then the status is 500
      And the calls to "log" are exactly:
        | actor | call            | error        |
        | log   | preHandle       |              |
        | log   | preHandle       |              |
        | log   | afterCompletion | MarketClosed |

    @ASYNC-5.5 @setup-boot @core @stage-async @needs-error-pages
    Scenario: In Boot, an unresolved async failure is followed by a dispatch to /error
      Given a task "pricing" that throws "MarketClosed"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And an interceptor "log"
      When the client sends GET /quote
      Then the status is 500
      And the calls to "log" are exactly:
        | actor | call            | error        |
        | log   | preHandle       |              |
        | log   | preHandle       |              |
        | log   | afterCompletion | MarketClosed |
        | log   | preHandle       |              |
        | log   | postHandle      |              |
        | log   | afterCompletion |              |

    @ASYNC-5.2
    Scenario: An exception resolver answers for a deferred result that is set to an error
      Given a deferred result "price"
      And a handler "quote" for GET /quote that completes "price" with the error "MarketClosed"
      And "quote" returns the deferred result "price"
      And an exception resolver "errors" that sets the status 409, then returns an empty answer
      When the client sends GET /quote
      Then the status is 409
      And "errors" received the error "MarketClosed"

    @ASYNC-5.4
    Scenario: A fatal error as a deferred result reaches the exception resolvers wrapped
      Given an error "OutOfMemory" that is a fatal error
      And a deferred result "price"
      And a handler "quote" for GET /quote that completes "price" with the error "OutOfMemory", then returns the deferred result "price"
      And an exception resolver "errors"
      When the client sends GET /quote
      Then "errors" received the error "wrapped OutOfMemory"

  @ASYNC-11
  Rule: A request that waits for async work stays open without holding up others
    That is the point of async handling: a waiting request holds a connection, and nothing else.
    In Spring: `StandardServletAsyncWebRequest#startAsync`, `WebAsyncManager#startDeferredResultProcessing`.

    @ASYNC-11.1 @core @stage-async
    Scenario: A later request is answered while an async one waits
      Given a task "pricing" that waits for the signal "market opens", then returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And a handler "health" for GET /health that returns the body "up"
      When the client starts GET /quote
      And request 1 reaches "pricing" in run
      And the client sends GET /health
      Then the body is "up"
      And request 1 is still open
      When the signal "market opens" is given
      And request 1 is answered
      Then the body is "42"

    @ASYNC-11.2 @core @stage-async
    Scenario: A waiting request is answered when another request sets its deferred result
      Given a deferred result "price"
      And a handler "quote" for GET /quote that returns the deferred result "price"
      And a handler "publish" for POST /prices that completes "price" with the body "42"
      When the client starts GET /quote
      And request 1 reaches "quote" in handle
      And the client sends POST /prices
      And request 1 is answered
      Then the body is "42"
