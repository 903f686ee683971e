Feature: Conditional requests by entity tag
  An ETag names one version of a resource, where a date can't tell two changes in one second apart. The client sends it
  back in If-None-Match, and the handler's one check covers both the tag and the date.

  @COND-11
  Rule: If-None-Match decides by a weak comparison with the handler's ETag
    It takes precedence over the date. RFC 9110, sections 13.1.2 and 13.1.3, demands all this, and that a match stops
    the request: with 304 for GET and HEAD, and 412 for other methods. By section 15.4.5, a 304 has no content, and has
    the ETag if the full answer does. That the full answer has one is only recommended. The empty 412, and 200 for an
    empty answer, are Spring's choice. The cases in which Spring falls short, most of them in 5.3, are marked as quirks.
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
    Scenario Outline: If-None-Match gives <status>, though If-Modified-Since says otherwise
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

      @quirk @until-5.3
      Examples: Spring 5.3 does not know the star, which the RFC has match any resource that exists
        | case         | sent | status | body  |
        | star-ignored | *    | 200    | saved |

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

      @quirk @until-5.3
      Examples: Spring 5.3 falls back on the date, which the RFC forbids
        | case      | status |
        | date-used | 304    |

    @COND-11.8
    Scenario: The answer to HEAD has the ETag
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
    Scenario Outline: PUT with If-None-Match <sent> is refused with 412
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

    @COND-11.4 @quirk @edge
    Scenario: If-None-Match * does not match on GET
      RFC 9110, section 13.1.2, has it match any resource that exists, which would give 304.

      Given a handler "report" for GET /report that checks the request against the ETag '"v2"', then returns the body "figures"
      When the client sends GET /report with If-None-Match "*"
      Then the body is "figures"

    @COND-11.7 @edge
    Scenario: A comma inside an ETag does not end it
      Given a handler "report" for GET /report that checks the request against the ETag '"a,b"'
      When the client sends GET /report with If-None-Match '"v0", "a,b"'
      Then the status is 304

    @COND-11.14 @edge
    Scenario: W/ marks an ETag as weak only in front of it
      Given a handler "tagged" for GET /tagged that checks the request against the ETag "NEW/7"
      When the client sends GET /tagged with If-None-Match '"NE7"'
      Then the status is 200
      And only "tagged" ran
