Feature: Conditional updates
  The handler's one check covers all four preconditions, though 5.3 ignores If-Match. If-Modified-Since and
  If-None-Match save a transfer. If-Unmodified-Since and If-Match prevent a lost update.

  @COND-12
  Rule: An update whose precondition fails gives 412
    The client's copy is out of date, and going on would overwrite a change that it has not seen. RFC 9110, sections
    13.1.1 and 13.1.4, forbids that, has If-Match compared strongly and in place of the date, and has a value that is no
    date ignored. Section 13.2.2 names 412 as the answer, but those two sections only allow it. So the status is
    Spring's choice, as are the empty body and that milliseconds are dropped. Spring evaluates If-Match only since 6.2.
    In Spring: `ServletWebRequest#validateIfUnmodifiedSince`, `ServletWebRequest#validateIfMatch` (since 6.2).

    @COND-12.1
    Scenario Outline: An update with If-Unmodified-Since "<date>" gives <status>
      Given a handler "save" for PUT /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00.500 GMT"
      And "save" returns the body "saved"
      When the client sends PUT /report with If-Unmodified-Since "<date>"
      Then the status is <status>
      And the body is "<body>"

      @core @stage-freshness
      Examples:
        | case    | date                          | status | body  |
        | earlier | Fri, 01 Mar 2024 09:59:59 GMT | 412    |       |
        | same    | Fri, 01 Mar 2024 10:00:00 GMT | 200    | saved |

      @http
      Examples:
        | case       | date      | status | body  |
        | not-a-date | yesterday | 200    | saved |

    @COND-12.2
    Scenario: If-Unmodified-Since applies to GET too, ahead of If-Modified-Since
      Given a handler "report" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with:
        | If-Unmodified-Since | Fri, 01 Mar 2024 09:00:00 GMT |
        | If-Modified-Since   | Fri, 01 Mar 2024 11:00:00 GMT |
      Then the status is 412

    @COND-12.4
    Scenario Outline: An update with If-Match <sent>, for the ETag <etag>, gives <status>
      Given a handler "save" for PUT /report that checks the request against the ETag '<etag>', then returns the body "saved"
      When the client sends PUT /report with If-Match '<sent>'
      Then the status is <status>
      And the body is "<body>"

      @http
      Examples:
        | case    | etag | sent       | status | body  |
        | same    | "v2" | "v2"       | 200    | saved |
        | in-list | "v2" | "v1", "v2" | 200    | saved |
        | star    | "v2" | *          | 200    | saved |

      @since-6.2
      Examples: The comparison is strong
        | case          | etag   | sent   | status | body |
        | other         | "v2"   | "v1"   | 412    |      |
        | weak-sent     | "v2"   | W/"v2" | 412    |      |
        | weak-resource | W/"v2" | "v2"   | 412    |      |

      @quirk @until-5.3
      Examples: Spring 5.3 ignores If-Match, and so loses the update
        | case    | etag | sent | status | body  |
        | ignored | "v2" | "v1" | 200    | saved |

    @COND-12.6 @http @since-6.2
    Scenario: If-Match takes precedence over If-Unmodified-Since
      Given a handler "save" for PUT /report
      And "save" checks the request against the ETag '"v2"' and the time "Fri, 01 Mar 2024 10:00:00 GMT"
      And "save" returns the body "saved"
      When the client sends PUT /report with:
        | If-Match            | "v2"                          |
        | If-Unmodified-Since | Fri, 01 Mar 2024 09:00:00 GMT |
      Then the status is 2xx
      And the body is "saved"

    @COND-12.11 @http
    Scenario Outline: An update with If-Unmodified-Since <when> is <outcome>
      Given a handler "save" for PUT /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      And "save" returns the body "now at v3"
      When the client sends PUT /report with If-Unmodified-Since "Fri, 01 Mar 2024 <time> GMT"
      Then the body <body> "now at v3"
      And only "save" ran

      Examples:
        | case    | when               | time     | outcome         | body             |
        | earlier | a second earlier   | 09:59:59 | not carried out | does not contain |
        | same    | in the same second | 10:00:00 | carried out     | is               |

    @COND-12.12 @http @since-6.2
    Scenario Outline: An update with If-Match <sent>, for the ETag <etag>, is not carried out
      Given a handler "save" for PUT /report that checks the request against the ETag '<etag>', then returns the body "now at v3"
      When the client sends PUT /report with If-Match '<sent>'
      Then the body does not contain "now at v3"
      And only "save" ran

      Examples:
        | case          | etag   | sent   |
        | other         | "v2"   | "v1"   |
        | weak-sent     | "v2"   | W/"v2" |
        | weak-resource | W/"v2" | "v2"   |

    @COND-12.13 @http
    Scenario: A GET whose If-Unmodified-Since fails does not get the content
      Given a handler "report" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      And "report" returns the body "figures"
      When the client sends GET /report with If-Unmodified-Since "Fri, 01 Mar 2024 09:00:00 GMT"
      Then the body does not contain "figures"
      And only "report" ran

    @COND-12.3 @quirk @edge
    Scenario: An If-Unmodified-Since that holds ends the check of preconditions
      RFC 9110, section 13.2.2, goes on to If-None-Match, which would give 304.

      Given a handler "report" for GET /report
      And "report" checks the request against the ETag '"v2"' and the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with:
        | If-Unmodified-Since | Fri, 01 Mar 2024 11:00:00 GMT |
        | If-None-Match       | "v2"                          |
      Then the status is 200
      And the header "ETag" is '"v2"'

    @COND-12.5 @quirk @edge
    Scenario: If-Match is ignored on GET
      RFC 9110, section 13.1.1, applies it to every method, which would give 412.

      Given a handler "report" for GET /report that checks the request against the ETag '"v2"', then returns the body "figures"
      When the client sends GET /report with If-Match '"v1"'
      Then the body is "figures"

    @COND-12.7 @quirk @edge
    Scenario: If-Modified-Since gives 412 to an unsafe method
      RFC 9110, section 13.1.3, has it ignored for any method but GET and HEAD.

      Given a handler "save" for PUT /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends PUT /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 412

    @COND-12.8 @since-6.2
    Scenario: A 412 to GET leaves out the entity's validator
      Given a handler "report" for GET /report that returns a 200 entity "figures" with Last-Modified "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with If-Unmodified-Since "Fri, 01 Mar 2024 09:00:00 GMT"
      Then the status is 412
      And the header "Last-Modified" is absent

    @COND-12.9 @until-5.3
    Scenario: A 412 to GET carries the entity's validator
      Given a handler "report" for GET /report that returns a 200 entity "figures" with Last-Modified "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with If-Unmodified-Since "Fri, 01 Mar 2024 09:00:00 GMT"
      Then the status is 412
      And the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

    @COND-12.10 @since-6.2
    Scenario: A weak tag never satisfies If-Match, not even the very same
      Given a handler "save" for PUT /report that checks the request against the ETag 'W/"v1"'
      When the client sends PUT /report with If-Match 'W/"v1"'
      Then the status is 412
