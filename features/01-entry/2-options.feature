Feature: OPTIONS
  OPTIONS asks what a resource allows. The answer comes from the handler, from the mappings, or from the
  dispatcher's default list, in that order.

  @OPT-2
  Rule: OPTIONS is dispatched by default
    A handler can therefore answer it with no further configuration.
    In Spring: `FrameworkServlet#doOptions`, `FrameworkServlet#setDispatchOptionsRequest`.

    @OPT-2.2 @core @stage-methods
    Scenario: A handler mapped to OPTIONS gives the answer to it
      Given a handler "describe" for OPTIONS /orders that returns the body "orders can be listed"
      When the client sends OPTIONS /orders
      Then the body is "orders can be listed"

    @OPT-2.1
    Scenario: A handler mapped to OPTIONS runs, inside the interceptors
      Given a handler "describe" for OPTIONS /orders that returns the body "orders can be listed"
      And a guard "auth"
      When the client sends OPTIONS /orders
      Then the body is "orders can be listed"
      And the calls are exactly:
        | auth     | preHandle |
        | describe | handle    |

  @OPT-3
  Rule: An Allow header from the application is kept as it is
    The application knows its resource better than the default list does.
    In Spring: `FrameworkServlet#doOptions`.

    @OPT-3.1 @core @stage-methods
    Scenario: The handler's Allow gets neither PATCH nor OPTIONS added
      Given a handler "describe" for OPTIONS /orders that sets the header "Allow" to "GET, POST"
      When the client sends OPTIONS /orders
      Then the header "Allow" is "GET, POST"

    @OPT-3.2
    Scenario: The Allow of an interceptor that refuses OPTIONS is kept as it is
      Given a handler "describe" for OPTIONS /orders
      And a guard "read-only" that sets the header "Allow" to "GET", then refuses requests
      When the client sends OPTIONS /orders
      Then the header "Allow" is "GET"
      And only "read-only" ran

  @OPT-5
  Rule: For handler methods, OPTIONS is answered from their mappings
    Allow has the declared methods, HEAD where there is GET, and OPTIONS. A built-in handler gives the answer, so the
    interceptors run and the application's handlers do not.
    In Spring: `RequestMappingInfoHandlerMapping#handleNoMatch`, `RequestMappingInfoHandlerMapping.HttpOptionsHandler#handle`.

    @OPT-5.1
    Scenario Outline: OPTIONS for a path with handlers for <one> and <other> allows <allowed>
      Given a handler "first" for <one> /orders
      And a handler "second" for <other> /orders
      And a handler "elsewhere" for DELETE /invoices
      When the client sends OPTIONS /orders
      Then the status is 200
      And the header "Allow" is "<allowed>"
      And nothing ran

      @core @stage-methods
      Examples:
        | case        | one  | other | allowed                 |
        | get-put     | GET  | PUT   | GET, HEAD, PUT, OPTIONS |
        | without-get | POST | PATCH | POST, PATCH, OPTIONS    |

      Examples: HEAD has a handler of its own
        | case     | one | other | allowed            |
        | own-head | GET | HEAD  | GET, HEAD, OPTIONS |

    @OPT-5.2
    Scenario: Every pattern that matches the path contributes to the Allow of OPTIONS
      Given a handler "show" for GET /orders/{id}
      And a handler "reset" for POST /orders/latest
      When the client sends OPTIONS /orders/latest
      Then the header "Allow" is "GET, HEAD, POST, OPTIONS"

    @OPT-5.3
    Scenario: The interceptors run around the built-in answer to OPTIONS
      Given a handler "orders" for GET /orders
      And an interceptor "log"
      When the client sends OPTIONS /orders
      Then the calls are exactly:
        | log | preHandle       |
        | log | postHandle      |
        | log | afterCompletion |

    @OPT-5.4 @since-7.1
    Scenario: OPTIONS describes a QUERY handler in Allow and Accept-Query
      Given a handler "search" for QUERY /orders that consumes "application/sql"
      When the client sends OPTIONS /orders
      Then the header "Allow" is "QUERY, HEAD, OPTIONS"
      And the header "Accept-Query" is "application/sql"

    @OPT-5.5 @since-7.1 @edge
    Scenario: HEAD to a path that has only a QUERY handler gets the description that OPTIONS does
      Given a handler "search" for QUERY /orders that consumes "application/sql"
      When the client sends HEAD /orders
      Then the status is 200
      And the header "Accept-Query" is "application/sql"
      And nothing ran

  @OPT-7
  Rule: A dispatched OPTIONS for an unmapped path gives 404
    There is no resource to describe.
    In Spring: `FrameworkServlet#doOptions`, `DispatcherServlet#noHandlerFound`.

    @OPT-7.1 @core @stage-methods
    Scenario: OPTIONS for an unmapped path gives 404, not the default list
      Given a handler "orders" for GET /orders
      When the client sends OPTIONS /missing
      Then the status is 404
      And nothing ran

    @OPT-7.2 @container
    Scenario: The 404 to OPTIONS has no Allow
      The dispatcher adds the default list after the error was sent. Tomcat drops a header that comes so late, and Jetty
      keeps it.

      When the client sends OPTIONS /missing
      Then the status is 404
      And the header "Allow" is absent

  @OPT-4
  Rule: A response to OPTIONS without Allow gets the default, if it is not yet committed
    The dispatcher adds it after the pipeline, when a committed response has already sent its headers.
    In Spring: `FrameworkServlet#doOptions`, `HttpServlet#doOptions`.

    @OPT-4.1 @core @stage-methods
    Scenario: The default Allow joins an OPTIONS handler's own status and body
      Given a handler "describe" for OPTIONS /orders that sets the status 202, then writes "see the manual"
      When the client sends OPTIONS /orders
      Then the status is 202
      And the body is "see the manual"
      And the header "Allow" lists "GET", "HEAD", "POST", "PUT", "DELETE", "OPTIONS" and "PATCH"

    @OPT-4.2
    Scenario Outline: An OPTIONS handler that <commits> gets no default Allow
      Given a handler "describe" for OPTIONS /orders that <commits>
      When the client sends OPTIONS /orders
      Then the header "Allow" is absent
      And only "describe" ran

      Examples:
        | case    | commits                           |
        | flushed | commits the response              |
        | body    | returns the body "see the manual" |

    @OPT-4.3
    Scenario: A handler that is not a method runs for OPTIONS, and gets the default Allow
      Given a request handler "files" for /files
      When the client sends OPTIONS /files
      Then the header "Allow" lists "GET", "POST" and "PATCH"
      And only "files" ran

  @OPT-1
  Rule: When OPTIONS is not dispatched, any path gets the default Allow, with PATCH
    The default is what a servlet works out from the methods that it implements. That leaves out PATCH before
    Servlet 6.1, so the dispatcher adds it. Nothing of the application is consulted.
    In Spring: `FrameworkServlet#doOptions`, `FrameworkServlet#setDispatchOptionsRequest`, `HttpServlet#doOptions`.

    Background:
      Given the setting dispatchOptionsRequest is off
      And a handler "orders" for GET and OPTIONS /orders

    @OPT-1.1 @core @stage-methods
    Scenario Outline: An undispatched OPTIONS for <path> gets the default Allow, with PATCH in it once
      Given the setting allowTrace is on
      When the client sends OPTIONS <path>
      Then the status is 200
      And the header "Allow" is "GET, HEAD, POST, PUT, DELETE, OPTIONS, TRACE, PATCH"
      And the header "Allow" lists "PATCH"
      And nothing ran

      Examples:
        | case     | path     |
        | mapped   | /orders  |
        | unmapped | /missing |

    @OPT-1.2
    Scenario: An undispatched OPTIONS reaches the filters, and nothing behind them
      Given a filter "gzip"
      And a guard "auth"
      And a listener "metrics"
      When the client sends OPTIONS /orders
      Then only "gzip" ran

  @OPT-6
  Rule: A handler method that takes any method does not run for OPTIONS
    It was hardly written with OPTIONS in mind. The built-in answer lists every method that Spring knows but TRACE.
    In Spring: `RequestMethodsRequestCondition#getMatchingCondition`, `RequestMappingInfoHandlerMapping.HttpOptionsHandler#initAllowedHttpMethods`.

    @OPT-6.1
    Scenario Outline: For a handler that takes any method, OPTIONS lists every method but TRACE
      Given a handler "orders" for /orders
      When the client sends OPTIONS /orders
      Then the status is 200
      And the header "Allow" is "<allowed>"
      And nothing ran

      @until-7.0
      Examples:
        | case     | allowed                                      |
        | standard | GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS |

      @since-7.1
      Examples:
        | case       | allowed                                             |
        | with-query | GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS, QUERY |

    @OPT-6.2
    Scenario: Beside a handler for any method, OPTIONS lists only the methods that another declares
      Given a handler "any" for /orders
      And a handler "create" for POST /orders
      When the client sends OPTIONS /orders
      Then the header "Allow" is "POST, OPTIONS"

  @OPT-8
  Rule: Accept-Patch lists what the path's PATCH handlers consume
    That is how a client learns which patch formats it may send (RFC 5789, section 3.1).
    In Spring: `RequestMappingInfoHandlerMapping.PartialMatchHelper#getConsumablePatchMediaTypes`, `RequestMappingInfoHandlerMapping.HttpOptionsHandler`, `HttpHeaders#setAcceptPatch`.

    @OPT-8.1
    Scenario: Accept-Patch lists the types of all PATCH handlers, and no other handler's
      Given the handlers:
        | name    | for             | consumes                     |
        | merge   | PATCH /orders/7 | application/merge-patch+json |
        | edit    | PATCH /orders/7 | application/json-patch+json  |
        | replace | PUT /orders/7   | application/xml              |
      When the client sends OPTIONS /orders/7
      Then the header "Accept-Patch" is "application/merge-patch+json, application/json-patch+json"

    @OPT-8.2
    Scenario: A PATCH handler that declares no type leaves Accept-Patch empty
      Given a handler "amend" for PATCH /orders/7
      When the client sends OPTIONS /orders/7
      Then the header "Allow" is "PATCH, OPTIONS"
      And the header "Accept-Patch" is absent or ""

    @OPT-8.3
    Scenario: A handler that takes any method counts as a PATCH handler for Accept-Patch
      Given a handler "order" for /orders/7 that consumes "application/json"
      When the client sends OPTIONS /orders/7
      Then the header "Accept-Patch" is "application/json"
