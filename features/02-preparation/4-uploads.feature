Feature: Uploads
  The first thing that a dispatch does is to offer the request to the multipart resolver, and the last is to have that
  resolver delete the temporary files.

  @PART-1
  Rule: With a multipart resolver, a multipart request is parsed before it is mapped
    From then on its fields are parameters like any other, and its files can be read by name.
    In Spring: `DispatcherServlet#checkMultipart`, `MultipartResolver#resolveMultipart`, `MultipartHttpServletRequest`, `MultipartFile`.

    Background:
      Given a multipart resolver "multipartResolver"

    @PART-1.1 @setup-bare
    Scenario: An upload is parsed first, so a mapping can depend on one of its fields
      Given an annotation mapping "methods"
      And a handler "preview" for POST /imports that requires the parameter "mode=preview"
      And a handler "import" for POST /imports
      When the client uploads with POST /imports:
        | field | content |
        | mode  | preview |
      Then the calls are exactly:
        | multipartResolver | resolveMultipart |
        | methods           | getHandler       |
        | preview           | handle           |
        | multipartResolver | cleanupMultipart |

    @PART-1.2
    Scenario: Interceptor and handler see an upload's fields and files, several under one name too
      Given a guard "scan" that notes the files "sheet"
      And a handler "import" for POST /imports that notes the parameter "tag", then notes the files "sheet"
      When the client uploads with POST /imports:
        | field | content | file  | type       |
        | tag   | march   |       |            |
        | sheet | 1;2     | a.csv | text/csv   |
        | tag   | draft   |       |            |
        | sheet | hello   | b.txt | text/plain |
      Then the notes are exactly:
        | scan   | the files "sheet"   | a.csv (text/csv): 1;2, b.txt (text/plain): hello |
        | import | the parameter "tag" | march, draft                                     |
        | import | the files "sheet"   | a.csv (text/csv): 1;2, b.txt (text/plain): hello |

    @PART-1.3
    Scenario: An uploaded file is no parameter, and a field is no file
      Given a handler "import" for POST /imports that notes the parameter "sheet", then notes the files "tag"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | tag   | march   |       |          |
        | sheet | 1;2     | a.csv | text/csv |
      Then "import" noted nothing, then nothing

    @PART-1.4 @container @edge
    Scenario: The media type of an upload is recognised in any letter case
      Given a handler "import" for POST /imports that notes the files "sheet"
      When the client uploads with POST /imports as "MultiPart/Form-Data":
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "import" noted "a.csv (text/csv): 1;2"

    @PART-1.5
    Scenario: An upload is parsed before a mapping of the order -1 is asked, in Boot too
      Given an annotation mapping "methods" that has the order -1
      And a handler "preview" for POST /imports that requires the parameter "mode=preview"
      And a handler "import" for POST /imports
      When the client uploads with POST /imports:
        | field | content |
        | mode  | preview |
      Then the calls are exactly:
        | multipartResolver | resolveMultipart |
        | methods           | getHandler       |
        | preview           | handle           |
        | multipartResolver | cleanupMultipart |

    @PART-1.6 @core @stage-uploads
    Scenario: A handler reads an upload's field as a parameter, and its file by name
      Given a handler "import" for POST /imports that notes the parameter "tag", then notes the files "sheet"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
        | tag   | march   |       |          |
      Then "import" noted "march", then "a.csv (text/csv): 1;2"

    @PART-1.7 @core @stage-uploads
    Scenario: An upload's field chooses the handler
      Given a handler "import" for POST /imports
      And a handler "preview" for POST /imports that requires the parameter "mode=preview"
      When the client uploads with POST /imports:
        | field | content |
        | mode  | preview |
      Then only "multipartResolver" and "preview" ran

  @PART-2
  Rule: With no multipart resolver, or with another content type, the request is left as it is
    Its body is then still there for the handler to read.
    In Spring: `DispatcherServlet#checkMultipart`, `MultipartResolver#isMultipart`.

    @PART-2.1 @setup-bare @core @stage-uploads
    Scenario: With no multipart resolver there are no files
      Given a handler "import" for POST /imports that notes whether it is multipart, then notes the files "sheet"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "import" noted "false", then nothing

    @PART-2.2
    Scenario Outline: A body of <what> is not offered to the multipart resolver
      Given a multipart resolver "multipartResolver"
      And a handler "import" for POST /imports that notes whether it is multipart, then notes the request body
      When the client sends POST /imports with:
        | Content-Type | <type> |
        | body         | 1;2    |
      Then "import" noted "false", then "1;2"
      And only "import" ran

      @core @stage-uploads
      Examples:
        | case  | what         | type     |
        | other | another type | text/csv |

      Examples: A near miss
        | case    | what                                | type                    |
        | similar | a type that only mentions multipart | application/x-multipart |

    @PART-2.3 @setup-boot @core @stage-uploads
    Scenario: In Boot, there are files with no multipart resolver of one's own
      Given a handler "import" for POST /imports that notes whether it is multipart, then notes the files "sheet"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "import" noted "true", then "a.csv (text/csv): 1;2"

  @PART-3
  Rule: The content type decides what is an upload, whatever the method
    A resolver can be narrowed to `multipart/form-data`, which leaves other multipart bodies to the handler.
    In Spring: `StandardServletMultipartResolver#isMultipart`, `StandardServletMultipartResolver#setStrictServletCompliance`, `CommonsMultipartResolver#setSupportedMethods` (until 5.3).

    @PART-3.1
    Scenario Outline: <method> can be multipart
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
    Scenario Outline: A strict multipart resolver takes only form-data, and is sent <type>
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

    @PART-3.4 @until-5.3 @edge
    Scenario Outline: The Commons resolver can be limited to POST, and is sent <method>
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
      And a filter "csrf" that resolves uploads with "early"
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
    Scenario: An upload is not resolved again for a forward, and the outer dispatch still has its files afterwards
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
      And a filter "csrf" that resolves uploads with "early"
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

  @PART-5
  Rule: Uploads are cleaned up after afterCompletion, whatever the outcome
    Until then any part of the chain may still read them. A file that outlived its request would fill the disk.
    In Spring: `DispatcherServlet#cleanupMultipart`, `MultipartResolver#cleanupMultipart`.

    Background:
      Given a multipart resolver "multipartResolver"

    @PART-5.1
    Scenario Outline: Uploads are cleaned up after <outcome>
      Given a guard "log"
      And in afterCompletion, "log" notes the files "sheet"
      And a handler "import" for POST /imports that <action>
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "log" noted "a.csv (text/csv): 1;2"
      And the calls are exactly:
        | multipartResolver | resolveMultipart |
        | log               | preHandle        |
        | import            | handle           |
        | log               | afterCompletion  |
        | multipartResolver | cleanupMultipart |

      Examples:
        | case    | outcome   | action       |
        | success | a success | does nothing |

      @setup-bare
      Examples:
        | case    | outcome   | action            |
        | failure | a failure | throws "BadSheet" |

    @PART-5.2 @setup-bare @core @stage-uploads
    Scenario: Uploads are cleaned up when no handler is found
      When the client uploads with POST /nowhere:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then the status is 404
      And the calls are exactly:
        | multipartResolver | resolveMultipart |
        | multipartResolver | cleanupMultipart |

    @PART-5.3 @setup-boot
    Scenario Outline: In Boot, the dispatch to /error parses the upload and cleans up again after <outcome>
      Given a guard "log"
      And in afterCompletion, "log" notes the files "sheet"
      And a handler "import" for POST /imports that <action>
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then the calls are exactly:
        | multipartResolver | resolveMultipart |
        | log               | preHandle        |
        | import            | handle           |
        | log               | afterCompletion  |
        | multipartResolver | cleanupMultipart |
        | multipartResolver | resolveMultipart |
        | log               | preHandle        |
        | log               | afterCompletion  |
        | multipartResolver | cleanupMultipart |

      Examples:
        | case    | outcome   | action            |
        | failure | a failure | throws "BadSheet" |

    @PART-5.4 @setup-boot @core @stage-uploads
    Scenario: In Boot, an upload to an unmapped path is cleaned up in both of its dispatches
      When the client uploads with POST /nowhere:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then the status is 404
      And the calls are exactly:
        | multipartResolver | resolveMultipart |
        | multipartResolver | cleanupMultipart |
        | multipartResolver | resolveMultipart |
        | multipartResolver | cleanupMultipart |

    @PART-5.5 @core @stage-uploads
    Scenario Outline: An upload is cleaned up once its handler has <ended>
      Given a handler "import" for POST /imports that <action>
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then the calls are exactly:
        | multipartResolver | resolveMultipart |
        | import            | handle           |
        | multipartResolver | cleanupMultipart |

      Examples:
        | case    | ended    | action       |
        | success | returned | does nothing |

      @setup-bare
      Examples:
        | case    | ended  | action            |
        | failure | thrown | throws "BadSheet" |

    @PART-5.6 @setup-boot @core @stage-uploads
    Scenario: In Boot, an upload whose handler has thrown is cleaned up in both of its dispatches
      Given a handler "import" for POST /imports that throws "BadSheet"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then the calls are exactly:
        | multipartResolver | resolveMultipart |
        | import            | handle           |
        | multipartResolver | cleanupMultipart |
        | multipartResolver | resolveMultipart |
        | multipartResolver | cleanupMultipart |

  @PART-6
  Rule: The clean-up of uploads waits for the end of async handling
    The task may be the one that reads the files.
    In Spring: `DispatcherServlet#doDispatch`, `DispatcherServlet#cleanupMultipart`, `WebAsyncManager#setMultipartRequestParsed` (since 6.2).

    Background:
      Given a multipart resolver "multipartResolver"
      And a task "parsing" that notes the files "sheet", then returns the body "imported"
      And a handler "import" for POST /imports that returns the task "parsing"

    @PART-6.1 @since-6.2
    Scenario: The async dispatch cleans the uploads up
      Given a guard "log"
      And in afterCompletion, "log" does nothing
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "parsing" noted "a.csv (text/csv): 1;2"
      And the calls to "multipartResolver" and "log" are exactly:
        | multipartResolver | resolveMultipart |
        | log               | preHandle        |
        | log               | preHandle        |
        | log               | afterCompletion  |
        | multipartResolver | cleanupMultipart |

    @PART-6.2 @until-5.3 @edge
    Scenario: Neither dispatch of an async request cleans the uploads up, which is left to the container
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "parsing" noted "a.csv (text/csv): 1;2"
      And the calls to "multipartResolver" are exactly:
        | multipartResolver | resolveMultipart |

  @PART-7
  Rule: An upload's parse failure goes to the exception resolvers, with no handler chosen
    It happens before mapping. So no interceptor runs, and a controller's own exception handlers never see it.
    In Spring: `DispatcherServlet#checkMultipart`, `StandardMultipartHttpServletRequest#handleParseFailure`, `MultipartException`, `MaxUploadSizeExceededException`.

    @PART-7.1 @setup-bare @container
    Scenario: An upload with no boundary goes to the exception resolvers, with no handler chosen
      Given a multipart resolver "multipartResolver"
      And a handler "import" for POST /imports
      And a guard "auth"
      And an exception resolver "errors" that notes the handler
      When the client sends POST /imports with:
        | Content-Type | multipart/form-data |
        | body         | 1;2                 |
      Then "errors" received the error "bad-multipart"
      And "errors" noted nothing
      And only "multipartResolver" and "errors" ran

    @PART-7.2 @core @stage-uploads
    Scenario: An uploaded file at the size limit is accepted
      Given a multipart resolver "multipartResolver" that limits files to 5 bytes
      And a handler "import" for POST /imports
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 12345   | a.csv | text/csv |
      Then only "multipartResolver" and "import" ran

    @PART-7.3 @since-6.2 @core @stage-uploads
    Scenario: An uploaded file over the size limit gives 413
      Given a multipart resolver "multipartResolver" that limits files to 5 bytes
      And a handler "import" for POST /imports
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 123456  | a.csv | text/csv |
      Then the status is 413
      And only "multipartResolver" ran

    @PART-7.4 @until-5.3 @core @stage-uploads
    Scenario: An uploaded file over the size limit is an error that no default resolver answers
      Given a multipart resolver "multipartResolver" that limits files to 5 bytes
      And a handler "import" for POST /imports
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 123456  | a.csv | text/csv |
      Then the status is 500
      And only "multipartResolver" ran

    @PART-7.5
    Scenario: Only a global exception handler can answer for an upload that fails to parse
      Given a multipart resolver "multipartResolver" that limits files to 5 bytes
      And a handler "import" for POST /imports
      And a controller "Imports"
      And "import" belongs to "Imports"
      And an exception handler "own" that belongs to "Imports", and catches "bad-multipart"
      And an exception handler "global" that catches "bad-multipart"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 123456  | a.csv | text/csv |
      Then "global" received the error "upload-too-large"
      And only "multipartResolver" and "global" ran

    @PART-7.6 @setup-boot
    Scenario: In Boot, an interceptor runs after a body with no boundary, for the dispatch to /error
      Given a multipart resolver "multipartResolver"
      And a handler "import" for POST /imports
      And a guard "auth"
      And an exception resolver "errors" that notes the handler
      When the client sends POST /imports with:
        | Content-Type | multipart/form-data |
        | body         | 1;2                 |
      Then "errors" received the error "bad-multipart"
      And "errors" noted nothing
      And only "multipartResolver", "errors" and "auth" ran

  @PART-8
  Rule: With lazy parsing, the failure arises where a part is first read
    By then a handler has been chosen, so its controller's own exception handler can answer.
    In Spring: `StandardServletMultipartResolver#setResolveLazily`, `StandardMultipartHttpServletRequest#initializeMultipart`.

    Background:
      Given a multipart resolver "multipartResolver" that is lazy, and limits files to 5 bytes
      And a handler "import" for POST /imports

    @PART-8.1
    Scenario: With lazy parsing, a file that is too large fails in the handler that reads it
      Given a controller "Imports"
      And "import" belongs to "Imports"
      And an exception handler "own" that belongs to "Imports", and catches "upload-too-large"
      And "import" notes the files "sheet"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 123456  | a.csv | text/csv |
      Then only "multipartResolver", "import" and "own" ran

    @PART-8.2
    Scenario: With lazy parsing, a handler that reads no part never learns that one is too large
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 123456  | a.csv | text/csv |
      Then the status is 200
      And only "multipartResolver" and "import" ran

    @PART-8.3
    Scenario: With lazy parsing, fields and files within the limit read as usual
      Given "import" notes the parameter "tag", then notes the files "sheet"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | tag   | march   |       |          |
        | sheet | 1;2     | a.csv | text/csv |
      Then "import" noted "march", then "a.csv (text/csv): 1;2"

  @PART-9
  Rule: A broken body does not keep the error page from rendering
    The error dispatch carries the same body, and would fail in the same way.
    In Spring: `DispatcherServlet#checkMultipart`, `DispatcherServlet#hasMultipartException`.

    Background:
      Given a multipart resolver "multipartResolver"
      And a handler "import" for POST /imports
      And a handler "oops" for GET and POST /failure
      And an error page at /failure

    @PART-9.1 @container
    Scenario: After a multipart failure, the error dispatch does not parse the upload again
      Given "oops" returns the body "sorry"
      When the client sends POST /imports with:
        | Content-Type | multipart/form-data |
        | body         | 1;2                 |
      Then the body is "sorry"
      And the calls are exactly:
        | multipartResolver | resolveMultipart |
        | oops              | handle           |

    @PART-9.2 @container @edge
    Scenario: After a failure of another kind, the error dispatch parses the upload, and swallows a parse failure
      Given "oops" notes whether it is multipart, then returns the body "sorry"
      And a filter "auth" that throws "TokenExpired"
      When the client sends POST /imports with:
        | Content-Type | multipart/form-data |
        | body         | 1;2                 |
      Then the body is "sorry"
      And "oops" noted "false"
      And the calls are exactly:
        | auth              | before           |
        | multipartResolver | resolveMultipart |
        | oops              | handle           |

    @PART-9.3 @boot-until-5.3 @edge
    Scenario: The error dispatch does not parse an upload again that was too large
      Given "multipartResolver" limits files to 5 bytes
      And an exception resolver "passes"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 123456  | a.csv | text/csv |
      Then the calls to "multipartResolver" are exactly:
        | multipartResolver | resolveMultipart |

    @PART-9.4 @setup-boot @since-6.2 @edge
    Scenario: In Boot, an upload that was too large is tried again for the dispatch to /error
      Given "multipartResolver" limits files to 5 bytes
      And an exception resolver "passes"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 123456  | a.csv | text/csv |
      Then the calls to "multipartResolver" are exactly:
        | multipartResolver | resolveMultipart |
        | multipartResolver | resolveMultipart |
