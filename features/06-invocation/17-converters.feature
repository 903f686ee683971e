Feature: Converters
  A converter turns a body into an argument, and a return value into a body. An application can add converters of its
  own, and advice that runs around all of them.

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
    Scenario Outline: For Accept <type>, <result> is written by "<converter>"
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

    @BODY-1.6
    Scenario: A converter for maps does not write a value of another type
      Given the setting jsonConverter is on
      And the setting conversionService is on
      And "order" takes the arguments:
        | name | from      | type | format     |
        | day  | parameter | date | yyyy-MM-dd |
      And "order" returns the argument "day"
      When the client sends POST /orders?day=2024-03-01 with Accept "text/csv"
      Then the status is 406

    @BODY-1.7
    Scenario: No converter is asked to write a value that is missing
      Given "order" takes the arguments:
        | name | from      | optional |
        | note | parameter | yes      |
      And "order" returns the argument "note"
      When the client sends POST /orders with Accept "text/csv"
      Then the status is 200
      And the body is empty
      And only "order" ran

  @BODY-4
  Rule: A body can be read as a form or as plain bytes
    The container consumes a form to give its parameters, so the body is rebuilt from them, and can be read after they
    were. Bytes pass unchanged.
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

    @BODY-4.4
    Scenario: A form that is read as an object gives 415
      Given the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type  |
        | order | body | order |
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=tea                          |
      Then the status is 415

    @BODY-4.3
    Scenario: A form that was read as a multimap can be written as JSON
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

  @BODY-5
  Rule: Body advice runs around reading and writing
    It sees the value, not the bytes, and can replace it: to wrap every answer in an envelope, say. The converter is
    chosen before the advice runs, so such an envelope can't hold a text. In Boot it also runs for the answer of /error,
    which a controller returns like any other body.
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

    @BODY-5.5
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

    @BODY-5.6
    Scenario: Body advice can put data in the place of other data
      Given the setting jsonConverter is on
      And "order" returns the data "item=tea"
      And "envelope" returns the data "outcome=accepted"
      When the client sends POST /orders
      Then the body is the data "outcome=accepted"

    @BODY-5.7
    Scenario: Data in the place of a text gives 500, since the converter for texts can't write it
      Given the setting jsonConverter is on
      And "order" returns the body "tea"
      And "envelope" returns the data "outcome=accepted"
      When the client sends POST /orders
      Then the status is 500

    @BODY-5.8 @setup-boot @needs-error-pages
    Scenario: In Boot, body advice also replaces the answer of /error, whose status stays
      Given "order" sends the error 409
      And "envelope" returns the data "outcome=accepted"
      When the client sends POST /orders
      Then the status is 409
      And the body is the data "outcome=accepted"
