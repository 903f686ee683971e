Feature: CORS configuration
  Cross-origin requests can be allowed globally, for a path pattern, and on a single handler. Either may name its
  origins one by one, or by patterns.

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
    Scenario: A handler's credentials and max age win over the global ones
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

  @CORS-9
  Rule: An origin pattern allows many origins, even with credentials
    A pattern matches hosts and ports. The origin `*` can't have credentials, but a pattern can, since the answer then
    names the origin that asked.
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

    @CORS-9.5
    Scenario: Global and per-handler origin patterns add up
      Given cross-origin requests to /** are allowed with:
        | originPatterns | https://*.shop.example |
      And "orders" allows cross-origin requests with:
        | originPatterns | https://*.partner.example |
      When the client sends GET /orders with Origin "https://eu.shop.example"
      Then the header "Access-Control-Allow-Origin" is "https://eu.shop.example"

    @CORS-9.3
    Scenario: A CORS filter with the origin * and credentials fails the request
      Given a built-in CORS filter "cors"
      And "cors" allows cross-origin requests with:
        | origins     | *   |
        | credentials | yes |
      When the client sends GET /orders with Origin "https://shop.example"
      Then the status is 500
      And nothing ran

    @CORS-9.4 @edge
    Scenario: An origin with a final slash is allowed by the second of two origin patterns
      Given "orders" allows cross-origin requests with:
        | originPatterns | https://*.shop.example, https://*.partner.example/ |
      When the client sends GET /orders with Origin "https://eu.partner.example/"
      Then only "orders" ran
