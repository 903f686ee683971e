Feature: Optional values, and conversions that the application chooses
  The declared type says whether an argument can do without a value. The application can teach the dispatcher how its
  own types are spelt, and how dates are.

  Background:
    Given the setting conversionService is on

  @ARG-26
  Rule: An Optional argument may be missing, and a primitive one can't hold a missing value
    An Optional needs no other sign that it is not required, but only a conversion service can fill it. A primitive
    number that is declared optional has nothing to stand for a missing value, and that is the programmer's mistake,
    not the client's. A primitive boolean is false.
    In Spring: `AbstractNamedValueMethodArgumentResolver#handleNullValue`, `MethodParameter#isOptional`, `ObjectToOptionalConverter`.

    Background:
      Given a handler "list" for GET /orders that notes the argument "page"

    @ARG-26.1
    Scenario Outline: For /orders<query>, an Optional integer holds <value>
      Given "list" takes the arguments:
        | name | from      | type    | wrapped |
        | page | parameter | integer | yes     |
      When the client sends GET /orders<query>
      Then "list" noted <value>

      Examples:
        | case    | query   | value   |
        | sent    | ?page=2 | "2"     |
        | missing |         | nothing |
        | empty   | ?page=  | nothing |

    @ARG-26.2
    Scenario: A malformed value for an Optional gives 400
      Given "list" takes the arguments:
        | name | from      | type    | wrapped |
        | page | parameter | integer | yes     |
      When the client sends GET /orders?page=two
      Then the status is 400
      And nothing ran

    @ARG-26.3
    Scenario Outline: A primitive integer that is <what> gives <status>
      Given "list" takes the arguments:
        | name | from   | type    | primitive | optional   |
        | page | <from> | integer | yes       | <optional> |
      When the client sends GET /orders<query>
      Then the status is <status>
      And nothing ran

      Examples:
        | case     | what                 | from      | optional | query  | status |
        | optional | optional and missing | parameter | yes      |        | 500    |
        | unmarked | unmarked and missing | unmarked  |          |        | 500    |
        | required | required and missing | parameter |          |        | 400    |
        | empty    | optional and empty   | parameter | yes      | ?page= | 400    |

    @ARG-26.4
    Scenario Outline: A missing primitive <type> <how> is "<value>"
      Given "list" takes the arguments:
        | name | from      | type   | primitive | optional | default   |
        | page | parameter | <type> | yes       | yes      | <default> |
      When the client sends GET /orders
      Then "list" noted "<value>"

      Examples:
        | case    | type    | how             | default | value |
        | default | integer | with a default  | 1       | 1     |
        | boolean | boolean | with no default |         | false |

  @ARG-29
  Rule: The application's converter serves every controller, and one that a binder registers serves its own
    Either reads parameters, path variables and the fields of a form, but no JSON. A text that the application's
    converter refuses is still tried as a constant's name. A binder's converter goes first, and has the last word.
    In Spring: `ConverterRegistry#addConverter`, `DataBinder#addCustomFormatter`, `TypeConverterDelegate#convertIfNecessary`, `@InitBinder`.

    Background:
      Given a size converter "letters" that has the entries "S=SMALL, L=LARGE"

    @ARG-29.1
    Scenario Outline: The application's converter reads a <what>
      Given a handler "quote" for POST /quotes and /quotes/{size} that notes the argument "size"
      And "quote" takes the arguments:
        | name | from   | type |
        | size | <from> | size |
      When the client sends POST /quotes<rest>
      Then "quote" noted "LARGE"

      Examples:
        | case      | what          | from      | rest    |
        | parameter | parameter     | parameter | ?size=L |
        | path      | path variable | path      | /L      |

    @ARG-29.2
    Scenario: The application's converter reads a field of a form
      Given a handler "send" for POST /parcels that notes the argument "parcel"
      And "send" takes the arguments:
        | name   | from  | type   |
        | parcel | model | parcel |
      When the client sends POST /parcels with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | size=L                            |
      Then "send" noted "size=LARGE"

    @ARG-29.3
    Scenario: A text that the application's converter refuses gives 400, unless it is a constant's name
      Given a handler "quote" for GET /quotes that notes the argument "size"
      And "quote" takes the arguments:
        | name | from      | type |
        | size | parameter | size |
      When the client sends GET /quotes?size=XL
      Then the status is 400
      When the client sends GET /quotes?size=MEDIUM
      Then "quote" noted "MEDIUM"

    @ARG-29.4
    Scenario: A converter of texts is not asked about JSON
      Given the setting jsonConverter is on
      And a handler "quote" for POST /quotes
      And "quote" takes the arguments:
        | name | from | type |
        | size | body | size |
      When the client sends POST /quotes with:
        | Content-Type | application/json |
        | body         | "L"              |
      Then the status is 400

    @ARG-29.5
    Scenario Outline: Where a binder of "Shirts" registers a converter, <target> gives <status>
      Given a controller "Shirts"
      And a size converter "collars" that belongs to "Shirts", and has the entries "38=SMALL, 44=LARGE"
      And a handler "shirts" for GET /shirts that belongs to "Shirts"
      And "shirts" takes the arguments:
        | name | from      | type |
        | size | parameter | size |
      And a handler "quote" for GET /quotes
      And "quote" takes the arguments:
        | name | from      | type |
        | size | parameter | size |
      When the client sends GET <target>
      Then the status is <status>
      And <ran> ran

      Examples:
        | case        | target             | status | ran           |
        | own         | /shirts?size=44    | 200    | only "shirts" |
        | other       | /quotes?size=44    | 400    | nothing       |
        | no-global   | /shirts?size=L     | 400    | nothing       |
        | no-constant | /shirts?size=LARGE | 400    | nothing       |

  @ARG-30
  Rule: A date with no format is read in the short form of the client's language, unless a default is configured
    So one text can be two different days. Since 6.2 ISO text is read as well, whatever the form. A parameter with a time
    keeps the offset that it was sent with.
    In Spring: `DateTimeFormatterRegistrar#registerFormatters`, `TemporalAccessorParser#parse`, `DateTimeContextHolder#getFormatter`, `@DateTimeFormat`.

    Background:
      Given a handler "slots" for GET /slots that notes the argument "from"
      And "slots" takes the arguments:
        | name | from      | type |
        | from | parameter | date |

    @ARG-30.1
    Scenario Outline: In the language <language>, <text> is <date>
      When the client sends GET /slots?from=<text> with Accept-Language "<language>"
      Then "slots" noted "<date>"

      Examples:
        | case     | language | text       | date       |
        | american | en-US    | 01/03/24   | 2024-01-03 |
        | british  | en-GB    | 01/03/2024 | 2024-03-01 |
        | german   | de       | 01.03.24   | 2024-03-01 |

      @since-6.2
      Examples:
        | case | language | text       | date       |
        | iso  | de       | 2024-03-01 | 2024-03-01 |

      @edge
      Examples: A day that the month lacks is its last
        | case     | language | text    | date       |
        | last-day | en-US    | 2/31/24 | 2024-02-29 |

    @ARG-30.2
    Scenario Outline: In the language <language>, <text> gives 400
      When the client sends GET /slots?from=<text> with Accept-Language "<language>"
      Then the status is 400

      Examples:
        | case           | language | text     |
        | other-language | en-US    | 01.03.24 |
        | long-year      | en-US    | 1/3/2024 |

      @until-5.3
      Examples:
        | case | language | text       |
        | iso  | de       | 2024-03-01 |

    @ARG-30.3
    Scenario: A configured format takes the place of the client's
      Given the setting dateFormat is "dd/MM/yyyy"
      When the client sends GET /slots?from=1/3/24 with Accept-Language "en-US"
      Then the status is 400
      When the client sends GET /slots?from=01/03/2024 with Accept-Language "en-US"
      Then "slots" noted "2024-03-01"

    @ARG-30.4
    Scenario: A declared format goes before the configured one
      Given the setting dateFormat is "dd/MM/yyyy"
      And "slots" takes the arguments:
        | name | from      | type | format     |
        | from | parameter | date | MM/dd/yyyy |
      When the client sends GET /slots?from=01/03/2024
      Then "slots" noted "2024-01-03"

    @ARG-30.5
    Scenario Outline: The time <text> keeps its offset
      Given "slots" takes the arguments:
        | name | from      | type     |
        | from | parameter | dateTime |
      When the client sends GET /slots?from=<text>
      Then "slots" noted "<time>"

      Examples:
        | case       | text                        | time                      |
        | east       | 2024-03-01T10:00:00%2B02:00 | 2024-03-01T10:00:00+02:00 |
        | javascript | 2024-03-01T08:00:00.000Z    | 2024-03-01T08:00:00Z      |

    @ARG-30.6
    Scenario Outline: A time with <what> gives 400
      Given "slots" takes the arguments:
        | name | from      | type     |
        | from | parameter | dateTime |
      When the client sends GET /slots?from=<text>
      Then the status is 400

      Examples:
        | case      | what                                | text                      |
        | no-offset | no offset                           | 2024-03-01T10:00:00       |
        | bare-plus | a plus sign that is read as a space | 2024-03-01T10:00:00+02:00 |
