Feature: How handler methods are found
  At start-up the controllers are scanned for handler methods, and each is registered under its mapping. A mapping that
  could never work stops the application there, before a client meets it.

  @INIT-8
  Rule: Only components that are marked as controllers are scanned for handler methods
    In 5.3 a mapping on the component itself counts as such a mark, and since 6.2 it does not. Each handler that is
    found gets a name by which links to it can be built: the capitals of its controller's name, `#`, and its own name.
    In Spring: `RequestMappingHandlerMapping#isHandler`, `AbstractHandlerMethodMapping#initHandlerMethods`, `AbstractHandlerMethodMapping#detectHandlerMethods`, `@Controller`, `@RestController`, `RequestMappingInfoHandlerMethodMappingNamingStrategy`.

    @INIT-8.1
    Scenario: The methods of an unmarked component are not mapped
      Given a controller "OrderService" that is not marked as a controller
      And a handler "list" for GET /orders that belongs to "OrderService"
      When the client sends GET /orders
      Then the status is 404

    @INIT-8.3 @since-6.2
    Scenario: A mapping on a component itself does not mark it as a controller
      Given a controller "OrderService" that is not marked as a controller, and has the prefix "/shop"
      And a handler "list" for GET /orders that belongs to "OrderService"
      When the client sends GET /shop/orders
      Then the status is 404

    @INIT-8.5
    Scenario: A mapping is looked up by its name
      Given a controller "OrderController"
      And a handler "list" for GET /orders that belongs to "OrderController"
      And a handler "home" for GET /home that notes the mapping named "OC#list", then notes the mapping named "OrderController#list"
      When the client sends GET /home
      Then "home" noted "list", then nothing

    @INIT-8.2 @until-5.3
    Scenario: A mapping on a component itself is enough to mark it as a controller
      Given a controller "OrderService" that is not marked as a controller, and has the prefix "/shop"
      And a handler "list" for GET /orders that belongs to "OrderService"
      When the client sends GET /shop/orders
      Then only "list" ran

    @INIT-8.4 @edge
    Scenario: A private method is mapped like any other
      Given a handler "list" for GET /orders that is private
      When the client sends GET /orders
      Then only "list" ran

  @INIT-7
  Rule: Two handlers with the same mapping are refused at start-up
    No request could tell them apart. The refusal names both. Mappings that merely overlap are accepted.
    In Spring: `AbstractHandlerMethodMapping.MappingRegistry#validateMethodMapping`, `RequestMappingInfo#equals`, `AbstractUrlHandlerMapping#registerHandler`.

    @INIT-7.1
    Scenario: Two handlers for the same path and method are refused
      Given a handler "list" for GET /orders
      And a handler "search" for GET /orders
      And a handler "create" for POST /orders
      Then the application is refused as "duplicate-mapping", naming "list" and "search"

    @INIT-7.6
    Scenario: A handler whose condition is no media type is refused
      Given a handler "list" for GET /orders that produces "csv"
      Then the application is refused as "invalid-configuration"

    @INIT-7.3
    Scenario: A controller's prefix counts in telling whether two mappings are the same
      Given a controller "Shop" that has the prefix "/shop"
      And a handler "list" for GET /orders that belongs to "Shop"
      And a handler "search" for GET /shop/orders
      Then the application is refused as "duplicate-mapping", naming "list" and "search"

    @INIT-7.4
    Scenario: Two handlers that share only one of their paths are accepted
      Given a handler "list" for GET /orders and /purchases
      And a handler "search" for GET /orders and /search
      When the client sends GET /search
      Then only "search" ran

    @INIT-7.8
    Scenario Outline: The refusal of <what> names the handler
      Given <declaration>
      Then the application is refused as "invalid-configuration", naming "broken"

      Examples:
        | case       | what                   | declaration                                       |
        | media-type | a malformed media type | a handler "broken" for GET /a that produces "csv" |

    @INIT-7.2
    Scenario: Two mappings are the same whatever the order of their methods and parameters, and the case of a header's name
      Given the handlers:
        | name   | for                  | params     | headers  | produces |
        | list   | GET and POST /orders | page, size | X-Tenant | text/csv |
        | search | POST and GET /orders | size, page | x-tenant | text/csv |
      Then the application is refused as "duplicate-mapping", naming "list" and "search"

    @INIT-7.5 @edge
    Scenario: Two mappings that list their media types in another order are not the same
      Given a handler "list" for GET /orders that produces "text/html" and "text/csv"
      And a handler "search" for GET /orders that produces "text/csv" and "text/html"
      When the client sends GET /orders with Accept "application/pdf"
      Then the status is 406

    @INIT-7.7
    Scenario: Two components with the same path as their name are refused
      Spring refuses this within one XML file or component scan, and Boot everywhere. Elsewhere the later one wins.

      Given a simple controller "list" for /orders
      And a simple controller "search" for /orders
      Then the application is refused as "duplicate-mapping"
