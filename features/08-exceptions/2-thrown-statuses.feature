Feature: Errors that carry a status
  A handler can give up with a status and a reason, and needs no type of error of its own for that.

  @ERR-15
  Rule: An error that is thrown with a status and a reason is answered with both
    The status is sent as an error, so the reason is no body: the error page is told it, and may keep it to itself, as
    Boot's does until messages are switched on. Exception handlers come first, as for any error. Since 6.2 the error has
    a problem detail too, which an error that only declares a status has not.
    In Spring: `ResponseStatusException`, `ResponseStatusExceptionResolver#resolveResponseStatusException`, `ResponseStatusExceptionResolver#applyStatusAndReason`.

    Background:
      Given an error "NoSuchOrder" that carries the status 404 with the reason "Order 7 is unknown"
      And a handler "order" for GET /orders/7

    @ERR-15.1
    Scenario Outline: The status that <what> carries is the response's
      Given an error "LookupFailed" that is caused by "NoSuchOrder"
      And an error "OrderDeleted" that is a kind of "NoSuchOrder"
      And "order" throws "<error>"
      When the client sends GET /orders/7
      Then the status is 404
      And only "order" ran

      Examples:
        | case      | what                 | error        |
        | own       | an error             | NoSuchOrder  |
        | inherited | an error's supertype | OrderDeleted |
        | cause     | an error's cause     | LookupFailed |

    @ERR-15.2
    Scenario: The error page is told the reason that an error carries
      Given "order" throws "NoSuchOrder"
      And a plain servlet "page" for GET /failure that notes the reason for the status, then writes "sorry"
      And an error page at /failure
      When the client sends GET /orders/7
      Then the status is 404
      And the body is "sorry"
      And "page" noted "Order 7 is unknown"

    @ERR-15.3
    Scenario: An exception handler for any error takes one that carries a status, which is then lost
      Given "order" throws "NoSuchOrder"
      And an exception handler "apology" that catches "any", and returns a 500 entity "sorry"
      When the client sends GET /orders/7
      Then the status is 500
      And the body is "sorry"

    @ERR-15.4 @since-6.2
    Scenario: With problem details on, the reason that an error carries is the problem's detail
      Given the setting jsonConverter is on
      And the setting problemDetails is on
      And "order" throws "NoSuchOrder"
      When the client sends GET /orders/7
      Then the status is 404
      And the header "Content-Type" is "application/problem+json"
      And the body has the data "status=404, detail=Order 7 is unknown"

    @ERR-15.5 @setup-boot
    Scenario Outline: With messages <shown>, Boot's answer <verb> the reason that an error carries
      Given the setting errorsShowMessage is <shown>
      And "order" throws "NoSuchOrder"
      When the client sends GET /orders/7
      Then the body has the data "status=404"
      And the body <expectation>

      Examples:
        | case   | shown | verb  | expectation                               |
        | shown  | on    | gives | has the data "message=Order 7 is unknown" |
        | hidden | off   | hides | does not contain "Order 7 is unknown"     |

    @ERR-15.6 @since-6.2 @edge
    Scenario: With problem details on, the status that a cause carries is still sent as an error
      Given the setting jsonConverter is on
      And the setting problemDetails is on
      And an error "LookupFailed" that is caused by "NoSuchOrder"
      And "order" throws "LookupFailed"
      And a plain servlet "page" for GET /failure that writes "sorry"
      And an error page at /failure
      When the client sends GET /orders/7
      Then the status is 404
      And the body is "sorry"
