@setup-boot
Feature: Spring Boot's answer to an error
  Spring Boot configures the dispatcher before the application says anything. What a client notices first is its error
  page, which answers for whatever the application left unanswered.

  @BOOT-1 @needs-error-pages
  Rule: In Boot, an error that is unresolved or sent is dispatched to /error
    Boot registers that error page, and a controller for it. The answer is JSON, or a page for a browser.
    In Spring: `ErrorMvcAutoConfiguration`, `BasicErrorController#error`, `BasicErrorController#errorHtml`, `ErrorMvcAutoConfiguration.StaticView`.

    Background:
      Given a handler "order" for GET /orders

    @BOOT-1.1
    Scenario Outline: In Boot, a handler that <action> is answered with JSON for <status>
      Given "order" <action>
      When the client sends GET /orders
      Then the status is <status>
      And the header "Content-Type" is "application/json"
      And the body has exactly the members "timestamp", "status", "error" and "path"
      And the body has the data "status=<status>, error=<error>, path={context}/orders"

      Examples:
        | case   | action              | status | error                 |
        | thrown | throws "SoldOut"    | 500    | Internal Server Error |
        | sent   | sends the error 409 | 409    | Conflict              |

    @BOOT-1.2
    Scenario: In Boot, a browser gets an error as a page, where another client gets JSON
      Given "order" sends the error 409
      When the client sends GET /orders with Accept "text/html"
      Then the status is 409
      And the header "Content-Type" is "text/html"
      And the body contains "409" and "Conflict"
      When the client sends GET /orders with Accept "application/json"
      Then the body has the data "status=409"

    @BOOT-1.3
    Scenario: In Boot, a status that a handler merely sets is no error, unlike one that it sends
      Given "order" returns a 409 entity
      And a handler "basket" for GET /basket that sends the error 409
      When the client sends GET /orders
      Then the status is 409
      And the body is empty
      When the client sends GET /basket
      Then the body has the data "status=409"

    @BOOT-1.4
    Scenario: Boot's error page lies under the dispatcher's own prefix
      Given the setting dispatcherPath is "/api"
      And "order" sends the error 409
      When the client sends GET /api/orders
      Then the body has the data "status=409, path={context}/api/orders"

    @BOOT-1.5
    Scenario: In Boot, a client that takes neither JSON nor HTML gets the error's status, and no body
      Given "order" sends the error 409
      When the client sends GET /orders with Accept "text/csv"
      Then the status is 409
      And the body is empty

    @BOOT-1.7
    Scenario: Boot's error page for a browser escapes the message, once messages are shown
      Given the setting errorsShowMessage is on
      And "order" declares the status 409 with the reason "<b>Sold out</b>"
      When the client sends GET /orders with Accept "text/html"
      Then the body contains "Sold out"
      And the body does not contain "<b>"

    @BOOT-1.8
    Scenario: An application's own view called error replaces Boot's page, and is told the facts
      Given "order" sends the error 409
      And a view "error" that notes the model attribute "status", then notes the model attribute "path"
      When the client sends GET /orders with Accept "text/html"
      Then the status is 409
      And "error" noted "409", then "{context}/orders"

    @BOOT-1.6 @edge
    Scenario: In Boot, a request for /error itself gives 500
      When the client sends GET /error
      Then the status is 500
      And the body has the data "status=999, error=None"

    @BOOT-1.9
    Scenario: In Boot, the answer for an error replaces what an exception handler wrote before it sent that error
      Given "order" throws "Closed"
      And an exception handler "apology" that catches "Closed", and writes "back soon", then sends the error 503
      When the client sends GET /orders
      Then the status is 503
      And the body has the data "status=503"

    @BOOT-1.10
    Scenario: In Boot, an interceptor that spares an unmapped path still runs for the dispatch to /error
      Given a guard "sign-in" that does not apply to /robots.txt, and refuses requests with status 403
      When the client sends GET /robots.txt
      Then the status is 403
      And the calls are exactly:
        | actor   | call      | dispatch |
        | sign-in | preHandle | error    |

    @BOOT-1.11
    Scenario Outline: In Boot, a filter that refuses the dispatch to /error hides the <hidden> behind its own status
      Given a filter "sign-in" that filters the dispatches "error", and sends the error 403, then refuses requests
      And "order" throws "Closed"
      When the client sends <method> <path>
      Then the status is 403
      And the body is empty

      Examples:
        | case   | method | path     | hidden |
        | thrown | GET    | /orders  | 500    |
        | path   | GET    | /returns | 404    |
        | method | DELETE | /orders  | 405    |

    @BOOT-1.12
    Scenario: In Boot, an error that a filter sends gets the CORS headers of the dispatch to /error
      Given a filter "sign-in" that sends the error 403, then refuses requests
      And cross-origin requests to /** are allowed with:
        | origins | https://shop.example |
      When the client sends GET /orders with Origin "https://shop.example"
      Then the status is 403
      And the response passes a browser's CORS check

    @BOOT-1.13
    Scenario: In Boot, a silent stream of events that times out gives 503 with no body, and not 406
      Given an event emitter "updates" that times out after 20 ms
      And "order" returns the emitter "updates"
      When the client sends GET /orders with Accept "text/event-stream"
      Then the status is 503
      And the body is empty

    @BOOT-1.14 @edge @until-6.2
    Scenario: In Boot, the time of an error ends in the offset +00:00
      Given "order" sends the error 409
      When the client sends GET /orders
      Then the status is 409
      And the body contains '+00:00"'

    @BOOT-1.15 @edge @since-7.0
    Scenario: In Boot, the time of an error ends in Z, as Jackson 3 writes UTC
      Given "order" sends the error 409
      When the client sends GET /orders
      Then the status is 409
      And the body contains 'Z"'

  @BOOT-2 @needs-error-pages
  Rule: Message, stack trace and binding errors stay out of Boot's answer for an error unless switched on
    They can give away how the application is built.
    In Spring: `DefaultErrorAttributes#getErrorAttributes`, `ErrorProperties`, `BasicErrorController#getErrorAttributeOptions`.

    Background:
      Given a handler "order" for POST /orders

    @BOOT-2.1
    Scenario: In Boot, an invalid object is answered with no detail
      Given "order" takes the arguments:
        | name  | from  | type  | validated |
        | order | model | order | yes       |
      When the client sends POST /orders?item=tea&quantity=0
      Then the status is 400
      And the body has exactly the members "timestamp", "status", "error" and "path"

    @BOOT-2.2
    Scenario Outline: The setting <setting> adds "<member>" to Boot's answer for an error
      Given "order" takes the arguments:
        | name  | from  | type  | validated |
        | order | model | order | yes       |
      And the setting <setting> is on
      When the client sends POST /orders?item=tea&quantity=0
      Then the body has exactly the members "timestamp", "status", "error", "path" and "<member>"

      Examples:
        | case    | setting                 | member  |
        | message | errorsShowMessage       | message |
        | trace   | errorsShowStackTrace    | trace   |
        | errors  | errorsShowBindingErrors | errors  |

    @BOOT-2.3
    Scenario: The reason of a declared status is the message of Boot's answer, once messages are shown
      Given the setting errorsShowMessage is on
      And "order" declares the status 409 with the reason "Sold out"
      When the client sends POST /orders
      Then the body has the data "status=409, message=Sold out"

    @BOOT-2.4
    Scenario: In Boot, an unresolved error's own message and stack trace are shown, once they are switched on
      Given the setting errorsShowMessage is on
      And the setting errorsShowStackTrace is on
      And "order" throws "SoldOut"
      When the client sends POST /orders
      Then the body has the data "status=500, message=SoldOut"
      And the body has exactly the members "timestamp", "status", "error", "path", "message" and "trace"

    @BOOT-2.5
    Scenario: In Boot, an error that was only sent has no stack trace and no binding errors to show
      Given the setting errorsShowStackTrace is on
      And the setting errorsShowBindingErrors is on
      And "order" sends the error 409
      When the client sends POST /orders
      Then the body has exactly the members "timestamp", "status", "error" and "path"

    @BOOT-2.6
    Scenario: In Boot's answer, a binding error names its field
      Given "order" takes the arguments:
        | name  | from  | type  | validated |
        | order | model | order | yes       |
      And the setting errorsShowBindingErrors is on
      When the client sends POST /orders?item=tea&quantity=0
      Then the body contains '"field":"quantity"'

    @BOOT-2.7
    Scenario: Boot's error page for a browser has the stack trace once it is switched on
      Given the setting errorsShowStackTrace is on
      And "order" throws "SoldOut"
      When the client sends POST /orders with Accept "text/html"
      Then the body contains "SoldOut"

    @BOOT-2.8
    Scenario: In Boot, an error that was sent with no message still has the member "message", once messages are shown
      Given the setting errorsShowMessage is on
      And "order" sends the error 409
      When the client sends POST /orders
      Then the body has exactly the members "timestamp", "status", "error", "path" and "message"

  @BOOT-3
  Rule: In Boot, an unmapped path is a missing static resource
    Boot maps its static resources to /**, so there is a handler for every path, and the interceptors run. They run
    again for the dispatch to /error.
    In Spring: `WebMvcAutoConfiguration.WebMvcAutoConfigurationAdapter#addResourceHandlers`, `ResourceHttpRequestHandler`, `NoResourceFoundException` (since 6.2).

    @BOOT-3.1 @needs-error-pages
    Scenario: In Boot, interceptors run twice for an unmapped path
      Given a guard "auth"
      When the client sends GET /nowhere
      Then the status is 404
      And the calls are exactly:
        | actor | call      | dispatch |
        | auth  | preHandle | request  |
        | auth  | preHandle | error    |

    @BOOT-3.2 @since-6.2
    Scenario: In Boot, an exception handler sees an unmapped path as a missing resource
      Given an exception handler "apology" that catches "any", and returns a 410 entity
      When the client sends GET /nowhere
      Then the status is 410
      And "apology" received the error "no-resource"
