Feature: From HTTP method to the dispatcher
  A plain servlet has one entry for each HTTP method that it knows. The dispatcher turns nearly all of them into
  a single pipeline, so that what a method means is decided by the handler's mapping.

  @METH-1
  Rule: GET, POST, PUT and DELETE enter the same pipeline
    The dispatcher prefers none of them. The same interceptors wrap each, and the mapping picks the handler.
    RFC 9110, section 9.1, demands only that a server supports GET and HEAD. The other methods, the way to a handler,
    and 200 as the status of an empty answer are Spring's choice.
    In Spring: `HttpServlet#service`, `FrameworkServlet#doGet`, `FrameworkServlet#doPost`, `FrameworkServlet#doPut`, `FrameworkServlet#doDelete`, `FrameworkServlet#processRequest`, `DispatcherServlet#doService`, `DispatcherServlet#doDispatch`.

    @METH-1.4 @core @stage-routing
    Scenario Outline: <method> reaches its own handler, of two on one path
      Given a handler "list" for GET /orders
      And a handler "create" for POST /orders
      When the client sends <method> /orders
      Then the status is 2xx
      And only "<handler>" ran

      Examples:
        | case | method | handler |
        | get  | GET    | list    |
        | post | POST   | create  |

    @METH-1.2
    Scenario Outline: <method> reaches its own handler, among four on one path
      Given the handlers:
        | name    | for              |
        | show    | GET /orders/7    |
        | append  | POST /orders/7   |
        | replace | PUT /orders/7    |
        | cancel  | DELETE /orders/7 |
      When the client sends <method> /orders/7
      Then the status is 200
      And only "<handler>" ran

      @core @stage-methods
      Examples:
        | case   | method | handler |
        | put    | PUT    | replace |
        | delete | DELETE | cancel  |

      Examples: GET and POST
        | case | method | handler |
        | get  | GET    | show    |
        | post | POST   | append  |

    @METH-1.1
    Scenario Outline: <method> passes the interceptors and reaches a handler that takes any method
      Given a handler "orders" for /orders that notes the method, then returns the body "done"
      And a guard "auth"
      When the client sends <method> /orders
      Then the body is "done"
      And "orders" noted "<method>"
      And the calls are exactly:
        | auth   | preHandle |
        | orders | handle    |

      Examples:
        | case   | method |
        | get    | GET    |
        | post   | POST   |
        | put    | PUT    |
        | delete | DELETE |

    @METH-1.3 @http
    Scenario Outline: <method> succeeds on a resource that allows it
      Given a handler "orders" for GET and HEAD /orders
      When the client sends <method> /orders
      Then the status is 2xx
      And only "orders" ran

      Examples:
        | case | method |
        | get  | GET    |
        | head | HEAD   |

  @METH-2
  Rule: PATCH is dispatched like any other method
    A servlet before Servlet 6.1 does not know PATCH, so the dispatcher intercepts it ahead of the servlet's own
    table of methods. From Spring 7.1 it arrives through that table. A client sees no difference.
    In Spring: `FrameworkServlet#service`, `FrameworkServlet#doPatch` (since 7.1), `@PatchMapping`.

    @METH-2.2 @core @stage-methods
    Scenario: The handler can read a PATCH request's body
      Given a handler "amend" for PATCH /orders/7 that notes the request body
      When the client sends PATCH /orders/7 with:
        | Content-Type | text/plain |
        | body         | quantity 3 |
      Then "amend" noted "quantity 3"

    @METH-2.3 @core @stage-methods
    Scenario: PATCH is not taken for PUT
      Given a handler "replace" for PUT /orders/7
      When the client sends PATCH /orders/7
      Then the status is 405
      And nothing ran

    @METH-2.4 @core @stage-methods
    Scenario: PATCH reaches its own handler, beside one for PUT
      Given a handler "replace" for PUT /orders/7
      And a handler "amend" for PATCH /orders/7
      When the client sends PATCH /orders/7
      Then the status is 2xx
      And only "amend" ran

    @METH-2.1
    Scenario: PATCH reaches its handler through the interceptors
      Given a handler "amend" for PATCH /orders/7 that returns the body "amended"
      And a handler "replace" for PUT /orders/7
      And a guard "auth"
      When the client sends PATCH /orders/7
      Then the body is "amended"
      And the calls are exactly:
        | auth  | preHandle |
        | amend | handle    |

  @METH-5
  Rule: HEAD is answered like GET, without the body
    RFC 9110, section 9.3.2, forbids content in an answer to HEAD: one stray byte would be read as the start of the
    next response on the connection. Section 8.6 forbids any Content-Length but the one GET would have. The other
    headers of GET are only recommended, and it is Spring's choice that a handler for GET alone takes HEAD too.
    In Spring: `HttpServlet#doHead`, `HttpServlet.NoBodyResponse`, `RequestMethodsRequestCondition#matchRequestMethod`, `@GetMapping`.

    @METH-5.1 @core @stage-methods
    Scenario: HEAD gets the status and headers of GET
      Given a handler "report" for GET /report that sets the status 203, then sets the header "X-Pages" to "12"
      And "report" returns the body "all is well"
      When the client sends HEAD /report
      Then the status is 203
      And the header "X-Pages" is "12"
      And the header "Content-Length" is absent or "11"
      And the body is empty
      And only "report" ran

    @METH-5.4 @core @stage-methods
    Scenario: HEAD gets no byte of an error's page
      Given a handler "report" for GET /report
      When the client sends HEAD /missing
      Then the status is 404
      And the body is empty

    @METH-5.6 @core @stage-methods
    Scenario: HEAD does not run a POST handler
      Given a handler "submit" for POST /report
      When the client sends HEAD /report
      Then the status is 405
      And nothing ran

    @METH-5.2
    Scenario: HEAD gets no byte of a response that is streamed
      Given a handler "report" for GET /report that writes "page 1", then commits the response, then writes "page 2"
      When the client sends HEAD /report
      Then the header "Content-Length" is absent or "12"
      And the body is empty
      And only "report" ran

    @METH-5.5
    Scenario: The GET handler sees HEAD as the method of a HEAD request
      Given a handler "report" for GET /report that notes the method
      When the client sends HEAD /report
      Then "report" noted "HEAD"

    @METH-5.8 @http
    Scenario Outline: HEAD gets no content and no false length, for a body that is <case>
      Given a handler "report" for GET and HEAD /report that <answers>
      When the client sends HEAD /report
      Then the status is 2xx
      And the header "Content-Length" is absent or "<length>"
      And the body is empty
      And only "report" ran

      Examples:
        | case     | answers                                                          | length |
        | returned | returns the body "all is well"                                   | 11     |
        | streamed | writes "page 1", then commits the response, then writes "page 2" | 12     |
        | empty    | commits the response                                             | 0      |

    @METH-5.9 @http
    Scenario: HEAD for an unmapped path gets no content, whatever the status
      Given a handler "report" for GET /report
      When the client sends GET /report
      Then only "report" ran
      When the client sends HEAD /missing
      Then the body is empty

    @METH-5.10
    Scenario Outline: The answer to HEAD has the Content-Length that GET would have for <who>
      Given a <component> "report" for GET /report that <answers>
      When the client sends HEAD /report
      Then the header "Content-Length" is "11"
      And the body is empty

      Examples:
        | case       | who                     | component     | answers                                          |
        | body       | a returned body         | handler       | returns the body "all is well"                   |
        | own-length | an entity with a length | handler       | returns a 200 entity "" with Content-Length "11" |
        | written    | a handler's writing     | handler       | writes "all is well"                             |
        | servlet    | a plain servlet         | plain servlet | writes "all is well"                             |

    @METH-5.3
    Scenario: HEAD for an empty response of no declared length gets no chunk terminator
      Given a handler "ping" for GET /ping that commits the response
      When the client sends HEAD /ping
      Then the status is 200
      And the body is empty
      And only "ping" ran

    @METH-5.7
    Scenario: A plain servlet answers HEAD from its GET
      Given a plain servlet "legacy" for GET /legacy that writes "all is well"
      When the client sends HEAD /legacy
      Then the header "Content-Length" is absent or "11"
      And the body is empty
      And only "legacy" ran

    @METH-5.11 @since-6.2 @container @edge
    Scenario: HEAD for a handler that writes nothing states no length, since GET might write something
      Given a handler "orders" for GET /orders that sets the status 202
      When the client sends HEAD /orders
      Then the status is 202
      And the header "Content-Length" is absent

  @METH-6
  Rule: A handler mapped to HEAD wins over the GET handler
    An application maps HEAD to spare itself the work of GET, so GET is only the fallback.
    In Spring: `RequestMethodsRequestCondition#compareTo`, `RequestMappingInfo#compareTo`.

    @METH-6.1
    Scenario Outline: Of a GET handler and a HEAD handler, <method> reaches "<handler>" when "<first>" is declared first
      Given a handler "<first>" for <first route>
      And a handler "<second>" for <second route>
      When the client sends <method> /report
      Then only "<handler>" ran

      @core @stage-methods
      Examples:
        | case      | first    | first route | second | second route | method | handler |
        | head-last | download | GET /report | probe  | HEAD /report | HEAD   | probe   |

      Examples: The other order, and GET
        | case       | first | first route  | second   | second route | method | handler  |
        | head-first | probe | HEAD /report | download | GET /report  | HEAD   | probe    |
        | get        | probe | HEAD /report | download | GET /report  | GET    | download |

    @METH-6.2
    Scenario: GET does not fall back on the HEAD handler
      Given a handler "probe" for HEAD /report
      When the client sends GET /report
      Then the status is 405
      And nothing ran

  @METH-3
  Rule: A method outside the standard set is dispatched too
    WebDAV and other extensions bring their own methods. The dispatcher leaves them to the mappings, and so never
    answers 501.
    In Spring: `FrameworkServlet#service`, `RequestMethodsRequestCondition#getMatchingCondition`, `HttpMethod`, `RequestMethod`.

    @METH-3.1
    Scenario Outline: <method> reaches a handler that takes any method
      Given a handler "files" for /files that notes the method
      When the client sends <method> /files
      Then the status is 200
      And "files" noted "<method>"

      Examples:
        | case     | method   |
        | propfind | PROPFIND |
        | move     | MOVE     |
        | query    | QUERY    |

    @METH-3.2
    Scenario: An unknown method gives 405, not 501, where the handler takes only others
      Given a handler "files" for GET /files
      When the client sends PROPFIND /files
      Then the status is 405
      And the header "Allow" is "GET"
      And nothing ran

    @METH-3.3
    Scenario: An unknown method for an unmapped path gives 404, not 501
      Given a handler "files" for GET /files
      When the client sends PROPFIND /folders
      Then the status is 404
      And nothing ran

    @METH-3.4 @since-7.1
    Scenario: A handler can be mapped to QUERY
      Given a handler "search" for QUERY /orders
      And a handler "list" for GET /orders
      When the client sends QUERY /orders
      Then only "search" ran
