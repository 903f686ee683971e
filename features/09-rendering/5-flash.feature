Feature: Flash attributes
  After a redirect, the next page often has something to say about the last request. A flash attribute waits in the
  session for exactly that page, and is then gone.

  Background:
    Given a handler "order" for POST /orders
    And a handler "thanks" for GET /thanks

  @FLASH-1
  Rule: A flash attribute reaches the model of the redirect's target without showing in the URL
    It is saved as the redirect is rendered, so it goes nowhere if there is no redirect.
    In Spring: `RedirectAttributes#addFlashAttribute`, `FlashMap`, `RequestContextUtils#saveOutputFlashMap`, `FlashMapManager#saveOutputFlashMap`.

    @FLASH-1.1 @core @stage-views
    Scenario: A redirect's target has the flash attribute in its model
      The second redirect shows the plain URL. The first starts the session, so a container may add its id to the path.

      Given "thanks" notes the model attribute "notice"
      And "order" sets the flash attribute "notice" to "saved", then returns the view "redirect:/thanks"
      When the client sends POST /orders
      And the client follows the redirect
      Then "thanks" noted "saved"
      When the client sends POST /orders
      Then the header "Location" is "{context}/thanks"

    @FLASH-1.2
    Scenario: An entity that redirects saves a flash attribute
      Given "thanks" notes the model attribute "notice"
      And "order" sets the flash attribute "notice" to "saved", then returns a 303 entity "" with Location "thanks"
      When the client sends POST /orders
      And the client follows the redirect
      Then "thanks" noted "saved"

    @FLASH-1.3
    Scenario: An exception handler can leave a flash attribute
      Given "thanks" notes the model attribute "notice"
      And "order" throws "OutOfStock"
      And an exception handler "apology" that catches "OutOfStock", and sets the flash attribute "notice" to "sold out"
      And "apology" returns the view "redirect:/thanks"
      When the client sends POST /orders
      And the client follows the redirect
      Then "thanks" noted "sold out"

    @FLASH-1.4
    Scenario Outline: With <what>, a flash attribute is lost
      Given "thanks" notes the model attribute "notice"
      And "order" sets the flash attribute "notice" to "saved", then returns <value>
      And a view "receipt"
      When the client sends POST /orders
      And the client sends GET /thanks
      Then "thanks" noted nothing

      Examples:
        | case    | what                           | value                                  |
        | view    | an ordinary view               | the view "receipt"                     |
        | created | a Location that is no redirect | a 201 entity "" with Location "thanks" |

    @FLASH-1.5 @needs-sessions
    Scenario: A redirect with no flash starts no session
      Given "order" returns the view "redirect:/thanks"
      When the client sends POST /orders
      Then the status is 302
      And the header "Set-Cookie" is absent

    @FLASH-1.6
    Scenario: An entity that redirects saves the output flash only together with flash attributes of the handler's
      Given "thanks" notes the model attribute "notice"
      And "order" sets the output flash attribute "notice" to "saved", then returns a 303 entity "" with Location "thanks"
      When the client sends POST /orders
      And the client follows the redirect
      Then "thanks" noted nothing

    @FLASH-1.7
    Scenario: A flash attribute is lost if only an interceptor turns the view into a redirect
      Given "thanks" notes the model attribute "notice"
      And "order" sets the flash attribute "notice" to "saved", then returns the view "receipt"
      And a guard "detour" that applies to /orders
      And in postHandle, "detour" returns the view "redirect:/thanks"
      When the client sends POST /orders
      And the client follows the redirect
      Then "thanks" noted nothing

  @FLASH-2
  Rule: A flash attribute is delivered once
    Reloading the page does not show the notice again.
    In Spring: `FlashMap`, `FlashMapManager#retrieveAndUpdate`, `DispatcherServlet#doService`.

    @FLASH-2.1 @core @stage-views
    Scenario: A second request for a redirect's target finds no flash
      Given "order" sets the flash attribute "notice" to "saved", then returns the view "redirect:/thanks"
      And "thanks" notes the input flash
      When the client sends POST /orders
      And the client sends GET /thanks
      And the client sends GET /thanks
      Then "thanks" noted "notice=saved", then nothing

    @FLASH-2.2
    Scenario Outline: After a form is sent twice, with <what>, the second visit finds <left>
      Given "order" sets the flash attribute "notice" to "saved", then returns the view "redirect:/thanks?id=7"
      And a handler "again" for POST /again that sets the flash attribute "notice" to "<notice>", then returns the view "redirect:<target>"
      And "thanks" notes the input flash
      When the client sends POST /orders
      And the client sends POST /again
      And the client sends GET /thanks?id=7
      And the client sends GET /thanks?id=7
      Then "thanks" noted "notice=saved", then <left>

      Examples:
        | case         | what           | notice | target       | left           |
        | equal        | equal flash    | saved  | /thanks?id=7 | nothing        |
        | other-notice | another notice | paid   | /thanks?id=7 | "notice=paid"  |
        | other-target | another target | saved  | /thanks      | "notice=saved" |

  @FLASH-5
  Rule: Flash waits in one client's session for a limited time
    The flash attributes of one redirect are kept as one flash map. An expired map is dropped by the next request that
    does not match it. A request that does match it still gets it.
    In Spring: `SessionFlashMapManager`, `FlashMap#isExpired`, `AbstractFlashMapManager#setFlashMapTimeout`.

    Background:
      Given "order" sets the flash attribute "notice" to "saved", then returns the view "redirect:/thanks"
      And "thanks" notes the input flash

    @FLASH-5.1 @core @stage-views
    Scenario: Another client neither sees a flash attribute nor uses it up
      When the client "ada" sends POST /orders
      And the client "bob" sends GET /thanks
      And the client "ada" sends GET /thanks
      Then "thanks" noted nothing, then "notice=saved"

    @FLASH-5.2
    Scenario: Another request drops an expired flash map
      Given a flash manager "flashMapManager" that lets flash expire at once
      When the client sends POST /orders
      And the client sends GET /nowhere
      And the client sends GET /thanks
      Then "thanks" noted nothing

    @FLASH-5.3 @edge
    Scenario: An expired flash map that nothing has dropped is still delivered
      Given a flash manager "flashMapManager" that lets flash expire at once
      When the client sends POST /orders
      And the client sends GET /thanks
      Then "thanks" noted "notice=saved"

  @FLASH-3
  Rule: A flash attribute waits for a request with the target's path and query parameters
    A browser makes other requests in between, for an image or from another tab. Of several maps that match, the one
    that names the most parameters is delivered.
    In Spring: `AbstractFlashMapManager#isFlashMapForRequest`, `FlashMap#compareTo`.

    Background:
      Given "order" sets the flash attribute "notice" to "saved"
      And "thanks" notes the input flash

    @FLASH-3.1
    Scenario Outline: A request for <other> leaves the flash for the redirect's target
      Given "order" returns the view "redirect:/thanks?id=7"
      And a handler "elsewhere" for GET /thanks/again
      When the client sends POST /orders
      And the client sends GET <other>
      And the client sends GET /thanks?id=7
      Then "thanks" noted <notes>

      Examples:
        | case         | other              | notes                        |
        | other-path   | /thanks/again?id=7 | "notice=saved"               |
        | other-value  | /thanks?id=8       | nothing, then "notice=saved" |
        | longer-value | /thanks?id=77      | nothing, then "notice=saved" |
        | no-parameter | /thanks            | nothing, then "notice=saved" |

    @FLASH-3.2
    Scenario Outline: The flash is delivered though the redirect's target comes with <what>
      Given "order" returns the view "redirect:/thanks?id=7"
      And a handler "slashed" for GET /thanks/ that notes the input flash
      When the client sends POST /orders
      And the client sends GET <path>
      Then "<handler>" noted "notice=saved"

      Examples:
        | case            | what             | path                 | handler |
        | more-parameters | more parameters  | /thanks?lang=de&id=7 | thanks  |
        | slash           | a trailing slash | /thanks/?id=7        | slashed |

    @FLASH-3.3
    Scenario: A relative redirect is resolved before its flash is saved
      Given "order" returns the view "redirect:shop/../thanks#top"
      When the client sends POST /orders
      And the client sends GET /thanks
      Then "thanks" noted "notice=saved"

    @FLASH-3.4
    Scenario: The more specific of two flash maps is delivered first
      Given "order" returns the view "redirect:/thanks"
      And a handler "gift" for POST /gifts that sets the flash attribute "notice" to "wrapped", then returns the view "redirect:/thanks?gift=1"
      When the client sends POST /orders
      And the client sends POST /gifts
      And the client sends GET /thanks?gift=1
      And the client sends GET /thanks?gift=1
      Then "thanks" noted "notice=wrapped", then "notice=saved"

    @FLASH-3.5
    Scenario: The order of the target's parameters makes no difference to flash
      Given "order" returns the view "redirect:/thanks?id=7&gift=1"
      When the client sends POST /orders
      And the client sends GET /thanks?gift=1&id=7
      Then "thanks" noted "notice=saved"

    @FLASH-3.6 @edge
    Scenario Outline: After a redirect to <target>, <path> finds <flash>
      Given "order" returns the view "redirect:<target>"
      When the client sends POST /orders
      And the client sends GET <path>
      Then "thanks" noted <flash>

      Examples:
        | case               | target                                 | path                                   | flash          |
        | empty-value        | /thanks?id=&gift                       | /thanks                                | "notice=saved" |
        | all-values         | /thanks?id=7&id=8                      | /thanks?id=8&id=7                      | "notice=saved" |
        | one-value          | /thanks?id=7&id=8                      | /thanks?id=8                           | nothing        |
        | one-name           | /thanks?id=7&gift=1                    | /thanks?id=7                           | nothing        |
        | equals-sign        | /thanks?id=a=b                         | /thanks?id=ab                          | nothing        |
        | matrix             | /thanks                                | /thanks;jsessionid=1                   | "notice=saved" |
        | fragment           | /thanks?id=7#top                       | /thanks?id=7                           | "notice=saved" |
        | blank-value        | /thanks?id= &gift=1                    | /thanks?gift=1                         | "notice=saved" |
        | blank-name         | /thanks? =7&gift=1                     | /thanks?gift=1                         | "notice=saved" |
        | url-in-the-query   | /thanks?from=https://shop.example/cart | /thanks?from=https://shop.example/cart | "notice=saved" |
        | absolute-with-dots | /shop/../thanks                        | /thanks                                | nothing        |

    @FLASH-3.7 @edge
    Scenario Outline: After a redirect to <target>, a local path finds no flash
      Given "order" returns the view "redirect:<target>"
      When the client sends POST /orders
      And the client sends GET /thanks?id=7
      Then "thanks" noted nothing

      Examples:
        | case             | target                               |
        | no-path          | https://shop.example?id=7            |
        | other-path       | https://shop.example/pay?id=7        |
        | climbing         | https://shop.example/../../thanks    |
        | climbing-further | https://shop.example/../../../thanks |

    @FLASH-3.8 @container @edge
    Scenario: A doubled slash in the request makes no difference to flash
      Given "order" returns the view "redirect:/shop/thanks"
      And a handler "rest" for GET /** that notes the input flash
      When the client sends POST /orders
      And the client sends GET /shop//thanks
      Then "rest" noted "notice=saved"

    @FLASH-3.9 @edge
    Scenario: A request that finds no flash leaves the session as it is
      Given "order" returns the view "redirect:/thanks?id=7"
      And a session listener "replication"
      When the client sends POST /orders
      And the client sends GET /thanks
      Then the calls to "replication" are exactly:
        | replication | sessionStored |

  @FLASH-4
  Rule: A plain redirect attribute goes into the URL, encoded
    That is the place for what should survive a reload or a bookmark.
    In Spring: `RedirectAttributes#addAttribute`, `RedirectAttributesModelMap`, `RedirectView#appendQueryProperties`.

    @FLASH-4.1
    Scenario Outline: A redirect attribute joins the URL of <target>
      Given "order" sets the redirect attribute "item" to "tea&milk=1", then returns the view "redirect:<target>"
      When the client sends POST /orders
      Then the header "Location" is "{context}<location>"

      Examples:
        | case     | target       | location                         |
        | no-query | /thanks      | /thanks?item=tea%26milk%3D1      |
        | query    | /thanks?id=7 | /thanks?id=7&item=tea%26milk%3D1 |
        | fragment | /thanks#top  | /thanks?item=tea%26milk%3D1#top  |

    @FLASH-4.2
    Scenario: A redirect's target reads a redirect attribute as a parameter, beside the flash
      Given "order" sets the redirect attribute "item" to "milk + 50% tea", then sets the flash attribute "notice" to "saved"
      And "order" returns the view "redirect:/thanks"
      And "thanks" notes the model attribute "notice", then notes the parameter "item"
      When the client sends POST /orders
      And the client follows the redirect
      Then "thanks" noted "saved", then "milk + 50% tea"

  @FLASH-6
  Rule: Each dispatch exposes its flash as an input map and an output map
    Through them, code that is no handler method can take part. The input map is read-only, and exists only if there
    is flash for this request. The output map starts empty.
    In Spring: `DispatcherServlet#doService`, `RequestContextUtils#getInputFlashMap`, `RequestContextUtils#getOutputFlashMap`, `FlashMap`.

    @FLASH-6.1
    Scenario: A request with no flash has only an empty output map
      Given a handler "home" for GET /home that notes the input flash, then notes the output flash
      When the client sends GET /home
      Then "home" noted nothing, then ""

    @FLASH-6.2
    Scenario: What an interceptor puts in the output flash map is in the target's input map
      Given a guard "notices" that notes the input flash, then sets the output flash attribute "notice" to "welcome"
      And "order" returns the view "redirect:/thanks"
      When the client sends POST /orders
      And the client follows the redirect
      Then "notices" noted nothing, then "notice=welcome"

    @FLASH-6.3
    Scenario: The input flash map can't be changed
      Given "order" sets the flash attribute "notice" to "saved", then returns the view "redirect:/thanks"
      And "thanks" sets the input flash attribute "notice" to "changed"
      And an exception resolver "errors"
      When the client sends POST /orders
      And the client follows the redirect
      Then "errors" received the error "read-only"

  @FLASH-7
  Rule: A redirect that is sent straight on the response saves no flash
    It is the redirect view that saves the output map, and here no view is rendered.
    In Spring: `HttpServletResponse#sendRedirect`, `RedirectView#renderMergedOutputModel`.

    @FLASH-7.1
    Scenario: The target of a redirect that was sent straight on the response finds no flash
      Given "order" sets the output flash attribute "notice" to "saved", then sends a redirect to /thanks
      And "thanks" notes the input flash
      When the client sends POST /orders
      And the client follows the redirect
      Then "thanks" noted nothing
