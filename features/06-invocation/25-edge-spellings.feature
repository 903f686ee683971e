Feature: Odd spellings of a value
  Clients spell numbers, booleans and locales in many ways. These rules say which of them reach the handler, and as
  what.

  @ARG-16
  Rule: A number or a boolean has many spellings
    Spaces in a number are dropped, and it may be hexadecimal, after 0x or #. A blank number or boolean counts as
    missing. A default stands in for an empty value, and since 6.2 for a blank one too.
    In Spring: `NumberUtils#parseNumber`, `CustomNumberEditor`, `CustomBooleanEditor`, `AbstractNamedValueMethodArgumentResolver#handleMissingValueAfterConversion`.

    @ARG-16.5
    Scenario Outline: An exception handler for a missing value answers a missing <from> with <status>
      Given a handler "orders" for GET /orders
      And "orders" takes the arguments:
        | name | from   |
        | page | <from> |
      And an exception handler "hint" that catches "missing-value", and returns a 422 entity
      When the client sends GET /orders
      Then the status is <status>

      Examples:
        | case      | from      | status |
        | parameter | parameter | 422    |
        | header    | header    | 422    |
        | cookie    | cookie    | 422    |

      @edge
      Examples: A missing path variable is another error
        | case | from | status |
        | path | path | 500    |

    @ARG-16.1 @edge
    Scenario Outline: The spelling "<text>" as <type> is <value>
      Given a handler "orders" for GET /orders that notes the argument "page"
      And "orders" takes the arguments:
        | name | from      | type   | optional |
        | page | parameter | <type> | yes      |
      When the client sends GET /orders?page=<text>
      Then "orders" noted <value>

      Examples:
        | case           | type    | text        | value         |
        | plus           | integer | %2B7        | "7"           |
        | grouped        | integer | 1%20000     | "1000"        |
        | hash           | integer | %23ff       | "255"         |
        | negative-hex   | integer | -0X1f       | "-31"         |
        | smallest       | integer | -2147483648 | "-2147483648" |
        | blank          | integer | %20         | nothing       |
        | padded-boolean | boolean | %20yes%20   | "true"        |
        | blank-boolean  | boolean | %20         | nothing       |

    @ARG-16.2 @edge
    Scenario Outline: The parameter "<text>" as an integer gives 400
      Given a handler "orders" for GET /orders
      And "orders" takes the arguments:
        | name | from      | type    |
        | page | parameter | integer |
      When the client sends GET /orders?page=<text>
      Then the status is 400

      Examples:
        | case        | text        |
        | exponent    | 1e3         |
        | binary      | 0b11        |
        | two-signs   | --7         |
        | sign-after  | 7-          |
        | bare-prefix | 0x          |
        | too-small   | -2147483649 |

    @ARG-16.3 @edge
    Scenario Outline: With the default "<default>", the query "<query>" gives <page>
      Given a handler "orders" for GET /orders that notes the argument "page"
      And "orders" takes the arguments:
        | name | from      | type   | default   |
        | page | parameter | <type> | <default> |
      When the client sends GET /orders?<query>
      Then "orders" noted <page>

      Examples:
        | case       | type | default | query    | page    |
        | empty-text |      | first   | page=    | "first" |
        | blank-text |      | first   | page=%20 | " "     |

      @since-6.2
      Examples:
        | case  | type    | default | query    | page |
        | blank | integer | 1       | page=%20 | "1"  |

      @until-5.3
      Examples:
        | case          | type    | default | query    | page    |
        | blank-is-none | integer | 1       | page=%20 | nothing |

    @ARG-16.4 @edge
    Scenario Outline: A blank path variable for a number gives <status>
      Given a handler "orders" for GET /orders/{page}
      And "orders" takes the arguments:
        | name | from | type    |
        | page | path | integer |
      When the client sends GET /orders/%20
      Then the status is <status>
      And nothing ran

      @since-6.2
      Examples:
        | case   | status |
        | client | 400    |

      @until-5.3
      Examples:
        | case       | status |
        | programmer | 500    |

    @ARG-16.6 @edge
    Scenario Outline: A hexadecimal number with a plus sign gives <status>
      Given a handler "orders" for GET /orders
      And "orders" takes the arguments:
        | name | from      | type    |
        | page | parameter | integer |
      When the client sends GET /orders?page=%2B0x1f
      Then the status is <status>
      And <ran> ran

      @until-7.0
      Examples:
        | case    | status | ran     |
        | refused | 400    | nothing |

      @since-7.1
      Examples:
        | case | status | ran           |
        | read | 200    | only "orders" |

  @ARG-17 @edge
  Rule: A parameter is converted to a locale
    A locale's parts are joined by underscores or by hyphens. Bare Spring 5.3 knows only underscores, where Boot's
    conversion service reads both in every version. A text that is no locale is the client's mistake, but a type that
    has no conversion at all is the programmer's.
    In Spring: `StringUtils#parseLocale`, `LocaleEditor`, `TypeConverterDelegate#convertIfNecessary`, `MethodArgumentConversionNotSupportedException`.

    Background:
      Given a handler "home" for GET /home that notes the argument "lang"

    @ARG-17.1
    Scenario Outline: The parameter "<text>" is the locale <locale>
      Given "home" takes the arguments:
        | name | from      | type   | optional   |
        | lang | parameter | locale | <optional> |
      When the client sends GET /home?lang=<text>
      Then "home" noted <locale>

      Examples:
        | case           | text           | optional | locale           |
        | language       | DE             |          | "de"             |
        | region         | de_ch          |          | "de-CH"          |
        | space          | de%20CH        |          | "de-CH"          |
        | numeric-region | es_419         |          | "es-419"         |
        | variant        | ca_ES_valencia |          | "ca-ES-valencia" |
        | no-language    | 7              |          | "und"            |
        | empty          |                | yes      | nothing          |
        | mixed-variant  | fr_FR_1606nict |          | "fr-FR-1606nict" |

      @bare-since-6.2
      Examples:
        | case     | text              | optional | locale              |
        | tag      | de-ch             |          | "de-CH"             |
        | script   | zh-hANT-tw        |          | "zh-Hant-TW"        |
        | variants | de-CH-1996-fonipa |          | "de-CH-1996-fonipa" |

      @until-5.3
      Examples:
        | case  | text | optional | locale  |
        | blank | %20  | yes      | nothing |

      @until-5.3 @setup-bare
      Examples:
        | case        | text  | optional | locale |
        | tag-unknown | de-CH |          | "und"  |

    @ARG-17.2
    Scenario Outline: A parameter "<text>" as <type> gives <status>
      Given "home" takes the arguments:
        | name | from      | type   |
        | lang | parameter | <type> |
      When the client sends GET /home?lang=<text>
      Then the status is <status>
      And nothing ran

      Examples:
        | case          | type    | text | status |
        | no-locale     | locale  | de!  | 400    |
        | no-conversion | profile | de   | 500    |
