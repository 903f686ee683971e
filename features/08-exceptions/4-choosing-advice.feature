Feature: What advice and exception handlers are for
  Advice can say which controllers it is for, and an exception handler which errors and which clients.

  @ERR-16
  Rule: Advice that is limited to some controllers applies to nothing else
    That lets an API and a website in one application each have their own error format. But a wrong method or an
    unknown path fails before any controller is chosen, so the API's advice does not answer those.
    In Spring: `@ControllerAdvice`, `ControllerAdviceBean#isApplicableToBeanType`, `HandlerTypePredicate#test`.

    Background:
      Given the controllers "Api" and "Site"
      And a handler "orders" for GET /api/orders that belongs to "Api"
      And a handler "home" for GET /home that belongs to "Site"
      And an advice "ApiAdvice" that advises only "Api"

    @ERR-16.1
    Scenario Outline: <what> is answered by <who>
      Given "orders" throws "DatabaseDown"
      And "home" throws "DatabaseDown"
      And an exception handler "api" that belongs to "ApiAdvice", and catches "any", and returns a 503 entity "api"
      And an exception handler "general" that catches "any", and returns a 503 entity "general"
      When the client sends <request>
      Then the body is "<answer>"

      Examples:
        | case         | what                                   | who                | request            | answer  |
        | advised      | An error of the advised controller     | the limited advice | GET /api/orders    | api     |
        | other        | An error of another controller         | general advice     | GET /home          | general |
        | wrong-method | A wrong method for the advised handler | general advice     | DELETE /api/orders | general |

    @ERR-16.2
    Scenario: Limited advice does not come before earlier advice for every controller
      Given "orders" throws "DatabaseDown"
      And an advice "General" that has the order 1
      And "ApiAdvice" has the order 2
      And an exception handler "api" that belongs to "ApiAdvice", and catches "any"
      And an exception handler "general" that belongs to "General", and catches "any"
      When the client sends GET /api/orders
      Then only "orders" and "general" ran

    @ERR-16.3
    Scenario: The model methods of limited advice run only for the advised controller
      Given a model method "versions" that belongs to "ApiAdvice", and supplies "version" as "2"
      And "orders" notes the model attribute "version"
      And "home" notes the model attribute "version"
      When the client sends GET /api/orders
      And the client sends GET /home
      Then "orders" noted "2"
      And "home" noted nothing

  @ERR-17
  Rule: An exception handler is a call of its own, chosen by the errors and media types that it names
    It may name several types of error, and take the handler that failed. It gets nothing of that handler's model, and
    no model method runs for it. Since 6.2 it may name what it produces. Then the client's Accept chooses within one
    controller or advice, and goes before the nearest type.
    In Spring: `@ExceptionHandler`, `HandlerMethod`, `ExceptionHandlerExceptionResolver#doResolveHandlerMethodException`, `ExceptionHandlerMethodResolver#resolveExceptionMapping` (since 6.2).

    Background:
      Given a handler "pay" for POST /payments

    @ERR-17.1
    Scenario Outline: With an exception handler for two types of error, "<error>" gets <status>
      Given "pay" throws "<error>"
      And an exception handler "declined" that catches "CardExpired" and "CardStolen", and returns a 402 entity
      When the client sends POST /payments
      Then the status is <status>

      Examples:
        | case    | error        | status |
        | first   | CardExpired  | 402    |
        | second  | CardStolen   | 402    |
        | neither | DatabaseDown | 500    |

    @ERR-17.2
    Scenario: An exception handler can take the handler that failed
      Given "pay" throws "CardExpired"
      And an exception handler "audit" that catches "any", and is given the handler, and notes the handler
      When the client sends POST /payments
      Then "audit" noted "pay"

    @ERR-17.3
    Scenario: An exception handler that takes the handler is not called for an error that has none
      Given an exception handler "audit" that catches "any", and is given the handler, and returns a 503 entity
      When the client sends GET /payments
      Then the status is 405
      And nothing ran

    @ERR-17.4
    Scenario: An exception handler starts with an empty model
      Given a model method "menus" that supplies "menu" as "Home"
      And "pay" sets the model attribute "title" to "Payment", then throws "CardExpired"
      And an exception handler "declined" that catches "any", and notes the model attribute "title", then notes the model attribute "menu"
      When the client sends POST /payments
      Then "declined" noted nothing, then nothing

    @ERR-17.5 @since-6.2
    Scenario Outline: Among exception handlers for one error, Accept "<accept>" chooses "<chosen>"
      Given "pay" throws "CardExpired"
      And an exception handler "page" that catches "CardExpired", and produces "text/html", and returns a 402 entity "page"
      And an exception handler "table" that catches "CardExpired", and produces "text/csv", and returns a 402 entity "table"
      And an exception handler "plain" that catches "CardExpired", and returns a 402 entity "plain"
      When the client sends POST /payments with Accept "<accept>"
      Then the body is "<chosen>"
      And the header "Content-Type" is "<type>"

      Examples:
        | case    | accept                    | chosen | type       |
        | named   | text/html                 | page   | text/html  |
        | quality | text/html;q=0.5, text/csv | table  | text/csv   |
        | unnamed | text/plain                | plain  | text/plain |
        | any     | */*                       | plain  | text/plain |

    @ERR-17.6 @since-6.2
    Scenario Outline: For Accept "<accept>", <winner> wins
      Given "pay" throws "CardExpired"
      And an exception handler "exact" that catches "CardExpired", and produces "text/csv", and returns a 402 entity
      And an exception handler "page" that catches "any", and produces "text/html", and returns a 503 entity "sorry"
      When the client sends POST /payments with Accept "<accept>"
      Then only "pay" and "<chosen>" ran

      Examples:
        | case      | accept                    | winner                                      | chosen |
        | preferred | text/html, text/csv;q=0.5 | the exception handler of the preferred type | page   |
        | either    | text/*                    | the exception handler of the nearest error  | exact  |

    @ERR-17.7 @since-6.2
    Scenario: An exception handler's body has the type that it produces, where the client takes any
      Given "pay" throws "CardExpired"
      And an exception handler "page" that catches "CardExpired", and produces "text/html", and returns a 402 entity "sorry"
      When the client sends POST /payments with Accept "*/*"
      Then the header "Content-Type" is "text/html"
