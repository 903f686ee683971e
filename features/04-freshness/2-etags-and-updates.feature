Feature: Entity tags, and conditional updates
  The handler's one check covers all four preconditions. Two of them save a transfer, and two prevent a lost update.

  @COND-11
  Rule: If-None-Match is compared weakly with the handler's ETag, and takes precedence over the date
    RFC 9110, sections 13.1.2 and 13.1.3, demands both, and that a match stops the request: with 304 for GET and HEAD,
    and 412 for other methods. By section 15.4.5, a 304 has no content, and has the ETag if the full answer does. That
    the full answer has one is only recommended. The empty 412, and 200 for an empty answer, are Spring's choice.
    In Spring: `ServletWebRequest#checkNotModified`, `ServletWebRequest#validateIfNoneMatch`, `ETag`.

    @COND-11.1
    Scenario Outline: The ETag <etag> and If-None-Match <sent> give <status>
      Given a handler "report" for GET /report that checks the request against the ETag '<etag>'
      When the client sends GET /report with If-None-Match '<sent>'
      Then the status is <status>
      And the header "ETag" is '<etag>'

      @core @stage-freshness
      Examples:
        | case      | etag | sent   | status |
        | same      | "v2" | "v2"   | 304    |
        | other     | "v2" | "v1"   | 200    |
        | weak-sent | "v2" | W/"v2" | 304    |

      Examples: Lists and near misses
        | case          | etag   | sent             | status |
        | longer        | "v2"   | "v22"            | 200    |
        | weak-resource | W/"v2" | "v2"             | 304    |
        | in-list       | "v2"   | "v1", "v2", "v3" | 304    |
        | not-in-list   | "v2"   | "v1", "v3"       | 200    |

      @edge
      Examples: Odd tags
        | case         | etag  | sent       | status |
        | letter-case  | "v2"  | "V2"       | 200    |
        | comma-in-tag | "a,b" | "c", "a,b" | 304    |

    @COND-11.2
    Scenario Outline: If-None-Match decides, though If-Modified-Since says otherwise: <status>
      Given a handler "report" for GET /report
      And "report" checks the request against the ETag '"v2"' and the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with:
        | If-None-Match     | <sent> |
        | If-Modified-Since | <date> |
      Then the status is <status>
      And only "report" ran

      @core @stage-freshness
      Examples:
        | case      | sent | date                          | status |
        | stale-tag | "v1" | Fri, 01 Mar 2024 10:00:00 GMT | 200    |

      Examples: The other way round
        | case      | sent | date                          | status |
        | fresh-tag | "v2" | Thu, 01 Feb 2024 10:00:00 GMT | 304    |

    @COND-11.3
    Scenario Outline: PUT with If-None-Match <sent> gives <status>
      Given a handler "save" for PUT /report that checks the request against the ETag '"v2"', then returns the body "saved"
      When the client sends PUT /report with If-None-Match '<sent>'
      Then the status is <status>
      And the body is "<body>"

      Examples:
        | case | sent | status | body |
        | same | "v2" | 412    |      |

      @http
      Examples:
        | case  | sent | status | body  |
        | other | "v1" | 200    | saved |

      @since-6.2
      Examples:
        | case | sent | status | body |
        | star | *    | 412    |      |

      @quirk @until-5.3 @edge
      Examples: Spring 5.3 does not know the star, which the RFC has match any resource that exists
        | case         | sent | status | body  |
        | star-ignored | *    | 200    | saved |

    @COND-11.4 @quirk @edge
    Scenario: If-None-Match * does not match on GET
      RFC 9110, section 13.1.2, has it match any resource that exists, which would give 304.

      Given a handler "report" for GET /report that checks the request against the ETag '"v2"', then returns the body "figures"
      When the client sends GET /report with If-None-Match "*"
      Then the body is "figures"

    @COND-11.5
    Scenario: An ETag that the handler gives without quotes is quoted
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

      @since-6.2
      Examples:
        | case         | status |
        | date-ignored | 200    |

      @quirk @until-5.3 @edge
      Examples: Spring 5.3 falls back on the date, which the RFC forbids
        | case      | status |
        | date-used | 304    |

    @COND-11.7 @edge
    Scenario: A comma inside an ETag does not end it
      Given a handler "report" for GET /report that checks the request against the ETag '"a,b"'
      When the client sends GET /report with If-None-Match '"v0", "a,b"'
      Then the status is 304

    @COND-11.8
    Scenario: HEAD is told the ETag
      Given a handler "report" for GET /report that checks the request against the ETag '"v1"'
      When the client sends HEAD /report
      Then the header "ETag" is '"v1"'

    @COND-11.9 @http
    Scenario Outline: <method> with If-None-Match <sent>, for the ETag <etag>, gives <status>
      Given a handler "report" for GET and HEAD /report that checks the request against the ETag '<etag>'
      When the client sends <method> /report with If-None-Match '<sent>'
      Then the status is <status>
      And only "report" ran

      Examples:
        | case          | method | etag   | sent             | status |
        | same          | GET    | "v2"   | "v2"             | 304    |
        | head          | HEAD   | "v2"   | "v2"             | 304    |
        | other         | GET    | "v2"   | "v1"             | 2xx    |
        | longer        | GET    | "v2"   | "v22"            | 2xx    |
        | weak-sent     | GET    | "v2"   | W/"v2"           | 304    |
        | weak-resource | GET    | W/"v2" | "v2"             | 304    |
        | in-list       | GET    | "v2"   | "v1", "v2", "v3" | 304    |
        | not-in-list   | GET    | "v2"   | "v1", "v3"       | 2xx    |

      @edge
      Examples: Odd tags
        | case         | method | etag  | sent       | status |
        | letter-case  | GET    | "v2"  | "V2"       | 2xx    |
        | comma-in-tag | GET    | "a,b" | "c", "a,b" | 304    |

    @COND-11.10 @http
    Scenario Outline: If-Modified-Since is ignored beside <what>
      Given a handler "report" for GET /report that checks the request against <validators>
      When the client sends GET /report with:
        | If-None-Match     | <sent> |
        | If-Modified-Since | <date> |
      Then the status is <status>
      And only "report" ran

      Examples:
        | case      | what        | validators                                                   | sent | date                          | status |
        | stale-tag | a stale tag | the ETag '"v2"' and the time "Fri, 01 Mar 2024 10:00:00 GMT" | "v1" | Fri, 01 Mar 2024 10:00:00 GMT | 2xx    |
        | fresh-tag | a fresh tag | the ETag '"v2"' and the time "Fri, 01 Mar 2024 10:00:00 GMT" | "v2" | Thu, 01 Feb 2024 10:00:00 GMT | 304    |

      @since-6.2
      Examples:
        | case    | what                              | validators                               | sent | date                          | status |
        | no-etag | a tag, where the handler has none | the time "Fri, 01 Mar 2024 10:00:00 GMT" | "v1" | Fri, 01 Mar 2024 10:00:00 GMT | 2xx    |

    @COND-11.11 @http
    Scenario: A 304 has the ETag of the full answer, and no content
      Given a handler "report" for GET /report that checks the request against the ETag '"v2"', then returns the body "figures"
      When the client sends GET /report
      And the client sends GET /report with If-None-Match '"v2"'
      Then the status is 304
      And the header "ETag" repeats any that request 1 got
      And the body is empty

    @COND-11.12 @http
    Scenario Outline: PUT with If-None-Match <sent> is not carried out, and gives 412
      Given a handler "save" for PUT /report that checks the request against the ETag '"v2"', then returns the body "now at v3"
      When the client sends PUT /report with If-None-Match '<sent>'
      Then the status is 412
      And the body does not contain "now at v3"

      Examples:
        | case | sent |
        | same | "v2" |

      @since-6.2
      Examples:
        | case | sent |
        | star | *    |

    @COND-11.13
    Scenario Outline: For a resource with a tag and no time, <header> is ignored
      Given a handler "tagged" for GET /tagged that checks the request against the ETag "v1"
      When the client sends GET /tagged with:
        | <header>      | Fri, 01 Mar 2024 10:00:00 GMT |
        | If-None-Match | <sent>                        |
      Then the status is <status>
      And only "tagged" ran

      Examples:
        | case             | header              | sent | status |
        | unmodified-since | If-Unmodified-Since | "v1" | 304    |
        | modified-since   | If-Modified-Since   |      | 200    |

    @COND-11.14 @edge
    Scenario: W/ marks an ETag as weak only in front of it
      Given a handler "tagged" for GET /tagged that checks the request against the ETag "NEW/7"
      When the client sends GET /tagged with If-None-Match '"NE7"'
      Then the status is 200
      And only "tagged" ran

  @COND-12
  Rule: An update whose precondition fails gives 412
    The client's copy is out of date, and going on would overwrite a change that it has not seen. RFC 9110, sections
    13.1.1 and 13.1.4, forbids that, has If-Match compared strongly and in place of the date, and has a value that is no
    date ignored. Section 13.2.2 names 412 as the answer, but those two sections only allow it. So the status is
    Spring's choice, as are the empty body and that milliseconds are dropped.
    In Spring: `ServletWebRequest#validateIfUnmodifiedSince`, `ServletWebRequest#validateIfMatch` (since 6.2).

    @COND-12.1
    Scenario Outline: If-Unmodified-Since <date> gives <status>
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

      @since-6.2
      Examples: The comparison is strong
        | case          | etag   | sent   | status | body |
        | other         | "v2"   | "v1"   | 412    |      |
        | weak-sent     | "v2"   | W/"v2" | 412    |      |
        | weak-resource | W/"v2" | "v2"   | 412    |      |

      @quirk @until-5.3 @edge
      Examples: Spring 5.3 ignores If-Match, and so loses the update
        | case    | etag | sent | status | body  |
        | ignored | "v2" | "v1" | 200    | saved |

    @COND-12.5 @quirk @edge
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
      Then the status is 2xx
      And the body is "saved"

    @COND-12.7 @quirk @edge
    Scenario: If-Modified-Since gives 412 to an unsafe method
      RFC 9110, section 13.1.3, has it ignored for any method but GET and HEAD.

      Given a handler "save" for PUT /report that checks the request against the time "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends PUT /report with If-Modified-Since "Fri, 01 Mar 2024 10:00:00 GMT"
      Then the status is 412

    @COND-12.8 @since-6.2 @edge
    Scenario: A 412 to GET leaves out the entity's validator
      Given a handler "report" for GET /report that returns a 200 entity "figures" with Last-Modified "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with If-Unmodified-Since "Fri, 01 Mar 2024 09:00:00 GMT"
      Then the status is 412
      And the header "Last-Modified" is absent

    @COND-12.9 @until-5.3 @edge
    Scenario: A 412 to GET carries the entity's validator
      Given a handler "report" for GET /report that returns a 200 entity "figures" with Last-Modified "Fri, 01 Mar 2024 10:00:00 GMT"
      When the client sends GET /report with If-Unmodified-Since "Fri, 01 Mar 2024 09:00:00 GMT"
      Then the status is 412
      And the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

    @COND-12.10 @since-6.2 @edge
    Scenario: A weak tag never satisfies If-Match, not even the very same
      Given a handler "save" for PUT /report that checks the request against the ETag 'W/"v1"'
      When the client sends PUT /report with If-Match 'W/"v1"'
      Then the status is 412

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

  @COND-13
  Rule: An entity is checked against the validators that its response would carry
    They may be its own, or set earlier, as by an interceptor. Where there are both, the earlier count up to 6.2, and
    the entity's since 7.0. Its Last-Modified is read more strictly than a client's date, and then written anew.
    In Spring: `HttpEntityMethodProcessor#isResourceNotModified`, `HttpHeaders#getLastModified`.

    @COND-13.1
    Scenario Outline: The <validator> that an interceptor set gives 304 for an entity with none
      Given a guard "cache" that sets the header "<validator>" to '<value>'
      And a handler "report" for GET /report that returns a 200 entity "figures"
      When the client sends GET /report with <condition> '<value>'
      Then the status is 304
      And the header "<validator>" is '<value>'

      Examples:
        | case | validator     | condition         | value                         |
        | tag  | ETag          | If-None-Match     | "v1"                          |
        | date | Last-Modified | If-Modified-Since | Fri, 01 Mar 2024 10:00:00 GMT |

    @COND-13.2 @edge
    Scenario Outline: Of an interceptor's ETag and the entity's, the <case> counts
      Given a guard "cache" that sets the header "ETag" to '"v1"'
      And a handler "report" for GET /report that returns a 200 entity "figures" with ETag '"v2"'
      When the client sends GET /report with If-None-Match '<tag>'
      Then the status is 304
      And the header "ETag" is '<tag>'

      @until-6.2
      Examples:
        | case    | tag  |
        | earlier | "v1" |

      @since-7.0
      Examples:
        | case  | tag  |
        | later | "v2" |

    @COND-13.3 @edge
    Scenario Outline: An entity's Last-Modified "<stated>" is sent as an HTTP date
      Given a handler "report" for GET /report that returns a 200 entity "figures" with Last-Modified "<stated>"
      When the client sends GET /report
      Then the header "Last-Modified" is "Fri, 01 Mar 2024 10:00:00 GMT"

      Examples:
        | case    | stated                         |
        | offset  | Fri, 1 Mar 2024 11:00:00 +0100 |
        | short   | 1 Mar 2024 10:00 GMT           |
        | rfc-850 | Friday, 01-Mar-24 10:00:00 GMT |
        | asctime | Fri Mar 01 10:00:00 2024       |

    @COND-13.4 @edge
    Scenario Outline: An entity's Last-Modified with <what> is left out
      Given a handler "report" for GET /report that returns a 200 entity "figures" with Last-Modified "<stated>"
      When the client sends GET /report
      Then the body is "figures"
      And the header "Last-Modified" is absent

      Examples:
        | case    | what                        | stated                        |
        | weekday | the wrong weekday           | Mon, 01 Mar 2024 10:00:00 GMT |
        | day     | a day that no month has     | 32 Mar 2024 10:00:00 GMT      |
        | hour    | an hour that no day has     | 01 Mar 2024 25:00:00 GMT      |
        | second  | a second that no minute has | 01 Mar 2024 10:00:60 GMT      |
        | zone    | a zone's name               | Fri, 01 Mar 2024 10:00:00 UTC |
        | words   | no date in it               | yesterday                     |
