Feature: The adapter's default for Cache-Control
  The adapter for handler methods can say how long a response may be cached, so that no handler has to.

  @CALL-6
  Rule: cacheSeconds sets Cache-Control
    Above zero it is the maximum age, zero forbids storing, and below zero, the default, nothing is said.
    In Spring: `WebContentGenerator#setCacheSeconds`, `WebContentGenerator#applyCacheSeconds`, `CacheControl`.

    @CALL-6.1
    Scenario Outline: With cacheSeconds <seconds>, Cache-Control <expected>
      Given the setting cacheSeconds is <seconds>
      And a handler "prices" for GET /prices that writes "tea: 3"
      When the client sends GET /prices
      Then the body is "tea: 3"
      And the header "Cache-Control" <expected>

      Examples:
        | case     | seconds | expected        |
        | positive | 60      | is "max-age=60" |
        | zero     | 0       | is "no-store"   |
        | negative | -1      | is absent       |

  @CALL-7
  Rule: A controller with session attributes is not cached
    Its pages show one user's conversation, which a cache must not keep or hand to somebody else.
    In Spring: `RequestMappingHandlerAdapter#setCacheSecondsForSessionAttributeHandlers`, `@SessionAttributes`.

    Background:
      Given a controller "Wizard" that keeps "draft" in the session
      And a handler "step" for GET /step that belongs to "Wizard"

    @CALL-7.1
    Scenario: A controller with session attributes answers with no-store, even with nothing in the session yet
      When the client sends GET /step
      Then the header "Cache-Control" is "no-store"

    @CALL-7.2
    Scenario: The no-store of a controller with session attributes overrules cacheSeconds
      Given the setting cacheSeconds is 60
      When the client sends GET /step
      Then the header "Cache-Control" is "no-store"

    @CALL-7.3
    Scenario: One controller's session attributes don't give another's responses no-store
      Given a handler "prices" for GET /prices
      When the client sends GET /prices
      Then only "prices" ran
      And the header "Cache-Control" is absent

    @CALL-7.4
    Scenario Outline: A controller with session attributes can be cached for <seconds> seconds by a setting of its own
      Given the setting cacheSeconds is 60
      And the setting cacheSecondsForSessionAttributeHandlers is <seconds>
      When the client sends GET /step
      Then the status is 200
      And the header "Cache-Control" <caching>
      And only "step" ran

      Examples:
        | case     | seconds | caching        |
        | brief    | 5       | is "max-age=5" |
        | negative | -1      | is absent      |

  @CALL-8
  Rule: For a handler method, the caching default is applied after the handler ran
    So a handler's own Cache-Control is kept. But a returned body has committed the response by then, and gets none.
    In Spring: `RequestMappingHandlerAdapter#handleInternal`, `WebContentGenerator#prepareResponse`.

    Background:
      Given the setting cacheSeconds is 60

    @CALL-8.1
    Scenario: A handler's own Cache-Control is kept in spite of cacheSeconds
      Given a handler "prices" for GET /prices that sets the header "Cache-Control" to "private"
      When the client sends GET /prices
      Then the header "Cache-Control" is "private"

    @CALL-8.3
    Scenario: A view gets the Cache-Control of cacheSeconds
      Given a handler "prices" for GET /prices that returns the view "list"
      And a view "list" that writes "tea: 3", then commits the response
      When the client sends GET /prices
      Then the header "Cache-Control" is "max-age=60"

    @CALL-8.4
    Scenario: A handler that fails misses the Cache-Control of cacheSeconds
      Given a handler "prices" for GET /prices that throws "DatabaseDown"
      And an exception handler "apology" that catches "any", and returns a 503 entity
      When the client sends GET /prices
      Then the status is 503
      And the header "Cache-Control" is absent

    @CALL-8.2
    Scenario: A returned body misses the Cache-Control of cacheSeconds
      Given a handler "prices" for GET /prices that returns the body "tea: 3"
      When the client sends GET /prices
      Then the body is "tea: 3"
      And the header "Cache-Control" is absent
