Feature: The request's target
  Before any filter runs, the container decides whether a request's target belongs to the application.

  @PATH-10 @container
  Rule: The container decides which targets reach the application
    It refuses private folders, and paths that climb out of the application. Views and configuration lie in the private
    folders /WEB-INF and /META-INF, where only a forward or an include may reach them. Since 6.2 it also refuses a path
    whose escapes are not UTF-8. A client that takes the server for a proxy sends a whole URL, and the container serves
    that by its path.
    In Spring: `Http11Processor#prepareRequest`, `CoyoteAdapter#service`, `CoyoteAdapter#normalize`, `StandardContextValve#invoke`.

    @PATH-10.1 @needs-http-server
    Scenario: A whole URL is routed by its path
      Given a handler "page" for GET /orders that notes the path, then notes the parameter "id"
      When the client sends GET /orders?id=7 as a URL of "{origin}"
      Then "page" noted "{context}/orders", then "7"

    @PATH-10.3 @needs-http-server
    Scenario Outline: Where a handler for every path answers 202, a request for <path> gets <status>
      Given a handler "page" for GET /** that sets the status 202
      When the client sends GET <path>
      Then the status is <status>

      Examples:
        | case           | path              | status |
        | private        | /WEB-INF/web.xml  | 404    |
        | longer-name    | /web-info         | 202    |
        | above-the-root | /../../etc/passwd | 400    |

      Examples: Targets in disguise
        | case              | path                           | status |
        | private-itself    | /meta-inf                      | 404    |
        | private-disguised | /shop/../%57EB-INF;v=1/web.xml | 404    |
        | deeper            | /shop/WEB-INF/web.xml          | 202    |
        | other-application | /../elsewhere                  | 404    |
        | just-above        | /../..                         | 400    |

      @since-6.2
      Examples: Targets in disguise
        | case     | path    | status |
        | no-utf-8 | /caf%E9 | 400    |

      @until-5.3
      Examples: Targets in disguise
        | case    | path    | status |
        | latin-1 | /caf%E9 | 202    |

    @PATH-10.4
    Scenario: A forward reaches a private folder
      Given a handler "page" for GET /WEB-INF/home that notes the path
      And a handler "home" for GET /home that forwards to /WEB-INF/home
      When the client sends GET /home
      Then "page" noted "{context}/WEB-INF/home"

    @PATH-10.2 @needs-http-server
    Scenario: A whole URL that contradicts Host gives 400
      Given a handler "page" for GET /orders
      When the client sends GET /orders as a URL of "http://shop.example"
      Then the status is 400
      And nothing ran

  @PATH-11 @container
  Rule: The container refuses a request head over 8 KiB, and redirects a context path that lacks its slash
    The request line and all headers count together, so a large token or many cookies can lock a user out, and no filter
    or error page learns of it. The redirect lets the relative links of the root page work.
    In Spring: `Http11InputBuffer#fill`, `AbstractHttp11Protocol#setMaxHttpHeaderSize`, `Mapper#internalMapWrapper`, `CoyoteAdapter#postParseRequest`.

    @PATH-11.1 @needs-http-server
    Scenario Outline: A token of <token> letters beside a cookie of <cookie> gives <status>
      Given a handler "orders" for GET /orders that returns the body "3 orders"
      When the client sends GET /orders with:
        | Authorization | Bearer {letters:<token>}  |
        | Cookie        | basket={letters:<cookie>} |
      Then the status is <status>
      And the body <body>

      Examples:
        | case       | token | cookie | status | body                        |
        | within     | 7700  | 10     | 200    | is "3 orders"               |
        | one-header | 8200  | 10     | 400    | does not contain "3 orders" |
        | together   | 4100  | 4100   | 400    | does not contain "3 orders" |

    @PATH-11.2 @needs-http-server
    Scenario: A query that is too long is refused before any handler or error page
      Given a handler "search" for GET /search
      And a handler "sorry" for GET /failure
      And an error page at /failure
      When the client sends GET /search?text={letters:8200}
      Then the status is 400 or 414
      And nothing ran

    @PATH-11.3
    Scenario Outline: <method> to the context path without its slash is redirected to <location>
      Given a handler "home" for GET and POST /
      When the client sends <method> to the context path, followed by "<rest>"
      Then the status is 302
      And the header "Location" is "{context}<location>"
      And nothing ran

      Examples:
        | case  | method | rest    | location |
        | plain | GET    |         | /        |
        | query | GET    | ?page=2 | /?page=2 |
        | post  | POST   |         | /        |
