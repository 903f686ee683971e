Feature: What is changed in a response on its way out
  A returned body meets a guard against unsafe downloads, and a container that has rules of its own for what can be
  sent.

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
    Scenario Outline: For <path>, mapped by <pattern> and producing <type>, Content-Disposition <disposition>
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

  @RET-10 @container @needs-http-server
  Rule: A header that can't be sent as one byte to a character is left out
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

  @RET-11 @container @needs-http-server
  Rule: A status that has no content goes out with none, whatever the handler returned
    A length on a 204 or a 304 would make some clients wait for bytes that never come.
    In Spring: `Http11Processor#prepareResponse`.

    @RET-11.1
    Scenario Outline: A <status> entity goes out without its body, and its Content-Length <length>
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
      And "order" sets the header "X-Order" to "7"
      When the client sends POST /order
      Then the status is 204
      And the header "Content-Length" is absent
      And the header "X-Order" is "7"

    @RET-11.3 @edge
    Scenario Outline: A <status> loses the content type that was set
      Given a handler "order" for GET /order that sets the status <status>, then sets the header "Content-Type" to "text/csv"
      And "order" sets the header "X-Order" to "7"
      When the client sends GET /order with If-None-Match '"v0"'
      Then the status is <status>
      And the header "Content-Type" is absent
      And the header "X-Order" is "7"

      Examples:
        | case         | status |
        | reset        | 205    |
        | not-modified | 304    |

    @RET-11.4 @edge
    Scenario: A 204 that is committed early loses its length
      Given a handler "order" for POST /order that sets the status 204, then sets the header "Content-Length" to "3"
      And "order" sets the header "X-Order" to "7", then commits the response
      When the client sends POST /order
      Then the status is 204
      And the header "Content-Length" is absent
      And the header "X-Order" is "7"

    @RET-11.5 @edge
    Scenario: An empty response whose status allows content states the length 0
      Given a handler "order" for POST /order that sets the status 202
      When the client sends POST /order
      Then the status is 202
      And the header "Content-Length" is "0"
