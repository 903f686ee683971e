Feature: A shop
  The mock adapter "backwards" passes SHOP-1, and fails SHOP-2.

  @SHOP-1
  Rule: Handlers answer
    That is what they are for.

    @SHOP-1.1 @http
    Scenario: Orders are listed
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders
      Then the body is "3 orders"

    @SHOP-1.2
    Scenario: A guard is asked
      Given a handler "orders" for GET /orders
      And a guard "auth"
      When the client sends GET /orders
      Then only "auth" and "orders" ran

  @SHOP-2
  Rule: Guards keep their order

    @SHOP-2.1
    Scenario Outline: <first> comes before <second>
      Given a handler "orders" for GET /orders
      And the guards "<first>" and "<second>"
      When the client sends GET /orders
      Then the calls are exactly:
        | <first>  | preHandle |
        | <second> | preHandle |
        | orders   | handle    |

      Examples:
        | case | first | second |
        | log  | log   | auth   |
        | auth | auth  | audit  |

    @SHOP-2.2
    Scenario: The first refusal decides
      Given a handler "orders" for GET /orders
      And a guard "auth" that refuses requests with status 401
      And a guard "quota" that refuses requests with status 429
      When the client sends GET /orders
      Then the status is 401
      And the calls are exactly:
        | auth | preHandle |
