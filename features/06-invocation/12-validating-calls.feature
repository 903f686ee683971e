Feature: Who validates a call
  Three things can validate: the binding of an object, a proxy around the controller, and since 6.2 a check of the whole
  call just before it is made. Each raises another error, so an exception handler for one misses the others. In these
  scenarios an order is valid if its item is not blank, and any quantity is at least 1.

  @VALID-4
  Rule: Once a plain argument has a constraint, an invalid object is an error of the whole call, since 6.2
    The objects' constraints are then checked with the plain ones, after all arguments are made. So a constraint that is
    added to one parameter takes an invalid body away from the exception handler for bad bindings.
    In Spring: `HandlerMethod#shouldValidateArguments` (since 6.2), `HandlerMethodValidator#applyArgumentValidation` (since 6.2), `HandlerMethodValidationException` (since 6.2), `MethodArgumentNotValidException`.

    Background:
      Given the setting jsonConverter is on
      And the setting validation is on
      And a handler "order" for POST /orders
      And an exception handler "fields" that catches "bad-binding", and returns a 422 entity

    @VALID-4.1
    Scenario Outline: An invalid <object> beside a parameter with <constraint> reaches the exception handler "<answering>"
      Given "order" takes the arguments:
        | name  | from      | type    | validated | minimum   |
        | order | <from>    | order   | yes       |           |
        | shop  | parameter | integer | no        | <minimum> |
      And an exception handler "call" that catches "invalid-value", and returns a 409 entity
      When the client sends POST /orders?shop=3&item=tea&quantity=0 with:
        | Content-Type | application/json            |
        | body         | {"item":"tea","quantity":0} |
      Then only "<answering>" ran

      @since-6.2
      Examples:
        | case  | object       | from  | constraint       | minimum | answering |
        | body  | body         | body  | a met constraint | 1       | call      |
        | bound | bound object | model | a met constraint | 1       | call      |

      Examples:
        | case | object | from | constraint    | minimum | answering |
        | free | body   | body | no constraint |         | fields    |

    @VALID-4.2 @until-5.3
    Scenario: An invalid body is a bad binding, whatever constraints the parameters have
      Given "order" takes the arguments:
        | name  | from      | type    | validated | minimum |
        | order | body      | order   | yes       |         |
        | shop  | parameter | integer | no        | 1       |
      When the client sends POST /orders?shop=3 with:
        | Content-Type | application/json            |
        | body         | {"item":"tea","quantity":0} |
      Then only "fields" ran

    @VALID-4.3
    Scenario: A handler that takes its body's errors gets them beside a parameter that meets its constraint
      Given "order" takes the arguments:
        | name   | from      | type    | validated | minimum |
        | order  | body      | order   | yes       |         |
        | errors | unmarked  | errors  | no        |         |
        | shop   | parameter | integer | no        | 1       |
      And "order" notes the argument "errors"
      When the client sends POST /orders?shop=3 with:
        | Content-Type | application/json            |
        | body         | {"item":"tea","quantity":0} |
      Then "order" noted "quantity"

    @VALID-4.4 @since-6.2
    Scenario: A handler that takes its object's errors does not run if a parameter breaks its constraint too
      Given "order" takes the arguments:
        | name   | from      | type    | validated | minimum |
        | order  | model     | order   | yes       |         |
        | errors | unmarked  | errors  | no        |         |
        | shop   | parameter | integer | no        | 1       |
      When the client sends POST /orders?shop=0&item=tea&quantity=0
      Then the status is 400
      And nothing ran

    @VALID-4.5
    Scenario: A value that does not fit its field stays a bad binding beside a parameter with a constraint
      Given "order" takes the arguments:
        | name  | from      | type    | validated | minimum |
        | order | model     | order   | yes       |         |
        | shop  | parameter | integer | no        | 1       |
      When the client sends POST /orders?shop=3&item=tea&quantity=two
      Then only "fields" ran

  @VALID-5
  Rule: A controller that is marked as validated leaves its constraints to a proxy, whose error gives 500
    The proxy is that of any validated component, and knows nothing of HTTP, so no built-in resolver answers its error.
    Boot makes such proxies by default, and bare Spring does not. The dispatcher does not check such a controller's
    plain arguments, even where there is no proxy.
    In Spring: `@Validated`, `MethodValidationPostProcessor`, `MethodValidationInterceptor#invoke`.

    Background:
      Given the setting validation is on
      And a controller "Orders" that is marked as validated
      And a handler "orders" for GET /orders that belongs to "Orders"

    @VALID-5.1
    Scenario: Behind a validating proxy, a parameter below its minimum gives 500
      Given the setting validatingProxies is on
      And "orders" takes the arguments:
        | name | from      | type    | minimum |
        | page | parameter | integer | 1       |
      When the client sends GET /orders?page=0
      Then the status is 500
      And nothing ran
      When the client sends GET /orders?page=1
      Then the status is 200

    @VALID-5.2
    Scenario Outline: An exception handler can catch what a validating proxy finds in <place>
      Given the setting validatingProxies is on
      And "orders" takes the arguments:
        | name | from      | type    | minimum |
        | page | parameter | integer | 1       |
      And "orders" is bound to return a body that is not blank, and returns the body " "
      And an exception handler "apology" that catches "constraint-violation", and returns a 422 entity
      When the client sends GET /orders?page=<page>
      Then the status is 422
      And only <ran> ran

      Examples:
        | case     | place          | page | ran                    |
        | argument | an argument    | 0    | "apology"              |
        | returned | a return value | 1    | "orders" and "apology" |

    @VALID-5.3
    Scenario: An invalid object gives 400 before a validating proxy is reached
      Given the setting validatingProxies is on
      And "orders" takes the arguments:
        | name  | from      | type    | validated | minimum |
        | order | model     | order   | yes       |         |
        | page  | parameter | integer | no        | 1       |
      When the client sends GET /orders?page=0&item=tea&quantity=0
      Then the status is 400

    @VALID-5.4
    Scenario: A validating proxy refuses an invalid object although the handler takes its errors
      Given the setting validatingProxies is on
      And "orders" takes the arguments:
        | name   | from     | type   | validated |
        | order  | model    | order  | yes       |
        | errors | unmarked | errors | no        |
      When the client sends GET /orders?item=tea&quantity=0
      Then the status is 500
      And nothing ran

    @VALID-5.5 @setup-bare
    Scenario: On bare Spring with no proxy, nothing checks the parameters of a controller that is marked as validated
      Given "orders" takes the arguments:
        | name | from      | type    | minimum |
        | page | parameter | integer | 1       |
      When the client sends GET /orders?page=0
      Then only "orders" ran

    @VALID-5.6 @setup-boot
    Scenario: In Boot, a controller that is marked as validated has its proxy by default
      Given "orders" takes the arguments:
        | name | from      | type    | minimum |
        | page | parameter | integer | 1       |
      When the client sends GET /orders?page=0
      Then the status is 500
      And nothing ran

  @VALID-6
  Rule: A validated body, part or bound object is checked by the application's own validators too
    One that a controller adds serves that controller, and one that an advice adds serves all; both join the constraints.
    The global validator is what checks the constraints, so one that is put in its place turns them off.
    In Spring: `DataBinder#addValidators`, `@InitBinder`, `WebMvcConfigurer#getValidator`, `RequestPartMethodArgumentResolver#resolveArgument`.

    Background:
      Given the setting validation is on
      And a handler "order" for POST /orders

    @VALID-6.1
    Scenario Outline: The part <json> gives <status> where validated is <validated>
      Given the setting jsonConverter is on
      And a multipart resolver "multipartResolver"
      And "order" takes the arguments:
        | name  | from | type  | validated   |
        | order | part | order | <validated> |
      And "order" returns the body "placed"
      When the client uploads with POST /orders:
        | field | content | type             |
        | order | <json>  | application/json |
      Then the status is <status>
      And the body <body>

      Examples:
        | case      | json                        | validated | status | body                      |
        | too-few   | {"item":"tea","quantity":0} | yes       | 400    | does not contain "placed" |
        | valid     | {"item":"tea","quantity":1} | yes       | 200    | is "placed"               |
        | not-asked | {"item":"tea","quantity":0} | no        | 200    | is "placed"               |

    @VALID-6.2
    Scenario: A controller's validator serves that controller alone
      Given a controller "Gifts"
      And a handler "gift" for POST /gifts that belongs to "Gifts"
      And a validator "stock" that belongs to "Gifts", and rejects the item "coffee"
      And "gift" takes the arguments:
        | name  | from  | type  | validated |
        | order | model | order | yes       |
      And "order" takes the arguments:
        | name  | from  | type  | validated |
        | order | model | order | yes       |
      When the client sends POST /gifts?item=coffee
      Then the status is 400
      When the client sends POST /orders?item=coffee
      Then the status is 200

    @VALID-6.3
    Scenario: An advice's validator serves any controller, and its errors join those of the constraints
      Given the setting jsonConverter is on
      And an advice "Rules"
      And a validator "stock" that belongs to "Rules", and rejects the item "coffee"
      And "order" takes the arguments:
        | name   | from     | type   | validated |
        | order  | body     | order  | yes       |
        | errors | unmarked | errors | no        |
      And "order" notes the argument "errors"
      When the client sends POST /orders with:
        | Content-Type | application/json               |
        | body         | {"item":"coffee","quantity":0} |
      Then "order" noted "item, quantity"

    @VALID-6.4
    Scenario: A global validator of the application's own takes the place of all constraints
      Given a validator "stock" that rejects the item "coffee"
      And the setting globalValidator is "stock"
      And "order" takes the arguments:
        | name   | from      | type    | validated | minimum |
        | order  | model     | order   | yes       |         |
        | errors | unmarked  | errors  | no        |         |
        | shop   | parameter | integer | no        | 1       |
      And "order" notes the argument "errors"
      When the client sends POST /orders?shop=0&item=coffee&quantity=0
      Then "order" noted "item"

    @VALID-6.5
    Scenario: No validator is asked about an argument that is not marked as validated
      Given a validator "stock" that rejects the item "coffee"
      And "order" takes the arguments:
        | name  | from  | type  | validated |
        | order | model | order | no        |
      When the client sends POST /orders?item=coffee
      Then only "order" ran

    @VALID-6.6
    Scenario: What a validator of the application's own finds is a bad binding, even beside a parameter with a constraint
      Given a validator "stock" that rejects the item "coffee"
      And "order" takes the arguments:
        | name  | from      | type    | validated | minimum |
        | order | model     | order   | yes       |         |
        | shop  | parameter | integer | no        | 1       |
      And an exception handler "fields" that catches "bad-binding", and returns a 422 entity
      When the client sends POST /orders?shop=3&item=coffee
      Then only "stock" and "fields" ran
