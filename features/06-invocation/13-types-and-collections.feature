Feature: Enums, dates, lists and maps as arguments
  An argument can have a richer type than a text or a number, and can gather many values. Most of that takes a
  conversion service, which Spring Boot has by default.

  @ARG-9
  Rule: A parameter is converted to an enum, a UUID, a decimal or a date
    A value that does not fit gives 400. The name of a constant has to match in letter case. A decimal keeps every
    digit.
    In Spring: `DefaultFormattingConversionService`, `StringToEnumConverterFactory`, `StringToUUIDConverter`, `@DateTimeFormat`, `ConversionFailedException`.

    Background:
      Given the setting conversionService is on
      And a handler "search" for GET /search that notes the argument "value"

    @ARG-9.1
    Scenario Outline: The parameter "<text>" as a <type> is <value>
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

    @ARG-9.3
    Scenario: A date is read in its declared format
      Given "search" takes the arguments:
        | name  | from      | type | format     |
        | value | parameter | date | dd.MM.yyyy |
      When the client sends GET /search?value=29.02.2024
      Then "search" noted "2024-02-29"

    @ARG-9.10
    Scenario Outline: The parameter "<text>" as a <type> gives 400, and the handler does not run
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

    @ARG-9.2
    Scenario Outline: The parameter "<text>" as a <type> is the error type-mismatch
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

    @ARG-9.4
    Scenario Outline: The parameter "<text>" as a date of the format dd.MM.yyyy is the error type-mismatch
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
    Scenario Outline: A blank parameter for an optional <type> counts as missing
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

    @ARG-9.8
    Scenario: A conversion service reads a language tag as a locale
      Given "search" takes the arguments:
        | name  | from      | type   |
        | value | parameter | locale |
      When the client sends GET /search?value=de-CH
      Then "search" noted "de-CH"

    @ARG-9.7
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

    @ARG-9.9
    Scenario: With no conversion service, a date argument gives 500
      Given the setting conversionService is off
      And "search" takes the arguments:
        | name  | from      | type | format     |
        | value | parameter | date | yyyy-MM-dd |
      When the client sends GET /search?value=2024-03-01
      Then the status is 500
      And nothing ran

  @ARG-7
  Rule: A list takes repeated values, one value with commas, or name[]
    Only a value that comes alone is split at its commas. The spelling name[] counts only since 6.2.
    In Spring: `StringToCollectionConverter`, `ArrayToCollectionConverter`, `ConversionService`, `RequestParamMethodArgumentResolver#resolveName`.

    Background:
      Given the setting conversionService is on
      And a handler "search" for GET /search

    @ARG-7.1
    Scenario Outline: The query <query> is the list of "<first>" and "<second>"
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

  @ARG-15
  Rule: Since 6.2, a parameter called name[] stands in for one called name
    That is how jQuery and PHP clients send an array. It counts only where the plain name is not sent.
    In Spring: `RequestParamMethodArgumentResolver#resolveName`.

    Background:
      Given a handler "search" for GET /search that notes the argument "tag"

    @ARG-15.1
    Scenario Outline: The query <query>, with brackets, gives "<value>"
      Given "search" takes the arguments:
        | name | from      | type   | default   |
        | tag  | parameter | <type> | <default> |
      When the client sends GET /search?<query>
      Then "search" noted "<value>"

      @since-6.2
      Examples:
        | case | type | default | query                        | value     |
        | list | list |         | tag%5B%5D=tea&tag%5B%5D=milk | tea, milk |

      Examples: The plain name goes first
        | case        | type | default | query                  | value |
        | plain-first | list |         | tag%5B%5D=tea&tag=milk | milk  |

      @since-6.2
      Examples: Brackets for a single value
        | case           | type    | default | query         | value |
        | converted      | integer |         | tag%5B%5D=007 | 7     |
        | before-default |         | none    | tag%5B%5D=tea | tea   |

    @ARG-15.2 @until-5.3
    Scenario: An argument is not found under the name with brackets
      Given "search" takes the arguments:
        | name | from      | type |
        | tag  | parameter | list |
      When the client sends GET /search?tag%5B%5D=tea
      Then the status is 400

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
