Feature: Errors that nobody resolves
  An error that no exception resolver answers leaves the dispatcher, and so does one from rendering. The container then
  has the last word: it answers 500, and shows the error page if there is one. Boot has one by default, at /error
  (BOOT-1).

  @ERR-4
  Rule: An exception that no resolver answers reaches the container
    The container answers 500, and dispatches once more if there is an error page. Boot has one by default, and bare
    Spring has none. RFC 9110, section 15.6.1, says what 500 means, but demands no particular status for a failure.
    In Spring: `DispatcherServlet#processHandlerException`, `StandardWrapperValve#invoke`, `StandardHostValve#throwable`, `StandardHostValve#custom`, `ErrorReportValve`.

    @ERR-4.1 @core @stage-errors
    Scenario: An exception that nothing resolves gives 500
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      When the client sends GET /orders
      Then the status is 500
      And only "orders" ran

    @ERR-4.2 @core @stage-errors
    Scenario: The error page is a dispatch of its own, with its own chain
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And a handler "oops" for GET /failure that returns the body "sorry"
      And an error page at /failure
      And a guard "log"
      When the client sends GET /orders
      Then the status is 500
      And the body is "sorry"
      And the calls are exactly:
        | actor  | call      | dispatch |
        | log    | preHandle | request  |
        | orders | handle    | request  |
        | log    | preHandle | error    |
        | oops   | handle    | error    |

    @ERR-4.7 @core @stage-errors
    Scenario Outline: The error page is <shown> for a status that is <how>
      Given a handler "report" for GET /report that <action>
      And a handler "oops" for GET /failure that returns the body "sorry"
      And an error page at /failure
      When the client sends GET /report
      Then the status is 503
      And the body <body>

      Examples:
        | case             | shown     | how              | action              | body       |
        | sent-as-an-error | shown     | sent as an error | sends the error 503 | is "sorry" |
        | only-set         | not shown | only set         | sets the status 503 | is empty   |

    @ERR-4.3
    Scenario: The error page is told the status, the error and the path that failed
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And a handler "oops" for GET /failure that notes the error attribute "status", then notes the error attribute "error"
      And "oops" notes the error attribute "path", then notes the path
      And an error page at /failure
      When the client sends GET /orders
      Then "oops" noted "500", then "DatabaseDown", then "{context}/orders", then "{context}/failure"

    @ERR-4.4
    Scenario: An error page for the very status is preferred to the general one
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And a handler "general" for GET /failure
      And a handler "missing" for GET /error/404
      And a handler "broken" for GET /error/500
      And an error page at /failure
      And an error page at /error/404 for status 404
      And an error page at /error/500 for status 500
      When the client sends GET /orders
      Then only "orders" and "broken" ran

    @ERR-4.5
    Scenario: A filter sees the error dispatch only if it asks for it
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And a handler "oops" for GET /failure
      And an error page at /failure
      And a filter "usual"
      And a filter "errors" that filters the dispatches "error"
      When the client sends GET /orders
      Then the calls are exactly:
        | usual  | before |
        | orders | handle |
        | usual  | after  |
        | errors | before |
        | oops   | handle |
        | errors | after  |

    @ERR-4.6
    Scenario: An error page that fails is not tried again
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And a handler "oops" for GET /failure that throws "TemplateMissing"
      And an error page at /failure
      When the client sends GET /orders
      Then the status is 500
      And the calls are exactly:
        | orders | handle |
        | oops   | handle |

    @ERR-4.12
    Scenario: The error page for another status is not shown
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And a handler "missing" for GET /error/404
      And an error page at /error/404 for status 404
      When the client sends GET /orders
      Then the status is 500
      And only "orders" ran

    @ERR-4.8 @container
    Scenario: An error page that fails leaves the first status in place
      Given a handler "oops" for GET /failure that throws "TemplateMissing"
      And an error page at /failure
      When the client sends GET /nowhere
      Then the status is 404
      And only "oops" ran

    @ERR-4.9 @container
    Scenario: Neither a declared length nor a flush keeps the error page from being shown whole
      Given a handler "report" for GET /report that sets the header "Content-Length" to "2", then sends the error 503
      And "report" commits the response
      And a plain servlet "oops" for GET /failure that writes "sorry"
      And an error page at /failure
      When the client sends GET /report
      Then the body is "sorry"

    @ERR-4.10 @container @until-6.2
    Scenario: The error dispatch keeps the request's method
      Given a handler "orders" for GET /orders
      And a handler "oops" for GET and POST /failure that notes the method
      And an error page at /failure
      When the client sends POST /orders
      Then "oops" noted "POST"

    @ERR-4.11 @container @since-7.0
    Scenario: The error dispatch is a GET, whatever the request's method
      Given a handler "orders" for GET /orders
      And a handler "oops" for GET and POST /failure that notes the method
      And an error page at /failure
      When the client sends POST /orders
      Then "oops" noted "GET"

    @ERR-4.13 @container @edge
    Scenario: An error page that takes any method is shown for OPTIONS too
      Given a handler "oops" for /failure that returns the body "sorry"
      And an error page at /failure
      When the client sends OPTIONS /nowhere
      Then the body is "sorry"

    @ERR-4.14 @since-6.2
    Scenario: One of the framework's own errors after the commit counts as dealt with
      Given a handler "orders" for GET /orders
      And a guard "early" that writes "hello", then commits the response
      And "orders" takes the arguments:
        | name | from      |
        | id   | parameter |
      When the client sends GET /orders
      Then the body is "hello"

    @ERR-4.15
    Scenario: A filter's error reaches neither an exception handler nor the resolver that reads a declared status
      Given an error "Expired" that declares the status 401
      And a filter "session" that throws "Expired"
      And an exception handler "apology" that catches "any", and returns a 403 entity
      When the client sends GET /account
      Then the status is 500
      And only "session" ran

  @ERR-10
  Rule: An exception from rendering is not offered to the exception resolvers
    Their answer would have to be rendered too. It goes to afterCompletion, and on to the container.
    In Spring: `DispatcherServlet#doDispatch`, `DispatcherServlet#render`, `DispatcherServlet#triggerAfterCompletion`.

    Background:
      Given a handler "orders" for GET /orders that returns the view "list"
      And a view "list" that throws "BadTemplate"
      And an exception resolver "errors" that returns an empty answer
      And a guard "log"
      And in afterCompletion, "log" does nothing

    @ERR-10.1 @core @stage-views
    Scenario: afterCompletion receives an exception from rendering
      When the client sends GET /orders
      Then the status is 500
      And "log" received the error "BadTemplate"
      And only "log", "orders" and "list" ran

    @ERR-10.2
    Scenario: A fatal error from rendering reaches afterCompletion wrapped
      Given an error "BadTemplate" that is a fatal error
      When the client sends GET /orders
      Then "log" received the error "wrapped BadTemplate"
