Feature: A handler method's arguments
  A handler declares what it needs, and argument resolvers fetch it from the request. So the handler gets plain values,
  and never has to take a request apart.

  @ARG-3
  Rule: An argument gets the value of its name, converted to its type
    The argument says where to look: among the path variables, parameters, headers or cookies. The parameters are those
    of the query and of a posted form, decoded once, with plus as a space. A header is not decoded at all. The request's
    own objects, such as the session, need no name, and are bound by their type. The container reads a form only for
    POST. Boot adds a filter that reads one for PUT, PATCH and DELETE too.
    In Spring: `AbstractNamedValueMethodArgumentResolver#resolveArgument`, `@RequestParam`, `@PathVariable`, `@RequestHeader`, `@CookieValue`, `ServletRequestMethodArgumentResolver`.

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

      Examples: A name that comes twice
        | case    | query        | value    |
        | several | q=tea&q=milk | tea,milk |

    @ARG-3.13 @core @stage-arguments
    Scenario: A path variable is converted to an integer
      Given a handler "order" for GET /orders/{id} that notes the argument "id"
      And "order" takes the arguments:
        | name | from | type    |
        | id   | path | integer |
      When the client sends GET /orders/007
      Then "order" noted "7"

    @ARG-3.6
    Scenario Outline: The parameter "<text>" is converted to the <type> <value>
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

    @ARG-3.1
    Scenario Outline: Where every source has its name, an argument from the <from> gets "<value>"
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
    Scenario: On bare Spring, the container reads a form only for POST
      Given a handler "search" for PUT /search that notes the argument "q"
      And "search" takes the arguments:
        | name | from      | optional |
        | q    | parameter | yes      |
      When the client sends PUT /search with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | q=tea                             |
      Then "search" noted nothing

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

  @ARG-2
  Rule: An unmarked argument is bound from the parameters
    An argument is unmarked if it does not say where it comes from. The catch-all resolvers, which are asked last, bind
    a simple one as an optional parameter of its own name, and an object from all the parameters.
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

    @ARG-2.4
    Scenario Outline: An unmarked argument that is <what> is the parameter of its own name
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

    @ARG-2.3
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

  @ARG-1
  Rule: An argument comes from the first resolver that supports it
    The built-in resolvers are asked first, then the application's, and last the catch-alls. So a custom resolver can
    claim an unmarked argument, but not one that says where it comes from.
    In Spring: `HandlerMethodArgumentResolver`, `HandlerMethodArgumentResolverComposite#getArgumentResolver`, `InvocableHandlerMethod#getMethodArgumentValues`, `RequestMappingHandlerAdapter#getDefaultArgumentResolvers`.

    Background:
      Given an argument resolver "tenants" that supplies "tenant" as "acme"
      And a handler "orders" for GET /orders

    @ARG-1.1
    Scenario Outline: Beside a custom resolver for its name, an argument that is <case> gets "<value>"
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

    @ARG-1.3
    Scenario: An exception handler's exception is provided, and no resolver is asked for it
      Given an argument resolver "impostor" that supplies "error" as "none"
      And "orders" throws "DatabaseDown"
      And an exception handler "apology" that catches "DatabaseDown"
      When the client sends GET /orders
      Then "apology" received the error "DatabaseDown"
      And only "orders" and "apology" ran
