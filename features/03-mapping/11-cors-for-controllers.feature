Feature: CORS for a whole controller
  Between the global configuration and a handler's own stands that of the handler's controller.

  @CORS-11
  Rule: A controller's CORS configuration holds for all its handlers, and combines with a handler's own
    Lists add up, and for a single value the handler's counts. The defaults fill in only what both leave out.
    In Spring: `RequestMappingHandlerMapping#initCorsConfiguration`, `@CrossOrigin`.

    Background:
      Given a controller "Orders"
      And a handler "list" for GET /orders that belongs to "Orders"
      And a handler "replace" for PUT /orders that belongs to "Orders"

    @CORS-11.1
    Scenario: A controller's origins are allowed for its handlers, each with its own method, and for no other's
      Given "Orders" allows cross-origin requests with:
        | origins | https://shop.example |
      And a handler "stock" for GET /stock
      When the client sends GET /orders with Origin "https://shop.example"
      Then the header "Access-Control-Allow-Origin" is "https://shop.example"
      When the client sends PUT /orders with Origin "https://shop.example"
      Then the header "Access-Control-Allow-Origin" is "https://shop.example"
      When the client sends GET /stock with Origin "https://shop.example"
      Then the header "Access-Control-Allow-Origin" is absent

    @CORS-11.2
    Scenario Outline: A handler's origins add to its controller's: <method> from <origin> gives <status>
      Given "Orders" allows cross-origin requests with:
        | origins | https://shop.example |
      And "replace" allows cross-origin requests with:
        | origins | https://admin.example |
      When the client sends <method> /orders with Origin "<origin>"
      Then the status is <status>
      And the response <check> a browser's CORS check

      Examples:
        | case       | method | origin                | status | check  |
        | controller | PUT    | https://shop.example  | 200    | passes |
        | handler    | PUT    | https://admin.example | 200    | passes |
        | sibling    | GET    | https://admin.example | 403    | fails  |

    @CORS-11.3
    Scenario: A handler's credentials win over its controller's, and the max age that it leaves out is the controller's
      Given "Orders" allows cross-origin requests with:
        | origins     | https://shop.example |
        | credentials | yes                  |
        | maxAge      | 60                   |
      And "replace" allows cross-origin requests with:
        | credentials | no |
      When the client sends OPTIONS /orders with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the header "Access-Control-Max-Age" is "60"
      And the header "Access-Control-Allow-Credentials" is absent

    @CORS-11.4
    Scenario: A controller's default of any origin gives way to a handler's list
      Given "Orders" allows cross-origin requests with:
        | maxAge | 60 |
      And "replace" allows cross-origin requests with:
        | origins | https://admin.example |
      When the client sends GET /orders with Origin "https://shop.example"
      Then the header "Access-Control-Allow-Origin" is "*"
      When the client sends PUT /orders with Origin "https://shop.example"
      Then the status is 403

    @CORS-11.5
    Scenario: Where a controller lists methods, a handler's own method is not allowed by default
      Given "Orders" allows cross-origin requests with:
        | methods | GET |
      And "replace" allows cross-origin requests with:
        | maxAge | 5 |
      When the client sends PUT /orders with Origin "https://shop.example"
      Then the status is 403
      And nothing ran
