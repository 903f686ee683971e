Feature: How dates and validators are read
  A client nearly always sends back the very date that it was given. Spring and Tomcat read many other spellings, and an
  entity's own validators by stricter rules than a request's.

  @COND-4 @edge
  Rule: A request's date is read leniently, in any of the three forms of HTTP
    What fits none counts as absent. RFC 9110, section 5.6.7, demands that a server reads the two obsolete forms too,
    and takes no two-digit year for one more than 50 years ahead. Section 13.1.3 demands that it ignores a value that is
    no date. As the 304 for a fresh date is only recommended, the demand shows with If-Unmodified-Since, which section
    13.1.4 has every server evaluate. Spring leaves the reading to the container, and Tomcat takes much that only looks
    like one of the forms.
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
