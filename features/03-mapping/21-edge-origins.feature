Feature: Spellings of origins
  The Origin header is compared twice: with the server's own origin, to learn whether the request is cross-origin at
  all, and then with the allowed origins. The two comparisons forgive different things.

  @CORS-10
  Rule: The spelling of an origin can decide whether it is allowed
    An origin is the server's own by its scheme, host and port, where a port that is left out is the scheme's default.
    It is an allowed one by its text. Since 6.2, Origin is read as a URI, and one entry among the allowed origins can
    list several, so that all of them can come from one property.
    In Spring: `CorsUtils#isCorsRequest`, `CorsConfiguration#checkOrigin`, `CorsConfiguration#addAllowedOrigin`.

    Background:
      Given a handler "orders" for GET /orders

    @CORS-10.4 @since-6.2
    Scenario: One entry of the global CORS configuration can list several origins
      Given cross-origin requests to /** are allowed with:
        | origin | https://shop.example,https://admin.example |
      When the client sends GET /orders with Origin "https://admin.example"
      Then the header "Access-Control-Allow-Origin" is "https://admin.example"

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
