Feature: Filters for forms
  An HTML form names no charset and knows only GET and POST, and the container reads a form only for POST. Three of
  Spring's filters make up for that.

  @WRAP-1
  Rule: The encoding filter sets the request's charset if it has none, or always if forced
    A browser sends a form in the charset of its page, and does not say which that is. Boot has such a filter by
    default, which forces UTF-8 (BOOT-4). These scenarios register one of their own, which in Boot takes its place.
    In Spring: `CharacterEncodingFilter#doFilterInternal`, `ServletRequest#setCharacterEncoding`.

    @WRAP-1.1 @container
    Scenario: A form that names no charset is read in the encoding filter's charset
      Given a handler "order" for POST /orders that notes the parameter "item"
      And a built-in encoding filter "encoding" that has the charset "windows-1252"
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=7%80                         |
      Then "order" noted "7€"

    @WRAP-1.2
    Scenario: The encoding filter's charset is UTF-8 unless it is given another
      Given a handler "order" for POST /orders that notes the parameter "item"
      And a built-in encoding filter "encoding"
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=th%C3%A9                     |
      Then "order" noted "thé"

    @WRAP-1.3
    Scenario: A form that names its charset keeps it behind an encoding filter
      Given a handler "order" for POST /orders that notes the parameter "item"
      And a built-in encoding filter "encoding"
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded;charset=ISO-8859-1 |
        | body         | item=th%C3%A9                                        |
      Then "order" noted "thÃ©"

    @WRAP-1.4 @container
    Scenario: A forced encoding filter overrides the charset that a form names
      Given a handler "order" for POST /orders that notes the parameter "item"
      And a built-in encoding filter "encoding" that is forced
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded;charset=ISO-8859-1 |
        | body         | item=th%C3%A9                                        |
      Then "order" noted "thé"

    @WRAP-1.5
    Scenario: A text body that names no charset is read in the encoding filter's charset
      Given a built-in encoding filter "encoding" that has the charset "windows-1252"
      And a handler "note" for POST /notes that notes the argument "text"
      And "note" takes the arguments:
        | name | from |
        | text | body |
      When the client sends POST /notes with:
        | Content-Type | text/plain |
        | body bytes   | 7%80       |
      Then "note" noted "7€"

    @WRAP-1.6
    Scenario: A form sent with PUT that names no charset is read in the encoding filter's charset
      Given a built-in encoding filter "encoding" that has the charset "windows-1252"
      And a built-in form-content filter "forms"
      And a handler "change" for PUT /orders that notes the parameter "item"
      When the client sends PUT /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=7%80                         |
      Then "change" noted "7€"

  @WRAP-2
  Rule: The form-content filter makes parameters of a form sent with PUT, PATCH or DELETE
    The container does that only for POST (ARG-3). Boot registers this filter by default, and bare Spring does not.
    In Spring: `FormContentFilter#doFilterInternal`, `FormContentFilter#parseIfNecessary`.

    Background:
      Given a built-in form-content filter "forms"

    @WRAP-2.1
    Scenario Outline: Through the form-content filter, a form sent with <method> gives the parameter <value>
      Given a handler "order" for <method> /orders that notes the parameter "item"
      When the client sends <method> /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=green+tea                    |
      Then "order" noted <value>

      Examples:
        | case   | method | value       |
        | put    | PUT    | "green tea" |
        | patch  | PATCH  | "green tea" |
        | delete | DELETE | "green tea" |

      @container
      Examples:
        | case | method | value   |
        | get  | GET    | nothing |

    @WRAP-2.2
    Scenario: Through the form-content filter, the query's value comes before the form's
      Given a handler "order" for PUT /orders that notes the parameter "item"
      When the client sends PUT /orders?item=coffee with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=tea                          |
      Then "order" noted "coffee, tea"

    @WRAP-2.3
    Scenario: The form-content filter makes no parameters of a body that is no form
      Given a handler "order" for PUT /orders that notes the parameter "item"
      When the client sends PUT /orders with:
        | Content-Type | text/plain |
        | body         | item=tea   |
      Then "order" noted nothing

    @WRAP-2.4
    Scenario: A form sent with PUT is read in the charset that it names, even where another is forced
      Given a handler "order" for PUT /orders that notes the parameter "item"
      And a built-in encoding filter "encoding" that is forced
      When the client sends PUT /orders with:
        | Content-Type | application/x-www-form-urlencoded;charset=ISO-8859-1 |
        | body         | item=th%E9                                           |
      Then "order" noted "thé"

    @WRAP-2.5 @edge
    Scenario Outline: A form sent with PUT that has the broken escape <escape> does not reach the handler
      Given a handler "order" for PUT /orders
      When the client sends PUT /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=<escape>                     |
      Then the status is 500
      And nothing ran

      Examples:
        | case    | escape |
        | letters | %zz    |
        | short   | 7%2    |

  @WRAP-3
  Rule: The hidden-method filter can turn only a POST into PUT, PATCH or DELETE
    An HTML form can send only GET and POST. A link must never be able to delete something. The filter is off by
    default, in Boot too (BOOT-8).
    In Spring: `HiddenHttpMethodFilter#doFilterInternal`.

    Background:
      Given a built-in hidden-method filter "methods"

    @WRAP-3.1
    Scenario Outline: The hidden-method filter takes <sent> with _method=<wish> as <method>
      Given a handler "order" for <method> /orders that notes the method
      When the client sends <sent> /orders?_method=<wish>
      Then "order" noted "<method>"

      Examples:
        | case       | sent | wish   | method |
        | put        | POST | PUT    | PUT    |
        | patch      | POST | PATCH  | PATCH  |
        | lower-case | POST | delete | DELETE |
        | get        | POST | GET    | POST   |
        | trace      | POST | TRACE  | POST   |
        | from-get   | GET  | DELETE | GET    |
        | from-put   | PUT  | DELETE | PUT    |

    @WRAP-3.2
    Scenario: A form's hidden method chooses the handler
      Given a handler "place" for POST /orders
      And a handler "cancel" for DELETE /orders
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | _method=DELETE                    |
      Then only "cancel" ran

    @WRAP-3.3
    Scenario: A POST with no hidden method stays a POST
      Given a handler "order" for POST /orders that notes the method
      When the client sends POST /orders?item=tea
      Then "order" noted "POST"
