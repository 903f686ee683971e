Feature: Reading a request's body
  A body is a stream of bytes. Its Content-Type says what they are, the argument's type says what they should become,
  and a converter that knows both does the work. Spring Boot has one for JSON by default; a bare application adds it.

  @ARG-5
  Rule: The body is read by a converter that fits its content type
    Text can be read from any type. An object needs a converter. Boot has one for JSON by default, and on bare Spring
    the application has to add it. A body that no converter takes gives 415, and one that is missing or malformed 400.
    In Spring: `@RequestBody`, `AbstractMessageConverterMethodArgumentResolver#readWithMessageConverters`, `HttpMessageNotReadableException`, `HttpMediaTypeNotSupportedException`.

    @ARG-5.1
    Scenario Outline: A body of <type> is read as text
      Given a handler "order" for POST /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends POST /orders with:
        | Content-Type | <type>         |
        | body         | {"item":"tea"} |
      Then "order" noted '{"item":"tea"}'

      @core @stage-arguments
      Examples:
        | case | type       |
        | text | text/plain |

      Examples: A type that is not text
        | case | type             |
        | json | application/json |

    @ARG-5.2
    Scenario Outline: With the JSON converter, <type> is read as an object
      Given a handler "order" for POST /orders that notes the argument "order"
      And the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends POST /orders with:
        | Content-Type | <type>         |
        | body         | {"item":"tea"} |
      Then "order" noted "item=tea"

      @core @stage-arguments
      Examples:
        | case | type             |
        | json | application/json |

      Examples: A type with the suffix +json
        | case   | type                   |
        | suffix | application/order+json |

    @ARG-5.3
    Scenario Outline: Reading an object from <what> gives <status>
      Given a handler "order" for <method> /orders
      And the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends <method> /orders with:
        | Content-Type | <type> |
        | body         | <body> |
      Then the status is <status>
      And nothing ran

      @core @stage-arguments
      Examples:
        | case       | what           | method | type             | body       | status |
        | malformed  | malformed JSON | POST   | application/json | {"item"=7} | 400    |
        | empty      | an empty body  | POST   | application/json |            | 400    |
        | other-type | another type   | POST   | text/csv         | tea        | 415    |

      Examples: Other bodies that are no object
        | case          | what                | method | type             | body           | status |
        | not-an-object | a JSON number       | POST   | application/json | 7              | 400    |
        | nothing       | no body and no type | POST   |                  |                | 400    |
        | no-type       | a body with no type | PUT    |                  | {"item":"tea"} | 415    |

      Examples: More bodies that cannot be read
        | case           | what                     | method | type             | body           | status |
        | null           | the JSON null            | POST   | application/json | null           | 400    |
        | malformed-type | a malformed type         | POST   | json             | {"item":"tea"} | 415    |
        | other-method   | another type with DELETE | DELETE | text/csv         | tea            | 400    |

    @ARG-5.4 @setup-bare
    Scenario: On bare Spring with no JSON converter, a JSON body for an object gives 415
      Given a handler "order" for POST /orders
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | {"item":"tea"}   |
      Then the status is 415

    @ARG-5.5
    Scenario: An optional body may be missing
      Given a handler "order" for POST /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from | optional |
        | order | body | yes      |
      When the client sends POST /orders
      Then "order" noted nothing

    @ARG-5.6
    Scenario: The 415 of a converter says what could have been read, for PATCH too
      Given a handler "order" for PATCH /orders
      And the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends PATCH /orders with:
        | Content-Type | text/csv |
        | body         | tea      |
      Then the status is 415
      And the header "Accept" lists "application/json"

    @ARG-5.9 @setup-boot
    Scenario: In Boot, JSON is read with no converter configured
      Given a handler "order" for POST /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | {"item":"tea"}   |
      Then "order" noted "item=tea"

    @ARG-5.7 @edge
    Scenario Outline: In the 415 for a malformed Content-Type, Accept <accept>
      Given a handler "order" for POST /orders
      And the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends POST /orders with Content-Type "json"
      Then the status is 415
      And the header "Accept" <accept>

      @since-6.2
      Examples:
        | case   | accept                   |
        | listed | lists "application/json" |

      @until-5.3
      Examples:
        | case     | accept    |
        | unlisted | is absent |

    @ARG-5.8 @since-7.1
    Scenario: A body for QUERY that no converter reads gives 415, as for POST
      Given a handler "order" for QUERY /orders
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends QUERY /orders with:
        | Content-Type | text/csv |
        | body         | tea      |
      Then the status is 415

  @ARG-22
  Rule: JSON is read into the members that the declared type has
    Other members are dropped. Otherwise a client could set a field such as admin that the handler never asked for. A
    value that does not fit gives 400.
    In Spring: `MappingJackson2HttpMessageConverter` (until 6.2), `JacksonJsonHttpMessageConverter` (since 7.0), `HttpMessageNotReadableException`.

    Background:
      Given the setting jsonConverter is on
      And a handler "order" for POST /orders that notes the argument "order"

    @ARG-22.1
    Scenario Outline: The JSON <json> is read as the <type> <value>
      Given "order" takes the arguments:
        | name  | from | type   | optional   |
        | order | body | <type> | <optional> |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then "order" noted <value>

      @core @stage-arguments
      Examples:
        | case    | type    | json                    | optional | value              |
        | members | profile | {"name":"ada","age":36} |          | "age=36, name=ada" |

      Examples: Other common JSON
        | case          | type     | json                          | optional | value             |
        | undeclared    | profile  | {"name":"ada","admin":true}   |          | "name=ada"        |
        | letter-case   | profile  | {"name":"ada","Role":"admin"} |          | "name=ada"        |
        | null-member   | profile  | {"name":"ada","age":null}     |          | "name=ada"        |
        | quoted-number | profile  | {"age":"36"}                  |          | "age=36"          |
        | true          | ticket   | {"urgent":true}               |          | "urgent=true"     |
        | false         | ticket   | {"urgent":false}              |          | "urgent=false"    |
        | integer       | integer  | -7                            |          | "-7"              |
        | list          | list     | ["tea",1.50,true]             |          | "tea, 1.50, true" |
        | null          | profile  | null                          | yes      | nothing           |
        | integers      | integers | [7,"+8"]                      |          | "7, 8"            |

      @edge
      Examples: What Jackson makes of odd JSON
        | case            | type    | json                           | optional | value                       |
        | number-as-text  | profile | {"name":12345678901234567890}  |          | "name=12345678901234567890" |
        | digits-in-text  | profile | {"name":"flat \"7\" of 12"}    |          | 'name=flat "7" of 12'       |
        | null-map        | map     | null                           | yes      | nothing                     |
        | locale          | locale  | "de_CH"                        |          | "de-CH"                     |
        | spaced-number   | profile | {"age":" +36 "}                |          | "age=36"                    |
        | blank-number    | profile | {"name":"ada","age":""}        |          | "name=ada"                  |
        | quoted-null     | profile | {"name":"ada","age":"null"}    |          | "name=ada"                  |
        | quoted-true     | ticket  | {"urgent":" True "}            |          | "urgent=true"               |
        | quoted-false    | ticket  | {"urgent":"false"}             |          | "urgent=false"              |
        | blank-truth     | ticket  | {"from":"ada","urgent":""}     |          | "from=ada"                  |
        | null-truth      | ticket  | {"from":"ada","urgent":"null"} |          | "from=ada"                  |
        | number-as-truth | ticket  | {"urgent":2}                   |          | "urgent=true"               |

    @ARG-22.2
    Scenario Outline: The JSON <json> as <type> gives 400
      Given "order" takes the arguments:
        | name  | from | type   |
        | order | body | <type> |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then the status is 400
      And nothing ran

      Examples:
        | case              | type     | json                     |
        | word              | profile  | {"age":"old"}            |
        | too-large         | profile  | {"age":2147483648}       |
        | truth-for-number  | profile  | {"age":true}             |
        | object-for-text   | profile  | {"name":{"first":"ada"}} |
        | array-for-object  | profile  | ["ada"]                  |
        | number-for-object | profile  | 7                        |
        | object-for-number | integer  | {"id":7}                 |
        | object-for-list   | list     | {"item":"tea"}           |
        | array-for-map     | map      | ["tea"]                  |
        | word-in-integers  | integers | [7,"eight"]              |

      @edge
      Examples: Odd JSON
        | case                    | type     | json                   |
        | trailing-letters        | profile  | {"age":"36th"}         |
        | hexadecimal             | profile  | {"age":"#10"}          |
        | empty-object-for-text   | profile  | {"name":{}}            |
        | hexadecimal-prefix      | profile  | {"age":"0x10"}         |
        | word-for-truth          | ticket   | {"urgent":"yes"}       |
        | untrue                  | ticket   | {"urgent":"untrue"}    |
        | falsehood               | ticket   | {"urgent":"falsehood"} |
        | hexadecimal-in-integers | integers | ["0x10"]               |

    @ARG-22.3
    Scenario: Malformed JSON gives 400 even for an optional body
      Given "order" takes the arguments:
        | name  | from | type    | optional |
        | order | body | profile | yes      |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | {"age":}         |
      Then the status is 400

  @BODY-3
  Rule: JSON is read into an object through its constructor
    A missing field is left empty and an unknown one is ignored. The text null counts as no body.
    In Spring: `RequestResponseBodyMethodProcessor#readWithMessageConverters`, `MappingJackson2HttpMessageConverter` (until 6.2), `JacksonJsonHttpMessageConverter` (since 7.0).

    Background:
      Given the setting jsonConverter is on
      And a handler "order" for POST /orders that notes the argument "order" at "quantity"

    @BODY-3.1
    Scenario Outline: The JSON <json> is read as an order with the quantity <quantity>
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
    Scenario Outline: The body "<json>" for an order is the error unreadable-body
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
    Scenario Outline: The body "<json>" leaves an optional order missing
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
