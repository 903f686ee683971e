Feature: Requests that overlap
  An application has one dispatcher, and one of each mapping, interceptor and view. All requests go through them at the
  same time. So whatever belongs to one request must travel with it, and never rest in a field of something shared.

  @CONC-1
  Rule: Overlapping requests keep their own path variables, arguments, attributes, model and flash
    A port that keeps "the current match" or "the current model" in a field passes every test that sends one request at
    a time, and in production shows one customer another's order. Spring keeps the match and the flash in attributes of
    the request, and makes the arguments and the model anew for each call. Here two requests are held at one stage until
    both have got there, so the second has had every chance to overwrite what the first still needs.
    In Spring: `RequestMappingInfoHandlerMapping#handleMatch`, `RequestMappingHandlerAdapter#invokeHandlerMethod`, `InvocableHandlerMethod#getMethodArgumentValues`, `ModelAndViewContainer`, `RequestContextUtils#getInputFlashMap`, `RequestContextUtils#getOutputFlashMap`.

    @CONC-1.4 @core @stage-context
    Scenario: Two requests that are inside one handler at once keep their own arguments
      Given a handler "order" for GET /orders/{id} that waits for the signal "go"
      And "order" notes the argument "id", then notes the argument "size"
      And "order" takes the arguments:
        | name | from      |
        | id   | path      |
        | size | parameter |
      When the client starts GET /orders/7?size=small
      And the client starts GET /orders/8?size=large
      And request 1 reaches "order" in handle
      And request 2 reaches "order" in handle
      And the signal "go" is given
      And request 1 is answered
      And request 2 is answered
      Then in request 1, "order" noted "7", then "small"
      And in request 2, "order" noted "8", then "large"

    @CONC-1.5
    Scenario Outline: A request does not see the <store> of another that is still inside the handler
      Given a handler "order" for GET /order that notes the <store> "draft", then sets the <store> "draft" to "tea"
      And "order" waits for the signal "go", then notes the <store> "draft"
      When the client starts GET /order
      And request 1 reaches "order" in handle
      And the client starts GET /order
      And request 2 reaches "order" in handle
      And the signal "go" is given
      And request 1 is answered
      And request 2 is answered
      Then in request 1, "order" noted nothing, then "tea"
      And in request 2, "order" noted nothing, then "tea"

      @core @stage-context
      Examples:
        | case      | store     |
        | attribute | attribute |

      Examples: The model
        | case  | store           |
        | model | model attribute |

    @CONC-1.11 @core @stage-context
    Scenario: A request that another overtook still has its own status, header and body
      Given a handler "book" for POST /bookings that sets the status 201, then sets the header "X-Seat" to "12A"
      And "book" waits for the signal "go", then returns the body "booked"
      And a handler "health" for GET /health that returns the body "up"
      When the client starts POST /bookings
      And request 1 reaches "book" in handle
      And the client sends GET /health
      Then the status is 200
      And the header "X-Seat" is absent
      When the signal "go" is given
      And request 1 is answered
      Then the status is 201
      And the header "X-Seat" is "12A"
      And the body is "booked"

    @CONC-1.1
    Scenario: Two requests that are inside one handler at once keep their own path variables
      Given a handler "order" for GET /orders/{id} that waits for the signal "go", then notes the path variables
      When the client starts GET /orders/7
      And the client starts GET /orders/8
      And request 1 reaches "order" in handle
      And request 2 reaches "order" in handle
      And the signal "go" is given
      And request 1 is answered
      And request 2 is answered
      Then in request 1, "order" noted "id=7"
      And in request 2, "order" noted "id=8"

    @CONC-1.2
    Scenario Outline: Two requests that are held in a <component> reach the handler with their own path variables
      Given a handler "order" for GET /orders/{id} that notes the path variables
      And a <component> "queue" that waits for the signal "go"
      When the client starts GET /orders/7
      And the client starts GET /orders/8
      And request 1 reaches "queue" in <callback>
      And request 2 reaches "queue" in <callback>
      And the signal "go" is given
      And request 1 is answered
      And request 2 is answered
      Then in request 1, "order" noted "id=7"
      And in request 2, "order" noted "id=8"

      Examples:
        | case   | component | callback  |
        | filter | filter    | before    |
        | guard  | guard     | preHandle |

    @CONC-1.3
    Scenario Outline: Two requests that are held in <callback> still have their own path variables there
      Given a handler "order" for GET /orders/{id}
      And an interceptor "audit"
      And in <callback>, "audit" waits for the signal "go", then notes the path variables
      When the client starts GET /orders/7
      And the client starts GET /orders/8
      And request 1 reaches "audit" in <callback>
      And request 2 reaches "audit" in <callback>
      And the signal "go" is given
      And request 1 is answered
      And request 2 is answered
      Then in request 1, "audit" noted "id=7"
      And in request 2, "audit" noted "id=8"

      Examples:
        | case             | callback        |
        | post-handle      | postHandle      |
        | after-completion | afterCompletion |

    @CONC-1.6
    Scenario: Two requests that are inside one view at once each render their own model
      Given a handler "tea" for GET /tea that returns the view "product" with the model "price=4"
      And a handler "rice" for GET /rice that returns the view "product" with the model "price=9"
      And a view "product" that waits for the signal "go", then notes the model attribute "price"
      When the client starts GET /tea
      And the client starts GET /rice
      And request 1 reaches "product" in render
      And request 2 reaches "product" in render
      And the signal "go" is given
      And request 1 is answered
      And request 2 is answered
      Then in request 1, "product" noted "4"
      And in request 2, "product" noted "9"

    @CONC-1.7
    Scenario Outline: Two requests that are held in <callback> each bring the view their own model
      Given a handler "tea" for GET /tea that returns the view "product" with the model "price=4"
      And a handler "rice" for GET /rice that returns the view "product" with the model "price=9"
      And a view "product" that notes the model attribute "price"
      And <component>
      And in <callback>, "queue" waits for the signal "go"
      When the client starts GET /tea
      And the client starts GET /rice
      And request 1 reaches "queue" in <callback>
      And request 2 reaches "queue" in <callback>
      And the signal "go" is given
      And request 1 is answered
      And request 2 is answered
      Then in request 1, "product" noted "4"
      And in request 2, "product" noted "9"

      Examples:
        | case        | component                                    | callback    |
        | post-handle | an interceptor "queue"                       | postHandle  |
        | resolver    | a view resolver "queue" that knows "product" | resolveView |

    @CONC-1.8
    Scenario: Two clients whose requests are inside one handler at once each have their own flash
      Given a handler "buy" for POST /orders that sets the flash attribute "notice" to "bought", then returns the view "redirect:/thanks"
      And a handler "cancel" for POST /cancellations that sets the flash attribute "notice" to "cancelled", then returns the view "redirect:/thanks"
      And a handler "thanks" for GET /thanks that waits for the signal "go", then notes the input flash
      When the client "ada" sends POST /orders
      And the client "bob" sends POST /cancellations
      And the client "ada" starts GET /thanks
      And the client "bob" starts GET /thanks
      And request 3 reaches "thanks" in handle
      And request 4 reaches "thanks" in handle
      And the signal "go" is given
      And request 3 is answered
      And request 4 is answered
      Then in request 3, "thanks" noted "notice=bought"
      And in request 4, "thanks" noted "notice=cancelled"

    @CONC-1.9
    Scenario: A request that redirects does not take along the flash of another that is still held
      Given a handler "buy" for POST /orders that sets the flash attribute "notice" to "bought", then waits for the signal "go"
      And "buy" returns the view "redirect:/thanks"
      And a handler "leave" for POST /logout that returns the view "redirect:/thanks"
      And a handler "thanks" for GET /thanks that notes the model attribute "notice"
      When the client "ada" starts POST /orders
      And request 1 reaches "buy" in handle
      And the client "bob" sends POST /logout
      And the client "bob" follows the redirect
      And the signal "go" is given
      And request 1 is answered
      And the client "ada" follows the redirect
      Then "thanks" noted nothing, then "bought"

    @CONC-1.10
    Scenario: Two requests that are suspended at once resume with their own path variables
      Given a task "pricing" that waits for the signal "go", then returns the body "42"
      And a handler "quote" for GET /quotes/{item} that returns the task "pricing"
      And an interceptor "audit"
      And in postHandle, "audit" notes the path variables
      When the client starts GET /quotes/tea
      And the client starts GET /quotes/rice
      And request 1 reaches "pricing" in run
      And request 2 reaches "pricing" in run
      And the signal "go" is given
      And request 1 is answered
      And request 2 is answered
      Then in request 1, "audit" noted "item=tea"
      And in request 2, "audit" noted "item=rice"

    @CONC-1.12
    Scenario: Two requests that are held in an exception resolver each bring the next one their own error
      Given a handler "tea" for GET /tea that throws "OutOfStock"
      And a handler "rice" for GET /rice that throws "Recalled"
      And an exception resolver "queue" that waits for the signal "go"
      And an exception resolver "apology" that returns an empty answer
      When the client starts GET /tea
      And the client starts GET /rice
      And request 1 reaches "queue" in resolveException
      And request 2 reaches "queue" in resolveException
      And the signal "go" is given
      And request 1 is answered
      And request 2 is answered
      Then in request 1, the calls are exactly:
        | actor   | call             | error      |
        | tea     | handle           |            |
        | queue   | resolveException | OutOfStock |
        | apology | resolveException | OutOfStock |
      And in request 2, the calls are exactly:
        | actor   | call             | error    |
        | rice    | handle           |          |
        | queue   | resolveException | Recalled |
        | apology | resolveException | Recalled |

  @CONC-2
  Rule: Each of several overlapping requests goes through its whole interceptor chain
    It does not matter which of them ends, fails or is refused first. The interceptors are shared, but how far a request
    has got through them is its own. Spring makes a new chain for each request, and that chain counts the interceptors
    that admitted it. A port that keeps the count with the handler or the dispatcher lets one request skip a check that
    another has passed, or clean up after the wrong one.
    In Spring: `AbstractHandlerMapping#getHandlerExecutionChain`, `HandlerExecutionChain#applyPreHandle`, `HandlerExecutionChain#triggerAfterCompletion`.

    @CONC-2.1
    Scenario: Two requests that are held in the first guard both pass the second
      Given a handler "orders" for GET /orders
      And a guard "queue" that waits for the signal "go"
      And a guard "auth"
      When the client starts GET /orders
      And the client starts GET /orders
      And request 1 reaches "queue" in preHandle
      And request 2 reaches "queue" in preHandle
      And the signal "go" is given
      And request 1 is answered
      And request 2 is answered
      Then in request 1, the calls are exactly:
        | queue  | preHandle |
        | auth   | preHandle |
        | orders | handle    |
      And in request 2, the calls are exactly:
        | queue  | preHandle |
        | auth   | preHandle |
        | orders | handle    |

    @CONC-2.2
    Scenario: Two requests that are inside one handler at once each get postHandle and afterCompletion once
      Given a handler "orders" for GET /orders that waits for the signal "go"
      And an interceptor "log"
      When the client starts GET /orders
      And the client starts GET /orders
      And request 1 reaches "orders" in handle
      And request 2 reaches "orders" in handle
      And the signal "go" is given
      And request 1 is answered
      And request 2 is answered
      Then in request 1, the calls are exactly:
        | log    | preHandle       |
        | orders | handle          |
        | log    | postHandle      |
        | log    | afterCompletion |
      And in request 2, the calls are exactly:
        | log    | preHandle       |
        | orders | handle          |
        | log    | postHandle      |
        | log    | afterCompletion |

    @CONC-2.3
    Scenario Outline: A held request completes without an error, after a later one that <case>
      Given a handler "report" for GET /report that waits for the signal "go"
      And a handler "pay" for POST /payments that <does>
      And an interceptor "log"
      When the client starts GET /report
      And request 1 reaches "report" in handle
      And the client sends POST /payments
      And the signal "go" is given
      And request 1 is answered
      Then the status is 200
      And in request 1, the calls are exactly:
        | actor  | call            | error |
        | log    | preHandle       |       |
        | report | handle          |       |
        | log    | postHandle      |       |
        | log    | afterCompletion |       |

      Examples:
        | case      | does                    |
        | succeeded | returns the body "paid" |
        | failed    | throws "CardDeclined"   |

    @CONC-2.4 @core @stage-context
    Scenario: A refusal completes only the interceptors that admitted that request, while another is further in
      Given a handler "pages" for GET /report and /admin that waits for the signal "go"
      And an interceptor "log"
      And a guard "auth" that applies to /admin, and refuses requests with status 403
      And an interceptor "audit"
      When the client starts GET /report
      And request 1 reaches "pages" in handle
      And the client sends GET /admin
      And the signal "go" is given
      And request 1 is answered
      Then in request 2, the calls are exactly:
        | log  | preHandle       |
        | auth | preHandle       |
        | log  | afterCompletion |
      And in request 1, the calls are exactly:
        | log   | preHandle       |
        | audit | preHandle       |
        | pages | handle          |
        | audit | postHandle      |
        | log   | postHandle      |
        | audit | afterCompletion |
        | log   | afterCompletion |

    @CONC-2.5
    Scenario: A request completes without an error, though an earlier one failed while it was held
      Given a handler "pay" for POST /payments that waits for the signal "declined", then throws "CardDeclined"
      And a handler "report" for GET /report that waits for the signal "go"
      And an interceptor "log"
      When the client starts POST /payments
      And request 1 reaches "pay" in handle
      And the client starts GET /report
      And request 2 reaches "report" in handle
      And the signal "declined" is given
      And request 1 is answered
      And request 1 reaches "log" in afterCompletion
      And the signal "go" is given
      And request 2 is answered
      Then in request 2, the calls are exactly:
        | actor  | call            | error |
        | log    | preHandle       |       |
        | report | handle          |       |
        | log    | postHandle      |       |
        | log    | afterCompletion |       |
