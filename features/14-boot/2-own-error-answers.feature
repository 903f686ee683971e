@setup-boot
Feature: Shaping and reading Spring Boot's answer to an error
  Few applications keep Boot's error page as it comes. They give browsers pages of their own, change the JSON, and have
  their clients read the details in it.

  @BOOT-9 @needs-error-pages
  Rule: In Boot, a browser is shown the static page that is named for the error's status or its series
    The pages lie in the folder error, among the static files. The exact status goes before the series, and both go before
    the view called error.
    In Spring: `DefaultErrorViewResolver#resolveErrorView`, `BasicErrorController#errorHtml`.

    Background:
      Given a static folder "site" for /**
      And "site" holds the files:
        | error/404.html | No such page |
        | error/4xx.html | Please check |
        | error/5xx.html | We are sorry |
      And a handler "order" for GET /orders

    @BOOT-9.1
    Scenario Outline: In Boot, a browser gets the page <page> where a handler <action>
      Given "order" <action>
      When the client sends GET /orders with Accept "text/html"
      Then the status is <status>
      And the header "Content-Type" is "text/html"
      And the body is "<body>"

      Examples:
        | case   | action              | page | status | body         |
        | exact  | sends the error 404 | 404  | 404    | No such page |
        | series | sends the error 409 | 4xx  | 409    | Please check |
        | thrown | throws "SoldOut"    | 5xx  | 500    | We are sorry |

    @BOOT-9.2
    Scenario: In Boot, a client that does not ask for HTML gets JSON although the status has a page
      Given "order" sends the error 404
      When the client sends GET /orders with Accept "*/*"
      Then the body has the data "status=404"

    @BOOT-9.3
    Scenario: In Boot, the view called error is left with the statuses that have no page
      Given "site" holds the files:
        | error/404.html | No such page |
      And "order" sends the error 409
      And a view "error" that writes "Something went wrong"
      When the client sends GET /nowhere with Accept "text/html"
      Then the body is "No such page"
      When the client sends GET /orders with Accept "text/html"
      Then the body is "Something went wrong"

    @BOOT-9.4
    Scenario: In Boot, a view that is merely named for a status is no error page
      Given "order" sends the error 409
      And a view "error/409" that writes "Sold out"
      When the client sends GET /orders with Accept "text/html"
      Then the body is "Please check"

  @BOOT-10 @needs-error-pages
  Rule: In Boot, the members of the error answer, its path and its whole controller can each be replaced
    Boot's own part steps back where the application has one of that kind. A handler that is only mapped to /error is no
    such part, and competes with Boot's.
    In Spring: `ErrorAttributes`, `DefaultErrorAttributes#getErrorAttributes`, `ErrorProperties#setPath`, `ErrorController`.

    Background:
      Given a handler "order" for GET /orders that sends the error 409

    @BOOT-10.1
    Scenario: In Boot, an error describer chooses the members of the answer, and not its status
      Given an error describer "support" that omits "timestamp" and "status", and has the entries "help=/faq"
      When the client sends GET /orders
      Then the status is 409
      And the body has exactly the members "error", "path" and "help"

    @BOOT-10.2
    Scenario: In Boot, the view called error is told what the error describer supplies
      Given an error describer "support" that omits "path", and has the entries "help=/faq"
      And a view "error" that notes the model attribute "help", then notes the model attribute "path"
      When the client sends GET /orders with Accept "text/html"
      Then "error" noted "/faq", then nothing

    @BOOT-10.3
    Scenario: In Boot, another error path moves the dispatch and the controller, and leaves /error unmapped
      Given the setting errorPath is "/failure"
      And a guard "audit" that applies to /failure, and notes the path
      When the client sends GET /orders
      Then the body has the data "status=409, path={context}/orders"
      And "audit" noted "{context}/failure"
      When the client sends GET /error
      Then the status is 404

    @BOOT-10.4
    Scenario: In Boot, the application's error controller answers browsers too, under the error's status
      Given a controller "Failures" that is the error controller
      And a handler "apology" for GET /error that belongs to "Failures", and returns the body "Sorry"
      When the client sends GET /orders with Accept "text/html"
      Then the status is 409
      And the body is "Sorry"

    @BOOT-10.5
    Scenario: In Boot, an ordinary handler for GET /error loses browsers to Boot's own controller
      Given a handler "apology" for GET /error that returns the body "Sorry"
      When the client sends GET /orders with Accept "text/html"
      Then the body contains "409"
      When the client sends GET /orders
      Then the body is "Sorry"

    @BOOT-10.6
    Scenario: In Boot, the application's error controller serves the error path that is set
      Given the setting errorPath is "/failure"
      And a controller "Failures" that is the error controller
      And a handler "apology" for GET /failure that belongs to "Failures", and notes the error attribute "path"
      When the client sends GET /orders
      Then "apology" noted "{context}/orders"

  @BOOT-11 @needs-error-pages
  Rule: Boot's answer for an error names each rejected value, the path that the client asked for, and the status that was sent
    A form can thus show each message beside its field. An object that was read from the body is named after its type.
    Since 6.2 the error of a plain argument is listed too, with a message, and neither object nor field. In 5.3 the path
    leaves out a proxy's forwarded prefix. A status that Spring has no name for is kept only in the body.
    In Spring: `DefaultErrorAttributes#getErrorAttributes`, `FieldError`, `AbstractErrorController#getStatus`, `HttpStatus`, `ForwardedHeaderFilter`.

    Background:
      Given a handler "order" for POST /orders

    @BOOT-11.1
    Scenario Outline: In Boot's answer, the error of <what> has its object, field, rejected value and a message
      Given the setting errorsShowBindingErrors is on
      And "order" takes the arguments:
        | name | from   | type   | validated |
        | form | <from> | <type> | yes       |
      When the client sends POST /orders?item=tea&quantity=0&age=old with:
        | Content-Type | application/json             |
        | body         | {"item":"tea","quantity":-2} |
      Then the body has the data "errors.0.objectName=<object>, errors.0.field=<field>, errors.0.rejectedValue=<value>"
      And the body has the members "errors.0.defaultMessage"

      Examples:
        | case     | what                      | from  | type    | object | field    | value |
        | body     | an invalid body           | body  | order   | order  | quantity | -2    |
        | bound    | an invalid bound object   | model | order   | form   | quantity | 0     |
        | mismatch | a value that does not fit | model | profile | form   | age      | old   |

    @BOOT-11.2 @since-6.2
    Scenario: In Boot's answer, a parameter that breaks its constraint has a message, beside the errors of an object
      Given the setting errorsShowBindingErrors is on
      And "order" takes the arguments:
        | name  | from      | type    | validated | minimum |
        | shop  | parameter | integer | no        | 1       |
        | order | model     | order   | yes       |         |
      When the client sends POST /orders?shop=0&item=tea
      Then the body has the members "errors.0.defaultMessage"
      And the body does not contain "rejectedValue"
      When the client sends POST /orders?shop=0&item=tea&quantity=0
      Then the body has the members "errors.0.defaultMessage" and "errors.1.defaultMessage"
      And the body contains '"field":"quantity"'

    @BOOT-11.3 @since-6.2
    Scenario: Behind a forwarded prefix, the path in Boot's answer is the outer one
      Given a built-in forwarded-header filter "proxy"
      And "order" sends the error 409
      When the client sends POST /orders with X-Forwarded-Prefix "/shop"
      Then the body has the data "path=/shop/orders"

    @BOOT-11.4 @until-5.3
    Scenario: Behind a forwarded prefix, the path in Boot's answer is the inner one
      Given a built-in forwarded-header filter "proxy"
      And "order" sends the error 409
      When the client sends POST /orders with X-Forwarded-Prefix "/shop"
      Then the body has the data "path={context}/orders"

    @BOOT-11.5
    Scenario Outline: In Boot, the error <sent> goes out as <status> to a client that takes <type>
      Given "order" sends the error <sent>
      When the client sends POST /orders with Accept "<type>"
      Then the status is <status>
      And the body <says> "<told>"

      Examples:
        | case    | sent | type             | status | says         | told       |
        | unnamed | 499  | application/json | 500    | has the data | status=499 |
        | page    | 520  | text/html        | 500    | contains     | 520        |
        | rare    | 451  | application/json | 451    | has the data | status=451 |

    @BOOT-11.6 @edge @until-6.2
    Scenario: In Boot, the error 419 of an old draft goes out as it is
      Given "order" sends the error 419
      When the client sends POST /orders
      Then the status is 419
      And the body has the data "status=419"

    @BOOT-11.7 @edge @since-7.0
    Scenario: In Boot, the error 419 has no name, and goes out as 500
      Given "order" sends the error 419
      When the client sends POST /orders
      Then the status is 500
      And the body has the data "status=419"
