Feature: The charset of a body
  A body travels as bytes, and a handler deals in text. The charset in Content-Type turns one into the other, and where
  none is named the converter has its own.

  @BODY-2
  Rule: A body that names no charset is in that of its converter
    For text, the converter's charset is a setting, which by default is Latin-1 on bare Spring and UTF-8 in Boot. In
    Boot that setting does not decide how a request is read, because the encoding filter has already given the request
    UTF-8. JSON is UTF-8 by its own standard, so it needs no label. A charset that is named goes first.
    In Spring: `StringHttpMessageConverter#getContentTypeCharset`, `AbstractJackson2HttpMessageConverter#getJsonEncoding` (until 6.2), `AbstractJacksonHttpMessageConverter#getJsonEncoding` (since 7.0).

    Background:
      Given a handler "order" for POST /orders

    @BODY-2.1 @setup-bare
    Scenario: On bare Spring, a text that names no charset is read, and answered, in the converter's charset
      Given the setting textCharset is "windows-1252"
      And "order" takes the arguments:
        | name | from |
        | text | body |
      And "order" notes the argument "text", then returns the argument "text"
      When the client sends POST /orders with:
        | Content-Type | text/plain |
        | body bytes   | 7%80       |
      Then "order" noted "7€"
      And the body is "7€"
      And the header "Content-Length" is "2"

    @BODY-2.2
    Scenario: JSON that names no charset is read and written as UTF-8
      Given the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      And "order" notes the argument "order", then returns the argument "order"
      When the client sends POST /orders with:
        | Content-Type | application/json    |
        | body bytes   | {"item":"th%C3%A9"} |
      Then "order" noted "item=thé"
      And the body is the data "item=thé"

    @BODY-2.4
    Scenario Outline: JSON is <outcome> for a client that wants it in <charset>
      Given the setting jsonConverter is on
      And "order" returns the data "item=tea"
      When the client sends POST /orders with Accept "application/json;charset=<charset>"
      Then the status is <status>
      And only "order" ran

      Examples:
        | case  | charset | outcome | status |
        | utf-8 | UTF-8   | written | 200    |

      @edge
      Examples: Other charsets and their aliases
        | case        | charset    | outcome | status |
        | latin-1     | ISO-8859-1 | refused | 406    |
        | utf-16      | UTF-16     | refused | 406    |
        | utf-16-be   | UTF-16BE   | written | 200    |
        | utf-32-le   | UTF-32LE   | written | 200    |
        | ascii       | US-ASCII   | written | 200    |
        | utf8-alias  | utf8       | written | 200    |
        | ascii-alias | ASCII      | written | 200    |

    @BODY-2.3
    Scenario: JSON that names a charset is read in it
      Given the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      And "order" notes the argument "order"
      When the client sends POST /orders with:
        | Content-Type | application/json;charset=ISO-8859-1 |
        | body bytes   | {"item":"th%E9"}                    |
      Then "order" noted "item=thé"

  @ARG-23
  Rule: A body is decoded in the charset that its Content-Type names
    A charset that nobody knows gives 415. JSON that names none is UTF-8. Other text that names none is Latin-1 on bare
    Spring, and UTF-8 in Boot. Boot's encoding filter also forces UTF-8 on the parameters of a posted form, whatever
    charset the form names.
    In Spring: `StringHttpMessageConverter#readInternal`, `ServletServerHttpRequest#getHeaders`, `AbstractMessageConverterMethodArgumentResolver#readWithMessageConverters`.

    Background:
      Given a handler "order" for POST /orders that notes the argument "order"

    @ARG-23.1
    Scenario Outline: The bytes <bytes> of <type> are "<text>"
      Given "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends POST /orders with:
        | Content-Type | <type>  |
        | body bytes   | <bytes> |
      Then "order" noted "<text>"

      Examples:
        | case    | type                          | bytes     | text  |
        | utf-8   | text/plain;charset=UTF-8      | caf%C3%A9 | café  |
        | latin-1 | text/plain;charset=ISO-8859-1 | caf%C3%A9 | cafÃ© |
        | json    | application/json              | caf%C3%A9 | café  |

      @edge
      Examples: Rare charsets and broken bytes
        | case          | type                            | bytes        | text |
        | windows       | text/plain;charset=windows-1252 | 7%80         | 7€   |
        | shift-jis     | text/plain;charset=Shift_JIS    | %92%83       | 茶    |
        | utf-16        | text/plain;charset=UTF-16       | %83%36       | 茶    |
        | utf-16-marked | text/plain;charset=UTF-16       | %FF%FE%36%83 | 茶    |
        | utf-32        | text/plain;charset=UTF-32       | %00%00%83%36 | 茶    |
        | json-broken   | application/json                | caf%E9       | caf� |
        | utf-32-order  | text/plain;charset=UTF-32       | %00%00%01%00 | Ā    |
        | json-suffix   | application/order+json          | caf%E9       | caf� |

      @setup-bare @edge
      Examples:
        | case       | type       | bytes  | text |
        | undeclared | text/plain | caf%E9 | café |

    @ARG-23.2
    Scenario Outline: An object is read from JSON in <what>, though the answer is in UTF-8
      Given the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      And "order" returns the data "item=thé"
      When the client sends POST /orders with:
        | Content-Type | <type>  |
        | body bytes   | <bytes> |
      Then "order" noted "a=é"
      And the body is the data "item=thé"

      Examples:
        | case       | what                | type             | bytes          |
        | undeclared | no declared charset | application/json | {"a":"%C3%A9"} |

      @edge
      Examples: Rare encodings
        | case    | what              | type                                | bytes                   |
        | marked  | UTF-8 with a mark | application/json                    | %EF%BB%BF{"a":"%C3%A9"} |
        | latin-1 | Latin-1           | application/json;charset=ISO-8859-1 | {"a":"%E9"}             |

    @ARG-23.3
    Scenario Outline: A body in the charset <charset> gives 415
      Given "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends POST /orders with:
        | Content-Type | text/plain;charset=<charset> |
        | body         | tea                          |
      Then the status is 415
      And nothing ran

      Examples:
        | case    | charset |
        | unknown | klingon |

      @edge
      Examples: Encodings that other platforms know
        | case        | charset           |
        | utf-7       | UTF-7             |
        | utf-7-mail  | UTF-7-IMAP        |
        | utf-7-alias | unicode-1-1-utf-7 |
        | base-64     | base64            |
        | hex         | hex               |

    @ARG-23.4 @container
    Scenario Outline: The escapes of a form in <charset> are decoded as that
      Given "order" takes the arguments:
        | name  | from      |
        | order | parameter |
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded; charset=<charset> |
        | body         | order=<sent>                                         |
      Then "order" noted "<text>"

      Examples:
        | case  | charset | sent           | text      |
        | utf-8 | UTF-8   | caf%C3%A9+noir | café noir |

      @setup-bare
      Examples:
        | case    | charset      | sent      | text  |
        | latin-1 | ISO-8859-1   | caf%C3%A9 | cafÃ© |
        | windows | windows-1252 | 7%80      | 7€    |

    @ARG-23.5 @setup-boot
    Scenario Outline: In Boot, the bytes <bytes> of <type> are read as UTF-8
      Given "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends POST /orders with:
        | Content-Type | <type>  |
        | body bytes   | <bytes> |
      Then "order" noted "<text>"

      Examples:
        | case       | type       | bytes  | text |
        | undeclared | text/plain | caf%E9 | caf� |

    @ARG-23.6 @container @setup-boot
    Scenario Outline: In Boot, the escapes of a form in <charset> are decoded as UTF-8
      Given "order" takes the arguments:
        | name  | from      |
        | order | parameter |
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded; charset=<charset> |
        | body         | order=<sent>                                         |
      Then "order" noted "<text>"

      Examples:
        | case    | charset    | sent      | text |
        | latin-1 | ISO-8859-1 | caf%C3%A9 | café |

      @until-6.2
      Examples:
        | case    | charset      | sent | text |
        | windows | windows-1252 | 7%80 | 7�   |

  @RET-9
  Rule: A text is written in the charset of its content type
    That may come from what the handler produces, from its entity or from Accept. A character that the charset lacks
    becomes a question mark.
    In Spring: `StringHttpMessageConverter#writeInternal`, `StringHttpMessageConverter#addDefaultHeaders`.

    Background:
      Given a handler "menu" for GET /menu

    @RET-9.1
    Scenario Outline: The returned text "<text>" takes <length> bytes in <charset>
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

    @RET-9.9
    Scenario: JSON that was set as the type gets no charset, whatever its text
      Given "menu" sets the header "Content-Type" to "application/json", then returns the body "[é]"
      When the client sends GET /menu
      Then the header "Content-Type" lists "application/json"
      And the body is "[é]"

    @RET-9.4 @edge
    Scenario: A malformed content type on a response is the error illegal-argument
      Given "menu" returns a 200 entity "tea" with Content-Type "csv"
      And an exception resolver "errors"
      When the client sends GET /menu
      Then "errors" received the error "illegal-argument"

    @RET-9.6 @container @edge
    Scenario: The charset is the last parameter of a response's content type
      Given "menu" produces "text/csv;charset=UTF-8;header=present", and returns the body "tea"
      When the client sends GET /menu
      Then the header "Content-Type" is "text/csv;header=present;charset=UTF-8"

    @RET-9.7
    Scenario: An entity with no type of its own takes the response's
      Given "menu" sets the header "Content-Type" to "text/csv;charset=windows-1252", then returns a 200 entity "7€"
      When the client sends GET /menu
      Then the header "Content-Length" is "2"

    @RET-9.8 @edge
    Scenario: A malformed content type gives 500 even where no body follows
      Given "menu" sets the header "Content-Type" to "csv", then returns a 202 entity
      When the client sends GET /menu
      Then the status is 500
