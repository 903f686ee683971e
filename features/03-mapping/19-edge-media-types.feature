@edge
Feature: Spellings of media types
  A handler's media types can be declared in two ways, and a client's can be spelt in many. Both are compared by what
  they mean. Where a scenario's title gives the status 202, that is the handler's own answer, and shows that the request
  met its conditions.

  @MAP-18
  Rule: A header condition on Accept or Content-Type declares media types
    It is an older spelling of produces and consumes. The header is never compared as text, and a miss gives 406 or 415
    where any other header gives 404.
    In Spring: `ProducesRequestCondition#parseExpressions`, `ConsumesRequestCondition#parseExpressions`, `HeadersRequestCondition#parseExpressions`.

    @MAP-18.1
    Scenario Outline: A handler with the header condition "<condition>" gives <status> for <header> "<value>"
      Given a handler "orders" for POST /orders that requires the header "<condition>", and sets the status 202
      When the client sends POST /orders with <header> "<value>"
      Then the status is <status>

      Examples:
        | case           | condition                 | header       | value                  | status |
        | accept-list    | Accept=text/csv           | Accept       | text/html, text/csv    | 202    |
        | accept-range   | Accept=text/csv           | Accept       | text/*                 | 202    |
        | accept-miss    | Accept=text/csv           | Accept       | text/html              | 406    |
        | name-case      | accept=text/csv           | Accept       | text/html              | 406    |
        | several        | Accept=text/xml, text/csv | Accept       | text/csv               | 202    |
        | negated        | Accept!=text/csv          | Accept       | text/csv               | 406    |
        | negated-other  | Accept!=text/csv          | Accept       | text/html              | 202    |
        | type-parameter | Content-Type=text/csv     | Content-Type | text/csv;charset=UTF-8 | 202    |
        | type-range     | Content-Type=text/*       | Content-Type | text/csv               | 202    |
        | type-miss      | Content-Type=text/csv     | Content-Type | text/xml               | 415    |
        | type-negated   | Content-Type!=text/csv    | Content-Type | text/csv               | 415    |

      Examples: With no value, such a condition demands nothing
        | case         | condition    | header | value    | status |
        | bare-type    | Content-Type | Accept | text/csv | 202    |
        | bare-negated | !Accept      | Accept | text/csv | 202    |

    @MAP-18.2
    Scenario: Media types that are declared directly and in a header condition add up
      Given a handler "import" for POST /imports that requires the header "Content-Type=text/csv", and consumes "text/xml"
      When the client sends POST /imports with Content-Type "text/plain"
      Then the status is 415
      And the header "Accept" is "text/csv, text/xml"

    @MAP-18.3
    Scenario: A type in a condition on Accept becomes the type of the response
      Given a handler "export" for GET /export that requires the header "Accept=text/csv", and returns the body "tea"
      When the client sends GET /export
      Then the header "Content-Type" is "text/csv"

    @MAP-18.4
    Scenario Outline: A handler's condition on Accept replaces what its controller produces: <case>
      Given a controller "Shop" that produces "text/csv"
      And a handler "export" for GET /export that belongs to "Shop", and requires the header "Accept=text/xml", and sets the status 202
      When the client sends GET /export with Accept "<accept>"
      Then the status is <status>

      Examples:
        | case     | accept   | status |
        | own      | text/xml | 202    |
        | replaced | text/csv | 406    |

    @MAP-18.5
    Scenario: Handlers that differ only in how they declare a type have the same mapping
      Given the handlers:
        | name  | for         | headers         | produces |
        | once  | GET /export |                 | text/csv |
        | twice | GET /export | Accept=text/csv | text/csv |
      Then the application is refused as "duplicate-mapping", naming "once" and "twice"

  @MAP-19
  Rule: A media type that breaks the grammar meets no condition
    The grammar is that of RFC 9110, section 8.3.1, with spaces forgiven around a parameter. A charset must be one that
    exists, and a quality a number from 0 to 1. One malformed member spoils a whole Accept. Up to 7.0, a parameter that
    is repeated, or that has no equals sign, is let through.
    In Spring: `MediaType#parseMediaType`, `MimeTypeUtils#parseMimeType`, `HeaderContentNegotiationStrategy#resolveMediaTypes`, `InvalidMediaTypeException`.

    @MAP-19.1
    Scenario Outline: A handler that consumes text/csv gives <status> for Content-Type <type>
      Given a handler "import" for POST /imports that consumes "text/csv", and sets the status 202
      When the client sends POST /imports with:
        | Content-Type | <type> |
      Then the status is <status>

      Examples:
        | case             | type                        | status |
        | spaces           | text/csv ; header = present | 202    |
        | empty-parameters | text/csv;; ;header=present; | 202    |
        | quoted           | text/csv;profile="a/b; c"   | 202    |
        | quoted-empty     | text/csv;profile=""         | 202    |
        | unquoted-slash   | text/csv;profile=a/b        | 415    |
        | unclosed-quote   | text/csv;profile="a         | 415    |
        | no-value         | text/csv;header=            | 415    |
        | no-name          | text/csv;=present           | 415    |
        | space-in-type    | text /csv                   | 415    |
        | two-slashes      | text/csv/v2                 | 415    |
        | parameter-first  | ;text/csv                   | 415    |
        | list             | text/csv, text/csv          | 415    |

      Examples: Charsets
        | case              | type                     | status |
        | charset-alias     | text/csv;charset=latin1  | 202    |
        | charset-quoted    | text/csv;charset="utf-8" | 202    |
        | charset-code-page | text/csv;charset=cp437   | 202    |
        | charset-utf-32    | text/csv;charset=UTF-32  | 202    |

      @container
      Examples: Unknown charsets, which the container sees first
        | case                 | type                     | status |
        | charset-unknown      | text/csv;charset=klingon | 415    |
        | charset-unknown-page | text/csv;charset=cp12345 | 415    |
        | charset-binary       | text/csv;charset=binary  | 415    |

      @until-7.0
      Examples: A parameter that is repeated, or has no equals sign, is let through
        | case           | type             | status |
        | repeated-taken | text/csv;v=1;v=2 | 202    |
        | bare-taken     | text/csv;header  | 202    |

      @since-7.1
      Examples: A parameter that is repeated, or has no equals sign, is malformed
        | case             | type             | status |
        | repeated-refused | text/csv;v=1;v=2 | 415    |
        | bare-refused     | text/csv;header  | 415    |

    @MAP-19.2
    Scenario Outline: A handler that produces text/csv;v=1 gives <status> for Accept <accept>
      Given a handler "export" for GET /export that produces "text/csv;v=1", and sets the status 202
      When the client sends GET /export with:
        | Accept | <accept> |
      Then the status is <status>

      Examples:
        | case             | accept                        | status |
        | empty-members    | , text/html, , text/csv       | 202    |
        | quoted-comma     | text/html;a="b, text/csv, c"  | 406    |
        | escaped-quote    | text/html;a="b\",c", text/csv | 202    |
        | one-malformed    | text/csv, html                | 406    |
        | star-type        | */csv                         | 406    |
        | star-in-subtype  | text/*sv                      | 406    |
        | unknown-charset  | text/csv;charset=klingon      | 406    |
        | name-case        | text/csv;V=2                  | 406    |
        | short-quality    | *; q=.2                       | 202    |
        | negative-quality | text/csv;q=-1                 | 406    |
        | hex-quality      | text/csv;q=0x1                | 406    |
        | last-differs     | text/csv;v=1;v=2              | 406    |

      @until-7.0
      Examples: Of a repeated parameter, the last counts
        | case        | accept           | status |
        | last-agrees | text/csv;v=2;v=1 | 202    |

    @MAP-19.3
    Scenario Outline: A handler that declares <what> is refused at start-up
      Given a handler "export" for GET /export that <declaration>
      Then the application is refused as "invalid-configuration"

      Examples:
        | case    | what                         | declaration                         |
        | charset | an unknown charset           | produces "text/csv;charset=klingon" |
        | header  | a malformed type as a header | requires the header "Accept=csv"    |

    @MAP-19.4
    Scenario Outline: An Accept of <count> types gives <status>
      Given a handler "export" for GET /export that produces "text/csv", and sets the status 202
      When the client sends GET /export with Accept "<accept>"
      Then the status is <status>

      Examples:
        | case | count | status | accept                                                                                                                                                                                                       |
        | most | 50    | 202    | text/csv,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b |

      @since-6.2
      Examples:
        | case     | count | status | accept                                                                                                                                                                                                           |
        | too-many | 51    | 406    | text/csv,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b,a/b |
