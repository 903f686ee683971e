Feature: The object behind a method handler
  A mapping knows a controller by its name. The object that the method is called on is fetched for each request, and
  can be a stand-in for the real one.

  @CALL-13 @added-0.2
  Rule: A controller is looked up for each request: a singleton is shared, and a prototype is new each time
    A prototype may therefore keep one request's state in its fields, and a singleton must not. The look-up is part of
    the mapping, so it comes before any interceptor, and again in each dispatch.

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

    @CALL-13.6
    Scenario: The async dispatch makes an instance of a prototype too
      Given a controller "Checkout" that is a prototype
      And a task "charging" that returns the body "paid"
      And a handler "pay" for POST /payments that belongs to "Checkout", and notes the controller's instance, then returns the task "charging"
      When the client sends POST /payments
      And the client sends POST /payments
      Then "pay" noted "1", then "3"
