@setup-boot
Feature: Spring Boot's other defaults
  Spring Boot sets up text, JSON, uploads and some filters, which a bare application has to configure. These are the
  defaults that a client can tell.

  @BOOT-4
  Rule: Boot reads and writes text as UTF-8
    An encoding filter forces that on parameters, and the converter for texts has it as its default. Boot also gives
    Tomcat UTF-8 as the charset of English, French and Japanese, so whatever a view sends in those is labelled so.
    In Spring: `HttpEncodingAutoConfiguration`, `OrderedCharacterEncodingFilter`, `StringHttpMessageConverter`, `ServletResponse#setLocale`.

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

    @BOOT-4.4 @container @edge
    Scenario: In Boot, a file that a view forwards to is labelled UTF-8 for a client in English, and not for one in German
      Given a static folder "site" for /**
      And "site" holds the files:
        | thanks.html | Thanks |
      And a handler "done" for GET /done that returns the view "forward:/thanks.html"
      When the client sends GET /done with Accept-Language "en-GB"
      Then the header "Content-Type" is "text/html;charset=UTF-8"
      When the client sends GET /done with Accept-Language "de"
      Then the header "Content-Type" is "text/html"

  @BOOT-5
  Rule: Boot reads and writes JSON with no configuration
    Jackson comes with Boot's web starter, and Boot has it ignore unknown fields and write dates as ISO text.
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
  Rule: Boot takes uploads of up to 1 MB a file and 10 MB a request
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
  Rule: In Boot, an application's own strategies join the defaults instead of replacing them
    Boot's mapping of annotations and its exception resolvers have the order 0, so one of the application's needs a
    negative order to come first.
    In Spring: `DispatcherServletAutoConfiguration`, `WebMvcAutoConfiguration`, `WebMvcConfigurationSupport`, `@EnableWebMvc`, `WebMvcConfigurer`.

    @BOOT-7.1
    Scenario: Of two mappings of the application's, only the one of a negative order comes before Boot's
      Given a table mapping "early" that has the order -1
      And a table mapping "late" that has the order 1
      And a simple controller "legacy" for /orders that belongs to "late"
      And a handler "orders" for GET /orders
      When the client sends GET /orders
      Then only "early" and "orders" ran

    @BOOT-7.2
    Scenario: An exception resolver of the application's gets the errors that Boot's resolvers leave
      Given an exception resolver "errors" that has the order 1, and sets the status 503, then returns an empty answer
      And a handler "orders" for GET /orders that throws "DatabaseDown"
      When the client sends DELETE /orders
      Then the status is 405
      When the client sends GET /orders
      Then the status is 503

    @BOOT-7.3
    Scenario: A handler adapter of the application's runs its handlers beside Boot's adapters
      Given a custom adapter "reports" that supports "report"
      And a custom handler "report" for /report
      And a handler "orders" for GET /orders
      When the client sends GET /report
      And the client sends GET /orders
      Then only "reports" and "orders" ran

    @BOOT-7.4 @needs-error-pages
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
  Rule: Boot adds filters and a welcome page of its own
    The form-content filter and a filter that binds the request context are on, and the hidden-method filter is off. The
    welcome page is the static file index.html.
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

    @BOOT-8.4 @needs-error-pages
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

    @BOOT-8.9 @needs-error-pages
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

    @BOOT-8.11
    Scenario: A subfolder has no welcome page
      Given a static folder "site" for /**
      And "site" holds the files:
        | index.html      | Welcome |
        | jobs/index.html | Join us |
      When the client sends GET /jobs/ with Accept "text/html"
      Then the status is 404
      When the client sends GET / with Accept "text/html"
      Then the body is "Welcome"

    @BOOT-8.12 @edge @since-6.2
    Scenario: In Boot, a doubled slash is not the root, and has no welcome page
      Given a static folder "site" for /**
      And "site" holds the files:
        | index.html | Welcome |
      When the client sends GET //
      Then the status is 404
      When the client sends GET /
      Then the body is "Welcome"

    @BOOT-8.13 @edge @until-5.3
    Scenario: In Boot, a doubled slash is the root, and has the welcome page
      Given a static folder "site" for /**
      And "site" holds the files:
        | index.html | Welcome |
      When the client sends GET //
      Then the body is "Welcome"

    @BOOT-8.14 @needs-error-pages
    Scenario: In Boot, a malformed Accept counts as any type for the welcome page, and leaves an unmapped path a 404
      Given a static folder "site" for /**
      And "site" holds the files:
        | index.html | Welcome |
      When the client sends GET / with Accept "html"
      Then the body is "Welcome"
      When the client sends GET /nowhere with Accept "html"
      Then the status is 404
      And the body is empty
