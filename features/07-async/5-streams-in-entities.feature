Feature: Around a stream's data
  A stream can have a status and headers of its own, and an event need not have data.

  @STREAM-6
  Rule: A stream in an entity takes its status and headers from it, and an event may be a comment alone
    The entity only supplies the head of the response: its type is not negotiated, and its ETag is not checked. A comment
    is a line that starts with a colon. Browsers skip it, so it keeps a quiet connection open.
    In Spring: `StreamingResponseBodyReturnValueHandler#handleReturnValue`, `ResponseBodyEmitterReturnValueHandler#handleReturnValue`, `SseEmitter.SseEventBuilder#comment`.

    Background:
      Given a handler "orders" for GET /orders

    @STREAM-6.1
    Scenario: A streaming body in an entity has its status and type, whatever the client accepts
      Given a task "export" that writes "tea;2"
      And "orders" returns what "export" streams in a 201 entity with Content-Type "text/csv"
      When the client sends GET /orders with Accept "application/json"
      Then the status is 201
      And the header "Content-Type" is "text/csv"
      And the body is "tea;2"

    @STREAM-6.2
    Scenario: An event emitter in an entity has its status and its headers, once, beside the type of events
      Given an event emitter "news"
      And "orders" has "news" emit "tea", then has "news" emit "rice", then ends "news"
      And "orders" returns the emitter "news" in a 202 entity with X-Accel-Buffering "no"
      When the client sends GET /orders
      Then the status is 202
      And the header "X-Accel-Buffering" is "no"
      And the header "Content-Type" is "text/event-stream"
      And the body is the events "data=tea" and "data=rice"

    @STREAM-6.3
    Scenario: The ETag of an entity around a stream does not make the request conditional
      Given a task "export" that writes "tea;2"
      And "orders" returns what "export" streams in a 200 entity with ETag '"v1"'
      When the client sends GET /orders with If-None-Match '"v1"'
      Then the status is 200
      And the body is "tea;2"

    @STREAM-6.4
    Scenario: The headers of an entity stay on the answer to an error before the stream's first byte
      Given a task "export" that throws "DatabaseDown"
      And "orders" returns what "export" streams in a 200 entity with X-Rows "2"
      And an exception handler "apology" that catches "DatabaseDown", and returns a 503 entity "sorry"
      When the client sends GET /orders
      Then the status is 503
      And the header "X-Rows" is "2"

    @STREAM-6.5
    Scenario: A comment reaches the client at once, and is no event
      Given an event emitter "news"
      And "orders" has "news" emit the comment "still here", then returns the emitter "news"
      And a handler "order" for POST /orders that has "news" emit "tea", then ends "news"
      When the client starts GET /orders
      And request 1 has received "still here"
      And the client sends POST /orders
      And request 1 is answered
      Then the body is the events "data=tea"
