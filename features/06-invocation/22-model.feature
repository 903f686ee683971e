Feature: The model around a handler
  A handler's model is not empty when it starts. Model methods put in what many handlers need, and the session brings
  back what an earlier request left.

  @CALL-9
  Rule: Model methods run before the handler, the global ones first
    Each supplies one entry. If the model has that entry already, the method is not even called. What one
    throws counts as the handler's error.
    In Spring: `RequestMappingHandlerAdapter#invokeHandlerMethod`, `ModelFactory#initModel`, `ModelFactory#invokeModelAttributeMethods`, `@ModelAttribute`, `@ControllerAdvice`.

    Background:
      Given a controller "Shop"
      And a handler "orders" for GET /orders that belongs to "Shop"

    @CALL-9.1
    Scenario: Model methods run after preHandle, global before local
      Given "orders" notes the model attribute "title"
      And a model method "titles" that belongs to "Shop", and supplies "title" as "Orders"
      And a model method "menus" that supplies "menu" as "Home"
      And a guard "auth"
      When the client sends GET /orders
      Then "orders" noted "Orders"
      And the calls are exactly:
        | auth   | preHandle |
        | menus  | supply    |
        | titles | supply    |
        | orders | handle    |

    @CALL-9.2
    Scenario: A local model method does not overwrite a global one's entry
      Given "orders" notes the model attribute "title"
      And a model method "local" that belongs to "Shop", and supplies "title" as "Orders"
      And an advice "Site"
      And a model method "global" that belongs to "Site", and supplies "title" as "Acme"
      When the client sends GET /orders
      Then "orders" noted "Acme"
      And only "global" and "orders" ran

    @CALL-9.3
    Scenario: Another controller's model methods don't run
      Given a controller "Admin"
      And a model method "titles" that belongs to "Admin", and supplies "title" as "Admin"
      When the client sends GET /orders
      Then only "orders" ran

    @CALL-9.4
    Scenario: A global model method that throws keeps the handler from running, and reaches the controller's exception handler
      Given a model method "menus" that supplies "menu" as "Home", and throws "DatabaseDown"
      And a model method "titles" that belongs to "Shop", and supplies "title" as "Orders"
      And an exception handler "apology" that belongs to "Shop", and catches "DatabaseDown", and returns a 503 entity
      When the client sends GET /orders
      Then the status is 503
      And only "menus" and "apology" ran

  @ARG-19
  Rule: An argument from the model is the entry of its name, converted if need be
    So a model method can look something up once for all handlers. Where the model has no such entry, an object is made
    anew. For a simple type, Boot's conversion service makes the value from the parameter of that name. Bare Spring has
    no such service by default, so there a text is empty, and a number is an error.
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

      @setup-bare
      Examples:
        | case | name  | what | type | value |
        | made | title | text |      |       |

    @ARG-19.3
    Scenario: An unmarked map is the model itself
      Given "home" takes the arguments:
        | name | from     | type |
        | data | unmarked | map  |
      And "home" notes the argument "data"
      When the client sends GET /home
      Then "home" noted "model"

    @ARG-19.2 @setup-bare
    Scenario: On bare Spring, a number that the model lacks is an error
      Given "home" takes the arguments:
        | name | from  | type    |
        | page | model | integer |
      When the client sends GET /home?page=1
      Then the status is 500
      And nothing ran

    @ARG-19.4
    Scenario Outline: <what> for an argument from the model is the error <kind>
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

    @ARG-19.5 @setup-boot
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

  @CALL-10
  Rule: A controller's session attributes go from the model to the session, and back
    That carries a form through several pages, until a handler marks the conversation complete.
    In Spring: `@SessionAttributes`, `SessionAttributesHandler`, `ModelFactory#updateModel`, `SessionStatus#setComplete`.

    Background:
      Given a controller "Wizard" that keeps "draft" in the session
      And a handler "begin" for POST /begin that belongs to "Wizard"
      And "begin" sets the model attribute "draft" to "tea", then sets the model attribute "hint" to "step 1"
      And a handler "review" for GET /review that belongs to "Wizard", and notes the model attribute "draft"

    @CALL-10.1
    Scenario: A model entry that is kept in the session comes back in the next request, and no other does
      Given "review" notes the model attribute "hint", then notes the session attribute "draft"
      When the client sends POST /begin
      And the client sends GET /review
      Then "review" noted "tea", then nothing, then "tea"

    @CALL-10.2
    Scenario: Another controller does not find a controller's session attribute in its model
      Given a handler "home" for GET /home that notes the model attribute "draft"
      When the client sends POST /begin
      And the client sends GET /home
      Then "home" noted nothing

    @CALL-10.3
    Scenario: A session attribute's value comes before a model method's
      Given a model method "blank" that belongs to "Wizard", and supplies "draft" as "empty"
      When the client sends GET /review
      And the client sends POST /begin
      And the client sends GET /review
      Then "review" noted "empty", then "tea"

    @CALL-10.4
    Scenario: Marking the session complete removes the controller's session attribute, and leaves the rest of the session
      Given a handler "finish" for POST /finish that belongs to "Wizard", and sets the session attribute "user" to "ada"
      And "finish" marks the session complete
      And "review" notes the session attribute "user"
      When the client sends POST /begin
      And the client sends POST /finish
      And the client sends GET /review
      Then "review" noted nothing, then "ada"

    @CALL-10.5
    Scenario: An entry of a returned model-and-view is kept in the session
      Given a handler "change" for POST /change that belongs to "Wizard", and returns the view "page" with the model "draft=coffee"
      And a view "page"
      When the client sends POST /begin
      And the client sends POST /change
      And the client sends GET /review
      Then "review" noted "coffee"

    @CALL-10.6
    Scenario: A handler that leaves no session attribute starts no session, even if it marks it complete
      Given a handler "cancel" for POST /cancel that belongs to "Wizard", and marks the session complete
      When the client sends GET /review
      Then the header "Set-Cookie" is absent
      When the client sends POST /cancel
      Then the status is 200
      And "review" noted nothing
