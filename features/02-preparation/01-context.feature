Feature: The request context
  Before it looks for a handler, the dispatcher binds the request, the response and the locale to the current thread
  or task. Code that was handed nothing finds them there. When the dispatch ends, the binding is undone.

  @CTX-1
  Rule: During a dispatch, the context leads to the request, the response and the locale
    Through it, attributes are read, written and removed in two scopes: the request's and the session's. The context is
    bound before the first mapping is asked. In Boot, a mapping of the application's needs a negative order to be that
    first one (BOOT-7).
    In Spring: `FrameworkServlet#processRequest`, `FrameworkServlet#initContextHolders`, `RequestContextHolder`, `RequestAttributes`, `LocaleContextHolder`.

    @CTX-1.1 @core @stage-context
    Scenario: The context has the current request, its response and its locale
      Given a handler "order" for POST /orders that sets the status 201, then notes the context's path
      And "order" notes the context's status, then notes the locale
      When the client sends POST /orders with Accept-Language "de-CH"
      Then "order" noted "{context}/orders", then "201", then "de-CH"

    @CTX-1.2 @setup-bare
    Scenario: The context is bound from the first mapping to the last afterCompletion
      Given an annotation mapping "methods" that notes the context's owner
      And a handler "orders" for GET /orders
      And an interceptor "log"
      And in afterCompletion, "log" notes the context's owner
      When the client sends GET /orders
      Then "methods" noted "dispatcher"
      And "log" noted "dispatcher"

    @CTX-1.3
    Scenario: The context's request scope is the request's attributes
      Given a handler "orders" for GET /orders that sets the attribute "tenant" to "acme", then notes the context's attribute "tenant"
      And "orders" sets the context's attribute "page" to "2", then notes the attribute "page"
      And "orders" removes the context's attribute "tenant", then notes the attribute "tenant"
      When the client sends GET /orders
      Then "orders" noted "acme", then "2", then nothing

    @CTX-1.4
    Scenario: The context's session scope outlasts the request
      Given a handler "login" for POST /login that sets the context's session attribute "user" to "ada"
      And a handler "logout" for POST /logout that notes the context's session attribute "user", then notes the attribute "user"
      And "logout" removes the context's session attribute "user", then notes the session attribute "user"
      When the client sends POST /login
      And the client sends POST /logout
      Then "logout" noted "ada", then nothing, then nothing

    @CTX-1.5
    Scenario: Reading or removing in the session scope starts no session
      Given a handler "home" for GET /home that removes the context's session attribute "user"
      And "home" notes the context's session attribute "user"
      When the client sends GET /home
      Then "home" noted nothing
      And the header "Set-Cookie" is absent

    @CTX-1.6
    Scenario: The context is bound from a mapping of the order -1 to the last afterCompletion
      Given an annotation mapping "methods" that has the order -1, and notes the context's owner
      And a handler "orders" for GET /orders
      And an interceptor "log"
      And in afterCompletion, "log" notes the context's owner
      When the client sends GET /orders
      Then "methods" noted "dispatcher"
      And "log" noted "dispatcher"

  @CTX-2
  Rule: After a dispatch, context and locale are as they were before
    Threads are reused, so whatever stayed bound would leak into a stranger's request. On bare Spring, nothing is bound
    once the dispatcher has returned. In Boot, a filter has bound a context around the dispatcher, so that one is back.
    In Spring: `FrameworkServlet#resetContextHolders`, `RequestContextHolder#setRequestAttributes`, `RequestContextFilter`.

    @CTX-2.1 @setup-bare @core @stage-context
    Scenario Outline: On bare Spring, no context is left bound after <outcome>
      Given a filter "outer"
      And in after, "outer" notes the context's owner, then notes the locale
      And a handler "orders" for GET /orders that <action>
      When the client sends GET /orders with Accept-Language "de"
      Then "outer" noted nothing, then nothing

      Examples:
        | case    | outcome   | action                |
        | success | a success | does nothing          |
        | failure | a failure | throws "DatabaseDown" |

    @CTX-2.4 @setup-boot @core @stage-context
    Scenario Outline: In Boot, a filter's own context is back after <outcome>
      Given a filter "outer"
      And in after, "outer" notes the locale
      And a handler "orders" for GET /orders that <action>
      When the client sends GET /orders with Accept-Language "de"
      Then "outer" noted "de"

      Examples:
        | case    | outcome   | action                |
        | success | a success | does nothing          |
        | failure | a failure | throws "DatabaseDown" |

    @CTX-2.2
    Scenario Outline: The context that a filter had bound is back after <outcome>
      Given a filter "outer" that binds an ordinary context, and has the locale "fr"
      And in after, "outer" notes the context's owner, then notes the locale
      And a handler "orders" for GET /orders that <action>
      When the client sends GET /orders with Accept-Language "de"
      Then "outer" noted "outer", then "fr"

      Examples:
        | case    | outcome   | action                |
        | success | a success | does nothing          |
        | failure | a failure | throws "DatabaseDown" |

    @CTX-2.3
    Scenario: After a forward, the outer dispatch has its own context again
      Given a handler "old" for GET /old that forwards to /new, then notes the context's path
      And a handler "new" for GET /new that notes the context's path
      When the client sends GET /old
      Then "new" noted "{context}/new"
      And "old" noted "{context}/old"

  @CTX-4 @core @stage-context
  Rule: Concurrent requests never see each other's context
    A port that keeps the current request in a plain variable passes every test with one request at a time.
    In Spring: `RequestContextHolder#getRequestAttributes`, `RequestContextHolder#currentRequestAttributes`.

    @CTX-4.1
    Scenario: A request that another overtook still has its own context
      Given a handler "slow" for GET /slow that sets the context's attribute "tenant" to "acme", then waits for the signal "go"
      And "slow" notes the context's path, then notes the context's attribute "tenant"
      And a handler "held" for GET /held that sets the context's attribute "tenant" to "globex", then waits for the signal "later"
      When the client starts GET /slow
      And request 1 reaches "slow" in handle
      And the client starts GET /held
      And request 2 reaches "held" in handle
      And the signal "go" is given
      And request 1 is answered
      Then "slow" noted "{context}/slow", then "acme"

  @CTX-6
  Rule: Destruction callbacks run once, when the dispatch that registered them ends
    That is how request-scoped objects release what they hold. In Boot an unresolved error is dispatched to /error, and
    the callbacks have run by then. The web request that a handler takes as an argument has callbacks of its own: in 5.3
    they run as the handler returns, and since 6.2 they never run.
    In Spring: `AbstractRequestAttributes#requestCompleted`, `RequestAttributes#registerDestructionCallback`, `FrameworkServlet#processRequest`, `@RequestScope`.

    @CTX-6.1
    Scenario Outline: After <outcome>, destruction callbacks run in order, between afterCompletion and the filters
      Given a filter "outer"
      And a guard "log"
      And in afterCompletion, "log" does nothing
      And a handler "orders" for GET /orders that registers the destruction callback "connection" on the context
      And "orders" registers the destruction callback "lock" on the context, then <action>
      When the client sends GET /orders
      Then the calls are exactly:
        | outer      | before          |
        | log        | preHandle       |
        | orders     | handle          |
        | log        | afterCompletion |
        | connection | destroy         |
        | lock       | destroy         |
        | outer      | after           |

      Examples:
        | case    | outcome   | action       |
        | success | a success | does nothing |

      @setup-bare
      Examples:
        | case    | outcome   | action                |
        | failure | a failure | throws "DatabaseDown" |

    @CTX-6.2
    Scenario: An include's destruction callbacks run when the include ends
      Given a handler "page" for GET /page that registers the destruction callback "of-page" on the context
      And "page" includes /menu, then includes /footer
      And a handler "menu" for GET /menu that registers the destruction callback "of-menu" on the context
      And a handler "footer" for GET /footer
      When the client sends GET /page
      Then the calls are exactly:
        | page    | handle  |
        | menu    | handle  |
        | of-menu | destroy |
        | footer  | handle  |
        | of-page | destroy |

    @CTX-6.6 @setup-boot @needs-error-pages
    Scenario Outline: In Boot, after <outcome>, destruction callbacks run before the dispatch to /error
      Given a filter "outer"
      And a guard "log"
      And in afterCompletion, "log" does nothing
      And a handler "orders" for GET /orders that registers the destruction callback "connection" on the context
      And "orders" registers the destruction callback "lock" on the context, then <action>
      When the client sends GET /orders
      Then the calls are exactly:
        | outer      | before          |
        | log        | preHandle       |
        | orders     | handle          |
        | log        | afterCompletion |
        | connection | destroy         |
        | lock       | destroy         |
        | outer      | after           |
        | log        | preHandle       |
        | log        | afterCompletion |

      Examples:
        | case    | outcome   | action                |
        | failure | a failure | throws "DatabaseDown" |

    @CTX-6.3
    Scenario: Removing an attribute cancels the destruction callback of the same name
      Given a handler "orders" for GET /orders that registers the destruction callback "connection" on the context
      And "orders" removes the context's attribute "connection"
      When the client sends GET /orders
      Then only "orders" ran

    @CTX-6.4 @until-5.3 @edge
    Scenario: Destruction callbacks on the handler's own web request run before postHandle
      Given an interceptor "log"
      And a handler "orders" for GET /orders that registers the destruction callback "cursor" on its web request
      When the client sends GET /orders
      Then the calls are exactly:
        | log    | preHandle       |
        | orders | handle          |
        | cursor | destroy         |
        | log    | postHandle      |
        | log    | afterCompletion |

    @CTX-6.5 @since-6.2 @edge
    Scenario: Destruction callbacks on the handler's own web request never run
      Given a handler "orders" for GET /orders that registers the destruction callback "cursor" on its web request
      When the client sends GET /orders
      Then only "orders" ran

  @CTX-5
  Rule: A child thread or task inherits the context only if the dispatcher is told so
    A pool's thread that inherited one would keep it long after the request has ended, so the default is off.
    In Spring: `FrameworkServlet#setThreadContextInheritable`, `FrameworkServlet#initContextHolders`.

    @CTX-5.1
    Scenario: By default a child task has no context
      Given a task "mailer" that notes the context's path, then notes the locale
      And a handler "order" for POST /orders that runs "mailer" as a child task
      When the client sends POST /orders with Accept-Language "de"
      Then "mailer" noted nothing, then nothing

    @CTX-5.2
    Scenario: With threadContextInheritable, a child task has its parent's context
      Given a task "mailer" that notes the context's path, then notes the locale
      And a handler "order" for POST /orders that runs "mailer" as a child task
      And the setting threadContextInheritable is on
      When the client sends POST /orders with Accept-Language "de"
      Then "mailer" noted "{context}/orders", then "de"

    @CTX-5.3
    Scenario: Outside the dispatcher, a child task has no context to inherit
      Given a task "audit" that notes the context's owner
      And a filter "outer" that runs "audit" as a child task
      When the client sends GET /missing
      Then "audit" noted nothing

  @CTX-8
  Rule: The dispatcher exposes its registry and its single strategies as request attributes
    Views and tag libraries get at them there, knowing nothing but the request.
    In Spring: `DispatcherServlet#doService`, `RequestContextUtils`.

    @CTX-8.1
    Scenario: The registry, the locale resolver and the flash manager are exposed on the request
      Given a locale resolver "localeResolver" that has the locale "fr"
      And a flash manager "flashMapManager"
      And a handler "orders" for GET /orders that notes the exposed "registry", then notes the exposed "localeResolver"
      And "orders" notes the exposed "flashManager"
      When the client sends GET /orders
      Then "orders" noted "built-in", then "localeResolver", then "flashMapManager"

    @CTX-8.2
    Scenario: A filter comes too early to find the strategies on the request
      Given a filter "outer" that notes the exposed "registry", then notes the exposed "localeResolver"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then "outer" noted nothing, then nothing

    @CTX-8.3 @until-6.2 @edge
    Scenario: The theme resolver and the theme source are exposed on the request
      Given a handler "orders" for GET /orders that notes the exposed "themeResolver", then notes the exposed "themeSource"
      When the client sends GET /orders
      Then "orders" noted "built-in", then "built-in"

  @CTX-7
  Rule: A mutable session attribute that was read through the context is stored again at the end
    The reader may have changed it in place, and a replicated session hears only of what is stored.
    In Spring: `ServletRequestAttributes#updateAccessedSessionAttributes`, `ServletRequestAttributes#getAttribute`.

    @CTX-7.1 @container
    Scenario: A list that was read from the session through the context is stored again
      Only the container's listener shows this, and Jetty does not report a value that equals the one it replaces.

      Given a session listener "replication"
      And a handler "shop" for GET /shop
      And "shop" sets the session attribute "cart" to the list "tea", then notes the context's session attribute "cart"
      When the client sends GET /shop
      Then the calls to "replication" are exactly:
        | replication | sessionStored |
        | replication | sessionStored |

    @CTX-7.2
    Scenario Outline: A session attribute is not stored again if it <why>
      Given a session listener "replication"
      And a handler "shop" for GET /shop
      And "shop" sets the session attribute "cart" to <value>, then notes the <read> "cart"
      And "shop" <then>
      When the client sends GET /shop
      Then the status is 200
      And the calls to "replication" are exactly:
        | replication | sessionStored |

      Examples:
        | case        | why               | value          | read                        | then                                 |
        | immutable   | is immutable      | "tea"          | context's session attribute | does nothing                         |
        | direct      | was read directly | the list "tea" | session attribute           | does nothing                         |
        | removed     | was removed       | the list "tea" | context's session attribute | removes the session attribute "cart" |
        | invalidated | lost its session  | the list "tea" | context's session attribute | invalidates the session              |

    @CTX-7.3
    Scenario Outline: A session attribute that was read, and replaced through <way>, is neither overwritten nor stored twice
      Given a session listener "replication"
      And a handler "shop" for GET /shop
      And "shop" sets the session attribute "cart" to the list "tea", then notes the context's session attribute "cart"
      And "shop" sets the <store> "cart" to the list "coffee"
      And a handler "cart" for GET /cart that notes the session attribute "cart"
      When the client sends GET /shop
      And the client sends GET /cart
      Then "cart" noted "coffee"
      And the calls to "replication" are exactly:
        | replication | sessionStored |
        | replication | sessionStored |

      Examples:
        | case    | way         | store                       |
        | session | the session | session attribute           |
        | context | the context | context's session attribute |

    @CTX-7.4
    Scenario: After a session is invalidated, storing through the context starts another
      Given a handler "shop" for GET /shop that sets the session attribute "cart" to "tea"
      And "shop" invalidates the session, then sets the session attribute "user" to "ada"
      And a handler "cart" for GET /cart that notes the session attribute "cart", then notes the session attribute "user"
      When the client sends GET /shop
      And the client sends GET /cart
      Then "cart" noted nothing, then "ada"

  @CTX-11
  Rule: A context that is kept past its dispatch refuses to be used
    The container recycles the request behind it, so an answer could come from somebody else's request.
    In Spring: `AbstractRequestAttributes#isRequestActive`, `ServletRequestAttributes#getAttribute`.

    Background:
      Given a handler "first" for GET /first that sets the attribute "tenant" to "acme", then keeps the context

    @CTX-11.1
    Scenario: A kept context works while its dispatch lasts
      Given "first" notes the kept context's attribute "tenant"
      When the client sends GET /first
      Then "first" noted "acme"

    @CTX-11.2
    Scenario: A kept context fails in a later request
      Given a handler "second" for GET /second that notes the kept context's attribute "tenant"
      And an exception resolver "errors"
      When the client sends GET /first
      And the client sends GET /second
      Then "errors" received the error "illegal-state"
