Feature: Cross-origin requests
  The mapping that finds a handler also finds its CORS configuration, and puts a check at the head of the chain. For a
  preflight it puts a stand-in in the handler's place.

  @CORS-1
  Rule: A preflight is always dispatched, but never to the handler
    Only the mapping knows the configuration, so a preflight gets through even where OPTIONS is not dispatched.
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
    Scenario: Interceptors run around the stand-in that answers a preflight
      Given an interceptor "log" that notes the handler
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then "log" noted "built-in"
      And the calls are exactly:
        | log | preHandle       |
        | log | postHandle      |
        | log | afterCompletion |

  @CORS-2
  Rule: A preflight is matched by the method that it asks about
    Only OPTIONS with both Origin and Access-Control-Request-Method is a preflight. It has none of the real request's
    headers yet, so conditions on headers and media types are waived.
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
    Scenario: A preflight for an unmapped path gives 404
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

  @CORS-3
  Rule: An allowed preflight gets 200 and the allow headers, and any other 403
    The Fetch standard, in its section "CORS-preflight fetch", has a browser go on only after a 2xx that allows the
    origin, the method and the headers, by name or by a star. Any other answer is a refusal. The statuses 200 and 403
    are Spring's choice, as are the names. It is enough for Spring that one of the requested headers is allowed: it
    lists that one, and leaves the refusal to the browser.
    In Spring: `DefaultCorsProcessor#handleInternal`, `CorsConfiguration#checkHeaders`, `CorsConfiguration#applyPermitDefaultValues`, `@CrossOrigin`.

    @CORS-3.1 @core @stage-cors
    Scenario: An allowed preflight is told the origin, the methods and the headers
      Given a handler "orders" for PUT /orders
      And cross-origin requests to /** are allowed with:
        | origins | https://shop.example |
        | methods | PUT, DELETE          |
        | headers | X-Key, X-Trace       |
      When the client sends OPTIONS /orders with:
        | Origin                         | https://shop.example |
        | Access-Control-Request-Method  | PUT                  |
        | Access-Control-Request-Headers | x-key                |
      Then the status is 2xx
      And the header "Access-Control-Allow-Origin" is "https://shop.example"
      And the header "Access-Control-Allow-Methods" lists "PUT"
      And the header "Access-Control-Allow-Headers" lists "X-Key"
      And nothing ran

    @CORS-3.2
    Scenario Outline: A preflight with <what> gets 403
      Given a handler "orders" for PUT and DELETE /orders
      And cross-origin requests to /** are allowed with:
        | origins | https://shop.example |
        | methods | PUT                  |
        | headers | X-Key                |
      When the client sends OPTIONS /orders with:
        | Origin                         | <origin>  |
        | Access-Control-Request-Method  | <method>  |
        | Access-Control-Request-Headers | <headers> |
      Then the status is 403
      And the header "Access-Control-Allow-Origin" is absent

      @core @stage-cors
      Examples:
        | case   | what           | origin               | method | headers  |
        | origin | another origin | https://evil.example | PUT    | X-Key    |
        | method | another method | https://shop.example | DELETE | X-Key    |
        | header | another header | https://shop.example | PUT    | X-Secret |

      Examples: Origins that come close
        | case          | what                             | origin                   | method | headers |
        | scheme        | another scheme                   | http://shop.example      | PUT    | X-Key   |
        | longer-origin | an origin that only starts alike | https://shop.example.net | PUT    | X-Key   |

    @CORS-3.3
    Scenario: Of the headers that a preflight asks for, only the allowed ones are listed
      Given a handler "orders" for PUT /orders
      And cross-origin requests to /** are allowed with:
        | methods | PUT, DELETE    |
        | headers | X-Key, X-Trace |
      When the client sends OPTIONS /orders with:
        | Origin                         | https://shop.example |
        | Access-Control-Request-Method  | PUT                  |
        | Access-Control-Request-Headers | X-Key, X-Secret      |
      Then the status is 200
      And the header "Access-Control-Allow-Headers" is "X-Key"
      And the header "Access-Control-Allow-Methods" is "PUT, DELETE"

    @CORS-3.4
    Scenario: The CORS defaults are any origin, any header, the three simple methods and half an hour
      Given a handler "orders" for /orders
      And "orders" allows cross-origin requests with:
        | exposedHeaders | X-Total |
      When the client sends OPTIONS /orders with:
        | Origin                         | https://shop.example |
        | Access-Control-Request-Method  | POST                 |
        | Access-Control-Request-Headers | X-Key                |
      Then the header "Access-Control-Allow-Origin" is "*"
      And the header "Access-Control-Allow-Headers" is "X-Key"
      And the header "Access-Control-Allow-Methods" is "GET, HEAD, POST"
      And the header "Access-Control-Max-Age" is "1800"
      And the header "Access-Control-Allow-Credentials" is absent

    @CORS-3.5 @core @stage-cors
    Scenario: A preflight tells the configured credentials and time to cache
      Given a handler "orders" for POST /orders
      And cross-origin requests to /** are allowed with:
        | origins     | https://shop.example |
        | credentials | yes                  |
        | maxAge      | 60                   |
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | POST                 |
      Then the header "Access-Control-Allow-Credentials" is "true"
      And the header "Access-Control-Max-Age" is "60"
      And the header "Access-Control-Allow-Headers" is absent

    @CORS-3.6 @http
    Scenario Outline: A preflight from <who> <outcome> a browser's check
      Given a handler "orders" for GET and PUT /orders
      And cross-origin requests to /** are allowed with:
        | origins | https://shop.example |
        | methods | PUT                  |
        | headers | X-Key                |
      When the client sends GET /orders
      Then only "orders" ran
      When the client sends OPTIONS /orders with:
        | Origin                         | <origin> |
        | Access-Control-Request-Method  | PUT      |
        | Access-Control-Request-Headers | x-key    |
      Then the response <outcome> a browser's CORS check

      Examples:
        | case    | who               | origin               | outcome |
        | allowed | an allowed origin | https://shop.example | passes  |
        | other   | another origin    | https://evil.example | fails   |

  @CORS-4
  Rule: A preflight for a handler with no CORS configuration grants nothing
    Spring used to refuse it with 403. Since 7.0 it passes with no CORS headers, which a browser takes as a refusal too.
    In Spring: `DefaultCorsProcessor#processRequest`, `DefaultCorsProcessor#rejectRequest`.

    @CORS-4.1 @until-6.2
    Scenario: An unconfigured preflight gets 403
      Given a handler "replace" for PUT /orders
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 403
      And nothing ran

    @CORS-4.2 @since-7.0
    Scenario: An unconfigured preflight passes, with no CORS headers
      Given a handler "replace" for PUT /orders
      And a guard "log"
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 200
      And the header "Access-Control-Allow-Origin" is absent
      And only "log" ran

    @CORS-4.3 @core @stage-cors
    Scenario: With no CORS configuration, a cross-origin request is served, and left to the browser to hide
      Given a handler "orders" for GET /orders
      When the client sends GET /orders with Origin "https://shop.example"
      Then only "orders" ran
      And the header "Access-Control-Allow-Origin" is absent

    @CORS-4.4
    Scenario: A cross-origin request is served where only other paths have CORS configuration
      Given a handler "orders" for GET /orders
      And cross-origin requests to /api/** are allowed with:
        | origins | https://admin.example |
      When the client sends GET /orders with Origin "https://shop.example"
      Then only "orders" ran
      And the header "Access-Control-Allow-Origin" is absent

    @CORS-4.5 @since-7.0
    Scenario: An unconfigured preflight gets 200 with no CORS headers
      Given a handler "replace" for PUT /orders
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 200
      And the header "Access-Control-Allow-Origin" is absent
      And nothing ran

  @CORS-5
  Rule: Global and per-handler CORS configuration combine
    Lists add up, so a handler can widen what is allowed but not narrow it. For a single value the handler's own counts.
    In Spring: `CorsConfiguration#combine`, `UrlBasedCorsConfigurationSource#getCorsConfiguration`, `WebMvcConfigurer#addCorsMappings`, `@CrossOrigin`.

    Background:
      Given a handler "replace" for PUT /api/orders

    @CORS-5.1
    Scenario: Global CORS configuration is enough to allow a request
      Given cross-origin requests to /api/** are allowed with:
        | origins | https://shop.example |
        | methods | GET, PUT             |
        | maxAge  | 60                   |
      When the client sends OPTIONS /api/orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the header "Access-Control-Allow-Methods" is "GET, PUT"
      And the header "Access-Control-Max-Age" is "60"

    @CORS-5.2
    Scenario Outline: The <case> origin is allowed, with the lists of both global and per-handler configuration
      Given cross-origin requests to /api/** are allowed with:
        | origins        | https://shop.example |
        | methods        | GET, PUT             |
        | headers        | X-Key                |
        | exposedHeaders | X-Total              |
        | credentials    | yes                  |
      And "replace" allows cross-origin requests with:
        | origins        | https://admin.example |
        | methods        | PUT, DELETE           |
        | headers        | X-Trace               |
        | exposedHeaders | X-Page                |
      When the client sends OPTIONS /api/orders with:
        | Origin                         | <origin>       |
        | Access-Control-Request-Method  | PUT            |
        | Access-Control-Request-Headers | X-Key, X-Trace |
      Then the header "Access-Control-Allow-Origin" is "<origin>"
      And the header "Access-Control-Allow-Methods" is "GET, PUT, DELETE"
      And the header "Access-Control-Allow-Headers" is "X-Key, X-Trace"
      And the header "Access-Control-Expose-Headers" is "X-Total, X-Page"
      And the header "Access-Control-Allow-Credentials" is "true"

      Examples:
        | case   | origin                |
        | global | https://shop.example  |
        | local  | https://admin.example |

    @CORS-5.3
    Scenario: A handler's single CORS values win over the global ones
      Given cross-origin requests to /api/** are allowed with:
        | origins     | https://shop.example |
        | methods     | GET, PUT             |
        | credentials | yes                  |
        | maxAge      | 60                   |
      And "replace" allows cross-origin requests with:
        | credentials | no |
        | maxAge      | 5  |
      When the client sends OPTIONS /api/orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the header "Access-Control-Max-Age" is "5"
      And the header "Access-Control-Allow-Credentials" is absent

    @CORS-5.4
    Scenario: The handler's default of any origin gives way to the global list
      Given cross-origin requests to /api/** are allowed with:
        | origins | https://shop.example |
        | methods | GET, PUT             |
      And "replace" allows cross-origin requests with:
        | maxAge | 5 |
      When the client sends PUT /api/orders with Origin "https://evil.example"
      Then the status is 403

    @CORS-5.5
    Scenario: Of several global CORS patterns the first counts, not the best
      Given cross-origin requests to /api/** are allowed with:
        | origins | https://shop.example |
        | methods | GET, PUT             |
      And cross-origin requests to /api/orders are allowed with:
        | origins | https://admin.example |
        | methods | PUT                   |
      When the client sends PUT /api/orders with Origin "https://admin.example"
      Then the status is 403

    @CORS-5.6 @edge
    Scenario: A preflight's list of empty members asks for no header
      Given cross-origin requests to /api/** are allowed with:
        | origins | https://shop.example |
        | methods | GET, PUT             |
        | headers | X-Key                |
      When the client sends OPTIONS /api/orders with:
        | Origin                         | https://shop.example |
        | Access-Control-Request-Method  | PUT                  |
        | Access-Control-Request-Headers | , ,                  |
      Then the status is 200
      And the header "Access-Control-Allow-Origin" is "https://shop.example"

    @CORS-5.7
    Scenario: A header that neither global nor per-handler configuration allows is refused
      Given cross-origin requests to /api/** are allowed with:
        | origins | https://shop.example |
        | methods | GET, PUT             |
        | headers | X-Key                |
      And "replace" allows cross-origin requests with:
        | headers | X-Trace |
      When the client sends OPTIONS /api/orders with:
        | Origin                         | https://shop.example |
        | Access-Control-Request-Method  | PUT                  |
        | Access-Control-Request-Headers | X-Secret             |
      Then the status is 403

  @CORS-6
  Rule: An allowed cross-origin request runs the handler, and a disallowed one gets 403
    The Fetch standard, in its section "CORS check", lets a page read a response of any status that allows its origin,
    by name or by a star, and no other response. The 403, and that the handler is then spared, are Spring's choice.
    Vary keeps the answers for different origins apart in caches. Fetch advises it, in a section that is only informative.
    In Spring: `DefaultCorsProcessor#processRequest`, `CorsConfiguration#checkOrigin`, `CorsConfiguration#validateAllowCredentials`.

    Background:
      Given a handler "orders" for GET and POST /orders

    @CORS-6.1 @core @stage-cors
    Scenario: An allowed cross-origin request carries its origin, and varies by it
      Given cross-origin requests to /** are allowed with:
        | origins | https://admin.example, https://shop.example |
      When the client sends GET /orders with Origin "https://shop.example"
      Then only "orders" ran
      And the header "Access-Control-Allow-Origin" is "https://shop.example"
      And the header "Vary" lists "Origin"

    @CORS-6.2 @core @stage-cors
    Scenario: An allowed cross-origin request is told what it may read, and nothing that is meant for a preflight
      Given cross-origin requests to /** are allowed with:
        | exposedHeaders | X-Total, X-Page |
      When the client sends GET /orders with Origin "https://shop.example"
      Then the header "Access-Control-Expose-Headers" is "X-Total, X-Page"
      And the header "Access-Control-Allow-Methods" is absent
      And the header "Access-Control-Max-Age" is absent

    @CORS-6.3 @core @stage-cors
    Scenario Outline: A request with a disallowed <case> does not reach the handler
      Given cross-origin requests to /** are allowed with:
        | origins | https://shop.example |
        | methods | GET                  |
      When the client sends <method> /orders with Origin "<origin>"
      Then the status is 403
      And nothing ran

      Examples:
        | case   | method | origin               |
        | origin | GET    | https://evil.example |
        | method | POST   | https://shop.example |

    @CORS-6.4
    Scenario: Letter case and a slash at the end of a configured origin are forgiven
      Given cross-origin requests to /** are allowed with:
        | origins | https://Shop.example/ |
      When the client sends GET /orders with Origin "https://shop.example"
      Then the header "Access-Control-Allow-Origin" is "https://shop.example"

    @CORS-6.5 @core @stage-cors
    Scenario Outline: A request with <what> is not cross-origin, yet its response varies
      Given cross-origin requests to /** are allowed with:
        | origins | https://shop.example |
      When the client sends POST /orders with:
        | Origin | <origin> |
      Then only "orders" ran
      And the header "Access-Control-Allow-Origin" is absent
      And the header "Vary" is "Origin, Access-Control-Request-Method, Access-Control-Request-Headers"

      Examples:
        | case | what                    | origin   |
        | none | no Origin               |          |
        | own  | the server's own origin | {origin} |

    @CORS-6.6
    Scenario: A filter that has already allowed the origin is not overruled
      Given cross-origin requests to /** are allowed with:
        | origins | https://shop.example |
      And a filter "cors" that sets the header "Access-Control-Allow-Origin" to "*", then sets the header "Vary" to "Origin"
      When the client sends GET /orders with Origin "https://other.example"
      Then only "cors" and "orders" ran
      And the header "Access-Control-Allow-Origin" is "*"
      And the header "Vary" lists "Origin"

    @CORS-6.7
    Scenario: The 400 of a request that fails binding still carries the CORS headers
      Given cross-origin requests to /** are allowed with:
        | origins | https://shop.example |
      And "orders" takes the arguments:
        | name   | from      | type    |
        | amount | parameter | integer |
      When the client sends POST /orders?amount=lots with Origin "https://shop.example"
      Then the status is 400
      And the header "Access-Control-Allow-Origin" is "https://shop.example"

    @CORS-6.8
    Scenario: Credentials from any origin are refused at start-up
      Given "orders" allows cross-origin requests with:
        | credentials | yes |
      Then the application is refused as "invalid-configuration"

    @CORS-6.9 @edge
    Scenario: Where only the combination allows credentials from any origin, the request fails
      Given "orders" allows cross-origin requests with:
        | origins     | https://shop.example |
        | credentials | yes                  |
      And cross-origin requests to /** are allowed with:
        | origins | * |
      When the client sends GET /orders with Origin "https://shop.example"
      Then the status is 500
      And nothing ran

    @CORS-6.10 @http
    Scenario Outline: The response to <who> <outcome> a browser's check
      Given cross-origin requests to /** are allowed with:
        | origins | https://admin.example, https://shop.example |
      When the client sends GET /orders
      Then only "orders" ran
      When the client sends GET /orders with Origin "<origin>"
      Then the response <outcome> a browser's CORS check

      Examples:
        | case    | who               | origin               | outcome |
        | allowed | an allowed origin | https://shop.example | passes  |
        | other   | another origin    | https://evil.example | fails   |

    @CORS-6.11 @edge
    Scenario: Credentials from any origin, allowed by two configurations together, fail as an illegal argument
      Given cross-origin requests to /** are allowed with:
        | origins     | https://shop.example |
        | credentials | yes                  |
      And "orders" allows cross-origin requests with:
        | origins | * |
      And an exception resolver "errors"
      When the client sends GET /orders with Origin "https://shop.example"
      Then "errors" received the error "illegal-argument"

    @CORS-6.12 @edge
    Scenario: CORS is not applied again in the async dispatch
      Given a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that sets the header "Vary" to "Cookie", then returns the task "pricing"
      And "quote" allows cross-origin requests with:
        | origins | https://shop.example |
      When the client sends GET /quote with Origin "https://shop.example"
      Then the body is "42"
      And the header "Vary" lists "Cookie"

    @CORS-6.13 @edge
    Scenario: A request handler with no CORS configuration serves any origin, and does not vary by it
      Given a request handler "ping" for /ping that writes "pong"
      When the client sends GET /ping with Origin "https://other.example"
      Then the body is "pong"
      And the header "Vary" is absent

  @CORS-7
  Rule: CORS is decided before the application's interceptors
    Otherwise a browser could not read the 401 of an interceptor that refuses. Spring 5.3 decides a preflight after them.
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

    @CORS-8.2 @until-6.2 @edge
    Scenario: One configured handler among several is enough for a preflight
      Given "xml" allows cross-origin requests with:
        | origins | https://shop.example |
      When the client sends OPTIONS /orders/7 with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the header "Access-Control-Allow-Origin" is "https://shop.example"

    @CORS-8.3 @since-7.0 @edge
    Scenario: Unless all of several handlers are configured, the best match decides a preflight
      Given "csv" allows cross-origin requests with:
        | origins | https://shop.example |
      When the client sends OPTIONS /orders/7 with:
        | Origin                        | https://other.example |
        | Access-Control-Request-Method | PUT                   |
      Then the status is 403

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

  @CORS-10
  Rule: An origin is the server's own by scheme, host and port, and an allowed one by its text
    A port that is left out is the scheme's default. Since 6.2, Origin is read as a URI, and one entry among the allowed
    origins can list several, so that all of them can come from one property.
    In Spring: `CorsUtils#isCorsRequest`, `CorsConfiguration#checkOrigin`, `CorsConfiguration#addAllowedOrigin`.

    Background:
      Given a handler "orders" for GET /orders

    @CORS-10.1 @edge
    Scenario Outline: At the host <host>, the origin <origin> is <relation>
      Given cross-origin requests to /** are allowed with:
        | origins | * |
      When the client sends GET /orders with:
        | Host   | <host>   |
        | Origin | <origin> |
      Then only "orders" ran
      And the header "Access-Control-Allow-Origin" <granted>

      Examples:
        | case           | host            | origin                   | relation | granted   |
        | port-in-host   | shop.example:80 | http://shop.example      | its own  | is absent |
        | port-in-origin | shop.example    | http://shop.example:80   | its own  | is absent |
        | path           | shop.example    | http://shop.example/cart | its own  | is absent |
        | user           | shop.example    | http://ann@shop.example  | its own  | is absent |
        | other-port     | shop.example:81 | http://shop.example      | foreign  | is "*"    |
        | other-scheme   | shop.example    | https://shop.example     | foreign  | is "*"    |
        | host-case      | shop.example    | http://Shop.example      | foreign  | is "*"    |
        | opaque         | shop.example    | null                     | foreign  | is "*"    |

      @container
      Examples:
        | case    | host     | origin          | relation | granted   |
        | address | [::1]:81 | http://[::1]:81 | its own  | is absent |

      @since-6.2
      Examples:
        | case        | host         | origin              | relation | granted   |
        | scheme-case | shop.example | HTTP://shop.example | its own  | is absent |

      @until-5.3
      Examples:
        | case           | host         | origin                 | relation | granted |
        | scheme-as-text | shop.example | HTTP://shop.example    | foreign  | is "*"  |
        | malformed      | shop.example | http://my shop.example | foreign  | is "*"  |

    @CORS-10.2 @since-6.2 @edge
    Scenario Outline: An origin with <what> gets 403, though any origin is allowed
      Given cross-origin requests to /** are allowed with:
        | origins | * |
      When the client sends GET /orders with Origin "<origin>"
      Then the status is 403
      And nothing ran

      Examples:
        | case    | what                     | origin                  |
        | host    | a space in its host      | http://my shop.example  |
        | escape  | a malformed escape       | http://shop%zz.example  |
        | port    | a port that is no number | http://shop.example:web |
        | bracket | an unclosed bracket      | http://[shop.example    |

    @CORS-10.3 @edge
    Scenario Outline: With two origins in a handler's one entry, <origin> gets <status>
      Given "orders" allows cross-origin requests with:
        | origin | https://shop.example/, https://admin.example |
      When the client sends GET /orders with Origin "<origin>"
      Then the status is <status>
      And <calls> ran

      Examples:
        | case     | origin               | status | calls   |
        | unlisted | https://evil.example | 403    | nothing |

      @since-6.2
      Examples:
        | case   | origin                | status | calls         |
        | first  | https://shop.example  | 200    | only "orders" |
        | second | https://admin.example | 200    | only "orders" |

      @until-5.3
      Examples:
        | case      | origin                | status | calls   |
        | not-split | https://admin.example | 403    | nothing |

    @CORS-10.4 @since-6.2
    Scenario: One entry of the global CORS configuration can list several origins
      Given cross-origin requests to /** are allowed with:
        | origin | https://shop.example,https://admin.example |
      When the client sends GET /orders with Origin "https://admin.example"
      Then the header "Access-Control-Allow-Origin" is "https://admin.example"

    @CORS-10.5 @edge
    Scenario Outline: <what> is not an allowed origin
      Given cross-origin requests to /** are allowed with:
        | origins | <allowed> |
      When the client sends GET /orders with Origin "<origin>"
      Then the status is 403

      Examples:
        | case         | what                                      | allowed              | origin                   |
        | default-port | A foreign origin that spells out its port | https://shop.example | https://shop.example:443 |
        | empty        | An empty origin                           | *                    |                          |

    @CORS-10.6 @since-6.2 @edge
    Scenario: An origin whose host has half an escape is malformed
      Given cross-origin requests to /** are allowed with:
        | origins | * |
      When the client sends GET /orders with Origin "http://shop%2"
      Then the status is 403

    @CORS-10.7
    Scenario: Behind a proxy that speaks HTTPS, the port 443 is the server's own
      Given a built-in forwarded-header filter "proxy"
      And cross-origin requests to /** are allowed with:
        | origins | https://partner.example |
      When the client sends GET /orders with:
        | X-Forwarded-Proto | https                    |
        | X-Forwarded-Host  | shop.example             |
        | Origin            | https://shop.example:443 |
      Then only "orders" ran

  @CORS-9
  Rule: Origin patterns match hosts and ports, and the origin * can't have credentials
    A pattern is the way to allow many origins together with credentials, since the answer then names the one that
    asked.
    In Spring: `CorsConfiguration#setAllowedOriginPatterns`, `CorsConfiguration.OriginPattern`, `CorsConfiguration#validateAllowCredentials`.

    Background:
      Given a handler "orders" for GET /orders

    @CORS-9.1
    Scenario Outline: The origin pattern <pattern> gives <origin> the status <status>
      Given "orders" allows cross-origin requests with:
        | originPatterns | <pattern> |
      When the client sends GET /orders with Origin "<origin>"
      Then the status is <status>
      And <ran> ran

      Examples:
        | case          | pattern                      | origin                       | status | ran           |
        | subdomain     | https://*.shop.example       | https://eu.shop.example      | 200    | only "orders" |
        | deeper        | https://*.shop.example       | https://a.eu.shop.example    | 200    | only "orders" |
        | domain-itself | https://*.shop.example       | https://shop.example         | 403    | nothing       |
        | longer        | https://*.shop.example       | https://eu.shop.example.net  | 403    | nothing       |
        | dot           | https://*.shop.example       | https://eu.shop-example      | 403    | nothing       |
        | scheme        | https://*.shop.example       | http://eu.shop.example       | 403    | nothing       |
        | port          | https://*.shop.example       | https://eu.shop.example:8443 | 403    | nothing       |
        | listed-port   | https://shop.example:[81,82] | https://shop.example:82      | 200    | only "orders" |
        | unlisted-port | https://shop.example:[81,82] | https://shop.example:83      | 403    | nothing       |
        | any-port      | https://shop.example:[*]     | https://shop.example:83      | 200    | only "orders" |
        | no-port       | https://shop.example:[*]     | https://shop.example         | 200    | only "orders" |

    @CORS-9.2
    Scenario: The origin pattern * allows credentials, and the answer names the origin
      Given "orders" allows cross-origin requests with:
        | originPatterns | *   |
        | credentials    | yes |
      When the client sends GET /orders with Origin "https://shop.example"
      Then the header "Access-Control-Allow-Origin" is "https://shop.example"
      And the header "Access-Control-Allow-Credentials" is "true"

    @CORS-9.3 @edge
    Scenario: A CORS filter with the origin * and credentials fails the request
      Given a built-in CORS filter "cors"
      And "cors" allows cross-origin requests with:
        | origins     | *   |
        | credentials | yes |
      When the client sends GET /orders with Origin "https://shop.example"
      Then the status is 500
      And nothing ran

    @CORS-9.4 @edge
    Scenario: One of several origin patterns is enough, and an origin's final slash does not count
      Given "orders" allows cross-origin requests with:
        | originPatterns | https://*.shop.example, https://*.partner.example/ |
      When the client sends GET /orders with Origin "https://eu.partner.example/"
      Then only "orders" ran

    @CORS-9.5
    Scenario: Global and per-handler origin patterns add up
      Given cross-origin requests to /** are allowed with:
        | originPatterns | https://*.shop.example |
      And "orders" allows cross-origin requests with:
        | originPatterns | https://*.partner.example |
      When the client sends GET /orders with Origin "https://eu.shop.example"
      Then the header "Access-Control-Allow-Origin" is "https://eu.shop.example"
