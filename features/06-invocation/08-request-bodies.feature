Feature: Reading a request's body
  A body is a stream of bytes that can be read once. Its charset turns it into text, and its argument's type into a
  value.

  @ARG-22
  Rule: JSON is read into the declared type, and members that the type lacks are dropped
    Otherwise a client could set a field such as admin that the handler never asked for. A value that does not fit gives
    400.
    In Spring: `MappingJackson2HttpMessageConverter` (until 6.2), `JacksonJsonHttpMessageConverter` (since 7.0), `HttpMessageNotReadableException`.

    Background:
      Given the setting jsonConverter is on
      And a handler "order" for POST /orders that notes the argument "order"

    @ARG-22.1
    Scenario Outline: The JSON <json> as <type> is <value>
      Given "order" takes the arguments:
        | name  | from | type   | optional   |
        | order | body | <type> | <optional> |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then "order" noted <value>

      @core @stage-arguments
      Examples:
        | case    | type    | json                    | optional | value              |
        | members | profile | {"name":"ada","age":36} |          | "age=36, name=ada" |

      Examples: Other common JSON
        | case          | type     | json                          | optional | value             |
        | undeclared    | profile  | {"name":"ada","admin":true}   |          | "name=ada"        |
        | letter-case   | profile  | {"name":"ada","Role":"admin"} |          | "name=ada"        |
        | null-member   | profile  | {"name":"ada","age":null}     |          | "name=ada"        |
        | quoted-number | profile  | {"age":"36"}                  |          | "age=36"          |
        | true          | ticket   | {"urgent":true}               |          | "urgent=true"     |
        | false         | ticket   | {"urgent":false}              |          | "urgent=false"    |
        | integer       | integer  | -7                            |          | "-7"              |
        | list          | list     | ["tea",1.50,true]             |          | "tea, 1.50, true" |
        | null          | profile  | null                          | yes      | nothing           |
        | integers      | integers | [7,"+8"]                      |          | "7, 8"            |

      @edge
      Examples: What Jackson makes of odd JSON
        | case            | type    | json                           | optional | value                       |
        | number-as-text  | profile | {"name":12345678901234567890}  |          | "name=12345678901234567890" |
        | digits-in-text  | profile | {"name":"flat \"7\" of 12"}    |          | 'name=flat "7" of 12'       |
        | null-map        | map     | null                           | yes      | nothing                     |
        | locale          | locale  | "de_CH"                        |          | "de-CH"                     |
        | spaced-number   | profile | {"age":" +36 "}                |          | "age=36"                    |
        | blank-number    | profile | {"name":"ada","age":""}        |          | "name=ada"                  |
        | quoted-null     | profile | {"name":"ada","age":"null"}    |          | "name=ada"                  |
        | quoted-true     | ticket  | {"urgent":" True "}            |          | "urgent=true"               |
        | quoted-false    | ticket  | {"urgent":"false"}             |          | "urgent=false"              |
        | blank-truth     | ticket  | {"from":"ada","urgent":""}     |          | "from=ada"                  |
        | null-truth      | ticket  | {"from":"ada","urgent":"null"} |          | "from=ada"                  |
        | number-as-truth | ticket  | {"urgent":2}                   |          | "urgent=true"               |

    @ARG-22.2
    Scenario Outline: The JSON <json> as <type> gives 400
      Given "order" takes the arguments:
        | name  | from | type   |
        | order | body | <type> |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | <json>           |
      Then the status is 400
      And nothing ran

      Examples:
        | case              | type     | json                     |
        | word              | profile  | {"age":"old"}            |
        | too-large         | profile  | {"age":2147483648}       |
        | truth-for-number  | profile  | {"age":true}             |
        | object-for-text   | profile  | {"name":{"first":"ada"}} |
        | array-for-object  | profile  | ["ada"]                  |
        | number-for-object | profile  | 7                        |
        | object-for-number | integer  | {"id":7}                 |
        | object-for-list   | list     | {"item":"tea"}           |
        | array-for-map     | map      | ["tea"]                  |
        | word-in-integers  | integers | [7,"eight"]              |

      @edge
      Examples: Odd JSON
        | case                    | type     | json                   |
        | trailing-letters        | profile  | {"age":"36th"}         |
        | hexadecimal             | profile  | {"age":"#10"}          |
        | empty-object-for-text   | profile  | {"name":{}}            |
        | hexadecimal-prefix      | profile  | {"age":"0x10"}         |
        | word-for-truth          | ticket   | {"urgent":"yes"}       |
        | untrue                  | ticket   | {"urgent":"untrue"}    |
        | falsehood               | ticket   | {"urgent":"falsehood"} |
        | hexadecimal-in-integers | integers | ["0x10"]               |

    @ARG-22.3
    Scenario: A body that may be missing still may not be malformed
      Given "order" takes the arguments:
        | name  | from | type    | optional |
        | order | body | profile | yes      |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | {"age":}         |
      Then the status is 400

  @ARG-23
  Rule: A body is decoded in the charset that its type declares, and JSON that declares none as UTF-8
    A charset that nobody knows gives 415. For other text with no charset, bytes that are no UTF-8 are read as Latin-1.
    In Spring: `StringHttpMessageConverter#readInternal`, `ServletServerHttpRequest#getHeaders`, `AbstractMessageConverterMethodArgumentResolver#readWithMessageConverters`.

    Background:
      Given a handler "order" for POST /orders that notes the argument "order"

    @ARG-23.1
    Scenario Outline: The bytes <bytes> of <type> are "<text>"
      Given "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends POST /orders with:
        | Content-Type | <type>  |
        | body bytes   | <bytes> |
      Then "order" noted "<text>"

      Examples:
        | case    | type                          | bytes     | text  |
        | utf-8   | text/plain;charset=UTF-8      | caf%C3%A9 | café  |
        | latin-1 | text/plain;charset=ISO-8859-1 | caf%C3%A9 | cafÃ© |
        | json    | application/json              | caf%C3%A9 | café  |

      @edge
      Examples: Rare charsets and broken bytes
        | case          | type                            | bytes        | text |
        | windows       | text/plain;charset=windows-1252 | 7%80         | 7€   |
        | shift-jis     | text/plain;charset=Shift_JIS    | %92%83       | 茶    |
        | utf-16        | text/plain;charset=UTF-16       | %83%36       | 茶    |
        | utf-16-marked | text/plain;charset=UTF-16       | %FF%FE%36%83 | 茶    |
        | utf-32        | text/plain;charset=UTF-32       | %00%00%83%36 | 茶    |
        | json-broken   | application/json                | caf%E9       | caf� |
        | utf-32-order  | text/plain;charset=UTF-32       | %00%00%01%00 | Ā    |
        | json-suffix   | application/order+json          | caf%E9       | caf� |

      @setup-bare @edge
      Examples:
        | case       | type       | bytes  | text |
        | undeclared | text/plain | caf%E9 | café |

    @ARG-23.2
    Scenario Outline: An object is read from JSON in <what>, and its answer is written in UTF-8
      Given the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      And "order" returns the data "item=thé"
      When the client sends POST /orders with:
        | Content-Type | <type>  |
        | body bytes   | <bytes> |
      Then "order" noted "a=é"
      And the body is the data "item=thé"

      Examples:
        | case       | what                | type             | bytes          |
        | undeclared | no declared charset | application/json | {"a":"%C3%A9"} |

      @edge
      Examples: Rare encodings
        | case    | what              | type                                | bytes                   |
        | marked  | UTF-8 with a mark | application/json                    | %EF%BB%BF{"a":"%C3%A9"} |
        | latin-1 | Latin-1           | application/json;charset=ISO-8859-1 | {"a":"%E9"}             |

    @ARG-23.3
    Scenario Outline: A body in the charset <charset> gives 415
      Given "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends POST /orders with:
        | Content-Type | text/plain;charset=<charset> |
        | body         | tea                          |
      Then the status is 415
      And nothing ran

      Examples:
        | case    | charset |
        | unknown | klingon |

      @edge
      Examples: Encodings that other platforms know
        | case        | charset           |
        | utf-7       | UTF-7             |
        | utf-7-mail  | UTF-7-IMAP        |
        | utf-7-alias | unicode-1-1-utf-7 |
        | base-64     | base64            |
        | hex         | hex               |

    @ARG-23.4 @container
    Scenario Outline: The escapes of a form in <charset> are decoded as that
      Given "order" takes the arguments:
        | name  | from      |
        | order | parameter |
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded; charset=<charset> |
        | body         | order=<sent>                                         |
      Then "order" noted "<text>"

      Examples:
        | case  | charset | sent           | text      |
        | utf-8 | UTF-8   | caf%C3%A9+noir | café noir |

      @setup-bare @edge
      Examples:
        | case    | charset      | sent      | text  |
        | latin-1 | ISO-8859-1   | caf%C3%A9 | cafÃ© |
        | windows | windows-1252 | 7%80      | 7€    |

    @ARG-23.5 @setup-boot @edge
    Scenario Outline: In Boot, the bytes <bytes> of <type> are read as UTF-8
      Given "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends POST /orders with:
        | Content-Type | <type>  |
        | body bytes   | <bytes> |
      Then "order" noted "<text>"

      Examples:
        | case       | type       | bytes  | text |
        | undeclared | text/plain | caf%E9 | caf� |

    @ARG-23.6 @container @setup-boot @edge
    Scenario Outline: In Boot, the escapes of a form in <charset> are decoded as UTF-8
      Given "order" takes the arguments:
        | name  | from      |
        | order | parameter |
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded; charset=<charset> |
        | body         | order=<sent>                                         |
      Then "order" noted "<text>"

      Examples:
        | case    | charset    | sent      | text |
        | latin-1 | ISO-8859-1 | caf%C3%A9 | café |

      @until-6.2
      Examples:
        | case    | charset      | sent | text |
        | windows | windows-1252 | 7%80 | 7�   |

  @ARG-24
  Rule: A posted form that is read as the body is rebuilt from its parameters
    Reading a parameter may have used the stream up. So the handler does not get the bytes that were sent, which matters
    where it checks a signature.
    In Spring: `ServletServerHttpRequest#getBodyFromServletRequestParameters`, `FormHttpMessageConverter`.

    @ARG-24.1
    Scenario Outline: The form <sent>, read as the body, arrives as <read>
      Given a handler "order" for POST /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded;charset=UTF-8 |
        | body         | <sent>                                          |
      Then "order" noted "<read>"

      Examples:
        | case  | sent            | read            |
        | plain | item=tea&size=2 | item=tea&size=2 |

      @edge
      Examples: What the rebuilding changes
        | case     | sent                     | read                     |
        | space    | item=green%20tea         | item=green+tea           |
        | no-value | gift                     | gift=                    |
        | escapes  | item=th%c3%a9~%2a        | item=th%C3%A9%7E*        |
        | grouped  | item=tea&size=2&item=jam | item=tea&item=jam&size=2 |

    @ARG-24.2 @edge
    Scenario Outline: A form for <method> <path>, read as the body, arrives as <read>
      Given a handler "order" for <method> /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends <method> <path> with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=green%20tea                  |
      Then "order" noted "<read>"

      @setup-bare
      Examples:
        | case | method | path    | read             |
        | put  | PUT    | /orders | item=green%20tea |

      @since-6.2
      Examples:
        | case         | method | path         | read             |
        | beside-query | POST   | /orders?id=7 | item=green%20tea |

      @until-5.3
      Examples:
        | case       | method | path         | read                |
        | with-query | POST   | /orders?id=7 | id=7&item=green+tea |

    @ARG-24.3 @edge
    Scenario Outline: A form in Latin-1 is rebuilt in <charset>
      Given a handler "order" for POST /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded;charset=ISO-8859-1 |
        | body         | item=th%E9                                           |
      Then "order" noted "<read>"

      @since-6.2 @setup-bare
      Examples:
        | case | charset | read       |
        | same | Latin-1 | item=th%E9 |

      @until-5.3 @setup-bare
      Examples:
        | case  | charset | read          |
        | utf-8 | UTF-8   | item=th%C3%A9 |

    @ARG-24.4
    Scenario: A form is still there as the body after a filter has read a parameter
      Given a handler "order" for POST /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from |
        | order | body |
      And a filter "csrf" that notes the parameter "item"
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=tea                          |
      Then "order" noted "item=tea"

    @ARG-24.5 @since-7.1 @edge
    Scenario: A form can be read as a map, which has the first value of each name
      Given a handler "order" for POST /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded;charset=UTF-8 |
        | body         | item=th%C3%A9&size=2&item=jam                   |
      Then "order" noted "item=thé, size=2"

    @ARG-24.6 @until-7.0 @edge
    Scenario: A form can't be read as a map
      Given a handler "order" for POST /orders
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=tea                          |
      Then the status is 415

    @ARG-24.7 @setup-boot @edge
    Scenario Outline: In Boot, a filter has read the form for <method> <path>, so no body is left
      Given a handler "order" for <method> /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from | optional |
        | order | body | yes      |
      When the client sends <method> <path> with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=green%20tea                  |
      Then "order" noted nothing

      Examples:
        | case | method | path    |
        | put  | PUT    | /orders |

    @ARG-24.8 @setup-boot @since-6.2 @edge
    Scenario: In Boot, a form is read as UTF-8, and rebuilt in the charset that it names
      Given a handler "order" for POST /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded;charset=ISO-8859-1 |
        | body         | item=th%C3%A9                                        |
      Then "order" noted "item=th%E9"

  @ARG-25 @container
  Rule: A body can be read once, and a form goes to whoever asks first
    A filter that logs the body therefore takes it from the handler.
    In Spring: `ServletRequest#getInputStream`, `ServletRequest#getParameter`, `connector.Request#parseParameters`.

    Background:
      Given a handler "order" for POST /orders
      And a filter "audit"

    @ARG-25.1
    Scenario: A body that a filter has read is missing for the handler
      Given "audit" notes the request body
      And "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends POST /orders with:
        | Content-Type | text/plain |
        | body         | tea        |
      Then "audit" noted "tea"
      And the status is 400

    @ARG-25.2 @edge
    Scenario Outline: Of a posted form, <first> leaves <left>
      Given "audit" notes <one>, then notes <other>
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | item=tea                          |
      Then "audit" noted <notes>

      Examples:
        | case      | first       | left          | one                  | other                | notes                    |
        | parameter | a parameter | no bytes      | the parameter "item" | the request body     | "tea", then ""           |
        | bytes     | the stream  | no parameters | the request body     | the parameter "item" | "item=tea", then nothing |
        | twice     | the stream  | no bytes      | the request body     | the request body     | "item=tea", then ""      |
