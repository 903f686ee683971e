Feature: Building URLs
  A link in a mail, or the Location of a new order, has to be absolute. The application does not know its own address,
  so it takes that from the request.

  @URL-1
  Rule: A URL that is built from the request has its scheme, host, port, context path and servlet prefix
    It can start from the context path, from the dispatcher's prefix, or from the whole request with its query. A
    proxy's headers count only behind the forwarded-header filter, since any client can send them.
    In Spring: `ServletUriComponentsBuilder#fromRequest`, `ServletUriComponentsBuilder#fromContextPath`, `ServletUriComponentsBuilder#fromServletMapping`, `ForwardedHeaderFilter`.

    @URL-1.1
    Scenario Outline: Under a servlet prefix, the URL built from the <base> ends in <url>
      Given the application lies under a context path
      And the setting dispatcherPath is "/api"
      And a handler "order" for POST /orders that notes the URL built from the <base> and "/7"
      When the client sends POST /api/orders?gift=yes
      Then "order" noted "{origin}{context}<url>"

      Examples:
        | case    | base           | url                    |
        | context | context path   | /7                     |
        | servlet | servlet prefix | /api/7                 |
        | request | request        | /api/orders/7?gift=yes |

    @URL-1.2
    Scenario: A dispatcher that serves the whole application adds no prefix to a built URL
      Given the application lies under a context path
      And a handler "order" for POST /orders that notes the URL built from the servlet prefix and "/basket"
      When the client sends POST /orders
      Then "order" noted "{origin}{context}/basket"

    @URL-1.3
    Scenario Outline: The Host <host> gives a built URL the origin <origin>
      Given a handler "order" for POST /orders that notes the URL built from the request and "/7"
      When the client sends POST /orders with Host "<host>"
      Then "order" noted "<origin>{context}/orders/7"

      Examples:
        | case       | host              | origin                   |
        | other-port | shop.example:8080 | http://shop.example:8080 |
        | usual-port | shop.example:80   | http://shop.example      |

    @URL-1.4
    Scenario: Without the forwarded-header filter, a built URL ignores a proxy's headers
      Given the application lies under a context path
      And a handler "order" for POST /orders that notes the URL built from the context path and "/basket"
      When the client sends POST /orders with:
        | X-Forwarded-Proto  | https        |
        | X-Forwarded-Host   | shop.example |
        | X-Forwarded-Prefix | /store       |
      Then "order" noted "{origin}{context}/basket"

    @URL-1.5
    Scenario: Behind the forwarded-header filter, a built URL leads to the proxy
      Given the application lies under a context path
      And a built-in forwarded-header filter "proxy"
      And a handler "order" for POST /orders that notes the URL built from the context path and "/basket"
      When the client sends POST /orders with:
        | X-Forwarded-Proto  | https        |
        | X-Forwarded-Host   | shop.example |
        | X-Forwarded-Prefix | /store       |
      Then "order" noted "https://shop.example/store/basket"

    @URL-1.6
    Scenario: After a forward, the URL built from the request has the target's path and the client's query
      Given a handler "old" for GET /purchases that forwards to /orders
      And a handler "orders" for GET /orders that notes the URL built from the request and "/7"
      When the client sends GET /purchases?page=2
      Then "orders" noted "{origin}{context}/orders/7?page=2"
