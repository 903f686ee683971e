Feature: The request's target
  Before any filter runs, the container decides whether a request's target belongs to the application.

  @PATH-10 @container
  Rule: The container decides which targets reach the application
    It serves a whole URL by its path, and refuses private folders and paths that climb out of the application. A client
    that takes the server for a proxy sends a whole URL. Views and configuration lie under /WEB-INF and /META-INF, where
    only a forward or an include may reach them.
    In Spring: `Http11Processor#prepareRequest`, `CoyoteAdapter#service`, `CoyoteAdapter#normalize`, `StandardContextValve#invoke`.

    @PATH-10.1
    Scenario: A whole URL is routed by its path
      Given a handler "page" for GET /orders that notes the path, then notes the parameter "id"
      When the client sends GET /orders?id=7 as a URL of "{origin}"
      Then "page" noted "{context}/orders", then "7"

    @PATH-10.3
    Scenario Outline: A request for the target <path> gives <status>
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

    @PATH-10.2
    Scenario: A whole URL that contradicts Host gives 400
      Given a handler "page" for GET /orders
      When the client sends GET /orders as a URL of "http://shop.example"
      Then the status is 400
      And nothing ran
