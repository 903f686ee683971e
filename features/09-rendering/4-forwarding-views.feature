Feature: Views that forward
  Some views write nothing themselves. They hand the request to another path, with the model as its attributes, and
  whatever serves that path writes the response.

  @VIEW-9
  Rule: A view called "forward:" dispatches again
    The target gets the model as request attributes, and the client is told nothing. Inside an include, a forward would
    wipe out the page around it, so there the view includes.
    In Spring: `UrlBasedViewResolver#createView`, `InternalResourceView#useInclude`.

    @VIEW-9.1 @core @stage-nesting
    Scenario: The target of "forward:" answers the same request, with the model as its attributes
      Given a handler "old" for POST /old that returns the view "forward:/new?page=2" with the model "origin=old"
      And a handler "new" for POST /new
      And "new" notes the method, then notes the parameter "page", then notes the attribute "origin", then returns a 201 entity "moved in"
      When the client sends POST /old?page=1
      Then the status is 201
      And "new" noted "POST", then "2, 1", then "old"

    @VIEW-9.2
    Scenario: The view resolver's prefix and suffix do not apply to "forward:"
      Given a handler "old" for GET /old that returns the view "forward:/new"
      And a handler "new" for GET /new
      And a resource view resolver "pages" that has the prefix "/pages/", and has the suffix ".page"
      When the client sends GET /old
      Then only "old" and "new" ran

    @VIEW-9.3
    Scenario: Inside an include, "forward:" includes
      Given a handler "old" for GET /old that returns the view "forward:/new"
      And a handler "new" for GET /new
      And a handler "page" for GET /page that writes "[", then includes /old, then writes "]"
      And "new" writes "moved in"
      When the client sends GET /page
      Then the body is "[moved in]"
      And the calls to "new" are exactly:
        | actor | call   | dispatch |
        | new   | handle | include  |

    @VIEW-9.4
    Scenario: A handler for names without a dot forwards the routes of a single-page application to its page
      Given a static folder "app" for /**
      And "app" holds the files:
        | shell.html | the page   |
        | main.js    | the script |
      And a handler "deep-link" for GET /{screen:[^.]+} that returns the view "forward:/shell.html"
      When the client sends GET /settings
      Then the body is "the page"
      And the header "Content-Type" is "text/html"
      When the client sends GET /main.js
      Then the body is "the script"

    @VIEW-9.5
    Scenario: A handler for every path takes its own forward, until the request fails
      Given a handler "deep-link" for GET /** that returns the view "forward:/shell.html"
      When the client sends GET /settings
      Then the status is 500

  @VIEW-7
  Rule: A resource view forwards to a path, with the model as request attributes
    That is how a JSP is rendered. A view whose path is the request's own would forward for ever, and is refused.
    In Spring: `InternalResourceViewResolver`, `InternalResourceView#renderMergedOutputModel`, `InternalResourceView#prepareForRendering`, `AbstractView#exposeModelAsRequestAttributes`.

    @VIEW-7.1
    Scenario: A resource view's name goes between the resolver's prefix and suffix
      Given a resource view resolver "pages" that has the prefix "/pages/", and has the suffix ".page"
      And a handler "orders" for GET /orders that returns the view "list" with the model "count=3"
      And a plain servlet "template" for GET /pages/list.page that notes the attribute "count"
      When the client sends GET /orders
      Then "template" noted "3"
      And the calls to "template" are exactly:
        | actor    | call   | dispatch |
        | template | handle | forward  |

    @VIEW-7.2
    Scenario: A resource view's relative name is resolved against the request's path
      Given a handler "orders" for GET /shop/orders that returns the view "list"
      And a plain servlet "template" for GET /shop/list
      When the client sends GET /shop/orders
      Then only "orders" and "template" ran

    @VIEW-7.3
    Scenario: Once the response is committed, a resource view is included
      Given a handler "orders" for GET /orders that writes "head ", then commits the response, then returns the view "/list"
      And a plain servlet "template" for GET /list that writes "list"
      When the client sends GET /orders
      Then the body is "head list"

    @VIEW-7.4
    Scenario: A resource view that points at its own request is an error
      Given a handler "orders" for GET /orders that returns nothing
      And a guard "log"
      And in afterCompletion, "log" does nothing
      When the client sends GET /orders
      Then the status is 500
      And "log" received the error "circular-view"
