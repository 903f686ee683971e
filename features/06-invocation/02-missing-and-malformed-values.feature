Feature: Missing and malformed values
  If an argument resolver can't supply a value, the handler does not run. So a handler can trust its arguments, and has
  no checks of its own to make.

  @ARG-4
  Rule: A missing or malformed value gives 400
    An argument that is optional, or has a default, may be missing. Arguments are bound after preHandle. The handler has
    been chosen by then, so an optional argument has no say in mapping. A path variable that the pattern lacks is the
    programmer's mistake, and gives 500. Boot has a conversion service, which takes the first of several values for a
    number. Bare Spring has none by default: there several values give 400, and an unknown constant of an enum gives
    500. In Boot the interceptors also run a second time, as the 400 is dispatched to /error.
    In Spring: `AbstractNamedValueMethodArgumentResolver#handleMissingValue`, `MissingServletRequestParameterException`, `MissingRequestHeaderException`, `MissingRequestCookieException`, `MissingPathVariableException`, `MethodArgumentTypeMismatchException`.

    Background:
      Given a handler "orders" for GET /orders that notes the argument "page"

    @ARG-4.1
    Scenario Outline: A missing <from> argument gives <status>, and the handler does not run
      Given "orders" takes the arguments:
        | name | from   |
        | page | <from> |
      When the client sends GET /orders
      Then the status is <status>
      And nothing ran

      @core @stage-arguments
      Examples:
        | case      | from      | status |
        | parameter | parameter | 400    |
        | header    | header    | 400    |

      Examples: Other sources
        | case   | from   | status |
        | cookie | cookie | 400    |
        | path   | path   | 500    |

    @ARG-4.12 @core @stage-arguments
    Scenario: A parameter that is no integer gives 400, and the handler does not run
      Given "orders" takes the arguments:
        | name | from      | type    |
        | page | parameter | integer |
      When the client sends GET /orders?page=two
      Then the status is 400
      And nothing ran

    @ARG-4.3 @core @stage-arguments
    Scenario: A path variable of the wrong type gives 400, not 404
      Given a handler "order" for GET /orders/{id}
      And "order" takes the arguments:
        | name | from | type    |
        | id   | path | integer |
      When the client sends GET /orders/seven
      Then the status is 400

    @ARG-4.5
    Scenario Outline: An optional <from> argument may be left out
      Given "orders" takes the arguments:
        | name | from   | optional |
        | page | <from> | yes      |
      When the client sends GET /orders
      Then the status is 200
      And "orders" noted nothing

      @core @stage-arguments
      Examples:
        | case      | from      |
        | parameter | parameter |

      Examples: Other sources
        | case   | from   |
        | header | header |
        | path   | path   |

    @ARG-4.6
    Scenario Outline: With a default of 1, the query "<query>" gives the page <page>
      Given "orders" takes the arguments:
        | name | from      | type    | default |
        | page | parameter | integer | 1       |
      When the client sends GET /orders?<query>
      Then "orders" noted "<page>"

      @core @stage-arguments
      Examples:
        | case    | query  | page |
        | missing | size=5 | 1    |
        | present | page=3 | 3    |

      Examples: An empty value
        | case  | query | page |
        | empty | page= | 1    |

    @ARG-4.13 @core @stage-interceptors
    Scenario: An interceptor's refusal comes before the 400 for a missing argument
      Given "orders" takes the arguments:
        | name | from      |
        | page | parameter |
      And a guard "auth" that refuses requests with status 401
      When the client sends GET /orders
      Then the status is 401
      And only "auth" ran

    @ARG-4.2 @setup-bare
    Scenario Outline: On bare Spring, the parameter "<text>" as <type> is the error <error>
      Given "orders" takes the arguments:
        | name | from      | type   |
        | page | parameter | <type> |
      And an exception resolver "errors" that has the order 1
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends GET /orders?page=<text>
      Then the status is 400
      And "errors" received the error "<error>"

      Examples:
        | case             | type    | text       | error         |
        | word             | integer | two        | type-mismatch |
        | trailing-letters | integer | 2nd        | type-mismatch |
        | fraction         | integer | 2.0        | type-mismatch |
        | too-large        | integer | 2147483648 | type-mismatch |
        | empty            | integer |            | missing-value |
        | boolean          | boolean | maybe      | type-mismatch |

    @ARG-4.4 @setup-bare
    Scenario: On bare Spring, a missing argument is noticed after preHandle
      Given "orders" takes the arguments:
        | name | from      |
        | page | parameter |
      And a guard "log"
      And in afterCompletion, "log" does nothing
      When the client sends GET /orders
      Then the status is 400
      And the calls are exactly:
        | log | preHandle       |
        | log | afterCompletion |

    @ARG-4.8
    Scenario Outline: An exception resolver of the order -1 gets the error <error> for the parameter "<text>" as <type>, in Boot too
      Given "orders" takes the arguments:
        | name | from      | type   |
        | page | parameter | <type> |
      And an exception resolver "errors" that has the order -1
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends GET /orders?page=<text>
      Then the status is 400
      And "errors" received the error "<error>"

      Examples:
        | case             | type    | text       | error         |
        | word             | integer | two        | type-mismatch |
        | trailing-letters | integer | 2nd        | type-mismatch |
        | fraction         | integer | 2.0        | type-mismatch |
        | too-large        | integer | 2147483648 | type-mismatch |
        | empty            | integer |            | missing-value |
        | boolean          | boolean | maybe      | type-mismatch |

    @ARG-4.9 @setup-boot @needs-error-pages
    Scenario: In Boot, the interceptors run again after a missing argument, for the dispatch to /error
      Given "orders" takes the arguments:
        | name | from      |
        | page | parameter |
      And a guard "log"
      And in afterCompletion, "log" does nothing
      When the client sends GET /orders
      Then the status is 400
      And the calls are exactly:
        | log | preHandle       |
        | log | afterCompletion |
        | log | preHandle       |
        | log | afterCompletion |

    @ARG-4.7 @setup-bare
    Scenario: On bare Spring, several values for one number give 400
      Given "orders" takes the arguments:
        | name | from      | type    |
        | page | parameter | integer |
      When the client sends GET /orders?page=1&page=2
      Then the status is 400

    @ARG-4.10 @setup-boot
    Scenario: In Boot, the first of several values is the number
      Given "orders" takes the arguments:
        | name | from      | type    |
        | page | parameter | integer |
      When the client sends GET /orders?page=1&page=2
      Then "orders" noted "1"

    @ARG-4.11 @setup-bare
    Scenario: On bare Spring with no conversion service, an unknown constant gives 500
      Given "orders" takes the arguments:
        | name | from      | type |
        | size | parameter | size |
      When the client sends GET /orders?size=HUGE
      Then the status is 500
