Feature: Static resources
  Files from a folder are served by a handler like any other, whose mapping comes last. Boot maps such a handler to /**
  by default. On bare Spring the application has to map one.

  @RES-1
  Rule: A static resource is served with headers that describe its file
    The path within the pattern names the file. The response has the file's length and time, and a type that comes from
    its extension.
    In Spring: `ResourceHttpRequestHandler#handleRequest`, `ResourceHttpRequestHandler#getMediaType`, `WebMvcConfigurer#addResourceHandlers`.

    Background:
      Given a static folder "assets" for /assets/**
      And "assets" holds the files:
        | menu.txt      | 0123456789 |
        | css/site.css  | p {}       |
        | green tea.txt | sencha     |

    @RES-1.1
    Scenario: A static file comes with Content-Type, Content-Length and Last-Modified
      Given "assets" was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /assets/css/site.css
      Then the body is "p {}"
      And the header "Content-Type" is "text/css"
      And the header "Content-Length" is "4"
      And the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"
      And the header "Accept-Ranges" is "bytes"

    @RES-1.2
    Scenario: A static file's name is decoded
      When the client sends GET /assets/green%20tea.txt
      Then the body is "sencha"

    @RES-1.3
    Scenario: A handler for a static file's path wins over the file
      Given a handler "menu" for GET /assets/menu.txt that returns the body "today's"
      When the client sends GET /assets/menu.txt
      Then the body is "today's"

    @RES-1.4
    Scenario: A static folder is not listed
      When the client sends GET /assets/css/
      Then the status is 404

    @RES-1.5
    Scenario: A file of no known type is sent as bytes
      Given a static folder "exports" for /exports/**
      And "exports" holds the files:
        | orders.unknown | 3 orders |
      When the client sends GET /exports/orders.unknown
      Then the body is "3 orders"
      And the header "Content-Type" is "application/octet-stream"

    @RES-1.6
    Scenario: A file says nothing of caching unless its folder does
      When the client sends GET /assets/menu.txt
      Then the body is "0123456789"
      And the header "Cache-Control" is absent

  @RES-2
  Rule: A static resource takes only GET, HEAD and OPTIONS
    A GET may be conditional, and any other method gives 405. The file is looked for first, so a missing one is a 404
    whatever the method. In Boot, the global CORS configuration applies to static resources too.
    In Spring: `ResourceHttpRequestHandler#handleRequest`, `WebContentGenerator#checkRequest`, `ServletWebRequest#checkNotModified`.

    Background:
      Given a static folder "assets" for /assets/**
      And "assets" holds the files:
        | menu.txt | 0123456789 |

    @RES-2.1
    Scenario Outline: A file that was last modified at 10:00:00 gives <status> for If-Modified-Since <time>
      Given "assets" was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /assets/menu.txt with If-Modified-Since "Fri, 01 Mar 2024 <time> GMT"
      Then the status is <status>
      And the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

      Examples:
        | case    | time     | status |
        | same    | 10:00:00 | 304    |
        | earlier | 09:59:59 | 200    |

    @RES-2.2
    Scenario: HEAD gives a file's length, and no body
      When the client sends HEAD /assets/menu.txt
      Then the header "Content-Length" is "10"
      And the body is empty

    @RES-2.3
    Scenario Outline: <method> for a file gives <status>, and says what is allowed
      When the client sends <method> /assets/menu.txt
      Then the status is <status>
      And the header "Allow" lists <allowed>

      Examples:
        | case    | method  | status | allowed                     |
        | options | OPTIONS | 200    | "GET", "HEAD" and "OPTIONS" |
        | post    | POST    | 405    | "GET" and "HEAD"            |
        | delete  | DELETE  | 405    | "GET" and "HEAD"            |

    @RES-2.7 @setup-boot
    Scenario: In Boot, global CORS configuration applies to static files too
      Given cross-origin requests to /assets/** are allowed with:
        | origins | https://shop.example |
      When the client sends GET /assets/menu.txt with Origin "https://shop.example"
      Then the header "Access-Control-Allow-Origin" is "https://shop.example"

    @RES-2.4
    Scenario: A POST for a missing file gives 404, not 405
      When the client sends POST /assets/nothing.txt
      Then the status is 404

    @RES-2.5 @until-6.2 @edge
    Scenario: A file's answer varies by origin, as if it had CORS configuration
      When the client sends GET /assets/menu.txt
      Then the body is "0123456789"
      And the header "Vary" includes "Origin"

    @RES-2.6 @since-7.0 @edge
    Scenario: A file's answer does not vary by origin
      When the client sends GET /assets/menu.txt
      Then the body is "0123456789"
      And the header "Vary" is absent

  @RES-3
  Rule: A static resource is served in ranges
    That lets a client resume a download, or seek in a video. A range that can't be served gives 416. In Boot with
    Spring 5.3 it gives 500 instead, because /error can't write its JSON under the file's Content-Type.
    In Spring: `HttpRange#toResourceRegions`, `ResourceRegionHttpMessageConverter`.

    Background:
      Given a static folder "assets" for /assets/**
      And "assets" holds the files:
        | menu.txt | 0123456789 |

    @RES-3.1
    Scenario Outline: The range <range> of a file is "<body>"
      When the client sends GET /assets/menu.txt with Range "bytes=<range>"
      Then the status is 206
      And the header "Content-Range" is "bytes <served>/10"
      And the body is "<body>"

      Examples:
        | case     | range | served | body       |
        | closed   | 2-4   | 2-4    | 234        |
        | open     | 7-    | 7-9    | 789        |
        | suffix   | -2    | 8-9    | 89         |
        | too-long | 8-99  | 8-9    | 89         |
        | whole    | 0-9   | 0-9    | 0123456789 |

    @RES-3.3 @boot-since-6.2 @container
    Scenario Outline: The range <range> gives 416, with the file's length
      When the client sends GET /assets/menu.txt with Range "<range>"
      Then the status is 416
      And the header "Content-Range" is "bytes */10"

      Examples:
        | case       | range       |
        | beyond     | bytes=20-30 |
        | at-the-end | bytes=10-   |

      @edge
      Examples: Malformed and wasteful ranges
        | case             | range         |
        | backwards        | bytes=4-2     |
        | other-unit       | lines=1-2     |
        | unit-prefix      | kilobytes=0-1 |
        | letters          | bytes=a0-1    |
        | trailing-letters | bytes=0-1a    |
        | one-malformed    | bytes=0-1,x   |
        | whole-in-parts   | bytes=0-4,5-9 |

    @RES-3.2 @container
    Scenario: Several ranges of a file come as the parts of one body
      When the client sends GET /assets/menu.txt with Range "bytes=0-1 , 7-8"
      Then the status is 206
      And the header "Content-Type" is "multipart/byteranges"
      And the body contains "Content-Range: bytes 0-1/10", "Content-Range: bytes 7-8/10" and "78"
      And the body does not contain "23456"

  @RES-4
  Rule: Nothing outside the resource's location is served, however the path is spelt
    The container refuses or resolves some of these spellings before the dispatcher sees them, so the status varies. A
    file inside the folder whose own name looks like an escaped `..` is refused too, except in Boot with Spring 5.3.
    In Spring: `ResourceHttpRequestHandler#getResource`, `PathResourceResolver#checkResource`, `ResourceHandlerUtils#isInvalidPath` (since 6.2).

    Background:
      Given a static folder "assets" for /assets/**
      And "assets" holds the files:
        | menu.txt         | 0123456789 |
        | ../secret.txt    | password   |
        | WEB-INF/keys.txt | password   |

    @RES-4.1
    Scenario Outline: /assets/<path> does not serve a file from outside the static folder
      When the client sends GET /assets/menu.txt
      Then the body is "0123456789"
      When the client sends GET /assets/<path>
      Then the status is 4xx
      And the body does not contain "password"

      Examples:
        | case          | path                  |
        | dots          | ../secret.txt         |
        | encoded-dots  | %2e%2e/secret.txt     |
        | encoded-slash | ..%2fsecret.txt       |
        | twice-encoded | %252e%252e/secret.txt |
        | backslash     | ..%5csecret.txt       |
        | semicolon     | ..;a=1/secret.txt     |
        | double-slash  | /../secret.txt        |
        | url           | file:../secret.txt    |
        | protected     | WEB-INF/keys.txt      |

    @RES-4.2 @boot-since-6.2
    Scenario: A way up out of a static folder that is escaped twice is refused, even if a file has that name
      Given a static folder "notes" for /notes/**
      And "notes" holds the files:
        | %2e%2e/draft.txt | password |
        | menu..txt        | tea      |
      When the client sends GET /notes/menu..txt
      Then the body is "tea"
      When the client sends GET /notes/%252e%252e/draft.txt
      Then the status is 4xx

  @RES-5
  Rule: A static folder answers only for the files that it finds
    A file that is found gets the folder's cache settings, and a missing one does not. Since 6.2 a missing file is an
    error that exception handlers see. So a handler for any error answers for missing files too, and they are no longer
    a 404.
    In Spring: `ResourceHttpRequestHandler#handleRequest`, `NoResourceFoundException` (since 6.2), `ResourceHandlerRegistration#setCachePeriod`.

    Background:
      Given a static folder "assets" for /assets/**
      And "assets" holds the files:
        | menu.txt | 0123456789 |

    @RES-5.1 @since-6.2
    Scenario: An exception handler sees a missing file
      Given an exception handler "apology" that catches "any", and returns the body "sorry"
      When the client sends GET /assets/nothing.txt
      Then "apology" received the error "no-resource"
      And the body is "sorry"

    @RES-5.2 @until-5.3
    Scenario: A missing file gives 404, and no exception handler sees it
      Given an exception handler "apology" that catches "any", and returns the body "sorry"
      When the client sends GET /assets/nothing.txt
      Then the status is 404
      And nothing ran

    @RES-5.3
    Scenario Outline: A file that may be cached for <seconds> seconds says <header>
      Given "assets" may be cached for <seconds> seconds
      And an exception handler "apology" that catches "any", and returns the body "sorry"
      When the client sends GET /assets/menu.txt
      Then the header "Cache-Control" is "<header>"
      When the client sends GET /assets/nothing.txt
      Then the header "Cache-Control" is absent

      Examples:
        | case  | seconds | header       |
        | hour  | 3600    | max-age=3600 |
        | never | 0       | no-store     |

    @RES-5.4 @until-5.3
    Scenario: No exception resolver sees a missing file
      Given an exception resolver "errors" that has the order -1
      When the client sends GET /assets/nothing.txt
      Then the status is 404
      And nothing ran

    @RES-5.5
    Scenario Outline: A file's 304 <does> how long it may be cached
      Given "assets" was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      And "assets" may be cached for 60 seconds
      When the client sends GET /assets/menu.txt with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 304
      And the header "Cache-Control" <expectation>

      @since-6.2
      Examples:
        | case | does | expectation     |
        | says | says | is "max-age=60" |

      @until-5.3
      Examples:
        | case   | does         | expectation |
        | silent | does not say | is absent   |

    @RES-5.6 @since-6.2
    Scenario: An exception handler can forward from a missing file to one that exists
      Given an exception handler "fallback" that catches "no-resource", and returns the view "forward:/assets/menu.txt"
      When the client sends GET /assets/specials.txt
      Then the status is 200
      And the body is "0123456789"

    @RES-5.7
    Scenario: A handler for the root wins over a folder's index.html
      Given a static folder "site" for /**
      And "site" holds the files:
        | index.html | Welcome |
      And a handler "front" for GET / that returns the body "Today's offers"
      When the client sends GET / with Accept "text/html"
      Then the body is "Today's offers"
