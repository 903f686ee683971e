Feature: Spring's standard filters
  Filters run before the dispatcher, and can change what it takes the request to be. These come with Spring. In a bare
  application each has to be registered; Spring Boot registers some itself (BOOT-4, BOOT-8).

  @WRAP-8 @core @stage-context
  Rule: Filters run around the dispatcher, the first one outermost
    Each filter passes the request on, and has control again once all behind it have returned. A filter that does not
    pass it on has answered the request itself.
    In Spring: `ApplicationFilterChain#doFilter`.

    @WRAP-8.1
    Scenario: Two filters are entered in order before the handler, and left in reverse after it
      Given the filters "tls" and "gzip"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the calls are exactly:
        | tls    | before |
        | gzip   | before |
        | orders | handle |
        | gzip   | after  |
        | tls    | after  |

    @WRAP-8.2
    Scenario: A filter that refuses a request answers it in place of the handler
      Given a filter "firewall" that refuses requests with status 403
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then the status is 403
      And only "firewall" ran

  @WRAP-1
  Rule: The encoding filter sets the request's charset if it has none, or always if forced
    A browser sends a form in the charset of its page, and does not say which that is.
    In Spring: `CharacterEncodingFilter#doFilterInternal`, `ServletRequest#setCharacterEncoding`.

    @WRAP-1.1 @container
    Scenario: A form that names no charset is read in the encoding filter's charset
      Given a handler "order" for POST /orders that notes the parameter "item"
      And a built-in encoding filter "encoding" that has the charset "windows-1252"
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=7%80                         |
      Then "order" noted "7€"

    @WRAP-1.2
    Scenario: The encoding filter's charset is UTF-8 unless it is given another
      Given a handler "order" for POST /orders that notes the parameter "item"
      And a built-in encoding filter "encoding"
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=th%C3%A9                     |
      Then "order" noted "thé"

    @WRAP-1.3
    Scenario: A form that names its charset keeps it behind an encoding filter
      Given a handler "order" for POST /orders that notes the parameter "item"
      And a built-in encoding filter "encoding"
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded;charset=ISO-8859-1 |
        | body         | item=th%C3%A9                                        |
      Then "order" noted "thÃ©"

    @WRAP-1.4 @container
    Scenario: A forced encoding filter overrides the charset that a form names
      Given a handler "order" for POST /orders that notes the parameter "item"
      And a built-in encoding filter "encoding" that is forced
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded;charset=ISO-8859-1 |
        | body         | item=th%C3%A9                                        |
      Then "order" noted "thé"

    @WRAP-1.5
    Scenario: A text body that names no charset is read in the encoding filter's charset
      Given a built-in encoding filter "encoding" that has the charset "windows-1252"
      And a handler "note" for POST /notes that notes the argument "text"
      And "note" takes the arguments:
        | name | from |
        | text | body |
      When the client sends POST /notes with:
        | Content-Type | text/plain |
        | body bytes   | 7%80       |
      Then "note" noted "7€"

    @WRAP-1.6
    Scenario: A form sent with PUT that names no charset is read in the encoding filter's charset
      Given a built-in encoding filter "encoding" that has the charset "windows-1252"
      And a built-in form-content filter "forms"
      And a handler "change" for PUT /orders that notes the parameter "item"
      When the client sends PUT /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=7%80                         |
      Then "change" noted "7€"

  @WRAP-2
  Rule: The form-content filter makes parameters of a form sent with PUT, PATCH or DELETE
    The container does that only for POST (ARG-3).
    In Spring: `FormContentFilter#doFilterInternal`, `FormContentFilter#parseIfNecessary`.

    Background:
      Given a built-in form-content filter "forms"

    @WRAP-2.1
    Scenario Outline: Through the form-content filter, a form sent with <method> gives the parameter <value>
      Given a handler "order" for <method> /orders that notes the parameter "item"
      When the client sends <method> /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=green+tea                    |
      Then "order" noted <value>

      Examples:
        | case   | method | value       |
        | put    | PUT    | "green tea" |
        | patch  | PATCH  | "green tea" |
        | delete | DELETE | "green tea" |

      @container
      Examples:
        | case | method | value   |
        | get  | GET    | nothing |

    @WRAP-2.2
    Scenario: Through the form-content filter, the query's value comes before the form's
      Given a handler "order" for PUT /orders that notes the parameter "item"
      When the client sends PUT /orders?item=coffee with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=tea                          |
      Then "order" noted "coffee, tea"

    @WRAP-2.3
    Scenario: The form-content filter makes no parameters of a body that is no form
      Given a handler "order" for PUT /orders that notes the parameter "item"
      When the client sends PUT /orders with:
        | Content-Type | text/plain |
        | body         | item=tea   |
      Then "order" noted nothing

    @WRAP-2.4 @edge
    Scenario: A form sent with PUT is read in the charset that it names, even where another is forced
      Given a handler "order" for PUT /orders that notes the parameter "item"
      And a built-in encoding filter "encoding" that is forced
      When the client sends PUT /orders with:
        | Content-Type | application/x-www-form-urlencoded;charset=ISO-8859-1 |
        | body         | item=th%E9                                           |
      Then "order" noted "thé"

    @WRAP-2.5 @edge
    Scenario Outline: A form sent with PUT that has the broken escape <escape> does not reach the handler
      Given a handler "order" for PUT /orders
      When the client sends PUT /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=<escape>                     |
      Then the status is 500
      And nothing ran

      Examples:
        | case    | escape |
        | letters | %zz    |
        | short   | 7%2    |

  @WRAP-3
  Rule: The hidden-method filter turns POST into PUT, PATCH or DELETE, and nothing else into anything
    An HTML form can send only GET and POST. A link must never be able to delete something.
    In Spring: `HiddenHttpMethodFilter#doFilterInternal`.

    Background:
      Given a built-in hidden-method filter "methods"

    @WRAP-3.1
    Scenario Outline: <sent> with _method=<wish> is taken as <method>
      Given a handler "order" for <method> /orders that notes the method
      When the client sends <sent> /orders?_method=<wish>
      Then "order" noted "<method>"

      Examples:
        | case       | sent | wish   | method |
        | put        | POST | PUT    | PUT    |
        | patch      | POST | PATCH  | PATCH  |
        | lower-case | POST | delete | DELETE |
        | get        | POST | GET    | POST   |
        | trace      | POST | TRACE  | POST   |
        | from-get   | GET  | DELETE | GET    |
        | from-put   | PUT  | DELETE | PUT    |

    @WRAP-3.2
    Scenario: A form's hidden method chooses the handler
      Given a handler "place" for POST /orders
      And a handler "cancel" for DELETE /orders
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | _method=DELETE                    |
      Then only "cancel" ran

    @WRAP-3.3
    Scenario: A POST with no hidden method stays a POST
      Given a handler "order" for POST /orders that notes the method
      When the client sends POST /orders?item=tea
      Then "order" noted "POST"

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
    Scenario: The header Forwarded goes before the X-Forwarded ones
      Given "orders" notes the URL
      When the client sends GET /orders with:
        | Forwarded        | proto=https;host="shop.example:8443", host=edge.example |
        | X-Forwarded-Host | other.example                                           |
      Then "orders" noted "https://shop.example:8443{context}/orders"

    @WRAP-4.3
    Scenario: A forwarded prefix replaces the context path, and the mapping is found beneath it
      Given "orders" notes the URL
      When the client sends GET /orders with:
        | X-Forwarded-Host   | shop.example |
        | X-Forwarded-Prefix | /store/      |
      Then "orders" noted "http://shop.example/store/orders"

    @WRAP-4.4
    Scenario: Behind the forwarded-header filter, a redirect leads to the proxy
      Given "orders" returns the view "redirect:/basket"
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

    @WRAP-4.6 @edge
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

    @WRAP-4.9 @edge
    Scenario: The prefixes of several proxies are joined
      Given "orders" notes the path
      When the client sends GET /orders with X-Forwarded-Prefix "/eu//, /store"
      Then "orders" noted "/eu/store/orders"

    @WRAP-4.10
    Scenario: The forwarded-header filter hides X-Forwarded-For from the application
      Given "orders" notes the header "X-Forwarded-For"
      When the client sends GET /orders with X-Forwarded-For "192.0.2.7"
      Then "orders" noted nothing

    @WRAP-4.11 @since-6.2 @edge
    Scenario: A forwarded port that is no number gives 400
      When the client sends GET /orders with X-Forwarded-Port "eighty"
      Then the status is 400
      And nothing ran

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

  @WRAP-5
  Rule: The shallow ETag filter gives 304 after the handler ran
    It makes the ETag from the body, so it saves bandwidth and no work.
    In Spring: `ShallowEtagHeaderFilter#updateResponse`, `ShallowEtagHeaderFilter#isEligibleForEtag`, `ContentCachingResponseWrapper`.

    Background:
      Given a built-in ETag filter "tags"
      And a handler "menu" for GET and POST /menu

    @WRAP-5.1
    Scenario: The ETag filter gives 304 to a second request for the same body, and the handler runs again
      Given "menu" returns the body "tea"
      When the client sends GET /menu
      And the client sends GET /menu with If-None-Match "{etag}"
      Then the status is 304
      And the body is empty
      And the calls are exactly:
        | menu | handle |
        | menu | handle |

    @WRAP-5.2
    Scenario: The ETag filter gives another body another ETag
      Given "menu" returns the body "tea"
      And a handler "prices" for GET /prices that returns the body "42"
      When the client sends GET /menu
      And the client sends GET /prices with If-None-Match "{etag}"
      Then the status is 200
      And the body is "42"

    @WRAP-5.3
    Scenario: The ETag filter keeps an ETag that the handler set, and compares it
      Given "menu" returns a 200 entity "tea" with ETag '"v1"'
      When the client sends GET /menu
      Then the header "ETag" is '"v1"'
      When the client sends GET /menu with If-None-Match '"v1"'
      Then the status is 304

    @WRAP-5.4
    Scenario Outline: The ETag filter makes no ETag for <what>
      Given "menu" returns <result>
      When the client sends <method> /menu
      Then the body is "tea"
      And the header "ETag" is absent

      Examples:
        | case     | what                   | method | result                                           |
        | post     | a POST                 | POST   | the body "tea"                                   |
        | error    | an error               | GET    | a 404 entity "tea"                               |
        | no-store | what may not be stored | GET    | a 200 entity "tea" with Cache-Control "no-store" |

    @WRAP-5.5
    Scenario: The ETag filter makes no ETag for a stream
      Given a task "export" that writes "tea"
      And "menu" returns what "export" streams
      When the client sends GET /menu
      Then the body is "tea"
      And the header "ETag" is absent

    @WRAP-5.6
    Scenario: The ETag filter gives an ETag to a body that may be cached
      Given "menu" returns a 200 entity "tea" with Cache-Control "max-age=60"
      When the client sends GET /menu
      And the client sends GET /menu with If-None-Match "{etag}"
      Then the status is 304

    @WRAP-5.7
    Scenario: The ETag filter gives an ETag to the body of an async result
      Given a task "cooking" that returns the body "tea"
      And "menu" returns the task "cooking"
      When the client sends GET /menu
      Then the body is "tea"
      When the client sends GET /menu with If-None-Match "{etag}"
      Then the status is 304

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

  @WRAP-7
  Rule: A once-per-request filter skips later dispatches unless it asks for them, and a CORS filter answers first
    The container offers a filter every dispatch that it is registered for. Most work, such as signing in, should happen
    only once. A CORS filter ahead of such a filter answers preflights, which carry no credentials.
    In Spring: `OncePerRequestFilter#doFilter`, `OncePerRequestFilter#shouldNotFilterAsyncDispatch`, `OncePerRequestFilter#shouldNotFilterErrorDispatch`, `CorsFilter#doFilterInternal`.

    @WRAP-7.1
    Scenario Outline: A once-per-request filter skips the <dispatch> dispatch, unless it asks for it
      Given a filter "audit" that is once per request
      And a filter "trace" that is once per request, and asks for the dispatches "<dispatch>"
      And <component>
      And a handler "quote" for GET /quote that <action>
      And a handler "sorry" for GET /failure
      When the client sends GET /quote
      Then the calls to "audit" and "trace" are exactly:
        | actor | call   | dispatch   |
        | audit | before | request    |
        | trace | before | request    |
        | trace | after  | request    |
        | audit | after  | request    |
        | trace | before | <dispatch> |
        | trace | after  | <dispatch> |

      Examples:
        | case  | dispatch | action                     | component                                   |
        | async | async    | returns the task "pricing" | a task "pricing" that returns the body "42" |
        | error | error    | sends the error 503        | an error page at /failure                   |

    @WRAP-7.2
    Scenario: A once-per-request filter does not run again for a forward
      Given a filter "audit" that is once per request
      And a handler "old" for GET /old that forwards to /new
      And a handler "new" for GET /new
      When the client sends GET /old
      Then the calls are exactly:
        | audit | before |
        | old   | handle |
        | new   | handle |
        | audit | after  |

    @WRAP-7.3
    Scenario: A CORS filter answers a preflight, even for a path that nothing maps
      Given a built-in CORS filter "cors"
      And "cors" allows cross-origin requests with:
        | origins | https://shop.example |
        | methods | PUT                  |
      And a filter "auth"
      When the client sends OPTIONS /nowhere with:
        | Origin                        | https://shop.example |
        | Access-Control-Request-Method | PUT                  |
      Then the status is 200
      And the header "Access-Control-Allow-Origin" is "https://shop.example"
      And nothing ran

    @WRAP-7.4
    Scenario: A CORS filter lets an allowed origin through, and refuses another before the dispatcher
      Given a built-in CORS filter "cors"
      And "cors" allows cross-origin requests with:
        | origins | https://shop.example |
      And a handler "orders" for GET /orders
      When the client sends GET /orders with Origin "https://other.example"
      Then the status is 403
      And nothing ran
      When the client sends GET /orders with Origin "https://shop.example"
      Then the header "Access-Control-Allow-Origin" is "https://shop.example"
      And only "orders" ran

    @WRAP-7.5 @edge
    Scenario: A once-per-request filter skips what an error page forwards to
      Given a filter "audit" that is once per request
      And a handler "quote" for GET /quote that sends the error 503
      And a handler "failure" for GET /failure that forwards to /sorry
      And a handler "sorry" for GET /sorry
      And an error page at /failure
      When the client sends GET /quote
      Then the calls are exactly:
        | audit   | before |
        | quote   | handle |
        | audit   | after  |
        | failure | handle |
        | sorry   | handle |

    @WRAP-7.6 @edge
    Scenario Outline: A once-per-request filter runs for the <dispatch> of an earlier filter
      Given a filter "router" that <action> /new, then refuses requests
      And a filter "audit" that is once per request
      And a handler "new" for GET /new
      When the client sends GET /old
      Then the calls to "audit" are exactly:
        | actor | call   | dispatch   |
        | audit | before | <dispatch> |
        | audit | after  | <dispatch> |

      Examples:
        | case    | dispatch | action      |
        | forward | forward  | forwards to |
        | include | include  | includes    |
