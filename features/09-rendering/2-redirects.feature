Feature: Redirects
  A redirect is a view too. Its model goes into the URL, so it matters which model that is.

  @VIEW-8
  Rule: A view called "redirect:" answers 302, with a Location in the application
    Variables in it are filled from the model, or else from the request's own path variables.
    In Spring: `UrlBasedViewResolver#createView`, `RedirectView#createTargetUrl`, `RedirectView#sendRedirect`.

    @VIEW-8.1
    Scenario Outline: redirect:<target> leads to <location>
      Given a handler "order" for POST /shop/orders that returns the view "redirect:<target>"
      When the client sends POST /shop/orders
      Then the status is 302
      And the header "Location" is "<location>"

      @core @stage-views
      Examples:
        | case           | target  | location         |
        | in-application | /thanks | {context}/thanks |

      Examples: Other targets
        | case     | target                         | location                       |
        | relative | thanks                         | {context}/shop/thanks          |
        | absolute | https://bank.example/pay?sum=3 | https://bank.example/pay?sum=3 |

    @VIEW-8.2
    Scenario: A redirect's variable is filled with the request's path variable, encoded again
      Given a handler "rate" for POST /teas/{name}/ratings that returns the view "redirect:/teas/{name}"
      When the client sends POST /teas/earl%20grey%3F/ratings
      Then the header "Location" is "{context}/teas/earl%20grey%3F"

    @VIEW-8.3
    Scenario: A redirect's variable takes its value out of the model before it looks at the request's path
      Given a handler "copy" for POST /orders/{id}/copy that returns the view "redirect:/orders/{id}" with the model "id=a?8, copied=yes"
      When the client sends POST /orders/7/copy
      Then the header "Location" is "{context}/orders/a%3F8?copied=yes"

    @VIEW-8.4
    Scenario: A redirect's variable that nothing fills is an error
      Given a handler "order" for POST /orders that returns the view "redirect:/orders/{id}"
      When the client sends POST /orders
      Then the status is 500

    @VIEW-8.5
    Scenario Outline: A status chosen by <who> replaces a redirect's 302
      Given a handler "order" for POST /orders that <action>
      When the client sends POST /orders
      Then the status is 303
      And the header "Location" is "{context}/thanks"

      Examples:
        | case           | who                       | action                                                           |
        | model-and-view | the model-and-view        | returns the view "redirect:/thanks" with status 303              |
        | declared       | the handler's declaration | declares the status 303, and returns the view "redirect:/thanks" |

    @VIEW-8.6 @container
    Scenario: A slash in a redirect's variable is escaped
      Jetty refuses to redirect to a path with an escaped slash.

      Given a handler "copy" for POST /copies that returns the view "redirect:/orders/{id}" with the model "id=a/8"
      When the client sends POST /copies
      Then the header "Location" is "{context}/orders/a%2F8"

    @VIEW-8.7
    Scenario: A redirect's variable that nothing fills is an illegal argument
      Given a handler "lost" for POST /lost that returns the view "redirect:/orders/{id}"
      And a filter "outer"
      When the client sends POST /lost
      Then "outer" received the error "wrapped illegal-argument"

  @VIEW-10
  Rule: A redirect's query is made from the returned model, not from the default model
    Only simple values go there. The default model holds whatever the pages need, which has no place in a URL. Bare
    Spring 5.3 puts it there all the same. Boot leaves it out by default in every version.
    In Spring: `RedirectView#appendQueryProperties`, `ModelAndViewContainer#getModel`, `RedirectAttributes`, `RequestMappingHandlerAdapter#setIgnoreDefaultModelOnRedirect` (until 6.2).

    Background:
      Given a handler "order" for POST /orders that sets the model attribute "menu" to "home"

    @VIEW-10.5 @core @stage-views
    Scenario: A handler that uses redirect attributes has only those in the redirect's URL
      Given "order" sets the redirect attribute "id" to "7", then returns the view "redirect:/thanks"
      When the client sends POST /orders
      Then the header "Location" is "{context}/thanks?id=7"

    @VIEW-10.1 @bare-since-6.2
    Scenario: The default model stays out of a redirect's URL
      Given "order" returns the view "redirect:/thanks" with the model "id=7"
      When the client sends POST /orders
      Then the header "Location" is "{context}/thanks?id=7"

    @VIEW-10.2 @until-5.3 @setup-bare
    Scenario: The default model joins a redirect's URL
      Given "order" returns the view "redirect:/thanks" with the model "id=7"
      When the client sends POST /orders
      Then the header "Location" is "{context}/thanks?menu=home&id=7"

    @VIEW-10.3 @until-6.2
    Scenario Outline: With ignoreDefaultModelOnRedirect <setting>, a redirect leads to /thanks<query>
      Given the setting ignoreDefaultModelOnRedirect is <setting>
      And "order" sets the model attribute "tag" to the list "a" and "b", then returns the view "redirect:/thanks"
      When the client sends POST /orders
      Then the header "Location" is "{context}/thanks<query>"

      Examples:
        | case | setting | query                  |
        | on   | on      |                        |
        | off  | off     | ?menu=home&tag=a&tag=b |

    @VIEW-10.4 @until-6.2
    Scenario: Even with ignoreDefaultModelOnRedirect off, objects and path variables stay out of a redirect's URL
      Given the setting ignoreDefaultModelOnRedirect is off
      And a handler "save" for POST /accounts/{id} that returns the view "redirect:/thanks"
      And "save" takes the arguments:
        | name    | from  | type    |
        | id      | path  |         |
        | account | model | profile |
      When the client sends POST /accounts/7?name=ada
      Then the header "Location" is "{context}/thanks"
