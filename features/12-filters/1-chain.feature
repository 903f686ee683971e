Feature: Filters around the dispatcher
  The container runs filters around the dispatcher, so they see a request before it is mapped and after it is answered.
  They can change what the dispatcher takes the request to be, or answer in its place. Spring comes with several. In a
  bare application each has to be registered; Spring Boot registers some itself (BOOT-4, BOOT-8).

  @WRAP-9 @core @stage-context
  Rule: Filters run around the dispatcher, the first one outermost
    Each filter passes the request on, and has control again once all behind it have returned. A filter that does not
    pass it on has answered the request itself.
    In Spring: `ApplicationFilterChain#doFilter`.

    @WRAP-9.1
    Scenario: Two filters are entered in order before the handler, and left in reverse after it
      Given the filters "tls" and "gzip"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the calls are exactly:
        | tls    | before |
        | gzip   | before |
        | orders | handle |
        | gzip   | after  |
        | tls    | after  |

    @WRAP-9.2
    Scenario: A filter that refuses a request answers it in place of the handler
      Given a filter "firewall" that refuses requests with status 403
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is 403
      And only "firewall" ran

  @WRAP-7
  Rule: A filter can be spared the dispatches that do not need it
    A once-per-request filter skips later dispatches unless it asks for them. The container offers a filter every
    dispatch that it is registered for. Most work, such as signing in, should happen only once. A preflight carries no
    credentials, so a CORS filter has to answer it ahead of a filter that signs users in.
    In Spring: `OncePerRequestFilter#doFilter`, `OncePerRequestFilter#shouldNotFilterAsyncDispatch`, `OncePerRequestFilter#shouldNotFilterErrorDispatch`, `CorsFilter#doFilterInternal`.

    @WRAP-7.1
    Scenario Outline: A once-per-request filter skips the <dispatch> dispatch, unless it asks for it
      Given a filter "audit" that is once per request
      And a filter "trace" that is once per request, and asks for the dispatches "<dispatch>"
      And <component>
      And a handler "quote" for GET /quote that <action>
      And a handler "sorry" for GET /failure
      When the client sends GET /quote
      Then the calls to "audit" and "trace" are exactly:
        | actor | call   | dispatch   |
        | audit | before | request    |
        | trace | before | request    |
        | trace | after  | request    |
        | audit | after  | request    |
        | trace | before | <dispatch> |
        | trace | after  | <dispatch> |

      Examples:
        | case  | dispatch | action                     | component                                   |
        | async | async    | returns the task "pricing" | a task "pricing" that returns the body "42" |
        | error | error    | sends the error 503        | an error page at /failure                   |

    @WRAP-7.2
    Scenario: A once-per-request filter does not run again for a forward
      Given a filter "audit" that is once per request
      And a handler "old" for GET /old that forwards to /new
      And a handler "new" for GET /new
      When the client sends GET /old
      Then the calls are exactly:
        | audit | before |
        | old   | handle |
        | new   | handle |
        | audit | after  |

    @WRAP-7.3
    Scenario: A CORS filter answers a preflight, even for a path that nothing maps
      Given a built-in CORS filter "cors"
      And "cors" allows cross-origin requests with:
        | origins | https://shop.example |
        | methods | PUT                  |
      And a filter "auth"
      When the client sends OPTIONS /nowhere with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 200
      And the header "Access-Control-Allow-Origin" is "https://shop.example"
      And nothing ran

    @WRAP-7.4
    Scenario: A CORS filter lets only an allowed origin through to the dispatcher
      Given a built-in CORS filter "cors"
      And "cors" allows cross-origin requests with:
        | origins | https://shop.example |
      And a handler "orders" for GET /orders
      When the client sends GET /orders with Origin "https://other.example"
      Then the status is 403
      And nothing ran
      When the client sends GET /orders with Origin "https://shop.example"
      Then the header "Access-Control-Allow-Origin" is "https://shop.example"
      And only "orders" ran

    @WRAP-7.5
    Scenario: A once-per-request filter skips what an error page forwards to
      Given a filter "audit" that is once per request
      And a handler "quote" for GET /quote that sends the error 503
      And a handler "failure" for GET /failure that forwards to /sorry
      And a handler "sorry" for GET /sorry
      And an error page at /failure
      When the client sends GET /quote
      Then the calls are exactly:
        | audit   | before |
        | quote   | handle |
        | audit   | after  |
        | failure | handle |
        | sorry   | handle |

    @WRAP-7.6
    Scenario Outline: A once-per-request filter runs for the <dispatch> of an earlier filter
      Given a filter "router" that <action> /new, then refuses requests
      And a filter "audit" that is once per request
      And a handler "new" for GET /new
      When the client sends GET /old
      Then the calls to "audit" are exactly:
        | actor | call   | dispatch   |
        | audit | before | <dispatch> |
        | audit | after  | <dispatch> |

      Examples:
        | case    | dispatch | action      |
        | forward | forward  | forwards to |
        | include | include  | includes    |

    @WRAP-7.7
    Scenario: A built-in filter leaves alone the dispatches that it is not registered for
      Given a built-in hidden-method filter "methods" that filters the dispatches "forward"
      And a handler "old" for POST /old that notes the method, then forwards to /new
      And a handler "new" for POST and DELETE /new that notes the method
      When the client sends POST /old?_method=DELETE
      Then "old" noted "POST"
      And "new" noted "DELETE"

    @WRAP-7.8
    Scenario: A once-per-request filter runs only for a dispatch that it both asks for and is registered for
      Given a filter "audit" that is once per request, and filters the dispatches "error"
      And a filter "trace" that is once per request, and asks for the dispatches "error", and filters the dispatches "request"
      And a handler "quote" for GET /quote that sends the error 503
      And a handler "sorry" for GET /failure
      And an error page at /failure
      When the client sends GET /quote
      Then the calls are exactly:
        | trace | before |
        | quote | handle |
        | trace | after  |
        | sorry | handle |

    @WRAP-7.9
    Scenario: A filter that refuses a request comes before the dispatcher's CORS, so a browser can't read its 401
      Given a filter "sign-in" that sets the status 401, then refuses requests
      And a handler "basket" for GET /basket
      And "basket" allows cross-origin requests with:
        | origins | https://shop.example |
      When the client sends GET /basket with Origin "https://shop.example"
      Then the status is 401
      And the response fails a browser's CORS check

    @WRAP-7.10
    Scenario: A browser can read the 401 of a filter that stands behind a CORS filter
      Given a built-in CORS filter "cors"
      And "cors" allows cross-origin requests with:
        | origins | https://shop.example |
      And a filter "sign-in" that sets the status 401, then refuses requests
      When the client sends GET /basket with Origin "https://shop.example"
      Then the status is 401
      And the response passes a browser's CORS check

    @WRAP-7.11
    Scenario: A filter that is registered for some URLs goes by the path of each dispatch
      Given a filter "auth" that filters the URLs "/admin/*", and filters the dispatches "request" and "forward"
      And a handler "old" for GET /old that forwards to /admin/users
      And a handler "users" for GET /admin/users
      When the client sends GET /old
      Then the calls are exactly:
        | old   | handle |
        | auth  | before |
        | users | handle |
        | auth  | after  |
