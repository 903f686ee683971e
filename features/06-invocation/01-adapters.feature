Feature: Invoking the handler
  A handler can be any kind of object, so the dispatcher never calls one itself. It finds a handler adapter that knows
  how. The adapter for handler methods also looks after sessions, caching and the model.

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
  Rule: Four kinds of handler can run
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

    @CALL-2.3 @edge
    Scenario: A servlet does not run until its adapter is configured
      Given a servlet handler "legacy" for /legacy
      When the client sends GET /legacy
      Then the status is 500
      And nothing ran

  @CALL-3
  Rule: A handler that no adapter supports is an error
    The exception resolvers see it, with the handler. Up to 6.2 the adapter is found before any interceptor runs, because
    it is asked for the modification time.
    In Spring: `DispatcherServlet#getHandlerAdapter`, `DispatcherServlet#doDispatch`.

    Background:
      Given a custom handler "report" for /report

    @CALL-3.1
    Scenario: The resolvers are told of a missing adapter, and no default one answers
      Given an exception resolver "errors" that has the order 1, and notes the handler
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends GET /report
      Then the status is 500
      And "errors" received the error "no-adapter"
      And "errors" noted "report"

    @CALL-3.2 @until-6.2 @setup-bare @edge
    Scenario: A missing adapter is noticed before any interceptor runs
      Given an interceptor "log"
      When the client sends GET /report
      Then the status is 500
      And nothing ran

    @CALL-3.3 @since-7.0 @setup-bare @edge
    Scenario: A missing adapter is noticed after preHandle
      Given an interceptor "log"
      When the client sends GET /report
      Then the calls are exactly:
        | actor | call            | error      |
        | log   | preHandle       |            |
        | log   | afterCompletion | no-adapter |

    @CALL-3.4 @until-6.2 @setup-boot @edge
    Scenario: In Boot, interceptors run after a missing adapter only for the dispatch to /error
      Given an interceptor "log"
      When the client sends GET /report
      Then the status is 500
      And the calls are exactly:
        | actor | call            | dispatch |
        | log   | preHandle       | error    |
        | log   | postHandle      | error    |
        | log   | afterCompletion | error    |

    @CALL-3.5 @since-7.0 @setup-boot @edge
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
  Rule: The adapter can be limited to some methods, and can require a session
    These checks belong to the invocation, so they come after preHandle, unlike the 405 of a mapping.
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

    @CALL-4.2 @edge
    Scenario: A method that the adapter supports runs, and there GET does not imply HEAD
      Given a handler "orders" for GET and HEAD /orders
      And the setting supportedMethods is GET and POST
      When the client sends GET /orders
      And the client sends HEAD /orders
      Then the status is 405
      And the calls are exactly:
        | orders | handle |

    @CALL-4.3 @setup-bare
    Scenario: With requireSession, a request without a session fails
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
    Scenario: With requireSession, the cookie of a session that has ended is as good as none
      Given a handler "sign-in" for POST /session that sets the session attribute "user" to "ada"
      And a handler "sign-out" for DELETE /session that invalidates the session
      And a handler "profile" for GET /profile that notes the session attribute "user"
      When the client sends POST /session
      And the client sends DELETE /session
      And the client sends GET /profile
      Then "profile" noted nothing

    @CALL-4.6 @setup-boot @edge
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

    @CALL-5.4 @edge
    Scenario: With synchronizeOnSession, a handler that forwards does not wait for itself
      Given a handler "login" for POST /login that sets the session attribute "user" to "someone"
      And the setting synchronizeOnSession is on
      And a handler "basket" for GET /basket that forwards to /cart
      When the client sends POST /login
      And the client sends GET /basket
      Then only "login", "basket" and "cart" ran

    @CALL-5.5
    Scenario: With synchronizeOnSession, a handler that fails gives the lock back
      Given a handler "login" for POST /login that sets the session attribute "user" to "someone"
      And the setting synchronizeOnSession is on
      And a handler "pay" for POST /pay that throws "CardDeclined"
      When the client sends POST /login
      And the client sends POST /pay
      And the client sends GET /cart
      Then only "login", "pay" and "cart" ran

  @CALL-6
  Rule: cacheSeconds sets Cache-Control
    Above zero it is the maximum age, zero forbids storing, and below zero, the default, nothing is said.
    In Spring: `WebContentGenerator#setCacheSeconds`, `WebContentGenerator#applyCacheSeconds`, `CacheControl`.

    @CALL-6.1
    Scenario Outline: With cacheSeconds <seconds>, Cache-Control <expected>
      Given the setting cacheSeconds is <seconds>
      And a handler "prices" for GET /prices that writes "tea: 3"
      When the client sends GET /prices
      Then the body is "tea: 3"
      And the header "Cache-Control" <expected>

      Examples:
        | case     | seconds | expected        |
        | positive | 60      | is "max-age=60" |
        | zero     | 0       | is "no-store"   |
        | negative | -1      | is absent       |

  @CALL-7
  Rule: A controller with session attributes is not cached
    Its pages show one user's conversation, which a cache must not keep or hand to somebody else.
    In Spring: `RequestMappingHandlerAdapter#setCacheSecondsForSessionAttributeHandlers`, `@SessionAttributes`.

    Background:
      Given a controller "Wizard" that keeps "draft" in the session
      And a handler "step" for GET /step that belongs to "Wizard"

    @CALL-7.1
    Scenario: A controller with session attributes answers with no-store, even with nothing in the session yet
      When the client sends GET /step
      Then the header "Cache-Control" is "no-store"

    @CALL-7.2
    Scenario: The no-store of a controller with session attributes overrules cacheSeconds
      Given the setting cacheSeconds is 60
      When the client sends GET /step
      Then the header "Cache-Control" is "no-store"

    @CALL-7.3
    Scenario: One controller's session attributes don't give another's responses no-store
      Given a handler "prices" for GET /prices
      When the client sends GET /prices
      Then only "prices" ran
      And the header "Cache-Control" is absent

    @CALL-7.4
    Scenario Outline: A controller with session attributes can be cached for <seconds> seconds by a setting of its own
      Given the setting cacheSeconds is 60
      And the setting cacheSecondsForSessionAttributeHandlers is <seconds>
      When the client sends GET /step
      Then the status is 200
      And the header "Cache-Control" <caching>
      And only "step" ran

      Examples:
        | case     | seconds | caching        |
        | brief    | 5       | is "max-age=5" |
        | negative | -1      | is absent      |

  @CALL-8
  Rule: For a handler method, the caching default is applied after the handler ran
    So a handler's own Cache-Control is kept. But a returned body has committed the response by then, and gets none.
    In Spring: `RequestMappingHandlerAdapter#handleInternal`, `WebContentGenerator#prepareResponse`.

    Background:
      Given the setting cacheSeconds is 60

    @CALL-8.1
    Scenario: A handler's own Cache-Control is kept in spite of cacheSeconds
      Given a handler "prices" for GET /prices that sets the header "Cache-Control" to "private"
      When the client sends GET /prices
      Then the header "Cache-Control" is "private"

    @CALL-8.2 @edge
    Scenario: A returned body misses the Cache-Control of cacheSeconds
      Given a handler "prices" for GET /prices that returns the body "tea: 3"
      When the client sends GET /prices
      Then the body is "tea: 3"
      And the header "Cache-Control" is absent

    @CALL-8.3
    Scenario: A view gets the Cache-Control of cacheSeconds
      Given a handler "prices" for GET /prices that returns the view "list"
      And a view "list" that writes "tea: 3", then commits the response
      When the client sends GET /prices
      Then the header "Cache-Control" is "max-age=60"

    @CALL-8.4
    Scenario: A handler that fails misses the Cache-Control of cacheSeconds
      Given a handler "prices" for GET /prices that throws "DatabaseDown"
      And an exception handler "apology" that catches "any", and returns a 503 entity
      When the client sends GET /prices
      Then the status is 503
      And the header "Cache-Control" is absent

  @CALL-9
  Rule: Model methods run before the handler, the global ones first
    Each supplies one entry. If the model has that entry already, the method is not even called.
    In Spring: `RequestMappingHandlerAdapter#invokeHandlerMethod`, `ModelFactory#initModel`, `ModelFactory#invokeModelAttributeMethods`, `@ModelAttribute`, `@ControllerAdvice`.

    Background:
      Given a controller "Shop"
      And a handler "orders" for GET /orders that belongs to "Shop"

    @CALL-9.1
    Scenario: Model methods run after preHandle, global before local
      Given "orders" notes the model attribute "title"
      And a model method "titles" that belongs to "Shop", and supplies "title" as "Orders"
      And a model method "menus" that supplies "menu" as "Home"
      And a guard "auth"
      When the client sends GET /orders
      Then "orders" noted "Orders"
      And the calls are exactly:
        | auth   | preHandle |
        | menus  | supply    |
        | titles | supply    |
        | orders | handle    |

    @CALL-9.2
    Scenario: A local model method does not overwrite a global one's entry
      Given "orders" notes the model attribute "title"
      And a model method "local" that belongs to "Shop", and supplies "title" as "Orders"
      And an advice "Site"
      And a model method "global" that belongs to "Site", and supplies "title" as "Acme"
      When the client sends GET /orders
      Then "orders" noted "Acme"
      And only "global" and "orders" ran

    @CALL-9.3
    Scenario: Another controller's model methods don't run
      Given a controller "Admin"
      And a model method "titles" that belongs to "Admin", and supplies "title" as "Admin"
      When the client sends GET /orders
      Then only "orders" ran

  @CALL-10
  Rule: A controller's session attributes go from the model to the session, and back
    That carries a form through several pages, until a handler marks the conversation complete.
    In Spring: `@SessionAttributes`, `SessionAttributesHandler`, `ModelFactory#updateModel`, `SessionStatus#setComplete`.

    Background:
      Given a controller "Wizard" that keeps "draft" in the session
      And a handler "begin" for POST /begin that belongs to "Wizard"
      And "begin" sets the model attribute "draft" to "tea", then sets the model attribute "hint" to "step 1"
      And a handler "review" for GET /review that belongs to "Wizard", and notes the model attribute "draft"

    @CALL-10.1
    Scenario: A model entry that is kept in the session comes back in the next request, and no other does
      Given "review" notes the model attribute "hint", then notes the session attribute "draft"
      When the client sends POST /begin
      And the client sends GET /review
      Then "review" noted "tea", then nothing, then "tea"

    @CALL-10.2
    Scenario: Another controller does not find a controller's session attribute in its model
      Given a handler "home" for GET /home that notes the model attribute "draft"
      When the client sends POST /begin
      And the client sends GET /home
      Then "home" noted nothing

    @CALL-10.3
    Scenario: A session attribute's value comes before a model method's
      Given a model method "blank" that belongs to "Wizard", and supplies "draft" as "empty"
      When the client sends GET /review
      And the client sends POST /begin
      And the client sends GET /review
      Then "review" noted "empty", then "tea"

    @CALL-10.4
    Scenario: Marking the session complete removes the controller's session attribute, and leaves the rest of the session
      Given a handler "finish" for POST /finish that belongs to "Wizard", and sets the session attribute "user" to "ada"
      And "finish" marks the session complete
      And "review" notes the session attribute "user"
      When the client sends POST /begin
      And the client sends POST /finish
      And the client sends GET /review
      Then "review" noted nothing, then "ada"

    @CALL-10.5
    Scenario: An entry of a returned model-and-view is kept in the session
      Given a handler "change" for POST /change that belongs to "Wizard", and returns the view "page" with the model "draft=coffee"
      And a view "page"
      When the client sends POST /begin
      And the client sends POST /change
      And the client sends GET /review
      Then "review" noted "coffee"

    @CALL-10.6 @edge
    Scenario: A handler that leaves no session attribute starts no session, even if it marks it complete
      Given a handler "cancel" for POST /cancel that belongs to "Wizard", and marks the session complete
      When the client sends GET /review
      Then the header "Set-Cookie" is absent
      When the client sends POST /cancel
      Then the status is 200
      And "review" noted nothing

  @CALL-11
  Rule: Binder initialisers shape binding, the global ones first
    They keep a client from setting a field, such as a role, by adding a parameter. Each sets the whole list of
    disallowed fields, so the last one counts.
    In Spring: `@InitBinder`, `InitBinderDataBinderFactory#initBinder`, `DataBinder#setDisallowedFields`, `WebDataBinder`.

    Background:
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |

    @CALL-11.1
    Scenario Outline: A field that matches the disallowed "<pattern>" is not bound
      Given a binder initialiser "safety" that disallows "<pattern>"
      When the client sends POST /account?name=ada&role=admin
      Then "save" noted "name=ada"

      Examples:
        | case        | pattern |
        | exact       | role    |
        | letter-case | ROLE    |
        | wildcard    | ro*     |

    @CALL-11.2
    Scenario: A controller's own binder initialiser runs last, and replaces the global list of disallowed fields
      Given a controller "Accounts"
      And "save" belongs to "Accounts"
      And a binder initialiser "local" that belongs to "Accounts", and disallows "age"
      And a binder initialiser "global" that disallows "role"
      When the client sends POST /account?name=ada&age=36&role=admin
      Then "save" noted "name=ada, role=admin"

  @CALL-12
  Rule: A handler's exception reaches the resolvers as itself
    Whatever reflection wraps it in is taken off again. A call that can't be made is the application's fault, not the
    client's.
    In Spring: `InvocableHandlerMethod#doInvoke`, `InvocableHandlerMethod#invokeForRequest`, `ServletInvocableHandlerMethod#invokeAndHandle`.

    Background:
      Given an exception resolver "errors"

    @CALL-12.1
    Scenario Outline: When the handler throws <what>, the resolvers get it as itself
      Given an error "Trouble" that <family>
      And a handler "orders" for GET /orders that throws "Trouble"
      When the client sends GET /orders
      Then "errors" received the error "Trouble"

      @core @stage-errors
      Examples:
        | case     | what              | family                 |
        | ordinary | an ordinary error | is caused by "Timeout" |

      Examples: Another family of errors
        | case | what         | family          |
        | io   | an I/O error | is an I/O error |

    @CALL-12.2 @edge
    Scenario: An argument that was resolved to the wrong type is an illegal state
      Given an argument resolver "paging" that supplies "page" as "first"
      And a handler "orders" for GET /orders
      And "orders" takes the arguments:
        | name | from     | type    |
        | page | unmarked | integer |
      When the client sends GET /orders
      Then "errors" received the error "illegal-state"
      And only "paging" and "errors" ran

    @CALL-12.3 @edge
    Scenario: A throwable that is neither exception nor error leaves the call as an illegal state
      Given an error "Trouble" that is a bare throwable
      And a handler "orders" for GET /orders that throws "Trouble"
      When the client sends GET /orders
      Then "errors" received the error "illegal-state"
