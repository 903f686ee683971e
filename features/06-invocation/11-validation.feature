Feature: Validation
  Constraints are checked while the arguments are made, so after the interceptors and before the handler. That takes a
  validator: Boot's validation starter brings one, and on bare Spring the application configures it. In these scenarios
  an order is valid if its item is not blank, and any quantity is at least 1.

  @VALID-1
  Rule: An invalid body gives 400, unless the handler takes the errors
    Only an argument that is marked as validated is checked, and that happens before the handler runs.
    In Spring: `@Validated`, `AbstractMessageConverterMethodArgumentResolver#validateIfApplicable`, `MethodArgumentNotValidException`.

    Background:
      Given the setting jsonConverter is on
      And the setting validation is on
      And a handler "order" for POST /orders

    @VALID-1.2
    Scenario Outline: The order <json> gives <status> where validated is <validated>
      Given "order" takes the arguments:
        | name  | from | type  | validated   |
        | order | body | order | <validated> |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then the status is <status>
      And <ran> ran

      @core @stage-errors
      Examples:
        | case    | json                        | validated | status | ran     |
        | too-few | {"item":"tea","quantity":0} | yes       | 400    | nothing |

      Examples: Other orders
        | case      | json                        | validated | status | ran          |
        | valid     | {"item":"tea","quantity":1} | yes       | 200    | only "order" |
        | no-item   | {"quantity":1}              | yes       | 400    | nothing      |
        | not-asked | {"item":"tea","quantity":0} | no        | 200    | only "order" |

    @VALID-1.1
    Scenario: An invalid body is an error after preHandle
      Given "order" takes the arguments:
        | name  | from | type  | validated |
        | order | body | order | yes       |
      And a guard "auth"
      And an exception handler "apology" that catches "bad-binding", and returns a 422 entity
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | {"item":" "}     |
      Then the status is 422
      And the calls are exactly:
        | auth    | preHandle |
        | apology | handle    |

    @VALID-1.3
    Scenario: A handler that takes a body's errors runs, and learns of all of them
      Given "order" takes the arguments:
        | name   | from     | type   | validated |
        | order  | body     | order  | yes       |
        | errors | unmarked | errors | no        |
      And "order" notes the argument "errors"
      When the client sends POST /orders with:
        | Content-Type | application/json         |
        | body         | {"item":"","quantity":0} |
      Then the status is 200
      And "order" noted "item, quantity"

    @VALID-1.4
    Scenario: An optional body that is missing is not validated
      Given "order" takes the arguments:
        | name  | from | type  | validated | optional |
        | order | body | order | yes       | yes      |
      And "order" notes the argument "order"
      When the client sends POST /orders with Content-Type "application/json"
      Then "order" noted nothing

  @VALID-2
  Rule: An invalid bound object gives 400, unless the handler takes the errors
    It is bound first, and validated then. Its errors are in the model, so a view can show them beside the fields. If a
    constructor's argument can't be converted, bare Spring still validates the other arguments, since 6.2. Boot reports
    only the error of binding, because its validator can't check a single value.
    In Spring: `ModelAttributeMethodProcessor#validateIfApplicable`, `BindingResult`, `BindException` (until 5.3), `MethodArgumentNotValidException`, `LocalValidatorFactoryBean`.

    Background:
      Given the setting validation is on
      And a handler "order" for POST /orders

    @VALID-2.6
    Scenario: An invalid bound object gives 400, and the handler does not run
      Given "order" takes the arguments:
        | name  | from  | type  | validated |
        | order | model | order | yes       |
      When the client sends POST /orders?item=tea&quantity=0
      Then the status is 400
      And nothing ran

    @VALID-2.1
    Scenario: An invalid bound object is the error bad-binding
      Given "order" takes the arguments:
        | name  | from  | type  | validated |
        | order | model | order | yes       |
      And an exception resolver "errors" that has the order -1
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends POST /orders?item=tea&quantity=0
      Then the status is 400
      And "errors" received the error "bad-binding"

    @VALID-2.2
    Scenario: The view of a form finds the errors in the model
      Given "order" takes the arguments:
        | name   | from     | type   | validated |
        | order  | model    | order  | yes       |
        | errors | unmarked | errors | no        |
      And "order" returns the view "form"
      And a view "form" that notes the model's errors for "order"
      When the client sends POST /orders?item=tea&quantity=0
      Then "form" noted "quantity"

    @VALID-2.4 @setup-bare @since-6.2
    Scenario: The errors of binding and of validation come together
      Given "order" takes the arguments:
        | name   | from     | type   | validated |
        | order  | model    | order  | yes       |
        | errors | unmarked | errors | no        |
      And "order" notes the argument "errors"
      When the client sends POST /orders?item=&quantity=two
      Then "order" noted "item, quantity"

    @VALID-2.5
    Scenario: Each bound object has errors of its own in the model
      Given "order" takes the arguments:
        | name          | from     | type    | validated |
        | order         | model    | order   | yes       |
        | orderErrors   | unmarked | errors  | no        |
        | profile       | model    | profile | no        |
        | profileErrors | unmarked | errors  | no        |
      And "order" notes the model's errors for "order"
      When the client sends POST /orders?item=tea&quantity=0&age=old
      Then "order" noted "quantity"

    @VALID-2.3
    Scenario: With no validator, a constraint is not checked
      Given the setting validation is off
      And "order" takes the arguments:
        | name  | from      | type    | validated | minimum |
        | order | model     | order   | yes       |         |
        | page  | parameter | integer | no        | 1       |
      When the client sends POST /orders?item=tea&quantity=0&page=0
      Then only "order" ran

  @VALID-3
  Rule: A constraint on a handler's plain argument or return value is checked since 6.2
    A bad argument is the client's fault, and gives 400. A bad return value is the application's, and gives 500.
    In Spring: `InvocableHandlerMethod#invokeForRequest`, `HandlerMethodValidator` (since 6.2), `HandlerMethodValidationException` (since 6.2).

    Background:
      Given the setting validation is on
      And a handler "orders" for GET /orders

    @VALID-3.1 @since-6.2
    Scenario: A parameter below its minimum gives 400
      Given "orders" takes the arguments:
        | name | from      | type    | minimum |
        | page | parameter | integer | 1       |
      When the client sends GET /orders?page=0
      Then the status is 400
      And nothing ran
      When the client sends GET /orders?page=1
      Then the status is 200

    @VALID-3.2 @until-5.3
    Scenario: A constraint on a plain argument is not checked
      Given "orders" takes the arguments:
        | name | from      | type    | minimum |
        | page | parameter | integer | 1       |
      And "orders" notes the argument "page"
      When the client sends GET /orders?page=0
      Then "orders" noted "0"

    @VALID-3.4
    Scenario: A missing argument meets any minimum
      Given "orders" takes the arguments:
        | name | from      | type    | optional | minimum |
        | page | parameter | integer | yes      | 1       |
      And "orders" notes the argument "page"
      When the client sends GET /orders
      Then "orders" noted nothing

    @VALID-3.3 @since-6.2
    Scenario: A return value that breaks its constraint gives 500
      Given "orders" is bound to return a body that is not blank, and returns the body " "
      And an exception resolver "errors" that has the order -1
      And a built-in declared-status resolver "statuses" that has the order 2
      When the client sends GET /orders
      Then the status is 500
      And "errors" received the error "invalid-value"
