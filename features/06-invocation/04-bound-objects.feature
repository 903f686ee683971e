Feature: Binding parameters onto an object
  A form has many fields, and a handler can take them all as one object. What does not fit is collected as that object's
  errors.

  @ARG-6
  Rule: Parameters are bound onto the fields of an object
    The object joins the model, so that a view can show the form again. Parameters that match no field are ignored, and
    path variables fill in for missing ones.
    In Spring: `@ModelAttribute`, `ModelAttributeMethodProcessor#resolveArgument`, `ServletRequestDataBinder#addBindValues`, `BindException` (until 5.3), `MethodArgumentNotValidException`.

    @ARG-6.8 @core @stage-arguments
    Scenario: Parameters are converted and bound to the fields of their names, and any other is ignored
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      When the client sends POST /account?name=ada&age=007&newsletter=yes
      Then "save" noted "age=7, name=ada"

    @ARG-6.2 @core @stage-arguments
    Scenario: A field that can't be converted gives 400
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      When the client sends POST /account?name=ada&age=old
      Then the status is 400
      And nothing ran

    @ARG-6.1
    Scenario: A bound object is in the model under the argument's name
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      And "save" notes the model attribute "account"
      When the client sends POST /account?name=ada&age=036&unknown=1
      Then "save" noted "age=36, name=ada", then "age=36, name=ada"

    @ARG-6.3
    Scenario Outline: With <path>, the bound object's name is <name>
      Given a handler "save" for POST /account/{name} that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      When the client sends POST <path>
      Then "save" noted "name=<name>"

      Examples:
        | case            | path                  | name |
        | variable        | /account/ada          | ada  |
        | parameter-first | /account/ada?name=bob | bob  |

    @ARG-6.4 @since-6.2
    Scenario: A header binds onto a field of its name
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      When the client sends POST /account?name=ada with Role "admin"
      Then "save" noted "name=ada, role=admin"

    @ARG-6.5 @until-5.3
    Scenario: A header does not bind onto a field
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      When the client sends POST /account?name=ada with Role "admin"
      Then "save" noted "name=ada"

    @ARG-6.6
    Scenario: An unmarked object is bound into the model under the name of its type
      Given a handler "register" for POST /register that notes the model attribute "profile"
      And "register" takes the arguments:
        | name     | from     | type    |
        | newcomer | unmarked | profile |
      When the client sends POST /register?name=ada
      Then "register" noted "name=ada"

    @ARG-6.7
    Scenario: An object that should come from the session, and is not there, is an error
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      And a controller "Wizard" that keeps "account" in the session
      And "save" belongs to "Wizard"
      When the client sends POST /account?name=ada
      Then the status is 500
      And nothing ran

  @ARG-10
  Rule: A parameter's name leads to a constructor's argument, a nested field or an element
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
    Scenario Outline: The query <query> leaves <value> at <keys> of the bound object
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

    @ARG-10.5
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
    Scenario Outline: A value that the bound <type> can't take is the error bad-binding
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
    Scenario Outline: A handler that takes the errors of the bound <type> runs, and learns of <field>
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

    @ARG-11.4
    Scenario: An object is made from the constructor's other arguments in spite of an error
      Given "order" takes the arguments:
        | name   | from     | type   |
        | order  | model    | order  |
        | errors | unmarked | errors |
      And "order" notes the argument "order"
      When the client sends POST /orders?item=tea&quantity=two
      Then "order" noted "item=tea"

    @ARG-11.5
    Scenario: An errors argument that follows no bound object gives 500
      Given "order" takes the arguments:
        | name   | from      | type   |
        | item   | parameter |        |
        | errors | unmarked  | errors |
      And an exception resolver "errors" that has the order -1
      When the client sends POST /orders?item=tea
      Then the status is 500
      And "errors" received the error "illegal-state"

  @CALL-11
  Rule: Binder initialisers shape binding, the global ones first
    They keep a client from setting a field, such as a role, by adding a parameter. Each sets the whole list of
    disallowed fields, so the last one counts.
    In Spring: `@InitBinder`, `InitBinderDataBinderFactory#initBinder`, `DataBinder#setDisallowedFields`, `WebDataBinder`.

    Background:
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |

    @CALL-11.1
    Scenario Outline: A field that matches the disallowed "<pattern>" is not bound
      Given a binder initialiser "safety" that disallows "<pattern>"
      When the client sends POST /account?name=ada&role=admin
      Then "save" noted "name=ada"

      Examples:
        | case        | pattern |
        | exact       | role    |
        | letter-case | ROLE    |
        | wildcard    | ro*     |

    @CALL-11.2
    Scenario: A controller's own binder initialiser runs last, and replaces the global list of disallowed fields
      Given a controller "Accounts"
      And "save" belongs to "Accounts"
      And a binder initialiser "local" that belongs to "Accounts", and disallows "age"
      And a binder initialiser "global" that disallows "role"
      When the client sends POST /account?name=ada&age=36&role=admin
      Then "save" noted "name=ada, role=admin"
