Feature: Exception handlers
  The first of the default resolvers looks for a method that is declared to handle the error. Such a method can return
  whatever a handler can.

  @ERR-7
  Rule: The closest exception handler answers: first by controller, then by type
    The controller's own exception handlers come before global ones. One controller or advice is searched completely,
    causes included, before the next. Within it the nearest type wins, and a cause counts only if nothing matches the
    error around it. An exception handler that throws leaves the original error to the next resolver.
    Global exception handlers can serve any kind of handler, but by default a simple controller is not among them: the
    resolver that calls them must be told to serve it.
    In Spring: `AbstractHandlerMethodExceptionResolver#shouldApplyTo`, `@ExceptionHandler`, `@ControllerAdvice`, `@RestControllerAdvice`, `ExceptionHandlerExceptionResolver#getExceptionHandlerMethod`, `ExceptionHandlerMethodResolver`, `ExceptionDepthComparator`.

    Background:
      Given a handler "order" for POST /orders that throws "CardExpired"

    @ERR-7.1 @core @stage-errors
    Scenario: An exception handler's entity is the response
      Given an exception handler "declined" that catches "CardExpired", and returns a 400 entity "try another card"
      When the client sends POST /orders
      Then the status is 400
      And the body is "try another card"

    @ERR-7.2
    Scenario Outline: An exception handler that <what> answers <status>
      Given an exception handler "declined" that catches "CardExpired", and <action>
      When the client sends POST /orders
      Then the status is <status>
      And the body is "try another card"

      @core @stage-errors
      Examples:
        | case                          | what              | action                                                           | status |
        | a-body-with-a-declared-status | declares a status | declares the status 402, and returns the body "try another card" | 402    |

      Examples: No status of its own
        | case   | what                | action                              | status |
        | a-body | only returns a body | returns the body "try another card" | 200    |

    @ERR-7.4 @core @stage-errors
    Scenario: The exception handler for the nearest type wins, wherever it is declared
      Given an error "CardExpired" that is a kind of "CardDeclined"
      And an error "CardDeclined" that is a kind of "PaymentFailed"
      And an exception handler "anything" that catches "any"
      And an exception handler "payments" that catches "PaymentFailed"
      And an exception handler "cards" that catches "CardDeclined"
      And an exception handler "stock" that catches "OutOfStock"
      When the client sends POST /orders
      Then only "order" and "cards" ran

    @ERR-7.5 @core @stage-errors
    Scenario: A controller's own exception handler for any error beats a global one for the exact type
      Given a controller "Shop"
      And "order" belongs to "Shop"
      And an exception handler "global" that catches "CardExpired"
      And an exception handler "own" that belongs to "Shop", and catches "any"
      When the client sends POST /orders
      Then only "order" and "own" ran

    @ERR-7.7 @core @stage-errors
    Scenario: Another controller's exception handler is not used
      Given a controller "Shop"
      And "order" belongs to "Shop"
      And a controller "Admin"
      And an exception handler "foreign" that belongs to "Admin", and catches "CardExpired"
      When the client sends POST /orders
      Then the status is 500
      And only "order" ran

    @ERR-7.12 @core @stage-errors
    Scenario: A global exception handler can answer for the dispatcher's own errors
      Given an exception handler "types" that catches "unsupported-media-type"
      And an exception handler "methods" that catches "method-not-allowed", and returns a 400 entity
      When the client sends GET /orders
      Then the status is 400
      And only "methods" ran

    @ERR-7.3
    Scenario: An exception handler can name a view
      Given an exception handler "declined" that catches "CardExpired", and returns the view "retry" with the model "card=expired"
      And a view "retry" that notes the model attribute "card"
      When the client sends POST /orders
      Then "retry" noted "expired"

    @ERR-7.6
    Scenario: An earlier advice's exception handler for a supertype beats a later advice's for the exact type
      Given an error "CardExpired" that is a kind of "CardDeclined"
      And an error "CardDeclined" that is a kind of "PaymentFailed"
      And the advices "First" and "Second"
      And an exception handler "exact" that belongs to "Second", and catches "CardExpired"
      And an exception handler "vague" that belongs to "First", and catches "PaymentFailed"
      When the client sends POST /orders
      Then only "order" and "vague" ran

    @ERR-7.8
    Scenario: An exception handler for the cause of a cause receives that cause
      Given an error "CardExpired" that is caused by "GatewayError"
      And an error "GatewayError" that is caused by "Timeout"
      And an exception handler "slow" that catches "Timeout"
      When the client sends POST /orders
      Then "slow" received the error "Timeout"

    @ERR-7.9
    Scenario: In one class, an exception handler for the error's supertype beats one for its cause
      Given an error "CardExpired" that is a kind of "CardDeclined"
      And an error "CardDeclined" that is a kind of "PaymentFailed"
      And "CardExpired" is caused by "Timeout"
      And an exception handler "slow" that catches "Timeout"
      And an exception handler "payments" that catches "PaymentFailed"
      When the client sends POST /orders
      Then only "order" and "payments" ran

    @ERR-7.10
    Scenario: A controller's exception handler for a cause beats a global one for the error itself
      Given a controller "Shop"
      And "order" belongs to "Shop"
      And an error "CardExpired" that is caused by "Timeout"
      And an exception handler "slow" that belongs to "Shop", and catches "Timeout"
      And an exception handler "global" that catches "CardExpired"
      When the client sends POST /orders
      Then only "order" and "slow" ran

    @ERR-7.11
    Scenario: An exception handler that throws leaves the original error to the next resolver, not to the next exception handler
      Given a controller "Shop"
      And "order" belongs to "Shop"
      And an error "CardExpired" that declares the status 402
      And an exception handler "broken" that belongs to "Shop", and catches "CardExpired", and throws "DiskFull"
      And an exception handler "global" that catches "any"
      When the client sends POST /orders
      Then the status is 402
      And only "order" and "broken" ran

    @ERR-7.13
    Scenario: What the handler produces does not bind its exception handler
      Given "order" produces "text/csv"
      And an exception handler "declined" that catches "CardExpired", and returns the body "try another card"
      When the client sends POST /orders
      Then the header "Content-Type" is "text/plain"

    @ERR-7.14
    Scenario: By default, global exception handlers do not serve a simple controller
      Given a simple controller "legacy" for /legacy that throws "CardExpired"
      And an exception handler "global" that catches "any"
      When the client sends GET /legacy
      Then the status is 500
      And only "legacy" ran

    @ERR-7.17
    Scenario: A global exception handler serves a simple controller through a resolver that is limited to those
      Given a simple controller "legacy" for /legacy that throws "CardExpired"
      And an exception handler "global" that catches "any", and sets the status 402
      And a built-in exception-handler resolver "handlers" that is limited to simple controllers
      When the client sends GET /legacy
      Then the status is 402
      And "global" received the error "CardExpired"

    @ERR-7.18 @edge
    Scenario: A resolver that is limited to simple controllers passes on the error of a handler method
      Given an exception handler "global" that catches "any"
      And a built-in exception-handler resolver "handlers" that has the order -2, and is limited to simple controllers
      And an exception resolver "outage" that has the order -1, and sets the status 503, then returns an empty answer
      When the client sends POST /orders
      Then only "order" and "outage" ran

    @ERR-7.15
    Scenario: Two global exception handlers for the same error are refused at start-up
      Given an exception handler "declined" that catches "CardExpired"
      And an exception handler "expired" that catches "CardExpired"
      Then the application is refused as "invalid-configuration"

    @ERR-7.16 @edge
    Scenario: A global exception handler for any illegal state answers for an ambiguous match
      Given a handler "by-id" for GET /items/{id}
      And a handler "by-name" for GET /items/{name}
      And an exception handler "bug" that catches "illegal-state"
      When the client sends GET /items/7
      Then "bug" received the error "ambiguous-mapping"

  @ERR-13
  Rule: An exception handler whose body the client can't accept has not answered
    The first error travels on. So the client gets the 500 of that error, and not the 406 of the second.
    In Spring: `ExceptionHandlerExceptionResolver#doResolveHandlerMethodException`, `HttpMediaTypeNotAcceptableException`.

    Background:
      Given the setting jsonConverter is on
      And a handler "order" for GET /order that throws "OutOfStock"

    @ERR-13.1
    Scenario Outline: Where an exception handler returns JSON, Accept "<accept>" gets <status>
      Given an exception handler "apology" that catches "OutOfStock", and declares the status 409, and returns the data "reason=sold out"
      When the client sends GET /order with Accept "<accept>"
      Then the status is <status>
      And only "order" and "apology" ran

      Examples:
        | case         | accept           | status |
        | accepted     | application/json | 409    |
        | not-accepted | text/html        | 500    |

    @ERR-13.2
    Scenario: After an exception handler's unacceptable body, the next resolver is offered the first error
      Given an exception handler "apology" that catches "OutOfStock", and returns the data "reason=sold out"
      And a built-in exception-handler resolver "handlers" that has the order 1
      And an exception resolver "last" that has the order 2
      When the client sends GET /order with Accept "text/html"
      Then "last" received the error "OutOfStock"

    @ERR-13.3 @container @until-6.2
    Scenario: An exception handler's data can't be written under the Content-Type that the failed handler left
      Given a handler "invoice" for GET /invoice that sets the header "Content-Type" to "application/pdf", then throws "NotIssued"
      And an exception handler "missing" that catches "NotIssued", and declares the status 404, and returns the data "state=draft"
      When the client sends GET /invoice
      Then the status is 500
      And the body does not contain "draft"

    @ERR-13.4 @container @since-7.0
    Scenario: An exception handler's data is written as JSON, whatever Content-Type the failed handler had set
      Given a handler "invoice" for GET /invoice that sets the header "Content-Type" to "application/pdf", then throws "NotIssued"
      And an exception handler "missing" that catches "NotIssued", and declares the status 404, and returns the data "state=draft"
      When the client sends GET /invoice
      Then the status is 404
      And the body is the data "state=draft"
