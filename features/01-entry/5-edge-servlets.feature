@edge
Feature: Plain servlets, and subclasses of the dispatcher
  The dispatcher is a servlet, and inherits a servlet's table of HTTP methods. That table shows in a plain servlet
  beside the dispatcher, and in a subclass that overrides one of its entries.

  @METH-4
  Rule: A plain servlet refuses a method that it does not implement
    It answers 405 if it knows the method, and 501 if it does not. The dispatcher inherits this behaviour, and replaces
    it.
    In Spring: `HttpServlet#service`, `HttpServlet#doGet`, `HttpServlet#doPost`, `HttpServlet#doPut`, `HttpServlet#doDelete`, `HttpServlet#doPatch` (since 7.0), `HttpServlet#sendMethodNotAllowed`.

    @METH-4.1
    Scenario Outline: A plain servlet that implements GET and PUT answers <method> with <status>
      Given a plain servlet "legacy" for GET and PUT /legacy
      When the client sends <method> /legacy
      Then the status is <status>
      And <who> ran

      Examples:
        | case            | method   | status | who           |
        | implemented     | PUT      | 200    | only "legacy" |
        | not-implemented | POST     | 405    | nothing       |
        | unknown         | PROPFIND | 501    | nothing       |

    @METH-4.2 @until-6.2
    Scenario: Before Servlet 6.1, a plain servlet answers PATCH with 501, as an unknown method
      Given a plain servlet "legacy" for GET /legacy
      When the client sends PATCH /legacy
      Then the status is 501

    @METH-4.3 @since-7.0
    Scenario: From Servlet 6.1, a plain servlet that does not implement PATCH answers it with 405
      Given a plain servlet "legacy" for GET /legacy
      When the client sends PATCH /legacy
      Then the status is 405

    @METH-4.4 @container @needs-http-server
    Scenario: A plain servlet's 405 lists the methods that it implements
      Given a plain servlet "legacy" for GET and PUT /legacy
      When the client sends DELETE /legacy
      Then the header "Allow" is "GET, HEAD, PUT, OPTIONS"

  @OPT-9
  Rule: A plain servlet's Allow lists the methods that it implements
    HEAD comes with GET, OPTIONS is always there, and TRACE where the container allows it. PATCH counts only since 7.0.
    In Spring: `HttpServlet#doOptions`, `HttpServlet#getCachedAllowHeaderValue`, `HttpServlet#getAllDeclaredMethods`.

    @OPT-9.1
    Scenario Outline: OPTIONS for a plain servlet that implements <methods> allows <allowed>
      Given a plain servlet "legacy" for <methods> /legacy
      And the setting allowTrace is on
      When the client sends OPTIONS /legacy
      Then the header "Allow" is "<allowed>"
      And nothing ran

      Examples:
        | case     | methods      | allowed                   |
        | get      | GET          | GET, HEAD, TRACE, OPTIONS |
        | post-put | POST and PUT | POST, PUT, TRACE, OPTIONS |

      @since-7.0
      Examples: From Servlet 6.1, a servlet can implement PATCH
        | case  | methods | allowed               |
        | patch | PATCH   | PATCH, TRACE, OPTIONS |

    @OPT-9.2 @container @needs-http-server
    Scenario Outline: A servlet's own <method> does not put it in Allow
      Given a plain servlet "legacy" for PUT and <method> /legacy
      And the setting allowTrace is off
      When the client sends OPTIONS /legacy
      Then the header "Allow" is "PUT, OPTIONS"

      Examples:
        | case      | method |
        | own-head  | HEAD   |
        | own-trace | TRACE  |

    @OPT-9.3 @container @until-6.2 @needs-http-server
    Scenario: Before Servlet 6.1, a servlet's own PATCH does not put it in Allow
      Given a plain servlet "legacy" for PUT and PATCH /legacy
      And the setting allowTrace is off
      When the client sends OPTIONS /legacy
      Then the header "Allow" is "PUT, OPTIONS"

  @METH-7
  Rule: A subclass of the dispatcher can take over only the methods that are not sealed
    OPTIONS and TRACE have defaults that an application may want to replace. GET, POST, PUT and DELETE are sealed, so
    that they always reach the pipeline. Since 7.1 PATCH is sealed too.
    In Spring: `FrameworkServlet#doOptions`, `FrameworkServlet#doTrace`, `HttpServlet#doHead`, `FrameworkServlet#doGet`, `FrameworkServlet#service`.

    @METH-7.1
    Scenario Outline: A subclass of the dispatcher answers <method> by itself
      Given a dispatcher subclass "custom" that takes only <method>, and writes "mine"
      And a handler "orders" for <method> /orders
      And a guard "auth"
      And the setting allowTrace is on
      When the client sends <method> /orders
      Then the body is "mine"
      And the header "Allow" is absent
      And only "custom" ran

      Examples:
        | case    | method  |
        | options | OPTIONS |
        | trace   | TRACE   |

    @METH-7.2
    Scenario: The methods that a subclass of the dispatcher does not take over still reach the pipeline
      Given a dispatcher subclass "custom" that takes only OPTIONS and TRACE
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "orders" ran

    @METH-7.3
    Scenario Outline: A subclass of the dispatcher that takes over <method> is refused
      Given a dispatcher subclass "custom" that takes only <method>
      Then the application is refused as "sealed-method", naming "custom"

      Examples:
        | case   | method |
        | get    | GET    |
        | post   | POST   |
        | put    | PUT    |
        | delete | DELETE |

      @since-7.1
      Examples: PATCH is sealed too, once it comes through the servlet's table
        | case  | method |
        | patch | PATCH  |

    @METH-7.4 @until-7.0
    Scenario: PATCH is intercepted before a subclass of the dispatcher could have it
      Given a dispatcher subclass "custom" that takes only PATCH
      And a handler "amend" for PATCH /orders/7
      When the client sends PATCH /orders/7
      Then only "amend" ran

    @METH-7.5
    Scenario: A subclass of the dispatcher can take over HEAD
      Given a dispatcher subclass "custom" that takes only HEAD
      And a handler "orders" for GET /orders
      When the client sends HEAD /orders
      Then only "custom" ran
