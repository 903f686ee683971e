Feature: Rendering a view
  If the handler has left a model-and-view, the dispatcher turns its name into a view, and has that view render the model.

  @VIEW-6
  Rule: A view sees the model, on top of the bound path variables and its own static attributes
    Where names clash, the model wins, and then the path variable. A path variable counts only if the handler took it
    as an argument.
    In Spring: `View#render`, `AbstractView#createMergedOutputModel`.

    @VIEW-6.3 @core @stage-views
    Scenario: A view renders the handler's model into the response
      Given a handler "orders" for GET /orders that returns the view "list" with the model "count=3"
      And a view "list" that notes the model attribute "count", then writes "3 orders"
      When the client sends GET /orders
      Then "list" noted "3"
      And the status is 200
      And the body is "3 orders"

    @VIEW-6.1
    Scenario: In a view, the model overrules path variables, which overrule static attributes
      Given a handler "show" for GET /{shop}/orders/{id} that returns the view "page" with the model "id=of-model"
      And "show" takes the arguments:
        | name | from |
        | shop | path |
        | id   | path |
      And a view "page" that has the static attributes "title=static, shop=static, id=static"
      And "page" notes the model attribute "title", then notes the model attribute "shop", then notes the model attribute "id"
      When the client sends GET /acme/orders/7
      Then "page" noted "static", then "acme", then "of-model"

    @VIEW-6.2
    Scenario: A view does not see a path variable that no argument took
      Given a handler "show" for GET /orders/{id} that returns the view "page"
      And a view "page" that notes the model attribute "id"
      When the client sends GET /orders/7
      Then "page" noted nothing

  @VIEW-1
  Rule: The first view resolver that knows the name, in their order, supplies the view
    Each is asked with the name and the locale. A handler that returns the view itself needs none of them. On bare
    Spring, the resolvers after the first that knows the name are not asked. Boot puts a negotiating resolver in front,
    which asks them all, and takes the first view whose media type suits the request.
    In Spring: `DispatcherServlet#render`, `DispatcherServlet#resolveViewName`, `DispatcherServlet#resolveViewNameInternal` (since 6.2), `ViewResolver#resolveViewName`, `ContentNegotiatingViewResolver`.

    Background:
      Given a view "list"
      And a view resolver "mobile" that has the order 1
      And a view resolver "templates" that has the order 2, and knows "list"
      And a view resolver "archive" that has the order 3, and knows "list"

    @VIEW-1.1 @setup-bare @core @stage-views
    Scenario: On bare Spring, the view resolvers are asked in order, until one has the view
      Given a handler "orders" for GET /orders that returns the view "list"
      When the client sends GET /orders
      Then the calls are exactly:
        | orders    | handle      |
        | mobile    | resolveView |
        | templates | resolveView |
        | list      | render      |

    @VIEW-1.5 @setup-boot @core @stage-views
    Scenario: In Boot, the first view wins though every view resolver is asked
      Given a handler "orders" for GET /orders that returns the view "list"
      When the client sends GET /orders
      Then the calls are exactly:
        | orders    | handle      |
        | mobile    | resolveView |
        | templates | resolveView |
        | archive   | resolveView |
        | list      | render      |

    @VIEW-1.2
    Scenario: A view resolver is told the request's locale
      Given a handler "orders" for GET /orders that returns the view "list"
      And "templates" notes the view's locale
      When the client sends GET /orders with Accept-Language "de-CH"
      Then "templates" noted "de-CH"

    @VIEW-1.3
    Scenario: A view object is rendered without the view resolvers
      Given a handler "orders" for GET /orders that returns the view object "list"
      When the client sends GET /orders
      Then only "orders" and "list" ran

    @VIEW-1.4 @setup-bare
    Scenario: On bare Spring, a resource view resolver hides the resolvers after it, as it has a view for every name
      Given a handler "orders" for GET /orders that returns the view "list"
      And a resource view resolver "pages" that has the order 0, and has the prefix "/pages/"
      When the client sends GET /orders
      Then the status is 404
      And only "orders" ran

    @VIEW-1.6 @setup-boot
    Scenario: In Boot, the resolvers after a resource view resolver are asked, though its view wins
      Given a handler "orders" for GET /orders that returns the view "list"
      And a resource view resolver "pages" that has the order 0, and has the prefix "/pages/"
      When the client sends GET /orders
      Then the status is 404
      And only "orders", "mobile", "templates" and "archive" ran

    @VIEW-1.7 @setup-boot @edge
    Scenario Outline: In Boot, the view resolvers are asked a second time where <what>
      Given a handler "orders" for GET /orders that produces "<produced>", and returns the view "list"
      When the client sends GET /orders with Accept "<accept>"
      Then the calls to "archive" and "mobile" are exactly:
        | mobile  | resolveView |
        | archive | resolveView |
        | mobile  | resolveView |

      Examples:
        | case     | what                         | produced | accept   |
        | accept   | the client takes no HTML     | */*      | text/csv |
        | produces | the handler produces no HTML | text/csv | */*      |

    @VIEW-1.8 @setup-boot
    Scenario: In Boot, a view is negotiated if its type is one of those that the handler produces
      Given a handler "orders" for GET /orders that produces "text/csv" and "text/html", and returns the view "list"
      When the client sends GET /orders
      Then the calls are exactly:
        | orders    | handle      |
        | mobile    | resolveView |
        | templates | resolveView |
        | archive   | resolveView |
        | list      | render      |

    @VIEW-1.9 @setup-boot
    Scenario: In Boot, a redirect is negotiated whatever the client accepts
      Given a handler "orders" for GET /orders that returns the view "redirect:/basket"
      When the client sends GET /orders with Accept "text/csv"
      Then the header "Location" is "{context}/basket"
      And the calls to "mobile" are exactly:
        | mobile | resolveView |

    @VIEW-1.10 @edge
    Scenario: A malformed Accept does not keep a view from being found
      Given a handler "orders" for GET /orders that returns the view "list"
      When the client sends GET /orders with Accept "tea"
      Then only "orders", "mobile", "templates" and "list" ran

    @VIEW-1.11 @setup-boot @edge
    Scenario: In Boot, negotiating a view fails in a request context that the dispatcher did not bind
      Given a filter "outer" that binds a foreign context
      And a handler "orders" for GET /orders that returns the view "list"
      When the client sends GET /orders
      Then "outer" received the error "wrapped illegal-state"

  @VIEW-2
  Rule: A model-and-view for which no view is found is an error
    Either no resolver knows its name, or it has no name at all. The error arises in rendering, so the exception
    resolvers are not asked. Boot keeps a resource view resolver, which takes any name for a path to forward to. So in
    Boot a misspelt name is no such error, and gives the 404 of that path.
    In Spring: `DispatcherServlet#render`, `DispatcherServlet#resolveViewName`.

    @VIEW-2.1 @setup-bare @core @stage-views
    Scenario: On bare Spring, a view name that no resolver knows is an error
      Given a guard "log"
      And in afterCompletion, "log" does nothing
      And an exception resolver "errors" that returns an empty answer
      And a handler "orders" for GET /orders that returns the view "lsit"
      And a view "list"
      And a view resolver "templates" that knows "list"
      When the client sends GET /orders
      Then the status is 500
      And "log" received the error "unresolved-view"

    @VIEW-2.4 @setup-boot @core @stage-views
    Scenario: In Boot, a view name that none of the application's resolvers knows gives 404
      Given a handler "orders" for GET /orders that returns the view "lsit"
      And a view "list"
      And a view resolver "templates" that knows "list"
      When the client sends GET /orders
      Then the status is 404

    @VIEW-2.2
    Scenario: A model is an error if the view-name translator has no name to give
      Given a guard "log"
      And in afterCompletion, "log" does nothing
      And an exception resolver "errors" that returns an empty answer
      And a handler "orders" for GET /orders that returns the model "count=3"
      And a view-name translator "viewNameTranslator" that returns nothing
      When the client sends GET /orders
      Then the status is 500
      And "log" received the error "unresolved-view"

    @VIEW-2.3 @edge
    Scenario: An empty model is an error if the view-name translator has no name to give
      Given a guard "log"
      And in afterCompletion, "log" does nothing
      And an exception resolver "errors" that returns an empty answer
      And a handler "orders" for GET /orders that returns nothing
      And a view-name translator "viewNameTranslator" that returns nothing
      When the client sends GET /orders
      Then "log" received the error "unresolved-view"

  @VIEW-3
  Rule: With no view named, the view-name translator supplies a name before postHandle
    By default it is the path, without its outer slashes and its extension. Since 6.2, a path that starts with
    `redirect:` or `forward:` gives 400 in place of a name, on bare Spring and in Boot alike.
    In Spring: `DispatcherServlet#applyDefaultViewName`, `DispatcherServlet#getDefaultViewName`, `RequestToViewNameTranslator`, `DefaultRequestToViewNameTranslator#transformPath`.

    @VIEW-3.1
    Scenario Outline: The default view name for <path> is <name>
      Given a guard "layout"
      And in postHandle, "layout" notes the view name, then clears the view
      And a handler "pages" for GET <path> that returns nothing
      When the client sends GET <path>?page=2
      Then "layout" noted "<name>"

      @core @stage-views
      Examples:
        | case  | path    | name   |
        | plain | /orders | orders |

      Examples: Slashes and an extension
        | case      | path          | name        |
        | nested    | /shop/orders  | shop/orders |
        | slash     | /shop/orders/ | shop/orders |
        | extension | /orders.html  | orders      |

      @edge
      Examples: Further dots
        | case            | path            | name        |
        | two-extensions  | /orders.de.html | orders.de   |
        | dot-in-a-folder | /v1.0/orders    | v1.0/orders |

    @VIEW-3.7 @core @stage-views
    Scenario: A handler that names no view gets the view that is named after its path
      Given a handler "list" for GET /shop/orders that returns nothing
      And the views "orders" and "shop/orders"
      When the client sends GET /shop/orders
      Then only "list" and "shop/orders" ran

    @VIEW-3.2
    Scenario: The translator's prefix and suffix go around the default view name
      Given a guard "layout"
      And in postHandle, "layout" notes the view name, then clears the view
      And a view-name translator "viewNameTranslator" that has the prefix "site/", and has the suffix "-page"
      And a handler "pages" for GET /orders.html that returns nothing
      When the client sends GET /orders.html
      Then "layout" noted "site/orders-page"

    @VIEW-3.3
    Scenario: The dispatcher's prefix is no part of the default view name
      Given a guard "layout"
      And in postHandle, "layout" notes the view name, then clears the view
      And the setting dispatcherPath is "/app"
      And a handler "pages" for GET /orders that returns nothing
      When the client sends GET /app/orders
      Then "layout" noted "orders"

    @VIEW-3.4
    Scenario: The view-name translator is asked only where no view is named
      Given a guard "layout"
      And in postHandle, "layout" notes the view name, then clears the view
      And a view-name translator "viewNameTranslator" that returns the view "home"
      And a handler "named" for GET /named that returns the view "list"
      And a handler "unnamed" for GET /unnamed that returns nothing
      When the client sends GET /named
      And the client sends GET /unnamed
      Then "layout" noted "list", then "home"
      And the calls to "viewNameTranslator" are exactly:
        | viewNameTranslator | translate |

    @VIEW-3.5
    Scenario Outline: The matrix parameters of <path> are no part of the default view name
      Given a guard "layout"
      And in postHandle, "layout" notes the view name, then clears the view
      And a handler "list" for GET /shop/* that returns nothing
      When the client sends GET <path>
      Then "layout" noted "shop/orders"

      Examples:
        | case      | path                      |
        | session   | /shop/orders;jsessionid=1 |
        | inner     | /shop;v=2/orders          |
        | extension | /shop/orders.html;v=1.2   |

    @VIEW-3.6 @since-6.2 @setup-bare
    Scenario Outline: A path that starts like a <case> can't name a view
      Given a guard "layout"
      And in postHandle, "layout" notes the view name, then clears the view
      And a handler "page" for GET /* that returns nothing
      When the client sends GET /<case>:admin
      Then the status is 400

      Examples:
        | case     |
        | redirect |
        | forward  |

  @VIEW-4
  Rule: With no model-and-view, or a cleared one, nothing is rendered
    The chain is completed all the same.
    In Spring: `DispatcherServlet#processDispatchResult`, `ModelAndView#clear`, `ModelAndView#wasCleared`.

    Background:
      Given a view "orders"

    @VIEW-4.1
    Scenario Outline: <what>, so nothing is rendered
      Given an interceptor "log"
      And a simple controller "list" for /orders that <handler>
      And in postHandle, "log" <interceptor>
      When the client sends GET /orders
      Then the status is 200
      And the calls are exactly:
        | log  | preHandle       |
        | list | handle          |
        | log  | postHandle      |
        | log  | afterCompletion |

      Examples:
        | case    | what                                  | handler                                            | interceptor     |
        | none    | The handler returns no model-and-view | returns nothing                                    | does nothing    |
        | cleared | postHandle clears the model-and-view  | returns the view "orders" with the model "count=3" | clears the view |

    @VIEW-4.2 @edge
    Scenario: A model-and-view that is given a view again after it was cleared is rendered, with an empty model
      Given a handler "list" for GET /orders that returns the view "table" with the model "count=3"
      And a guard "log"
      And in postHandle, "log" clears the view, then returns the view "orders"
      And "orders" notes the model attribute "count"
      When the client sends GET /orders
      Then "orders" noted nothing

  @VIEW-5
  Rule: The model-and-view's status is applied just before rendering
    So it overrules what the handler set on the response, and the view can still change it.
    In Spring: `DispatcherServlet#render`, `ModelAndView#setStatus`.

    Background:
      Given a handler "order" for POST /orders that sets the status 202, then returns the view "form" with status 422

    @VIEW-5.1
    Scenario: The view renders under the model-and-view's status
      Given a view "form" that notes the context's status, then writes "check the amount", then commits the response
      When the client sends POST /orders
      Then the status is 422
      And "form" noted "422"

    @VIEW-5.2
    Scenario: A status that the view sets overrules the model-and-view's
      Given a view "form" that sets the status 400
      When the client sends POST /orders
      Then the status is 400
