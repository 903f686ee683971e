Feature: A response's status and headers
  A response is a 200 unless the handler says otherwise. It can return an entity, which carries a status and headers
  with the body, or declare one status for all its answers.

  @RET-4
  Rule: A response entity sets status, headers and body
    If it is a 200 with an ETag or a Last-Modified, a conditional GET is answered from those.
    In Spring: `ResponseEntity`, `HttpEntityMethodProcessor#handleReturnValue`.

    @RET-4.1 @core @stage-responses
    Scenario: An entity's status, headers and body all arrive
      Given a handler "order" for POST /orders that returns a 201 entity "created" with X-Order "7"
      When the client sends POST /orders
      Then the status is 201
      And the header "X-Order" is "7"
      And the body is "created"

    @RET-4.2 @core @stage-responses
    Scenario: An entity with no body gives its status and an empty response
      Given a handler "cancel" for POST /cancellations that returns a 202 entity
      When the client sends POST /cancellations
      Then the status is 202
      And the body is empty

    @RET-4.8 @core @stage-responses
    Scenario: An entity with an error status goes out with its own body
      Given a handler "order" for GET /order that returns a 404 entity "no such order"
      When the client sends GET /order
      Then the status is 404
      And the body is "no such order"

    @RET-4.3
    Scenario Outline: An entity's <validator> makes GET conditional
      Given a handler "order" for GET /order that returns a 200 entity "tea" with <validator> <value>
      When the client sends GET /order with <condition> <value>
      Then the status is 304
      And the body is empty

      Examples:
        | case | validator     | condition         | value                           |
        | etag | ETag          | If-None-Match     | '"v1"'                          |
        | date | Last-Modified | If-Modified-Since | "Fri, 01 Mar 2024 10:00:00 GMT" |

    @RET-4.4
    Scenario Outline: An entity with a validator goes out whole for <what>
      Given a handler "order" for <method> /order that returns a <status> entity "tea" with ETag '"v1"'
      When the client sends <method> /order with If-None-Match '"<etag>"'
      Then the status is <status>
      And the body is "tea"

      Examples:
        | case         | what           | status | method | etag |
        | other-etag   | another ETag   | 200    | GET    | v0   |
        | other-status | another status | 203    | GET    | v1   |
        | other-method | another method | 200    | POST   | v1   |

    @RET-4.5
    Scenario: An entity's ETag makes HEAD conditional
      Given a handler "order" for GET /order that returns a 200 entity "tea" with ETag '"v1"'
      When the client sends HEAD /order with If-None-Match '"v1"'
      Then the status is 304

    @RET-4.6
    Scenario: An entity that is not checked for freshness keeps its ETag
      Given a handler "order" for GET /order that returns a 203 entity "tea" with ETag '"v1"'
      When the client sends GET /order
      Then the header "ETag" is '"v1"'

    @RET-4.7
    Scenario: A fresh copy gets 304 even if the body could not have been written for it
      Given a handler "order" for GET /order that returns a 200 entity "tea" with ETag '"v1"'
      When the client sends GET /order with:
        | If-None-Match | "v1"    |
        | Accept        | image/* |
      Then the status is 304

  @RET-5
  Rule: A status declared on the handler is applied once it has returned
    With a reason it is sent as an error: the error page answers, which in Boot is /error, and the return value is
    ignored.
    In Spring: `@ResponseStatus`, `ServletInvocableHandlerMethod#setResponseStatus`, `HttpServletResponse#sendError`.

    @RET-5.1 @core @stage-responses
    Scenario: A status that is declared on the handler goes out with the body
      Given a handler "order" for POST /orders that declares the status 201, and returns the body "created"
      When the client sends POST /orders
      Then the status is 201
      And the body is "created"

    @RET-5.5 @core @stage-responses
    Scenario: A handler that returns nothing answers with its declared status and no body
      Given a handler "order" for POST /orders that declares the status 202, and returns nothing
      When the client sends POST /orders
      Then the status is 202
      And the body is empty

    @RET-5.2
    Scenario Outline: A declared status of 201 against <what> gives <status>
      Given a handler "order" for POST /orders that declares the status 201, and <action>
      When the client sends POST /orders
      Then the status is <status>

      @core @stage-responses
      Examples:
        | case   | what        | action               | status |
        | entity | an entity's | returns a 202 entity | 202    |

      Examples: Other sources of a status
        | case      | what                    | action              | status |
        | response  | one set on the response | sets the status 202 | 201    |
        | exception | an exception            | throws "OutOfStock" | 500    |

    @RET-5.3
    Scenario: With a reason for the declared status, the error page takes the place of the return value
      Given a handler "old" for GET /old that declares the status 410 with the reason "Moved on", and returns the view "list"
      And a view "list"
      And a handler "page" for GET /failure that writes "gone"
      And an error page at /failure
      When the client sends GET /old
      Then the status is 410
      And the body is "gone"
      And only "old" and "page" ran

    @RET-5.4
    Scenario: With a reason for the declared status, the returned value is not even looked at
      Given a handler "retired" for GET /retired that declares the status 410 with the reason "Gone", and returns a number
      When the client sends GET /retired
      Then the status is 410

  @RET-8
  Rule: An entity's headers are combined with those that the response already has
    Up to 6.2 they are added, and since 7.0 they replace those of the same name. Vary is merged in every version: to
    drop a name from it would let a cache give one client the answer that was meant for another.
    In Spring: `HttpEntityMethodProcessor#handleReturnValue`, `HttpEntityMethodProcessor#getVaryRequestHeadersToAdd`, `ServletServerHttpResponse#writeHeaders`.

    @RET-8.1 @until-6.2
    Scenario: The session's cookie survives an entity's Set-Cookie
      Given a handler "login" for POST /login that sets the session attribute "user" to "ada", then returns a 200 entity "hello" with Set-Cookie "theme=dark"
      And a handler "home" for GET /home that notes the session attribute "user"
      When the client sends POST /login
      And the client sends GET /home
      Then "home" noted "ada"

    @RET-8.2
    Scenario Outline: After <header> "<earlier>", an entity's "<own>" makes "<sent>"
      Given a handler "login" for GET /login
      And a guard "caching" that sets the header "<header>" to "<earlier>"
      And "login" returns a 200 entity "hello" with <header> "<own>"
      When the client sends GET /login
      Then the header "<header>" is "<sent>"

      Examples:
        | case | header | earlier | own            | sent                   |
        | vary | Vary   | Cookie  | Accept, Origin | Cookie, Accept, Origin |

      @until-6.2
      Examples:
        | case  | header        | earlier | own        | sent                |
        | added | Cache-Control | private | max-age=60 | private, max-age=60 |

      @since-7.0
      Examples:
        | case     | header        | earlier | own        | sent       |
        | replaced | Cache-Control | private | max-age=60 | max-age=60 |

      @edge
      Examples: Odd headers
        | case     | header | earlier | own    | sent |
        | vary-any | Vary   | *       | Accept | *    |

      @container @edge
      Examples: The container holds one content type
        | case | header       | earlier   | own      | sent     |
        | type | Content-Type | text/html | text/csv | text/csv |

      @until-6.2 @edge
      Examples: Odd headers
        | case             | header                  | earlier   | own      | sent                |
        | ends-like-type   | X-Original-Content-Type | text/html | text/csv | text/html, text/csv |
        | starts-like-type | Content-Type-Hint       | text/html | text/csv | text/html, text/csv |

    @RET-8.3
    Scenario: The Vary of CORS is merged with an entity's, each name once
      Given cross-origin requests to /** are allowed with:
        | origins | https://shop.example |
      And a handler "login" for GET /login that returns a 200 entity "hello" with Vary "Accept, ORIGIN"
      When the client sends GET /login with Origin "https://shop.example"
      Then the header "Vary" lists "Accept" and "Origin"

    @RET-8.5
    Scenario: A 304 has the entity's other headers
      Given a handler "login" for GET /login that sets the header "ETag" to '"v1"'
      And "login" returns a 200 entity "hello" with Cache-Control "max-age=60"
      When the client sends GET /login with If-None-Match '"v1"'
      Then the status is 304
      And the header "Cache-Control" is "max-age=60"

    @RET-8.6
    Scenario: An entity's Vary goes out where there was none
      Given a handler "login" for GET /login that returns a 200 entity "hello" with Vary "Accept"
      When the client sends GET /login
      Then the header "Vary" is "Accept"

    @RET-8.4
    Scenario Outline: When the body can't be written, the entity's header <is>
      Given a handler "login" for GET /login that returns a 200 entity "hello" with X-User "ada"
      When the client sends GET /login with Accept "image/*"
      Then the status is 406
      And the header "X-User" <is>

      @until-6.2
      Examples:
        | case      | is        |
        | held-back | is absent |

      @since-7.0
      Examples:
        | case | is       |
        | sent | is "ada" |
