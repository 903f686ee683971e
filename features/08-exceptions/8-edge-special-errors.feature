@edge
Feature: Errors that are more than they seem
  Some errors carry a view of their own, some have a cause that an exception handler can catch, and some are taken for
  a client that has gone.

  @ERR-5
  Rule: An exception that carries its own view is rendered without asking the resolvers
    It is a way out of deep code to a page, and no failure.
    In Spring: `DispatcherServlet#processDispatchResult`, `ModelAndViewDefiningException`.

    @ERR-5.1
    Scenario: The view that an exception carries is rendered as if nothing had failed
      Given an error "LoginNeeded" that has the view "login"
      And a handler "orders" for GET /orders that throws "LoginNeeded"
      And a view "login"
      And an exception resolver "errors"
      And an interceptor "log"
      When the client sends GET /orders
      Then the status is 200
      And the calls are exactly:
        | actor  | call            | error |
        | log    | preHandle       |       |
        | orders | handle          |       |
        | login  | render          |       |
        | log    | afterCompletion |       |

  @ERR-14
  Rule: Some of the framework's own errors have a general one as their cause
    An exception handler for the general error then catches them too, often to its author's surprise.
    In Spring: `ExceptionHandlerMethodResolver#resolveMethodByThrowable`, `MethodArgumentTypeMismatchException`, `MaxUploadSizeExceededException`.

    @ERR-14.1
    Scenario: An exception handler for illegal arguments catches a number that can't be converted
      Given a handler "order" for GET /orders/{id}
      And "order" takes the arguments:
        | name | from | type    |
        | id   | path | integer |
      And an exception handler "general" that catches "illegal-argument"
      When the client sends GET /orders/seven
      Then "general" received the error "illegal-argument"

    @ERR-14.2
    Scenario: An exception handler for a type mismatch comes before one for its cause
      Given a handler "order" for GET /orders/{id}
      And "order" takes the arguments:
        | name | from | type    |
        | id   | path | integer |
      And an exception handler "general" that catches "illegal-argument"
      And an exception handler "exact" that catches "type-mismatch"
      When the client sends GET /orders/seven
      Then only "exact" ran

    @ERR-14.3
    Scenario: An exception handler for illegal states catches an upload that is too large
      Given a multipart resolver "multipartResolver" that limits files to 5 bytes
      And a handler "import" for POST /imports
      And an exception handler "general" that catches "illegal-state", and returns a 422 entity
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 123456  | a.csv | text/csv |
      Then the status is 422

  @ERR-12 @quirk
  Rule: Since 6.2, an error that reads like a lost client counts as dealt with
    Spring goes by the words of the innermost cause, so a broken connection to a database is taken for a lost client
    too. Up to 7.0 the client then gets a 200 for a request that failed, against RFC 9110, section 15.3. Since 7.1 it
    gets a 500.
    In Spring: `DefaultHandlerExceptionResolver#doResolveException`, `DisconnectedClientHelper#isClientDisconnectedException` (since 6.2).

    Background:
      Given a handler "report" for GET /report

    @ERR-12.1 @since-6.2 @until-7.0
    Scenario Outline: After the error "<error>", which reads like a lost client, the response is left as it is
      Given a handler "oops" for GET /failure that writes "sorry"
      And an error page at /failure
      And an error "Export failed" that is caused by "Broken pipe"
      And "report" sets the status 202, then throws "<error>"
      When the client sends GET /report
      Then the status is 202
      And only "report" ran

      Examples:
        | case     | error                           |
        | pipe     | Broken pipe                     |
        | reset    | Connection reset by peer        |
        | sentence | Write failed with a BROKEN PIPE |
        | cause    | Export failed                   |

    @ERR-12.2
    Scenario Outline: "<error>" is an error like any other, and no lost client
      Given a handler "oops" for GET /failure that writes "sorry"
      And an error page at /failure
      And an error "Broken pipe in export" that is caused by "DiskFull"
      And "report" throws "<error>"
      When the client sends GET /report
      Then the status is 500
      And the body is "sorry"

      Examples:
        | case        | error                 |
        | shorter     | Connection reset      |
        | other-cause | Broken pipe in export |

    @ERR-12.3 @since-7.1
    Scenario: An error that reads like a lost client is resolved with 500
      Given a plain servlet "oops" for GET /failure that writes "sorry"
      And an error page at /failure
      And "report" throws "Broken pipe"
      And a guard "log"
      And in afterCompletion, "log" does nothing
      When the client sends GET /report
      Then the status is 500
      And the calls to "log" are exactly:
        | actor | call            | error |
        | log   | preHandle       |       |
        | log   | afterCompletion |       |

    @ERR-12.4 @since-6.2
    Scenario: After an error that reads like a lost client, a response that is under way is ended in good order
      Given a handler "oops" for GET /failure that writes "sorry"
      And an error page at /failure
      And "report" writes "page 1", then commits the response, then throws "Broken pipe"
      When the client sends GET /report
      Then the body is "page 1"

    @ERR-12.5 @since-6.2
    Scenario: An exception handler that fails with what reads like a lost client has answered
      Given a handler "oops" for GET /failure that writes "sorry"
      And an error page at /failure
      And "report" throws "DatabaseDown"
      And an exception handler "apology" that catches "DatabaseDown", and sets the status 503, then throws "Broken pipe"
      When the client sends GET /report
      Then the status is 503
      And only "report" and "apology" ran

    @ERR-12.6 @until-5.3
    Scenario: An error that reads like a lost client fails the dispatch like any other
      Given a plain servlet "oops" for GET /failure that writes "sorry"
      And an error page at /failure
      And "report" throws "Broken pipe"
      And a guard "log"
      And in afterCompletion, "log" does nothing
      When the client sends GET /report
      Then the status is 500
      And "log" received the error "Broken pipe"
