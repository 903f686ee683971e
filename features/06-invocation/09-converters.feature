Feature: Converters
  A converter turns a body into an argument, and a return value into a body. Spring Boot has one for JSON by default; a
  bare application adds it.

  @BODY-1
  Rule: The first converter that takes both the type and the media type reads or writes the body
    Their order therefore matters, and the others are not called.
    In Spring: `HttpMessageConverter#canRead`, `HttpMessageConverter#canWrite`, `AbstractMessageConverterMethodArgumentResolver#readWithMessageConverters`, `AbstractMessageConverterMethodProcessor#writeWithMessageConverters`.

    Background:
      Given a converter "lines" that converts text as "text/csv"
      And a converter "table" that converts data as "text/csv"
      And a converter "spare" that converts data as "text/csv" and "text/tab-separated-values"
      And a handler "order" for POST /orders

    @BODY-1.1
    Scenario Outline: A map sent as <type> is read by "<converter>"
      Given in read, "<converter>" returns the data "item=tea"
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      And "order" notes the argument "order"
      When the client sends POST /orders with:
        | Content-Type | <type> |
        | body         | tea    |
      Then "order" noted "item=tea"
      And only "<converter>" and "order" ran

      Examples:
        | case  | type                      | converter |
        | first | text/csv                  | table     |
        | only  | text/tab-separated-values | spare     |

    @BODY-1.2
    Scenario Outline: <result> asked for as <type> is written by "<converter>"
      Given "order" returns <result>
      And in write, "<converter>" returns the body "converted"
      When the client sends POST /orders with Accept "<type>"
      Then the body is "converted"
      And the header "Content-Type" is "<type>"

      Examples:
        | case       | result              | type                      | converter |
        | text       | the body "tea"      | text/csv                  | lines     |
        | data       | the data "item=tea" | text/csv                  | table     |
        | other-type | the data "item=tea" | text/tab-separated-values | spare     |

    @BODY-1.3
    Scenario: A converter after the built-in ones does not get what they take
      Given the setting jsonConverter is on
      And a converter "late" that converts data as "application/json", and is after the built-in converters
      And "order" returns the data "item=tea"
      When the client sends POST /orders with Accept "application/json"
      Then the body is the data "item=tea"
      And only "order" ran

    @BODY-1.4
    Scenario: A body that no converter reads gives 415, with the types that one would
      Given the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends POST /orders with:
        | Content-Type | image/png |
        | body         | tea       |
      Then the status is 415
      And the header "Accept" includes "text/csv" and "application/json"

    @BODY-1.5
    Scenario: A converter after the built-in ones gets what they leave
      Given a converter "late" that converts data as "text/html", and is after the built-in converters
      And in write, "late" returns the body "converted"
      And "order" returns the data "item=tea"
      When the client sends POST /orders with Accept "text/html"
      Then the body is "converted"

    @BODY-1.6 @edge
    Scenario: A converter for maps does not write a value of another type
      Given the setting jsonConverter is on
      And the setting conversionService is on
      And "order" takes the arguments:
        | name | from      | type | format     |
        | day  | parameter | date | yyyy-MM-dd |
      And "order" returns the argument "day"
      When the client sends POST /orders?day=2024-03-01 with Accept "text/csv"
      Then the status is 406

    @BODY-1.7 @edge
    Scenario: No converter is asked to write a value that is missing
      Given "order" takes the arguments:
        | name | from      | optional |
        | note | parameter | yes      |
      And "order" returns the argument "note"
      When the client sends POST /orders with Accept "text/csv"
      Then the status is 200
      And the body is empty
      And only "order" ran

  @BODY-2
  Rule: Text is read in its declared charset, else in the converter's, and JSON is UTF-8
    JSON is UTF-8 by its own standard, so it needs no label.
    In Spring: `StringHttpMessageConverter#getContentTypeCharset`, `AbstractJackson2HttpMessageConverter#getJsonEncoding` (until 6.2), `AbstractJacksonHttpMessageConverter#getJsonEncoding` (since 7.0).

    Background:
      Given a handler "order" for POST /orders

    @BODY-2.1 @setup-bare
    Scenario: A text that names no charset is read, and answered, in the converter's charset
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

    @BODY-2.3 @edge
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

  @BODY-3
  Rule: JSON is read into a typed object
    A missing field is left empty and an unknown one is ignored. The text null counts as no body.
    In Spring: `RequestResponseBodyMethodProcessor#readWithMessageConverters`, `MappingJackson2HttpMessageConverter` (until 6.2), `JacksonJsonHttpMessageConverter` (since 7.0).

    Background:
      Given the setting jsonConverter is on
      And a handler "order" for POST /orders that notes the argument "order" at "quantity"

    @BODY-3.1
    Scenario Outline: The order <json> has the quantity <quantity>
      Given "order" takes the arguments:
        | name  | from | type  |
        | order | body | order |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then "order" noted <quantity>

      Examples:
        | case           | json                        | quantity |
        | plain          | {"item":"tea","quantity":2} | "2"      |
        | unknown-field  | {"quantity":2,"gift":true}  | "2"      |
        | digits-as-text | {"quantity":"2"}            | "2"      |
        | null-field     | {"quantity":null}           | nothing  |
        | absent-field   | {"item":"tea"}              | nothing  |

    @BODY-3.2
    Scenario Outline: "<json>" is no order, and gives 400
      Given "order" takes the arguments:
        | name  | from | type  |
        | order | body | order |
      And an exception resolver "errors" that has the order -1
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then the status is 400
      And "errors" received the error "unreadable-body"

      Examples:
        | case       | json               |
        | wrong-type | {"quantity":"two"} |
        | list       | [1]                |
        | malformed  | {"quantity":       |
        | null       | null               |
        | empty      |                    |

    @BODY-3.3
    Scenario Outline: An optional order may be "<json>"
      Given "order" takes the arguments:
        | name  | from | type  | optional |
        | order | body | order | yes      |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then "order" noted nothing

      Examples:
        | case  | json |
        | null  | null |
        | empty |      |

  @BODY-4
  Rule: A form can be read as a body, even after its parameters were, and bytes pass unchanged
    The container consumes a form to give its parameters, so the body is rebuilt from them.
    In Spring: `ServletServerHttpRequest#getBody`, `FormHttpMessageConverter`, `ByteArrayHttpMessageConverter`.

    Background:
      Given a handler "order" for POST /orders

    @BODY-4.1
    Scenario: A form is a body after a guard has read its parameters
      Given a guard "auth" that notes the parameter "item"
      And "order" takes the arguments:
        | name | from | type     |
        | form | body | multimap |
      And "order" notes the argument "form" at "item.1"
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=tea&item=brown+rice          |
      Then "auth" noted "tea, brown rice"
      And "order" noted "brown rice"

    @BODY-4.2
    Scenario: Bytes are read and written unchanged, whatever their charset
      Given "order" takes the arguments:
        | name | from | type  |
        | raw  | body | bytes |
      And "order" notes the argument "raw", then returns the argument "raw"
      When the client sends POST /orders with:
        | Content-Type | text/plain;charset=UTF-8 |
        | body bytes   | %00%FF%E9                |
      Then "order" noted "00ffe9"
      And the header "Content-Length" is "3"

    @BODY-4.3 @edge
    Scenario: A form can be read as a multimap, and be answered as JSON
      Given the setting jsonConverter is on
      And "order" takes the arguments:
        | name | from | type     |
        | form | body | multimap |
      And "order" returns the argument "form"
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | Accept       | application/json                  |
        | body         | item=tea&item=rice                |
      Then the body is '{"item":["tea","rice"]}'

    @BODY-4.4
    Scenario: A form can't be read as an object
      Given the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type  |
        | order | body | order |
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=tea                          |
      Then the status is 415

  @BODY-5
  Rule: Body advice runs around reading and writing
    It sees the value, not the bytes, and can replace it: to wrap every answer in an envelope, say.
    In Spring: `RequestBodyAdvice#beforeBodyRead`, `RequestBodyAdvice#afterBodyRead`, `RequestBodyAdvice#handleEmptyBody`, `ResponseBodyAdvice#beforeBodyWrite`, `RequestResponseBodyAdviceChain`.

    Background:
      Given a body advice "envelope"
      And a handler "order" for POST /orders

    @BODY-5.1
    Scenario: Body advice runs before and after the reading, and before the writing
      Given "order" takes the arguments:
        | name | from |
        | text | body |
      And "order" returns the body "ok"
      When the client sends POST /orders with:
        | Content-Type | text/plain |
        | body         | tea        |
      Then the calls are exactly:
        | envelope | beforeRead  |
        | envelope | afterRead   |
        | order    | handle      |
        | envelope | beforeWrite |

    @BODY-5.2
    Scenario Outline: Body advice replaces the value in <callback>
      Given "order" takes the arguments:
        | name | from |
        | text | body |
      And "order" returns the argument "text"
      And in <callback>, "envelope" notes the advised body, then returns the body "rice"
      When the client sends POST /orders with:
        | Content-Type | text/plain |
        | body         | tea        |
      Then "envelope" noted "tea"
      And the body is "rice"

      Examples:
        | case  | callback    |
        | read  | afterRead   |
        | write | beforeWrite |

    @BODY-5.3
    Scenario: Body advice can stand in for an empty body
      Given "order" takes the arguments:
        | name | from |
        | text | body |
      And "order" notes the argument "text"
      And in emptyBody, "envelope" returns the body "the usual"
      When the client sends POST /orders with Content-Type "text/plain"
      Then "order" noted "the usual"

    @BODY-5.4
    Scenario: Body advice sees an exception handler's body
      Given "order" throws "SoldOut"
      And an exception handler "apology" that catches "SoldOut", and returns the body "sorry"
      And "envelope" notes the advised body, then returns the body "very sorry"
      When the client sends POST /orders
      Then "envelope" noted "sorry"
      And the body is "very sorry"

    @BODY-5.5 @edge
    Scenario Outline: With no Content-Type, advice <does> of an empty body that no converter would read
      Given the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type  | optional |
        | order | body | order | yes      |
      When the client sends POST /orders
      Then only <ran> ran

      @since-6.2
      Examples:
        | case  | does  | ran                    |
        | hears | hears | "envelope" and "order" |

      @until-5.3
      Examples:
        | case | does          | ran     |
        | deaf | does not hear | "order" |

  @BODY-6
  Rule: Negotiation can go by a parameter or a default type, and a Content-Type that the handler set wins
    Both serve clients that can't choose their Accept header, such as a link in a page.
    In Spring: `ContentNegotiationManager#resolveMediaTypes`, `ParameterContentNegotiationStrategy`, `FixedContentNegotiationStrategy`, `ContentNegotiationConfigurer`.

    Background:
      Given a handler "orders" for GET /orders

    @BODY-6.1
    Scenario: A format parameter goes before Accept
      Given the setting formatParameter is "format"
      And "orders" returns the body "3 orders"
      When the client sends GET /orders?format=csv with Accept "text/html"
      Then the header "Content-Type" is "text/csv"
      When the client sends GET /orders with Accept "text/html"
      Then the header "Content-Type" is "text/html"

    @BODY-6.2
    Scenario: A format parameter that nobody knows gives 406
      Given the setting formatParameter is "format"
      And "orders" returns the body "3 orders"
      When the client sends GET /orders?format=cuneiform
      Then the status is 406

    @BODY-6.3
    Scenario Outline: With the default type text/csv, Accept "<accept>" gets <type>
      Given the setting defaultContentType is "text/csv"
      And "orders" returns the body "3 orders"
      When the client sends GET /orders with Accept "<accept>"
      Then the header "Content-Type" is "<type>"

      Examples:
        | case   | accept    | type      |
        | any    | */*       | text/csv  |
        | stated | text/html | text/html |

    @BODY-6.4
    Scenario: A Content-Type that the handler set wins over Accept
      Given "orders" returns a 200 entity "3 orders" with Content-Type "text/csv"
      When the client sends GET /orders with Accept "text/html"
      Then the status is 200
      And the header "Content-Type" is "text/csv"

    @BODY-6.5 @edge
    Scenario: A blank format parameter is none, and a client with no Accept gets the default type
      Given the setting formatParameter is "format"
      And the setting defaultContentType is "text/csv"
      And "orders" returns the body "3 orders"
      When the client sends GET /orders?format=%20
      Then the header "Content-Type" is "text/csv"
