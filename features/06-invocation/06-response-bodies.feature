Feature: Returning a body
  A handler can return the body itself, as a text or as an object. The client says in Accept what it can read, and a
  converter writes the value in one of those types.

  @RET-3
  Rule: A returned body is written in a type that is negotiated from Accept
    The candidates are what the handler produces, or else what the converters can write. No view is rendered. If the
    client accepts none of the candidates, the answer is 406. Boot has a converter for JSON by default, and bare Spring
    does not. So in Boot even a text goes out as application/json to a client that accepts `application/*`.
    In Spring: `@ResponseBody`, `@RestController`, `RequestResponseBodyMethodProcessor#handleReturnValue`, `AbstractMessageConverterMethodProcessor#writeWithMessageConverters`, `HttpMediaTypeNotAcceptableException`, `HttpMessageNotWritableException`.

    @RET-3.27 @core @stage-responses
    Scenario: A returned text is the body of a 200
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders
      Then the status is 200
      And the body is "3 orders"

    @RET-3.4 @core @stage-responses
    Scenario: An object is written as JSON by its converter
      Given the setting jsonConverter is on
      And a handler "order" for GET /order that returns the data "item=tea"
      When the client sends GET /order
      Then the header "Content-Type" is "application/json"
      And the body is the data "item=tea"

    @RET-3.2
    Scenario Outline: For Accept "<accept>", a text goes out as <type>
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with:
        | Accept | <accept> |
      Then the header "Content-Type" is "<type>"

      @core @stage-responses
      Examples:
        | case     | accept                    | type       |
        | absent   |                           | text/plain |
        | any      | */*                       | text/plain |
        | concrete | text/csv                  | text/csv   |
        | quality  | text/csv;q=0.5, text/html | text/html  |

      Examples: A range, and a tie
        | case     | accept              | type       |
        | range    | text/*              | text/plain |
        | position | text/csv, text/html | text/csv   |

      Examples: A range before a concrete type
        | case        | accept           | type     |
        | range-first | text/*, text/csv | text/csv |
        | any-first   | */*, text/csv    | text/csv |

      @setup-bare
      Examples:
        | case              | accept        | type       |
        | application-range | application/* | text/plain |

    @RET-3.28 @core @stage-responses
    Scenario: An object is written as JSON for a client that prefers HTML but accepts any type
      Given the setting jsonConverter is on
      And a handler "order" for GET /order that returns the data "item=tea"
      When the client sends GET /order with Accept "text/html, */*;q=0.8"
      Then the header "Content-Type" is "application/json"
      And the body is the data "item=tea"

    @RET-3.5
    Scenario Outline: With <what>, the answer is 406 although the handler ran
      Given the setting jsonConverter is <converter>
      And a handler "order" for GET /order that returns <value>
      When the client sends GET /order with Accept "<accept>"
      Then the status is 406
      And only "order" ran

      @core @stage-responses
      Examples:
        | case       | what                           | converter | value               | accept    |
        | other-type | an object and no JSON accepted | on        | the data "item=tea" | text/html |

      Examples: No converter at all
        | case         | what                       | converter | value               | accept           |
        | no-converter | an object and no converter | off       | the data "item=tea" | application/json |

      @edge
      Examples: An Accept that is vague or malformed
        | case       | what                            | converter | value          | accept          |
        | vague      | only a range of images accepted | on        | the body "tea" | image/*         |
        | malformed  | a malformed Accept              | on        | the body "tea" | tea             |
        | negative   | a quality below zero            | on        | the body "tea" | text/plain;q=-1 |
        | any-family | a subtype of any type at all    | on        | the body "tea" | */plain         |

    @RET-3.6 @core @stage-responses
    Scenario: A Content-Type that is already set is not negotiated
      Given a handler "export" for GET /export that sets the header "Content-Type" to "text/csv", then returns the body "1;2"
      When the client sends GET /export with Accept "text/html"
      Then the header "Content-Type" is "text/csv"

    @RET-3.1
    Scenario: A returned body is not a view's name
      Given a handler "orders" for GET /orders that returns the body "list"
      And a view "list"
      When the client sends GET /orders
      Then the body is "list"
      And the header "Content-Length" is "4"
      And only "orders" ran

    @RET-3.3
    Scenario Outline: Of the types that the handler produces, Accept "<accept>" gets <type>
      Given a handler "orders" for GET /orders that produces "text/html" and "text/csv", and returns the body "3 orders"
      When the client sends GET /orders with Accept "<accept>"
      Then the header "Content-Type" is "<type>"

      Examples:
        | case    | accept                          | type      |
        | any     | */*                             | text/html |
        | second  | image/png, text/csv;q=0.1       | text/csv  |
        | quality | text/html;q=0.2, text/csv;q=0.4 | text/csv  |

    @RET-3.7
    Scenario: Producing a type that no converter writes gives 500
      Given the setting jsonConverter is on
      And a handler "order" for GET /order that produces "text/csv", and returns the data "item=tea"
      When the client sends GET /order
      Then the status is 500

    @RET-3.13
    Scenario: A parameter of the negotiated type goes out with it
      Given a handler "orders" for GET /orders that produces "text/csv;header=present;charset=UTF-8", and returns the body "3 orders"
      When the client sends GET /orders
      Then the header "Content-Type" is "text/csv;header=present;charset=UTF-8"

    @RET-3.15
    Scenario: A text goes out in the charset that the handler produces
      Given a handler "orders" for GET /orders that produces "text/plain;charset=UTF-8", and returns the body "3 cafés"
      When the client sends GET /orders
      Then the header "Content-Type" is "text/plain;charset=UTF-8"
      And the body is "3 cafés"

    @RET-3.20 @since-6.2
    Scenario: The 406 after the handler says what could have been written
      Given the setting jsonConverter is on
      And a handler "order" for GET /order that returns the data "item=tea"
      When the client sends GET /order with Accept "text/html"
      Then the header "Accept" lists "application/json"

    @RET-3.8 @edge
    Scenario: An error's status survives a malformed Accept, without its body
      Given a handler "order" for GET /order that returns a 404 entity "no such order"
      When the client sends GET /order with Accept "tea"
      Then the status is 404
      And the body is empty

    @RET-3.9 @edge
    Scenario: The 406 for a malformed Accept lists no types
      Given a handler "order" for GET /order that returns the body "tea"
      When the client sends GET /order with Accept "tea"
      Then the status is 406
      And the header "Accept" is absent

    @RET-3.10 @edge
    Scenario: Producing only a range of types gives 500, unless the client names a type in it
      Given a handler "order" for GET /order that produces "text/*", and returns the body "tea"
      When the client sends GET /order with Accept "text/csv"
      Then the header "Content-Type" is "text/csv"
      When the client sends GET /order
      Then the status is 500

    @RET-3.11 @since-6.2
    Scenario: A concrete type is preferred to a range of another family
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with Accept "application/*, image/png"
      Then the header "Content-Type" is "image/png"

    @RET-3.12 @until-5.3 @setup-bare @edge
    Scenario: On bare Spring, a range keeps its place before a concrete type of another family
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with Accept "application/*, image/png"
      Then the header "Content-Type" is "text/plain"

    @RET-3.14
    Scenario: Of two Accept entries for one type, the one with more parameters wins
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with Accept "text/csv, text/csv;header=present;charset=UTF-8"
      Then the header "Content-Type" is "text/csv;header=present;charset=UTF-8"

    @RET-3.16
    Scenario Outline: Producing <type> for <value> is the error unwritable-body
      Given the setting jsonConverter is on
      And a handler "order" for GET /order that produces "<type>", and returns <value>
      And an exception handler "bug" that catches "unwritable-body"
      When the client sends GET /order
      Then "bug" received the error "unwritable-body"

      Examples:
        | case         | type     | value               |
        | no-converter | text/csv | the data "item=tea" |
        | only-a-range | text/*   | the body "tea"      |

    @RET-3.17
    Scenario: The quality of an Accept entry does not go out with its type
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with Accept "text/csv;charset=UTF-8;q=0.5"
      Then the header "Content-Type" is "text/csv;charset=UTF-8"

    @RET-3.18 @boot-since-6.2 @edge
    Scenario: The limit on accepted types counts the client's ranges, however many converters suit each
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with:
        | Accept | text/csv,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/* |
      Then the body is "3 orders"
      And the header "Content-Type" is "text/csv"

    @RET-3.19
    Scenario: Beside a JSON converter, a text can go out as JSON
      Given the setting jsonConverter is on
      And a handler "orders" for GET /orders that returns the body "[]"
      When the client sends GET /orders with Accept "application/*"
      Then the header "Content-Type" is "application/json"
      And the body is "[]"

    @RET-3.21
    Scenario Outline: For Accept "<accept>", the type of a returned body is <type>
      A client that asks for any bytes gets the converter's own type.
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with Accept "<accept>"
      Then the header "Content-Type" is "<type>"

      Examples:
        | case          | accept                       | type                     |
        | bytes         | application/octet-stream     | text/plain               |
        | certain-bytes | application/octet-stream;v=1 | application/octet-stream |

      @setup-bare
      Examples:
        | case  | accept            | type       |
        | range | application/*;v=1 | text/plain |

    @RET-3.22 @edge
    Scenario: Where an Accept entry and a produced type have as many parameters, the entry's go out
      Given a handler "orders" for GET /orders that produces "text/csv;header=present", and returns the body "3 orders"
      When the client sends GET /orders with Accept "text/csv;charset=UTF-8"
      Then the header "Content-Type" is "text/csv;charset=UTF-8"

    @RET-3.23 @edge
    Scenario Outline: With the content type <type> already set, a malformed Accept gives <status>
      Given a handler "export" for GET /export that sets the header "Content-Type" to "<type>", then returns the body "1;2"
      When the client sends GET /export with Accept "tea"
      Then the status is <status>
      And only "export" ran

      Examples:
        | case     | type     | status |
        | concrete | text/csv | 200    |
        | range    | text/*   | 406    |

    @RET-3.24 @edge
    Scenario: A status that was set by hand survives a malformed Accept from 400 on
      Given a handler "order" for GET /order that sets the status 400, then returns the body "no such order"
      When the client sends GET /order with Accept "tea"
      Then the status is 400
      And the body is empty

    @RET-3.25 @setup-boot
    Scenario Outline: In Boot, a text for Accept "<accept>" goes out as <type>
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with:
        | Accept | <accept> |
      Then the header "Content-Type" is "<type>"

      Examples:
        | case              | accept        | type             |
        | application-range | application/* | application/json |

    @RET-3.26 @setup-boot @edge
    Scenario Outline: In Boot, for Accept "<accept>", the type of a returned body is <type>
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with Accept "<accept>"
      Then the header "Content-Type" is "<type>"

      Examples:
        | case  | accept            | type             |
        | range | application/*;v=1 | application/json |

  @BODY-6
  Rule: The application can choose a body's type in place of Accept
    A format parameter and a default type serve clients that can't choose their Accept header, such as a link in a page.
    A Content-Type that the handler set is not negotiated at all.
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
    Scenario: A blank format parameter with no Accept leaves the choice to the default type
      Given the setting formatParameter is "format"
      And the setting defaultContentType is "text/csv"
      And "orders" returns the body "3 orders"
      When the client sends GET /orders?format=%20
      Then the header "Content-Type" is "text/csv"
