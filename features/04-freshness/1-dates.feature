Feature: Conditional requests by date
  A client that has a copy says how old it is, and gets 304 if it is still good. A handler method makes this check
  itself, with one call. Up to Spring 6.2, a simple controller can also report its time and have the dispatcher check.

  @COND-1
  Rule: A copy from the resource's modification time or later gets 304
    Such a copy is fresh, and the 304 has no body. RFC 9110, section 13.1.3, only recommends that: a server may answer
    in full whatever the date. For an older copy, section 13.2.2 demands the full answer.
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
    Scenario Outline: For a controller from 10:00:00, the dispatcher gives <status> to If-Modified-Since "<date>"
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
    Scenario Outline: A plain servlet from 10:00:00 gives <status> to If-Modified-Since "<date>"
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
  Rule: Modification times are compared in whole seconds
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
    Scenario: The answer to an unsafe method gets neither Last-Modified nor ETag
      Given a handler "save" for PUT /report
      And "save" checks the request against the ETag '"v1"' and the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends PUT /report
      Then the header "Last-Modified" is absent
      And the header "ETag" is absent
      And only "save" ran

    @COND-5.8
    Scenario: An ETag that is already set stays
      Given a handler "tagged" for GET /tagged that sets the header "ETag" to '"own"'
      And "tagged" checks the request against the ETag "v1"
      When the client sends GET /tagged
      Then the header "ETag" is '"own"'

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

  @COND-8
  Rule: HEAD with a fresh date gets 304 from Spring, but not from a plain servlet
    RFC 9110, section 13.1.3, recommends 304 for GET and HEAD alike, and a handler's own check gives it to both. Up to
    6.2 the dispatcher has a check too. That sets the status for both methods, yet skips the controller only for GET.
    In Spring: `DispatcherServlet#doDispatch`, `ServletWebRequest#checkNotModified`, `HttpServlet#service`.

    @COND-8.2 @core @stage-freshness
    Scenario: A handler's own check gives 304 to HEAD
      Given a handler "report" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends HEAD /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 304

    @COND-8.1 @until-6.2
    Scenario: A fresh HEAD gets 304 from the dispatcher, though interceptors and controller still run
      Given a simple controller "report" for /report that was last modified at "Fri, 01 Mar 2024 10:00:00 GMT"
      And a guard "auth"
      When the client sends HEAD /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 304
      And the calls are exactly:
        | report | lastModified |
        | auth   | preHandle    |
        | report | handle       |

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

  @COND-10
  Rule: A handler method that finds the copy fresh, and returns nothing, renders no view
    Returning nothing would otherwise mean the default view. As the check is inside the handler, interceptors run.
    In Spring: `ServletInvocableHandlerMethod#isRequestNotModified`, `ServletWebRequest#isNotModified`.

    @COND-10.1
    Scenario: The interceptors run around a handler that finds the copy fresh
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
