Feature: API versions
  Several handlers can serve one path, each for a version of the API that the request names.

  @MAP-17 @since-7.0
  Rule: The highest version that is not above the request's chooses the handler
    A fixed version serves only itself. A baseline, written with +, serves the later ones too, as far as some handler
    declares them.
    In Spring: `VersionRequestCondition`, `DefaultApiVersionStrategy`, `ApiVersionConfigurer`, `MissingApiVersionException`, `InvalidApiVersionException`.

    Background:
      Given a handler "first" for GET /orders that has the version "1"
      And a handler "second" for GET /orders that has the version "1.2+"
      And a handler "third" for GET /orders that has the version "2"
      And a handler "basket" for GET /basket that has the version "1.5"
      And a handler "help" for GET /help that has the version "3"

    @MAP-17.1
    Scenario Outline: The API version <version> is served by "<handler>"
      Given the setting apiVersionHeader is "X-Version"
      When the client sends GET /orders with X-Version "<version>"
      Then only "<handler>" ran

      Examples:
        | case           | version | handler |
        | fixed          | 1       | first   |
        | spelt-out      | 1.0.0   | first   |
        | letter         | v2      | third   |
        | baseline       | 1.2     | second  |
        | above-baseline | 1.5     | second  |

    @MAP-17.16
    Scenario: An API version that no handler declares gives 400
      Given the setting apiVersionHeader is "X-Version"
      When the client sends GET /orders with X-Version "1.7"
      Then the status is 400
      And nothing ran

    @MAP-17.2
    Scenario Outline: The API version "<version>" gives 400: <why>
      Given the setting apiVersionHeader is "X-Version"
      And an exception resolver "errors" that has the order -1
      And a built-in declared-status resolver "statuses" that has the order 2
      When the client sends GET /orders with X-Version "<version>"
      Then the status is 400
      And "errors" received the error "invalid-api-version"

      Examples:
        | case       | version | why                                       |
        | unknown    | 1.7     | no handler declares it                    |
        | malformed  | latest  | it is no version                          |
        | superseded | 3       | a fixed version has replaced the baseline |

      @edge
      Examples: Odd spellings
        | case        | version | why                   |
        | four-parts  | 1.0.0.1 | it has too many parts |
        | suffix      | 1-beta  | it is no version      |
        | two-numbers | 1-2     | it is no version      |

    @MAP-17.3
    Scenario: A request that names no API version gives 400
      Given the setting apiVersionHeader is "X-Version"
      When the client sends GET /orders
      Then the status is 400
      And nothing ran

    @MAP-17.4
    Scenario: A default API version stands in for a missing one
      Given the setting apiVersionHeader is "X-Version"
      And the setting defaultApiVersion is "1.2"
      When the client sends GET /orders
      Then only "second" ran

    @MAP-17.5
    Scenario: Where a version is optional, a request without one gets the highest
      Given the setting apiVersionHeader is "X-Version"
      And the setting apiVersionRequired is off
      When the client sends GET /orders
      Then only "third" ran

    @MAP-17.6
    Scenario: The API version can be a query parameter
      Given the setting apiVersionParameter is "v"
      When the client sends GET /orders?v=1.2
      Then only "second" ran

    @MAP-17.7
    Scenario: The API version can be a segment of the path
      Given the setting apiVersionSegment is 1
      And a handler "old" for GET /api/{version}/stock that has the version "1"
      And a handler "new" for GET /api/{version}/stock that has the version "2"
      When the client sends GET /api/v1/stock
      Then only "old" ran

    @MAP-17.8
    Scenario: A handler with no version serves the versions that no other does
      Given the setting apiVersionHeader is "X-Version"
      And a handler "any" for GET /basket
      When the client sends GET /basket with X-Version "1"
      And the client sends GET /basket with X-Version "1.5"
      Then the calls are exactly:
        | any    | handle |
        | basket | handle |

    @MAP-17.10
    Scenario: A missing API version is an error that declares its status
      Given the setting apiVersionHeader is "X-Version"
      And an exception resolver "errors" that has the order -1
      And a built-in declared-status resolver "statuses" that has the order 2
      When the client sends GET /orders
      Then the status is 400
      And "errors" received the error "missing-api-version"

    @MAP-17.12
    Scenario: Where a version is optional, a request without one goes to the handler that has none
      Given the setting apiVersionHeader is "X-Version"
      And the setting apiVersionRequired is off
      And a handler "any" for GET /basket
      When the client sends GET /basket
      Then only "any" ran

    @MAP-17.13
    Scenario: An error page is found for a request that names no version
      Given the setting apiVersionHeader is "X-Version"
      And a handler "sorry" for GET /failure that returns the body "sorry"
      And an error page at /failure
      When the client sends GET /orders
      Then the status is 400
      And the body is "sorry"

    @MAP-17.14
    Scenario: An application with API versions is refused unless it says where a request names its version
      Then the application is refused as "invalid-configuration"

    @MAP-17.9 @edge
    Scenario: Each part of an API version is a whole number
      Given the setting apiVersionHeader is "X-Version"
      And a handler "dated" for GET /orders that has the version "24.10.15"
      When the client sends GET /orders with X-Version "24.10.15"
      Then only "dated" ran

    @MAP-17.11
    Scenario: The default version counts as supported, though no handler declares it
      Given the setting apiVersionHeader is "X-Version"
      And the setting defaultApiVersion is "1.7"
      When the client sends GET /orders
      Then only "second" ran

    @MAP-17.15
    Scenario: A handler whose API version is malformed is refused
      Given the setting apiVersionHeader is "X-Version"
      And a handler "next" for GET /stock that has the version "2+.1"
      Then the application is refused as "invalid-configuration", naming "next"

  @MAP-24 @since-7.0
  Rule: An API version can be a parameter of a media type, and a deprecated one is announced in the answer
    The version comes from the first type in Accept that fits the configured one and has it, or else from Content-Type.
    Deprecation, Sunset and Link go by the version that the request names. They are set after the application's
    interceptors have let it pass, and the version is served even after its sunset.
    In Spring: `MediaTypeParamApiVersionResolver#resolveVersion`, `StandardApiVersionDeprecationHandler#handleVersion`, `ApiVersionConfigurer#setDeprecationHandler`.

    Background:
      Given a handler "first" for POST /orders that has the version "1"
      And a handler "second" for POST /orders that has the version "2"

    @MAP-24.1
    Scenario Outline: Accept "<accept>" and Content-Type "<type>" give <status>
      Given the setting apiVersionMediaType is "application/json"
      When the client sends POST /orders with:
        | Accept       | <accept> |
        | Content-Type | <type>   |
      Then the status is <status>
      And <ran> ran

      Examples:
        | case         | accept                     | type                       | status | ran           |
        | accept       | application/json;version=1 | application/json;version=2 | 200    | only "first"  |
        | content-type | application/json           | application/json;version=2 | 200    | only "second" |
        | other-type   | text/plain;version=1       | text/plain                 | 400    | nothing       |
        | any-type     | */*                        | application/json;version=2 | 200    | only "second" |

    @MAP-24.2
    Scenario: A deprecated version is served with Deprecation, Sunset and Link, and another version without
      Given the setting apiVersionHeader is "X-Version"
      And the API version "1" is deprecated with:
        | date       | Mon, 15 Jan 2024 00:00:00 GMT  |
        | link       | https://shop.example/upgrading |
        | sunset     | Tue, 31 Dec 2024 00:00:00 GMT  |
        | sunsetLink | https://shop.example/support   |
      When the client sends POST /orders with X-Version "1.0"
      Then the status is 200
      And the header "Deprecation" is "@1705276800"
      And the header "Sunset" is "Tue, 31 Dec 2024 00:00:00 GMT"
      And the header "Link" lists '<https://shop.example/upgrading>; rel="deprecation"; type="text/html"' and '<https://shop.example/support>; rel="sunset"; type="text/html"'
      When the client sends POST /orders with X-Version "2"
      Then the header "Deprecation" is absent

    @MAP-24.3
    Scenario: A deprecated default version is announced, even by a handler that has no version
      Given the setting apiVersionHeader is "X-Version"
      And the setting defaultApiVersion is "1"
      And the API version "1" is deprecated with:
        | date | Mon, 15 Jan 2024 00:00:00 GMT |
      And a handler "help" for GET /help
      When the client sends GET /help
      Then the header "Deprecation" is "@1705276800"
      And the header "Sunset" is absent

    @MAP-24.4
    Scenario: A request that an interceptor refuses is not told of its version's deprecation
      Given the setting apiVersionHeader is "X-Version"
      And the API version "1" is deprecated with:
        | date | Mon, 15 Jan 2024 00:00:00 GMT |
      And a guard "auth" that refuses requests with status 401
      When the client sends POST /orders with X-Version "1"
      Then the status is 401
      And the header "Deprecation" is absent
