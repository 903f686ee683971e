Feature: Filters that mend a request's URL
  The URL that reaches the server is not always the one that the application should go by. A proxy has replaced its
  host, or an old link has added a slash.

  @WRAP-4
  Rule: The forwarded-header filter makes the request look as the client sent it to a proxy
    It changes scheme, host, port and prefix, and hides the headers that told it to. Use it only behind a proxy that
    sets them.
    In Spring: `ForwardedHeaderFilter#doFilterInternal`, `ForwardedHeaderUtils` (since 6.2), `UriComponentsBuilder#adaptFromForwardedHeaders` (until 5.3).

    Background:
      Given a built-in forwarded-header filter "proxy"
      And a handler "orders" for GET /orders

    @WRAP-4.1
    Scenario Outline: The X-Forwarded headers for <scheme>, <host> and port <port> give <origin>
      Given "orders" notes the URL
      When the client sends GET /orders with:
        | X-Forwarded-Proto | <scheme> |
        | X-Forwarded-Host  | <host>   |
        | X-Forwarded-Port  | <port>   |
      Then "orders" noted "<origin>{context}/orders"

      Examples:
        | case       | scheme      | host                       | port    | origin                    |
        | usual-port | https       | shop.example               | 443     | https://shop.example      |
        | other-port | https       | shop.example               | 8443    | https://shop.example:8443 |
        | plain      | http        | shop.example               | 80      | http://shop.example       |
        | port-wins  | http        | shop.example:81            | 82      | http://shop.example:82    |
        | first-hop  | https, http | shop.example, edge.example | 443, 80 | https://shop.example      |

    @WRAP-4.2
    Scenario: The header Forwarded takes precedence over the X-Forwarded ones
      Given "orders" notes the URL
      When the client sends GET /orders with:
        | Forwarded        | proto=https;host="shop.example:8443", host=edge.example |
        | X-Forwarded-Host | other.example                                           |
      Then "orders" noted "https://shop.example:8443{context}/orders"

    @WRAP-4.3
    Scenario: A forwarded prefix replaces the context path
      Given the application lies under a context path
      And "orders" notes the URL
      When the client sends GET /orders with:
        | X-Forwarded-Host   | shop.example |
        | X-Forwarded-Prefix | /store/      |
      Then "orders" noted "http://shop.example/store/orders"

    @WRAP-4.4
    Scenario: Behind the forwarded-header filter, a redirect leads to the proxy
      Given the application lies under a context path
      And "orders" returns the view "redirect:/basket"
      When the client sends GET /orders with:
        | X-Forwarded-Proto  | https        |
        | X-Forwarded-Host   | shop.example |
        | X-Forwarded-Prefix | /store       |
      Then the header "Location" is "https://shop.example/store/basket"

    @WRAP-4.5
    Scenario: The forwarded-header filter hides the proxy's headers from the application
      Given "orders" notes the header "X-Forwarded-Host", then notes the header "X-Hop"
      When the client sends GET /orders with:
        | X-Forwarded-Host | shop.example |
        | X-Hop            | edge-7       |
      Then the notes are exactly:
        | orders | the header "X-Forwarded-Host" | (nothing) |
        | orders | the header "X-Hop"            | edge-7    |

    @WRAP-4.7
    Scenario Outline: The header Forwarded "<value>" alone gives <origin>
      Given "orders" notes the URL
      When the client sends GET /orders with Forwarded "<value>"
      Then "orders" noted "<origin>{context}/orders"

      Examples:
        | case | value             | origin              |
        | host | host=shop.example | http://shop.example |

      @edge
      Examples: Odd spellings
        | case     | value                                     | origin               |
        | capitals | Host=shop.example;Proto=https             | https://shop.example |
        | spaces   | for=edge; proto=https ; host=shop.example | https://shop.example |

    @WRAP-4.8
    Scenario Outline: <header> alone keeps the Host's name, and gives <origin>
      Given "orders" notes the URL
      When the client sends GET /orders with:
        | Host     | shop.example:8080 |
        | <header> | <value>           |
      Then "orders" noted "<origin>{context}/orders"

      Examples:
        | case   | header            | value     | origin                   |
        | scheme | X-Forwarded-Proto | https     | https://shop.example     |
        | port   | X-Forwarded-Port  | 81        | http://shop.example:81   |
        | ssl    | X-Forwarded-Ssl   | on        | https://shop.example     |
        | client | X-Forwarded-For   | 192.0.2.7 | http://shop.example:8080 |

    @WRAP-4.10
    Scenario: The forwarded-header filter hides X-Forwarded-For from the application
      Given "orders" notes the header "X-Forwarded-For"
      When the client sends GET /orders with X-Forwarded-For "192.0.2.7"
      Then "orders" noted nothing

    @WRAP-4.12
    Scenario Outline: The forwarded-header filter hides the proxy's headers from the <dispatch> dispatch
      Given <component>
      And "orders" <action>
      And a handler "sorry" for GET /failure
      And a guard "auth" that notes the header "X-Forwarded-Host"
      When the client sends GET /orders with X-Forwarded-Host "shop.example"
      Then "auth" noted nothing, then nothing

      Examples:
        | case  | dispatch | action                     | component                                   |
        | async | async    | returns the task "pricing" | a task "pricing" that returns the body "42" |
        | error | error    | sends the error 503        | an error page at /failure                   |

    @WRAP-4.6
    Scenario Outline: <header> "<value>" beside a forwarded host gives <origin>
      Given "orders" notes the URL
      When the client sends GET /orders with:
        | X-Forwarded-Host | shop.example |
        | <header>         | <value>      |
      Then "orders" noted "<origin>{context}/orders"

      Examples:
        | case   | header          | value | origin               |
        | ssl    | X-Forwarded-Ssl | on    | https://shop.example |
        | no-ssl | X-Forwarded-Ssl | off   | http://shop.example  |

    @WRAP-4.9
    Scenario: The prefixes of several proxies are joined
      Given "orders" notes the path
      When the client sends GET /orders with X-Forwarded-Prefix "/eu//, /store"
      Then "orders" noted "/eu/store/orders"

    @WRAP-4.11 @since-6.2 @edge
    Scenario: A forwarded port that is no number gives 400
      When the client sends GET /orders with X-Forwarded-Port "eighty"
      Then the status is 400
      And nothing ran

    @WRAP-4.13
    Scenario: A relative redirect is resolved against the URL that the client sent to the proxy
      Given a handler "pay" for POST /checkout/payment that returns the view "redirect:receipt?number=12"
      When the client sends POST /checkout/payment with:
        | X-Forwarded-Proto  | https        |
        | X-Forwarded-Host   | shop.example |
        | X-Forwarded-Prefix | /eu          |
      Then the header "Location" is "https://shop.example/eu/checkout/receipt?number=12"

  @WRAP-6 @since-6.2
  Rule: A filter can trim a trailing slash, by wrapping the request or by redirecting
    Mappings no longer ignore that slash, and this is how an application keeps its old links alive.
    In Spring: `UrlHandlerFilter#trailingSlashHandler`, `UrlHandlerFilter#doFilterInternal`.

    @WRAP-6.1
    Scenario: A request whose trailing slash a filter has trimmed reaches the handler
      Given a built-in slash-trimming filter "slashes"
      And a handler "orders" for GET /orders that notes the path
      When the client sends GET /orders/
      Then "orders" noted "{context}/orders"

    @WRAP-6.2
    Scenario: The redirect for a trailing slash is a 308, so that a POST stays one
      Given a built-in slash-redirecting filter "slashes"
      And a handler "orders" for POST /orders
      When the client sends POST /orders/
      Then the status is 308
      And the header "Location" is "{context}/orders"
      And nothing ran

    @WRAP-6.3
    Scenario: A path with no trailing slash passes the redirecting filter
      Given a built-in slash-redirecting filter "slashes"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "orders" ran

    @WRAP-6.4
    Scenario: A forward from a trimmed request reaches its own target
      Given a built-in slash-trimming filter "slashes"
      And a handler "old" for GET /old that forwards to /new
      And a handler "new" for GET /new that returns the body "moved"
      When the client sends GET /old/
      Then the body is "moved"

    @WRAP-6.5
    Scenario: The filter for trailing slashes leaves the root its slash
      Given a built-in slash-redirecting filter "slashes"
      And a handler "home" for GET /
      When the client sends GET /
      Then only "home" ran

    @WRAP-6.6 @since-7.0
    Scenario: The redirect for a trailing slash keeps the query
      Given a built-in slash-redirecting filter "slashes"
      When the client sends GET /orders/?page=2
      Then the header "Location" is "{context}/orders?page=2"

    @WRAP-6.7 @until-6.2 @edge
    Scenario: The redirect for a trailing slash loses the query
      Given a built-in slash-redirecting filter "slashes"
      When the client sends GET /orders/?page=2
      Then the header "Location" is "{context}/orders"
