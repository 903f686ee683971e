@setup-boot
Feature: Spring Security in front of the dispatcher
  Spring Security is one servlet filter with a chain of its own inside, and Boot puts it ahead of the application's
  filters. The chain here is that of an API with tokens: it has no sessions, and a filter that runs once for each request
  learns the user from the header X-User. Every path needs a user unless the chain opens it. How users log in is not
  specified. Boot 2.7 has Security 5.7, Boot 3.5 has Security 6, and Boot 4 has Security 7.

  @SEC-1
  Rule: A security chain refuses a request before it is mapped
    The chain goes by the path alone, and the dispatcher never sees what it refuses. So no interceptor or exception
    handler has a say, and a stranger can't learn which closed paths exist. The refusal is a sent error: 401 for a
    stranger, and 403 for a user.
    In Spring: `FilterChainProxy`, `AuthorizationFilter`, `ExceptionTranslationFilter#handleAccessDeniedException`, `Http403ForbiddenEntryPoint`.

    Background:
      Given a handler "orders" for GET /orders

    @SEC-1.1
    Scenario: No filter, interceptor or exception handler runs for a request that the security chain refuses
      Given a security chain "security"
      And a filter "log"
      And a guard "audit"
      And an exception handler "fallback" that catches "any", and returns a 500 entity
      When the client sends GET /orders
      Then the status is 401
      And nothing ran
      When the client sends GET /orders with X-User "ada"
      Then only "log", "audit" and "orders" ran

    @SEC-1.2
    Scenario Outline: Behind a security chain, <request> gives a stranger <stranger> and a user <user>
      Given a security chain "security" that opens /catalogue/** and /error, and bars /admin/**
      When the client sends <request>
      Then the status is <stranger>
      When the client sends <request> with X-User "ada"
      Then the status is <user>

      Examples:
        | case            | request             | stranger | user |
        | closed-unmapped | GET /invoices       | 401      | 404  |
        | wrong-method    | DELETE /orders      | 401      | 405  |
        | open-unmapped   | GET /catalogue/teas | 404      | 404  |
        | barred          | GET /admin/users    | 401      | 403  |

    @SEC-1.3
    Scenario: A security chain with no entry point answers a stranger with 403
      Given a security chain "security" that is without an entry point
      When the client sends GET /orders
      Then the status is 403
      And nothing ran

    @SEC-1.4 @needs-error-pages
    Scenario: An interceptor sees a refused request only on its way to an open error page
      Given a security chain "security" that opens /error
      And a guard "audit" that notes the path
      When the client sends GET /orders
      Then the status is 401
      And the body has the data "status=401, path={context}/orders"
      And "audit" noted "{context}/error"

  @SEC-2 @needs-error-pages
  Rule: From Security 6 the error dispatch is authorised again, so a 401 or 403 can hide the real status
    The chain judges every dispatch by its own path, a forward too. The error page is a closed path like any other, and
    the filter that knew the user skips the error dispatch. So every error reaches the client as the refusal of a stranger.
    In Spring: `AuthorizationFilter`, `OncePerRequestFilter#shouldNotFilterErrorDispatch`, `RequestAttributeSecurityContextRepository`, `ErrorPageSecurityFilter` (until 5.3).

    Background:
      Given a handler "orders" for GET /orders that throws "DatabaseDown"

    @SEC-2.1 @since-6.2
    Scenario Outline: With the error page closed, a user's <real> for <request> turns into 401
      Given a security chain "security" that bars /admin
      When the client sends <request> with X-User "ada"
      Then the status is 401
      And the body is empty

      Examples:
        | case     | request       | real |
        | thrown   | GET /orders   | 500  |
        | unmapped | GET /invoices | 404  |
        | barred   | GET /admin    | 403  |

    @SEC-2.2 @until-5.3
    Scenario Outline: Before Security 6, a user gets <real> for <request> although the error page is closed
      Given a security chain "security" that bars /admin
      When the client sends <request> with X-User "ada"
      Then the status is <real>

      Examples:
        | case     | request       | real |
        | thrown   | GET /orders   | 500  |
        | unmapped | GET /invoices | 404  |
        | barred   | GET /admin    | 403  |

    @SEC-2.3 @since-6.2
    Scenario: With no entry point, an error on an open path turns into 403
      Given a security chain "security" that opens /orders, and is without an entry point
      When the client sends GET /orders
      Then the status is 403
      And only "orders" ran

    @SEC-2.4
    Scenario Outline: A security chain that <cure> lets a user see the real error
      Given a security chain "security" that <cure>
      When the client sends GET /orders with X-User "ada"
      Then the status is 500
      And the body has the data "status=500"
      When the client sends GET /orders
      Then the status is 401

      Examples:
        | case     | cure                         |
        | path     | opens /error                 |
        | dispatch | opens the dispatches "error" |
        | user     | is set to keep its user      |

    @SEC-2.5
    Scenario: A refusal has no body while the error page is closed
      Given a security chain "security"
      When the client sends GET /orders
      Then the status is 401
      And the body is empty

    @SEC-2.6 @since-6.2
    Scenario: A forward from an open path to a closed one is refused to a stranger
      Given a security chain "security" that opens /welcome
      And a handler "welcome" for GET /welcome that forwards to /home
      And a handler "home" for GET /home that returns the body "home"
      When the client sends GET /welcome
      Then the status is 401
      And only "welcome" ran
      When the client sends GET /welcome with X-User "ada"
      Then the body is "home"

    @SEC-2.7 @until-5.3
    Scenario: Before Security 6, a forward takes a stranger from an open path to a closed one
      Given a security chain "security" that opens /welcome
      And a handler "welcome" for GET /welcome that forwards to /home
      And a handler "home" for GET /home that returns the body "home"
      When the client sends GET /welcome
      Then the body is "home"

  @SEC-3
  Rule: From Security 6 the async dispatch is authorised again, without the user that a once-per-request filter supplied
    Such a filter skips the async dispatch, and the chain has forgotten the user by then. The work is done, and the
    client is told that it was not allowed. The filter has to save the user on the request, or the dispatch be open.
    In Spring: `AuthorizationFilter`, `OncePerRequestFilter#shouldNotFilterAsyncDispatch`, `RequestAttributeSecurityContextRepository#saveContext`.

    Background:
      Given a task "build" that returns the body "12 pages"
      And a handler "report" for GET /report that returns the task "build"

    @SEC-3.1 @since-6.2 @needs-error-pages
    Scenario: A user's task runs, and its result is refused with 401
      Given a security chain "security" that opens /error
      When the client sends GET /report with X-User "ada"
      Then the status is 401
      And the body has the data "status=401"
      And only "report" and "build" ran

    @SEC-3.2 @until-5.3
    Scenario: Before Security 6, a task's result is sent although its dispatch knows no user
      Given a security chain "security"
      And a listener "audit" that notes the event's "user"
      When the client sends GET /report with X-User "ada"
      Then the body is "12 pages"
      And "audit" noted "ada", then nothing

    @SEC-3.3
    Scenario Outline: A security chain that <cure> lets a task's result through
      Given a security chain "security" that <cure>
      And a listener "audit" that notes the event's "user"
      When the client sends GET /report with X-User "ada"
      Then the body is "12 pages"
      And "audit" noted "ada", then <user>

      Examples:
        | case     | cure                         | user    |
        | user     | is set to keep its user      | "ada"   |
        | dispatch | opens the dispatches "async" | nothing |
        | path     | opens /report                | nothing |

    @SEC-3.4
    Scenario: Opening the async dispatch does not open the request before it
      Given a security chain "security" that opens the dispatches "async"
      When the client sends GET /report
      Then the status is 401
      And nothing ran
