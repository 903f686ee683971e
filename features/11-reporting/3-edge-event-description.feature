@edge
Feature: The event's source and description
  Most listeners read the fields of the request-handled event. One that only prints it, or that serves several
  dispatchers, relies on what else the event carries.

  @EVT-7
  Rule: The request-handled event says by itself which dispatch it reports
    Its source is the dispatcher, and its description states the facts of its fields. A listener that several
    dispatchers share can tell them apart, and one that only prints the event loses nothing. In Boot, a request that
    fails has a second event, which describes the dispatch to /error.
    In Spring: `ServletRequestHandledEvent#getDescription`, `RequestHandledEvent`.

    @EVT-7.1
    Scenario: The event's source is the dispatcher
      Given a handler "orders" for GET /orders
      And a listener "metrics" that notes the event's "source"
      When the client sends GET /orders
      Then "metrics" noted "dispatcher"

    @EVT-7.2
    Scenario Outline: On bare Spring, the event's description <verb> <fact>
      Given a handler "order" for POST /orders that throws "DatabaseDown"
      And <component>
      And a listener "audit" that notes whether the event mentions "<text>"
      When the client sends POST /orders?coupon=SPRING
      Then "audit" noted "<mentioned>"

      @setup-bare
      Examples:
        | case       | verb       | fact                  | text         | mentioned | component                                  |
        | url        | states     | the URL               | /orders      | true      | the setting dispatcherName is "storefront" |
        | user       | states     | the user              | grace        | true      | a filter "auth" that signs in "grace"      |
        | failure    | states     | the failure           | DatabaseDown | true      | the setting dispatcherName is "storefront" |
        | method     | states     | the method            | POST         | true      | the setting dispatcherName is "storefront" |
        | client     | states     | the client's address  | 127.0.0.1    | true      | the setting dispatcherName is "storefront" |
        | dispatcher | states     | the dispatcher's name | storefront   | true      | the setting dispatcherName is "storefront" |
        | query      | leaves out | the query             | coupon       | false     | the setting dispatcherName is "storefront" |

    @EVT-7.3 @setup-boot @needs-error-pages
    Scenario Outline: In Boot, the description of the second event <verb> <fact>
      Given the setting dispatcherName is "storefront"
      And a handler "order" for POST /orders that throws "DatabaseDown"
      And a listener "audit" that notes whether the event mentions "<text>"
      When the client sends POST /orders?coupon=SPRING
      Then "audit" noted "<mentioned>", then "<mentioned>"

      Examples:
        | case       | verb       | fact                  | text       | mentioned |
        | client     | states     | the client's address  | 127.0.0.1  | true      |
        | dispatcher | states     | the dispatcher's name | storefront | true      |
        | query      | leaves out | the query             | coupon     | false     |

      @until-6.2
      Examples:
        | case   | verb   | fact       | text | mentioned |
        | method | states | the method | POST | true      |
