Feature: Streams
  A handler can answer with a body that is written bit by bit, after it has returned.

  @STREAM-1
  Rule: A streaming body is written on the executor, between the two dispatches
    The request's own thread is free meanwhile. The client gets bytes whenever the task flushes them.
    In Spring: `StreamingResponseBody`, `StreamingResponseBodyReturnValueHandler#handleReturnValue`.

    Background:
      Given a task "export"
      And a handler "orders" for GET /orders

    @STREAM-1.1
    Scenario: A streaming body comes between the two dispatches
      Given "export" writes "tea"
      And "orders" returns what "export" streams
      And a guard "auth"
      When the client sends GET /orders
      Then the body is "tea"
      And the calls to "auth" and "orders" are exactly:
        | actor  | call      | dispatch |
        | auth   | preHandle | request  |
        | orders | handle    | request  |
        | auth   | preHandle | async    |

    @STREAM-1.2
    Scenario: The client has the status, the headers and the first bytes while the stream is open
      Given "orders" sets the status 201, then sets the header "X-Rows" to "2", then returns what "export" streams
      And "export" writes "tea,", then commits the response, then waits for the signal "go", then writes "rice"
      When the client starts GET /orders
      And request 1 has received "tea,"
      And the signal "go" is given
      And request 1 is answered
      Then the status is 201
      And the header "X-Rows" is "2"
      And the body is "tea,rice"

    @STREAM-1.3
    Scenario: An error before a stream's first byte reaches the exception handlers
      Given "export" throws "DatabaseDown"
      And "orders" returns what "export" streams
      And an exception handler "apology" that catches "DatabaseDown", and returns a 503 entity "sorry"
      When the client sends GET /orders
      Then the status is 503
      And the body is "sorry"

    @STREAM-1.4 @container
    Scenario: The answer to a stream that failed before its first byte has the exception handler's Content-Type alone
      Given "export" throws "DiskFull"
      And "orders" sets the header "Content-Type" to "text/csv", then returns what "export" streams
      And an exception handler "apology" that catches "DiskFull", and returns a 503 entity "later" with Content-Type "text/markdown"
      When the client sends GET /orders
      Then the status is 503
      And the header "Content-Type" is "text/markdown"

  @STREAM-2
  Rule: An emitter sends each object through the converters at once
    Any thread may send, until one of them ends the emitter. Nothing separates the objects.
    In Spring: `ResponseBodyEmitter#send`, `ResponseBodyEmitterReturnValueHandler#handleReturnValue`.

    Background:
      Given an emitter "ticks"
      And a handler "watch" for GET /ticks

    @STREAM-2.1
    Scenario: What an emitter was sent before the handler returned is kept
      Given "watch" has "ticks" emit "1,", then has "ticks" emit "2", then ends "ticks", then returns the emitter "ticks"
      When the client sends GET /ticks
      Then the body is "1,2"

    @STREAM-2.2
    Scenario: An emitter's object is converted to JSON
      Given the setting jsonConverter is on
      And "watch" has "ticks" emit the data "price=42", then ends "ticks", then returns the emitter "ticks"
      When the client sends GET /ticks
      Then the body is the data "price=42"

    @STREAM-2.3
    Scenario: What another request sends through an open emitter reaches the client at once
      Given "watch" has "ticks" emit "1,", then returns the emitter "ticks"
      And a handler "tick" for POST /ticks that has "ticks" emit "2"
      And a handler "close" for POST /close that ends "ticks"
      When the client starts GET /ticks
      And request 1 has received "1,"
      And the client sends POST /ticks
      And request 1 has received "1,2"
      Then request 1 is still open
      When the client sends POST /close
      And request 1 is answered
      Then the body is "1,2"

    @STREAM-2.4
    Scenario: A plain emitter's response is not text/event-stream
      Given "watch" has "ticks" emit "1", then ends "ticks", then returns the emitter "ticks"
      When the client sends GET /ticks
      Then the body is "1"
      And the header "Content-Type" does not list "text/event-stream"

    @STREAM-2.5
    Scenario: An emitter's object that no converter writes is not sent
      Given the setting jsonConverter is off
      And "watch" has "ticks" emit "1", then returns the emitter "ticks"
      And a handler "tick" for POST /ticks that has "ticks" emit the data "price=42", then notes whether that was sent, then ends "ticks"
      When the client starts GET /ticks
      And request 1 has received "1"
      And the client sends POST /ticks
      Then "tick" noted "false"

  @STREAM-3
  Rule: Server-sent events carry id, name, retry and data in the standard's format
    A browser's EventSource reads this format. The data goes through the converters. Up to 7.0 Spring puts no space
    after `data:`, and a browser drops the first that it finds there. Since 6.2 each line of a text gets a field of its
    own.

    In Spring: `SseEmitter#send`, `SseEmitter.SseEventBuilder`.

    Background:
      Given an event emitter "ticks"
      And a handler "watch" for GET /ticks

    @STREAM-3.1
    Scenario Outline: An event emitter sends <emission> as an event
      Given the setting jsonConverter is on
      And "watch" has "ticks" emit <emission>, then has "ticks" emit "end", then ends "ticks", then returns the emitter "ticks"
      When the client sends GET /ticks
      Then the header "Content-Type" is "text/event-stream"
      And the body is the events '<event>' and "data=end"

      Examples:
        | case   | emission                                        | event                                 |
        | text   | "42"                                            | data=42                               |
        | data   | the data "price=42"                             | data={"price":"42"}                   |
        | fields | "42" as the event "id=7, name=price, retry=500" | data=42, event=price, id=7, retry=500 |

    @STREAM-3.2
    Scenario: An event emitter that ends at once still has the Content-Type text/event-stream
      Given "watch" ends "ticks", then returns the emitter "ticks"
      When the client sends GET /ticks
      Then the header "Content-Type" is "text/event-stream"
      And the body is empty

    @STREAM-3.3
    Scenario: An event emitter keeps a Content-Type that its handler set
      Given "watch" sets the header "Content-Type" to "text/plain", then ends "ticks", then returns the emitter "ticks"
      When the client sends GET /ticks
      Then the header "Content-Type" is "text/plain"

    @STREAM-3.4 @since-6.2
    Scenario Outline: A text of <case> lines arrives as one event
      Given "watch" has "ticks" emit "<text>", then ends "ticks", then returns the emitter "ticks"
      When the client sends GET /ticks
      Then the body is the events "data=<text>"

      Examples:
        | case  | text             |
        | two   | bid 41\nask 42   |
        | three | bid 41\n\nask 42 |

    @STREAM-3.5 @until-7.0
    Scenario: A browser loses the space with which an event's text starts
      Given "watch" has "ticks" emit "good", then has "ticks" emit " morning", then ends "ticks", then returns the emitter "ticks"
      When the client sends GET /ticks
      Then the body is the events "data=good" and "data=morning"

    @STREAM-3.6 @since-7.1
    Scenario: An event's text keeps the space with which it starts
      Given "watch" has "ticks" emit "good", then has "ticks" emit " morning", then ends "ticks", then returns the emitter "ticks"
      When the client sends GET /ticks
      Then the body is the events "data=good" and "data= morning"

  @STREAM-4
  Rule: Completion, an error and a timeout each end the stream once
    An error still goes to the exception handlers, but can change the status only before the first bytes.
    In Spring: `ResponseBodyEmitter#complete`, `ResponseBodyEmitter#completeWithError`, `ResponseBodyEmitter#onTimeout`, `ResponseBodyEmitter#onCompletion`.

    Background:
      Given an emitter "ticks"
      And a handler "watch" for GET /ticks

    @STREAM-4.2
    Scenario: An emitter's error before the first bytes reaches the exception handlers
      Given "watch" ends "ticks" with the error "MarketClosed", then returns the emitter "ticks"
      And an exception handler "apology" that catches "MarketClosed", and returns a 503 entity
      When the client sends GET /ticks
      Then the status is 503
      And "apology" received the error "MarketClosed"

    @STREAM-4.3
    Scenario: After an emitter's first bytes, an error leaves the status as it is
      Given "watch" has "ticks" emit "1", then ends "ticks" with the error "MarketClosed", then returns the emitter "ticks"
      And an exception handler "apology" that catches "MarketClosed", and returns a 503 entity
      When the client sends GET /ticks
      Then the status is 200
      And the body is "1"
      And "apology" received the error "MarketClosed"

    @STREAM-4.4
    Scenario Outline: An emitter that times out <when> has the status <status>
      Given "ticks" times out after 20 ms
      And "watch" <action>
      And an exception handler "apology" that catches "any", and returns a 503 entity
      When the client sends GET /ticks
      Then the status is <status>
      And the calls to "ticks" are exactly:
        | ticks | onTimeout    |
        | ticks | onCompletion |

      Examples:
        | case   | when                   | action                                                 | status |
        | silent | before its first bytes | returns the emitter "ticks"                            | 503    |
        | begun  | after its first bytes  | has "ticks" emit "1", then returns the emitter "ticks" | 200    |

    @STREAM-4.5
    Scenario Outline: An open emitter that another request ends <how> is completed once
      Given "watch" has "ticks" emit "1", then returns the emitter "ticks"
      And a handler "close" for POST /close that <action>
      And an exception handler "apology" that catches "any", and returns a 503 entity
      When the client starts GET /ticks
      And request 1 has received "1"
      And the client sends POST /close
      And request 1 is answered
      Then the calls to "ticks" are exactly:
        | ticks | onCompletion |

      Examples:
        | case  | how           | action                                     |
        | well  | well          | ends "ticks"                               |
        | error | with an error | ends "ticks" with the error "MarketClosed" |

    @STREAM-4.1
    Scenario: An emitter that was completed before its handler returned stays silent from then on
      Given "watch" has "ticks" emit "1", then ends "ticks", then has "ticks" emit "2", then notes whether that was sent, then returns the emitter "ticks"
      When the client sends GET /ticks
      Then the body is "1"
      And "watch" noted "false"
      And only "watch" ran

    @STREAM-4.6
    Scenario: An emitter that ends itself when it times out answers with 200
      Given "ticks" times out after 20 ms
      And in onTimeout, "ticks" ends "ticks"
      And "watch" returns the emitter "ticks"
      When the client sends GET /ticks
      Then the status is 200
      And the calls to "ticks" are exactly:
        | ticks | onTimeout    |
        | ticks | onCompletion |

    @STREAM-4.7
    Scenario: No answer for the error follows the events of a stream that times out
      Given an event emitter "updates" that times out after 20 ms
      And a handler "track" for GET /parcel that has "updates" emit "packed", then returns the emitter "updates"
      When the client sends GET /parcel
      Then the body is the events "data=packed"
      And the body does not contain "503"

  @STREAM-5
  Rule: A client that hangs up ends the stream at a later send
    A server learns that its client has gone only by writing, and the first writes may still succeed. The emitter's
    callbacks then run once.
    In Spring: `ResponseBodyEmitter#send`, `ResponseBodyEmitter#onError`, `ClientAbortException`, `AsyncRequestNotUsableException`.

    @STREAM-5.1 @container
    Scenario: A failed send to a client that has gone completes the request once
      Given an emitter "ticks"
      And an interceptor "log" that applies to /ticks
      And a handler "watch" for GET /ticks that has "ticks" emit "1", then returns the emitter "ticks"
      And a handler "tick" for POST /tick that has "ticks" emit "2" until that fails, then notes whether that was sent
      When the client starts GET /ticks
      And request 1 has received "1"
      And the client of request 1 hangs up
      And the client sends POST /tick
      And request 1 reaches "ticks" in onCompletion
      Then "tick" noted "false"
      And the calls to "ticks" are exactly:
        | ticks | onError      |
        | ticks | onCompletion |
      And the calls to "log" are exactly:
        | log | preHandle       |
        | log | preHandle       |
        | log | afterCompletion |
