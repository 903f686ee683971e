Feature: From what was sent to an argument's value
  Clients spell numbers, lists, cookies and forms in many ways. These rules say which of them reach the handler, and as
  what.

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

      @since-6.2 @edge
      Examples: Brackets for a single value
        | case           | type    | default | query         | value |
        | converted      | integer |         | tag%5B%5D=007 | 7     |
        | before-default |         | none    | tag%5B%5D=tea | tea   |

    @ARG-15.2 @until-5.3 @edge
    Scenario: An argument is not found under the name with brackets
      Given "search" takes the arguments:
        | name | from      | type |
        | tag  | parameter | list |
      When the client sends GET /search?tag%5B%5D=tea
      Then the status is 400

  @ARG-16
  Rule: Spaces in a number are dropped, and a blank number or truth value is no value
    A number may be hexadecimal, after 0x or #. A default stands in for an empty value, and since 6.2 for a blank one
    too.
    In Spring: `NumberUtils#parseNumber`, `CustomNumberEditor`, `CustomBooleanEditor`, `AbstractNamedValueMethodArgumentResolver#handleMissingValueAfterConversion`.

    @ARG-16.1 @edge
    Scenario Outline: The spelling "<text>" as <type> is <value>
      Given a handler "orders" for GET /orders that notes the argument "page"
      And "orders" takes the arguments:
        | name | from      | type   | optional   |
        | page | parameter | <type> | <optional> |
      When the client sends GET /orders?page=<text>
      Then "orders" noted <value>

      Examples:
        | case           | type    | text        | optional | value         |
        | plus           | integer | %2B7        |          | "7"           |
        | grouped        | integer | 1%20000     |          | "1000"        |
        | hash           | integer | %23ff       |          | "255"         |
        | negative-hex   | integer | -0X1f       |          | "-31"         |
        | smallest       | integer | -2147483648 |          | "-2147483648" |
        | blank          | integer | %20         | yes      | nothing       |
        | padded-boolean | boolean | %20yes%20   |          | "true"        |
        | blank-boolean  | boolean | %20         | yes      | nothing       |

    @ARG-16.2 @edge
    Scenario Outline: "<text>" is no integer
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
  Rule: A parameter converts to a locale, and a type with no conversion is the programmer's mistake
    A locale's parts are joined by underscores, and since 6.2 by hyphens too.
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

  @ARG-18
  Rule: A form has other names for a field, and other sources fill in for what it leaves out
    A checkbox sends nothing unless it is ticked, so _name says that the field was on the form, and !name gives its
    default. Since 6.2 headers are bound too, but not those that a browser sends unasked.
    In Spring: `WebDataBinder#checkFieldMarkers`, `WebDataBinder#checkFieldDefaults`, `ServletRequestDataBinder#addBindValues`.

    Background:
      Given a handler "file" for POST /tickets that notes the argument "ticket"
      And "file" takes the arguments:
        | name   | from  | type   |
        | ticket | model | ticket |

    @ARG-18.1
    Scenario Outline: The query <query> binds "<fields>"
      When the client sends POST /tickets?from=ada&<query>
      Then "file" noted "<fields>"

      Examples:
        | case     | query                | fields                 |
        | unticked | _urgent=on           | from=ada, urgent=false |
        | ticked   | _urgent=on&urgent=on | from=ada, urgent=true  |

      @edge
      Examples: Other marks and spellings
        | case              | query                       | fields                  |
        | default           | !priority=low               | from=ada, priority=low  |
        | default-unused    | !priority=low&priority=high | from=ada, priority=high |
        | default-first     | _urgent=on&!urgent=on       | from=ada, urgent=true   |
        | marked-text       | _priority=on                | from=ada                |
        | brackets          | priority%5B%5D=low          | from=ada, priority=low  |
        | capital           | DueDate=May                 | dueDate=May, from=ada   |
        | capital-gives-way | priority=high&Priority=low  | from=ada, priority=high |
        | other-case        | duedate=May                 | from=ada                |
        | mark-inside       | x!priority=low&x_urgent=on  | from=ada                |

    @ARG-18.2 @edge
    Scenario Outline: The header <header> binds "<fields>"
      When the client sends POST /tickets?urgent=no with <header> "<value>"
      Then "file" noted "<fields>"

      Examples:
        | case            | header   | value            | fields       |
        | priority        | Priority | u=1, i           | urgent=false |
        | from            | From     | bot@shop.example | urgent=false |
        | parameter-first | Urgent   | yes              | urgent=false |

      @until-6.2 @container
      Examples: The container hands on a header's name in lower case
        | case           | header   | value | fields       |
        | two-words-lost | Due-Date | May   | urgent=false |

      @since-7.0
      Examples:
        | case      | header   | value | fields                    |
        | two-words | Due-Date | May   | dueDate=May, urgent=false |

    @ARG-18.3 @since-6.2 @setup-bare @edge
    Scenario: A header of two lines can't be bound onto a field
      When the client sends POST /tickets with:
        | Urgent | yes |
        | Urgent | no  |
      Then the status is 400

    @ARG-18.4 @since-6.2 @setup-bare @edge
    Scenario: A header of two lines can't be bound even onto a text field
      Given "file" takes the arguments:
        | name   | from  | type    |
        | ticket | model | profile |
      When the client sends POST /tickets with:
        | Role | guest |
        | Role | admin |
      Then the status is 400

    @ARG-18.5 @since-6.2 @setup-boot @edge
    Scenario: In Boot, the first of two header lines is bound
      When the client sends POST /tickets with:
        | Urgent | yes |
        | Urgent | no  |
      Then "file" noted "urgent=true"

    @ARG-18.6 @since-6.2 @setup-boot @edge
    Scenario: In Boot, two header lines are joined for a text field
      Given "file" takes the arguments:
        | name   | from  | type    |
        | ticket | model | profile |
      When the client sends POST /tickets with:
        | Role | guest |
        | Role | admin |
      Then "file" noted "role=guest,admin"

  @ARG-19
  Rule: An argument from the model is the entry of its name, converted if need be
    So a model method can look something up once for all handlers. Only a text or an object can be made where there is
    no entry.
    In Spring: `@ModelAttribute`, `ModelAttributeMethodProcessor#resolveArgument`, `ServletModelAttributeMethodProcessor#createAttribute`, `MapMethodProcessor`.

    Background:
      Given a handler "home" for GET /home

    @ARG-19.1
    Scenario Outline: The model's entry "<name>" as <what> is "<value>"
      Given a model method "shops" that supplies "shop" as "007"
      And "home" takes the arguments:
        | name   | from  | type   |
        | <name> | model | <type> |
      And "home" notes the argument "<name>"
      When the client sends GET /home?shop=1&title=Tea
      Then "home" noted "<value>"

      Examples:
        | case      | name | what     | type    | value |
        | text      | shop | text     |         | 007   |
        | converted | shop | a number | integer | 7     |

      @setup-bare @edge
      Examples:
        | case | name  | what | type | value |
        | made | title | text |      |       |

    @ARG-19.2 @setup-bare @edge
    Scenario: A number that the model lacks is an error
      Given "home" takes the arguments:
        | name | from  | type    |
        | page | model | integer |
      When the client sends GET /home?page=1
      Then the status is 500
      And nothing ran

    @ARG-19.3
    Scenario: An unmarked map is the model itself
      Given "home" takes the arguments:
        | name | from     | type |
        | data | unmarked | map  |
      And "home" notes the argument "data"
      When the client sends GET /home
      Then "home" noted "model"

    @ARG-19.4 @edge
    Scenario Outline: <what> is the error <kind>
      Given a controller "Wizard" that keeps "draft" in the session
      And "home" belongs to "Wizard"
      And "home" takes the arguments:
        | name   | from  | type   |
        | <name> | model | <type> |
      And an exception resolver "errors"
      When the client sends GET /home
      Then "errors" received the error "<kind>"

      Examples:
        | case   | what             | name | type    | kind          |
        | number | A missing number | page | integer | illegal-state |

      @since-6.2
      Examples:
        | case    | what                            | name  | type    | kind          |
        | session | An entry that the session lacks | draft | profile | illegal-state |

      @until-5.3
      Examples:
        | case        | what                            | name  | type    | kind             |
        | old-session | An entry that the session lacks | draft | profile | session-required |

    @ARG-19.5 @setup-boot @edge
    Scenario Outline: In Boot, a missing entry "<name>" is made from the parameter of its name
      Given "home" takes the arguments:
        | name   | from  | type   |
        | <name> | model | <type> |
      And "home" notes the argument "<name>"
      When the client sends GET /home?shop=1&title=Tea
      Then "home" noted "<value>"

      Examples:
        | case | name  | what | type | value |
        | made | title | text |      | Tea   |

  @ARG-20 @container @edge
  Rule: A malformed cookie counts as absent, and of two with one name the first counts
    The container reads them by RFC 6265. Quotes around a value are dropped, until Servlet 6.1 made them part of it.
    In Spring: `@CookieValue`, `ServletCookieValueMethodArgumentResolver#resolveName`, `Rfc6265CookieProcessor#parseCookieHeader`.

    @ARG-20.1
    Scenario Outline: The cookies <cookies> give <value>
      Given a handler "home" for GET /home that notes the argument "theme"
      And "home" takes the arguments:
        | name  | from   | optional   |
        | theme | cookie | <optional> |
      When the client sends GET /home with:
        | Cookie | <cookies> |
      Then "home" noted <value>

      Examples:
        | case             | cookies                      | optional | value      |
        | twice            | theme=dark; theme=light      |          | "dark"     |
        | spaces           | a=1;theme = dark ; b=2       |          | "dark"     |
        | equals-sign      | theme=ZGFyaw==               |          | "ZGFyaw==" |
        | escapes          | theme=a%20b+c                |          | "a b+c"    |
        | empty            | theme=                       |          | ""         |
        | name-case        | Theme=dark                   | yes      | nothing    |
        | json             | theme={"dark":true}          | yes      | nothing    |
        | quote-at-the-end | theme=dark"; a=1             | yes      | nothing    |
        | malformed-first  | theme=very dark; theme=light |          | "light"    |
        | utf-8            | theme=cafÃ©                  |          | "café"     |

      @until-6.2
      Examples:
        | case     | cookies      | optional | value  |
        | unquoted | theme="dark" |          | "dark" |
        | unclosed | theme="dark  |          | "dark" |

      @since-7.0
      Examples:
        | case   | cookies      | optional | value    |
        | quoted | theme="dark" |          | '"dark"' |

  @ARG-21 @container @edge
  Rule: A field with a broken escape or no name is dropped, and since 7.0 fails whoever reads a parameter
    The container parses the query and the form at the first use of any parameter. A handler that reads none is not
    hurt.
    In Spring: `connector.Request#parseParameters`, `http.Parameters#processParameters`, `InvalidParameterException` (since 7.0).

    @ARG-21.1
    Scenario Outline: The query <query>, with a broken field, gives <value>
      Given a handler "search" for GET /search that notes the parameter "q"
      When the client sends GET /search?<query>
      Then "search" noted <value>

      Examples:
        | case         | query    | value   |
        | second-mark  | ?q=tea   | nothing |
        | empty-fields | &&q=tea& | "tea"   |
        | no-value     | q        | ""      |

      @until-6.2
      Examples:
        | case           | query       | value   |
        | bare-percent   | q=100%      | nothing |
        | half-an-escape | q=%2x       | nothing |
        | bad-neighbour  | a=%zz&q=tea | "tea"   |
        | no-name        | =x&q=tea    | "tea"   |

    @ARG-21.2 @until-6.2
    Scenario: A form loses its broken field alone
      Given a handler "search" for POST /search that notes the parameter "q"
      When the client sends POST /search with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | q=50%&q=tea                       |
      Then "search" noted "tea"

    @ARG-21.3 @since-7.0
    Scenario Outline: With <what>, reading a parameter gives 400
      Given a handler "search" for POST /search that notes the parameter "q"
      When the client sends POST /search?<query> with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | <form>                            |
      Then the status is 400

      Examples:
        | case       | what                         | query    | form  |
        | query      | a broken escape in the query | a=%zz    | q=tea |
        | form       | a broken escape in the form  | q=tea    | a=50% |
        | no-name    | a field with no name         | q=tea&=x | a=1   |
        | first-name | a first field with no name   | =x       | q=tea |
        | no-utf-8   | escapes that are no UTF-8    | q=caf%E9 | a=1   |

    @ARG-21.4 @since-7.0
    Scenario: The error page for a broken parameter can read the other parameters
      Given a handler "search" for GET /search that notes the parameter "q"
      And a handler "oops" for GET /failure that notes the parameter "q"
      And an error page at /failure
      When the client sends GET /search?a=%zz&q=tea
      Then the status is 400
      And only "search" and "oops" ran

    @ARG-21.5
    Scenario: A handler that reads no parameter is served in spite of a broken one
      Given a handler "home" for GET /home that returns the body "welcome"
      When the client sends GET /home?a=%zz
      Then the body is "welcome"

    @ARG-21.6 @since-7.0
    Scenario: The exception resolvers are offered a broken parameter as an illegal state
      Given a handler "search" for GET /search that notes the parameter "q"
      And an exception resolver "errors"
      When the client sends GET /search?a=%zz
      Then "errors" received the error "illegal-state"

    @ARG-21.7
    Scenario Outline: A form with the type <type> is read
      Given a handler "search" for POST /search that notes the parameter "q"
      When the client sends POST /search with:
        | Content-Type | <type> |
        | body         | q=tea  |
      Then "search" noted "tea"

      Examples:
        | case            | type                                              |
        | space           | application/x-www-form-urlencoded ;charset=UTF-8  |
        | unknown-charset | application/x-www-form-urlencoded;charset=klingon |

    @ARG-21.8 @until-6.2
    Scenario: Half an escape breaks a form's field
      Given a handler "search" for POST /search that notes the parameter "q"
      When the client sends POST /search with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | q=%2x&q=tea                       |
      Then "search" noted "tea"

    @ARG-21.9 @since-7.0
    Scenario: After a broken query, a forward with a sound query of its own fails to read a parameter
      Given a handler "search" for GET /search that notes the parameter "q"
      And a handler "old" for GET /find that forwards to /search?q=tea
      When the client sends GET /find?a=%zz
      Then the status is 400

    @ARG-21.10 @since-7.0
    Scenario: The page for a malformed query goes on after it has read a parameter
      Given a handler "search" for GET /search that notes the parameter "q"
      And a handler "oops" for GET /failure that notes the parameter "q", then returns the body "sorry"
      And an error page at /failure
      When the client sends GET /search?a=%zz&q=tea
      Then the body is "sorry"
