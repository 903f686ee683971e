Feature: The dispatcher's own check for freshness
  Up to Spring 6.2, a simple controller can report its modification time. The dispatcher asks for it as soon as the
  controller is found, and may answer 304 without running anything else.

  @COND-6 @until-6.2
  Rule: Only GET and HEAD ask a controller for its time
    Other methods change things, and a fresh copy is no reason to skip them.
    In Spring: `DispatcherServlet#doDispatch`, `HandlerAdapter#getLastModified`, `LastModified#getLastModified`.

    Background:
      Given a simple controller "report" for /report that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"

    @COND-6.1
    Scenario Outline: <method> asks a controller for its modification time before it runs
      When the client sends <method> /report
      Then the calls are exactly:
        | report | lastModified |
        | report | handle       |

      Examples:
        | case | method |
        | get  | GET    |
        | head | HEAD   |

    @COND-6.2
    Scenario Outline: <method> runs a controller that reports its time, however fresh the client's date
      When the client sends <method> /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 200
      And the calls are exactly:
        | report | handle |

      Examples:
        | case  | method |
        | post  | POST   |
        | patch | PATCH  |

  @COND-7 @until-6.2
  Rule: The dispatcher's check for freshness comes before the interceptors
    A 304 costs nothing but the lookup. It also passes no access control that lives in an interceptor.
    In Spring: `DispatcherServlet#doDispatch`, `SimpleControllerHandlerAdapter#getLastModified`.

    Background:
      Given a simple controller "report" for /report that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      And an interceptor "auth" that refuses requests with status 401

    @COND-7.1 @quirk
    Scenario: When the dispatcher finds a copy fresh, neither interceptor nor controller runs
      RFC 9110, section 13.2.1, demands that a request which would be refused has its preconditions ignored: 401 here.

      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 304
      And the calls are exactly:
        | report | lastModified |

    @COND-7.2
    Scenario: For a stale copy, the interceptors run after the dispatcher's check
      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 09:00:00 GMT"
      Then the status is 401
      And the calls are exactly:
        | report | lastModified |
        | auth   | preHandle    |

  @COND-9
  Rule: The dispatcher's 304 carries Last-Modified, and a plain servlet's does not
    Up to 6.2 the dispatcher can answer 304 by itself, and then sends the resource's time. A cache can use that to
    update the copy that it has. HTTP allows a 304 with or without it.
    In Spring: `ServletWebRequest#checkNotModified`, `HttpServlet#service`.

    @COND-9.1 @until-6.2
    Scenario: The dispatcher's 304 has the resource's time as Last-Modified, not the client's
      Given a simple controller "report" for /report that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with If-Modified-Since "Sat, 02 Mar 2024 10:00:00 GMT"
      Then the status is 304
      And the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

    @COND-9.2 @edge
    Scenario: A plain servlet's 304 has no Last-Modified
      Given a plain servlet "legacy" for GET /legacy that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /legacy with If-Modified-Since "Sat, 02 Mar 2024 10:00:00 GMT"
      Then the status is 304
      And the header "Last-Modified" is absent
