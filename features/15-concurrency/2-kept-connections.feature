Feature: Requests that share a connection
  Browsers and proxies keep a connection, and send one request after another on it. Behind a proxy those requests come
  from different people. A server may end a connection by saying so in its response, as Tomcat does after a 400 or a
  500, and the client then opens another. A close that was not announced, or a byte too many, fails the next request.

  @CONC-3
  Rule: Nothing of one request reaches the next on the same connection
    A connection carries requests, and is no part of them. Tomcat uses the same request and response objects again, and
    empties them in between. It also reads and drops what the application left of a body, which would otherwise be taken
    for the next request. A port goes wrong here if it keeps state with the socket, or tidies up only after a success.
    In Spring: `Http11Processor#service`, `Http11InputBuffer#endRequest`, `connector.Request#recycle`, `connector.Response#recycle`.

    @CONC-3.1
    Scenario: Each of three requests on a kept connection gets its own answer
      Given a handler "tea" for GET /tea that returns the body "green"
      And a handler "rice" for GET /rice that returns the body "basmati"
      When the client keeps its connection
      And the client sends GET /tea
      Then the body is "green"
      When the client sends GET /rice
      Then the status is 200
      And the body is "basmati"
      When the client sends GET /tea
      Then the status is 200
      And the body is "green"

    @CONC-3.2 @container
    Scenario Outline: The connection stays open after <what>
      RFC 9112, section 9.3, recommends that, and does not demand it.

      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client keeps its connection
      And the client sends GET <first>
      And the client sends GET /orders
      Then the body is "3 orders"
      And the client has needed no second connection

      Examples:
        | case      | what      | first    |
        | success   | a success | /orders  |
        | not-found | a 404     | /nowhere |

    @CONC-3.3
    Scenario: A response on a kept connection has neither the status nor a header of the one before
      Given a handler "book" for POST /bookings that sets the status 201, then sets the header "X-Seat" to "12A", then returns the body "booked"
      And a handler "health" for GET /health that returns the body "up"
      When the client keeps its connection
      And the client sends POST /bookings
      And the client sends GET /health
      Then the status is 200
      And the header "X-Seat" is absent
      And the body is "up"

    @CONC-3.4
    Scenario Outline: A request on a kept connection does not see the <case> of the one before
      Given a handler "search" for GET /search that notes <observation><also>
      When the client keeps its connection
      And the client sends GET /search?q=tea with X-User "ada"
      And the client sends GET /search
      Then "search" noted <first>, then nothing

      Examples:
        | case      | observation          | also                                      | first   |
        | parameter | the parameter "q"    |                                           | "tea"   |
        | header    | the header "X-User"  |                                           | "ada"   |
        | attribute | the attribute "user" | , then sets the attribute "user" to "ada" | nothing |

    @CONC-3.5
    Scenario Outline: The next request on a kept connection is answered after a handler that <does>
      Given a handler "pay" for POST /payments that <does>
      And a handler "orders" for GET /orders that returns the body "3 orders"
      When the client keeps its connection
      And the client sends POST /payments
      Then the status is <status>
      When the client sends GET /orders
      Then the status is 200
      And the body is "3 orders"

      Examples:
        | case       | does                  | status |
        | thrown     | throws "CardDeclined" | 500    |
        | sent-error | sends the error 409   | 409    |

    @CONC-3.6
    Scenario: An error that was handled is not raised again for the next request on a kept connection
      Given a handler "pay" for POST /payments that throws "CardDeclined"
      And an exception handler "declined" that catches "CardDeclined", and returns a 402 entity "try another card"
      And a handler "orders" for GET /orders that returns the body "3 orders"
      When the client keeps its connection
      And the client sends POST /payments
      Then the status is 402
      When the client sends GET /orders
      Then the status is 200
      And the body is "3 orders"

    @CONC-3.7
    Scenario Outline: A body that nobody read, sent <how>, is not taken for the next request
      Given a handler "ping" for POST /pings that returns the body "pong"
      And a handler "orders" for GET /orders that returns the body "3 orders"
      When the client keeps its connection
      And the client sends POST <path> with:
        | Content-Type      | text/plain                                               |
        | Transfer-Encoding | <coding>                                                 |
        | body bytes        | DELETE /orders HTTP/1.1%0D%0AHost: localhost%0D%0A%0D%0A |
      Then the status is <status>
      When the client sends GET /orders
      Then the status is 200
      And the body is "3 orders"

      Examples:
        | case     | how                 | path     | coding  | status |
        | length   | with a length       | /pings   |         | 200    |
        | chunks   | in chunks           | /pings   | chunked | 200    |
        | unmapped | to an unmapped path | /nowhere |         | 404    |

    @CONC-3.8
    Scenario: The next request on a kept connection is dispatched afresh after async work
      Given a task "pricing" that waits for the signal "market opens", then returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And a handler "orders" for GET /orders that returns the body "3 orders"
      When the client keeps its connection
      And the client starts GET /quote
      And request 1 reaches "pricing" in run
      And the signal "market opens" is given
      And request 1 is answered
      Then the body is "42"
      When the client sends GET /orders
      Then the body is "3 orders"

    @CONC-3.9
    Scenario: A response that was sent in pieces ends where the next on a kept connection begins
      Given a handler "export" for GET /export that writes "tea,", then commits the response, then writes "rice"
      And a handler "orders" for GET /orders that returns the body "3 orders"
      When the client keeps its connection
      And the client sends GET /export
      Then the body is "tea,rice"
      When the client sends GET /orders
      Then the body is "3 orders"

  @CONC-4
  Rule: The answer to HEAD, a 204 and a 304 leave no bytes on a kept connection
    Such a response ends with its headers, whatever they say of a length or of chunks: RFC 9112, section 6.3. The client
    takes any byte after them for the start of the next response, even the empty chunk that would end a body. So the
    container drops what the application writes, and the damage of a port that does not shows one request later.
    In Spring: `Http11Processor#prepareResponse`, `VoidOutputFilter`.

    Background:
      Given a handler "orders" for GET /orders that returns the body "3 orders"

    @CONC-4.1
    Scenario Outline: The request after HEAD for <what> is answered cleanly
      Given a handler "report" for HEAD /report that <does>
      When the client keeps its connection
      And the client sends HEAD <path>
      Then the status is <status>
      And the body is empty
      When the client sends GET /orders
      Then the body is "3 orders"

      Examples:
        | case     | what             | path     | does                                        | status |
        | returned | a returned body  | /report  | returns the body "figures"                  | 200    |
        | streamed | a streamed body  | /report  | writes "figures", then commits the response | 200    |
        | unmapped | an unmapped path | /nowhere | returns the body "figures"                  | 404    |

    @CONC-4.2
    Scenario Outline: The request after a <status> whose handler <does> is answered cleanly
      Given a handler "report" for GET /report that sets the status <status>, then <does>
      When the client keeps its connection
      And the client sends GET /report
      Then the status is <status>
      And the body is empty
      When the client sends GET /orders
      Then the body is "3 orders"

      Examples:
        | case                   | status | does                       |
        | no-content             | 204    | returns the body "figures" |
        | no-content-committed   | 204    | commits the response       |
        | not-modified           | 304    | returns the body "figures" |
        | not-modified-committed | 304    | commits the response       |

    @CONC-4.3
    Scenario: The request after a 304 for a fresh copy is answered cleanly
      Given a handler "report" for GET /report that checks the request against the ETag '"v2"', then returns the body "figures"
      When the client keeps its connection
      And the client sends GET /report with If-None-Match '"v2"'
      Then the status is 304
      And the body is empty
      When the client sends GET /orders
      Then the body is "3 orders"
