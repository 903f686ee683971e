Feature: Writing JSON
  Spring leaves JSON to Jackson, so Jackson's defaults are part of what an application's clients rely on. A port whose
  own library has other defaults changes every answer. Boot has the converter for JSON by default, and on bare Spring
  the application adds it.

  @BODY-7
  Rule: JSON that is written keeps null members and every digit of a number
    A client can tell an empty field from one that the type lacks. An id of 64 bits does not fit a floating-point number,
    and one that is rounded names something else. Only a text is written as it is: a constant, a UUID or a decimal is
    JSON even where it is the whole body.
    In Spring: `MappingJackson2HttpMessageConverter` (until 6.2), `JacksonJsonHttpMessageConverter` (since 7.0), `StringHttpMessageConverter#supports`.

    Background:
      Given the setting jsonConverter is on
      And a handler "save" for POST /drafts

    @BODY-7.1
    Scenario Outline: A field that was <how> is written as null
      Given "save" takes the arguments:
        | name  | from | type  |
        | draft | body | order |
      And "save" returns the argument "draft"
      When the client sends POST /drafts with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then the body has the data "item=tea, quantity=null"

      Examples:
        | case     | how          | json                           |
        | null     | sent as null | {"item":"tea","quantity":null} |
        | left-out | left out     | {"item":"tea"}                 |

    @BODY-7.2
    Scenario: An object that was bound from parameters has its empty fields too, at every depth
      Given "save" takes the arguments:
        | name   | from  | type   |
        | basket | model | basket |
      And "save" returns the argument "basket"
      When the client sends POST /drafts?address.city=Bern
      Then the body has the data "address.city=Bern, address.zip=null, items=null"

    @BODY-7.3
    Scenario Outline: In a map, the number <id> reaches the handler and the client with every digit
      Given "save" takes the arguments:
        | name  | from | type |
        | draft | body | map  |
      And "save" notes the argument "draft" at "id", then returns the argument "draft"
      When the client sends POST /drafts with:
        | Content-Type | application/json |
        | body         | {"id":<id>}      |
      Then "save" noted "<id>"
      And the body has the data "id=<id>"

      Examples:
        | case     | id                   |
        | 54-bits  | 9007199254740993     |
        | negative | -9223372036854775807 |

      @edge
      Examples: More than 64 bits
        | case   | id                             |
        | longer | 123456789012345678901234567890 |

    @BODY-7.4
    Scenario Outline: A <type> that is the whole body is a JSON string, in quotes
      Given "save" takes the arguments:
        | name  | from      | type   |
        | value | parameter | <type> |
      And "save" returns the argument "value"
      When the client sends POST /drafts?value=<value>
      Then the header "Content-Type" is "application/json"
      And the body is '"<value>"'

      Examples:
        | case     | type | value                                |
        | constant | size | SMALL                                |
        | uuid     | uuid | 123e4567-e89b-12d3-a456-426614174000 |

    @BODY-7.5
    Scenario: A decimal is a JSON number, and keeps its last zero
      Given "save" returns the decimal "19.90"
      When the client sends POST /drafts
      Then the header "Content-Type" is "application/json"
      And the body is "19.90"

    @BODY-7.6
    Scenario: A client that takes only plain text can't have a decimal
      Given "save" returns the decimal "19.90"
      When the client sends POST /drafts with Accept "text/plain"
      Then the status is 406

  @BODY-9
  Rule: A naming strategy renames an object's fields in JSON, for reading and for writing
    The code keeps its own names while the clients get theirs. The keys of a map are data and stay as they are, and
    parameters are bound without the converter.
    In Spring: `MappingJackson2HttpMessageConverter` (until 6.2), `JacksonJsonHttpMessageConverter` (since 7.0).

    Background:
      Given the setting jsonConverter is on
      And a handler "open" for POST /tickets

    @BODY-9.1
    Scenario Outline: In <naming> case, the field dueDate is read and written as <member>
      Given the setting jsonNaming is "<naming>"
      And "open" takes the arguments:
        | name   | from | type   |
        | ticket | body | ticket |
      And "open" notes the argument "ticket", then returns the argument "ticket"
      When the client sends POST /tickets with:
        | Content-Type | application/json      |
        | body         | {"<member>":"Friday"} |
      Then "open" noted "dueDate=Friday"
      And the body has exactly the members "priority", "from", "<member>" and "urgent"
      And the body has the data "<member>=Friday"

      Examples:
        | case  | naming | member   |
        | snake | snake  | due_date |
        | kebab | kebab  | due-date |

    @BODY-9.2
    Scenario: A member with the field's own name is ignored, as any unknown one is
      Given the setting jsonNaming is "snake"
      And "open" takes the arguments:
        | name   | from | type   |
        | ticket | body | ticket |
      And "open" notes the argument "ticket"
      When the client sends POST /tickets with:
        | Content-Type | application/json                       |
        | body         | {"priority":"high","dueDate":"Friday"} |
      Then "open" noted "priority=high"

    @BODY-9.3
    Scenario: The keys of a map are not renamed
      Given the setting jsonNaming is "snake"
      And "open" returns the data "dueDate=Friday"
      When the client sends POST /tickets
      Then the body is the data "dueDate=Friday"

    @BODY-9.4
    Scenario: A parameter is still bound by the field's own name
      Given the setting jsonNaming is "snake"
      And "open" takes the arguments:
        | name   | from  | type   |
        | ticket | model | ticket |
      And "open" returns the argument "ticket"
      When the client sends POST /tickets?due_date=Monday&dueDate=Friday
      Then the body has the data "due_date=Friday"
