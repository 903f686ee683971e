Feature: The request-handled event
  The last thing that a dispatch does is to tell the application's listeners how it went. Access logs and metrics are
  built on that event.

  @EVT-1
  Rule: Every dispatch publishes one request-handled event, whatever its outcome
    It comes last: after afterCompletion and the destruction callbacks, and with the dispatcher's context already
    unbound. In Boot, the context that a filter has bound is still there. Boot also dispatches an unmapped path or an
    unresolved error to /error, so such a request has two events.
    In Spring: `FrameworkServlet#publishRequestHandledEvent`, `ServletRequestHandledEvent`.

    Background:
      Given a listener "metrics"

    @EVT-1.2
    Scenario Outline: There is a request-handled event for <outcome>
      Given a handler "orders" for GET /orders
      And <cause>
      When the client sends GET <path>
      Then the calls to "metrics" are exactly:
        | metrics | requestHandled |

      @setup-bare @core @stage-context
      Examples:
        | case     | outcome          | cause                 | path     |
        | unmapped | an unmapped path | "orders" does nothing | /nowhere |

      Examples:
        | case    | outcome           | cause                                | path    |
        | refusal | a refused request | a guard "auth" that refuses requests | /orders |

      @setup-bare
      Examples:
        | case    | outcome   | cause                          | path    |
        | failure | a failure | "orders" throws "DatabaseDown" | /orders |

    @EVT-1.5 @setup-boot @needs-error-pages
    Scenario Outline: In Boot, there is a second event for the dispatch to /error after <outcome>
      Given a handler "orders" for GET /orders that <action>
      When the client sends GET <path>
      Then the calls to "metrics" are exactly:
        | metrics | requestHandled |
        | metrics | requestHandled |

      @core @stage-context
      Examples:
        | case     | outcome          | action       | path     |
        | unmapped | an unmapped path | does nothing | /nowhere |

      Examples:
        | case    | outcome   | action                | path    |
        | failure | a failure | throws "DatabaseDown" | /orders |

    @EVT-1.6 @core @stage-context
    Scenario: One request-handled event is published after the handler has run
      Given a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the calls are exactly:
        | orders  | handle         |
        | metrics | requestHandled |

    @EVT-1.1 @setup-bare
    Scenario: On bare Spring, the request-handled event follows all else in the dispatch
      Given a handler "orders" for GET /orders that registers the destruction callback "connection" on the context
      And an interceptor "log"
      And a filter "outer"
      And "metrics" notes the context's owner
      When the client sends GET /orders
      Then "metrics" noted nothing
      And the calls are exactly:
        | outer      | before          |
        | log        | preHandle       |
        | orders     | handle          |
        | log        | postHandle      |
        | log        | afterCompletion |
        | connection | destroy         |
        | metrics    | requestHandled  |
        | outer      | after           |

    @EVT-1.3
    Scenario: There is no event for a request that never reaches the dispatcher
      Given a plain servlet "health" for GET /health
      When the client sends GET /health
      Then only "health" ran

    @EVT-1.4 @setup-boot
    Scenario: In Boot, a filter's context is still bound at the event
      Given a handler "orders" for GET /orders that registers the destruction callback "connection" on the context
      And an interceptor "log"
      And a filter "outer"
      And "metrics" notes the locale
      When the client sends GET /orders with Accept-Language "de"
      Then "metrics" noted "de"
      And the calls are exactly:
        | outer      | before          |
        | log        | preHandle       |
        | orders     | handle          |
        | log        | postHandle      |
        | log        | afterCompletion |
        | connection | destroy         |
        | metrics    | requestHandled  |
        | outer      | after           |

  @EVT-2
  Rule: The request-handled event describes the request and its answer
    That is enough for an access log, or for metrics. In Boot, the dispatcher's name in the event is dispatcherServlet.
    In Spring: `ServletRequestHandledEvent`, `FrameworkServlet#getUsernameForRequest`.

    @EVT-2.6 @core @stage-context
    Scenario: The event has the request's URL and method, and the status of its answer
      Given a handler "order" for POST /orders that sets the status 201
      And a listener "metrics" that notes the event's "url", then notes the event's "method", then notes the event's "status"
      When the client sends POST /orders
      Then "metrics" noted "{context}/orders", then "POST", then "201"

    @EVT-2.1
    Scenario: The event has the URL, method, client, dispatcher, status and duration
      Given the setting dispatcherName is "shop"
      And a handler "order" for POST /orders that sets the status 201
      And a listener "metrics" that notes the event's "url", then notes the event's "method", then notes the event's "clientAddress"
      And "metrics" notes the event's "dispatcherName", then notes the event's "status", then notes the event's "duration"
      When the client sends POST /orders?item=tea
      Then the notes are exactly:
        | metrics | the event's "url"            | {context}/orders |
        | metrics | the event's "method"         | POST             |
        | metrics | the event's "clientAddress"  | 127.0.0.1        |
        | metrics | the event's "dispatcherName" | shop             |
        | metrics | the event's "status"         | 201              |
        | metrics | the event's "duration"       | (a number)       |

    @EVT-2.2
    Scenario: The event names the user, where there is one
      Given a filter "auth" that signs in "ada"
      And a handler "order" for POST /orders
      And a listener "metrics" that notes the event's "user"
      When the client sends POST /orders
      Then "metrics" noted "ada"

    @EVT-2.3 @needs-sessions
    Scenario: No session is started for the event's sake
      Given a handler "orders" for GET /orders
      And a listener "metrics" that notes the event's "sessionId", then notes the event's "user"
      When the client sends GET /orders
      Then "metrics" noted nothing, then nothing

    @EVT-2.4 @container
    Scenario: The event names the session, where there is one
      The id is compared with the cookie, to which Jetty adds the name of its node.

      Given a handler "order" for POST /orders that sets the session attribute "cart" to "tea"
      And a listener "metrics" that notes the event's "sessionId"
      When the client sends POST /orders
      Then "metrics" noted "{session}"

    @EVT-2.5 @setup-boot
    Scenario: Boot calls its dispatcher dispatcherServlet
      Given a handler "orders" for GET /orders
      And a listener "metrics" that notes the event's "dispatcherName"
      When the client sends GET /orders
      Then "metrics" noted "dispatcherServlet"

  @EVT-3 @core @stage-context
  Rule: An unresolved exception is the request-handled event's failure cause
    It is the exception itself, before the dispatcher wraps it. The container has not yet set its 500, so the status
    says 200. In Boot a second event follows, for the dispatch to /error, and that one has the status 500.
    In Spring: `FrameworkServlet#processRequest`, `RequestHandledEvent#getFailureCause`.

    Background:
      Given a handler "orders" for GET /orders that throws "DatabaseDown"
      And a listener "metrics" that notes the event's "status"

    @EVT-3.1 @setup-bare
    Scenario: On bare Spring, the event has an unresolved exception as its cause, while its status is still 200
      When the client sends GET /orders
      Then the status is 500
      And "metrics" received the error "DatabaseDown"
      And "metrics" noted "200"

    @EVT-3.2 @setup-bare
    Scenario: On bare Spring, a resolved exception is no failure in the event
      Given an error "DatabaseDown" that declares the status 503
      When the client sends GET /orders
      Then "metrics" noted "503"
      And the calls to "metrics" are exactly:
        | actor   | call           | error |
        | metrics | requestHandled |       |

    @EVT-3.3 @setup-boot @needs-error-pages
    Scenario: In Boot, the event of the dispatch to /error has the status 500
      When the client sends GET /orders
      Then "metrics" noted "200", then "500"

    @EVT-3.4 @setup-boot @needs-error-pages
    Scenario: In Boot, a declared status is in the events of both dispatches
      Given an error "DatabaseDown" that declares the status 503
      When the client sends GET /orders
      Then "metrics" noted "503", then "503"

  @EVT-5
  Rule: Each include, forward, async and error dispatch publishes its own event
    Counting events therefore counts dispatches, not requests.
    In Spring: `FrameworkServlet#processRequest`, `FrameworkServlet#publishRequestHandledEvent`.

    Background:
      Given a listener "metrics"

    @EVT-5.1
    Scenario Outline: The <dispatch>'s event comes before the outer dispatch's, with the URL <url>
      Given a handler "page" for GET /page that <action> /menu
      And a handler "menu" for GET /menu
      And "metrics" notes the event's "url"
      When the client sends GET /page
      Then "metrics" noted "{context}<url>", then "{context}/page"
      And the calls to "metrics" are exactly:
        | actor   | call           | dispatch   |
        | metrics | requestHandled | <dispatch> |
        | metrics | requestHandled | request    |

      Examples:
        | case    | dispatch | action   | url   |
        | include | include  | includes | /page |

      @container
      Examples:
        | case    | dispatch | action      | url   |
        | forward | forward  | forwards to | /menu |

    @EVT-5.2
    Scenario Outline: The <dispatch> dispatch's event comes after the first dispatch's
      Given <component>
      And a handler "quote" for GET /quote that <action>
      And a handler "oops" for GET /failure
      When the client sends GET /quote
      Then the calls to "metrics" are exactly:
        | actor   | call           | dispatch   |
        | metrics | requestHandled | request    |
        | metrics | requestHandled | <dispatch> |

      Examples:
        | case  | dispatch | action                     | component                                   |
        | async | async    | returns the task "pricing" | a task "pricing" that returns the body "42" |
        | error | error    | throws "MarketClosed"      | an error page at /failure                   |

  @EVT-4
  Rule: With publishEvents off there is no request-handled event
    An application that has no use for them is spared their cost.
    In Spring: `FrameworkServlet#setPublishEvents`, `FrameworkServlet#publishRequestHandledEvent`.

    @EVT-4.1
    Scenario: With publishEvents off, a listener hears nothing
      Given the setting publishEvents is off
      And a listener "metrics"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "orders" ran
