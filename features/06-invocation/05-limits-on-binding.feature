Feature: Limits on binding
  A client can send any parameter, so an application has to say which fields a form may fill. And a form has to say
  which of its fields were left empty on purpose.

  @ARG-31
  Rule: Binding can be limited to allowed fields or switched off, and a marker empties a list or map
    A field that is not allowed is skipped, with no error. A binder initialiser can be for one named object alone.
    Neither limit reaches a constructor's arguments. A list of choices sends nothing once all are cleared, so the
    marker _name says that it was on the form.
    In Spring: `DataBinder#setAllowedFields`, `DataBinder#isAllowed`, `InitBinderDataBinderFactory#isBinderMethodApplicable`, `@ModelAttribute`, `WebDataBinder#getEmptyValue`.

    @ARG-31.1
    Scenario Outline: A binder initialiser that <limits> binds "<fields>"
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      And a binder initialiser "safety" that <limits>
      When the client sends POST /account?name=ada&age=36&role=admin
      Then "save" noted "<fields>"

      Examples:
        | case        | limits                                 | fields           |
        | allowed     | allows only "name" and "age"           | age=36, name=ada |
        | letter-case | allows only "name" and "AGE"           | name=ada         |
        | disallowed  | allows only "*e", and disallows "role" | age=36, name=ada |

    @ARG-31.2
    Scenario: A binder initialiser for one named object leaves the others alone
      Given a handler "save" for POST /account that notes the argument "account", then notes the argument "draft"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
        | draft   | model | profile |
      And a binder initialiser "safety" that has the object name "account", and allows only "name"
      When the client sends POST /account?name=ada&role=admin
      Then "save" noted "name=ada", then "name=ada, role=admin"

    @ARG-31.3
    Scenario: With binding switched off, an object gets no value and no error
      Given a handler "save" for POST /account that notes the argument "account" at "role"
      And "save" takes the arguments:
        | name    | from  | type    | unbound |
        | account | model | profile | yes     |
      When the client sends POST /account?role=admin&age=old
      Then "save" noted nothing

    @ARG-31.4 @edge
    Scenario Outline: A constructor gets its arguments although <what>
      Given a handler "place" for POST /orders that notes the argument "order"
      And "place" takes the arguments:
        | name  | from  | type  | unbound   |
        | order | model | order | <unbound> |
      And a binder initialiser "safety" that allows only "<allowed>"
      When the client sends POST /orders?item=tea&quantity=2
      Then "place" noted "item=tea, quantity=2"

      Examples:
        | case         | what                    | unbound | allowed |
        | not-allowed  | one is not allowed      |         | item    |
        | switched-off | binding is switched off | yes     | *       |

    @ARG-31.5
    Scenario Outline: After the form <form>, the field <field> is <value>
      Given a handler "save" for POST /basket that notes the argument "basket" at "<field>"
      And "save" takes the arguments:
        | name   | from  | type   |
        | basket | model | basket |
      When the client sends POST /basket with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | <form>                            |
      Then "save" noted <value>

      Examples:
        | case      | form                | field | value   |
        | list      | _items=on           | items | ""      |
        | map       | _notes=on           | notes | ""      |
        | chosen    | _items=on&items=tea | items | "tea"   |
        | no-marker | _notes=on           | items | nothing |

      @edge
      Examples: Only a parameter of the field's own name counts as sent
        | case    | form                       | field | value |
        | indexed | _items=on&items%5B0%5D=tea | items | ""    |

      @edge
      Examples: A marker may have the brackets of a script's array
        | case     | form            | field | value |
        | brackets | _items%5B%5D=on | items | ""    |

    @ARG-31.6
    Scenario: A marker does not empty a field that is not allowed
      Given a handler "save" for POST /basket that notes the argument "basket" at "items"
      And "save" takes the arguments:
        | name   | from  | type   |
        | basket | model | basket |
      And a binder initialiser "safety" that allows only "address.*"
      When the client sends POST /basket?_items=on
      Then "save" noted nothing
