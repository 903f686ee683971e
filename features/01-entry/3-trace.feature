Feature: TRACE
  TRACE asks the server to echo the request. Containers forbid it unless told otherwise, and where it is allowed,
  the dispatcher leaves it to the servlet's echo unless told otherwise.

  @TRACE-1
  Rule: By default TRACE is echoed, not dispatched
    RFC 9110, section 9.3.8, recommends a 200 with the request as it was received, and names message/http as one format
    for it. It demands neither, and by section 9.1 a server need not support TRACE at all.
    In Spring: `FrameworkServlet#doTrace`, `FrameworkServlet#setDispatchTraceRequest`, `HttpServlet#doTrace`.

    Background:
      Given the setting allowTrace is on

    @TRACE-1.3 @core @stage-methods
    Scenario Outline: TRACE for <what> is echoed, and no handler runs
      Given a handler "audit" for TRACE /orders
      When the client sends TRACE <path> with X-Hop "edge-7"
      Then the status is 200
      And the header "Content-Type" is "message/http"
      And the body contains "TRACE {context}<path> HTTP/1.1" and "X-Hop: edge-7"
      And nothing ran

      Examples:
        | case     | what                        | path     |
        | mapped   | a path with a TRACE handler | /orders  |
        | unmapped | an unmapped path            | /missing |

    @TRACE-1.1
    Scenario Outline: TRACE for <path> is echoed before any interceptor runs
      Given a handler "orders" for TRACE /orders
      And a guard "auth"
      When the client sends TRACE <path> with X-Hop "edge-7"
      Then the status is 200
      And the header "Content-Type" is "message/http"
      And the body contains "TRACE {context}<path> HTTP/1.1" and "X-Hop: edge-7"
      And nothing ran

      Examples:
        | case     | path     |
        | mapped   | /orders  |
        | unmapped | /missing |

    @TRACE-1.2
    Scenario: A plain servlet echoes TRACE
      Given a plain servlet "legacy" for GET /legacy
      When the client sends TRACE /legacy with X-Hop "edge-7"
      Then the body contains "X-Hop: edge-7"

  @TRACE-2
  Rule: A dispatched TRACE keeps the handler's response if its type is exactly message/http
    That type is the handler's way to say that it has done the echo itself.
    In Spring: `FrameworkServlet#doTrace`.

    Background:
      Given the setting allowTrace is on
      And the setting dispatchTraceRequest is on

    @TRACE-2.3 @core @stage-methods
    Scenario: A dispatched TRACE is answered by its handler's own echo
      Given a handler "echo" for TRACE /orders that sets the header "Content-Type" to "message/http", then writes "my echo"
      When the client sends TRACE /orders
      Then the body is "my echo"

    @TRACE-2.1
    Scenario: A TRACE handler's own echo is the whole answer, behind an interceptor too
      Given a handler "echo" for TRACE /orders that sets the header "Content-Type" to "message/http", then writes "my echo"
      And a guard "auth"
      When the client sends TRACE /orders
      Then the body is "my echo"
      And only "auth" and "echo" ran

    @TRACE-2.2 @edge
    Scenario: A parameter on a TRACE handler's message/http brings the servlet's echo back
      Given a handler "echo" for TRACE /orders that sets the header "Content-Type" to "message/http;msgtype=request"
      When the client sends TRACE /orders
      Then the body contains "TRACE {context}/orders HTTP/1.1"
      And only "echo" ran

  @TRACE-3
  Rule: After a response to a dispatched TRACE that is not message/http, the echo follows
    The dispatcher does not look at what the handler wrote, so the two can end up in one body.
    In Spring: `FrameworkServlet#doTrace`, `HttpServlet#doTrace`.

    Background:
      Given the setting allowTrace is on
      And the setting dispatchTraceRequest is on

    @TRACE-3.1 @core @stage-methods
    Scenario: If a TRACE handler wrote nothing, the whole echo is sent with the handler's status
      Given a handler "audit" for TRACE /orders that sets the status 202
      When the client sends TRACE /orders with X-Hop "edge-7"
      Then the status is 202
      And the header "Content-Type" is "message/http"
      And the body contains "TRACE {context}/orders HTTP/1.1" and "X-Hop: edge-7"

    @TRACE-3.2 @quirk @container @edge
    Scenario: The echo of TRACE is appended to the handler's output
      RFC 9110, section 9.3.8, recommends the request as the content. Here it is neither alone nor sure to be whole.
      The echo declares only its own length: Tomcat cuts the body off there, and Jetty answers 500.

      Given a handler "audit" for TRACE /orders that writes "seen:"
      When the client sends TRACE /orders
      Then the body contains "seen:TRACE {context}/orders"

    @TRACE-3.3 @quirk @edge
    Scenario: The echo of TRACE is appended even to a committed response, under the handler's type
      RFC 9110, section 9.3.8, recommends the request as the content, and here it is not alone. The type is free.

      Given a handler "audit" for TRACE /orders that sets the header "Content-Type" to "text/plain"
      And "audit" writes "seen:", then commits the response
      When the client sends TRACE /orders
      Then the header "Content-Type" is "text/plain"
      And the body contains "seen:TRACE {context}/orders"

  @TRACE-4
  Rule: The echo of TRACE leaves out credentials
    Otherwise a script could read cookies that are meant to be hidden from it. RFC 9110, section 9.3.8, recommends
    leaving out fields that are likely to be sensitive, but does not demand it.
    In Spring: `HttpServlet#doTrace`, `HttpServlet#isSensitiveHeader`.

    @TRACE-4.1 @container
    Scenario Outline: TRACE does not echo <header>
      The echo is the container's. Jetty's has every header.

      Given the setting allowTrace is on
      When the client sends TRACE /orders with:
        | <header> | <value> |
        | X-Hop    | edge-7  |
      Then the body contains "X-Hop: edge-7"
      And the body does not contain "<header>" and "s3cret"

      Examples:
        | case          | header        | value         |
        | cookie        | Cookie        | token=s3cret  |
        | authorization | Authorization | Bearer s3cret |

    @TRACE-4.2 @edge
    Scenario: TRACE echoes a header whose name only ends like that of a credential
      Given the setting allowTrace is on
      When the client sends TRACE /orders with X-Cookie "oatmeal"
      Then the body contains "oatmeal"

    @TRACE-4.3 @container @edge
    Scenario Outline: TRACE leaves out <header>, whose name starts like that of a credential
      Given the setting allowTrace is on
      When the client sends TRACE /orders with <header> "s3cret"
      Then the body contains "TRACE {context}/orders"
      And the body does not contain "s3cret"

      Examples:
        | case          | header          |
        | like-a-cookie | Cookie-Policy   |
        | forwarded     | Forwarded       |
        | proxy         | X-Forwarded-For |

  @TRACE-5 @needs-http-server
  Rule: A container that forbids TRACE answers 405 by itself
    The container refuses the request before any filter or the dispatcher, whatever they are set to do, and Allow does
    not offer TRACE. The 405 is still dispatched to an error page if there is one, and Boot always has one. In 5.3 that
    dispatch echoes the request after all.
    In Spring: `CoyoteAdapter#postParseRequest`, `Connector#setAllowTrace`, `FrameworkServlet#doTrace`.

    Background:
      Given the setting allowTrace is off

    @TRACE-5.1 @container @boot-since-6.2
    Scenario: Nothing of the application runs for a forbidden TRACE
      Given the setting dispatchTraceRequest is on
      And a handler "echo" for TRACE /orders
      And a filter "gzip"
      When the client sends TRACE /orders with X-Hop "edge-7"
      Then the status is 405
      And the header "Allow" does not list "TRACE"
      And the body does not contain "edge-7"
      And nothing ran

    @TRACE-5.3 @container
    Scenario: Where TRACE is forbidden, the dispatcher's default Allow leaves it out
      Given the setting dispatchOptionsRequest is off
      When the client sends OPTIONS /orders
      Then the header "Allow" is "GET, HEAD, POST, PUT, DELETE, OPTIONS, PATCH"

    @TRACE-5.6 @container
    Scenario: The 405 to a forbidden TRACE offers the other methods
      Given a handler "orders" for GET /orders
      When the client sends TRACE /orders
      Then the header "Allow" includes "GET" and "OPTIONS"

    @TRACE-5.2 @container
    Scenario: Where TRACE is forbidden, a plain servlet's Allow leaves it out
      Given a plain servlet "legacy" for GET /legacy
      When the client sends OPTIONS /legacy
      Then the header "Allow" is "GET, HEAD, OPTIONS"

    @TRACE-5.4 @container @since-6.2
    Scenario: The dispatch to an error page does not echo a forbidden TRACE
      Given an error page at /failure
      And a handler "sorry" for /failure
      When the client sends TRACE /orders with X-Hop "edge-7"
      Then the status is 405
      And the body does not contain "edge-7"

    @TRACE-5.5 @container @until-5.3 @edge
    Scenario: The dispatch to an error page echoes a forbidden TRACE after all
      Given an error page at /failure
      And a handler "sorry" for /failure
      When the client sends TRACE /orders with X-Hop "edge-7"
      Then the status is 405
      And the body contains "X-Hop: edge-7"

  @TRACE-6
  Rule: A dispatched TRACE for an unmapped path gives 404
    The error is settled before the echo is attempted, and the echo does not undo it. In Boot with Spring 5.3, the
    dispatch to /error that follows does append an echo to its answer.
    In Spring: `FrameworkServlet#doTrace`, `DispatcherServlet#noHandlerFound`.

    @TRACE-6.1 @boot-since-6.2 @container
    Scenario: A dispatched TRACE for an unmapped path gets 404, and no echo
      Given the setting allowTrace is on
      And the setting dispatchTraceRequest is on
      And a handler "echo" for TRACE /orders
      When the client sends TRACE /missing with X-Hop "edge-7"
      Then the status is 404
      And the body does not contain "edge-7"
