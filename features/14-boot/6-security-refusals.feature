@setup-boot
Feature: Spring Security's refusals of preflights, of handlers and of odd requests
  Three more places where the security chain and the dispatcher meet. The chain here has no sessions. It learns the user
  from the header X-User, and every path needs a user unless the chain opens it.

  @SEC-4
  Rule: A security chain refuses a preflight unless it decides CORS first
    A browser sends no credentials with a preflight, and the dispatcher's CORS configuration lies behind the chain. A
    refusal then has no CORS headers either, so a page can't even read its status. Told to decide CORS first, the chain
    asks the dispatcher's mappings. With Spring 7.1 it asks them about preflights alone.
    In Spring: `CorsConfigurer#configure`, `HandlerMappingIntrospector#getCorsConfiguration` (until 7.0), `PreFlightRequestFilter` (since 7.1).

    Background:
      Given a handler "orders" for GET /orders
      And cross-origin requests to /orders are allowed with:
        | origins | https://shop.example |

    @SEC-4.1
    Scenario: A preflight to a closed path gets 401, although its origin is allowed
      Given a security chain "security"
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | GET                  |
      Then the status is 401
      And the response fails a browser's CORS check

    @SEC-4.2
    Scenario: A CORS filter among the application's own comes too late for a preflight
      Given a security chain "security"
      And a built-in CORS filter "cors"
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | GET                  |
      Then the status is 401
      And the response fails a browser's CORS check

    @SEC-4.3
    Scenario Outline: A security chain that decides CORS first answers a preflight from <origin> to <path> with <status>
      Given a security chain "security" that is set to decide CORS first
      And a handler "invoices" for GET /invoices
      And "invoices" allows cross-origin requests with:
        | origins | https://books.example |
      When the client sends OPTIONS <path> with:
        | Origin                        | <origin> |
        | Access-Control-Request-Method | GET      |
      Then the status is <status>
      And the response <outcome> a browser's CORS check

      Examples:
        | case    | path      | origin                | status | outcome |
        | global  | /orders   | https://shop.example  | 200    | passes  |
        | handler | /invoices | https://books.example | 200    | passes  |
        | foreign | /orders   | https://books.example | 403    | fails   |

    @SEC-4.4
    Scenario: A security chain's 401 has no CORS headers, where a user's answer has them
      Given a security chain "security"
      When the client sends GET /orders with Origin "https://shop.example"
      Then the status is 401
      And the response fails a browser's CORS check
      When the client sends GET /orders with:
        | Origin | https://shop.example |
        | X-User | ada                  |
      Then the response passes a browser's CORS check

    @SEC-4.5 @until-7.0
    Scenario: Once CORS is decided first, a page can read the security chain's 401
      Given a security chain "security" that is set to decide CORS first
      When the client sends GET /orders with Origin "https://shop.example"
      Then the status is 401
      And the response passes a browser's CORS check

    @SEC-4.6 @since-7.1
    Scenario: With Spring 7.1, a security chain's 401 has no CORS headers although CORS is decided first
      Given a security chain "security" that is set to decide CORS first
      When the client sends GET /orders with Origin "https://shop.example"
      Then the status is 401
      And the response fails a browser's CORS check

  @SEC-5
  Rule: A handler's own denial of access is an exception, which the security chain answers only if nothing else does
    A check on a method, such as that of method security, runs inside the dispatcher. Its error is offered to the
    exception handlers like any other, so one that catches everything turns a refusal into its own answer. What leaves
    the dispatcher unresolved becomes 401 for a stranger, and 403 for a user.
    In Spring: `AccessDeniedException`, `ExceptionTranslationFilter#handleSpringSecurityException`, `AccessDeniedHandlerImpl#handle`.

    Background:
      Given a security chain "security" that opens /payroll and /error
      And a handler "payroll" for GET /payroll

    @SEC-5.1 @needs-error-pages
    Scenario: A handler's denial gives a stranger 401, and a user 403
      Given "payroll" denies access
      When the client sends GET /payroll
      Then the status is 401
      When the client sends GET /payroll with X-User "ada"
      Then the status is 403
      And the body has the data "status=403"

    @SEC-5.2
    Scenario: An interceptor's denial is answered like a handler's
      Given a guard "staff" that applies to /payroll, and denies access
      When the client sends GET /payroll with X-User "ada"
      Then the status is 403
      And only "staff" ran

    @SEC-5.3
    Scenario: An exception handler that catches everything takes a denial away from the security chain
      Given "payroll" denies access
      And an exception handler "fallback" that catches "any", and returns a 500 entity "Sorry"
      When the client sends GET /payroll with X-User "ada"
      Then the status is 500
      And the body is "Sorry"
      And "fallback" received the error "access-denied"

    @SEC-5.4
    Scenario: An exception handler that throws a denial again leaves it to the security chain
      Given "payroll" denies access
      And an exception handler "fallback" that catches "any", and returns a 500 entity "Sorry"
      And an exception handler "denied" that catches "access-denied", and denies access
      When the client sends GET /payroll with X-User "ada"
      Then the status is 403
      And only "payroll" and "denied" ran

  @SEC-6
  Rule: Security's firewall refuses an ambiguous path or an unknown method, before the application's filters run
    An access rule and a mapping might read such a request differently, and so let it past the rule. The firewall does
    not ask whether the path is open. The methods that it knows are GET, HEAD, POST, PUT, PATCH, DELETE and OPTIONS.
    In Spring: `StrictHttpFirewall#getFirewalledRequest`, `HttpStatusRequestRejectedHandler`, `DefaultRequestRejectedHandler` (until 5.3).

    Background:
      Given a security chain "security" that opens /**
      And a filter "log"
      And a handler "file" for GET /files/{name}

    @SEC-6.1 @since-6.2
    Scenario Outline: The firewall answers <request> with 400
      When the client sends <request>
      Then the status is 400
      And nothing ran

      Examples:
        | case            | request               |
        | semicolon       | GET /files/menu;v=2   |
        | doubled-slash   | GET /files//menu      |
        | escaped-dot     | GET /files/menu%2Epdf |
        | dot-segment     | GET /files/./menu     |
        | escaped-percent | GET /files/100%25     |
        | unknown-method  | PROPFIND /files/menu  |

    @SEC-6.2 @until-5.3
    Scenario Outline: Before Security 6, the firewall's refusal of <request> is an unresolved error
      When the client sends <request>
      Then the status is 500
      And nothing ran

      Examples:
        | case           | request               |
        | semicolon      | GET /files/menu;v=2   |
        | doubled-slash  | GET /files//menu      |
        | escaped-dot    | GET /files/menu%2Epdf |
        | unknown-method | PROPFIND /files/menu  |

    @SEC-6.3
    Scenario Outline: The firewall lets <path> through
      When the client sends GET <path>
      Then the status is 200
      And only "log" and "file" ran

      Examples:
        | case          | path                        |
        | plain-dots    | /files/menu..pdf            |
        | escaped-space | /files/tea%20menu           |
        | query         | /files/menu?from=a;b//c%2Ed |
