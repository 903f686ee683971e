Feature: Who reads an upload
  An upload's body can be read only once, yet filters, mappings and handlers may all want its parts. Whoever asks first
  has it parsed, and the others get what was found.

  @PART-12
  Rule: An upload's parts reach the application as arguments and parameters
    Its files bind to a list, and its fields are parameters. The container parses an upload at the first use of a
    parameter, so a filter and a lazy resolver see the fields too. Up to 6.2, a filter that reads a parameter of a
    broken upload goes on. Since 7.0 it fails, and on bare Spring the multipart resolver is then never asked. In Boot it
    is asked in the dispatch to /error.
    In Spring: `MultipartResolutionDelegate#resolveMultipartArgument`, `connector.Request#parseParts`, `StandardMultipartHttpServletRequest#getParameterMap`.

    Background:
      Given a multipart resolver "multipartResolver"
      And a handler "import" for POST /imports

    @PART-12.1 @core @stage-uploads
    Scenario: A list argument takes the uploaded files of its name
      Given "import" notes the argument "sheet"
      And "import" takes the arguments:
        | name  | from      | type |
        | sheet | parameter | list |
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
        | other | 3;4     | b.csv | text/csv |
      Then "import" noted "a.csv (text/csv): 1;2"

    @PART-12.4 @container
    Scenario: A filter sees an upload's fields before the dispatcher has resolved anything
      Given a filter "csrf" that notes the parameter "token", then notes whether it is multipart
      When the client uploads with POST /imports:
        | field | content |
        | token | s3cret  |
      Then "csrf" noted "s3cret", then "false"

    @PART-12.6 @container
    Scenario: A mapping can depend on an upload's field though the resolver is lazy
      Given "multipartResolver" is lazy
      And a handler "preview" for POST /imports that requires the parameter "mode=preview"
      When the client uploads with POST /imports:
        | field | content |
        | mode  | preview |
      Then only "multipartResolver" and "preview" ran

    @PART-12.7
    Scenario: An upload's body is gone once it has been parsed
      Given "import" notes the request body
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "import" noted ""

    @PART-12.10 @container
    Scenario: A filter sees an upload's fields under the dispatcher's prefix
      Given the setting dispatcherPath is "/api"
      And a filter "csrf" that notes the parameter "token"
      When the client uploads with POST /api/imports:
        | field | content |
        | token | s3cret  |
      Then "csrf" noted "s3cret"

    @PART-12.11
    Scenario: Reading a parameter leaves a body that is no upload alone
      Given "import" notes the parameter "tag", then notes the request body
      When the client sends POST /imports with:
        | Content-Type | text/csv |
        | body         | 1;2      |
      Then "import" noted nothing, then "1;2"

    @PART-12.2
    Scenario: A file for an object's text field gives 400
      Given "import" takes the arguments:
        | name | from  | type    |
        | role | model | profile |
      When the client uploads with POST /imports:
        | field | content | file  | type       |
        | role  | 7       | a.txt | text/plain |
      Then the status is 400

    @PART-12.3 @container
    Scenario Outline: With <who> first to ask for an upload's parameter, its values are "<values>"
      Given a filter "csrf" that <action>
      And "import" notes the parameter "tag"
      When the client uploads with POST /imports?tag=query:
        | field | content |
        | tag   | part    |
      Then "import" noted "<values>"

      Examples:
        | case     | who          | action                      | values      |
        | filter   | a filter     | notes the parameter "token" | query, part |
        | resolver | the resolver | does nothing                | part, query |

    @PART-12.5 @container @edge
    Scenario Outline: A filter that reads a parameter of a broken upload <outcome>
      Given "multipartResolver" limits files to 2 bytes
      And a filter "csrf" that notes the parameter "token"
      When the client uploads with POST /imports?token=s3cret:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then only <ran> ran

      @bare-until-6.2
      Examples:
        | case    | outcome | ran                            |
        | goes-on | goes on | "csrf" and "multipartResolver" |

      @since-7.0 @setup-bare
      Examples:
        | case  | outcome | ran    |
        | fails | fails   | "csrf" |

    @PART-12.8 @container @since-7.0
    Scenario Outline: If a filter <action>, an upload with <what> gives <status>
      Given "multipartResolver" limits files to 5 bytes
      And a filter "csrf" that <action>
      When the client uploads with POST /imports as 'multipart/form-data; boundary=b' the lines:
        | --b                                      |
        | Content-Disposition: form-data; name=tag |
        |                                          |
        | <content>                                |
        | <last>                                   |
      Then the status is <status>
      And only "csrf" ran

      Examples:
        | case                | action           | what     | content | last  | status |
        | resolving-too-large | resolves uploads | too much | 123456  | --b-- | 413    |

      @setup-bare
      Examples:
        | case      | action                      | what     | content | last  | status |
        | broken    | notes the parameter "token" | no end   | 1       |       | 400    |
        | too-large | notes the parameter "token" | too much | 123456  | --b-- | 413    |

    @PART-12.9 @container @until-6.2
    Scenario: An upload that is too large for a filter's resolver is an unresolved error
      Given "multipartResolver" limits files to 5 bytes
      And a filter "csrf" that resolves uploads
      When the client uploads with POST /imports:
        | field | content |
        | tag   | 123456  |
      Then the status is 500

  @PART-3
  Rule: The content type decides what is an upload, whatever the method
    A resolver can be narrowed to `multipart/form-data`, which leaves other multipart bodies to the handler.
    In Spring: `StandardServletMultipartResolver#isMultipart`, `StandardServletMultipartResolver#setStrictServletCompliance`, `CommonsMultipartResolver#setSupportedMethods` (until 5.3).

    @PART-3.1
    Scenario Outline: An upload sent with <method> is parsed
      Given a handler "import" for <method> /imports that notes whether it is multipart
      And a multipart resolver "multipartResolver"
      And "import" notes the files "sheet"
      When the client uploads with <method> /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "import" noted "true", then "a.csv (text/csv): 1;2"

      Examples:
        | case  | method |
        | put   | PUT    |
        | patch | PATCH  |

    @PART-3.2
    Scenario: An ordinary multipart resolver takes any multipart type
      Given a handler "import" for POST /imports that notes whether it is multipart
      And a multipart resolver "multipartResolver" that is lazy
      When the client uploads with POST /imports as "multipart/mixed":
        | field | content |
        | tag   | march   |
      Then "import" noted "true"

    @PART-3.3
    Scenario Outline: With a strict multipart resolver, it is <resolved> that <type> counts as an upload
      Given a handler "import" for POST /imports that notes whether it is multipart
      And a multipart resolver "multipartResolver" that is strict
      When the client uploads with POST /imports as "<type>":
        | field | content |
        | tag   | march   |
      Then "import" noted "<resolved>"

      Examples:
        | case      | type                | resolved |
        | form-data | multipart/form-data | true     |
        | mixed     | multipart/mixed     | false    |

    @PART-3.4 @until-5.3
    Scenario Outline: With a Commons resolver that is limited to POST, it is <resolved> that a multipart <method> counts as an upload
      Given a handler "import" for <method> /imports that notes whether it is multipart
      And a multipart resolver "multipartResolver" that takes only POST
      When the client uploads with <method> /imports:
        | field | content |
        | tag   | march   |
      Then "import" noted "<resolved>"

      Examples:
        | case | method | resolved |
        | post | POST   | true     |
        | put  | PUT    | false    |

    @PART-3.5 @container @edge
    Scenario: The container parses a multipart type other than form-data
      Jetty parses only multipart/form-data, and answers 400 to the rest.

      Given a handler "import" for POST /imports that notes whether it is multipart
      And a multipart resolver "multipartResolver"
      When the client uploads with POST /imports as "multipart/mixed":
        | field | content |
        | tag   | march   |
      Then "import" noted "true"

  @PART-4
  Rule: An upload that is already resolved is not resolved again
    A body can be read only once. Whoever resolved it cleans it up, so the files last as long as that one needs them.
    In Spring: `DispatcherServlet#checkMultipart`, `MultipartFilter#doFilterInternal`, `WebUtils#getNativeRequest`.

    Background:
      Given a multipart resolver "multipartResolver"
      And a handler "import" for POST /imports that notes the files "sheet"

    @PART-4.1
    Scenario: An upload that a filter has resolved is not resolved again
      Given a multipart resolver "early"
      And a filter "csrf" that has the multipart resolver "early"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "import" noted "a.csv (text/csv): 1;2"
      And the calls are exactly:
        | csrf   | before           |
        | early  | resolveMultipart |
        | import | handle           |
        | early  | cleanupMultipart |
        | csrf   | after            |

    @PART-4.2 @container
    Scenario: An upload is resolved once for a request and its forward together
      Given a handler "old" for POST /old that forwards to /imports, then notes the files "sheet"
      When the client uploads with POST /old:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "old" noted "a.csv (text/csv): 1;2"
      And the calls are exactly:
        | multipartResolver | resolveMultipart |
        | old               | handle           |
        | import            | handle           |
        | multipartResolver | cleanupMultipart |

    @PART-4.3
    Scenario: A filter that resolves uploads lets other requests through untouched
      Given a multipart resolver "early"
      And a filter "csrf" that has the multipart resolver "early"
      When the client sends POST /imports
      Then only "csrf" and "import" ran

    @PART-4.4
    Scenario: A filter that resolves uploads, with no resolver of its own, uses the container's parser
      Given a filter "csrf" that resolves uploads
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "import" noted "a.csv (text/csv): 1;2"
      And only "csrf" and "import" ran
