Feature: Interceptors when something throws
  Whatever fails, each interceptor that admitted the request gets afterCompletion, once in each dispatch. In Boot, an
  error that nobody resolves causes a second dispatch, to /error, and the interceptors run for that too.

  @INT-4
  Rule: A throw in preHandle stops the chain and goes to the exception resolvers
    Only the interceptors before it get afterCompletion. The one that threw has not admitted the request, so it has
    nothing to close. In Boot, an unresolved error is then dispatched to /error, where the same preHandle runs, and can
    throw, again.
    In Spring: `DispatcherServlet#doDispatch`, `HandlerExecutionChain#applyPreHandle`, `HandlerExecutionChain#triggerAfterCompletion`.

    Background:
      Given a handler "orders" for GET /orders
      And the interceptors "log", "auth" and "audit"
      And "auth" throws "BadToken"

    @INT-4.2 @core @stage-errors
    Scenario: After a throw in preHandle, an exception resolver answers before any afterCompletion
      Given an exception resolver "errors" that sets the status 401, then returns an empty answer
      When the client sends GET /orders
      Then the status is 401
      And the calls are exactly:
        | log    | preHandle        |
        | auth   | preHandle        |
        | errors | resolveException |
        | log    | afterCompletion  |

    @INT-4.1 @setup-bare
    Scenario: On bare Spring, a throw in preHandle that no resolver answers gives 500
      When the client sends GET /orders
      Then the status is 500
      And the calls are exactly:
        | log  | preHandle       |
        | auth | preHandle       |
        | log  | afterCompletion |

    @INT-4.3 @setup-boot @needs-error-pages
    Scenario: In Boot, a preHandle that throws does so again in the dispatch to /error
      When the client sends GET /orders
      Then the status is 500
      And the calls are exactly:
        | log  | preHandle       |
        | auth | preHandle       |
        | log  | afterCompletion |
        | log  | preHandle       |
        | auth | preHandle       |
        | log  | afterCompletion |

  @INT-5
  Rule: If the handler throws, no postHandle runs in that dispatch
    postHandle is for working on the handler's result, and there is none. That holds even if the error is resolved. In
    Boot, an unresolved error is then dispatched to /error, and the whole chain runs for that dispatch, postHandle
    included.
    In Spring: `DispatcherServlet#doDispatch`, `DispatcherServlet#processDispatchResult`.

    Background:
      Given a handler "orders" for GET /orders that throws "OutOfStock"
      And the interceptors "log" and "audit"

    @INT-5.1 @setup-bare @core @stage-errors
    Scenario: On bare Spring, when the handler throws, the chain goes straight to afterCompletion
      When the client sends GET /orders
      Then the status is 500
      And the calls are exactly:
        | log    | preHandle       |
        | audit  | preHandle       |
        | orders | handle          |
        | audit  | afterCompletion |
        | log    | afterCompletion |

    @INT-5.2 @core @stage-views
    Scenario: An error view renders without postHandle
      Given an exception handler "apologise" that catches "OutOfStock", and returns the view "sorry"
      And a view "sorry"
      When the client sends GET /orders
      Then the calls are exactly:
        | log       | preHandle       |
        | audit     | preHandle       |
        | orders    | handle          |
        | apologise | handle          |
        | sorry     | render          |
        | audit     | afterCompletion |
        | log       | afterCompletion |

    @INT-5.3 @setup-boot @core @stage-errors @needs-error-pages
    Scenario: In Boot, when the handler throws, the whole chain runs for the dispatch to /error
      When the client sends GET /orders
      Then the status is 500
      And the calls are exactly:
        | log    | preHandle       |
        | audit  | preHandle       |
        | orders | handle          |
        | audit  | afterCompletion |
        | log    | afterCompletion |
        | log    | preHandle       |
        | audit  | preHandle       |
        | audit  | postHandle      |
        | log    | postHandle      |
        | audit  | afterCompletion |
        | log    | afterCompletion |

  @INT-6
  Rule: afterCompletion receives only an error that nobody resolved
    A resolved error has become an ordinary response. An interceptor that must know of every failure can't rely on
    this argument.
    In Spring: `DispatcherServlet#triggerAfterCompletion`, `DispatcherServlet#processDispatchResult`, `HandlerExecutionChain#triggerAfterCompletion`, `HandlerInterceptor#afterCompletion`.

    Background:
      Given a handler "orders" for GET /orders that throws "OutOfStock"
      And the guards "log" and "audit"
      And in afterCompletion, "log" does nothing
      And in afterCompletion, "audit" does nothing

    @INT-6.1 @core @stage-errors
    Scenario: Every afterCompletion receives the unresolved error, as it was thrown
      When the client sends GET /orders
      Then "audit" received the error "OutOfStock"
      And "log" received the error "OutOfStock"

    @INT-6.2 @core @stage-errors
    Scenario: A resolved error is not passed to afterCompletion
      Given an exception handler "apologise" that catches "OutOfStock", and sets the status 409
      When the client sends GET /orders
      Then the status is 409
      And the calls to "log" are exactly:
        | actor | call            | error |
        | log   | preHandle       |       |
        | log   | afterCompletion |       |

  @INT-7
  Rule: A throw in postHandle skips the remaining postHandle calls and the view
    It is treated like a throw in the handler. Every interceptor has admitted the request, so every one completes. In
    Boot, an unresolved error is then dispatched to /error, and the interceptors that apply to that path run again.
    In Spring: `DispatcherServlet#doDispatch`, `HandlerExecutionChain#applyPostHandle`.

    Background:
      Given the interceptors "log", "layout" and "audit"
      And in postHandle, "layout" throws "NoLayout"

    @INT-7.4 @core @stage-errors
    Scenario: A throw in postHandle goes to the exception resolvers, past the outer postHandle
      Given a handler "orders" for GET /orders
      And an exception resolver "errors" that sets the status 503, then returns an empty answer
      When the client sends GET /orders
      Then the status is 503
      And the calls to "log" and "errors" are exactly:
        | actor  | call             | error    |
        | log    | preHandle        |          |
        | errors | resolveException | NoLayout |
        | log    | afterCompletion  |          |

    @INT-7.1 @setup-bare
    Scenario: On bare Spring, after a throw in postHandle, the outer interceptor gets no postHandle
      Given a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is 500
      And the calls are exactly:
        | log    | preHandle       |
        | layout | preHandle       |
        | audit  | preHandle       |
        | orders | handle          |
        | audit  | postHandle      |
        | layout | postHandle      |
        | audit  | afterCompletion |
        | layout | afterCompletion |
        | log    | afterCompletion |

    @INT-7.2
    Scenario: After a throw in postHandle, an exception resolver's view replaces the handler's
      Given a handler "orders" for GET /orders that returns the view "list"
      And an exception resolver "errors" that returns the view "sorry"
      And the views "list" and "sorry"
      When the client sends GET /orders
      Then the calls to "errors", "list" and "sorry" are exactly:
        | actor  | call             | error    |
        | errors | resolveException | NoLayout |
        | sorry  | render           |          |

    @INT-7.3 @setup-boot @needs-error-pages
    Scenario: In Boot, /error answers for a throw in postHandle if that interceptor does not apply to /error
      Given a handler "orders" for GET /orders
      And "layout" applies to /orders
      When the client sends GET /orders
      Then the status is 500
      And the body has the data "status=500"

  @INT-8
  Rule: A throw in afterCompletion changes nothing
    One failed clean-up must not prevent the others, nor spoil a response that is already decided.
    In Spring: `HandlerExecutionChain#triggerAfterCompletion`.

    @INT-8.1 @core @stage-errors
    Scenario: After a throw in afterCompletion, the request ends as it would have without it
      Given the interceptors "log" and "audit"
      And in afterCompletion, "audit" throws "DiskFull"
      And a handler "orders" for POST /orders that sets the status 201
      When the client sends POST /orders
      Then the status is 201
      And the calls to "log" are exactly:
        | log | preHandle       |
        | log | postHandle      |
        | log | afterCompletion |

    @INT-8.2
    Scenario: After a throw in afterCompletion, the next interceptor still receives the handler's error
      Given the guards "log" and "audit"
      And in afterCompletion, "log" does nothing
      And in afterCompletion, "audit" throws "DiskFull"
      And a handler "orders" for GET /orders that throws "OutOfStock"
      When the client sends GET /orders
      Then "log" received the error "OutOfStock"

    @INT-8.3
    Scenario: No exception resolver hears of a throw in afterCompletion
      Given the guards "log" and "audit"
      And in afterCompletion, "audit" throws "DiskFull"
      And a handler "orders" for GET /orders
      And an exception resolver "errors"
      When the client sends GET /orders
      Then only "log", "audit" and "orders" ran
