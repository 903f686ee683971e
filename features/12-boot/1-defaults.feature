@setup-boot
Feature: Spring Boot's defaults
  Spring Boot configures the dispatcher before the application says anything. These are the defaults that a client can
  tell.

  @BOOT-1
  Rule: An error that nothing resolved, or a sent error, is dispatched to /error
    Boot registers that error page, and a controller for it. The answer is JSON, or a page for a browser.
    In Spring: `ErrorMvcAutoConfiguration`, `BasicErrorController#error`, `BasicErrorController#errorHtml`, `ErrorMvcAutoConfiguration.StaticView`.

    Background:
      Given a handler "order" for GET /orders

    @BOOT-1.1
    Scenario Outline: In Boot, a handler that <action> is answered with JSON for <status>
      Given "order" <action>
      When the client sends GET /orders
      Then the status is <status>
      And the header "Content-Type" is "application/json"
      And the body has exactly the members "timestamp", "status", "error" and "path"
      And the body has the data "status=<status>, error=<error>, path={context}/orders"

      Examples:
        | case   | action              | status | error                 |
        | thrown | throws "SoldOut"    | 500    | Internal Server Error |
        | sent   | sends the error 409 | 409    | Conflict              |

    @BOOT-1.2
    Scenario: In Boot, a browser gets an error as a page, where another client gets JSON
      Given "order" sends the error 409
      When the client sends GET /orders with Accept "text/html"
      Then the status is 409
      And the header "Content-Type" is "text/html"
      And the body contains "409" and "Conflict"
      When the client sends GET /orders with Accept "application/json"
      Then the body has the data "status=409"

    @BOOT-1.3
    Scenario: In Boot, a status that a handler merely sets is no error, unlike one that it sends
      Given "order" returns a 409 entity
      And a handler "basket" for GET /basket that sends the error 409
      When the client sends GET /orders
      Then the status is 409
      And the body is empty
      When the client sends GET /basket
      Then the body has the data "status=409"

    @BOOT-1.4
    Scenario: Boot's error page lies under the dispatcher's own prefix
      Given the setting dispatcherPath is "/api"
      And "order" sends the error 409
      When the client sends GET /api/orders
      Then the body has the data "status=409, path={context}/api/orders"

    @BOOT-1.5
    Scenario: In Boot, a client that takes neither JSON nor HTML gets the error's status, and no body
      Given "order" sends the error 409
      When the client sends GET /orders with Accept "text/csv"
      Then the status is 409
      And the body is empty

    @BOOT-1.6 @edge
    Scenario: /error itself, with no error behind it, gives 500
      When the client sends GET /error
      Then the status is 500
      And the body has the data "status=999, error=None"

    @BOOT-1.7
    Scenario: Boot's error page for a browser escapes the message, once messages are shown
      Given the setting errorsShowMessage is on
      And "order" declares the status 409 with the reason "<b>Sold out</b>"
      When the client sends GET /orders with Accept "text/html"
      Then the body contains "Sold out"
      And the body does not contain "<b>"

    @BOOT-1.8
    Scenario: An application's own view called error replaces Boot's page, and is told the facts
      Given "order" sends the error 409
      And a view "error" that notes the model attribute "status", then notes the model attribute "path"
      When the client sends GET /orders with Accept "text/html"
      Then the status is 409
      And "error" noted "409", then "{context}/orders"

  @BOOT-2
  Rule: Message, stack trace and binding errors stay out of Boot's answer for an error unless switched on
    They can give away how the application is built.
    In Spring: `DefaultErrorAttributes#getErrorAttributes`, `ErrorProperties`, `BasicErrorController#getErrorAttributeOptions`.

    Background:
      Given a handler "order" for POST /orders

    @BOOT-2.1
    Scenario: In Boot, an invalid object is answered with no detail
      Given "order" takes the arguments:
        | name  | from  | type  | validated |
        | order | model | order | yes       |
      When the client sends POST /orders?item=tea&quantity=0
      Then the status is 400
      And the body has exactly the members "timestamp", "status", "error" and "path"

    @BOOT-2.2
    Scenario Outline: The setting <setting> adds "<member>" to Boot's answer for an error
      Given "order" takes the arguments:
        | name  | from  | type  | validated |
        | order | model | order | yes       |
      And the setting <setting> is on
      When the client sends POST /orders?item=tea&quantity=0
      Then the body has exactly the members "timestamp", "status", "error", "path" and "<member>"

      Examples:
        | case    | setting                 | member  |
        | message | errorsShowMessage       | message |
        | trace   | errorsShowStackTrace    | trace   |
        | errors  | errorsShowBindingErrors | errors  |

    @BOOT-2.3
    Scenario: The reason of a declared status is the message of Boot's answer, once messages are shown
      Given the setting errorsShowMessage is on
      And "order" declares the status 409 with the reason "Sold out"
      When the client sends POST /orders
      Then the body has the data "status=409, message=Sold out"

    @BOOT-2.4
    Scenario: In Boot, an unresolved error's own message and stack trace are shown, once they are switched on
      Given the setting errorsShowMessage is on
      And the setting errorsShowStackTrace is on
      And "order" throws "SoldOut"
      When the client sends POST /orders
      Then the body has the data "status=500, message=SoldOut"
      And the body has exactly the members "timestamp", "status", "error", "path", "message" and "trace"

    @BOOT-2.5
    Scenario: In Boot, an error that was only sent has no stack trace and no binding errors to show
      Given the setting errorsShowStackTrace is on
      And the setting errorsShowBindingErrors is on
      And "order" sends the error 409
      When the client sends POST /orders
      Then the body has exactly the members "timestamp", "status", "error" and "path"

    @BOOT-2.6
    Scenario: In Boot's answer, a binding error names its field
      Given "order" takes the arguments:
        | name  | from  | type  | validated |
        | order | model | order | yes       |
      And the setting errorsShowBindingErrors is on
      When the client sends POST /orders?item=tea&quantity=0
      Then the body contains '"field":"quantity"'

    @BOOT-2.7
    Scenario: Boot's error page for a browser has the stack trace once it is switched on
      Given the setting errorsShowStackTrace is on
      And "order" throws "SoldOut"
      When the client sends POST /orders with Accept "text/html"
      Then the body contains "SoldOut"

    @BOOT-2.8 @edge
    Scenario: In Boot, an error that was sent with no message still has the member "message", once messages are shown
      Given the setting errorsShowMessage is on
      And "order" sends the error 409
      When the client sends POST /orders
      Then the body has exactly the members "timestamp", "status", "error", "path" and "message"

  @BOOT-3
  Rule: An unmapped path is a missing static resource
    So there is a handler for it, and the interceptors run. They run again for the dispatch to /error.
    In Spring: `WebMvcAutoConfiguration.WebMvcAutoConfigurationAdapter#addResourceHandlers`, `ResourceHttpRequestHandler`, `NoResourceFoundException` (since 6.2).

    @BOOT-3.1
    Scenario: In Boot, interceptors run twice for an unmapped path
      Given a guard "auth"
      When the client sends GET /nowhere
      Then the status is 404
      And the calls are exactly:
        | actor | call      | dispatch |
        | auth  | preHandle | request  |
        | auth  | preHandle | error    |

    @BOOT-3.2 @since-6.2
    Scenario: In Boot, an exception handler sees an unmapped path as a missing resource
      Given an exception handler "apology" that catches "any", and returns a 410 entity
      When the client sends GET /nowhere
      Then the status is 410
      And "apology" received the error "no-resource"

  @BOOT-4
  Rule: Requests are read, and text is written, as UTF-8
    An encoding filter forces that on parameters, and the converter for texts has it as its default.
    In Spring: `HttpEncodingAutoConfiguration`, `OrderedCharacterEncodingFilter`, `StringHttpMessageConverter`.

    Background:
      Given a handler "order" for POST /orders

    @BOOT-4.1
    Scenario: In Boot, a text that names no charset is read as UTF-8
      Given "order" takes the arguments:
        | name | from |
        | text | body |
      And "order" notes the argument "text"
      When the client sends POST /orders with:
        | Content-Type | text/plain |
        | body bytes   | th%C3%A9   |
      Then "order" noted "thé"

    @BOOT-4.2
    Scenario: In Boot, a form is read as UTF-8
      Given "order" notes the parameter "item"
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=th%C3%A9                     |
      Then "order" noted "thé"

    @BOOT-4.3
    Scenario: In Boot, a text is written as UTF-8
      Given "order" returns the body "茶"
      When the client sends POST /orders
      Then the body is "茶"
      And the header "Content-Length" is "3"

  @BOOT-5
  Rule: JSON needs no configuration, ignores unknown fields, and writes dates as ISO text
    Jackson comes with Boot's web starter, and Boot configures it.
    In Spring: `JacksonAutoConfiguration`, `HttpMessageConvertersAutoConfiguration`.

    Background:
      Given a handler "order" for POST /orders that returns the argument "value"

    @BOOT-5.1
    Scenario: In Boot, an object is read from JSON and written as JSON, without its unknown fields
      Given "order" takes the arguments:
        | name  | from | type  |
        | value | body | order |
      When the client sends POST /orders with:
        | Content-Type | application/json                        |
        | body         | {"item":"tea","quantity":2,"gift":true} |
      Then the body has exactly the members "item" and "quantity"
      And the body has the data "item=tea, quantity=2"

    @BOOT-5.2
    Scenario: In Boot, a date is written as ISO text
      Given "order" takes the arguments:
        | name  | from      | type | format     |
        | value | parameter | date | dd.MM.yyyy |
      When the client sends POST /orders?value=01.03.2024
      Then the body is '"2024-03-01"'

    @BOOT-5.3
    Scenario: In Boot, a date is read from ISO text
      Given "order" takes the arguments:
        | name  | from | type |
        | value | body | date |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | "2024-03-01"     |
      Then the body is '"2024-03-01"'
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | "01.03.2024"     |
      Then the status is 400

  @BOOT-6
  Rule: Uploads are on, and limited to 1 MB a file and 10 MB a request
    A megabyte is 1,048,576 bytes. The request's size includes the headers of its parts.
    In Spring: `MultipartAutoConfiguration`, `MultipartProperties`.

    Background:
      Given a handler "import" for POST /imports

    @BOOT-6.1
    Scenario: In Boot, a file of 1 MB is taken with no configuration
      Given "import" notes whether it is multipart
      When the client uploads with POST /imports:
        | field | file  | size    |
        | data  | a.txt | 1048576 |
      Then "import" noted "true"

    @BOOT-6.2
    Scenario: In Boot, a file of one byte more than 1 MB is too large
      Given an exception handler "apology" that catches "upload-too-large", and returns a 413 entity
      When the client uploads with POST /imports:
        | field | file  | size    |
        | data  | a.txt | 1048577 |
      Then only "apology" ran

    @BOOT-6.3
    Scenario: In Boot, ten files of 1 MB, with their headers, are too large a request
      Given an exception handler "apology" that catches "upload-too-large", and returns a 413 entity
      When the client uploads with POST /imports:
        | field | file  | size    |
        | data  | 0.txt | 1048576 |
        | data  | 1.txt | 1048576 |
        | data  | 2.txt | 1048576 |
        | data  | 3.txt | 1048576 |
        | data  | 4.txt | 1048576 |
        | data  | 5.txt | 1048576 |
        | data  | 6.txt | 1048576 |
        | data  | 7.txt | 1048576 |
        | data  | 8.txt | 1048576 |
        | data  | 9.txt | 1048576 |
      Then only "apology" ran

  @BOOT-7
  Rule: The application's own mappings, adapters and resolvers join the defaults instead of replacing them
    Boot's mapping of annotations and its exception resolvers have the order 0, so an own one needs a lower order to
    come first.
    In Spring: `DispatcherServletAutoConfiguration`, `WebMvcAutoConfiguration`, `WebMvcConfigurationSupport`, `@EnableWebMvc`, `WebMvcConfigurer`.

    @BOOT-7.1
    Scenario: Of two own mappings, only the one of a negative order comes before Boot's
      Given a table mapping "early" that has the order -1
      And a table mapping "late" that has the order 1
      And a simple controller "legacy" for /orders that belongs to "late"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "early" and "orders" ran

    @BOOT-7.2
    Scenario: An own exception resolver gets the errors that Boot's resolvers leave
      Given an exception resolver "errors" that has the order 1, and sets the status 503, then returns an empty answer
      And a handler "orders" for GET /orders that throws "DatabaseDown"
      When the client sends DELETE /orders
      Then the status is 405
      When the client sends GET /orders
      Then the status is 503

    @BOOT-7.3
    Scenario: An own adapter runs its handlers beside Boot's adapters
      Given a custom adapter "reports" that supports "report"
      And a custom handler "report" for /report
      And a handler "orders" for GET /orders
      When the client sends GET /report
      And the client sends GET /orders
      Then only "reports" and "orders" ran

    @BOOT-7.4 @edge
    Scenario: A view resolver called viewResolver replaces Boot's negotiation, which asks them all
      Given a handler "orders" for GET /orders that returns the view "list"
      And a view "list"
      And a view resolver "viewResolver" that has the order 1, and knows "list"
      And a view resolver "templates" that has the order 2, and knows "list"
      And a handler "basket" for GET /basket that sends the error 409
      When the client sends GET /orders
      Then only "orders", "viewResolver" and "list" ran
      When the client sends GET /basket
      Then the body has the data "status=409"

  @BOOT-8
  Rule: The form-content filter is on, the hidden-method filter is off, and / serves a welcome page
    The welcome page is the static file index.html.
    In Spring: `OrderedFormContentFilter`, `OrderedHiddenHttpMethodFilter`, `OrderedRequestContextFilter`, `WelcomePageHandlerMapping`.

    @BOOT-8.1
    Scenario: In Boot, a form sent with PUT gives parameters
      Given a handler "order" for PUT /orders that notes the parameter "item"
      When the client sends PUT /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=tea                          |
      Then "order" noted "tea"

    @BOOT-8.2
    Scenario: In Boot, a hidden method is a parameter like any other
      Given a handler "order" for POST and PUT /orders that notes the method, then notes the parameter "_method"
      When the client sends POST /orders?_method=DELETE
      And the client sends PUT /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | _method=DELETE                    |
      Then "order" noted "POST", then "DELETE", then "PUT", then "DELETE"

    @BOOT-8.3
    Scenario: In Boot, the root serves index.html from the static folder
      Given a static folder "site" for /**
      And "site" holds the files:
        | index.html | Welcome |
      When the client sends GET /
      Then the body is "Welcome"

    @BOOT-8.4
    Scenario: In Boot, the root is not found without index.html
      Given a static folder "site" for /**
      And "site" holds the files:
        | menu.html | Tea |
      When the client sends GET /
      Then the status is 404
      And the body has the data "status=404"

    @BOOT-8.5
    Scenario Outline: In Boot, a filter has the request's context and locale, in the <dispatch> dispatch too
      Given a filter "audit" that filters the dispatches "<dispatch>", and notes the context's path, then notes the locale
      And a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that <action>
      When the client sends GET /quote with Accept-Language "<language>"
      Then "audit" noted "{context}<path>", then "<locale>"

      Examples:
        | case    | dispatch | action                     | path   | language | locale |
        | request | request  | returns the body "42"      | /quote |          | en     |
        | async   | async    | returns the task "pricing" | /quote | de       | de     |
        | error   | error    | sends the error 503        | /error | de       | de     |

    @BOOT-8.6
    Scenario: In Boot, what a filter registers on the request's context is destroyed at the end
      Given a filter "audit" that registers the destruction callback "cleaning" on the context
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "audit", "orders" and "cleaning" ran

    @BOOT-8.7
    Scenario Outline: The welcome page is served for Accept "<accept>"
      Given a static folder "site" for /**
      And "site" holds the files:
        | index.html | Welcome |
      When the client sends GET / with Accept "<accept>"
      Then the body is "Welcome"

      Examples:
        | case | accept    |
        | html | text/html |

      @edge
      Examples: Odd spellings
        | case  | accept                   |
        | later | image/png, text/* ;q=0.5 |
        | any   | image/png,*/*,text/csv   |

    @BOOT-8.8
    Scenario Outline: A client that takes only "<accept>" gets 406 for the welcome page
      Given a static folder "site" for /**
      And "site" holds the files:
        | index.html | Welcome |
      When the client sends GET / with Accept "<accept>"
      Then the status is 406

      Examples:
        | case | accept           |
        | json | application/json |

      @edge
      Examples: Types that only look like HTML
        | case   | accept                         |
        | longer | text/html-fragment, xtext/html |

    @BOOT-8.9 @edge
    Scenario: An index.html in another folder is no welcome page
      Given a static folder "site" for /**
      And "site" holds the files:
        | menu.html | Tea |
      And a static folder "help" for /help/**
      And "help" holds the files:
        | index.html | Help |
      When the client sends GET / with Accept "application/json"
      Then the status is 404
      And the body has the data "status=404"
