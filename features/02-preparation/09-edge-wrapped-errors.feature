Feature: Errors as a filter sees them
  The code that binds the request context is also the last of the dispatcher that an unresolved error passes. Whether it
  wraps the error matters only to a filter that catches it.

  @CTX-9
  Rule: An unresolved error leaves the dispatcher wrapped, unless the container expects its kind
    A servlet may throw I/O errors and servlet errors. Anything else travels as the cause of a servlet error. On bare
    Spring, an exception resolver of the application's own replaces the default ones, so that even a wrong method can
    leave the dispatcher as an error. Boot keeps its resolvers, and they answer such errors before a filter could see
    them.
    In Spring: `FrameworkServlet#processRequest`, `ServletException`, `NestedServletException` (until 5.3).

    @CTX-9.1
    Scenario Outline: A filter around the dispatcher catches <what>
      Given a filter "outer"
      And an error "Trouble" that <family>
      And a handler "orders" for GET /orders that throws "Trouble"
      When the client sends GET /orders
      Then "outer" received the error "<caught>"

      Examples:
        | case     | what                       | family                 | caught          |
        | io       | an I/O error as it is      | is an I/O error        | Trouble         |
        | servlet  | a servlet error as it is   | is a servlet error     | Trouble         |
        | ordinary | any other error wrapped    | is a kind of "Problem" | wrapped Trouble |
        | fatal    | a fatal error wrapped once | is a fatal error       | wrapped Trouble |

    @CTX-9.2 @setup-bare @edge
    Scenario Outline: On bare Spring, the dispatcher's own error <kind> is a servlet error
      Given a filter "outer"
      And an exception resolver "passes"
      And a handler "order" for POST /orders that <condition>
      When the client sends <method> /orders with:
        | Content-Type | <type>   |
        | Accept       | <accept> |
        | body         | tea      |
      Then "outer" received the error "<kind>"

      Examples:
        | case     | kind                   | condition                        | method | type       | accept    |
        | method   | method-not-allowed     | does nothing                     | PUT    | text/csv   | text/html |
        | consumes | unsupported-media-type | consumes "text/csv"              | POST   | text/plain | text/html |
        | produces | not-acceptable         | produces "text/html"             | POST   | text/csv   | image/png |
        | params   | unsatisfied-params     | requires the parameter "confirm" | POST   | text/csv   | text/html |

    @CTX-9.3 @edge
    Scenario Outline: The error <kind>, from invoking the handler or rendering, is a servlet error
      Given a filter "outer"
      And <component>
      And a handler "search" for GET /search
      And "search" takes the arguments:
        | name | from   |
        | q    | <from> |
      And a handler "page" for GET /page that <action>
      When the client sends GET <path>
      Then "outer" received the error "<kind>"

      Examples:
        | case    | kind       | component                             | from      | action       | path    |
        | adapter | no-adapter | a custom handler "report" for /report | parameter | does nothing | /report |

      @setup-bare
      Examples:
        | case     | kind                  | component                      | from      | action          | path    |
        | value    | missing-value         | an exception resolver "passes" | parameter | does nothing    | /search |
        | variable | missing-path-variable | an exception resolver "passes" | path      | does nothing    | /search |
        | view     | unresolved-view       | a view resolver "templates"    | parameter | returns nothing | /page   |

    @CTX-9.4 @edge
    Scenario Outline: The error <kind> leaves the dispatcher unwrapped
      Given a filter "outer"
      And a handler "page" for GET /page
      And <cause>
      When the client sends GET <path>
      Then "outer" received the error "<kind>"

      Examples:
        | case     | kind             | cause                            | path  |
        | session  | session-required | the setting requireSession is on | /page |
        | circular | circular-view    | "page" returns the view "page"   | /page |

      @since-6.2 @setup-bare
      Examples:
        | case     | kind       | cause                          | path     |
        | unmapped | no-handler | an exception resolver "passes" | /missing |

    @CTX-9.5 @setup-boot @edge
    Scenario Outline: In Boot, the dispatcher's own error <kind> is resolved before a filter could see it
      Given a filter "outer"
      And an exception resolver "passes" that has the order -1
      And a handler "order" for POST /orders that <condition>
      When the client sends <method> /orders with:
        | Content-Type | <type>   |
        | Accept       | <accept> |
        | body         | tea      |
      Then the status is 4xx
      And "passes" received the error "<kind>"

      Examples:
        | case     | kind                   | condition                        | method | type       | accept    |
        | method   | method-not-allowed     | does nothing                     | PUT    | text/csv   | text/html |
        | consumes | unsupported-media-type | consumes "text/csv"              | POST   | text/plain | text/html |
        | params   | unsatisfied-params     | requires the parameter "confirm" | POST   | text/csv   | text/html |

    @CTX-9.6 @setup-boot @edge
    Scenario Outline: In Boot, a view name that nothing knows is forwarded to, and so gives the error <kind>
      Given a filter "outer"
      And a view resolver "templates"
      And a handler "page" for GET /page that returns nothing
      When the client sends GET <path>
      Then "outer" received the error "<kind>"

      Examples:
        | case | kind          | path  |
        | view | circular-view | /page |

    @CTX-9.7 @setup-bare @edge
    Scenario: On bare Spring, a missing attribute leaves the dispatcher as a servlet error
      Given a filter "outer"
      And an exception resolver "passes"
      And a handler "home" for GET /home
      And "home" takes the arguments:
        | name | from      |
        | user | attribute |
      When the client sends GET /home
      Then "outer" received the error "missing-attribute"

    @CTX-9.8 @setup-bare @since-6.2 @edge
    Scenario: On bare Spring, a missing file leaves the dispatcher as a servlet error
      Given a filter "outer"
      And an exception resolver "passes"
      And a static folder "assets" for /assets/**
      And "assets" holds the files:
        | menu.txt | tea |
      When the client sends GET /assets/nothing.txt
      Then "outer" received the error "no-resource"
