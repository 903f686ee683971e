Feature: Conditional requests by date
  A client that has a copy says how old it is, and gets 304 if it is still good. A handler method makes this check
  itself, with one call. Until Spring 6.2, a simple controller can also report its time and have the dispatcher check.

  @COND-1
  Rule: A copy from the resource's time or later is fresh
    The answer is then 304, with no body. RFC 9110, section 13.1.3, only recommends that: a server may answer in full
    whatever the date. For an older copy, section 13.2.2 demands the full answer.
    In Spring: `WebRequest#checkNotModified`, `ServletWebRequest#validateIfModifiedSince`, `LastModified` (until 6.2), `HttpServlet#getLastModified`.

    @COND-1.1 @core @stage-freshness
    Scenario Outline: A handler's check gives <status> to a copy from <when>
      Given a handler "report" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      And "report" returns the body "figures"
      When the client sends GET /report with If-Modified-Since "<date>"
      Then the status is <status>
      And the body is "<body>"

      Examples:
        | case  | when            | date                          | status | body |
        | same  | the same second | Fri, 01 Mar 2024 10:00:00 GMT | 304    |      |
        | later | a second later  | Fri, 01 Mar 2024 10:00:01 GMT | 304    |      |

      @http
      Examples:
        | case    | when             | date                          | status | body    |
        | earlier | a second earlier | Fri, 01 Mar 2024 09:59:59 GMT | 200    | figures |

    @COND-1.2 @until-6.2 @core @stage-freshness
    Scenario Outline: The dispatcher checks the date for a controller that reports its time: <status>
      Given a simple controller "report" for /report that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      And "report" writes "figures"
      When the client sends GET /report with If-Modified-Since "<date>"
      Then the status is <status>
      And the body is "<body>"

      Examples:
        | case    | date                          | status | body    |
        | same    | Fri, 01 Mar 2024 10:00:00 GMT | 304    |         |
        | earlier | Fri, 01 Mar 2024 09:59:59 GMT | 200    | figures |

    @COND-1.3
    Scenario Outline: A plain servlet checks If-Modified-Since against its time: <status>
      Given a plain servlet "legacy" for GET /legacy that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      And "legacy" writes "figures"
      When the client sends GET /legacy with If-Modified-Since "<date>"
      Then the status is <status>
      And the body is "<body>"

      Examples:
        | case    | date                          | status | body    |
        | same    | Fri, 01 Mar 2024 10:00:00 GMT | 304    |         |
        | earlier | Fri, 01 Mar 2024 09:59:59 GMT | 200    | figures |

    @COND-1.4 @edge
    Scenario Outline: The first second of 1970 is a modification time like any other, for <who>
      Given <resource>
      When the client sends GET /archive with:
        | If-Modified-Since | <since> |
      Then the status is <status>

      Examples:
        | case    | who          | resource                                                                                                                  | since                         | status |
        | servlet | a servlet    | a plain servlet "old" for GET /archive that was last modified at "Thu, 01 Jan 1970 00:00:00 GMT"                          | Thu, 01 Jan 1970 00:00:00 GMT | 304    |
        | no-copy | a new client | a plain servlet "old" for GET /archive that was last modified at "Thu, 01 Jan 1970 00:00:00 GMT", and sets the status 202 |                               | 202    |
        | handler | a handler    | a handler "old" for GET /archive that checks the request against the time "Thu, 01 Jan 1970 00:00:00 GMT"                 | Thu, 01 Jan 1970 00:00:00 GMT | 304    |

  @COND-2
  Rule: Times are compared in whole seconds
    An HTTP date has no milliseconds. If the resource's counted, a client that sent back the date it was given would
    never get 304.
    In Spring: `ServletWebRequest#validateIfModifiedSince`, `HttpServlet#service`.

    @COND-2.1
    Scenario Outline: A resource from 10:00:00.999 and a copy from <time> give <status>
      Given a handler "report" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00.999 GMT"
      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 <time> GMT"
      Then the status is <status>
      And the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

      @core @stage-freshness
      Examples:
        | case        | time     | status |
        | same-second | 10:00:00 | 304    |

      Examples: An older copy
        | case          | time     | status |
        | second-before | 09:59:59 | 200    |

    @COND-2.2 @container @edge
    Scenario: A plain servlet rounds its modification time down to seconds
      A plain servlet's check is the container's code. Jetty's compares the milliseconds too.

      Given a plain servlet "legacy" for GET /legacy that was last modified at "Fri, 01 Mar 2024 10:00:00.999 GMT"
      When the client sends GET /legacy with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 304

  @COND-3
  Rule: A resource with no known time is never fresh
    RFC 9110, section 13.1.3, demands that If-Modified-Since is ignored where there is no modification date. It is
    Spring's choice to make up no Last-Modified either.
    In Spring: `ServletWebRequest#checkNotModified`, `HttpServlet#getLastModified`.

    @COND-3.1
    Scenario Outline: A handler that <checks> answers a conditional request in full
      Given a handler "report" for GET /report that <checks>, then returns the body "figures"
      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 200
      And the body is "figures"
      And the header "Last-Modified" is absent

      @core @stage-freshness
      Examples:
        | case     | checks       |
        | no-check | does nothing |

      Examples: A check with no time
        | case         | checks                                     |
        | unknown-time | checks the request against an unknown time |

    @COND-3.2 @until-6.2
    Scenario: A controller that reports no modification time is asked for it, and then runs
      Given a simple controller "report" for /report that was last modified at an unknown time
      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 200
      And the header "Last-Modified" is absent
      And the calls are exactly:
        | report | lastModified |
        | report | handle       |

    @COND-3.3
    Scenario: A plain servlet with no time sends no Last-Modified
      Given a plain servlet "legacy" for GET /legacy that writes "figures"
      When the client sends GET /legacy with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the body is "figures"
      And the header "Last-Modified" is absent

    @COND-3.4 @http
    Scenario Outline: If-Modified-Since is ignored for a handler that <checks>
      Given a handler "report" for GET /report that <checks>, then returns the body "figures"
      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 2xx
      And the body is "figures"

      Examples:
        | case         | checks                                     |
        | no-check     | does nothing                               |
        | unknown-time | checks the request against an unknown time |

  @COND-4 @edge
  Rule: All three forms of HTTP date are read, leniently, and what fits none counts as absent
    RFC 9110, section 5.6.7, demands that a server reads the two obsolete forms too, and takes no two-digit year for one
    more than 50 years ahead. Section 13.1.3 demands that it ignores a value that is no date. As the 304 for a fresh date
    is only recommended, the demand shows with If-Unmodified-Since, which section 13.1.4 has every server evaluate.
    Spring leaves the reading to the container, and Tomcat takes much that only looks like one of the forms.
    In Spring: `ServletWebRequest#parseDateHeader`, `HttpServletRequest#getDateHeader`, `FastHttpDateFormat#parseDate`.

    Background:
      Given a handler "report" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"

    @COND-4.1
    Scenario Outline: If-Modified-Since "<date>" gives <status>
      When the client sends GET /report with If-Modified-Since "<date>"
      Then the status is <status>
      And only "report" ran

      Examples:
        | case            | date                           | status |
        | rfc-850         | Friday, 01-Mar-24 10:00:00 GMT | 304    |
        | rfc-850-earlier | Friday, 01-Mar-24 09:59:59 GMT | 200    |
        | rfc-850-century | Sunday, 06-Nov-94 08:49:37 GMT | 200    |
        | asctime         | Fri Mar  1 10:00:00 2024       | 304    |
        | asctime-earlier | Fri Mar  1 09:59:59 2024       | 200    |
        | zero            | 0                              | 200    |
        | words           | yesterday                      | 200    |
        | iso-8601        | 2025-01-01T00:00:00Z           | 200    |

    @COND-4.2 @quirk
    Scenario: What follows the date in If-Modified-Since is ignored
      RFC 9110, section 13.1.3, has such a value ignored altogether. Old browsers send it.

      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT; length=7"
      Then the status is 304

    @COND-4.3
    Scenario Outline: The name of each month in an HTTP date is read: <day>
      Given a handler "archive" for GET /archive that checks the request against the time "<day> 10:00:00 GMT"
      When the client sends GET /archive with If-Modified-Since "<day> 10:00:00 GMT"
      Then the status is 304

      Examples:
        | case | day              |
        | jan  | Mon, 15 Jan 2024 |
        | feb  | Thu, 15 Feb 2024 |
        | apr  | Mon, 15 Apr 2024 |
        | may  | Wed, 15 May 2024 |
        | jun  | Sat, 15 Jun 2024 |
        | jul  | Mon, 15 Jul 2024 |
        | aug  | Thu, 15 Aug 2024 |
        | sep  | Sun, 15 Sep 2024 |
        | oct  | Tue, 15 Oct 2024 |
        | nov  | Fri, 15 Nov 2024 |
        | dec  | Sun, 15 Dec 2024 |

    @COND-4.4
    Scenario Outline: An If-Modified-Since with <what> is not fresh
      When the client sends GET /report with If-Modified-Since "<date>"
      Then the status is 200
      And only "report" ran

      Examples:
        | case          | what                      | date                          |
        | unknown-month | an unknown month          | Sat, 01 Foo 2025 10:00:00 GMT |
        | long-ago      | a year of another century | Sat, 01 Mar 1930 10:00:00 GMT |

    @COND-4.5 @http
    Scenario Outline: If-Modified-Since "<date>" gives neither 304 nor an error
      When the client sends GET /report with If-Modified-Since "<date>"
      Then the status is 2xx
      And only "report" ran

      Examples: An older copy
        | case            | date                           |
        | rfc-850         | Friday, 01-Mar-24 09:59:59 GMT |
        | rfc-850-century | Sunday, 06-Nov-94 08:49:37 GMT |
        | asctime         | Fri Mar  1 09:59:59 2024       |

      Examples: No HTTP date
        | case     | date                 |
        | zero     | 0                    |
        | words    | yesterday            |
        | iso-8601 | 2025-01-01T00:00:00Z |

    @COND-4.6
    Scenario Outline: If-Unmodified-Since "<date>", in an obsolete form, gives <status>
      When the client sends GET /report with If-Unmodified-Since "<date>"
      Then the status is <status>
      And only "report" ran

      @http
      Examples:
        | case    | date                           | status |
        | rfc-850 | Friday, 01-Mar-24 10:00:00 GMT | 2xx    |
        | asctime | Fri Mar  1 10:00:00 2024       | 2xx    |

      Examples: The 412 is Spring's choice
        | case            | date                           | status |
        | rfc-850-earlier | Friday, 01-Mar-24 09:59:59 GMT | 412    |
        | asctime-earlier | Fri Mar  1 09:59:59 2024       | 412    |

    @COND-4.7 @container @quirk
    Scenario Outline: If-Modified-Since "<same>" is read as the resource's time
      It is no HTTP date, so RFC 9110, section 13.1.3, has it ignored.

      When the client sends GET /report with If-Modified-Since "<same>"
      Then the status is 304
      When the client sends GET /report with If-Modified-Since "<earlier>"
      Then the status is 200

      Examples:
        | case          | same                               | earlier                            |
        | utc           | Fri, 01 Mar 2024 10:00:00 UTC      | Fri, 01 Mar 2024 09:59:59 UTC      |
        | ahead         | Fri, 01 Mar 2024 15:30:00 +0530    | Fri, 01 Mar 2024 15:29:59 +0530    |
        | behind        | Fri, 01 Mar 2024 09:00:00 GMT-1:00 | Fri, 01 Mar 2024 08:59:59 GMT-1:00 |
        | standard-time | Fri, 01 Mar 2024 05:00:00 EST      | Fri, 01 Mar 2024 04:59:59 EST      |
        | summer-time   | Fri, 01 Mar 2024 03:00:00 PDT      | Fri, 01 Mar 2024 02:59:59 PDT      |
        | dashes        | Fri, 01-Mar-2024 10:00:00 GMT      | Fri, 01-Mar-2024 09:59:59 GMT      |
        | full-names    | Friday, 1 March 2024 10:0:0 GMT    | Friday, 1 March 2024 9:59:59 GMT   |
        | lower-case    | fri, 01 mar 2024 06:00:00 edt      | fri, 01 mar 2024 05:59:59 edt      |
        | wrong-weekday | Sun, 01 Mar 2024 10:00:00 GMT      | Sun, 01 Mar 2024 09:59:59 GMT      |
        | carried-over  | Thu, 29 Feb 2024 33:59:60 GMT      | Thu, 29 Feb 2024 33:59:59 GMT      |

    @COND-4.8 @container
    Scenario Outline: A later If-Modified-Since with <what> gives <status>
      When the client sends GET /report with If-Modified-Since "<date>"
      Then the status is <status>
      And only "report" ran

      Examples:
        | case            | what                       | date                               | status |
        | no-weekday      | no weekday                 | 01 Mar 2025 10:00:00 GMT           | 200    |
        | unknown-weekday | an unknown weekday         | Sam, 01 Mar 2025 10:00:00 GMT      | 200    |
        | no-seconds      | no seconds                 | Sat, 01 Mar 2025 10:00 GMT         | 200    |
        | no-zone         | no zone                    | Sat, 01 Mar 2025 10:00:00          | 200    |
        | mixed-offset    | two forms of offset in one | Sat, 01 Mar 2025 10:00:00 GMT+0100 | 200    |
        | quoted          | quotes around it           | 'Sat, 01 Mar 2025 10:00:00 GMT'    | 200    |
        | far-ahead       | two digits for 2069        | Friday, 01-Mar-69 10:00:00 GMT     | 304    |

      @quirk
      Examples: RFC 9110 has it ignored
        | case        | what                  | date                          | status |
        | overflowing | every field too large | Fri, 99 Mar 2024 99:99:99 GMT | 304    |

    @COND-4.9 @container
    Scenario: A plain servlet ignores a malformed If-Modified-Since
      Given a plain servlet "legacy" for GET /legacy that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      And "legacy" writes "figures"
      When the client sends GET /legacy with If-Modified-Since "yesterday"
      Then the body is "figures"
      And the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

    @COND-4.10 @http
    Scenario Outline: An earlier If-Unmodified-Since in the obsolete form "<date>" stops the request
      Given "report" returns the body "figures"
      When the client sends GET /report with If-Unmodified-Since "<date>"
      Then the body does not contain "figures"
      And only "report" ran

      Examples:
        | case    | date                           |
        | rfc-850 | Friday, 01-Mar-24 09:59:59 GMT |
        | asctime | Fri Mar  1 09:59:59 2024       |

  @COND-5
  Rule: A full answer for a resource with a known time carries Last-Modified
    It is the date that the client will send back. RFC 9110, section 8.8.2.1, recommends it, but does not demand it.
    In Spring: `ServletWebRequest#checkNotModified`, `HttpServlet#maybeSetLastModified`.

    @COND-5.1 @core @stage-freshness
    Scenario: A handler's check for freshness adds Last-Modified
      Given a handler "report" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report
      Then the status is 200
      And the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

    @COND-5.2
    Scenario: A Last-Modified that is already set stays
      Given a handler "report" for GET /report that sets the header "Last-Modified" to "Thu, 01 Feb 2024 08:00:00 GMT"
      And "report" checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report
      Then the header "Last-Modified" is "Thu, 01 Feb 2024 08:00:00 GMT"

    @COND-5.3 @until-6.2
    Scenario: The dispatcher adds Last-Modified for a controller that reports its time
      Given a simple controller "report" for /report that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report
      Then the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

    @COND-5.4
    Scenario: A plain servlet adds Last-Modified
      Given a plain servlet "legacy" for GET /legacy that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /legacy
      Then the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

    @COND-5.5
    Scenario: The answer to an unsafe method gets no validators, since it is about to outdate them
      Given a handler "save" for PUT /report
      And "save" checks the request against the ETag '"v1"' and the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends PUT /report
      Then the header "Last-Modified" is absent
      And the header "ETag" is absent
      And only "save" ran

    @COND-5.6 @edge
    Scenario: A Last-Modified that is already set, but is no date, is replaced
      Given a handler "report" for GET /report that sets the header "Last-Modified" to "yesterday"
      And "report" checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report
      Then the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

    @COND-5.7 @edge
    Scenario: A plain servlet is not asked for its time by PUT
      Given a plain servlet "legacy" for PUT /legacy that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends PUT /legacy
      Then the header "Last-Modified" is absent
      And only "legacy" ran

    @COND-5.8
    Scenario: An ETag that is already set stays
      Given a handler "tagged" for GET /tagged that sets the header "ETag" to '"own"'
      And "tagged" checks the request against the ETag "v1"
      When the client sends GET /tagged
      Then the header "ETag" is '"own"'

  @COND-6 @until-6.2
  Rule: Only GET and HEAD ask a controller for its time
    Other methods change things, and a fresh copy is no reason to skip them.
    In Spring: `DispatcherServlet#doDispatch`, `HandlerAdapter#getLastModified`, `LastModified#getLastModified`.

    Background:
      Given a simple controller "report" for /report that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"

    @COND-6.1
    Scenario Outline: <method> asks a controller for its modification time before it runs
      When the client sends <method> /report
      Then the calls are exactly:
        | report | lastModified |
        | report | handle       |

      Examples:
        | case | method |
        | get  | GET    |
        | head | HEAD   |

    @COND-6.2
    Scenario Outline: <method> runs a controller that reports its time, however fresh the client's date
      When the client sends <method> /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 200
      And the calls are exactly:
        | report | handle |

      Examples:
        | case  | method |
        | post  | POST   |
        | patch | PATCH  |

  @COND-7 @until-6.2
  Rule: The dispatcher's check for freshness comes before the interceptors
    A 304 costs nothing but the lookup. It also passes no access control that lives in an interceptor.
    In Spring: `DispatcherServlet#doDispatch`, `SimpleControllerHandlerAdapter#getLastModified`.

    Background:
      Given a simple controller "report" for /report that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      And an interceptor "auth" that refuses requests with status 401

    @COND-7.1 @quirk
    Scenario: For a fresh copy, neither interceptor nor controller runs
      RFC 9110, section 13.2.1, demands that a request which would be refused has its preconditions ignored: 401 here.

      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 304
      And the calls are exactly:
        | report | lastModified |

    @COND-7.2
    Scenario: For a stale copy, the interceptors run after the dispatcher's check
      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 09:00:00 GMT"
      Then the status is 401
      And the calls are exactly:
        | report | lastModified |
        | auth   | preHandle    |

  @COND-8
  Rule: HEAD with a fresh date gets 304 from the dispatcher, but not from a plain servlet
    RFC 9110, section 13.1.3, recommends 304 for GET and HEAD alike. The dispatcher sets the status for both, yet
    returns early only for GET.
    In Spring: `DispatcherServlet#doDispatch`, `ServletWebRequest#checkNotModified`, `HttpServlet#service`.

    @COND-8.1 @until-6.2 @edge
    Scenario: A fresh HEAD gets 304 from the dispatcher, and interceptors and controller run all the same
      Given a simple controller "report" for /report that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      And a guard "auth"
      When the client sends HEAD /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 304
      And the calls are exactly:
        | report | lastModified |
        | auth   | preHandle    |
        | report | handle       |

    @COND-8.2 @core @stage-freshness
    Scenario: A handler's own check gives 304 to HEAD
      Given a handler "report" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends HEAD /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 304

    @COND-8.3 @quirk @edge
    Scenario: A plain servlet answers a fresh HEAD with 200, where the RFC recommends 304
      Given a plain servlet "legacy" for GET /legacy that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends HEAD /legacy with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 200
      And the calls are exactly:
        | legacy | lastModified |
        | legacy | handle       |

    @COND-8.4 @edge
    Scenario: A plain servlet's answer to HEAD has Last-Modified, so the client can compare for itself
      Given a plain servlet "legacy" for GET /legacy that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends HEAD /legacy with If-Modified-Since "Sat, 02 Mar 2024 10:00:00 GMT"
      Then the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

  @COND-9
  Rule: The dispatcher's 304 carries Last-Modified, and a plain servlet's does not
    A cache can use it to update the copy that it has. HTTP allows both.
    In Spring: `ServletWebRequest#checkNotModified`, `HttpServlet#service`.

    @COND-9.1 @until-6.2
    Scenario: The dispatcher's 304 has the resource's time as Last-Modified, not the client's
      Given a simple controller "report" for /report that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with If-Modified-Since "Sat, 02 Mar 2024 10:00:00 GMT"
      Then the status is 304
      And the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

    @COND-9.2 @edge
    Scenario: A plain servlet's 304 has no Last-Modified
      Given a plain servlet "legacy" for GET /legacy that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /legacy with If-Modified-Since "Sat, 02 Mar 2024 10:00:00 GMT"
      Then the status is 304
      And the header "Last-Modified" is absent

  @COND-10
  Rule: A handler method that finds the copy fresh, and returns nothing, renders no view
    Returning nothing would otherwise mean the default view. As the check is inside the handler, interceptors run.
    In Spring: `ServletInvocableHandlerMethod#isRequestNotModified`, `ServletWebRequest#isNotModified`.

    @COND-10.1
    Scenario: A fresh copy passes the interceptors, and skips the view
      Given a handler "show" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      And "show" returns nothing
      And a view "report"
      And an interceptor "log"
      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 304
      And the calls are exactly:
        | log  | preHandle       |
        | show | handle          |
        | log  | postHandle      |
        | log  | afterCompletion |

    @COND-10.2
    Scenario: A stale copy gets the view
      Given a handler "show" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      And "show" returns nothing
      And a view "report" that writes "figures"
      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 09:00:00 GMT"
      Then the body is "figures"

    @COND-10.3
    Scenario: The check for freshness does nothing once the status is no longer 200
      Given a handler "show" for GET /report that sets the status 203
      And "show" checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      And "show" returns the body "figures"
      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 203
      And the body is "figures"

    @COND-10.4
    Scenario: A fresh copy gets 304 in place of the default view
      Given a handler "show" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      And "show" returns nothing
      And a view "report"
      When the client sends GET /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 304
      And only "show" ran
