Feature: Returned files, and cookies
  A handler can answer with a file that it has picked or made, and any component can hand the client a cookie.

  @RET-12
  Rule: A returned file is sent with its type and length, and in ranges
    A client can then show its progress, resume a download or seek in a video. The type is negotiated as any body's is,
    and the file's name decides only where that leaves it open. Boot has the converters for files; a bare application
    adds them.
    In Spring: `ResourceHttpMessageConverter`, `ResourceRegionHttpMessageConverter`, `AbstractMessageConverterMethodProcessor#isResourceType`, `HttpRange#toResourceRegions`.

    Background:
      Given a handler "export" for GET /export

    @RET-12.1
    Scenario: A file has the type that its handler produces, and its length
      Given the setting fileConverter is on
      And "export" produces "text/csv", and returns the file "orders.txt" that holds "tea,rice"
      When the client sends GET /export
      Then the body is "tea,rice"
      And the header "Content-Type" is "text/csv"
      And the header "Content-Length" is "8"
      And the header "Accept-Ranges" is "bytes"

    @RET-12.2
    Scenario Outline: With the JSON converter <json>, orders.csv goes to a client that accepts <accept> as <type>
      Given the setting fileConverter is on
      And the setting jsonConverter is <json>
      And "export" returns the file "orders.csv" that holds "tea,rice"
      When the client sends GET /export with Accept "<accept>"
      Then the header "Content-Type" is "<type>"
      And the body is "tea,rice"

      Examples: The name decides
        | case  | json | accept                   | type     |
        | any   | off  | */*                      | text/csv |
        | bytes | on   | application/octet-stream | text/csv |

      @edge
      Examples: The label is wrong, and the bytes are the same
        | case    | json | accept               | type             |
        | json    | on   | */*                  | application/json |
        | browser | off  | text/html, */*;q=0.8 | text/html        |

    @RET-12.3
    Scenario: A range gets 206, and that part of the file
      Given the setting fileConverter is on
      And "export" returns the file "orders.csv" that holds "tea,rice"
      When the client sends GET /export with Range "bytes=4-"
      Then the status is 206
      And the header "Content-Range" is "bytes 4-7/8"
      And the body is "rice"

    @RET-12.4
    Scenario: A range beyond the end gets 416, and the file's length
      Given the setting fileConverter is on
      And "export" returns the file "orders.csv" that holds "tea,rice"
      When the client sends GET /export with Range "bytes=8-"
      Then the status is 416
      And the header "Content-Range" is "bytes */8"

    @RET-12.5
    Scenario: A file that goes out with another status than 200 is sent whole
      Given the setting fileConverter is on
      And "export" sets the status 202, then returns the file "orders.csv" that holds "tea,rice"
      When the client sends GET /export with Range "bytes=4-"
      Then the status is 202
      And the body is "tea,rice"

    @RET-12.6 @edge
    Scenario Outline: A range of the version <known> of a file whose ETag is "v2" gets <status>
      Given the setting fileConverter is on
      And "export" sets the header "ETag" to '"v2"', then returns the file "orders.csv" that holds "tea,rice"
      When the client sends GET /export with:
        | Range    | bytes=4- |
        | If-Range | <known>  |
      Then the status is <status>
      And the body is "<body>"

      Examples:
        | case | known | status | body |
        | same | "v2"  | 206    | rice |

      @until-7.0 @quirk
      Examples: RFC 9110, section 13.1.5, demands the whole file, so that the client does not join two versions
        | case    | known | status | body |
        | ignored | "v1"  | 206    | rice |

      @since-7.1
      Examples:
        | case    | known | status | body     |
        | changed | "v1"  | 200    | tea,rice |

    @RET-12.7 @setup-boot
    Scenario: In Boot, a file is written with no converter configured
      Given "export" returns the file "orders.csv" that holds "tea,rice"
      When the client sends GET /export
      Then the body is "tea,rice"

    @RET-12.8 @setup-bare
    Scenario: On bare Spring with no converter for files, a returned file gives 406
      Given the setting fileConverter is off
      And "export" returns the file "orders.csv" that holds "tea,rice"
      When the client sends GET /export
      Then the status is 406

  @RET-13
  Rule: Each cookie goes out on a header line of its own, with its attributes
    Set-Cookie is no list: a browser reads each line as one cookie, and would lose the second of two that a comma joins.
    A cookie has no attribute that it was not given, and its value is not encoded for it.
    In Spring: `ResponseCookie`, `HttpServletResponse#addHeader`.

    Background:
      Given a handler "settings" for POST /settings

    @RET-13.1
    Scenario: A guard's cookie and a handler's take two lines
      Given a guard "visits" that sets the cookie "seen" to "yes"
      And "settings" sets the cookie "theme" to "dark", then returns the body "saved"
      When the client sends POST /settings
      Then the header "Set-Cookie" is "seen=yes, theme=dark"

    @RET-13.2
    Scenario Outline: A cookie with <attributes> is sent as "<line>"
      Given "settings" sets the cookie "theme" to "dark" with "<attributes>", then returns the body "saved"
      When the client sends POST /settings
      Then the header "Set-Cookie" is "<line>"

      Examples:
        | case    | attributes                             | line                                       |
        | kept    | path=/shop, maxAge=3600                | theme=dark; Path=/shop; Max-Age=3600       |
        | guarded | secure=yes, httpOnly=yes, sameSite=Lax | theme=dark; Secure; HttpOnly; SameSite=Lax |
        | dropped | maxAge=0                               | theme=dark; Max-Age=0                      |

    @RET-13.3
    Scenario: A cookie does not displace that of the session
      Given "settings" sets the session attribute "user" to "ada", then sets the cookie "theme" to "dark", then returns the body "saved"
      And a handler "home" for GET /home that notes the session attribute "user"
      When the client sends POST /settings
      Then the header "Set-Cookie" includes "theme=dark"
      When the client sends GET /home
      Then "home" noted "ada"

    @RET-13.4
    Scenario: A cookie is sent even if the handler then answers with an error
      Given "settings" sets the cookie "theme" to "dark", then sends the error 403
      When the client sends POST /settings
      Then the status is 403
      And the header "Set-Cookie" is "theme=dark"

    @RET-13.5 @edge
    Scenario: A value with a space is not encoded, and fails the request
      Given "settings" sets the cookie "theme" to "dark blue", then returns the body "saved"
      When the client sends POST /settings
      Then the status is 500
      And the header "Set-Cookie" is absent

    @RET-13.6 @edge
    Scenario Outline: A value with <what> is an illegal argument, which an exception handler can answer
      Given "settings" sets the cookie "theme" to "<value>", then returns the body "saved"
      And an exception handler "apology" that catches "illegal-argument", and returns a 422 entity
      When the client sends POST /settings
      Then the status is 422

      Examples:
        | case      | what        | value     |
        | comma     | a comma     | dark,blue |
        | semicolon | a semicolon | dark;blue |
