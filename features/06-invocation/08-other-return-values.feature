Feature: Returning nothing, a view or another value
  What a handler returns is passed to a return-value handler. That either writes the response there and then, or notes a
  view and a model for the dispatcher to render.

  @RET-6
  Rule: A handler that returns nothing gets the default view, unless it has taken care of the response
    It has done so if it asked for the response, declared a status, or found the request not modified.
    In Spring: `ServletInvocableHandlerMethod#invokeAndHandle`, `ModelAndViewContainer#setRequestHandled`, `ServletResponseMethodArgumentResolver`, `RequestMappingHandlerAdapter#getModelAndView`.

    @RET-6.6 @core @stage-responses
    Scenario: A response that the handler writes itself goes out as it was written
      Given a handler "order" for POST /orders that sets the status 201, then sets the header "X-Order" to "7", then writes "created"
      When the client sends POST /orders
      Then the status is 201
      And the header "X-Order" is "7"
      And the body is "created"

    @RET-6.1 @core @stage-views
    Scenario: A handler that returns nothing gets the default view
      Given a view "orders"
      And a handler "list" for GET /orders that returns nothing
      When the client sends GET /orders
      Then only "list" and "orders" ran

    @RET-6.2
    Scenario: A handler that took the response gets no default view, even if it wrote nothing
      Given a view "orders"
      And a handler "list" for GET /orders that returns nothing
      And "list" takes the arguments:
        | name | from     | type     |
        | out  | unmarked | response |
      When the client sends GET /orders
      Then only "list" ran

    @RET-6.3
    Scenario: A handler that declares a status gets no default view
      Given a view "orders"
      And a handler "list" for GET /orders that declares the status 204, and returns nothing
      When the client sends GET /orders
      Then the status is 204
      And only "list" ran

    @RET-6.4
    Scenario: A handler that found the request not modified gets no default view
      Given a view "orders"
      And a handler "list" for GET /orders that checks the request against the ETag "v1", then returns nothing
      When the client sends GET /orders with If-None-Match '"v1"'
      Then only "list" ran

    @RET-6.5
    Scenario: A view that is named is rendered although the handler took the response
      Given a view "orders"
      And a handler "list" for GET /orders that returns the view "orders"
      And "list" takes the arguments:
        | name | from     | type     |
        | out  | unmarked | response |
      When the client sends GET /orders
      Then only "list" and "orders" ran

  @RET-2
  Rule: A returned view or model is rendered with the handler's own model
    A text names a view, a model-and-view carries both, and a map adds to the model. A returned entry replaces one of
    the same name.
    In Spring: `ViewNameMethodReturnValueHandler`, `ModelAndViewMethodReturnValueHandler`, `MapMethodProcessor`, `ModelAndViewContainer`, `Model`.

    Background:
      Given a handler "list" for GET /orders that sets the model attribute "title" to "Orders", then sets the model attribute "page" to "1"

    @RET-2.1
    Scenario Outline: A returned <case> is rendered with the handler's own model
      Given "list" returns <value>
      And a view "<view>" that notes the model attribute "title", then notes the model attribute "page"
      When the client sends GET /orders
      Then "<view>" noted "Orders", then "<page>"

      @core @stage-views
      Examples:
        | case           | value                                    | view  | page |
        | text           | the view "table"                         | table | 1    |
        | model-and-view | the view "table" with the model "page=2" | table | 2    |

      Examples: With no view named, the default one
        | case | value              | view   | page |
        | map  | the model "page=2" | orders | 2    |

  @RET-1
  Rule: The first return-value handler that supports the value handles it
    The built-in ones come first, then the application's. What nobody claims joins the model if it is an object.
    In Spring: `HandlerMethodReturnValueHandler#handleReturnValue`, `HandlerMethodReturnValueHandlerComposite#selectHandler`, `RequestMappingHandlerAdapter#getDefaultReturnValueHandlers`.

    @RET-1.1
    Scenario: A custom return-value handler claims an object, and nothing is rendered
      Given a handler "pay" for POST /pay that returns a receipt
      And a return-value handler "numbers" that supports every number
      And a return-value handler "printer" that supports every receipt, and writes "thank you"
      And a return-value handler "mailer" that supports every receipt
      When the client sends POST /pay
      Then the body is "thank you"
      And only "pay" and "printer" ran

    @RET-1.2
    Scenario: A custom return-value handler can't take what a built-in one supports
      Given a handler "orders" for GET /orders that returns the view "list"
      And a view "list"
      And a return-value handler "texts" that supports every text
      When the client sends GET /orders
      Then only "orders" and "list" ran

    @RET-1.3
    Scenario: A returned object that nothing claims joins the model, under the name of its type
      Given a handler "payment" for POST /pay that returns a receipt
      And a view "pay" that notes the model attribute "receipt"
      When the client sends POST /pay
      Then "pay" noted "receipt"

    @RET-1.5
    Scenario: A returned simple value that a custom return-value handler claims is no error
      Given a handler "count" for GET /count that returns a number
      And a return-value handler "numbers" that supports every number, and writes "42"
      When the client sends GET /count
      Then the body is "42"

    @RET-1.4
    Scenario: A returned simple value that nothing claims is an error
      Given a handler "count" for GET /count that returns a number
      And an exception resolver "errors"
      When the client sends GET /count
      Then "errors" received the error "illegal-argument"
