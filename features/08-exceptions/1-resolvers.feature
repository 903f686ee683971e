Feature: Exception resolvers
  Whatever is thrown between multipart parsing and the last postHandle is offered to the exception resolvers. What none
  of them answers, and whatever is thrown later, is left to the container. Boot gives the container an error page,
  /error, for that (BOOT-1).

  @ERR-1
  Rule: The first exception resolver to answer, in their order, wins
    Each is told the chosen handler, if the request got far enough to have one. On bare Spring, the application's
    resolvers replace the default ones. Boot keeps its own, at the order 0, so the application's need a negative order
    to be asked first.
    In Spring: `DispatcherServlet#processHandlerException`, `HandlerExceptionResolver#resolveException`, `HandlerExceptionResolverComposite`, `DefaultHandlerExceptionResolver`.

    @ERR-1.1 @core @stage-errors
    Scenario: The exception resolvers are asked in order, until one answers
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And an exception resolver "log" that has the order 1
      And an exception resolver "outage" that has the order 2, and sets the status 503, then returns an empty answer
      And an exception resolver "last" that has the order 3
      When the client sends GET /orders
      Then the status is 503
      And the calls are exactly:
        | actor  | call             | error        |
        | orders | handle           |              |
        | log    | resolveException | DatabaseDown |
        | outage | resolveException | DatabaseDown |

    @ERR-1.2
    Scenario: An exception resolver is told the handler that threw
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And an exception resolver "log" that notes the handler
      When the client sends GET /orders
      Then "log" noted "orders"

    @ERR-1.3 @setup-bare
    Scenario: On bare Spring, for an error of the mapping, an exception resolver is told no handler
      Given a handler "orders" for GET /orders
      And an exception resolver "log" that notes the handler
      When the client sends POST /orders
      Then "log" noted nothing

    @ERR-1.4
    Scenario: An exception resolver that throws ends the search with its own error
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And an exception resolver "broken" that has the order 1, and throws "DiskFull"
      And an exception resolver "last" that has the order 2
      And a guard "log"
      And in afterCompletion, "log" does nothing
      When the client sends GET /orders
      Then "log" received the error "DiskFull"
      And only "log", "orders" and "broken" ran

    @ERR-1.5
    Scenario: In every set-up, an exception resolver of the order -1 is told no handler for an error of the mapping
      Given a handler "orders" for GET /orders
      And an exception resolver "log" that has the order -1, and notes the handler
      When the client sends POST /orders
      Then "log" noted nothing

  @ERR-8
  Rule: An exception that declares a status is answered with it
    The status is sent as an error, so the error page is shown, which in Boot is /error. The status is inherited, and is
    looked for in causes too. By default the exception handlers are asked first. In Boot they have the order 0, so a
    resolver of a positive order does not get ahead of them.
    In Spring: `@ResponseStatus`, `ResponseStatusExceptionResolver#doResolveException`, `ResponseStatusException`, `HttpServletResponse#sendError`.

    Background:
      Given an error "NotFound" that declares the status 404

    @ERR-8.1
    Scenario Outline: An exception is answered with the status that is declared by <who>
      Given an error "NoSuchOrder" that <relation>
      And a handler "order" for GET /order that throws "NoSuchOrder"
      When the client sends GET /order
      Then the status is <status>
      And only "order" ran

      @core @stage-errors
      Examples:
        | case      | who           | relation                | status |
        | own       | the error     | declares the status 410 | 410    |
        | inherited | its supertype | is a kind of "NotFound" | 404    |

      Examples: Causes
        | case           | who                        | relation                                             | status |
        | cause          | its cause                  | is caused by "NotFound"                              | 404    |
        | own-over-cause | the error and by its cause | declares the status 410, and is caused by "NotFound" | 410    |

    @ERR-8.2
    Scenario: An exception with a declared status leads to the error page as a resolved error
      Given a handler "order" for GET /order that throws "NotFound"
      And a plain servlet "page" for GET /failure that writes "no such thing"
      And an error page at /failure
      And a guard "log"
      And in afterCompletion, "log" does nothing
      When the client sends GET /order
      Then the body is "no such thing"
      And the calls to "log" are exactly:
        | actor | call            | error |
        | log   | preHandle       |       |
        | log   | afterCompletion |       |

    @ERR-8.4
    Scenario: After the commit, an exception with a declared status stays unresolved
      Given a handler "order" for GET /order that returns the body "tea"
      And an interceptor "log"
      And in postHandle, "log" throws "NotFound"
      When the client sends GET /order
      Then "log" received the error "NotFound"

    @ERR-8.3 @setup-bare
    Scenario: On bare Spring, the resolver of declared statuses can be ordered before the exception handlers
      Given a built-in declared-status resolver "statuses" that has the order 1
      And a built-in exception-handler resolver "handlers" that has the order 2
      And an exception handler "apology" that catches "any"
      And a handler "order" for GET /order that throws "NotFound"
      When the client sends GET /order
      Then the status is 404
      And only "order" ran

    @ERR-8.5 @setup-boot
    Scenario: In Boot, exception handlers come before an exception resolver of a positive order
      Given a built-in declared-status resolver "statuses" that has the order 1
      And a built-in exception-handler resolver "handlers" that has the order 2
      And an exception handler "apology" that catches "any"
      And a handler "order" for GET /order that throws "NotFound"
      When the client sends GET /order
      Then the status is 200
      And only "order" and "apology" ran

  @ERR-2
  Rule: An exception resolver's view is rendered like a handler's
    Nothing marks it as an error: the status stays 200 unless the resolver sets one.
    In Spring: `DispatcherServlet#processDispatchResult`, `DispatcherServlet#processHandlerException`, `DispatcherServlet#getDefaultViewName`.

    @ERR-2.1 @core @stage-views
    Scenario: An exception resolver's view renders the resolver's model alone, under the status 200
      Given a handler "list" for GET /orders that sets the model attribute "title" to "Orders", then throws "DatabaseDown"
      And an exception resolver "errors" that returns the view "sorry" with the model "reason=outage"
      And a view "sorry" that notes the model attribute "reason", then notes the model attribute "title"
      When the client sends GET /orders
      Then the status is 200
      And "sorry" noted "outage", then nothing

    @ERR-2.2 @core @stage-views
    Scenario: An exception resolver can give a status with its view
      Given a handler "list" for GET /orders that throws "DatabaseDown"
      And an exception resolver "errors" that returns the view "sorry" with status 503
      And a view "sorry" that writes "back soon"
      When the client sends GET /orders
      Then the status is 503
      And the body is "back soon"

    @ERR-2.3
    Scenario: An exception resolver's model with no view gets the default view name
      Given a handler "list" for GET /orders that throws "DatabaseDown"
      And an exception resolver "errors" that returns the model "reason=outage"
      And a view "orders" that notes the model attribute "reason"
      When the client sends GET /orders
      Then "orders" noted "outage"

  @ERR-3
  Rule: An exception resolver's empty answer means that the error is dealt with
    The resolver has written the response itself, or wants none. No default view is looked for.
    In Spring: `DispatcherServlet#processHandlerException`, `ModelAndView#isEmpty`.

    Background:
      Given a handler "list" for GET /orders that throws "DatabaseDown"
      And a view "orders"

    @ERR-3.1 @core @stage-views
    Scenario: What an exception resolver with an empty answer wrote is the response
      Given an exception resolver "errors" that sets the status 503, then writes "back soon", then returns an empty answer
      When the client sends GET /orders
      Then the status is 503
      And the body is "back soon"
      And only "list" and "errors" ran

    @ERR-3.2
    Scenario: If an exception resolver with an empty answer wrote nothing, the client gets an empty 200
      Given an exception resolver "errors" that returns an empty answer
      When the client sends GET /orders
      Then the status is 200
      And only "list" and "errors" ran

  @ERR-9
  Rule: The error attributes are set only while an exception resolver's view renders
    The same template can then serve as the container's error page. Left in place, they would make the container show
    that page too.
    In Spring: `WebUtils#exposeErrorRequestAttributes`, `WebUtils#clearErrorRequestAttributes`, `DispatcherServlet#processDispatchResult`.

    Background:
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And an exception resolver "errors" that returns the view "sorry"
      And a view "sorry"

    @ERR-9.1
    Scenario: An exception resolver's view sees the error, the path and the status 200
      Given "sorry" notes the error attribute "error", then notes the error attribute "path", then notes the error attribute "status"
      When the client sends GET /orders
      Then "sorry" noted "DatabaseDown", then "{context}/orders", then "200"

    @ERR-9.2 @edge
    Scenario: afterCompletion no longer sees the error attributes that an exception resolver's view saw
      Given a guard "log"
      And in afterCompletion, "log" notes the error attribute "error"
      When the client sends GET /orders
      Then "log" noted nothing

  @ERR-11
  Rule: Since 6.2, output that is not yet committed is dropped before an exception resolver writes
    Otherwise half a page would precede the apology, as it does in Spring 5.3. What is committed can't be taken back.
    Spring asks for the headers that describe the dropped output to be removed too, which takes a Servlet 6.1 container.
    In Spring: `DispatcherServlet#processHandlerException`, `ServletResponse#resetBuffer`.

    Background:
      Given a handler "export" for GET /export that sets the header "X-Rows" to "2", then writes "1;2"
      And an exception handler "apology" that catches "any", and sets the status 503, then writes "sorry"

    @ERR-11.1 @since-6.2
    Scenario: A failed handler's output is dropped before the exception resolver's
      Given "export" throws "DatabaseDown"
      When the client sends GET /export
      Then the body is "sorry"

    @ERR-11.2 @until-5.3
    Scenario: A failed handler's output stays in front of the exception resolver's
      Given "export" throws "DatabaseDown"
      When the client sends GET /export
      Then the body is "1;2sorry"

    @ERR-11.3
    Scenario: A failed handler's headers stay, where they don't describe its output
      Given "export" throws "DatabaseDown"
      When the client sends GET /export
      Then the status is 503
      And the header "X-Rows" is "2"

    @ERR-11.5
    Scenario: A committed response keeps its status and its output when the handler fails
      Given "export" commits the response, then throws "DatabaseDown"
      When the client sends GET /export
      Then the status is 200
      And the body is "1;2sorry"

    @ERR-11.4 @container @until-6.2
    Scenario: A failed handler's Content-Type and Content-Disposition stay, as the container can't remove a header
      Given "export" sets the header "Content-Type" to "text/csv", then sets the header "Content-Disposition" to "attachment"
      And "export" throws "DatabaseDown"
      When the client sends GET /export
      Then the status is 503
      And the header "Content-Type" is "text/csv"
      And the header "Content-Disposition" is "attachment"

    @ERR-11.6 @container @since-7.0
    Scenario: A failed handler's Content-Type and Content-Disposition go with its output
      Given "export" sets the header "Content-Type" to "text/csv", then sets the header "Content-Disposition" to "attachment"
      And "export" throws "DatabaseDown"
      When the client sends GET /export
      Then the status is 503
      And the header "Content-Type" is absent
      And the header "Content-Disposition" is absent

  @ERR-6
  Rule: A fatal error is offered to the exception resolvers in a wrapper
    In Java that is a `java.lang.Error`. In other languages it is whatever an ordinary catch would miss.
    In Spring: `DispatcherServlet#doDispatch`, `ServletException`, `NestedServletException` (until 5.3).

    Background:
      Given an error "OutOfMemory" that is a fatal error
      And a handler "orders" for GET /orders that throws "OutOfMemory"

    @ERR-6.1
    Scenario: An exception resolver can answer for a fatal error, which it gets in a wrapper
      Given an exception resolver "errors" that sets the status 503, then returns an empty answer
      When the client sends GET /orders
      Then "errors" received the error "wrapped OutOfMemory"
      And the status is 503

    @ERR-6.2
    Scenario: An exception handler for the fatal error itself finds it in the wrapper
      Given an exception handler "apology" that catches "OutOfMemory"
      When the client sends GET /orders
      Then "apology" received the error "OutOfMemory"

    @ERR-6.3
    Scenario: An unresolved fatal error reaches afterCompletion in a wrapper
      Given a guard "log"
      And in afterCompletion, "log" does nothing
      When the client sends GET /orders
      Then "log" received the error "wrapped OutOfMemory"
