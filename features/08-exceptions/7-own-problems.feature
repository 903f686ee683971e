Feature: Problem details of one's own
  An application can add to a problem detail, and change how the framework's own errors are answered.

  Background:
    Given the setting jsonConverter is on

  @PROB-4 @since-6.2
  Rule: A problem detail's own properties are written as members beside the standard ones
    RFC 9457 calls them extension members. They are held in a map, but the JSON has no member for that map.
    In Spring: `ProblemDetail#setProperty`, `ProblemDetailJacksonMixin`.

    Background:
      Given a handler "pay" for POST /payments

    @PROB-4.1
    Scenario: A problem detail's properties are members of the problem itself
      Given "pay" returns a 403 problem "Not enough credit" with the properties "balance=30, account=main"
      When the client sends POST /payments
      Then the body has the data "status=403, detail=Not enough credit, balance=30, account=main"
      And the body does not contain "properties"

    @PROB-4.2
    Scenario: An exception handler's problem detail has its properties as members too
      Given "pay" throws "NoCredit"
      And an exception handler "declined" that catches "NoCredit", and returns a 403 problem "Not enough credit" with the properties "balance=30"
      When the client sends POST /payments
      Then the header "Content-Type" is "application/problem+json"
      And the body has the data "status=403, balance=30"

    @PROB-4.3
    Scenario: A problem detail's property called status does not change the response's status
      Given "pay" returns a 403 problem "Not enough credit" with the properties "status=declined"
      When the client sends POST /payments
      Then the status is 403
      And the body contains "declined"

  @PROB-5
  Rule: Advice that is built on the standard advice answers the framework's errors itself, and can override each answer
    It inherits an exception handler for each of those errors, which returns an entity, so no error page is shown. In
    Spring 5.3 that entity has no body, and since 6.2 it is a problem detail, whatever the setting says. To change one
    answer, override it: a second exception handler for the same error is ambiguous. Boot leaves out its own advice for
    problem details where the application has advice of this kind.
    In Spring: `ResponseEntityExceptionHandler#handleException`, `ResponseEntityExceptionHandler#handleHttpRequestMethodNotSupported`, `ProblemDetailsExceptionHandler` (since 6.2).

    Background:
      Given a handler "order" for POST /orders that consumes "text/csv"
      And an advice "Errors" that is built on the standard advice

    @PROB-5.1 @until-5.3
    Scenario: The standard advice answers a wrong method with its status and headers, and no body
      When the client sends GET /orders
      Then the status is 405
      And the header "Allow" lists "POST"
      And the body is empty

    @PROB-5.2 @since-6.2
    Scenario: The standard advice answers a wrong method with a problem detail
      When the client sends GET /orders
      Then the status is 405
      And the header "Allow" lists "POST"
      And the header "Content-Type" is "application/problem+json"
      And the body has the data "status=405, title=Method Not Allowed"

    @PROB-5.3
    Scenario Outline: With the standard answer to a wrong method overridden, <what> gets <status>
      Given an exception handler "methods" that belongs to "Errors", and catches "method-not-allowed", and is an override
      And "methods" returns a 400 entity "use POST"
      When the client sends <method> /orders with Content-Type "text/plain"
      Then the status is <status>

      Examples:
        | case       | what           | method | status |
        | overridden | a wrong method | GET    | 400    |
        | inherited  | a wrong type   | POST   | 415    |

    @PROB-5.4
    Scenario: An exception handler for an error that its advice inherits one for is refused at start-up
      Given an exception handler "methods" that belongs to "Errors", and catches "method-not-allowed"
      Then the application is refused as "invalid-configuration"

    @PROB-5.5
    Scenario Outline: With an exception handler for any error beside the inherited ones, <what> gets <status>
      Given "order" throws "DatabaseDown"
      And an exception handler "apology" that belongs to "Errors", and catches "any", and returns a 503 entity
      When the client sends <method> /orders with Content-Type "text/csv"
      Then the status is <status>

      Examples:
        | case      | what                    | method | status |
        | framework | a wrong method          | GET    | 405    |
        | own       | the application's error | POST   | 503    |

    @PROB-5.6 @since-6.2 @setup-boot
    Scenario: Boot leaves out its own advice for problem details where the application builds on the standard advice
      Given the setting problemDetails is on
      And an exception handler "methods" that belongs to "Errors", and catches "method-not-allowed", and is an override
      And "methods" returns a 400 entity "use POST"
      When the client sends GET /orders
      Then the status is 400
      And the body is "use POST"
