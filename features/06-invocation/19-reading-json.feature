Feature: What JSON may hold
  Clients send more than the tidy JSON of an API's documents, and come to rely on what the server lets through.

  @BODY-8
  Rule: Jackson's defaults decide which JSON is read, and they are stricter from Spring 7
    A date may come in several forms, and a number or a truth value may stand for a text. Spring 7 moves from Jackson 2
    to Jackson 3, which refuses text after the value and null for a field that can't be empty, allows half the depth,
    and writes members in another order. Jackson 2 reads dates only with a module, which Boot brings, so bare Spring
    reads them by default only since 7.0.
    In Spring: `MappingJackson2HttpMessageConverter` (until 6.2), `JacksonJsonHttpMessageConverter` (since 7.0), `HttpMessageNotReadableException`.

    Background:
      Given the setting jsonConverter is on
      And a handler "save" for POST /drafts

    @BODY-8.1 @bare-since-7.0
    Scenario Outline: The JSON <json> is read as the first of March
      Given "save" takes the arguments:
        | name | from | type |
        | day  | body | date |
      And "save" notes the argument "day"
      When the client sends POST /drafts with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then "save" noted "2024-03-01"

      Examples:
        | case       | json                       |
        | day        | "2024-03-01"               |
        | javascript | "2024-03-01T23:30:00.000Z" |
        | no-zone    | "2024-03-01T10:00"         |

      @edge
      Examples: Its parts in a list, and a count of days since 1970
        | case  | json       |
        | list  | [2024,3,1] |
        | count | 19783      |

    @BODY-8.2 @bare-since-7.0
    Scenario Outline: The JSON <json> is no day, and gives 400
      Given "save" takes the arguments:
        | name | from | type |
        | day  | body | date |
      When the client sends POST /drafts with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then the status is 400

      Examples:
        | case        | json                        |
        | offset      | "2024-03-01T23:30:00+02:00" |
        | no-such-day | "2024-02-30"                |

    @BODY-8.12 @bare-since-7.0
    Scenario Outline: The JSON <json> is read as a moment in UTC
      Given "save" takes the arguments:
        | name   | from | type     |
        | moment | body | dateTime |
      And "save" notes the argument "moment"
      When the client sends POST /drafts with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then "save" noted "2024-03-01T10:00:00Z"

      Examples:
        | case       | json                        |
        | javascript | "2024-03-01T10:00:00.000Z"  |
        | offset     | "2024-03-01T12:00:00+02:00" |

      @edge
      Examples: A number counts seconds since 1970, not milliseconds
        | case  | json       |
        | count | 1709287200 |

    @BODY-8.3
    Scenario Outline: <what> after the value gives <status>
      Given "save" takes the arguments:
        | name  | from | type  |
        | draft | body | order |
      And "save" returns the body "saved"
      When the client sends POST /drafts with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then the status is <status>
      And the body <body>

      @until-6.2
      Examples:
        | case           | what           | json                              | status | body       |
        | brace-ignored  | A stray brace  | {"item":"tea"}}                   | 200    | is "saved" |
        | second-ignored | A second value | {"item":"tea"} {"quantity":"two"} | 200    | is "saved" |

      @since-7.0
      Examples:
        | case           | what           | json                          | status | body                     |
        | brace-refused  | A stray brace  | {"item":"tea"}}               | 400    | does not contain "saved" |
        | second-refused | A second value | {"item":"tea"} {"quantity":2} | 400    | does not contain "saved" |

    @BODY-8.4 @until-6.2
    Scenario Outline: A number that can't be empty is 0 if it is <how>
      Given "save" takes the arguments:
        | name  | from | type  |
        | stock | body | stock |
      And "save" notes the argument "stock"
      When the client sends POST /drafts with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then "save" noted "count=0, item=tea"

      Examples:
        | case     | how      | json                        |
        | null     | null     | {"item":"tea","count":null} |
        | left-out | left out | {"item":"tea"}              |

    @BODY-8.5 @since-7.0
    Scenario Outline: A number that can't be empty gives 400 if it is <how>
      Given "save" takes the arguments:
        | name  | from | type  |
        | stock | body | stock |
      When the client sends POST /drafts with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then the status is 400

      Examples:
        | case     | how      | json                        |
        | null     | null     | {"item":"tea","count":null} |
        | left-out | left out | {"item":"tea"}              |

    @BODY-8.6
    Scenario: In a map of texts, a number becomes a text as it was spelt
      Given "save" takes the arguments:
        | name   | from | type   |
        | basket | body | basket |
      And "save" notes the argument "basket" at "notes.price"
      When the client sends POST /drafts with:
        | Content-Type | application/json         |
        | body         | {"notes":{"price":2.50}} |
      Then "save" noted "2.50"

    @BODY-8.7
    Scenario: In a map of texts, a list gives 400
      Given "save" takes the arguments:
        | name   | from | type   |
        | basket | body | basket |
      When the client sends POST /drafts with:
        | Content-Type | application/json            |
        | body         | {"notes":{"gift":["wrap"]}} |
      Then the status is 400

    @BODY-8.8
    Scenario: Bytes that are not UTF-8 give 400, and are not replaced
      Given "save" takes the arguments:
        | name  | from | type  |
        | draft | body | order |
      When the client sends POST /drafts with:
        | Content-Type | application/json  |
        | body bytes   | {"item":"caf%E9"} |
      Then the status is 400

    @BODY-8.9 @edge
    Scenario Outline: Data that is nested <depth> deep gives <status>
      Given "save" takes the arguments:
        | name  | from | type |
        | draft | body | map  |
      And "save" returns the body "saved"
      When the client sends POST /drafts with data that is nested <depth> deep
      Then the status is <status>
      And the body <body>

      Examples:
        | case | depth | status | body                     |
        | 500  | 500   | 200    | is "saved"               |
        | 2000 | 2000  | 400    | does not contain "saved" |

      @until-6.2
      Examples:
        | case | depth | status | body       |
        | 1000 | 1000  | 200    | is "saved" |

      @since-7.0
      Examples:
        | case | depth | status | body                     |
        | 501  | 501   | 400    | does not contain "saved" |

    @BODY-8.10 @edge
    Scenario: Of two members with one name, the later counts
      Given "save" takes the arguments:
        | name  | from | type |
        | draft | body | map  |
      And "save" notes the argument "draft"
      When the client sends POST /drafts with:
        | Content-Type | application/json             |
        | body         | {"item":"tea","item":"rice"} |
      Then "save" noted "item=rice"

    @BODY-8.11 @edge
    Scenario Outline: The members of <what> are written in <order>
      Given "save" takes the arguments:
        | name  | from | type   |
        | draft | body | <type> |
      And "save" returns the argument "draft"
      When the client sends POST /drafts with:
        | Content-Type | application/json |
        | body         | <sent>           |
      Then the body is '<written>'

      Examples:
        | case        | what                         | order                   | type  | sent                     | written                  |
        | constructor | an object with a constructor | the constructor's order | stock | {"count":2,"item":"tea"} | {"item":"tea","count":2} |

      @until-6.2
      Examples:
        | case     | what                   | order                   | type    | sent       | written                            |
        | declared | an object with setters | the order of its fields | profile | {"age":36} | {"name":null,"age":36,"role":null} |

      @since-7.0
      Examples:
        | case   | what                   | order              | type    | sent       | written                            |
        | sorted | an object with setters | alphabetical order | profile | {"age":36} | {"age":36,"name":null,"role":null} |
