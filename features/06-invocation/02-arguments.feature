Feature: A handler method's arguments
  A handler declares what it needs, and argument resolvers fetch it from the request. If one of them can't, the handler
  does not run.

  @ARG-1
  Rule: An argument comes from the first resolver that supports it
    The built-in resolvers are asked first, then the application's, and last the catch-alls. So a custom resolver can
    claim an unmarked argument, but not one that says where it comes from.
    In Spring: `HandlerMethodArgumentResolver`, `HandlerMethodArgumentResolverComposite#getArgumentResolver`, `InvocableHandlerMethod#getMethodArgumentValues`, `RequestMappingHandlerAdapter#getDefaultArgumentResolvers`.

    Background:
      Given an argument resolver "tenants" that supplies "tenant" as "acme"
      And a handler "orders" for GET /orders

    @ARG-1.1
    Scenario Outline: An argument that is <case> gets "<value>"
      Given "orders" takes the arguments:
        | name   | from   |
        | tenant | <from> |
      And "orders" notes the argument "tenant"
      When the client sends GET /orders?tenant=globex
      Then "orders" noted "<value>"

      Examples:
        | case     | from      | value  |
        | unmarked | unmarked  | acme   |
        | marked   | parameter | globex |

    @ARG-1.2
    Scenario: Of two custom argument resolvers, the first counts
      Given an argument resolver "fallback" that supplies "tenant" as "nobody"
      And "orders" takes the arguments:
        | name   | from     |
        | tenant | unmarked |
      When the client sends GET /orders
      Then only "tenants" and "orders" ran

    @ARG-1.3 @edge
    Scenario: An exception handler's exception is provided, and no resolver is asked for it
      Given an argument resolver "impostor" that supplies "error" as "none"
      And "orders" throws "DatabaseDown"
      And an exception handler "apology" that catches "DatabaseDown"
      When the client sends GET /orders
      Then "apology" received the error "DatabaseDown"
      And only "orders" and "apology" ran

  @ARG-2
  Rule: An unmarked argument is left to the catch-alls
    They bind a simple one as an optional parameter of its own name, and an object from all the parameters.
    In Spring: `RequestParamMethodArgumentResolver#supportsParameter`, `ServletModelAttributeMethodProcessor`, `BeanUtils#isSimpleProperty`.

    @ARG-2.1
    Scenario: An unmarked simple argument is the parameter of its own name
      Given a handler "orders" for GET /orders that notes the argument "page"
      And "orders" takes the arguments:
        | name | from     | type    |
        | page | unmarked | integer |
      When the client sends GET /orders?page=2
      Then "orders" noted "2"

    @ARG-2.2
    Scenario: An unmarked simple argument may be missing
      Given a handler "orders" for GET /orders that notes the argument "page"
      And "orders" takes the arguments:
        | name | from     | type    |
        | page | unmarked | integer |
      When the client sends GET /orders
      Then "orders" noted nothing

    @ARG-2.3 @edge
    Scenario: Without the catch-alls, an unmarked simple argument is an error, and the handler does not run
      Given a handler "orders" for GET /orders that notes the argument "page"
      And "orders" takes the arguments:
        | name | from     | type    |
        | page | unmarked | integer |
      And the setting catchAllArguments is off
      And an exception resolver "errors"
      When the client sends GET /orders?page=2
      Then "errors" received the error "illegal-state"
      And only "errors" ran

    @ARG-2.4
    Scenario Outline: Without the catch-alls, an unmarked argument that is <what> is an error
      Given a handler "search" for GET /search that notes the argument "q"
      And "search" takes the arguments:
        | name | from     | type   |
        | q    | unmarked | <type> |
      When the client sends GET /search?q=<text>
      Then "search" noted "<value>"

      Examples:
        | case    | what      | type    | text | value |
        | text    | a text    |         | tea  | tea   |
        | boolean | a boolean | boolean | on   | true  |

  @ARG-3
  Rule: Values bind by name and are converted, and the request's own objects bind by type
    A query or a form is decoded once, with plus as a space. A header is not decoded at all.
    In Spring: `AbstractNamedValueMethodArgumentResolver#resolveArgument`, `@RequestParam`, `@PathVariable`, `@RequestHeader`, `@CookieValue`, `ServletRequestMethodArgumentResolver`.

    @ARG-3.1
    Scenario Outline: An argument is bound by its name from the <from>
      Given a handler "search" for GET /search/{q} that notes the argument "q"
      And "search" takes the arguments:
        | name | from   |
        | q    | <from> |
      When the client sends GET /search/in-path?q=in-query with:
        | Q      | in-header               |
        | Cookie | theme=dark; q=in-cookie |
      Then "search" noted "<value>"

      Examples:
        | case      | from      | value     |
        | path      | path      | in-path   |
        | parameter | parameter | in-query  |
        | header    | header    | in-header |
        | cookie    | cookie    | in-cookie |

    @ARG-3.2
    Scenario Outline: The query <query> gives an argument "<value>"
      Given a handler "search" for GET /search that notes the argument "q"
      And "search" takes the arguments:
        | name | from      |
        | q    | parameter |
      When the client sends GET /search?<query>
      Then "search" noted "<value>"

      @core @stage-arguments
      Examples:
        | case            | query         | value   |
        | spaces-and-plus | q=a%20b+c%2Bd | a b c+d |

      Examples: Other queries
        | case  | query       | value  |
        | once  | q=100%2525  | 100%25 |
        | utf-8 | q=caf%C3%A9 | café   |
        | empty | q=          |        |

      @edge
      Examples: A name that comes twice
        | case    | query        | value    |
        | several | q=tea&q=milk | tea,milk |

    @ARG-3.3
    Scenario: A header argument is not decoded
      Given a handler "search" for GET /search that notes the argument "q"
      And "search" takes the arguments:
        | name | from   |
        | q    | header |
      When the client sends GET /search with Q "a%20b+c"
      Then "search" noted "a%20b+c"

    @ARG-3.4
    Scenario: A list argument has the query's values, then the form's
      Given a handler "search" for POST /search that notes the argument "q"
      And "search" takes the arguments:
        | name | from      | type |
        | q    | parameter | list |
      When the client sends POST /search?q=tea with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | q=oat+milk&q=sugar                |
      Then "search" noted "tea, oat milk, sugar"

    @ARG-3.5 @container @setup-bare
    Scenario: The container reads a form only for POST
      Given a handler "search" for PUT /search that notes the argument "q"
      And "search" takes the arguments:
        | name | from      | optional |
        | q    | parameter | yes      |
      When the client sends PUT /search with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | q=tea                             |
      Then "search" noted nothing

    @ARG-3.6
    Scenario Outline: The parameter "<text>" as <type> is <value>
      Given a handler "search" for GET /search that notes the argument "q"
      And "search" takes the arguments:
        | name | from      | type   |
        | q    | parameter | <type> |
      When the client sends GET /search?q=<text>
      Then "search" noted "<value>"

      @core @stage-arguments
      Examples:
        | case    | type    | text | value |
        | integer | integer | 007  | 7     |

      Examples: Other common values
        | case     | type    | text       | value      |
        | negative | integer | -12        | -12        |
        | largest  | integer | 2147483647 | 2147483647 |
        | true     | boolean | TRUE       | true       |
        | on       | boolean | on         | true       |
        | yes      | boolean | yes        | true       |
        | one      | boolean | 1          | true       |
        | false    | boolean | false      | false      |
        | off      | boolean | off        | false      |
        | no       | boolean | no         | false      |
        | zero     | boolean | 0          | false      |

      @edge
      Examples: Odd spellings
        | case        | type    | text    | value |
        | hexadecimal | integer | 0x1F    | 31    |
        | padded      | integer | %207%20 | 7     |

    @ARG-3.7
    Scenario Outline: The <type> binds by its type, whatever the argument's name
      Given a handler "search" for GET /search that notes the argument "q"
      And "search" takes the arguments:
        | name | from     | type   |
        | q    | unmarked | <type> |
      When the client sends GET /search?q=tea with Accept-Language "de-CH"
      Then "search" noted "<value>"

      Examples:
        | case     | type     | value    |
        | request  | request  | request  |
        | response | response | response |
        | session  | session  | session  |
        | locale   | locale   | de-CH    |
        | model    | model    | model    |

    @ARG-3.8 @setup-boot
    Scenario: In Boot, a filter reads a form for PUT
      Given a handler "search" for PUT /search that notes the argument "q"
      And "search" takes the arguments:
        | name | from      | optional |
        | q    | parameter | yes      |
      When the client sends PUT /search with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | q=tea                             |
      Then "search" noted "tea"

    @ARG-3.9 @core @stage-arguments
    Scenario: An argument is bound to the path variable of its name
      Given a handler "order" for GET /shops/{shop}/orders/{id}
      And "order" takes the arguments:
        | name | from |
        | id   | path |
        | shop | path |
      And "order" notes the argument "shop", then notes the argument "id"
      When the client sends GET /shops/kyoto/orders/7
      Then "order" noted "kyoto", then "7"

    @ARG-3.10 @core @stage-arguments
    Scenario: An argument is bound to the query parameter of its name
      Given a handler "search" for GET /search that notes the argument "q"
      And "search" takes the arguments:
        | name | from      |
        | q    | parameter |
      When the client sends GET /search?sort=price&q=tea&page=2
      Then "search" noted "tea"

    @ARG-3.11 @core @stage-arguments
    Scenario: An argument is bound to the header of its name, in any letter case
      Given a handler "orders" for GET /orders that notes the argument "tenant"
      And "orders" takes the arguments:
        | name   | from   |
        | tenant | header |
      When the client sends GET /orders?tenant=globex with Tenant "acme"
      Then "orders" noted "acme"

    @ARG-3.12 @core @stage-arguments
    Scenario: A field of a posted form is bound as a parameter
      Given a handler "order" for POST /orders that notes the argument "item"
      And "order" takes the arguments:
        | name | from      |
        | item | parameter |
      When the client sends POST /orders with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | quantity=2&item=green+tea         |
      Then "order" noted "green tea"

    @ARG-3.13 @core @stage-arguments
    Scenario: A path variable is converted to an integer
      Given a handler "order" for GET /orders/{id} that notes the argument "id"
      And "order" takes the arguments:
        | name | from | type    |
        | id   | path | integer |
      When the client sends GET /orders/007
      Then "order" noted "7"

  @ARG-4
  Rule: A missing or malformed value gives 400, after preHandle
    The handler has been chosen by then, so an optional argument has no say in mapping. A path variable that the pattern
    lacks is the programmer's mistake, and gives 500.
    In Spring: `AbstractNamedValueMethodArgumentResolver#handleMissingValue`, `MissingServletRequestParameterException`, `MissingRequestHeaderException`, `MissingRequestCookieException`, `MissingPathVariableException`, `MethodArgumentTypeMismatchException`.

    Background:
      Given a handler "orders" for GET /orders that notes the argument "page"

    @ARG-4.1
    Scenario Outline: A missing <from> gives <status>
      Given "orders" takes the arguments:
        | name | from   |
        | page | <from> |
      When the client sends GET /orders
      Then the status is <status>
      And nothing ran

      @core @stage-arguments
      Examples:
        | case      | from      | status |
        | parameter | parameter | 400    |
        | header    | header    | 400    |

      Examples: Other sources
        | case   | from   | status |
        | cookie | cookie | 400    |
        | path   | path   | 500    |

    @ARG-4.2 @setup-bare
    Scenario Outline: The parameter "<text>" as <type> is the error <error>
      Given "orders" takes the arguments:
        | name | from      | type   |
        | page | parameter | <type> |
      And an exception resolver "errors" that has the order 1
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends GET /orders?page=<text>
      Then the status is 400
      And "errors" received the error "<error>"

      Examples:
        | case             | type    | text       | error         |
        | word             | integer | two        | type-mismatch |
        | trailing-letters | integer | 2nd        | type-mismatch |
        | fraction         | integer | 2.0        | type-mismatch |
        | too-large        | integer | 2147483648 | type-mismatch |
        | empty            | integer |            | missing-value |
        | boolean          | boolean | maybe      | type-mismatch |

    @ARG-4.3 @core @stage-arguments
    Scenario: A path variable of the wrong type gives 400, not 404
      Given a handler "order" for GET /orders/{id}
      And "order" takes the arguments:
        | name | from | type    |
        | id   | path | integer |
      When the client sends GET /orders/seven
      Then the status is 400

    @ARG-4.4 @setup-bare
    Scenario: The interceptors have admitted a request by the time that an argument is found wanting
      Given "orders" takes the arguments:
        | name | from      |
        | page | parameter |
      And a guard "log"
      And in afterCompletion, "log" does nothing
      When the client sends GET /orders
      Then the status is 400
      And the calls are exactly:
        | log | preHandle       |
        | log | afterCompletion |

    @ARG-4.5
    Scenario Outline: An optional <from> may be left out
      Given "orders" takes the arguments:
        | name | from   | optional |
        | page | <from> | yes      |
      When the client sends GET /orders
      Then the status is 200
      And "orders" noted nothing

      @core @stage-arguments
      Examples:
        | case      | from      |
        | parameter | parameter |

      Examples: Other sources
        | case   | from   |
        | header | header |
        | path   | path   |

    @ARG-4.6
    Scenario Outline: With a default of 1, the query "<query>" gives <page>
      Given "orders" takes the arguments:
        | name | from      | type    | default |
        | page | parameter | integer | 1       |
      When the client sends GET /orders?<query>
      Then "orders" noted "<page>"

      @core @stage-arguments
      Examples:
        | case    | query  | page |
        | missing | size=5 | 1    |
        | present | page=3 | 3    |

      Examples: An empty value
        | case  | query | page |
        | empty | page= | 1    |

    @ARG-4.7 @setup-bare @edge
    Scenario: Several values for one number are no number
      Given "orders" takes the arguments:
        | name | from      | type    |
        | page | parameter | integer |
      When the client sends GET /orders?page=1&page=2
      Then the status is 400

    @ARG-4.8
    Scenario Outline: A resolver of the order -1 sees "<text>" as <type> as the error <error>, in Boot too
      Given "orders" takes the arguments:
        | name | from      | type   |
        | page | parameter | <type> |
      And an exception resolver "errors" that has the order -1
      And a built-in standard-error resolver "standard" that has the order 2
      When the client sends GET /orders?page=<text>
      Then the status is 400
      And "errors" received the error "<error>"

      Examples:
        | case             | type    | text       | error         |
        | word             | integer | two        | type-mismatch |
        | trailing-letters | integer | 2nd        | type-mismatch |
        | fraction         | integer | 2.0        | type-mismatch |
        | too-large        | integer | 2147483648 | type-mismatch |
        | empty            | integer |            | missing-value |
        | boolean          | boolean | maybe      | type-mismatch |

    @ARG-4.9 @setup-boot
    Scenario: In Boot, the interceptors admit the dispatch to /error for a bad argument
      Given "orders" takes the arguments:
        | name | from      |
        | page | parameter |
      And a guard "log"
      And in afterCompletion, "log" does nothing
      When the client sends GET /orders
      Then the status is 400
      And the calls are exactly:
        | log | preHandle       |
        | log | afterCompletion |
        | log | preHandle       |
        | log | afterCompletion |

    @ARG-4.10 @setup-boot @edge
    Scenario: In Boot, the first of several values is the number
      Given "orders" takes the arguments:
        | name | from      | type    |
        | page | parameter | integer |
      When the client sends GET /orders?page=1&page=2
      Then "orders" noted "1"

    @ARG-4.11 @setup-bare @edge
    Scenario: Without a conversion service, an unknown constant gives 500
      Given "orders" takes the arguments:
        | name | from      | type |
        | size | parameter | size |
      When the client sends GET /orders?size=HUGE
      Then the status is 500

    @ARG-4.12 @core @stage-arguments
    Scenario: A parameter that is no integer gives 400, and the handler does not run
      Given "orders" takes the arguments:
        | name | from      | type    |
        | page | parameter | integer |
      When the client sends GET /orders?page=two
      Then the status is 400
      And nothing ran

    @ARG-4.13 @core @stage-interceptors
    Scenario: An interceptor's refusal comes before the 400 for a missing argument
      Given "orders" takes the arguments:
        | name | from      |
        | page | parameter |
      And a guard "auth" that refuses requests with status 401
      When the client sends GET /orders
      Then the status is 401
      And only "auth" ran

  @ARG-5
  Rule: The body is read by a converter that fits its content type
    Text can be read from any type. An object needs a converter, which JSON has only once it is configured.
    In Spring: `@RequestBody`, `AbstractMessageConverterMethodArgumentResolver#readWithMessageConverters`, `HttpMessageNotReadableException`, `HttpMediaTypeNotSupportedException`.

    @ARG-5.1
    Scenario Outline: A body of <type> is read as text
      Given a handler "order" for POST /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from |
        | order | body |
      When the client sends POST /orders with:
        | Content-Type | <type>         |
        | body         | {"item":"tea"} |
      Then "order" noted '{"item":"tea"}'

      @core @stage-arguments
      Examples:
        | case | type       |
        | text | text/plain |

      Examples: A type that is not text
        | case | type             |
        | json | application/json |

    @ARG-5.2
    Scenario Outline: With the JSON converter, <type> is read as an object
      Given a handler "order" for POST /orders that notes the argument "order"
      And the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends POST /orders with:
        | Content-Type | <type>         |
        | body         | {"item":"tea"} |
      Then "order" noted "item=tea"

      @core @stage-arguments
      Examples:
        | case | type             |
        | json | application/json |

      Examples: A type with the suffix +json
        | case   | type                   |
        | suffix | application/order+json |

    @ARG-5.3
    Scenario Outline: An object from <what> gives <status>
      Given a handler "order" for <method> /orders
      And the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends <method> /orders with:
        | Content-Type | <type> |
        | body         | <body> |
      Then the status is <status>
      And nothing ran

      @core @stage-arguments
      Examples:
        | case       | what           | method | type             | body       | status |
        | malformed  | malformed JSON | POST   | application/json | {"item"=7} | 400    |
        | empty      | an empty body  | POST   | application/json |            | 400    |
        | other-type | another type   | POST   | text/csv         | tea        | 415    |

      Examples: Other bodies that are no object
        | case          | what                | method | type             | body           | status |
        | not-an-object | a JSON number       | POST   | application/json | 7              | 400    |
        | nothing       | no body and no type | POST   |                  |                | 400    |
        | no-type       | a body with no type | PUT    |                  | {"item":"tea"} | 415    |

      @edge
      Examples: Odd requests
        | case           | what                     | method | type             | body           | status |
        | null           | the JSON null            | POST   | application/json | null           | 400    |
        | malformed-type | a malformed type         | POST   | json             | {"item":"tea"} | 415    |
        | other-method   | another type with DELETE | DELETE | text/csv         | tea            | 400    |

    @ARG-5.4 @setup-bare
    Scenario: Without its converter, JSON is an unsupported type
      Given a handler "order" for POST /orders
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | {"item":"tea"}   |
      Then the status is 415

    @ARG-5.5
    Scenario: An optional body may be missing
      Given a handler "order" for POST /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from | optional |
        | order | body | yes      |
      When the client sends POST /orders
      Then "order" noted nothing

    @ARG-5.6
    Scenario: The 415 of a converter says what could have been read, for PATCH too
      Given a handler "order" for PATCH /orders
      And the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends PATCH /orders with:
        | Content-Type | text/csv |
        | body         | tea      |
      Then the status is 415
      And the header "Accept" lists "application/json"

    @ARG-5.7 @edge
    Scenario Outline: In the 415 for a malformed Content-Type, Accept <accept>
      Given a handler "order" for POST /orders
      And the setting jsonConverter is on
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends POST /orders with Content-Type "json"
      Then the status is 415
      And the header "Accept" <accept>

      @since-6.2
      Examples:
        | case   | accept                   |
        | listed | lists "application/json" |

      @until-5.3
      Examples:
        | case     | accept    |
        | unlisted | is absent |

    @ARG-5.8 @since-7.1 @edge
    Scenario: A body for QUERY that no converter reads gives 415, as for POST
      Given a handler "order" for QUERY /orders
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends QUERY /orders with:
        | Content-Type | text/csv |
        | body         | tea      |
      Then the status is 415

    @ARG-5.9 @setup-boot
    Scenario: In Boot, the JSON converter is always there
      Given a handler "order" for POST /orders that notes the argument "order"
      And "order" takes the arguments:
        | name  | from | type |
        | order | body | map  |
      When the client sends POST /orders with:
        | Content-Type | application/json |
        | body         | {"item":"tea"}   |
      Then "order" noted "item=tea"

  @ARG-6
  Rule: Parameters bind onto an object, which joins the model
    The view can then show the form again. Parameters that match no field are ignored, and path variables fill in for
    missing ones.
    In Spring: `@ModelAttribute`, `ModelAttributeMethodProcessor#resolveArgument`, `ServletRequestDataBinder#addBindValues`, `BindException` (until 5.3), `MethodArgumentNotValidException`.

    @ARG-6.1
    Scenario: A bound object's fields are converted, and it is in the model under the argument's name
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      And "save" notes the model attribute "account"
      When the client sends POST /account?name=ada&age=036&unknown=1
      Then "save" noted "age=36, name=ada", then "age=36, name=ada"

    @ARG-6.2 @core @stage-arguments
    Scenario: A field that can't be converted gives 400
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      When the client sends POST /account?name=ada&age=old
      Then the status is 400
      And nothing ran

    @ARG-6.3
    Scenario Outline: With <path>, the bound object's name is <name>
      Given a handler "save" for POST /account/{name} that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      When the client sends POST <path>
      Then "save" noted "name=<name>"

      Examples:
        | case            | path                  | name |
        | variable        | /account/ada          | ada  |
        | parameter-first | /account/ada?name=bob | bob  |

    @ARG-6.4 @since-6.2
    Scenario: A header binds onto a field of its name
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      When the client sends POST /account?name=ada with Role "admin"
      Then "save" noted "name=ada, role=admin"

    @ARG-6.5 @until-5.3
    Scenario: A header does not bind onto a field
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      When the client sends POST /account?name=ada with Role "admin"
      Then "save" noted "name=ada"

    @ARG-6.6
    Scenario: An unmarked object is bound, and is in the model under the name of its type
      Given a handler "register" for POST /register that notes the model attribute "profile"
      And "register" takes the arguments:
        | name     | from     | type    |
        | newcomer | unmarked | profile |
      When the client sends POST /register?name=ada
      Then "register" noted "name=ada"

    @ARG-6.7 @edge
    Scenario: An object that should come from the session, and is not there, is an error
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      And a controller "Wizard" that keeps "account" in the session
      And "save" belongs to "Wizard"
      When the client sends POST /account?name=ada
      Then the status is 500
      And nothing ran

    @ARG-6.8 @core @stage-arguments
    Scenario: Parameters are converted and bound to the fields of their names, and any other is ignored
      Given a handler "save" for POST /account that notes the argument "account"
      And "save" takes the arguments:
        | name    | from  | type    |
        | account | model | profile |
      When the client sends POST /account?name=ada&age=007&newsletter=yes
      Then "save" noted "age=7, name=ada"
