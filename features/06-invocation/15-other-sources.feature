Feature: Other sources of an argument
  Not every value is a parameter, a header or the body. Some lie inside a path segment or an upload, and some were left
  on the request or in the session by whoever came before the handler.

  @ARG-12
  Rule: An argument can be a matrix variable, a part, an attribute or the whole request
    Each is required unless it is declared optional, as a parameter is.
    In Spring: `@MatrixVariable`, `@RequestPart`, `@RequestAttribute`, `@SessionAttribute`, `RequestEntity`, `HttpEntity`, `MissingServletRequestPartException`.

    @ARG-12.1
    Scenario: A matrix variable is converted
      Given a handler "shop" for GET /shops/{id}
      And the setting parsePathPatterns is on
      And "shop" takes the arguments:
        | name  | from   | type    |
        | floor | matrix | integer |
      And "shop" notes the argument "floor"
      When the client sends GET /shops/7;floor=2
      Then "shop" noted "2"

    @ARG-12.2
    Scenario: A part of an upload is read as JSON
      Given a handler "shop" for POST /shop
      And the setting jsonConverter is on
      And a multipart resolver "multipartResolver"
      And "shop" takes the arguments:
        | name  | from | type  |
        | order | part | order |
      And "shop" notes the argument "order" at "quantity"
      When the client uploads with POST /shop:
        | field | content                     | file       | type             |
        | order | {"item":"tea","quantity":2} | order.json | application/json |
      Then "shop" noted "2"

    @ARG-12.3
    Scenario Outline: An argument takes the <store> of its name
      Given a handler "shop" for GET /shop
      And a guard "auth" that sets the <store> "user" to "ada"
      And "shop" takes the arguments:
        | name | from     |
        | user | <source> |
      And "shop" notes the argument "user"
      When the client sends GET /shop
      Then "shop" noted "ada"

      Examples:
        | case    | store             | source           |
        | request | attribute         | attribute        |
        | session | session attribute | sessionAttribute |

    @ARG-12.4
    Scenario Outline: A missing <source> argument is the error <error>
      Given a handler "shop" for GET <pattern>
      And "shop" takes the arguments:
        | name | from     |
        | user | <source> |
      And an exception resolver "errors" that has the order -1
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends GET /shops/7
      Then the status is 400
      And "errors" received the error "<error>"

      Examples:
        | case    | pattern     | source           | error             |
        | request | /shops/7    | attribute        | missing-attribute |
        | session | /shops/7    | sessionAttribute | missing-attribute |
        | matrix  | /shops/{id} | matrix           | missing-value     |

    @ARG-12.5
    Scenario: A request entity has the request's method, headers and body
      Given a handler "shop" for POST /shop
      And "shop" takes the arguments:
        | name    | from     | type   |
        | request | unmarked | entity |
      And "shop" notes the argument "request" at "method", then notes the argument "request" at "accept", then notes the argument "request" at "body"
      When the client sends POST /shop with:
        | Accept       | text/csv   |
        | Content-Type | text/plain |
        | body         | tea        |
      Then the notes are exactly:
        | shop | the argument "request" at "method" | POST     |
        | shop | the argument "request" at "accept" | text/csv |
        | shop | the argument "request" at "body"   | tea      |

    @ARG-12.6
    Scenario: A part that is no file is read by its type too, whatever files come with it
      Given a handler "shop" for POST /shop
      And the setting jsonConverter is on
      And a multipart resolver "multipartResolver"
      And "shop" takes the arguments:
        | name  | from | type  |
        | order | part | order |
      And "shop" notes the argument "order" at "quantity"
      When the client uploads with POST /shop:
        | field | content        | file   | type             |
        | photo | smile          | me.png | image/png        |
        | order | {"quantity":2} |        | application/json |
      Then "shop" noted "2"

    @ARG-12.7
    Scenario: A missing part gives 400
      Given a handler "shop" for POST /shop
      And a multipart resolver "multipartResolver"
      And "shop" takes the arguments:
        | name  | from |
        | order | part |
      And an exception resolver "errors" that has the order -1
      And a built-in standard-error resolver "standard" that has the order 2
      When the client uploads with POST /shop:
        | field | content |
        | note  | gift    |
      Then the status is 400
      And "errors" received the error "missing-value"

    @ARG-12.8
    Scenario: An optional part may be missing
      Given a handler "shop" for POST /shop
      And a multipart resolver "multipartResolver"
      And "shop" takes the arguments:
        | name  | from | optional |
        | order | part | yes      |
      And "shop" notes the argument "order"
      When the client uploads with POST /shop:
        | field | content |
        | note  | gift    |
      Then "shop" noted nothing

    @ARG-12.10
    Scenario: A request entity may have no body
      Given a handler "shop" for GET /shop
      And "shop" takes the arguments:
        | name    | from     | type   |
        | request | unmarked | entity |
      And "shop" notes the argument "request" at "body"
      When the client sends GET /shop
      Then "shop" noted nothing

    @ARG-12.11
    Scenario: An attribute's text is converted, as a parameter's is
      Given a handler "shop" for GET /shop
      And a guard "auth" that sets the attribute "level" to "007"
      And "shop" takes the arguments:
        | name  | from      | type    |
        | level | attribute | integer |
      And "shop" notes the argument "level"
      When the client sends GET /shop
      Then "shop" noted "7"

    @ARG-12.12
    Scenario: An attribute that is no text is taken as it is
      Given a handler "shop" for GET /shop
      And a guard "auth" that sets the attribute "roles" to the list "buyer" and "admin"
      And "shop" takes the arguments:
        | name  | from      | type |
        | roles | attribute | list |
      And "shop" notes the argument "roles" at "1"
      When the client sends GET /shop
      Then "shop" noted "admin"

    @ARG-12.9
    Scenario: A part of a request that is no upload is an error
      Given a handler "shop" for POST /shop
      And a multipart resolver "multipartResolver"
      And "shop" takes the arguments:
        | name  | from |
        | order | part |
      And an exception resolver "errors" that has the order -1
      When the client sends POST /shop
      Then "errors" received the error "bad-multipart"

    @ARG-12.13
    Scenario: A matrix variable is found in any one segment, but not in two
      Given the setting parsePathPatterns is on
      And a handler "shelf" for GET /shops/{id}/{shelf} that notes the argument "floor"
      And "shelf" takes the arguments:
        | name  | from   |
        | floor | matrix |
      When the client sends GET /shops/7;open=yes/top;floor=2
      Then "shelf" noted "2"
      When the client sends GET /shops/7;floor=1/top;floor=2
      Then the status is 400

    @ARG-12.14 @edge
    Scenario Outline: For /shops<path>, the matrix variable from the segments of path variables is <value>
      Given the setting parsePathPatterns is on
      And a handler "shelf" for GET /shops/{id}/{*rest} that notes the argument "floor"
      And "shelf" takes the arguments:
        | name  | from   | type | optional |
        | floor | matrix | list | yes      |
      When the client sends GET /shops<path>
      Then "shelf" noted <value>

      Examples:
        | case            | path                  | value   |
        | literal-segment | ;floor=2/7/top        | nothing |
        | remainder       | /7/top/left;floor=2   | "2"     |
        | commas          | /7;floor=1,2/top      | "1, 2"  |
        | equals          | /7;floor=a=b/top      | "a=b"   |
        | segment-itself  | /floor=2;open=yes/top | nothing |

    @ARG-12.15 @edge
    Scenario: Of two parts with one name, the first is read, by its own type
      Given a handler "shop" for POST /shop
      And the setting jsonConverter is on
      And a multipart resolver "multipartResolver"
      And "shop" takes the arguments:
        | name  | from | type  |
        | order | part | order |
      And "shop" notes the argument "order" at "quantity"
      When the client uploads with POST /shop:
        | field | content        | type             |
        | order | {"quantity":2} | application/json |
        | order | three          | text/plain       |
      Then "shop" noted "2"

    @ARG-12.16
    Scenario: A part that names no type counts as bytes, so JSON in it gives 415
      Given the setting jsonConverter is on
      And a multipart resolver "multipartResolver"
      And a handler "place" for POST /gift-orders
      And "place" takes the arguments:
        | name | from | type  |
        | gift | part | order |
      When the client uploads with POST /gift-orders:
        | field | content         |
        | gift  | {"item":"vase"} |
      Then the status is 415
