Feature: Include and forward
  A handler or a view can send the request through the dispatcher again, for another path. An include borrows a piece
  of output and comes back. A forward hands the response over for good.

  @INC-1
  Rule: An include leaves the request attributes as it found them
    The dispatcher takes a snapshot when an include begins, and restores it at the end. A fragment can then be
    included anywhere without disturbing the page around it.
    In Spring: `DispatcherServlet#doService`, `DispatcherServlet#restoreAttributesAfterInclude`, `RequestDispatcher#include`.

    @INC-1.1
    Scenario Outline: An attribute that an include <verb> is as before when the include returns
      Given a handler "page" for GET /page that sets the attribute "title" to "Shop", then includes /menu
      And "page" notes the attribute "<name>"
      And a handler "menu" for GET /menu that <change>, then notes the attribute "<name>"
      When the client sends GET /page
      Then "menu" noted <inside>
      And "page" noted <afterwards>

      @core @stage-nesting
      Examples:
        | case    | verb    | name  | change                               | inside  | afterwards |
        | added   | adds    | depth | sets the attribute "depth" to "2"    | "2"     | nothing    |
        | changed | changes | title | sets the attribute "title" to "Menu" | "Menu"  | "Shop"     |
        | removed | removes | title | removes the attribute "title"        | nothing | "Shop"     |

      Examples: No change
        | case | verb  | name  | change       | inside | afterwards |
        | read | reads | title | does nothing | "Shop" | "Shop"     |

    @INC-1.2
    Scenario: An included plain servlet's changes to attributes stay, since only the dispatcher takes a snapshot
      Given a handler "page" for GET /page that includes /legacy, then notes the attribute "depth"
      And a plain servlet "legacy" for GET /legacy that sets the attribute "depth" to "2"
      When the client sends GET /page
      Then "page" noted "2"

  @INC-3
  Rule: An include's snapshot is restored whatever happens inside it
    Each include has its own, at every level, and not even a failure prevents the restore. In Boot, an unresolved error
    is then dispatched to /error, which sees the restored attributes too.
    In Spring: `DispatcherServlet#doService`, `DispatcherServlet#restoreAttributesAfterInclude`.

    @INC-3.1 @setup-bare @core @stage-nesting
    Scenario: On bare Spring, the error of an included handler reaches the outer dispatch with the attributes restored
      Given a handler "page" for GET /page that sets the attribute "title" to "Shop", then includes /menu
      And a handler "menu" for GET /menu that sets the attribute "title" to "Menu", then throws "NoMenu"
      And a guard "log"
      And in afterCompletion, "log" notes the attribute "title"
      When the client sends GET /page
      Then the status is 500
      And "log" noted "Menu", then "Shop"

    @INC-3.2 @core @stage-nesting
    Scenario: Each of two nested includes gets its own attribute's value back
      Given a handler "page" for GET /page that sets the attribute "title" to "Shop", then includes /menu
      And "page" notes the attribute "title"
      And a handler "menu" for GET /menu that sets the attribute "title" to "Menu", then includes /item
      And "menu" notes the attribute "title"
      And a handler "item" for GET /item that sets the attribute "title" to "Item"
      When the client sends GET /page
      Then "menu" noted "Menu"
      And "page" noted "Shop"

    @INC-3.3 @setup-boot @core @stage-nesting @needs-error-pages
    Scenario: In Boot, the dispatch to /error sees the attributes as restored after a failed include
      Given a handler "page" for GET /page that sets the attribute "title" to "Shop", then includes /menu
      And a handler "menu" for GET /menu that sets the attribute "title" to "Menu", then throws "NoMenu"
      And a guard "log"
      And in afterCompletion, "log" notes the attribute "title"
      When the client sends GET /page
      Then the status is 500
      And "log" noted "Menu", then "Shop", then "Shop"

  @INC-5
  Rule: An include is mapped by its own path
    The request still shows the client's path, so the dispatcher has to look for the included one. What the mapping
    finds out is restored with the snapshot. Parsed patterns and Ant patterns agree on this. Boot 4.2 can no longer
    switch to Ant patterns.
    In Spring: `UrlPathHelper#getRequestUri`, `ServletRequestPathUtils#parseAndCache`, `WebUtils#isIncludeRequest`.

    @INC-5.1 @core @stage-nesting
    Scenario: The including and the included handler each see their own path variables
      Given a handler "page" for GET /pages/{id} that includes /menus/main, then notes the path variables
      And a handler "menu" for GET /menus/{name} that notes the path variables
      When the client sends GET /pages/7
      Then "menu" noted "name=main"
      And "page" noted "id=7"

    @INC-5.2
    Scenario: During an include, the request's own path and method stay the client's
      Given a handler "page" for POST /page that includes /menu
      And a handler "menu" for POST /menu that notes the path, then notes the method
      When the client sends POST /page
      Then "menu" noted "{context}/page", then "POST"

    @INC-5.3
    Scenario: An include's query comes first among the parameters while the include lasts
      Given a handler "page" for GET /page that includes /menu?size=small, then notes the parameter "size"
      And a handler "menu" for GET /menu that notes the parameter "size"
      When the client sends GET /page?size=large
      Then "menu" noted "small, large"
      And "page" noted "large"

    @INC-5.4 @container
    Scenario Outline: An include from outside the dispatcher's prefix is looked up without it, with parsed patterns <case>
      Given the setting dispatcherPath is "/api"
      And the setting parsePathPatterns is <case>
      And a plain servlet "page" for GET /page that includes /api/basket
      And a handler "basket" for GET /basket that writes "3 items"
      When the client sends GET /page
      Then the body is "3 items"

      Examples:
        | case |
        | on   |

      @boot-until-7.0
      Examples:
        | case |
        | off  |

  @INC-6
  Rule: An include contributes output, and nothing else
    The response belongs to the outer handler. The container ignores an include's status and headers.
    In Spring: `ApplicationDispatcher#include`, `ApplicationHttpResponse`.

    @INC-6.1
    Scenario Outline: What an include <how> lands in its place in the outer response
      Given a handler "page" for GET /page that writes "[top]", then includes /menu, then writes "[bottom]"
      And a handler "menu" for GET /menu that <action>
      When the client sends GET /page
      Then the body is "[top][menu][bottom]"

      @core @stage-nesting
      Examples:
        | case    | how    | action          |
        | written | writes | writes "[menu]" |

      Examples: A returned body
        | case     | how     | action                    |
        | returned | returns | returns the body "[menu]" |

    @INC-6.2 @core @stage-nesting
    Scenario: Only the outer handler can set the status and headers, not its include
      Given a handler "page" for GET /page that includes /menu, then sets the header "X-Page" to "home"
      And a handler "menu" for GET /menu that sets the status 418, then sets the header "X-Menu" to "main"
      When the client sends GET /page
      Then the status is 200
      And the header "X-Menu" is absent
      And the header "X-Page" is "home"

    @INC-6.3
    Scenario Outline: An include that <action> does not end the response
      Given a handler "page" for GET /page that writes "[top]", then includes /menu, then writes "[bottom]"
      And a handler "menu" for GET /menu that <action>
      When the client sends GET /page
      Then the status is 200
      And the body is "[top][bottom]"

      Examples:
        | case  | action              |
        | error | sends the error 403 |

      @container
      Examples:
        | case     | action                     |
        | redirect | sends a redirect to /login |

    @INC-6.4 @until-6.2 @container
    Scenario: A body that the include returns commits the outer response
      Given a handler "page" for GET /page that includes /menu, then notes whether the response is committed
      And a handler "menu" for GET /menu that returns the body "[menu]"
      When the client sends GET /page
      Then "page" noted "true"

    @INC-6.5 @since-7.0
    Scenario: A body that the include returns leaves the outer response uncommitted
      Given a handler "page" for GET /page that includes /menu, then notes whether the response is committed
      And a handler "menu" for GET /menu that returns the body "[menu]"
      When the client sends GET /page
      Then "page" noted "false"

    @INC-6.6 @container
    Scenario: An entity that an include returns commits the outer response
      Given a handler "page" for GET /page that includes /menu, then sets the status 202
      And a handler "menu" for GET /menu that returns a 201 entity "[menu]"
      When the client sends GET /page
      Then the status is 200
      And the body is "[menu]"

    @INC-6.7
    Scenario: An include's error with a declared status is dealt with, even after the commit
      Given an error "NoMenu" that declares the status 404
      And a handler "page" for GET /page that writes "[top]", then commits the response, then includes /menu, then writes "[bottom]"
      And a handler "menu" for GET /menu that throws "NoMenu"
      When the client sends GET /page
      Then the body is "[top][bottom]"

  @INC-7
  Rule: Interceptors run again for an include or a forward
    It is a whole dispatch of its own, nested inside the outer handler's call.
    In Spring: `DispatcherServlet#doDispatch`, `RequestDispatcher#include`, `RequestDispatcher#forward`, `ApplicationFilterFactory#createFilterChain`.

    @INC-7.1
    Scenario Outline: The <type> has a complete chain of interceptors inside the outer one
      Given a handler "page" for GET /page that <action> /menu
      And a handler "menu" for GET /menu
      And an interceptor "log"
      When the client sends GET /page
      Then the calls are exactly:
        | actor | call            | dispatch |
        | log   | preHandle       | request  |
        | page  | handle          | request  |
        | log   | preHandle       | <type>   |
        | menu  | handle          | <type>   |
        | log   | postHandle      | <type>   |
        | log   | afterCompletion | <type>   |
        | log   | postHandle      | request  |
        | log   | afterCompletion | request  |

      @core @stage-nesting
      Examples:
        | case    | type    | action   |
        | include | include | includes |

      @container
      Examples:
        | case    | type    | action      |
        | forward | forward | forwards to |

    @INC-7.2
    Scenario: An interceptor for the included path that refuses ends only the include
      Given a handler "page" for GET /page that includes /admin/menu, then writes "[bottom]"
      And a handler "menu" for GET /admin/menu that writes "[menu]"
      And a guard "auth" that applies to /admin/menu, and refuses requests
      When the client sends GET /page
      Then the body is "[bottom]"
      And only "page" and "auth" ran

    @INC-7.3
    Scenario: Filters run again for a nested dispatch only if they ask to
      Given a handler "page" for GET /page that includes /menu, then forwards to /menu
      And a handler "menu" for GET /menu
      And a filter "gzip"
      And a filter "layout" that filters the dispatches "forward"
      When the client sends GET /page
      Then the calls to "gzip" and "layout" are exactly:
        | actor  | call   | dispatch |
        | gzip   | before | request  |
        | layout | before | forward  |
        | layout | after  | forward  |
        | gzip   | after  | request  |

  @INC-8
  Rule: A forward hands the request over to its target for good
    The target answers in the forwarding handler's place. What was buffered is dropped, and the response is closed
    when the forward returns. No snapshot is taken, so the target's attributes stay.
    In Spring: `RequestDispatcher#forward`, `ApplicationDispatcher#forward`.

    @INC-8.1 @core @stage-nesting
    Scenario: Output before and after a forward is discarded
      Given a handler "old" for GET /old that writes "[before]", then forwards to /new, then writes "[after]"
      And a handler "new" for GET /new that writes "[new]"
      When the client sends GET /old
      Then the body is "[new]"

    @INC-8.3 @core @stage-nesting
    Scenario: The attributes that a forward's target sets stay on the request
      Given a handler "old" for GET /old that forwards to /new, then notes the attribute "title"
      And a handler "new" for GET /new that sets the attribute "title" to "New"
      When the client sends GET /old
      Then "old" noted "New"

    @INC-8.2
    Scenario: A forward's response has the target's status and the headers that were set before the forward
      Given a handler "old" for GET /old that sets the header "X-Before" to "yes", then forwards to /new
      And "old" sets the header "X-After" to "yes"
      And a handler "new" for GET /new that sets the status 201
      When the client sends GET /old
      Then the status is 201
      And the header "X-Before" is "yes"
      And the header "X-After" is absent

    @INC-8.4
    Scenario: The request shows the target's path while the forward lasts
      Given a handler "old" for GET /old that forwards to /new, then notes the path
      And a handler "new" for GET /new that notes the path
      When the client sends GET /old
      Then "new" noted "{context}/new"
      And "old" noted "{context}/old"

    @INC-8.5 @container
    Scenario: A committed response can't be forwarded
      Given a handler "old" for GET /old that commits the response, then forwards to /new
      And a handler "new" for GET /new
      And an exception resolver "errors" that returns an empty answer
      When the client sends GET /old
      Then "errors" received the error "illegal-state"
      And only "old" and "errors" ran

    @INC-8.6
    Scenario: A forward to an unmapped path gives 404
      Given a handler "old" for GET /old that forwards to /missing
      When the client sends GET /old
      Then the status is 404
      And only "old" ran

  @INC-9
  Rule: An included view's model does not leak into the outer request
    A resource view passes its model on as request attributes. The snapshot takes them away again.
    In Spring: `AbstractView#exposeModelAsRequestAttributes`, `DispatcherServlet#restoreAttributesAfterInclude`.

    @INC-9.1
    Scenario: An included view's template sees its model, and the outer handler does not
      Given a handler "page" for GET /page that includes /menu, then notes the attribute "active"
      And a handler "menu" for GET /menu that returns the view "/templates/menu" with the model "active=home"
      And a plain servlet "template" for GET /templates/menu that notes the attribute "active"
      When the client sends GET /page
      Then "template" noted "home"
      And "page" noted nothing

  @INC-2
  Rule: With cleanupAfterInclude off, only the dispatcher's own attributes are restored
    The application's attributes persist, so an include can hand results back. The outer dispatch still needs its own
    state in order to finish.
    In Spring: `DispatcherServlet#setCleanupAfterInclude`, `DispatcherServlet#restoreAttributesAfterInclude`.

    Background:
      Given the setting cleanupAfterInclude is off

    @INC-2.1
    Scenario: With cleanupAfterInclude off, an include's additions, changes and removals all stay
      Given a handler "page" for GET /page that sets the attribute "title" to "Shop", then sets the attribute "ad" to "tea"
      And "page" includes /menu, then notes the attribute "depth", then notes the attribute "title", then notes the attribute "ad"
      And a handler "menu" for GET /menu that sets the attribute "depth" to "2", then sets the attribute "title" to "Menu"
      And "menu" removes the attribute "ad"
      When the client sends GET /page
      Then "page" noted "2", then "Menu", then nothing

    @INC-2.2
    Scenario: With cleanupAfterInclude off, the matched pattern is still restored
      Given a handler "page" for GET /pages/{id} that includes /menus/main, then notes the matched pattern
      And a handler "menu" for GET /menus/{name}
      When the client sends GET /pages/7
      Then "page" noted "/pages/{id}"
