Feature: Filters that look at a body
  A body is a stream, which can be read or written only once. A filter that logs it wraps the request or the response in
  a cache, and each of the two caches has a catch.

  @WRAP-8
  Rule: A cached request body is there only once it has been read, and a cached response body must be passed on
    The request's cache copies what others read, and reads nothing itself. The response's cache takes the place of the
    response, so the client gets only what the filter passes on.
    In Spring: `ContentCachingRequestWrapper#getContentAsByteArray`, `ContentCachingResponseWrapper#copyBodyToResponse`, `ContentCachingResponseWrapper#flushBuffer`.

    @WRAP-8.1
    Scenario Outline: A cache of <limit> bytes is empty before the handler reads the body, and has "<cached>" after
      Given a filter "log" that caches <limit> bytes of the request body, and notes the cached request body
      And in after, "log" notes the cached request body
      And a handler "order" for POST /orders that notes the request body
      When the client sends POST /orders with:
        | Content-Type | text/plain |
        | body         | green tea  |
      Then "order" noted "green tea"
      And "log" noted "", then "<cached>"

      Examples:
        | case  | limit | cached    |
        | whole | 1024  | green tea |
        | limit | 5     | green     |

    @WRAP-8.2
    Scenario: The cache stays empty if nobody reads the request's body
      Given a filter "log" that caches 1024 bytes of the request body
      And in after, "log" notes the cached request body
      And a handler "order" for POST /orders
      When the client sends POST /orders with:
        | Content-Type | text/plain |
        | body         | green tea  |
      Then "log" noted ""

    @WRAP-8.3
    Scenario: A filter that reads the body through its cache still takes it from the handler
      Given a filter "log" that caches 1024 bytes of the request body, and notes the request body, then notes the cached request body
      And a handler "order" for POST /orders that notes the request body
      When the client sends POST /orders with:
        | Content-Type | text/plain |
        | body         | green tea  |
      Then "log" noted "green tea", then "green tea"
      And "order" noted ""

    @WRAP-8.4
    Scenario: A filter can read a cached response, and add a header after a flush, before it passes the body on
      Given a filter "log" that caches the response body
      And in after, "log" notes the cached response body, then sets the header "X-Logged" to "yes", then passes the cached body on
      And a handler "menu" for GET /menu that writes "tea", then commits the response
      When the client sends GET /menu
      Then "log" noted "tea"
      And the body is "tea"
      And the header "X-Logged" is "yes"

    @WRAP-8.5
    Scenario: A cached response that is not passed on reaches the client with its status and no body
      Given a filter "log" that caches the response body
      And a handler "order" for POST /orders that returns a 201 entity "order 7"
      When the client sends POST /orders
      Then the status is 201
      And the body is empty
