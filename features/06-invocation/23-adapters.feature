Feature: Handler adapters
  A handler can be any kind of object, so the dispatcher never calls one itself. It finds a handler adapter that knows
  how. The adapter for handler methods can also check a request, and lock its session, before the call.

  @CALL-1
  Rule: The first adapter that supports the handler runs it
    Those that don't support it are passed over, and those after it are not used.
    In Spring: `DispatcherServlet#getHandlerAdapter`, `HandlerAdapter#supports`, `HandlerAdapter#handle`.

    @CALL-1.1
    Scenario: An adapter for other handlers is passed over
      Given a custom handler "report" for /report
      And a custom handler "export" for /export
      And a custom adapter "exports" that has the order 1, and supports "export"
      And a custom adapter "reports" that has the order 2, and supports "report", and notes the handler, then returns the body "done"
      And a custom adapter "everything" that has the order 3, and supports "report" and "export"
      When the client sends GET /report
      Then only "reports" ran
      And "reports" noted "report"
      And the body is "done"

    @CALL-1.2
    Scenario: An earlier adapter can take a handler method away from the built-in one
      Given a handler "orders" for GET /orders
      And a built-in method adapter "methods" that has the order 2
      And a custom adapter "dry-run" that has the order 1, and supports "orders"
      When the client sends GET /orders
      Then only "dry-run" ran

  @CALL-2
  Rule: Each of four kinds of handler has a built-in adapter
    A handler method, a simple controller that returns a model-and-view, a request handler that writes the response
    itself, and a servlet. All run inside the same chain. Only the servlet's adapter is not among the defaults.
    In Spring: `RequestMappingHandlerAdapter`, `AbstractHandlerMethodAdapter#handle`, `SimpleControllerHandlerAdapter`, `HttpRequestHandlerAdapter`, `SimpleServletHandlerAdapter`, `Controller`, `HttpRequestHandler`.

    @CALL-2.1
    Scenario Outline: A <kind> runs under its adapter, between preHandle and postHandle
      Given a built-in <adapter> adapter "adapter"
      And a <kind> "orders" for <route> that writes "3 orders"
      And an interceptor "log"
      When the client sends GET /orders
      Then the body is "3 orders"
      And the calls are exactly:
        | log    | preHandle       |
        | orders | handle          |
        | log    | postHandle      |
        | log    | afterCompletion |

      Examples:
        | case            | kind              | route       | adapter           |
        | method          | handler           | GET /orders | method            |
        | controller      | simple controller | /orders     | simple-controller |
        | request-handler | request handler   | /orders     | request-handler   |
        | servlet         | servlet handler   | /orders     | servlet           |

    @CALL-2.2
    Scenario: A simple controller's model-and-view is rendered
      Given a simple controller "orders" for /orders that returns the view "list" with the model "count=3"
      And a view "list" that notes the model attribute "count"
      When the client sends GET /orders
      Then "list" noted "3"

    @CALL-2.3
    Scenario: A servlet does not run until its adapter is configured
      Given a servlet handler "legacy" for /legacy
      When the client sends GET /legacy
      Then the status is 500
      And nothing ran

  @CALL-3
  Rule: A handler that no adapter supports is an error
    The exception resolvers see it, with the handler. Up to 6.2 the adapter is looked for before preHandle, because it
    is asked for the modification time. Since 7.0 it is looked for after preHandle. In Boot the interceptors then run
    for the dispatch to /error, in every version.
    In Spring: `DispatcherServlet#getHandlerAdapter`, `DispatcherServlet#doDispatch`.

    Background:
      Given a custom handler "report" for /report

    @CALL-3.1
    Scenario: A missing adapter is offered to the resolvers, and ends in 500
      Given an exception resolver "errors" that has the order 1, and notes the handler
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends GET /report
      Then the status is 500
      And "errors" received the error "no-adapter"
      And "errors" noted "report"

    @CALL-3.2 @until-6.2 @setup-bare @edge
    Scenario: On bare Spring, a missing adapter is noticed before any interceptor runs
      Given an interceptor "log"
      When the client sends GET /report
      Then the status is 500
      And nothing ran

    @CALL-3.3 @since-7.0 @setup-bare @edge
    Scenario: On bare Spring, a missing adapter is noticed after preHandle
      Given an interceptor "log"
      When the client sends GET /report
      Then the calls are exactly:
        | actor | call            | error      |
        | log   | preHandle       |            |
        | log   | afterCompletion | no-adapter |

    @CALL-3.4 @until-6.2 @setup-boot @edge @needs-error-pages
    Scenario: In Boot, interceptors run after a missing adapter only for the dispatch to /error
      Given an interceptor "log"
      When the client sends GET /report
      Then the status is 500
      And the calls are exactly:
        | actor | call            | dispatch |
        | log   | preHandle       | error    |
        | log   | postHandle      | error    |
        | log   | afterCompletion | error    |

    @CALL-3.5 @since-7.0 @setup-boot @edge @needs-error-pages
    Scenario: In Boot, the dispatch to /error follows a missing adapter
      Given an interceptor "log"
      When the client sends GET /report
      Then the calls are exactly:
        | actor | call            | error      |
        | log   | preHandle       |            |
        | log   | afterCompletion | no-adapter |
        | log   | preHandle       |            |
        | log   | postHandle      |            |
        | log   | afterCompletion |            |

  @CALL-4
  Rule: The adapter refuses a request that fails its own checks
    It can be limited to some methods, and can require a session. These checks belong to the invocation, so they come
    after preHandle, unlike the 405 of a mapping. In Boot the same adapter calls the controller of /error, so where it
    requires a session, that dispatch fails too.
    In Spring: `WebContentGenerator#checkRequest`, `RequestMappingHandlerAdapter#handleInternal`, `HttpSessionRequiredException`.

    @CALL-4.1
    Scenario: A method that the adapter does not support gives 405, after preHandle
      Given a handler "orders" for DELETE /orders
      And the setting supportedMethods is GET and POST
      And a guard "log"
      When the client sends DELETE /orders
      Then the status is 405
      And the header "Allow" is "GET, POST"
      And only "log" ran

    @CALL-4.3 @setup-bare
    Scenario: On bare Spring with requireSession, a request without a session fails
      Given a handler "orders" for GET /orders
      And the setting requireSession is on
      And an exception resolver "errors"
      When the client sends GET /orders
      Then "errors" received the error "session-required"
      And only "errors" ran

    @CALL-4.4
    Scenario: With requireSession, a request with a session goes ahead
      Given a handler "orders" for GET /orders
      And the setting requireSession is on
      And a plain servlet "login" for POST /login that sets the session attribute "user" to "ada"
      When the client sends POST /login
      And the client sends GET /orders
      Then only "login" and "orders" ran

    @CALL-4.5
    Scenario: The cookie of a session that has ended is as good as none
      Given a handler "sign-in" for POST /session that sets the session attribute "user" to "ada"
      And a handler "sign-out" for DELETE /session that invalidates the session
      And a handler "profile" for GET /profile that notes the session attribute "user"
      When the client sends POST /session
      And the client sends DELETE /session
      And the client sends GET /profile
      Then "profile" noted nothing

    @CALL-4.2
    Scenario: In supportedMethods, GET lets GET through but not HEAD
      Given a handler "orders" for GET and HEAD /orders
      And the setting supportedMethods is GET and POST
      When the client sends GET /orders
      And the client sends HEAD /orders
      Then the status is 405
      And the calls are exactly:
        | orders | handle |

    @CALL-4.6 @setup-boot @needs-error-pages
    Scenario: In Boot, with requireSession, the dispatch to /error fails for want of a session too
      Given a handler "orders" for GET /orders
      And the setting requireSession is on
      And an exception resolver "errors"
      When the client sends GET /orders
      Then the calls are exactly:
        | errors | resolveException |
        | errors | resolveException |

  @CALL-5
  Rule: With synchronizeOnSession, one session's handlers run one at a time
    That guards session state against a double click. The lock is the session's own, and covers the handler but not the
    interceptors.
    In Spring: `RequestMappingHandlerAdapter#setSynchronizeOnSession`, `RequestMappingHandlerAdapter#handleInternal`, `WebUtils#getSessionMutex`.

    Background:
      Given a handler "cart" for GET /cart

    @CALL-5.1 @container
    Scenario: With synchronizeOnSession, a second request of a session waits, while another session's is served
      Given a handler "login" for POST /login that sets the session attribute "user" to "someone"
      And a handler "checkout" for POST /checkout that waits for the signal "go"
      And the setting synchronizeOnSession is on
      And a guard "log"
      When the client "ada" sends POST /login
      And the client "bob" sends POST /login
      And the client "ada" starts POST /checkout
      And request 3 reaches "checkout" in handle
      And the client "ada" starts GET /cart
      And request 4 reaches "log" in preHandle
      And the client "bob" sends GET /cart
      And the signal "go" is given
      And request 4 is answered
      Then the calls to "cart" are exactly:
        | actor | call   | request |
        | cart  | handle | 5       |
        | cart  | handle | 4       |

    @CALL-5.2
    Scenario: With synchronizeOnSession, requests with no session don't wait for one another
      Given a handler "checkout" for POST /checkout that waits for the signal "go"
      And the setting synchronizeOnSession is on
      When the client starts POST /checkout
      And request 1 reaches "checkout" in handle
      And the client sends GET /cart
      Then request 1 is still open
      And only "checkout" and "cart" ran

    @CALL-5.3
    Scenario: By default the requests of one session don't wait for one another
      Given a handler "login" for POST /login that sets the session attribute "user" to "someone"
      And a handler "checkout" for POST /checkout that waits for the signal "go"
      When the client sends POST /login
      And the client starts POST /checkout
      And request 2 reaches "checkout" in handle
      And the client sends GET /cart
      Then request 2 is still open
      And only "login", "checkout" and "cart" ran

    @CALL-5.5
    Scenario: With synchronizeOnSession, a handler that fails gives the lock back
      Given a handler "login" for POST /login that sets the session attribute "user" to "someone"
      And the setting synchronizeOnSession is on
      And a handler "pay" for POST /pay that throws "CardDeclined"
      When the client sends POST /login
      And the client sends POST /pay
      And the client sends GET /cart
      Then only "login", "pay" and "cart" ran

    @CALL-5.4
    Scenario: With synchronizeOnSession, a handler that forwards does not wait for itself
      Given a handler "login" for POST /login that sets the session attribute "user" to "someone"
      And the setting synchronizeOnSession is on
      And a handler "basket" for GET /basket that forwards to /cart
      When the client sends POST /login
      And the client sends GET /basket
      Then only "login", "basket" and "cart" ran
