Feature: Calling a handler method
  Between the arguments and the return value lies the call itself, which may end in an exception. A mapping knows a
  controller only by its name. The object that the method is called on is fetched for each request, and can be a
  stand-in for the real one.

  @CALL-12
  Rule: A handler's exception reaches the resolvers as itself
    Whatever reflection wraps it in is taken off again. A call that can't be made is the application's fault, not the
    client's.
    In Spring: `InvocableHandlerMethod#doInvoke`, `InvocableHandlerMethod#invokeForRequest`, `ServletInvocableHandlerMethod#invokeAndHandle`.

    Background:
      Given an exception resolver "errors"

    @CALL-12.1
    Scenario Outline: When the handler throws <what>, the resolvers get it as itself
      Given an error "Trouble" that <family>
      And a handler "orders" for GET /orders that throws "Trouble"
      When the client sends GET /orders
      Then "errors" received the error "Trouble"

      @core @stage-errors
      Examples:
        | case     | what              | family                 |
        | ordinary | an ordinary error | is caused by "Timeout" |

      Examples: Another family of errors
        | case | what         | family          |
        | io   | an I/O error | is an I/O error |

    @CALL-12.2
    Scenario: An argument that was resolved to the wrong type is an illegal state
      Given an argument resolver "paging" that supplies "page" as "first"
      And a handler "orders" for GET /orders
      And "orders" takes the arguments:
        | name | from     | type    |
        | page | unmarked | integer |
      When the client sends GET /orders
      Then "errors" received the error "illegal-state"
      And only "paging" and "errors" ran

    @CALL-12.3 @edge
    Scenario: A throwable that is neither exception nor error leaves the call as an illegal state
      Given an error "Trouble" that is a bare throwable
      And a handler "orders" for GET /orders that throws "Trouble"
      When the client sends GET /orders
      Then "errors" received the error "illegal-state"

  @CALL-13
  Rule: A controller is looked up for each request
    A singleton is shared, and a prototype is new each time. A prototype may therefore keep one request's state in its
    fields, and a singleton must not. The look-up is part of the mapping, so it comes before any interceptor, and again
    in each dispatch.
    In Spring: `HandlerMethod#createWithResolvedBean`, `AbstractHandlerMethodMapping#getHandlerInternal`, `@Scope`.

    @CALL-13.1
    Scenario: All requests share one instance of an ordinary controller
      Given a controller "Checkout"
      And a handler "pay" for POST /payments that belongs to "Checkout", and notes the controller's instance
      When the client sends POST /payments
      And the client sends POST /payments
      Then "pay" noted "1", then "1"

    @CALL-13.2
    Scenario: Each request gets a new instance of a prototype
      Given a controller "Checkout" that is a prototype
      And a handler "pay" for POST /payments that belongs to "Checkout", and notes the controller's instance
      When the client sends POST /payments
      And the client sends POST /payments
      Then "pay" noted "1", then "2"

    @CALL-13.4
    Scenario: A prototype's own exception handler runs on the instance that threw
      Given a controller "Checkout" that is a prototype
      And a handler "pay" for POST /payments that belongs to "Checkout", and throws "CardDeclined"
      And an exception handler "apology" that belongs to "Checkout", and catches "CardDeclined", and notes the controller's instance
      When the client sends POST /payments
      And the client sends POST /payments
      Then "apology" noted "1", then "2"

    @CALL-13.5
    Scenario: A shared advice keeps its instance, whichever instance threw
      Given a controller "Checkout" that is a prototype
      And a handler "pay" for POST /payments that belongs to "Checkout", and throws "CardDeclined"
      And an advice "Errors"
      And an exception handler "apology" that belongs to "Errors", and catches "CardDeclined", and notes the controller's instance
      When the client sends POST /payments
      And the client sends POST /payments
      Then "apology" noted "1", then "1"

    @CALL-13.3
    Scenario Outline: A prototype is <made> for a request that <fate>
      Given a controller "Checkout" that is a prototype
      And a handler "pay" for POST /payments and /refunds that belongs to "Checkout", and notes the controller's instance
      And a guard "auth" that applies to /refunds, and refuses requests
      When the client sends <request>
      And the client sends POST /payments
      Then "pay" noted "<next>"

      Examples:
        | case       | made     | fate                   | request       | next |
        | refused    | made     | an interceptor refuses | POST /refunds | 2    |
        | mismatched | not made | has the wrong method   | GET /payments | 1    |

    @CALL-13.6
    Scenario: The async dispatch makes another instance of a prototype
      Given a controller "Checkout" that is a prototype
      And a task "charging" that returns the body "paid"
      And a handler "pay" for POST /payments that belongs to "Checkout", and notes the controller's instance, then returns the task "charging"
      When the client sends POST /payments
      And the client sends POST /payments
      Then "pay" noted "1", then "3"

  @CALL-14
  Rule: The aspects of a controller's proxy run around the handler
    That is how transactions and method security reach a handler. The controller is mapped as if it had no proxy. An
    aspect wraps the call alone: interceptors and the binding of arguments lie outside it, and the exception resolvers
    come after it.
    In Spring: `MethodIntrospector#selectMethods`, `AopUtils#selectInvocableMethod`, `BridgeMethodResolver`, `CglibAopProxy`, `intercept.MethodInterceptor`.

    Background:
      Given a controller "Orders"
      And a handler "list" for GET /orders that belongs to "Orders"
      And an aspect "transaction" that belongs to "Orders"

    @CALL-14.1
    Scenario: Aspects run inside the interceptors, the first of them outermost
      Given an aspect "timing" that belongs to "Orders"
      And an interceptor "log"
      When the client sends GET /orders
      Then the calls are exactly:
        | log         | preHandle       |
        | transaction | before          |
        | timing      | before          |
        | list        | handle          |
        | timing      | after           |
        | transaction | after           |
        | log         | postHandle      |
        | log         | afterCompletion |

    @CALL-14.2
    Scenario: A handler's result passes through its controller's proxy
      Given "Orders" has the prefix "/shop"
      And "list" returns the body "3 orders"
      When the client sends GET /shop/orders
      Then the body is "3 orders"

    @CALL-14.3
    Scenario: An aspect sees the handler's exception before any exception handler does
      Given "list" throws "DatabaseDown"
      And an exception handler "apology" that belongs to "Orders", and catches "DatabaseDown"
      When the client sends GET /orders
      Then the calls are exactly:
        | actor       | call   | error        |
        | transaction | before |              |
        | list        | handle |              |
        | transaction | after  | DatabaseDown |
        | apology     | handle | DatabaseDown |

    @CALL-14.4
    Scenario: An aspect's own exception is resolved like the handler's
      Given an error "AccessDenied" that declares the status 403
      And "transaction" throws "AccessDenied"
      When the client sends GET /orders
      Then the status is 403
      And only "transaction" ran

    @CALL-14.5
    Scenario: A request whose arguments can't be bound never reaches the aspect
      Given "list" takes the arguments:
        | name | from      | type    |
        | page | parameter | integer |
      When the client sends GET /orders?page=last
      Then the status is 400
      And nothing ran

    @CALL-14.6
    Scenario: An aspect does not wrap another controller's handlers
      Given a handler "prices" for GET /prices
      When the client sends GET /prices
      Then only "prices" ran

    @CALL-14.7
    Scenario: A method that implements a generic one is mapped once
      The JVM's compiler adds a bridge method with the same annotations, which must not count as a second handler.

      Given "Orders" has the prefix "/shop"
      And "list" is bridged
      When the client sends GET /shop/orders
      Then the calls are exactly:
        | transaction | before |
        | list        | handle |
        | transaction | after  |

    @CALL-14.8
    Scenario: An I/O error passes through a controller's proxy as itself
      Given a controller "Files"
      And an aspect "tracing" that belongs to "Files"
      And an error "DiskFull" that is an I/O error
      And a handler "export" for GET /export that belongs to "Files", and throws "DiskFull"
      And an exception resolver "errors"
      When the client sends GET /export
      Then "errors" received the error "DiskFull"
