Feature: The oddities of forms
  A browser has conventions of its own for checkboxes and image buttons. And a posted form is both parameters and a
  body, though its bytes can be read only once.

  @ARG-18
  Rule: A marker, a default or a header fills a field that the form leaves out
    A checkbox sends nothing unless it is ticked, so _name says that the field was on the form, and !name gives its
    default. Since 6.2 headers are bound too, but not those that a browser sends unasked. A header of two lines gives
    400 on bare Spring. Boot's conversion service joins the lines for a text field, and takes the first for a boolean.
    In Spring: `WebDataBinder#checkFieldMarkers`, `WebDataBinder#checkFieldDefaults`, `ServletRequestDataBinder#addBindValues`.

    Background:
      Given a handler "file" for POST /tickets that notes the argument "ticket"
      And "file" takes the arguments:
        | name   | from  | type   |
        | ticket | model | ticket |

    @ARG-18.1
    Scenario Outline: The query <query> binds "<fields>"
      When the client sends POST /tickets?from=ada&<query>
      Then "file" noted "<fields>"

      Examples:
        | case     | query                | fields                 |
        | unticked | _urgent=on           | from=ada, urgent=false |
        | ticked   | _urgent=on&urgent=on | from=ada, urgent=true  |

      @edge
      Examples: Other marks and spellings
        | case              | query                       | fields                  |
        | default           | !priority=low               | from=ada, priority=low  |
        | default-unused    | !priority=low&priority=high | from=ada, priority=high |
        | default-first     | _urgent=on&!urgent=on       | from=ada, urgent=true   |
        | marked-text       | _priority=on                | from=ada                |
        | brackets          | priority%5B%5D=low          | from=ada, priority=low  |
        | capital           | DueDate=May                 | dueDate=May, from=ada   |
        | capital-gives-way | priority=high&Priority=low  | from=ada, priority=high |
        | other-case        | duedate=May                 | from=ada                |
        | mark-inside       | x!priority=low&x_urgent=on  | from=ada                |

    @ARG-18.2 @edge
    Scenario Outline: The header <header> binds "<fields>"
      When the client sends POST /tickets?urgent=no with <header> "<value>"
      Then "file" noted "<fields>"

      Examples:
        | case            | header   | value            | fields       |
        | priority        | Priority | u=1, i           | urgent=false |
        | from            | From     | bot@shop.example | urgent=false |
        | parameter-first | Urgent   | yes              | urgent=false |

      @until-6.2 @container
      Examples: The container hands on a header's name in lower case
        | case           | header   | value | fields       |
        | two-words-lost | Due-Date | May   | urgent=false |

      @since-7.0
      Examples:
        | case      | header   | value | fields                    |
        | two-words | Due-Date | May   | dueDate=May, urgent=false |

    @ARG-18.3 @since-6.2 @setup-bare @edge
    Scenario: On bare Spring, a header of two lines for a boolean field gives 400
      When the client sends POST /tickets with:
        | Urgent | yes |
        | Urgent | no  |
      Then the status is 400

    @ARG-18.4 @since-6.2 @setup-bare @edge
    Scenario: On bare Spring, a header of two lines gives 400 even for a text field
      Given "file" takes the arguments:
        | name   | from  | type    |
        | ticket | model | profile |
      When the client sends POST /tickets with:
        | Role | guest |
        | Role | admin |
      Then the status is 400

    @ARG-18.5 @since-6.2 @setup-boot @edge
    Scenario: In Boot, the first of two header lines is bound
      When the client sends POST /tickets with:
        | Urgent | yes |
        | Urgent | no  |
      Then "file" noted "urgent=true"

    @ARG-18.6 @since-6.2 @setup-boot @edge
    Scenario: In Boot, two header lines are joined for a text field
      Given "file" takes the arguments:
        | name   | from  | type    |
        | ticket | model | profile |
      When the client sends POST /tickets with:
        | Role | guest |
        | Role | admin |
      Then "file" noted "role=guest,admin"

  @ARG-14 @edge
  Rule: A click on an image button counts as a parameter of the button's name
    For `<input type="image" name="save">` a browser sends where it was clicked, as `save.x` and `save.y`. That meets a
    condition that asks for the name, and none that asks for a value.
    In Spring: `WebUtils#hasSubmitParameter`, `ParamsRequestCondition.ParamExpression#matchName`.

    @ARG-14.1
    Scenario Outline: The parameter condition <condition> and the form "<form>" give <status>
      Given a handler "draft" for POST /draft that requires the parameter "<condition>"
      When the client sends POST /draft with:
        | Content-Type | application/x-www-form-urlencoded |
        | body         | <form>                            |
      Then the status is <status>
      And <ran> ran

      Examples:
        | case         | condition | form              | status | ran          |
        | click        | save      | save.x=3&save.y=4 | 200    | only "draft" |
        | only-x       | save      | save.x=3          | 200    | only "draft" |
        | only-y       | save      | save.y=4          | 200    | only "draft" |
        | other-suffix | save      | save.z=3          | 400    | nothing      |
        | negated      | !save     | save.x=3&save.y=4 | 400    | nothing      |
        | value        | save=3    | save.x=3&save.y=3 | 400    | nothing      |

    @ARG-14.2
    Scenario: A click on an image button is no value for an argument
      Given a handler "draft" for GET /draft that notes the argument "save"
      And "draft" takes the arguments:
        | name | from      | optional |
        | save | parameter | yes      |
      When the client sends GET /draft?save.x=3&save.y=4
      Then "draft" noted nothing

  @ARG-24
  Rule: A posted form that is read as the body is rebuilt from its parameters
    Reading a parameter may have used the stream up. So the handler does not get the bytes that were sent, which matters
    where it checks a signature. Since 6.2, a form that comes with a query is not rebuilt. A form sent with PUT is left
    as it was on bare Spring. In Boot a filter has read it into parameters, and no body is left.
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
    Scenario Outline: On bare Spring, a form in Latin-1 is rebuilt in <charset>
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
    Scenario: A form that is read as a map gives 415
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
  Rule: A body can be read only once
    A filter that logs the body therefore takes it from the handler. A form goes to whoever asks first, for its bytes or
    for a parameter.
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
    Scenario Outline: Reading <first> of a posted form leaves <left>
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
