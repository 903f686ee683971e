Feature: Cross-origin requests
  A browser lets a page read a response from another origin only if the server allows it. Before a request that a plain
  form could not have sent, it asks first, with an OPTIONS request: the preflight. The mapping that finds a handler also
  finds its CORS configuration, and answers both from it.

  @CORS-6
  Rule: Where CORS is configured, a cross-origin request reaches its handler only if it is allowed
    A request that is not allowed gets 403. The Fetch standard, in its section "CORS check", lets a page read a response
    of any status that allows its origin, by name or by a star, and no other response. The 403, and that the handler is
    then spared, are Spring's choice. Vary keeps the answers for different origins apart in caches. Fetch advises it, in
    a section that is only informative.
    In Spring: `DefaultCorsProcessor#processRequest`, `CorsConfiguration#checkOrigin`, `CorsConfiguration#validateAllowCredentials`.

    Background:
      Given a handler "orders" for GET and POST /orders

    @CORS-6.1 @core @stage-cors
    Scenario: The response to an allowed cross-origin request is marked as being for that origin
      Given cross-origin requests to /** are allowed with:
        | origins | https://admin.example, https://shop.example |
      When the client sends GET /orders with Origin "https://shop.example"
      Then only "orders" ran
      And the header "Access-Control-Allow-Origin" is "https://shop.example"
      And the header "Vary" lists "Origin"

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

    @CORS-6.2 @core @stage-cors
    Scenario: An allowed cross-origin request is told the exposed headers, but not what is meant for a preflight
      Given cross-origin requests to /** are allowed with:
        | exposedHeaders | X-Total, X-Page |
      When the client sends GET /orders with Origin "https://shop.example"
      Then the header "Access-Control-Expose-Headers" is "X-Total, X-Page"
      And the header "Access-Control-Allow-Methods" is absent
      And the header "Access-Control-Max-Age" is absent

    @CORS-6.4
    Scenario: Letter case and a slash at the end of a configured origin are forgiven
      Given cross-origin requests to /** are allowed with:
        | origins | https://Shop.example/ |
      When the client sends GET /orders with Origin "https://shop.example"
      Then the header "Access-Control-Allow-Origin" is "https://shop.example"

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

    @CORS-6.9
    Scenario: Where only the combination allows credentials from any origin, the request fails
      Given "orders" allows cross-origin requests with:
        | origins     | https://shop.example |
        | credentials | yes                  |
      And cross-origin requests to /** are allowed with:
        | origins | * |
      When the client sends GET /orders with Origin "https://shop.example"
      Then the status is 500
      And nothing ran

    @CORS-6.11
    Scenario: Credentials from any origin, allowed by two configurations together, fail as an illegal argument
      Given cross-origin requests to /** are allowed with:
        | origins     | https://shop.example |
        | credentials | yes                  |
      And "orders" allows cross-origin requests with:
        | origins | * |
      And an exception resolver "errors"
      When the client sends GET /orders with Origin "https://shop.example"
      Then "errors" received the error "illegal-argument"

    @CORS-6.12
    Scenario: CORS is not applied again in the async dispatch
      Given a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that sets the header "Vary" to "Cookie", then returns the task "pricing"
      And "quote" allows cross-origin requests with:
        | origins | https://shop.example |
      When the client sends GET /quote with Origin "https://shop.example"
      Then the body is "42"
      And the header "Vary" lists "Cookie"

    @CORS-6.13
    Scenario: A request handler with no CORS configuration serves any origin, and does not vary by it
      Given a request handler "ping" for /ping that writes "pong"
      When the client sends GET /ping with Origin "https://other.example"
      Then the body is "pong"
      And the header "Vary" is absent

  @CORS-3
  Rule: A preflight is granted only what the CORS configuration allows
    An allowed preflight gets 200 and the allow headers, and any other 403. The Fetch standard, in its section
    "CORS-preflight fetch", has a browser go on only after a 2xx that allows the origin, the method and the headers, by
    name or by a star. Any other answer is a refusal. The statuses 200 and 403 are Spring's choice, as are the names. It
    is enough for Spring that one of the requested headers is allowed: it lists that one, and leaves the refusal to the
    browser.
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

    @CORS-3.5 @core @stage-cors
    Scenario: An allowed preflight is told the configured credentials and max age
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
    Up to 6.2 Spring refuses it with 403. Since 7.0 it passes with no CORS headers, which a browser takes as a refusal
    too.
    In Spring: `DefaultCorsProcessor#processRequest`, `DefaultCorsProcessor#rejectRequest`.

    @CORS-4.3 @core @stage-cors
    Scenario: With no CORS configuration, a cross-origin request is served, and left to the browser to hide
      Given a handler "orders" for GET /orders
      When the client sends GET /orders with Origin "https://shop.example"
      Then only "orders" ran
      And the header "Access-Control-Allow-Origin" is absent

    @CORS-4.1 @until-6.2
    Scenario: An unconfigured preflight gets 403
      Given a handler "replace" for PUT /orders
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 403
      And nothing ran

    @CORS-4.5 @since-7.0
    Scenario: An unconfigured preflight gets 200 with no CORS headers
      Given a handler "replace" for PUT /orders
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 200
      And the header "Access-Control-Allow-Origin" is absent
      And nothing ran
      When the client sends PUT /orders
      Then only "replace" ran

    @CORS-4.2 @since-7.0
    Scenario: An unconfigured preflight passes through the interceptors, and gets no CORS headers
      Given a handler "replace" for PUT /orders
      And a guard "log"
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 200
      And the header "Access-Control-Allow-Origin" is absent
      And only "log" ran

    @CORS-4.4
    Scenario: A cross-origin request is served where only other paths have CORS configuration
      Given a handler "orders" for GET /orders
      And cross-origin requests to /api/** are allowed with:
        | origins | https://admin.example |
      When the client sends GET /orders with Origin "https://shop.example"
      Then only "orders" ran
      And the header "Access-Control-Allow-Origin" is absent
