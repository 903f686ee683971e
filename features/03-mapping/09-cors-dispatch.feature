Feature: How a cross-origin request is dispatched
  The mapping puts the CORS check at the head of the handler's chain. For a preflight it looks for the handler that the
  real request would reach, and puts a built-in handler in its place.

  @CORS-1
  Rule: A preflight is always dispatched, but never to the handler
    Only the mapping knows the configuration, so a preflight gets through even where OPTIONS is not dispatched. An
    interceptor that throws during a preflight gives 500, since no exception handler serves the built-in handler. In
    Boot with Spring 5.3 the client gets 403 instead, because the dispatch to /error is taken for a preflight too, and
    refused.
    In Spring: `FrameworkServlet#doOptions`, `AbstractHandlerMapping#getCorsHandlerExecutionChain`, `CorsUtils#isPreFlightRequest`.

    Background:
      Given a handler "replace" for PUT /orders
      And "replace" allows cross-origin requests with:
        | origins | https://shop.example |

    @CORS-1.1
    Scenario: A preflight is answered although OPTIONS is not dispatched
      Given the setting dispatchOptionsRequest is off
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the header "Access-Control-Allow-Origin" is "https://shop.example"
      And nothing ran

    @CORS-1.2
    Scenario: Interceptors run around the built-in handler that answers a preflight
      Given an interceptor "log" that notes the handler
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then "log" noted "built-in"
      And the calls are exactly:
        | log | preHandle       |
        | log | postHandle      |
        | log | afterCompletion |

    @CORS-1.3 @boot-since-6.2
    Scenario: No exception handler answers for an interceptor that throws during a preflight
      Given an interceptor "auth" that applies to /orders, and throws "SignedOut"
      And an exception handler "sign-in" that catches "SignedOut", and returns a 401 entity
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 500
      When the client sends PUT /orders with Origin "https://shop.example"
      Then the status is 401

  @CORS-2
  Rule: A preflight is matched by the method that it asks about
    Only OPTIONS with both Origin and Access-Control-Request-Method is a preflight. It has none of the real request's
    headers yet, so conditions on headers and media types are waived. On bare Spring, a preflight for an unmapped path
    gives 404. In Boot the static resources take that path, so it is answered as for any handler with no CORS
    configuration (CORS-4).
    In Spring: `CorsUtils#isPreFlightRequest`, `RequestMethodsRequestCondition#matchPreFlight`.

    Background:
      Given a handler "replace" for PUT /orders

    @CORS-2.1
    Scenario Outline: A preflight that asks about <method> finds that handler's configuration
      Given "replace" allows cross-origin requests with:
        | origins | https://shop.example |
      And a handler "cancel" for DELETE /orders
      And "cancel" allows cross-origin requests with:
        | origins | https://admin.example |
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | <method>             |
      Then the status is <status>
      And the header "Access-Control-Allow-Methods" <allowed>

      Examples:
        | case         | method | status | allowed   |
        | allowed      | PUT    | 200    | is "PUT"  |
        | other-origin | DELETE | 403    | is absent |

    @CORS-2.2
    Scenario: Conditions on headers and media types are waived for a preflight
      Given "replace" allows cross-origin requests with:
        | origins | https://shop.example |
      And "replace" requires the header "X-Key", and consumes "text/csv", and produces "text/csv"
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
        | Accept                        | image/png            |
      Then the header "Access-Control-Allow-Methods" is "PUT"

    @CORS-2.3
    Scenario Outline: A request with <lack> is no preflight, and reaches its handler
      Given "replace" allows cross-origin requests with:
        | origins | https://shop.example |
      And a handler "other" for OPTIONS and GET /orders
      When the client sends <method> /orders with:
        | Origin                        | <origin> |
        | Access-Control-Request-Method | <asked>  |
      Then only "other" ran

      Examples:
        | case        | lack                   | method  | origin               | asked |
        | no-origin   | no Origin              | OPTIONS |                      | PUT   |
        | no-question | no method to ask about | OPTIONS | https://shop.example |       |
        | not-options | another method         | GET     | https://shop.example | PUT   |

    @CORS-2.4 @setup-bare
    Scenario: On bare Spring, a preflight for an unmapped path gives 404
      When the client sends OPTIONS /nowhere with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 404

    @CORS-2.5 @setup-boot @until-6.2
    Scenario: In Boot, a preflight for an unmapped path gives 403
      When the client sends OPTIONS /nowhere with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 403

    @CORS-2.6 @since-7.0 @setup-boot
    Scenario: In Boot, a preflight for an unmapped path gives 200, and allows nothing
      When the client sends OPTIONS /nowhere with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 200
      And the header "Access-Control-Allow-Origin" is absent
      When the client sends GET /nowhere
      Then the status is 404

  @CORS-7
  Rule: CORS is decided before the application's interceptors
    Otherwise a browser could not read the 401 of an interceptor that refuses. The exception is a preflight in Spring
    5.3, which is decided after the interceptors.
    In Spring: `AbstractHandlerMapping#getCorsHandlerExecutionChain`, `AbstractHandlerMapping.CorsInterceptor#preHandle`.

    Background:
      Given a handler "replace" for PUT /orders
      And "replace" allows cross-origin requests with:
        | origins | https://shop.example |
      And a guard "auth" that refuses requests with status 401

    @CORS-7.1
    Scenario: An interceptor's refusal carries the CORS headers
      When the client sends PUT /orders with Origin "https://shop.example"
      Then the status is 401
      And the header "Access-Control-Allow-Origin" is "https://shop.example"

    @CORS-7.2
    Scenario: A disallowed cross-origin request never reaches an interceptor
      When the client sends PUT /orders with Origin "https://evil.example"
      Then the status is 403
      And nothing ran

    @CORS-7.3 @since-6.2
    Scenario: A preflight that an interceptor refuses has its CORS headers
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 401
      And the header "Access-Control-Allow-Origin" is "https://shop.example"

    @CORS-7.4 @since-6.2
    Scenario: A disallowed preflight never reaches an interceptor
      When the client sends OPTIONS /orders with:
        | Origin                        | https://evil.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 403
      And nothing ran

    @CORS-7.5 @until-5.3
    Scenario: A preflight that an interceptor refuses has no CORS headers
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 401
      And the header "Access-Control-Allow-Origin" is absent

  @CORS-8
  Rule: A preflight that matches several handlers with CORS configuration is allowed
    It can't say which one the real request will reach, so that request is left to be checked. Up to 6.2 it is enough
    that one of the handlers is configured. Since 7.0 all must be, or else the best match decides.
    In Spring: `AbstractHandlerMethodMapping#lookupHandlerMethod`, `AbstractHandlerMethodMapping#getCorsConfiguration`.

    Background:
      Given a handler "csv" for PUT /orders/{id} that consumes "text/csv"
      And a handler "xml" for PUT /orders/* that consumes "text/xml"

    @CORS-8.1
    Scenario: A preflight that matches several handlers is granted all that it asks for, even from an origin that none allows
      Given "csv" allows cross-origin requests with:
        | origins | https://admin.example |
      And "xml" allows cross-origin requests with:
        | origins | https://shop.example |
      When the client sends OPTIONS /orders/7 with:
        | Origin                         | https://other.example |
        | Access-Control-Request-Method  | PUT                   |
        | Access-Control-Request-Headers | X-Key                 |
      Then the header "Access-Control-Allow-Origin" is "https://other.example"
      And the header "Access-Control-Allow-Methods" is "PUT"
      And the header "Access-Control-Allow-Headers" is "X-Key"
      And the header "Access-Control-Allow-Credentials" is "true"
      And the header "Access-Control-Max-Age" is absent

    @CORS-8.4
    Scenario: After an ambiguous preflight, the real request is checked against its own handler's configuration
      Given "xml" allows cross-origin requests with:
        | origins | https://shop.example |
      When the client sends PUT /orders/7 with:
        | Origin       | https://other.example |
        | Content-Type | text/xml              |
      Then the status is 403

    @CORS-8.5
    Scenario: Two equally good matches are no error for a preflight
      Given a handler "json" for PUT /orders/{id} that consumes "application/json"
      And cross-origin requests to /** are allowed with:
        | origins | https://shop.example |
        | methods | PUT                  |
      When the client sends OPTIONS /orders/7 with:
        | Origin                        | https://other.example |
        | Access-Control-Request-Method | PUT                   |
      Then the status is 403

    @CORS-8.2 @until-6.2
    Scenario: One configured handler among several is enough for a preflight
      Given "xml" allows cross-origin requests with:
        | origins | https://shop.example |
      When the client sends OPTIONS /orders/7 with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the header "Access-Control-Allow-Origin" is "https://shop.example"

    @CORS-8.3 @since-7.0
    Scenario: Unless all of several handlers are configured, the best match decides a preflight
      Given "csv" allows cross-origin requests with:
        | origins | https://shop.example |
      When the client sends OPTIONS /orders/7 with:
        | Origin                        | https://other.example |
        | Access-Control-Request-Method | PUT                   |
      Then the status is 403
