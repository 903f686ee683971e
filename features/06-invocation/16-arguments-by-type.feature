Feature: What a declaration says by itself
  Some arguments need no word on where they come from, because their type says it. Others need no name, because the
  method's parameter has one.

  @ARG-27
  Rule: The user, the method and the raw streams are bound by their types
    A handler that takes the output stream is trusted to answer by itself, and gets no default view. The type for a set
    of headers is not enough: it gets them only if it is marked as coming from the headers.
    In Spring: `ServletRequestMethodArgumentResolver`, `ServletResponseMethodArgumentResolver`, `RequestHeaderMapMethodArgumentResolver`.

    @ARG-27.1
    Scenario Outline: <who> is the user <value>
      Given a filter "login" that <action>
      And a handler "account" for GET /account that notes the argument "user"
      And "account" takes the arguments:
        | name | from     | type |
        | user | unmarked | user |
      When the client sends GET /account?user=eve
      Then "account" noted <value>

      Examples:
        | case      | who                       | action         | value   |
        | signed-in | A client who is signed in | signs in "ada" | "ada"   |
        | anonymous | An anonymous client       | does nothing   | nothing |

    @ARG-27.2
    Scenario: The method is that of the request, and not a parameter of the argument's name
      Given a handler "save" for POST and PUT /orders that notes the argument "method"
      And "save" takes the arguments:
        | name   | from     | type   |
        | method | unmarked | method |
      When the client sends PUT /orders?method=POST
      Then "save" noted "PUT"

    @ARG-27.3
    Scenario: A set of headers that is marked as such has every line
      Given a handler "list" for GET /orders that notes the argument "all" at "x-tag"
      And "list" takes the arguments:
        | name | from    | type    |
        | all  | headers | headers |
      When the client sends GET /orders with:
        | X-Tag | new  |
        | X-Tag | paid |
      Then "list" noted "new, paid"

    @ARG-27.4 @until-5.3
    Scenario: An unmarked set of headers gives 500
      Given a handler "list" for GET /orders
      And "list" takes the arguments:
        | name | from     | type    |
        | all  | unmarked | headers |
      When the client sends GET /orders
      Then the status is 500
      And nothing ran

    @ARG-27.5 @since-6.2
    Scenario: An unmarked set of headers does not get the request's
      Given a handler "list" for GET /orders that notes the argument "all" at "x-tag"
      And "list" takes the arguments:
        | name | from     | type    |
        | all  | unmarked | headers |
      When the client sends GET /orders with X-Tag "new"
      Then "list" noted nothing

    @ARG-27.6
    Scenario: The input stream has the body, whatever its type
      Given a handler "import" for POST /imports that notes the argument "in"
      And "import" takes the arguments:
        | name | from     | type  |
        | in   | unmarked | input |
      When the client sends POST /imports with:
        | Content-Type | application/json |
        | body         | 1;2              |
      Then "import" noted "1;2"

    @ARG-27.7
    Scenario: A handler that takes the output stream gets no default view
      Given a view "export"
      And a handler "sheet" for GET /export that writes "1;2", then returns nothing
      And "sheet" takes the arguments:
        | name | from     | type   |
        | out  | unmarked | output |
      When the client sends GET /export
      Then the body is "1;2"
      And only "sheet" ran

  @ARG-28
  Rule: An entity's body is converted to its declared type
    The converters read it as they would a body argument. But an entity can do without a body, and is not validated.
    In Spring: `HttpEntityMethodProcessor#resolveArgument`, `HttpEntity`, `RequestEntity`.

    Background:
      Given the setting jsonConverter is on
      And a handler "place" for POST /orders that notes the argument "sent" at "body"

    @ARG-28.1
    Scenario Outline: An entity of <bodyType> has the body "<value>"
      Given "place" takes the arguments:
        | name | from     | type   | bodyType   |
        | sent | unmarked | entity | <bodyType> |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | <body>           |
      Then "place" noted "<value>"

      Examples:
        | case   | bodyType | body                                | value                |
        | object | order    | {"item":"tea","quantity":"2","x":1} | item=tea, quantity=2 |
        | list   | integers | [1,"2"]                             | 1, 2                 |
        | bytes  | bytes    | [1]                                 | 5b315d               |

    @ARG-28.2
    Scenario Outline: For an entity of an order, <what> gives <status>
      Given "place" takes the arguments:
        | name | from     | type   | bodyType |
        | sent | unmarked | entity | order    |
      When the client sends POST /orders with:
        | Content-Type | <type> |
        | body         | <body> |
      Then the status is <status>
      And nothing ran

      Examples:
        | case       | what                     | type             | body               | status |
        | mismatch   | a member of another type | application/json | {"quantity":"two"} | 400    |
        | other-type | another media type       | text/csv         | tea;2              | 415    |

    @ARG-28.3
    Scenario: An entity of an order may have no body
      Given "place" takes the arguments:
        | name | from     | type   | bodyType |
        | sent | unmarked | entity | order    |
      When the client sends POST /orders with Content-Type "application/json"
      Then "place" noted nothing

    @ARG-28.4
    Scenario: An entity's body is not validated, even if the argument asks for it
      Given the setting validation is on
      And "place" takes the arguments:
        | name | from     | type   | bodyType | validated |
        | sent | unmarked | entity | order    | yes       |
      When the client sends POST /orders with:
        | Content-Type | application/json            |
        | body         | {"item":"tea","quantity":0} |
      Then "place" noted "item=tea, quantity=0"

  @ARG-32
  Rule: An argument with no declared name takes that of the Java parameter
    The compiler keeps that name only if it is given -parameters. 5.3 falls back on the class file's debug
    information. Later versions don't, and fail at the first request and not at start-up.
    In Spring: `AbstractNamedValueMethodArgumentResolver#updateNamedValueInfo`, `DefaultParameterNameDiscoverer`, `LocalVariableTableParameterNameDiscoverer` (until 5.3).

    Background:
      Given a handler "order" for GET /orders/{id} that notes the argument "id"

    @ARG-32.1
    Scenario Outline: A nameless argument from the <from> goes by the parameter's name
      Given "order" takes the arguments:
        | name | from   | nameless |
        | id   | <from> | yes      |
      When the client sends GET /orders/7?id=8
      Then "order" noted "<value>"

      Examples:
        | case      | from      | value |
        | path      | path      | 7     |
        | parameter | parameter | 8     |

    @ARG-32.2 @since-6.2
    Scenario: A nameless argument gives 500 if the parameter's name was not compiled in
      Given "order" is compiled without parameter names
      And "order" takes the arguments:
        | name | from | nameless |
        | id   | path | yes      |
      When the client sends GET /orders/7
      Then the status is 500
      And nothing ran

    @ARG-32.3 @until-5.3
    Scenario: A nameless argument finds its name in the debug information
      Given "order" is compiled without parameter names
      And "order" takes the arguments:
        | name | from | nameless |
        | id   | path | yes      |
      When the client sends GET /orders/7
      Then "order" noted "7"

    @ARG-32.4
    Scenario: A declared name needs none from the compiler
      Given "order" is compiled without parameter names
      And "order" takes the arguments:
        | name | from |
        | id   | path |
      When the client sends GET /orders/7
      Then "order" noted "7"
