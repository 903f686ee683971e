Feature: The shallow ETag filter
  A handler that knows nothing of conditional requests can still give 304. A filter holds its body back, makes an ETag
  from it, and compares that with the client's.

  @WRAP-5
  Rule: The shallow ETag filter gives 304 after the handler ran
    It makes the ETag from the body, so it saves bandwidth and no work.
    In Spring: `ShallowEtagHeaderFilter#updateResponse`, `ShallowEtagHeaderFilter#isEligibleForEtag`, `ContentCachingResponseWrapper`.

    Background:
      Given a built-in ETag filter "tags"
      And a handler "menu" for GET and POST /menu

    @WRAP-5.1
    Scenario: The ETag filter gives 304 to a second request for the same body, after the handler has run again
      Given "menu" returns the body "tea"
      When the client sends GET /menu
      And the client sends GET /menu with If-None-Match "{etag}"
      Then the status is 304
      And the body is empty
      And the calls are exactly:
        | menu | handle |
        | menu | handle |

    @WRAP-5.2
    Scenario: The ETag filter gives another body another ETag
      Given "menu" returns the body "tea"
      And a handler "prices" for GET /prices that returns the body "42"
      When the client sends GET /menu
      And the client sends GET /prices with If-None-Match "{etag}"
      Then the status is 200
      And the body is "42"

    @WRAP-5.3
    Scenario: The ETag filter goes by an ETag that the handler set
      Given "menu" returns a 200 entity "tea" with ETag '"v1"'
      When the client sends GET /menu
      Then the header "ETag" is '"v1"'
      When the client sends GET /menu with If-None-Match '"v1"'
      Then the status is 304

    @WRAP-5.4
    Scenario Outline: The ETag filter makes no ETag for <what>
      Given "menu" returns <result>
      When the client sends <method> /menu
      Then the body is "tea"
      And the header "ETag" is absent

      Examples:
        | case     | what                   | method | result                                           |
        | post     | a POST                 | POST   | the body "tea"                                   |
        | error    | an error               | GET    | a 404 entity "tea"                               |
        | no-store | what may not be stored | GET    | a 200 entity "tea" with Cache-Control "no-store" |

    @WRAP-5.5
    Scenario: The ETag filter makes no ETag for a stream
      Given a task "export" that writes "tea"
      And "menu" returns what "export" streams
      When the client sends GET /menu
      Then the body is "tea"
      And the header "ETag" is absent

    @WRAP-5.6
    Scenario: The ETag filter gives an ETag to a body that may be cached
      Given "menu" returns a 200 entity "tea" with Cache-Control "max-age=60"
      When the client sends GET /menu
      And the client sends GET /menu with If-None-Match "{etag}"
      Then the status is 304

    @WRAP-5.7
    Scenario: The ETag filter gives an ETag to the body of an async result
      Given a task "cooking" that returns the body "tea"
      And "menu" returns the task "cooking"
      When the client sends GET /menu
      Then the body is "tea"
      When the client sends GET /menu with If-None-Match "{etag}"
      Then the status is 304

    @WRAP-5.8
    Scenario: A body that the ETag filter held back keeps its type and its length
      Given "menu" returns a 200 entity "tea;rice" with Content-Type "text/csv"
      When the client sends GET /menu
      Then the header "ETag" is present
      And the header "Content-Type" is "text/csv"
      And the header "Content-Length" is "8"
