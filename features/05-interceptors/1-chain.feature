Feature: The interceptor chain
  Interceptors nest around the handler like brackets: the first one in is the last one out.

  @INT-1
  Rule: preHandle runs in order, before the handler
    So each interceptor can rely on what the ones before it have done.
    In Spring: `HandlerExecutionChain#applyPreHandle`, `HandlerInterceptor#preHandle`.

    @INT-1.1 @core @stage-interceptors
    Scenario: Three interceptors get preHandle in the order in which they were registered
      Given a handler "orders" for GET /orders
      And the guards "log", "auth" and "audit"
      When the client sends GET /orders
      Then the calls are exactly:
        | log    | preHandle |
        | auth   | preHandle |
        | audit  | preHandle |
        | orders | handle    |

    @INT-1.2 @core @stage-interceptors
    Scenario: What an interceptor leaves on the request is there for the next, and for the handler
      Given a guard "auth" that sets the attribute "user" to "ann"
      And a guard "audit" that notes the attribute "user"
      And a handler "orders" for GET /orders that notes the attribute "user"
      When the client sends GET /orders
      Then "audit" noted "ann"
      And "orders" noted "ann"

    @INT-1.3 @core @stage-interceptors
    Scenario: A header set in preHandle goes out with the handler's response
      Given a guard "frames" that sets the header "X-Frame-Options" to "DENY"
      And a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders
      Then the header "X-Frame-Options" is "DENY"
      And the body is "3 orders"

  @INT-2
  Rule: postHandle and afterCompletion run in reverse order
    What an interceptor opened must still be open for those inside it. The view renders between the two: postHandle can
    still change what is rendered, and afterCompletion comes when rendering is over.
    In Spring: `HandlerExecutionChain#applyPostHandle`, `HandlerExecutionChain#triggerAfterCompletion`, `DispatcherServlet#processDispatchResult`, `HandlerInterceptor#postHandle`, `HandlerInterceptor#afterCompletion`.

    @INT-2.1 @core @stage-interceptors
    Scenario: The last interceptor in is the first one out, in postHandle and in afterCompletion
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      And the interceptors "log" and "audit"
      When the client sends GET /orders
      Then the calls are exactly:
        | log    | preHandle       |
        | audit  | preHandle       |
        | orders | handle          |
        | audit  | postHandle      |
        | log    | postHandle      |
        | audit  | afterCompletion |
        | log    | afterCompletion |

    @INT-2.2 @core @stage-views
    Scenario: The view renders between postHandle and afterCompletion
      Given a handler "orders" for GET /orders that returns the view "list"
      And a view "list"
      And an interceptor "log"
      When the client sends GET /orders
      Then the calls are exactly:
        | log    | preHandle       |
        | orders | handle          |
        | log    | postHandle      |
        | list   | render          |
        | log    | afterCompletion |

    @INT-2.3
    Scenario: An error status skips neither postHandle nor afterCompletion
      Given a handler "orders" for GET /orders that sets the status 503
      And an interceptor "log"
      When the client sends GET /orders
      Then the status is 503
      And the calls are exactly:
        | log    | preHandle       |
        | orders | handle          |
        | log    | postHandle      |
        | log    | afterCompletion |

  @INT-3
  Rule: Only the interceptors that admitted a request get afterCompletion
    An interceptor opens something in preHandle and closes it in afterCompletion, so one that refused, or was never
    asked, has nothing to close. A refusal ends the request with whatever is on the response.
    In Spring: `HandlerExecutionChain#applyPreHandle`, `HandlerExecutionChain#triggerAfterCompletion`.

    Background:
      Given a handler "orders" for GET /orders that returns the body "3 orders"

    @INT-3.1 @core @stage-interceptors
    Scenario: When the second of three interceptors refuses, only the first gets afterCompletion
      Given the interceptors "log", "auth" and "audit"
      And "auth" refuses requests with status 401
      When the client sends GET /orders
      Then the status is 401
      And the calls are exactly:
        | log  | preHandle       |
        | auth | preHandle       |
        | log  | afterCompletion |

    @INT-3.3 @core @stage-interceptors
    Scenario: When the last interceptor refuses, the others get afterCompletion in reverse order
      Given the guards "log", "auth" and "quota"
      And in afterCompletion, "log" does nothing
      And in afterCompletion, "auth" does nothing
      And in afterCompletion, "quota" does nothing
      And "quota" refuses requests with status 429
      When the client sends GET /orders
      Then the calls are exactly:
        | log   | preHandle       |
        | auth  | preHandle       |
        | quota | preHandle       |
        | auth  | afterCompletion |
        | log   | afterCompletion |

    @INT-3.5 @core @stage-interceptors
    Scenario: What a refusing interceptor wrote is the response
      Given a guard "auth" that sets the status 403, then writes "members only", then refuses requests
      When the client sends GET /orders
      Then the status is 403
      And the body is "members only"

    @INT-3.2
    Scenario: When the first interceptor refuses, none gets afterCompletion
      Given the guards "auth" and "audit"
      And in afterCompletion, "auth" does nothing
      And in afterCompletion, "audit" does nothing
      And "auth" refuses requests with status 401
      When the client sends GET /orders
      Then the calls are exactly:
        | auth | preHandle |

    @INT-3.4
    Scenario: An interceptor that refuses, and sets nothing, leaves an empty 200
      Given a guard "auth" that refuses requests
      When the client sends GET /orders
      Then the status is 200
      And the body is empty
      And only "auth" ran

    @INT-3.6
    Scenario: An error status that an interceptor sets does not stop the request
      Given a guard "auth" that sets the status 401
      When the client sends GET /orders
      Then the status is 401
      And the body is "3 orders"
