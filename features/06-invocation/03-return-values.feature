Feature: A handler method's return value
  What a handler returns is passed to a return-value handler. That either writes the response there and then, or notes a
  view and a model for the dispatcher to render.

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

    @RET-1.4 @edge
    Scenario: A returned simple value that nothing claims is an error
      Given a handler "count" for GET /count that returns a number
      And an exception resolver "errors"
      When the client sends GET /count
      Then "errors" received the error "illegal-argument"

    @RET-1.5
    Scenario: A returned simple value that a custom return-value handler claims is no error
      Given a handler "count" for GET /count that returns a number
      And a return-value handler "numbers" that supports every number, and writes "42"
      When the client sends GET /count
      Then the body is "42"

  @RET-2
  Rule: A text names a view, a model-and-view carries both, and a map adds to the model
    In each case the handler's own model is kept, and a returned entry replaces one of the same name.
    In Spring: `ViewNameMethodReturnValueHandler`, `ModelAndViewMethodReturnValueHandler`, `MapMethodProcessor`, `ModelAndViewContainer`, `Model`.

    Background:
      Given a handler "list" for GET /orders that sets the model attribute "title" to "Orders", then sets the model attribute "page" to "1"

    @RET-2.1
    Scenario Outline: What a handler returns is rendered with the handler's own model: <case>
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

  @RET-3
  Rule: A body is written in a type that is negotiated from Accept
    The candidates are what the handler produces, or else what the converters can write. No view is rendered.
    In Spring: `@ResponseBody`, `@RestController`, `RequestResponseBodyMethodProcessor#handleReturnValue`, `AbstractMessageConverterMethodProcessor#writeWithMessageConverters`, `HttpMediaTypeNotAcceptableException`, `HttpMessageNotWritableException`.

    @RET-3.1
    Scenario: A returned body is not a view's name
      Given a handler "orders" for GET /orders that returns the body "list"
      And a view "list"
      When the client sends GET /orders
      Then the body is "list"
      And the header "Content-Length" is "4"
      And only "orders" ran

    @RET-3.2
    Scenario Outline: For Accept "<accept>", a text goes out as <type>
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with:
        | Accept | <accept> |
      Then the header "Content-Type" is "<type>"

      @core @stage-responses
      Examples:
        | case     | accept                    | type       |
        | absent   |                           | text/plain |
        | any      | */*                       | text/plain |
        | concrete | text/csv                  | text/csv   |
        | quality  | text/csv;q=0.5, text/html | text/html  |

      Examples: A range, and a tie
        | case     | accept              | type       |
        | range    | text/*              | text/plain |
        | position | text/csv, text/html | text/csv   |

      @edge
      Examples: A range before a concrete type
        | case        | accept           | type     |
        | range-first | text/*, text/csv | text/csv |
        | any-first   | */*, text/csv    | text/csv |

      @setup-bare @edge
      Examples:
        | case              | accept        | type       |
        | application-range | application/* | text/plain |

    @RET-3.3
    Scenario Outline: Of the types that the handler produces, Accept "<accept>" gets <type>
      Given a handler "orders" for GET /orders that produces "text/html" and "text/csv", and returns the body "3 orders"
      When the client sends GET /orders with Accept "<accept>"
      Then the header "Content-Type" is "<type>"

      Examples:
        | case    | accept                          | type      |
        | any     | */*                             | text/html |
        | second  | image/png, text/csv;q=0.1       | text/csv  |
        | quality | text/html;q=0.2, text/csv;q=0.4 | text/csv  |

    @RET-3.4 @core @stage-responses
    Scenario: An object is written as JSON by its converter
      Given the setting jsonConverter is on
      And a handler "order" for GET /order that returns the data "item=tea"
      When the client sends GET /order
      Then the header "Content-Type" is "application/json"
      And the body is the data "item=tea"

    @RET-3.5
    Scenario Outline: With <what>, the answer is 406 although the handler ran
      Given the setting jsonConverter is <converter>
      And a handler "order" for GET /order that returns <value>
      When the client sends GET /order with Accept "<accept>"
      Then the status is 406
      And only "order" ran

      @core @stage-responses
      Examples:
        | case       | what                           | converter | value               | accept    |
        | other-type | an object and no JSON accepted | on        | the data "item=tea" | text/html |

      Examples: No converter at all
        | case         | what                       | converter | value               | accept           |
        | no-converter | an object and no converter | off       | the data "item=tea" | application/json |

      @edge
      Examples: An Accept that is vague or malformed
        | case       | what                            | converter | value          | accept          |
        | vague      | only a range of images accepted | on        | the body "tea" | image/*         |
        | malformed  | a malformed Accept              | on        | the body "tea" | tea             |
        | negative   | a quality below zero            | on        | the body "tea" | text/plain;q=-1 |
        | any-family | a subtype of any type at all    | on        | the body "tea" | */plain         |

    @RET-3.6 @core @stage-responses
    Scenario: A content type that is already set is not negotiated
      Given a handler "export" for GET /export that sets the header "Content-Type" to "text/csv", then returns the body "1;2"
      When the client sends GET /export with Accept "text/html"
      Then the header "Content-Type" is "text/csv"

    @RET-3.7
    Scenario: Promising a type that no converter writes is the application's fault
      Given the setting jsonConverter is on
      And a handler "order" for GET /order that produces "text/csv", and returns the data "item=tea"
      When the client sends GET /order
      Then the status is 500

    @RET-3.8 @edge
    Scenario: An error's status survives a malformed Accept, without its body
      Given a handler "order" for GET /order that returns a 404 entity "no such order"
      When the client sends GET /order with Accept "tea"
      Then the status is 404
      And the body is empty

    @RET-3.9 @edge
    Scenario: The 406 for a malformed Accept lists no types
      Given a handler "order" for GET /order that returns the body "tea"
      When the client sends GET /order with Accept "tea"
      Then the status is 406
      And the header "Accept" is absent

    @RET-3.10 @edge
    Scenario: Producing only a range of types is the application's fault, unless the client names one
      Given a handler "order" for GET /order that produces "text/*", and returns the body "tea"
      When the client sends GET /order with Accept "text/csv"
      Then the header "Content-Type" is "text/csv"
      When the client sends GET /order
      Then the status is 500

    @RET-3.11 @since-6.2 @edge
    Scenario: A concrete type is preferred to a range of another family
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with Accept "application/*, image/png"
      Then the header "Content-Type" is "image/png"

    @RET-3.12 @until-5.3 @setup-bare @edge
    Scenario: A range keeps its place before a concrete type of another family
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with Accept "application/*, image/png"
      Then the header "Content-Type" is "text/plain"

    @RET-3.13
    Scenario: A parameter of the negotiated type goes out with it
      Given a handler "orders" for GET /orders that produces "text/csv;header=present;charset=UTF-8", and returns the body "3 orders"
      When the client sends GET /orders
      Then the header "Content-Type" is "text/csv;header=present;charset=UTF-8"

    @RET-3.14 @edge
    Scenario: Of two wishes in Accept for one type, the one with more parameters is granted
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with Accept "text/csv, text/csv;header=present;charset=UTF-8"
      Then the header "Content-Type" is "text/csv;header=present;charset=UTF-8"

    @RET-3.15
    Scenario: A text goes out in the charset that the handler produces
      Given a handler "orders" for GET /orders that produces "text/plain;charset=UTF-8", and returns the body "3 cafés"
      When the client sends GET /orders
      Then the header "Content-Type" is "text/plain;charset=UTF-8"
      And the body is "3 cafés"

    @RET-3.16 @edge
    Scenario Outline: <case> is the error unwritable-body
      Given the setting jsonConverter is on
      And a handler "order" for GET /order that produces "<type>", and returns <value>
      And an exception handler "bug" that catches "unwritable-body"
      When the client sends GET /order
      Then "bug" received the error "unwritable-body"

      Examples:
        | case         | type     | value               |
        | no-converter | text/csv | the data "item=tea" |
        | only-a-range | text/*   | the body "tea"      |

    @RET-3.17 @edge
    Scenario: The quality of a wish in Accept does not go out with its type
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with Accept "text/csv;charset=UTF-8;q=0.5"
      Then the header "Content-Type" is "text/csv;charset=UTF-8"

    @RET-3.18 @boot-since-6.2 @edge
    Scenario: The limit on accepted types counts the client's ranges, however many converters suit each
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with:
        | Accept | text/csv,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/*,*/* |
      Then the body is "3 orders"
      And the header "Content-Type" is "text/csv"

    @RET-3.19 @edge
    Scenario: Beside a JSON converter, a text can go out as JSON
      Given the setting jsonConverter is on
      And a handler "orders" for GET /orders that returns the body "[]"
      When the client sends GET /orders with Accept "application/*"
      Then the header "Content-Type" is "application/json"
      And the body is "[]"

    @RET-3.20 @since-6.2
    Scenario: The 406 after the handler says what could have been written
      Given the setting jsonConverter is on
      And a handler "order" for GET /order that returns the data "item=tea"
      When the client sends GET /order with Accept "text/html"
      Then the header "Accept" lists "application/json"

    @RET-3.21 @edge
    Scenario Outline: For Accept "<accept>", the type of a returned body is <type>
      A client that asks for any bytes gets the converter's own type.
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with Accept "<accept>"
      Then the header "Content-Type" is "<type>"

      Examples:
        | case          | accept                       | type                     |
        | bytes         | application/octet-stream     | text/plain               |
        | certain-bytes | application/octet-stream;v=1 | application/octet-stream |

      @setup-bare
      Examples:
        | case  | accept            | type       |
        | range | application/*;v=1 | text/plain |

    @RET-3.22 @edge
    Scenario: Where a wish in Accept and a produced type have as many parameters, the wish's go out
      Given a handler "orders" for GET /orders that produces "text/csv;header=present", and returns the body "3 orders"
      When the client sends GET /orders with Accept "text/csv;charset=UTF-8"
      Then the header "Content-Type" is "text/csv;charset=UTF-8"

    @RET-3.23 @edge
    Scenario Outline: With the content type <type> already set, a malformed Accept gives <status>
      Given a handler "export" for GET /export that sets the header "Content-Type" to "<type>", then returns the body "1;2"
      When the client sends GET /export with Accept "tea"
      Then the status is <status>
      And only "export" ran

      Examples:
        | case     | type     | status |
        | concrete | text/csv | 200    |
        | range    | text/*   | 406    |

    @RET-3.24 @edge
    Scenario: A status that was set by hand survives a malformed Accept from 400 on
      Given a handler "order" for GET /order that sets the status 400, then returns the body "no such order"
      When the client sends GET /order with Accept "tea"
      Then the status is 400
      And the body is empty

    @RET-3.25 @setup-boot @edge
    Scenario Outline: In Boot, a text for Accept "<accept>" goes out as <type>
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with:
        | Accept | <accept> |
      Then the header "Content-Type" is "<type>"

      Examples:
        | case              | accept        | type             |
        | application-range | application/* | application/json |

    @RET-3.26 @setup-boot @edge
    Scenario Outline: In Boot, the type for Accept "<accept>" is <type>
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with Accept "<accept>"
      Then the header "Content-Type" is "<type>"

      Examples:
        | case  | accept            | type             |
        | range | application/*;v=1 | application/json |

    @RET-3.27 @core @stage-responses
    Scenario: A returned text is the body of a 200
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders
      Then the status is 200
      And the body is "3 orders"

    @RET-3.28 @core @stage-responses
    Scenario: An object is written as JSON for a client that prefers HTML but accepts any type
      Given the setting jsonConverter is on
      And a handler "order" for GET /order that returns the data "item=tea"
      When the client sends GET /order with Accept "text/html, */*;q=0.8"
      Then the header "Content-Type" is "application/json"
      And the body is the data "item=tea"

  @RET-4
  Rule: A response entity sets status, headers and body
    If it is a 200 with an ETag or a Last-Modified, a conditional GET is answered from those.
    In Spring: `ResponseEntity`, `HttpEntityMethodProcessor#handleReturnValue`.

    @RET-4.1 @core @stage-responses
    Scenario: An entity's status, headers and body all arrive
      Given a handler "order" for POST /orders that returns a 201 entity "created" with X-Order "7"
      When the client sends POST /orders
      Then the status is 201
      And the header "X-Order" is "7"
      And the body is "created"

    @RET-4.2 @core @stage-responses
    Scenario: An entity with no body renders no view
      Given a handler "cancel" for POST /cancellations that returns a 202 entity
      When the client sends POST /cancellations
      Then the status is 202
      And the body is empty

    @RET-4.3
    Scenario Outline: An entity's <validator> makes GET conditional
      Given a handler "order" for GET /order that returns a 200 entity "tea" with <validator> <value>
      When the client sends GET /order with <condition> <value>
      Then the status is 304
      And the body is empty

      Examples:
        | case | validator     | condition         | value                           |
        | etag | ETag          | If-None-Match     | '"v1"'                          |
        | date | Last-Modified | If-Modified-Since | "Fri, 01 Mar 2024 10:00:00 GMT" |

    @RET-4.4
    Scenario Outline: An entity with a validator goes out whole for <what>
      Given a handler "order" for <method> /order that returns a <status> entity "tea" with ETag '"v1"'
      When the client sends <method> /order with If-None-Match '"<etag>"'
      Then the status is <status>
      And the body is "tea"

      Examples:
        | case         | what           | status | method | etag |
        | other-etag   | another ETag   | 200    | GET    | v0   |
        | other-status | another status | 203    | GET    | v1   |
        | other-method | another method | 200    | POST   | v1   |

    @RET-4.5
    Scenario: An entity's ETag makes HEAD conditional
      Given a handler "order" for GET /order that returns a 200 entity "tea" with ETag '"v1"'
      When the client sends HEAD /order with If-None-Match '"v1"'
      Then the status is 304

    @RET-4.6 @edge
    Scenario: An entity that is not checked for freshness keeps its ETag
      Given a handler "order" for GET /order that returns a 203 entity "tea" with ETag '"v1"'
      When the client sends GET /order
      Then the header "ETag" is '"v1"'

    @RET-4.7 @edge
    Scenario: A fresh copy gets 304 even if the body could not have been written for it
      Given a handler "order" for GET /order that returns a 200 entity "tea" with ETag '"v1"'
      When the client sends GET /order with:
        | If-None-Match | "v1"    |
        | Accept        | image/* |
      Then the status is 304

    @RET-4.8 @core @stage-responses
    Scenario: An entity with an error status goes out with its own body
      Given a handler "order" for GET /order that returns a 404 entity "no such order"
      When the client sends GET /order
      Then the status is 404
      And the body is "no such order"

  @RET-5
  Rule: A status declared on the handler is applied once it has returned
    With a reason it is sent as an error: the container writes the page, and the return value is ignored.
    In Spring: `@ResponseStatus`, `ServletInvocableHandlerMethod#setResponseStatus`, `HttpServletResponse#sendError`.

    @RET-5.1 @core @stage-responses
    Scenario: A status that is declared on the handler goes out with the body
      Given a handler "order" for POST /orders that declares the status 201, and returns the body "created"
      When the client sends POST /orders
      Then the status is 201
      And the body is "created"

    @RET-5.2
    Scenario Outline: A handler's declared status against <what> gives <status>
      Given a handler "order" for POST /orders that declares the status 201, and <action>
      When the client sends POST /orders
      Then the status is <status>

      @core @stage-responses
      Examples:
        | case   | what        | action               | status |
        | entity | an entity's | returns a 202 entity | 202    |

      Examples: Other sources of a status
        | case      | what                    | action              | status |
        | response  | one set on the response | sets the status 202 | 201    |
        | exception | an exception            | throws "OutOfStock" | 500    |

    @RET-5.3
    Scenario: With a reason for the declared status, the error page takes the place of the return value
      Given a handler "old" for GET /old that declares the status 410 with the reason "Moved on", and returns the view "list"
      And a view "list"
      And a handler "page" for GET /failure that writes "gone"
      And an error page at /failure
      When the client sends GET /old
      Then the status is 410
      And the body is "gone"
      And only "old" and "page" ran

    @RET-5.4 @edge
    Scenario: With a reason for the declared status, the returned value is not even looked at
      Given a handler "retired" for GET /retired that declares the status 410 with the reason "Gone", and returns a number
      When the client sends GET /retired
      Then the status is 410

    @RET-5.5 @core @stage-responses
    Scenario: A handler that returns nothing answers with its declared status and no body
      Given a handler "order" for POST /orders that declares the status 202, and returns nothing
      When the client sends POST /orders
      Then the status is 202
      And the body is empty

  @RET-6
  Rule: Returning nothing renders the default view, unless the response is taken care of
    It counts as taken care of if the handler asked for the response, declared a status, or found the request not modified.
    In Spring: `ServletInvocableHandlerMethod#invokeAndHandle`, `ModelAndViewContainer#setRequestHandled`, `ServletResponseMethodArgumentResolver`, `RequestMappingHandlerAdapter#getModelAndView`.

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

    @RET-6.6 @core @stage-responses
    Scenario: A response that the handler writes itself goes out as it was written
      Given a handler "order" for POST /orders that sets the status 201, then sets the header "X-Order" to "7", then writes "created"
      When the client sends POST /orders
      Then the status is 201
      And the header "X-Order" is "7"
      And the body is "created"
