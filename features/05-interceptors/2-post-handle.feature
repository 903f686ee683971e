Feature: What postHandle can change
  postHandle works on the model and the view, not on a body. A view has yet to render when it runs, while a body has
  already gone out.

  @INT-10
  Rule: A body is committed before postHandle
    It is written as part of invoking the handler. A header or a status set in postHandle is silently lost.
    In Spring: `AbstractHttpMessageConverter#write`, `ServletResponse#isCommitted`, `ServletResponse#setContentLength`, `@ResponseBody`.

    @INT-10.1
    Scenario Outline: After <value>, postHandle is too late to change the response
      Given a guard "timer"
      And in postHandle, "timer" sets the header "X-Elapsed" to "3ms", then sets the status 202
      And a handler "orders" for GET /orders that returns <value>
      When the client sends GET /orders
      Then the status is 200
      And the header "X-Elapsed" is absent
      And the body is "3 orders"

      @core @stage-interceptors
      Examples:
        | case | value               |
        | body | the body "3 orders" |

      Examples: An entity
        | case   | value                   |
        | entity | a 200 entity "3 orders" |

    @INT-10.2
    Scenario: Before a view renders, postHandle is in time to change the response
      Given a guard "timer"
      And in postHandle, "timer" sets the header "X-Elapsed" to "3ms", then sets the status 202
      And a handler "orders" for GET /orders that returns the view "list"
      And a view "list"
      When the client sends GET /orders
      Then the status is 202
      And the header "X-Elapsed" is "3ms"

    @INT-10.3
    Scenario: Output written straight to the response is only buffered
      Given a guard "timer"
      And a handler "orders" for GET /orders that writes "3 orders"
      And in postHandle, "timer" sets the header "X-Elapsed" to "3ms", then notes whether the response is committed
      When the client sends GET /orders
      Then the header "X-Elapsed" is "3ms"
      And "timer" noted "false"

    @INT-10.4 @container
    Scenario Outline: With a declared length of 4, writing "<text>" <effect>
      Given a handler "orders" for GET /orders that sets the header "Content-Length" to "4", then writes "<text>"
      And "orders" notes whether the response is committed, then writes "<rest>"
      When the client sends GET /orders
      Then "orders" noted "<committed>"
      And the body is "1234"

      Examples:
        | case  | text | effect                   | rest | committed |
        | short | 12   | leaves the response open | 34   | false     |
        | whole | 1234 | commits the response     |      | true      |

    @INT-10.5 @container
    Scenario: Output beyond the declared length is not sent
      Given a handler "orders" for GET /orders that sets the header "Content-Length" to "4", then writes "12", then writes "3456"
      When the client sends GET /orders
      Then the body is "1234"

    @INT-10.6 @container @edge
    Scenario Outline: After "<text>" is written, declaring the length <length> <effect>
      Given a handler "orders" for GET /orders that writes "<text>", then sets the header "Content-Length" to "<length>"
      And "orders" notes whether the response is committed, then writes "<rest>"
      When the client sends GET /orders
      Then "orders" noted "<committed>"
      And the body is "<text><rest>"

      Examples:
        | case    | text | length | effect               | rest | committed |
        | reached | 1234 | 4      | commits the response |      | true      |
        | longer  | 12   | 4      | leaves it open       | 34   | false     |
        | zero    |      | 0      | leaves it open       |      | false     |

    @INT-10.7 @container @edge
    Scenario: A commit lets no output beyond the declared length through
      Given a handler "orders" for GET /orders that sets the header "Content-Length" to "4", then writes "12"
      And "orders" commits the response, then writes "3456", then writes "78"
      When the client sends GET /orders with If-None-Match '"v0"'
      Then the body is "1234"

    @INT-10.8 @since-7.0 @container @edge @needs-http-server
    Scenario: A response that has reached its declared length is sent while the handler is still at work
      Given a handler "orders" for GET /orders that sets the header "Content-Length" to "4", then writes "1234"
      And "orders" waits for the signal "go"
      When the client sends GET /orders
      Then the body is "1234"

  @INT-9
  Rule: postHandle can change the model and the view
    Neither has been rendered yet. That is how a menu or a layout is added to every page.
    In Spring: `HandlerExecutionChain#applyPostHandle`, `HandlerInterceptor#postHandle`, `ModelAndView`.

    Background:
      Given a guard "layout"

    @INT-9.1 @core @stage-views
    Scenario: An entry added or replaced in postHandle reaches the view
      Given a handler "orders" for GET /orders that returns the view "list" with the model "title=Orders"
      And in postHandle, "layout" notes the model attribute "title", then sets the model attribute "title" to "Shop"
      And a view "list" that notes the model attribute "title"
      When the client sends GET /orders
      Then "layout" noted "Orders"
      And "list" noted "Shop"

    @INT-9.2 @core @stage-views
    Scenario: postHandle can name another view
      Given a handler "orders" for GET /orders that returns the view "list"
      And in postHandle, "layout" notes the view name, then returns the view "mobile-list"
      And the views "list" and "mobile-list"
      When the client sends GET /orders
      Then "layout" noted "list"
      And only "layout", "orders" and "mobile-list" ran

    @INT-9.3
    Scenario: For a returned body, postHandle gets neither model nor view
      Given a handler "orders" for GET /orders that sets the model attribute "title" to "Orders", then returns the body "list"
      And in postHandle, "layout" notes the view name, then notes the model attribute "title"
      When the client sends GET /orders
      Then "layout" noted nothing, then nothing
