Feature: Problem details
  An error can be answered in the standard form of RFC 9457.

  @PROB-1 @since-6.2
  Rule: A returned problem detail decides the response's status and media type
    The title is the status's usual phrase. The body is JSON even for a client that did not ask for it. Up to 7.0 the
    request's path is its instance.
    In Spring: `ProblemDetail`, `RequestResponseBodyMethodProcessor#handleReturnValue`, `HttpEntityMethodProcessor#handleReturnValue`.

    Background:
      Given the setting jsonConverter is on

    @PROB-1.1
    Scenario Outline: A handler's problem detail is sent as application/problem+json for Accept "<accept>"
      Given a handler "order" for GET /orders/7 that returns a 409 problem "Sold out"
      When the client sends GET /orders/7?gift=yes with Accept "<accept>"
      Then the status is 409
      And the header "Content-Type" is "application/problem+json"
      And the body has the data "status=409, title=Conflict, detail=Sold out"

      Examples:
        | case  | accept           |
        | any   | */*              |
        | json  | application/json |
        | other | text/csv         |

    @PROB-1.2
    Scenario: An exception handler can return a problem detail
      Given a handler "order" for GET /orders/7 that throws "SoldOut"
      And an exception handler "apology" that catches "SoldOut", and returns a 410 problem "Gone for good"
      When the client sends GET /orders/7
      Then the status is 410
      And the body has the data "status=410, detail=Gone for good"

    @PROB-1.3 @until-7.0
    Scenario: A problem detail's instance is the request's path
      Given a handler "order" for GET /orders/7 that returns a 409 problem "Sold out"
      When the client sends GET /orders/7?gift=yes
      Then the body has the data "instance={context}/orders/7"

    @PROB-1.4 @since-7.1
    Scenario: A problem detail has no instance unless it is given one
      Given a handler "order" for GET /orders/7 that returns a 409 problem "Sold out"
      When the client sends GET /orders/7
      Then the body has exactly the members "status", "title" and "detail"

    @PROB-1.5 @until-6.2
    Scenario: A problem detail of no particular type says about:blank
      Given a handler "order" for GET /orders/7 that returns a 409 problem "Sold out"
      When the client sends GET /orders/7
      Then the body has the data "type=about:blank"

    @PROB-1.6 @since-7.0
    Scenario: A problem detail of no particular type leaves that member out
      Given a handler "order" for GET /orders/7 that returns a 409 problem "Sold out"
      When the client sends GET /orders/7
      Then the status is 409
      And the body does not contain "about:blank"

    @PROB-1.7
    Scenario: A problem detail is sent before postHandle
      Given a handler "order" for GET /orders/7 that returns a 409 problem "Sold out"
      And a guard "log"
      And in postHandle, "log" notes whether the response is committed
      When the client sends GET /orders/7
      Then "log" noted "true"

    @PROB-1.8
    Scenario: With no converter for JSON, a problem detail can't be sent
      Given the setting jsonConverter is off
      And a handler "order" for GET /orders/7 that returns a 409 problem "Sold out"
      When the client sends GET /orders/7
      Then the status is 406

  @PROB-2 @since-6.2
  Rule: An error that carries a response supplies status, headers and problem detail
    The standard resolver takes only its status and headers. The body needs problem details to be on.
    In Spring: `ErrorResponse`, `ErrorResponseException`, `DefaultHandlerExceptionResolver#handleErrorResponse`.

    Background:
      Given the setting jsonConverter is on
      And an error "Busy" that carries the 429 problem "Slow down" with Retry-After "30"
      And a handler "order" for GET /orders that throws "Busy"

    @PROB-2.1
    Scenario: With problem details on, an error's own response is sent
      Given the setting problemDetails is on
      When the client sends GET /orders
      Then the status is 429
      And the header "Retry-After" is "30"
      And the body has the data "status=429, detail=Slow down"

    @PROB-2.2
    Scenario: With problem details off, only an error's status and headers are sent
      When the client sends GET /orders
      Then the status is 429
      And the header "Retry-After" is "30"
      And the body does not contain '"detail"'

    @PROB-2.3
    Scenario: With problem details on, an error adds nothing to a response that is committed
      Given the setting problemDetails is on
      And a handler "export" for GET /export that writes "1;2", then commits the response, then throws "Busy"
      When the client sends GET /export
      Then the body is "1;2"

  @PROB-3 @since-6.2
  Rule: With problem details on, the framework's own errors get a problem detail as their body
    They keep their headers. The answer comes from an advice of the order 0, which is registered after the application's
    own. So the application's advice comes first if its order is 0 or lower.
    In Spring: `ResponseEntityExceptionHandler#handleException`, `ResponseEntityExceptionHandler#handleExceptionInternal`, `ProblemDetailsExceptionHandler`.

    Background:
      Given the setting jsonConverter is on
      And the setting problemDetails is on

    @PROB-3.1
    Scenario Outline: With problem details on, a <status> is a problem detail that keeps its <header> header
      Given a handler "order" for POST /orders that consumes "text/csv"
      When the client sends <method> /orders with Content-Type "text/plain"
      Then the status is <status>
      And the header "Content-Type" is "application/problem+json"
      And the header "<header>" lists "<value>"
      And the body has the data "status=<status>, title=<title>"

      Examples:
        | case   | method | status | title                  | header | value    |
        | method | GET    | 405    | Method Not Allowed     | Allow  | POST     |
        | type   | POST   | 415    | Unsupported Media Type | Accept | text/csv |

    @PROB-3.2
    Scenario: An error of the application's own does not become a problem detail
      Given a handler "order" for POST /orders that throws "SoldOut"
      When the client sends POST /orders
      Then the status is 500
      And the header "Content-Type" does not list "application/problem+json"

    @PROB-3.3
    Scenario Outline: An advice of the order <order> for any error makes a wrong method a <status>
      Given a handler "order" for POST /orders
      And an advice "own" that has the order <order>
      And an exception handler "apology" that belongs to "own", and catches "any", and returns a 503 entity
      When the client sends GET /orders
      Then the status is <status>

      Examples:
        | case   | order | status |
        | before | -1    | 503    |
        | equal  | 0     | 503    |
        | after  | 1     | 405    |

    @PROB-3.4
    Scenario: The problem detail for a blank path variable has the status of the response
      Given a handler "invoice" for GET /invoices/{number}
      And "invoice" takes the arguments:
        | name   | from | type    |
        | number | path | integer |
      When the client sends GET /invoices/%20
      Then the status is 400
      And the body has the data "status=400"

    @PROB-3.5
    Scenario: With problem details on, a browser that asks for an unmapped path gets a problem detail, and no error page
      Given a view "error"
      When the client sends GET /old-offers with Accept "text/html, */*;q=0.8"
      Then the status is 404
      And the header "Content-Type" is "application/problem+json"
      And nothing ran

    @PROB-3.6
    Scenario: The problem detail for an unmapped path does not send the request's headers back
      When the client sends GET /old-offers with X-Api-Key "k-123"
      Then the status is 404
      And the body has the data "status=404"
      And the header "X-Api-Key" is absent
