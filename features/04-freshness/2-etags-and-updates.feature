Feature: Entity tags, and conditional updates
  The handler's one check covers all four preconditions. Two of them save a transfer, and two prevent a lost update.

  @COND-11
  Rule: If-None-Match is compared weakly with the handler's ETag, and takes precedence over the date
    RFC 9110, sections 13.1.2 and 13.2.2. A match gives 304 to GET and HEAD, and 412 to other methods.

    @COND-11.1 @http
    Scenario Outline: The ETag <etag> and If-None-Match <sent> give <status>
      Given a handler "report" for GET /report that checks the request against the ETag '<etag>'
      When the client sends GET /report with If-None-Match '<sent>'
      Then the status is <status>
      And the header "ETag" is '<etag>'

      Examples:
        | case          | etag   | sent             | status |
        | same          | "v2"   | "v2"             | 304    |
        | other         | "v2"   | "v1"             | 200    |
        | longer        | "v2"   | "v22"            | 200    |
        | letter-case   | "v2"   | "V2"             | 200    |
        | weak-sent     | "v2"   | W/"v2"           | 304    |
        | weak-resource | W/"v2" | "v2"             | 304    |
        | in-list       | "v2"   | "v1", "v2", "v3" | 304    |
        | not-in-list   | "v2"   | "v1", "v3"       | 200    |
        | comma-in-tag  | "a,b"  | "c", "a,b"       | 304    |

    @COND-11.2 @http
    Scenario Outline: The tag decides, though the date says otherwise: <status>
      Given a handler "report" for GET /report
      And "report" checks the request against the ETag '"v2"' and the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with:
        | If-None-Match     | <sent> |
        | If-Modified-Since | <date> |
      Then the status is <status>
      And only "report" ran

      Examples:
        | case      | sent | date                          | status |
        | stale-tag | "v1" | Fri, 01 Mar 2024 10:00:00 GMT | 200    |
        | fresh-tag | "v2" | Thu, 01 Feb 2024 10:00:00 GMT | 304    |

    @COND-11.3
    Scenario Outline: PUT with If-None-Match <sent> gives <status>
      Given a handler "save" for PUT /report that checks the request against the ETag '"v2"', then returns the body "saved"
      When the client sends PUT /report with If-None-Match '<sent>'
      Then the status is <status>
      And the body is "<body>"

      @http
      Examples:
        | case  | sent | status | body  |
        | same  | "v2" | 412    |       |
        | other | "v1" | 200    | saved |

      @http @since-6.2
      Examples:
        | case | sent | status | body |
        | star | *    | 412    |      |

      @quirk @until-5.3
      Examples: Spring 5.3 does not know the star, which the RFC has match any resource that exists
        | case         | sent | status | body  |
        | star-ignored | *    | 200    | saved |

    @COND-11.4 @quirk
    Scenario: A star does not match on GET
      RFC 9110, section 13.1.2, has it match any resource that exists, which would give 304.

      Given a handler "report" for GET /report that checks the request against the ETag '"v2"', then returns the body "figures"
      When the client sends GET /report with If-None-Match "*"
      Then the body is "figures"

    @COND-11.5
    Scenario: A tag that the handler gives without quotes is quoted
      Given a handler "report" for GET /report that checks the request against the ETag "v2"
      When the client sends GET /report with If-None-Match '"v2"'
      Then the status is 304
      And the header "ETag" is '"v2"'

    @COND-11.6
    Scenario Outline: If the handler has no ETag, a tag and a fresh date give <status>
      Given a handler "report" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with:
        | If-None-Match     | "v1"                          |
        | If-Modified-Since | Fri, 01 Mar 2024 10:00:00 GMT |
      Then the status is <status>
      And only "report" ran

      @http @since-6.2
      Examples:
        | case         | status |
        | date-ignored | 200    |

      @quirk @until-5.3
      Examples: Spring 5.3 falls back on the date, which the RFC forbids
        | case      | status |
        | date-used | 304    |

    @COND-11.7
    Scenario: A comma inside a tag does not end it
      Given a handler "report" for GET /report that checks the request against the ETag '"a,b"'
      When the client sends GET /report with If-None-Match '"v0", "a,b"'
      Then the status is 304

    @COND-11.8
    Scenario: HEAD is told the ETag too
      Given a handler "report" for GET /report that checks the request against the ETag '"v1"'
      When the client sends HEAD /report
      Then the header "ETag" is '"v1"'

  @COND-12
  Rule: An update whose precondition fails gives 412
    RFC 9110, sections 13.1.1 and 13.1.4: the client's copy is out of date, and going on would overwrite a change that
    it has not seen.

    @COND-12.1 @http
    Scenario Outline: If-Unmodified-Since <date> gives <status>
      Given a handler "save" for PUT /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00.500 GMT"
      And "save" returns the body "saved"
      When the client sends PUT /report with If-Unmodified-Since "<date>"
      Then the status is <status>
      And the body is "<body>"

      Examples:
        | case       | date                          | status | body  |
        | earlier    | Fri, 01 Mar 2024 09:59:59 GMT | 412    |       |
        | same       | Fri, 01 Mar 2024 10:00:00 GMT | 200    | saved |
        | not-a-date | yesterday                     | 200    | saved |

    @COND-12.2 @http
    Scenario: If-Unmodified-Since applies to GET too, ahead of If-Modified-Since
      Given a handler "report" for GET /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with:
        | If-Unmodified-Since | Fri, 01 Mar 2024 09:00:00 GMT |
        | If-Modified-Since   | Fri, 01 Mar 2024 11:00:00 GMT |
      Then the status is 412

    @COND-12.3 @quirk
    Scenario: An If-Unmodified-Since that holds ends the check
      RFC 9110, section 13.2.2, goes on to If-None-Match, which would give 304.

      Given a handler "report" for GET /report
      And "report" checks the request against the ETag '"v2"' and the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with:
        | If-Unmodified-Since | Fri, 01 Mar 2024 11:00:00 GMT |
        | If-None-Match       | "v2"                          |
      Then the status is 200
      And the header "ETag" is '"v2"'

    @COND-12.4
    Scenario Outline: The ETag <etag> and If-Match <sent> give <status>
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

      @http @since-6.2
      Examples: The comparison is strong
        | case          | etag   | sent   | status | body |
        | other         | "v2"   | "v1"   | 412    |      |
        | weak-sent     | "v2"   | W/"v2" | 412    |      |
        | weak-resource | W/"v2" | "v2"   | 412    |      |

      @quirk @until-5.3
      Examples: Spring 5.3 ignores If-Match, and so loses the update
        | case    | etag | sent | status | body  |
        | ignored | "v2" | "v1" | 200    | saved |

    @COND-12.5 @quirk
    Scenario: If-Match is ignored on GET
      RFC 9110, section 13.1.1, applies it to every method, which would give 412.

      Given a handler "report" for GET /report that checks the request against the ETag '"v2"', then returns the body "figures"
      When the client sends GET /report with If-Match '"v1"'
      Then the body is "figures"

    @COND-12.6 @http @since-6.2
    Scenario: If-Match takes precedence over If-Unmodified-Since
      Given a handler "save" for PUT /report
      And "save" checks the request against the ETag '"v2"' and the time "Fri, 01 Mar 2024 10:00:00 GMT"
      And "save" returns the body "saved"
      When the client sends PUT /report with:
        | If-Match            | "v2"                          |
        | If-Unmodified-Since | Fri, 01 Mar 2024 09:00:00 GMT |
      Then the body is "saved"

    @COND-12.7 @quirk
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
