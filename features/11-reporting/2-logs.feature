Feature: What the dispatcher logs
  The debug log follows each dispatch from its request to its outcome. A request that finds no handler is logged as a
  warning, even where that log is off. In Boot that does not happen by default, since every path has a handler.

  @EVT-6
  Rule: The debug log tells a dispatch's request, handler, view and outcome
    The facts are specified, and not their wording. Parameters can hold passwords, so they are masked unless details are
    switched on. The query is logged as part of the URL all the same. In Boot an error is dispatched to /error, and that
    dispatch is logged too.
    In Spring: `DispatcherServlet#logRequest`, `FrameworkServlet#logResult`, `FrameworkServlet#setEnableLoggingRequestDetails`, `AbstractHandlerExceptionResolver#logException`.

    Background:
      Given a debug log "debug"

    @EVT-6.1
    Scenario: A request that renders a view is logged with its handler, view and status
      Given a handler "orders" for GET /orders that returns the view "list"
      And a view "list"
      When the client sends GET /orders
      Then the notes are exactly:
        | debug | the logged "request"    | GET {context}/orders |
        | debug | the logged "parameters" | (nothing)            |
        | debug | the logged "handler"    | orders               |
        | debug | the logged "view"       | list                 |
        | debug | the logged "status"     | 200                  |

    @EVT-6.2 @setup-bare
    Scenario Outline: On bare Spring, with request details <details>, the log has parameters <parameters>
      Given the setting enableLoggingRequestDetails is <details>
      When the client sends GET /login?user=ada
      Then the notes are exactly:
        | debug | the logged "request"    | GET {context}/login?user=ada |
        | debug | the logged "parameters" | <parameters>                 |
        | debug | the logged "status"     | 404                          |

      Examples:
        | case | details | parameters |
        | off  | off     | masked     |
        | on   | on      | shown      |

    @EVT-6.3 @setup-bare
    Scenario: On bare Spring, an unresolved failure is logged in place of a status
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      When the client sends GET /orders
      Then the notes are exactly:
        | debug | the logged "request"    | GET {context}/orders |
        | debug | the logged "parameters" | (nothing)            |
        | debug | the logged "handler"    | orders               |
        | debug | the logged "failed"     | true                 |

    @EVT-6.4
    Scenario: An async request is logged as suspended, and then as resumed
      Given a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      When the client sends GET /quote
      Then the notes are exactly:
        | debug | the logged "request"    | GET {context}/quote |
        | debug | the logged "parameters" | (nothing)           |
        | debug | the logged "handler"    | quote               |
        | debug | the logged "suspended"  | true                |
        | debug | the logged "request"    | GET {context}/quote |
        | debug | the logged "parameters" | (nothing)           |
        | debug | the logged "resumed"    | true                |
        | debug | the logged "status"     | 200                 |

    @EVT-6.5
    Scenario: A request that is not modified is logged with its 304, and no view
      Given a handler "orders" for GET /orders that checks the request against the ETag "v1", then returns the view "list"
      When the client sends GET /orders with If-None-Match '"v1"'
      Then the notes are exactly:
        | debug | the logged "request"    | GET {context}/orders |
        | debug | the logged "parameters" | (nothing)            |
        | debug | the logged "handler"    | orders               |
        | debug | the logged "status"     | 304                  |

    @EVT-6.6 @setup-bare
    Scenario: On bare Spring, a resolved error is logged as resolved, with the status that it came to
      Given a log of resolved errors "errors"
      And an error "OutOfStock" that declares the status 409
      And a handler "order" for POST /orders that throws "OutOfStock"
      When the client sends POST /orders
      Then the notes are exactly:
        | debug  | the logged "request"    | POST {context}/orders |
        | debug  | the logged "parameters" | (nothing)             |
        | debug  | the logged "handler"    | order                 |
        | errors | the logged "resolved"   | true                  |
        | debug  | the logged "status"     | 409                   |

    @EVT-6.9 @setup-boot @needs-error-pages
    Scenario Outline: In Boot, parameters are <parameters> for both dispatches with details <details>
      Given the setting enableLoggingRequestDetails is <details>
      When the client sends GET /login?user=ada
      Then the notes are exactly:
        | debug | the logged "request"    | GET {context}/login?user=ada |
        | debug | the logged "parameters" | <parameters>                 |
        | debug | the logged "status"     | 404                          |
        | debug | the logged "request"    | GET {context}/error?user=ada |
        | debug | the logged "parameters" | <parameters>                 |
        | debug | the logged "status"     | 404                          |

      Examples:
        | case | details | parameters |
        | off  | off     | masked     |
        | on   | on      | shown      |

    @EVT-6.7
    Scenario: A view that an interceptor cleared is not logged
      Given a handler "orders" for GET /orders that returns the view "list"
      And an interceptor "cache"
      And in postHandle, "cache" clears the view
      When the client sends GET /orders
      Then the notes are exactly:
        | debug | the logged "request"    | GET {context}/orders |
        | debug | the logged "parameters" | (nothing)            |
        | debug | the logged "handler"    | orders               |
        | debug | the logged "status"     | 200                  |

    @EVT-6.8
    Scenario: A resource view is logged by its name
      Given a handler "orders" for GET /orders that returns the view "list"
      And a handler "page" for GET /list
      When the client sends GET /orders
      Then the notes are exactly:
        | debug | the logged "request"    | GET {context}/orders |
        | debug | the logged "parameters" | (nothing)            |
        | debug | the logged "handler"    | orders               |
        | debug | the logged "view"       | list                 |
        | debug | the logged "request"    | GET {context}/list   |
        | debug | the logged "parameters" | (nothing)            |
        | debug | the logged "handler"    | page                 |
        | debug | the logged "status"     | 200                  |
        | debug | the logged "status"     | 200                  |

  @EVT-8
  Rule: On bare Spring, an unmapped request is logged as a warning, in a category of its own
    Broken links then show in production, where the debug log is off, and can be silenced without losing other warnings.
    Boot's static resources have a handler for every path, so by default there is no such warning in Boot.
    In Spring: `DispatcherServlet#noHandlerFound`, `DispatcherServlet#getRequestUri`.

    Background:
      Given a log of unmapped requests "missing"
      And a handler "orders" for GET /orders

    @EVT-8.1 @setup-bare
    Scenario: On bare Spring, the warning of an unmapped request has the method and the URL, without the query
      When the client sends DELETE /nowhere?token=secret
      Then the status is 404
      And "missing" noted "DELETE {context}/nowhere"

    @EVT-8.2 @setup-bare
    Scenario: On bare Spring, the warning of an unmapped request comes even with the debug log on
      Given a debug log "debug"
      When the client sends GET /nowhere
      Then "missing" noted "GET {context}/nowhere"

    @EVT-8.3 @since-6.2 @setup-bare
    Scenario: On bare Spring, the warning of an unmapped request comes even if an exception handler answers
      Given an exception handler "fallback" that catches "no-handler", and returns a 200 entity
      When the client sends GET /nowhere
      Then the status is 200
      And "missing" noted "GET {context}/nowhere"

    @EVT-8.4 @setup-bare
    Scenario: On bare Spring, a path that is mapped for another method is no unmapped request
      When the client sends DELETE /orders
      And the client sends GET /nowhere
      Then "missing" noted "GET {context}/nowhere"

    @EVT-8.5 @setup-boot @needs-error-pages
    Scenario: In Boot, an unmapped request gets no warning
      Given a guard "auth" that notes the parameter "token"
      When the client sends DELETE /nowhere?token=secret
      Then the status is 404
      And the notes are exactly:
        | auth | the parameter "token" | secret |
        | auth | the parameter "token" | secret |
