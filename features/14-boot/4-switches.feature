@setup-boot
Feature: Changing Spring Boot's defaults
  A Boot application adds to the defaults with beans, and changes them with properties. One annotation takes most of
  them away.

  @BOOT-12
  Rule: An application that configures Spring MVC itself loses Boot's defaults, and one property unmaps static files
    It keeps JSON, the error page and the encoding filter, which are configured apart. It loses the static files, the
    filter for forms, UTF-8 for texts, and the view resolver that knows `redirect:`. With no static files at `/**`, a
    path that nothing maps is a missing handler again, as in a bare dispatcher (MAP-5).
    In Spring: `@EnableWebMvc`, `WebMvcAutoConfiguration`, `WebMvcConfigurationSupport#mvcViewResolver`, `WebProperties.Resources#setAddMappings`.

    @BOOT-12.1 @needs-error-pages
    Scenario Outline: With <setting> off, a static file gives the error page's 404, unless its folder has its own pattern
      Given the setting <setting> is off
      And a static folder "site" for /**
      And "site" holds the files:
        | index.html | Welcome |
      And a static folder "help" for /help/**
      And "help" holds the files:
        | faq.html | Answers |
      When the client sends GET /index.html
      Then the body has the data "status=404"
      When the client sends GET /help/faq.html
      Then the body is "Answers"

      Examples:
        | case     | setting              |
        | own-mvc  | mvcAutoConfiguration |
        | property | staticMappings       |

    @BOOT-12.2
    Scenario: Without Boot's configuration of MVC, a form sent with PUT gives no parameters, but a posted one is still UTF-8
      Given the setting mvcAutoConfiguration is off
      And a handler "order" for POST and PUT /orders that notes the parameter "item"
      When the client sends PUT /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=th%C3%A9                     |
      And the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=th%C3%A9                     |
      Then "order" noted nothing, then "thé"

    @BOOT-12.3
    Scenario: Without Boot's configuration of MVC, a text is written as Latin-1
      Given the setting mvcAutoConfiguration is off
      And a handler "menu" for GET /menu that returns the body "thé"
      When the client sends GET /menu
      Then the header "Content-Type" is "text/plain;charset=ISO-8859-1"
      And the body is "thé"

    @BOOT-12.4
    Scenario: Without Boot's configuration of MVC, no view resolver knows a redirect's name
      Given the setting mvcAutoConfiguration is off
      And a handler "old" for GET /old that returns the view "redirect:/new"
      When the client sends GET /old
      Then the status is 500

    @BOOT-12.5 @since-6.2
    Scenario: With static mappings off, an unmapped path is a missing handler, not a missing file
      Given the setting staticMappings is off
      And an exception handler "lost" that catches "no-handler", and returns a 404 entity "No such page"
      When the client sends GET /nowhere
      Then the body is "No such page"

    @BOOT-12.6 @until-5.3
    Scenario: With static mappings off, an unmapped path is still not offered to the exception handlers
      Given the setting staticMappings is off
      And an exception handler "lost" that catches "no-handler", and returns a 404 entity "No such page"
      When the client sends GET /nowhere
      Then the status is 404
      And nothing ran

  @BOOT-13
  Rule: A filter bean serves every path in its order, and a registration narrows it
    Boot hands each filter bean to the container. Of Boot's own filters, the encoding filter comes first of all, the
    form-content filter has the order -9900, and the one that binds the request context has -105. A registration's
    patterns are the container's, in which `/**` means nothing.
    In Spring: `ServletContextInitializerBeans`, `FilterRegistrationBean`, `AbstractFilterRegistrationBean#setUrlPatterns`, `OrderedRequestContextFilter`.

    @BOOT-13.1
    Scenario: Filter beans run by their order, not as they are declared, and ahead of a filter that has none
      Given a filter "audit"
      And a filter "auth" that has the order 2
      And a filter "trace" that has the order 1
      And a handler "orders" for GET /shop/orders
      When the client sends GET /shop/orders
      Then the calls are exactly:
        | trace  | before |
        | auth   | before |
        | audit  | before |
        | orders | handle |
        | audit  | after  |
        | auth   | after  |
        | trace  | after  |

    @BOOT-13.2
    Scenario: Only a filter bean that comes after Boot's own for forms has the parameters of a PUT
      Given a filter "early" that has the order -9901, and notes the parameter "item"
      And a filter "late" that has the order -9899, and notes the parameter "item"
      And a handler "order" for PUT /orders
      When the client sends PUT /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=tea                          |
      Then "early" noted nothing
      And "late" noted "tea"

    @BOOT-13.3
    Scenario Outline: A filter bean that is registered for <pattern> runs once for <path>
      Given a filter "auth" that has the order 1, and filters the URLs "<pattern>"
      And a handler "page" for GET /**
      When the client sends GET <path>
      Then the calls are exactly:
        | auth | before |
        | page | handle |
        | auth | after  |

      Examples:
        | case      | pattern | path              |
        | below     | /api/*  | /api/orders/7     |
        | prefix    | /api/*  | /api              |
        | disguised | /api/*  | /%61pi;v=1/orders |
        | extension | *.csv   | /reports/may.csv  |

    @BOOT-13.4
    Scenario Outline: A filter bean that is registered for <pattern> does not run for <path>
      Given a filter "auth" that has the order 1, and filters the URLs "<pattern>"
      And a handler "page" for GET /**
      When the client sends GET <path>
      Then only "page" ran

      Examples:
        | case        | pattern | path        |
        | longer-name | /api/*  | /apiary     |
        | exact       | /api    | /api/orders |
        | two-stars   | /api/** | /api/orders |

  @BOOT-14 @container
  Rule: Boot's compression goes by type and size, and leaves a response with a strong ETag alone
    It is off by default, and once on it takes texts, JSON and XML from 2 KiB up. The container decides as it sends the
    headers, so a body whose length is not known by then is compressed however small it is. A strong ETag vouches for
    the very bytes, which compression would change.
    In Spring: `Compression#setMinResponseSize`, `CompressionConnectorCustomizer`, `CompressionConfig#useCompression`.

    Background:
      Given the setting compression is on

    @BOOT-14.1
    Scenario: A text of the minimum size is compressed for a client that takes gzip, and varies with that for any
      Given the setting compressionMinSize is 9
      And a handler "menu" for GET /menu that returns the body "green tea"
      When the client sends GET /menu with Accept-Encoding "br, gzip"
      Then the header "Content-Encoding" is "gzip"
      And the body is "green tea"
      When the client sends GET /menu with Accept-Encoding "br, gzip;q=0"
      Then the header "Content-Encoding" is absent
      And the header "Vary" includes "Accept-Encoding"

    @BOOT-14.2
    Scenario Outline: A response of <what> is <outcome>
      Given the setting compressionMinSize is 9
      And a handler "menu" for GET /menu that sets the header "Content-Type" to "<type>", then <writing>
      When the client sends GET /menu with Accept-Encoding "gzip"
      Then the header "Content-Encoding" <encoding>
      And the body contains "tea"

      Examples:
        | case           | what                      | outcome       | type      | writing                                 | encoding  |
        | small          | one byte too few          | sent as it is | text/html | writes "mint tea"                       | is absent |
        | unknown-length | unknown length            | compressed    | text/html | writes "tea", then commits the response | is "gzip" |
        | other-type     | a type that is not listed | sent as it is | text/csv  | writes "green tea"                      | is absent |

    @BOOT-14.3
    Scenario Outline: A response with a <strength> ETag is <outcome>
      Given the setting compressionMinSize is 9
      And a handler "menu" for GET /menu that returns a 200 entity "green tea" with ETag '<etag>'
      When the client sends GET /menu with Accept-Encoding "gzip"
      Then the header "Content-Encoding" <encoding>
      And the body is "green tea"

      Examples:
        | case   | strength | outcome       | etag   | encoding  |
        | strong | strong   | sent as it is | "v1"   | is absent |
        | weak   | weak     | compressed    | W/"v1" | is "gzip" |

    @BOOT-14.4
    Scenario Outline: By default, a text of <size> bytes is <outcome>
      Given a handler "echo" for POST /echo that returns the argument "text"
      And "echo" takes the arguments:
        | name | from |
        | text | body |
      When the client sends POST /echo with:
        | Accept-Encoding | gzip             |
        | Content-Type    | text/plain       |
        | body            | {letters:<size>} |
      Then the status is 200
      And the header "Content-Type" is present
      And the header "Content-Encoding" <encoding>

      Examples:
        | case  | size | outcome       | encoding  |
        | under | 2047 | sent as it is | is absent |
        | at    | 2048 | compressed    | is "gzip" |
