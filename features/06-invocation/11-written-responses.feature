Feature: What goes out with a body
  A returned body or entity meets a response on which others may have set headers already, and a container that has
  rules of its own for what can be sent.

  @RET-7
  Rule: A body for a path whose extension is not known to be safe gets the file name f.txt
    A link to /search/setup.bat could otherwise have a browser save the response, which may echo the link's own text, as
    a program. This is the guard against a reflected file download.
    In Spring: `AbstractMessageConverterMethodProcessor#addContentDispositionHeader`, `AbstractMessageConverterMethodProcessor#safeExtension`.

    @RET-7.1
    Scenario Outline: For a body at <path>, Content-Disposition <disposition>
      Given a handler "search" for GET /search/** that returns the body "no results"
      When the client sends GET /search/<path>
      Then the body is "no results"
      And the header "Content-Disposition" <disposition>

      Examples: Unsafe
        | case    | path      | disposition                |
        | program | setup.bat | is "inline;filename=f.txt" |

      Examples: Safe
        | case | path     | disposition |
        | none | tea      | is absent   |
        | data | tea.JSON | is absent   |

      @edge
      Examples: Odd paths that are unsafe
        | case             | path              | disposition                |
        | last-dot         | setup.txt.bat     | is "inline;filename=f.txt" |
        | page             | setup.html        | is "inline;filename=f.txt" |
        | address          | ada@shop.com      | is "inline;filename=f.txt" |
        | escaped-dot      | setup%2Ebat       | is "inline;filename=f.txt" |
        | before-matrix    | setup.bat;v=1     | is "inline;filename=f.txt" |
        | in-matrix        | tea.txt;setup.bat | is "inline;filename=f.txt" |
        | starts-like-safe | setup.jsonp       | is "inline;filename=f.txt" |
        | ends-like-safe   | setup.ctxt        | is "inline;filename=f.txt" |

      @edge
      Examples: Odd paths that are safe
        | case               | path           | disposition |
        | in-a-folder        | v1.bat/tea     | is absent   |
        | only-a-dot         | tea.           | is absent   |
        | blank              | tea.%20        | is absent   |
        | data-and-matrix    | tea.csv;v=1    | is absent   |
        | image              | tea.png        | is absent   |
        | feed               | tea.atom       | is absent   |
        | matrix-in-a-folder | v1.bat;v=1/tea | is absent   |

    @RET-7.2 @edge
    Scenario Outline: When the handler <does>, Content-Disposition <disposition>
      Given a handler "search" for GET /search/**
      And the setting jsonConverter is on
      And "search" <action>
      When the client sends GET /search/setup.bat
      Then the status is <status>
      And the header "Content-Disposition" <disposition>
      And only "search" ran

      Examples:
        | case     | does              | action                                                          | status | disposition                |
        | data     | returns data      | returns the data "item=tea"                                     | 200    | is "inline;filename=f.txt" |
        | error    | returns an error  | returns a 404 entity "no setup"                                 | 404    | is "inline;filename=f.txt" |
        | own      | names the file    | returns a 200 entity "ok" with Content-Disposition "attachment" | 200    | is "attachment"            |
        | redirect | redirects         | returns a 303 entity "moved"                                    | 303    | is absent                  |
        | no-body  | returns no body   | returns a 200 entity                                            | 200    | is absent                  |
        | written  | writes for itself | writes "no results"                                             | 200    | is absent                  |

    @RET-7.3 @edge
    Scenario Outline: An extension that the application chose counts as safe for a download: <case>
      Given a handler "page" for GET <pattern> that produces "<type>", and returns the body "hello"
      When the client sends GET <path>
      Then the body is "hello"
      And the header "Content-Disposition" <disposition>

      Examples:
        | case              | pattern      | type       | path              | disposition                |
        | by-pattern        | /files/*.bat | text/plain | /files/setup.bat  | is absent                  |
        | html              | /files/*     | text/html  | /files/setup.html | is absent                  |
        | html-not-produced | /files/*     | text/plain | /files/setup.html | is "inline;filename=f.txt" |
        | only-html         | /files/*     | text/html  | /files/setup.bat  | is "inline;filename=f.txt" |

    @RET-7.4 @edge
    Scenario: An exception handler's body is guarded against a download, even where no handler was found
      Given a handler "upload" for POST /setup.html
      And an exception handler "lost" that catches "method-not-allowed", and returns a 405 entity "POST only"
      When the client sends GET /setup.html
      Then the header "Content-Disposition" is "inline;filename=f.txt"

  @RET-8
  Rule: An entity's headers are added to those that the response has, and since 7.0 replace them
    Vary is merged in every version: to drop a name from it would let a cache give one client the answer that was meant
    for another.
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
      Given a handler "login" for GET /login that sets the header "<header>" to "<earlier>"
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
    Scenario: The Vary of CORS survives an entity's, and lists each name once
      Given cross-origin requests to /login are allowed with:
        | origins | https://shop.example |
      And a handler "login" for GET /login that returns a 200 entity "hello" with Vary "Accept, ORIGIN"
      When the client sends GET /login with Origin "https://shop.example"
      Then the header "Vary" lists "Accept" and "Origin"

    @RET-8.4 @edge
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

  @RET-9
  Rule: A text is written in the charset of its content type
    That may come from what the handler produces, from its entity or from Accept. A character that the charset lacks
    becomes a question mark.
    In Spring: `StringHttpMessageConverter#writeInternal`, `StringHttpMessageConverter#addDefaultHeaders`.

    Background:
      Given a handler "menu" for GET /menu

    @RET-9.1
    Scenario Outline: "<text>" in <charset> takes <length> bytes
      Given "menu" produces "text/plain;charset=<charset>", and returns the body "<text>"
      When the client sends GET /menu
      Then the header "Content-Type" is "text/plain;charset=<charset>"
      And the header "Content-Length" is "<length>"
      And the body is "<read>"

      Examples:
        | case    | charset    | text | length | read |
        | latin-1 | ISO-8859-1 | café | 4      | café |
        | emoji   | UTF-8      | 🍵    | 4      | 🍵    |

      @edge
      Examples: Rare charsets, and characters that a charset lacks
        | case         | charset    | text | length | read |
        | lacking      | ISO-8859-1 | 7€ 🍵 | 4      | 7? ? |
        | utf-16       | UTF-16     | thé  | 8      | thé  |
        | utf-16-big   | UTF-16BE   | thé  | 6      | thé  |
        | utf-32       | UTF-32     | thé  | 12     | thé  |
        | utf-16-empty | UTF-16     |      | 0      |      |

    @RET-9.2
    Scenario: An entity's own content type decides the charset of its text
      Given "menu" returns a 200 entity "7€" with Content-Type "text/csv;charset=windows-1252"
      When the client sends GET /menu
      Then the header "Content-Length" is "2"
      And the body is "7€"

    @RET-9.3
    Scenario Outline: JSON text for Accept "<accept>" takes <length> bytes
      Given "menu" returns the body "[é]"
      When the client sends GET /menu with Accept "<accept>"
      Then the header "Content-Length" is "<length>"
      And the body is "[é]"

      Examples:
        | case       | accept           | length |
        | undeclared | application/json | 4      |

      @edge
      Examples: JSON in another charset
        | case    | accept                              | length |
        | latin-1 | application/json;charset=ISO-8859-1 | 3      |

    @RET-9.4 @edge
    Scenario: A malformed content type on a response is the application's fault
      Given "menu" returns a 200 entity "tea" with Content-Type "csv"
      And an exception resolver "errors"
      When the client sends GET /menu
      Then "errors" received the error "illegal-argument"

    @RET-9.5
    Scenario Outline: <what> goes out <how>
      Given "menu" <script>
      When the client sends GET /menu with Accept "<accept>"
      Then the header "Content-Type" <does>
      And only "menu" ran

      Examples:
        | case   | what                   | script                                                                    | accept           | does                     | how             |
        | json   | The type of JSON       | returns the body "[]"                                                     | application/json | lists "application/json" | with no charset |
        | text   | The type of other text | returns the body "tea"                                                    | text/csv         | does not list "text/csv" | with a charset  |
        | stated | A type that was set    | sets the header "Content-Type" to "text/csv", then returns the body "tea" | */*              | lists "text/csv"         | as it was set   |

    @RET-9.6 @container @edge
    Scenario: The charset is the last parameter of a response's content type
      Given "menu" produces "text/csv;charset=UTF-8;header=present", and returns the body "tea"
      When the client sends GET /menu
      Then the header "Content-Type" is "text/csv;header=present;charset=UTF-8"

    @RET-9.7 @edge
    Scenario: An entity with no type of its own takes the response's
      Given "menu" sets the header "Content-Type" to "text/csv;charset=windows-1252", then returns a 200 entity "7€"
      When the client sends GET /menu
      Then the header "Content-Length" is "2"

    @RET-9.8 @edge
    Scenario: A malformed content type is a fault even where no body follows
      Given "menu" sets the header "Content-Type" to "csv", then returns a 202 entity
      When the client sends GET /menu
      Then the status is 500

    @RET-9.9
    Scenario: JSON that was set as the type gets no charset, whatever its text
      Given "menu" sets the header "Content-Type" to "application/json", then returns the body "[é]"
      When the client sends GET /menu
      Then the header "Content-Type" lists "application/json"
      And the body is "[é]"

  @RET-10 @container
  Rule: A header goes out one byte to a character, and one that can't is left out
    The response goes on without it. A control character becomes a space, so that no value can start a line of its own.
    In Spring: `Http11OutputBuffer#sendHeader`, `Http11Processor#prepareResponse`.

    @RET-10.1
    Scenario Outline: With the value "<value>", the header <is>
      Given a handler "menu" for GET /menu that sets the header "X-Dish" to "<value>", then returns the body "tea"
      When the client sends GET /menu
      Then the body is "tea"
      And the header "X-Dish" <is>

      Examples:
        | case       | value                | is                       |
        | line-break | tea\nSet-Cookie: a=1 | is "tea Set-Cookie: a=1" |

      @edge
      Examples: Characters beyond ASCII
        | case    | value | is        |
        | latin-1 | café  | is "café" |
        | beyond  | 7 €   | is absent |

    @RET-10.2 @edge
    Scenario Outline: A file's name keeps its accent, though the body is <case>
      Given a handler "menu" for GET /menu that sets the header "Content-Disposition" to "inline;filename=café", then <action>
      When the client sends GET /menu
      Then the header "Content-Disposition" is "inline;filename=café"

      Examples:
        | case     | action                                  |
        | returned | returns the body "tea"                  |
        | streamed | commits the response, then writes "tea" |

    @RET-10.3 @edge
    Scenario: An entity's header that can't be sent is left out
      Given a handler "menu" for GET /menu that returns a 200 entity "tea" with X-Price "7 €"
      When the client sends GET /menu
      Then the body is "tea"
      And the header "X-Price" is absent

    @RET-10.4 @edge
    Scenario Outline: The Content-Length "<length>" is no number, and gives way to the real one
      Given a handler "menu" for GET /menu that sets the header "Content-Length" to "<length>", then writes "tea"
      When the client sends GET /menu
      Then the header "Content-Length" is "3"

      Examples:
        | case | length  |
        | unit | 9 bytes |
        | word | about 9 |

    @RET-10.5 @edge
    Scenario: In an include, a value that can't be sent does not remove the header that is there
      Given a handler "menu" for GET /menu that sets the header "X-Dish" to "tea", then includes /price
      And a handler "price" for GET /price that sets the header "X-Dish" to "7 €"
      When the client sends GET /menu
      Then the header "X-Dish" is "tea"

  @RET-11 @container
  Rule: A status that has no content goes out with none, whatever the handler returned
    A length on a 204 or a 304 would make some clients wait for bytes that never come.
    In Spring: `Http11Processor#prepareResponse`.

    @RET-11.1
    Scenario Outline: A <status> entity with a body has no content, and its length <length>
      Given a handler "order" for GET /order that returns a <status> entity "tea"
      When the client sends GET /order with If-None-Match '"v0"'
      Then the status is <status>
      And the header "Content-Length" <length>
      And the body is empty

      Examples:
        | case       | status | length    |
        | no-content | 204    | is absent |

      @edge
      Examples: Other statuses with no content
        | case         | status | length    |
        | reset        | 205    | is "0"    |
        | not-modified | 304    | is absent |

    @RET-11.2 @edge
    Scenario: A length that was set by hand is dropped from a 204
      Given a handler "order" for POST /order that sets the status 204, then sets the header "Content-Length" to "3"
      When the client sends POST /order
      Then the status is 204
      And the header "Content-Length" is absent

    @RET-11.3 @edge
    Scenario Outline: A <status> loses the content type that was set
      Given a handler "order" for GET /order that sets the status <status>, then sets the header "Content-Type" to "text/csv"
      When the client sends GET /order with If-None-Match '"v0"'
      Then the status is <status>
      And the header "Content-Type" is absent

      Examples:
        | case         | status |
        | reset        | 205    |
        | not-modified | 304    |

    @RET-11.4 @edge
    Scenario: A 204 that is committed early loses its length
      Given a handler "order" for POST /order that sets the status 204, then sets the header "Content-Length" to "3"
      And "order" commits the response
      When the client sends POST /order
      Then the status is 204
      And the header "Content-Length" is absent

    @RET-11.5 @edge
    Scenario: An empty response whose status allows content states the length 0
      Given a handler "order" for POST /order that sets the status 202
      When the client sends POST /order
      Then the status is 202
      And the header "Content-Length" is "0"
