Feature: Paths that the configuration decides
  Not all of an application's paths are written on its handlers. The configuration can answer for a path by itself,
  move controllers under a prefix, or supply a part of a mapping.

  @MAP-21
  Rule: A view controller renders, redirects or sets a status with no handler code
    It takes GET and HEAD. Its mapping is asked after that of handler methods, which fails a request with the wrong
    method instead of passing it on. So a handler method on its path shuts it out for every method.
    In Spring: `WebMvcConfigurer#addViewControllers`, `ViewControllerRegistry`, `ParameterizableViewController#handleRequestInternal`.

    @MAP-21.1
    Scenario Outline: A view controller that <configuration> renders with the status <status>
      Given a view controller "page" for /about that <configuration>
      And a view "about" that writes "About us"
      And a view "company" that writes "Our company"
      When the client sends GET /about
      Then the status is <status>
      And the body is "<body>"

      Examples:
        | case        | configuration                                       | status | body        |
        | named       | has the view "company"                              | 200    | Our company |
        | with-status | has the view "company", and declares the status 410 | 410    | Our company |

    @MAP-21.2
    Scenario: A view controller that names no view renders the one that its path names
      Given a view controller "page" for /about
      And a view "about" that writes "About us"
      When the client sends GET /about
      Then the body is "About us"

    @MAP-21.3
    Scenario Outline: A view controller redirects with <status> to <location>
      Given a view controller "moved" for /items that <configuration>
      When the client sends GET /items?page=2
      Then the status is <status>
      And the header "Location" is "{context}<location>"

      Examples:
        | case      | configuration                                            | status | location         |
        | plain     | has the target "/products"                               | 302    | /products        |
        | permanent | has the target "/products", and declares the status 308  | 308    | /products        |
        | query     | has the target "/products", and is set to keep the query | 302    | /products?page=2 |

      @edge
      Examples: With a status of 3xx, a view's name is a target
        | case      | configuration                                         | status | location  |
        | view-name | has the view "/products", and declares the status 301 | 301    | /products |

    @MAP-21.4
    Scenario: A view controller's status alone is no error, and has no body
      Given a view controller "closed" for /sale that declares the status 410
      And a handler "sorry" for GET /failure that returns the body "sorry"
      And an error page at /failure
      When the client sends GET /sale
      Then the status is 410
      And the body is empty

    @MAP-21.5
    Scenario Outline: A view controller answers <method> with <status>, and renders nothing
      Given a view controller "page" for /about that has the view "company"
      And a view "company"
      When the client sends <method> /about
      Then the status is <status>
      And the header "Allow" is "<allowed>"
      And nothing ran

      Examples:
        | case    | method  | status | allowed            |
        | post    | POST    | 405    | GET, HEAD          |
        | options | OPTIONS | 200    | GET, HEAD, OPTIONS |

    @MAP-21.6
    Scenario: A handler for POST makes GET of a view controller's path a 405
      Given a view controller "form" for /login that has the view "sign-in"
      And a view "sign-in"
      And a handler "login" for POST /login
      When the client sends GET /login
      Then the status is 405
      And the header "Allow" is "POST"
      And nothing ran

    @MAP-21.7
    Scenario: A view controller's view has the flash attributes in its model
      Given a handler "order" for POST /orders that sets the flash attribute "notice" to "Ordered", then returns the view "redirect:/thanks"
      And a view controller "page" for /thanks that has the view "receipt"
      And a view "receipt" that notes the model attribute "notice"
      When the client sends POST /orders
      And the client follows the redirect
      Then "receipt" noted "Ordered"

  @MAP-22
  Rule: A configured prefix goes before the paths of the controllers that it picks
    It stands before the controller's own prefix, and may have variables. A controller gets one at most.
    In Spring: `PathMatchConfigurer#addPathPrefix`, `RequestMappingHandlerMapping#setPathPrefixes`.

    Background:
      Given a controller "Orders" that has the prefix "/orders"
      And a handler "order" for GET /{id} that belongs to "Orders"
      And a controller "Pages"
      And a handler "help" for GET /help that belongs to "Pages"

    @MAP-22.1
    Scenario Outline: With a prefix for one of two controllers, <path> gives <status>
      Given a path prefix "api" for /api that picks "Orders"
      When the client sends GET <path>
      Then the status is <status>
      And <ran> ran

      Examples:
        | case           | path          | status | ran          |
        | picked         | /api/orders/7 | 200    | only "order" |
        | old-path       | /orders/7     | 404    | nothing      |
        | other          | /help         | 200    | only "help"  |
        | other-prefixed | /api/help     | 404    | nothing      |

    @MAP-22.2
    Scenario: A configured prefix's variable is a path variable like any other
      Given a path prefix "tenants" for /shops/{shop} that picks "Orders"
      And "order" notes the path variables
      When the client sends GET /shops/bern/orders/7
      Then "order" noted "id=7, shop=bern"

    @MAP-22.3
    Scenario: Of two prefixes that pick a controller, only the first counts
      Given a path prefix "api" for /api that picks "Orders"
      And a path prefix "site" for /site that picks "Orders" and "Pages"
      When the client sends GET /site/orders/7
      Then the status is 404
      When the client sends GET /api/orders/7
      And the client sends GET /site/help
      Then only "order" and "help" ran

    @MAP-22.4 @edge
    Scenario: A prefix that is configured twice keeps only its later choice of controllers
      Given a path prefix "first" for /api that picks "Orders"
      And a path prefix "second" for /api that picks "Pages"
      When the client sends GET /orders/7
      And the client sends GET /api/help
      Then only "order" and "help" ran

  @MAP-23
  Rule: Mappings and defaults are evaluated, and may come from a composed annotation or an interface
    A placeholder, `${name:fallback}`, stands for a property, and an expression, `#{...}`, for its value. Placeholders
    are replaced first. What a client sends is never evaluated. The controllers here have a fixed source, and their
    application has the properties `shop.catalogue=/catalogue` and `shop.page-size=20`.
    In Spring: `RequestMappingHandlerMapping#resolveEmbeddedValuesInPatterns`, `AbstractNamedValueMethodArgumentResolver#resolveEmbeddedValuesAndExpressions`, `@AliasFor`, `AnnotatedElementUtils#findMergedAnnotation`.

    @MAP-23.1
    Scenario: A placeholder in a path is its property, or else its fallback
      The paths are `${shop.catalogue:/stock}/items` and `${shop.offers:/offers}`.

      Given a compiled controller "Catalogue" that is written with placeholders in its paths
      When the client sends GET /catalogue/items
      Then the body is "items"
      When the client sends GET /stock/items
      Then the status is 404
      When the client sends GET /offers
      Then the body is "offers"

    @MAP-23.2
    Scenario: An expression in a path is its value, and may hold a placeholder
      The paths are `#{'/v' + (1 + 1)}/status` and `#{'${shop.catalogue}'.toUpperCase()}`.

      Given a compiled controller "Status" that is written with expressions in its paths
      When the client sends GET /v2/status
      Then the body is "up"
      When the client sends GET /CATALOGUE
      Then the body is "index"

    @MAP-23.3
    Scenario: A parameter's default is evaluated, and the same text from a client is not
      The default of `size` is `${shop.page-size}`, and that of `limit` is `#{6 * 7}`.

      Given a compiled controller "Search" that is written with evaluated defaults
      When the client sends GET /search
      Then the body is "20 of 42"
      When the client sends GET /search?size=$%7Bshop.page-size%7D&limit=%23%7B6*7%7D
      Then the body is "${shop.page-size} of #{6*7}"

    @MAP-23.4
    Scenario: A composed annotation maps a method with all that it stands for
      The application's annotation takes a path, and stands for POST of `text/csv` and the status 202.

      Given a compiled controller "Imports" that is written with a composed annotation
      When the client sends POST /imports with Content-Type "text/csv"
      Then the status is 202
      And the body is "imported"
      When the client sends POST /imports with Content-Type "text/plain"
      Then the status is 415

    @MAP-23.5
    Scenario: A controller has the prefix, the mappings and the arguments of its interface
      The interface has the prefix /orders, and a method for GET /{id} that binds the variable.

      Given a compiled controller "Orders" that is written with a mapped interface
      When the client sends GET /orders/7
      Then the body is "order 7"
