Feature: XML beside JSON
  Boot chooses its converters by the libraries that it finds, and another dependency may bring one along.

  @BODY-10
  Rule: In Boot, once an XML converter is on the class path, a browser gets XML in place of JSON
    A browser's Accept names XML ahead of its wildcard, and does not name JSON. So the same handler answers it in another
    format, with no change to the application's code. A bare dispatcher does not look for the library.
    In Spring: `MappingJackson2XmlHttpMessageConverter` (until 6.2), `JacksonXmlHttpMessageConverter` (since 7.0), `AbstractMessageConverterMethodProcessor#writeWithMessageConverters`.

    Background:
      Given the setting jsonConverter is on
      And a handler "order" for GET /order that returns the data "item=tea"

    @BODY-10.1 @setup-boot
    Scenario: In Boot with the XML library, a browser gets XML
      Given the setting xmlLibrary is on
      When the client sends GET /order with Accept "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
      Then the header "Content-Type" is "application/xhtml+xml"
      And the body contains "<item>tea</item>"

    @BODY-10.2
    Scenario: Without the XML library, a browser gets JSON
      When the client sends GET /order with Accept "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
      Then the body is the data "item=tea"

    @BODY-10.3
    Scenario Outline: With the XML library, a client that accepts <accept> gets <type>
      Given the setting xmlLibrary is on
      When the client sends GET /order with Accept "<accept>"
      Then the header "Content-Type" is "<type>"

      Examples:
        | case | accept | type             |
        | any  | */*    | application/json |

      @setup-boot
      Examples:
        | case | accept          | type            |
        | xml  | application/xml | application/xml |

    @BODY-10.4
    Scenario: A handler that produces JSON gives a browser JSON, whatever the libraries
      Given the setting xmlLibrary is on
      And "order" produces "application/json"
      When the client sends GET /order with Accept "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
      Then the body is the data "item=tea"

    @BODY-10.5 @setup-bare
    Scenario: On bare Spring, the XML library alone changes nothing
      Given the setting xmlLibrary is on
      When the client sends GET /order with Accept "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"
      Then the body is the data "item=tea"
