Feature: Lists, maps and objects as arguments
  An argument can gather many values. These scenarios convert them with a conversion service, as Spring Boot does by
  default.

  @ARG-7
  Rule: A list takes repeated values, one value with commas, or name[]
    Only a value that comes alone is split at its commas.
    In Spring: `StringToCollectionConverter`, `ArrayToCollectionConverter`, `ConversionService`, `RequestParamMethodArgumentResolver#resolveName`.

    Background:
      Given the setting conversionService is on
      And a handler "search" for GET /search

    @ARG-7.1
    Scenario Outline: ?<query> is the list of "<first>" and "<second>"
      Given "search" takes the arguments:
        | name | from      | type |
        | tag  | parameter | list |
      And "search" notes the argument "tag" at "0", then notes the argument "tag" at "1", then notes the argument "tag" at "2"
      When the client sends GET /search?<query>
      Then the notes are exactly:
        | search | the argument "tag" at "0" | <first>   |
        | search | the argument "tag" at "1" | <second>  |
        | search | the argument "tag" at "2" | (nothing) |

      Examples:
        | case     | query       | first | second |
        | repeated | tag=a&tag=b | a     | b      |
        | commas   | tag=a,b     | a     | b      |

      @since-6.2
      Examples:
        | case     | query                   | first | second |
        | brackets | tag%5B%5D=a&tag%5B%5D=b | a     | b      |

      @edge
      Examples: Commas beside spaces or repeats
        | case   | query         | first | second |
        | spaces | tag=a,%20b    | a     | b      |
        | both   | tag=a,b&tag=c | a,b   | c      |

    @ARG-7.2
    Scenario: Each value of a list is converted
      Given "search" takes the arguments:
        | name | from      | type     |
        | id   | parameter | integers |
      And "search" notes the argument "id" at "1"
      When the client sends GET /search?id=1,007
      Then "search" noted "7"

    @ARG-7.3
    Scenario: One bad value in a list gives 400
      Given "search" takes the arguments:
        | name | from      | type     |
        | id   | parameter | integers |
      And an exception resolver "errors" that has the order -1
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends GET /search?id=1&id=two
      Then the status is 400
      And "errors" received the error "type-mismatch"

    @ARG-7.4
    Scenario: An empty parameter is an empty list
      Given "search" takes the arguments:
        | name | from      | type |
        | tag  | parameter | list |
      And "search" notes the argument "tag" at "0"
      When the client sends GET /search?tag=
      Then "search" noted nothing

  @ARG-8
  Rule: A map takes all parameters, headers or path variables
    A plain map has the first value of each name, and a multimap all of them.
    In Spring: `RequestParamMapMethodArgumentResolver`, `RequestHeaderMapMethodArgumentResolver`, `PathVariableMapMethodArgumentResolver`, `MultiValueMap`.

    @ARG-8.1
    Scenario Outline: A map of the <source> has "<value>" at <keys>
      Given a handler "search" for GET <pattern>
      And "search" takes the arguments:
        | name | from     | type   |
        | all  | <source> | <type> |
      And "search" notes the argument "all" at "<keys>"
      When the client sends GET /shops/7/top?tag=a&tag=b with:
        | x-hop | edge-1 |
        | x-hop | edge-2 |
      Then "search" noted "<value>"

      Examples:
        | case            | pattern               | source     | type     | keys    | value  |
        | first-parameter | /shops/7/top          | parameters | map      | tag     | a      |
        | all-parameters  | /shops/7/top          | parameters | multimap | tag.1   | b      |
        | first-header    | /shops/7/top          | headers    | map      | x-hop   | edge-1 |
        | all-headers     | /shops/7/top          | headers    | multimap | x-hop.1 | edge-2 |
        | variables       | /shops/{shop}/{shelf} | variables  | map      | shelf   | top    |

  @ARG-9
  Rule: Enums, UUIDs, decimals and dates are converted, and a failure gives 400
    The name of a constant has to match in letter case. A decimal keeps every digit.
    In Spring: `DefaultFormattingConversionService`, `StringToEnumConverterFactory`, `StringToUUIDConverter`, `@DateTimeFormat`, `ConversionFailedException`.

    Background:
      Given the setting conversionService is on
      And a handler "search" for GET /search that notes the argument "value"

    @ARG-9.1
    Scenario Outline: "<text>" as a <type> is <value>
      Given "search" takes the arguments:
        | name  | from      | type   |
        | value | parameter | <type> |
      When the client sends GET /search?value=<text>
      Then "search" noted "<value>"

      Examples:
        | case    | type    | text                                 | value                                |
        | enum    | size    | LARGE                                | LARGE                                |
        | uuid    | uuid    | 123E4567-E89B-42D3-A456-426614174000 | 123e4567-e89b-42d3-a456-426614174000 |
        | decimal | decimal | 12345678901234567890.10              | 12345678901234567890.10              |
        | whole   | decimal | 7                                    | 7                                    |

      @edge
      Examples: Odd spellings
        | case        | type    | text      | value        |
        | enum-spaces | size    | %20SMALL  | SMALL        |
        | exponent    | decimal | -1.5e2    | -150         |
        | fraction    | decimal | -.05      | -0.05        |
        | zero        | decimal | 0.00      | 0.00         |
        | small       | decimal | 15e-10    | 0.0000000015 |
        | spaces      | decimal | 1%20000.5 | 1000.5       |

    @ARG-9.2
    Scenario Outline: "<text>" is no <type>
      Given "search" takes the arguments:
        | name  | from      | type   |
        | value | parameter | <type> |
      And an exception resolver "errors" that has the order -1
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends GET /search?value=<text>
      Then the status is 400
      And "errors" received the error "type-mismatch"

      Examples:
        | case      | type    | text     |
        | enum      | size    | HUGE     |
        | enum-case | size    | large    |
        | uuid      | uuid    | 123e4567 |
        | decimal   | decimal | 1,5      |

      @edge
      Examples: Nearly a UUID
        | case        | type | text                                  |
        | uuid-prefix | uuid | x123e4567-e89b-42d3-a456-426614174000 |
        | uuid-suffix | uuid | 123e4567-e89b-42d3-a456-426614174000x |

    @ARG-9.3
    Scenario: A date is read in its declared format
      Given "search" takes the arguments:
        | name  | from      | type | format     |
        | value | parameter | date | dd.MM.yyyy |
      When the client sends GET /search?value=29.02.2024
      Then "search" noted "2024-02-29"

    @ARG-9.4
    Scenario Outline: "<text>" is no date of the format dd.MM.yyyy
      Given "search" takes the arguments:
        | name  | from      | type | format     |
        | value | parameter | date | dd.MM.yyyy |
      And an exception resolver "errors" that has the order -1
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends GET /search?value=<text>
      Then the status is 400
      And "errors" received the error "type-mismatch"

      Examples:
        | case        | text       |
        | slashes     | 01/03/2024 |
        | no-such-day | 29.02.2023 |

    @ARG-9.5
    Scenario Outline: A blank is no <type>, and no error either
      Given "search" takes the arguments:
        | name  | from      | type   | optional | format   |
        | value | parameter | <type> | yes      | <format> |
      When the client sends GET /search?value=%20
      Then "search" noted nothing

      Examples:
        | case | type | format     |
        | enum | size |            |
        | uuid | uuid |            |
        | date | date | dd.MM.yyyy |

    @ARG-9.6
    Scenario Outline: An unmarked <type> is taken from the parameter of its name
      Given "search" takes the arguments:
        | name  | from     | type   | format   |
        | value | unmarked | <type> | <format> |
      When the client sends GET /search?value=<text>
      Then "search" noted "<text>"

      Examples:
        | case    | type    | text       | format     |
        | enum    | size    | LARGE      |            |
        | decimal | decimal | 1.50       |            |
        | date    | date    | 2024-03-01 | yyyy-MM-dd |

      @since-6.2
      Examples:
        | case | type | text                                 | format |
        | uuid | uuid | 123e4567-e89b-42d3-a456-426614174000 |        |

    @ARG-9.7 @edge
    Scenario Outline: An ISO date for the format dd.MM.yyyy gives <status>
      Given "search" takes the arguments:
        | name  | from      | type | format     |
        | value | parameter | date | dd.MM.yyyy |
      When the client sends GET /search?value=2024-03-01
      Then the status is <status>
      And <ran> ran

      @since-6.2
      Examples:
        | case  | status | ran           |
        | taken | 200    | only "search" |

      @until-5.3
      Examples:
        | case    | status | ran     |
        | refused | 400    | nothing |

    @ARG-9.8
    Scenario: A conversion service reads a language tag as a locale
      Given "search" takes the arguments:
        | name  | from      | type   |
        | value | parameter | locale |
      When the client sends GET /search?value=de-CH
      Then "search" noted "de-CH"

    @ARG-9.9 @edge
    Scenario: With no conversion service, a date is the programmer's mistake
      Given the setting conversionService is off
      And "search" takes the arguments:
        | name  | from      | type | format     |
        | value | parameter | date | yyyy-MM-dd |
      When the client sends GET /search?value=2024-03-01
      Then the status is 500
      And nothing ran

    @ARG-9.10
    Scenario Outline: "<text>" as a <type> gives 400, and the handler does not run
      Given "search" takes the arguments:
        | name  | from      | type   | format   |
        | value | parameter | <type> | <format> |
      When the client sends GET /search?value=<text>
      Then the status is 400
      And nothing ran

      Examples:
        | case    | type    | format     | text       |
        | enum    | size    |            | HUGE       |
        | uuid    | uuid    |            | 123e4567   |
        | decimal | decimal |            | cheap      |
        | date    | date    | dd.MM.yyyy | 01/03/2024 |

  @ARG-10
  Rule: An object is bound through its constructor, and by nested and indexed names
    A dot leads into an object, and brackets into a list or a map. What is missing on the way is made.
    In Spring: `ModelAttributeMethodProcessor#constructAttribute`, `DataBinder#bind`, `DataBinder#setAutoGrowCollectionLimit`, `BeanWrapperImpl`.

    Background:
      Given a handler "order" for POST /orders

    @ARG-10.1
    Scenario: Parameters become the arguments of a constructor
      Given "order" takes the arguments:
        | name  | from  | type  |
        | order | model | order |
      And "order" notes the argument "order" at "item", then notes the argument "order" at "quantity"
      When the client sends POST /orders?item=tea&quantity=007
      Then the notes are exactly:
        | order | the argument "order" at "item"     | tea |
        | order | the argument "order" at "quantity" | 7   |

    @ARG-10.2
    Scenario Outline: ?<query> is bound at <keys>
      Given "order" takes the arguments:
        | name   | from  | type   |
        | basket | model | basket |
      And "order" notes the argument "basket" at "<keys>"
      When the client sends POST /orders?<query>
      Then "order" noted <value>

      Examples:
        | case        | query                              | keys           | value   |
        | nested      | address.city=Kyoto                 | address.city   | "Kyoto" |
        | converted   | address.zip=604                    | address.zip    | "604"   |
        | index       | items%5B1%5D=tea                   | items.1        | "tea"   |
        | repeated    | items=tea&items=rice               | items.1        | "rice"  |
        | key         | notes%5Bgift%5D=yes                | notes.gift     | "yes"   |
        | unknown     | address.planet=Mars                | address.planet | nothing |
        | long-index  | items%5B10%5D=tea                  | items.10       | "tea"   |
        | first-index | items%5B0%5D=tea&items%5B1%5D=rice | items.2        | nothing |

    @ARG-10.3
    Scenario: A bound list's index beyond 255 fails the request, rather than fill the memory
      Given "order" takes the arguments:
        | name   | from  | type   |
        | basket | model | basket |
      When the client sends POST /orders?items%5B256%5D=tea
      Then the status is 500
      And nothing ran

    @ARG-10.4 @edge
    Scenario Outline: The malformed index "<index>" in a parameter's name fails the request
      Given "order" takes the arguments:
        | name   | from  | type   |
        | basket | model | basket |
      When the client sends POST /orders?items%5B<index>%5D=tea
      Then the status is 500
      And nothing ran

      Examples:
        | case     | index |
        | negative | -1    |
        | fraction | 0.5   |

    @ARG-10.5 @edge
    Scenario: A name that only starts like a field's binds nothing
      Given "order" takes the arguments:
        | name    | from  | type    |
        | profile | model | profile |
      And "order" notes the argument "profile"
      When the client sends POST /orders?age=36&name-first=Ada
      Then "order" noted "age=36"

  @ARG-11
  Rule: A binding error gives 400, unless the handler takes the errors as its next argument
    That is how a form is shown again, with its mistakes marked.
    In Spring: `BindingResult`, `Errors`, `ErrorsMethodArgumentResolver`, `ModelAttributeMethodProcessor#isBindExceptionRequired`.

    Background:
      Given a handler "order" for POST /orders

    @ARG-11.1
    Scenario Outline: A value that a <type> can't take gives 400
      Given "order" takes the arguments:
        | name   | from  | type   |
        | <type> | model | <type> |
      And an exception resolver "errors" that has the order -1
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends POST /orders?<query>
      Then the status is 400
      And "errors" received the error "bad-binding"

      Examples:
        | case        | type   | query                 |
        | constructor | order  | item=tea&quantity=two |
        | nested      | basket | address.zip=none      |

    @ARG-11.2
    Scenario Outline: A handler that takes a <type>'s errors runs, and learns of <field>
      Given "order" takes the arguments:
        | name   | from     | type   |
        | <type> | model    | <type> |
        | errors | unmarked | errors |
      And "order" notes the argument "errors"
      When the client sends POST /orders?<query>
      Then the status is 200
      And "order" noted "<field>"

      Examples:
        | case        | type    | query                 | field       |
        | field       | profile | name=Ada&age=old      | age         |
        | constructor | order   | item=tea&quantity=two | quantity    |
        | nested      | basket  | address.zip=none      | address.zip |

    @ARG-11.3
    Scenario: The other fields of an object are bound in spite of an error in one
      Given "order" takes the arguments:
        | name    | from     | type    |
        | profile | model    | profile |
        | errors  | unmarked | errors  |
      And "order" notes the argument "profile" at "name"
      When the client sends POST /orders?age=old&name=Ada
      Then "order" noted "Ada"

    @ARG-11.4 @edge
    Scenario: An object is made from the constructor's other arguments in spite of an error
      Given "order" takes the arguments:
        | name   | from     | type   |
        | order  | model    | order  |
        | errors | unmarked | errors |
      And "order" notes the argument "order"
      When the client sends POST /orders?item=tea&quantity=two
      Then "order" noted "item=tea"

    @ARG-11.5 @edge
    Scenario: Errors that follow no bound object are the programmer's mistake
      Given "order" takes the arguments:
        | name   | from      | type   |
        | item   | parameter |        |
        | errors | unmarked  | errors |
      And an exception resolver "errors" that has the order -1
      When the client sends POST /orders?item=tea
      Then the status is 500
      And "errors" received the error "illegal-state"

  @ARG-12
  Rule: Matrix variables, parts, attributes and the whole request bind by declaration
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

    @ARG-12.9 @edge
    Scenario: A part of a request that is no upload is an error
      Given a handler "shop" for POST /shop
      And a multipart resolver "multipartResolver"
      And "shop" takes the arguments:
        | name  | from |
        | order | part |
      And an exception resolver "errors" that has the order -1
      When the client sends POST /shop
      Then "errors" received the error "bad-multipart"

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

    @ARG-12.13 @edge
    Scenario: A matrix variable is found in whichever segment has it, and is an error if two do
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
    Scenario Outline: Matrix variables lie in the segments of variables: /shops<path> gives <value>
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
