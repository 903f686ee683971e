Feature: Uploads
  The first thing that a dispatch does is to offer the request to the multipart resolver, and the last is to have that
  resolver delete the temporary files.

  @PART-1
  Rule: With a multipart resolver, a multipart request is parsed before it is mapped
    From then on its fields are parameters like any other, and its files can be read by name. Boot has a multipart
    resolver by default. On bare Spring the application has to configure one.
    In Spring: `DispatcherServlet#checkMultipart`, `MultipartResolver#resolveMultipart`, `MultipartHttpServletRequest`, `MultipartFile`.

    Background:
      Given a multipart resolver "multipartResolver"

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
    Scenario: An interceptor sees the same uploaded files as the handler, several under one name too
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
    Scenario: An upload's files and fields are kept apart
      Given a handler "import" for POST /imports that notes the parameter "sheet", then notes the files "tag"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | tag   | march   |       |          |
        | sheet | 1;2     | a.csv | text/csv |
      Then "import" noted nothing, then nothing

    @PART-1.5
    Scenario: An upload is parsed before a mapping of the order -1 is asked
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

    @PART-1.4 @container @edge
    Scenario: The media type of an upload is recognised in any letter case
      Given a handler "import" for POST /imports that notes the files "sheet"
      When the client uploads with POST /imports as "MultiPart/Form-Data":
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "import" noted "a.csv (text/csv): 1;2"

  @PART-2
  Rule: A request that no multipart resolver takes is left as it is
    The content type may be no multipart type, or, on bare Spring, there may be no resolver. The body is then still
    there for the handler to read. Boot has a resolver by default, so an upload is parsed there with no configuration.
    In Spring: `DispatcherServlet#checkMultipart`, `MultipartResolver#isMultipart`.

    @PART-2.1 @setup-bare @core @stage-uploads
    Scenario: On bare Spring with no multipart resolver, an upload gives the handler no files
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
    Scenario: In Boot, an upload gives the handler its files with no multipart resolver of one's own
      Given a handler "import" for POST /imports that notes whether it is multipart, then notes the files "sheet"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "import" noted "true", then "a.csv (text/csv): 1;2"

  @PART-5
  Rule: Uploads are cleaned up after afterCompletion, whatever the outcome
    Until then any part of the chain may still read them. A file that outlived its request would fill the disk. In Boot,
    a request that fails is dispatched again, to /error, and that dispatch resolves the upload and cleans it up once
    more.
    In Spring: `DispatcherServlet#cleanupMultipart`, `MultipartResolver#cleanupMultipart`.

    Background:
      Given a multipart resolver "multipartResolver"

    @PART-5.2 @setup-bare @core @stage-uploads
    Scenario: On bare Spring, uploads are cleaned up when no handler is found
      When the client uploads with POST /nowhere:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then the status is 404
      And the calls are exactly:
        | multipartResolver | resolveMultipart |
        | multipartResolver | cleanupMultipart |

    @PART-5.4 @setup-boot @core @stage-uploads @needs-error-pages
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

    @PART-5.6 @setup-boot @core @stage-uploads @needs-error-pages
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

    @PART-5.3 @setup-boot @needs-error-pages
    Scenario Outline: In Boot, after <outcome>, the dispatch to /error parses the upload and cleans it up again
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

  @PART-7
  Rule: An upload's parse failure goes to the exception resolvers, with no handler chosen
    It happens before mapping. So no interceptor runs in that dispatch, and a controller's own exception handlers never
    see the failure. In Boot the dispatch to /error follows, and the interceptors do run for that. A file that is too
    large gives 413 since 6.2, and is an unresolved error in 5.3.
    In Spring: `DispatcherServlet#checkMultipart`, `StandardMultipartHttpServletRequest#handleParseFailure`, `MultipartException`, `MaxUploadSizeExceededException`.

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

    @PART-7.1 @setup-bare @container
    Scenario: On bare Spring, an upload with no boundary goes to the exception resolvers, with no handler chosen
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

    @PART-7.6 @setup-boot @needs-error-pages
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

    @PART-7.7
    Scenario: The answer for an upload that is too large has no CORS headers, since those come with the handler
      Given a multipart resolver "multipartResolver" that limits files to 3 bytes
      And a handler "attach" for POST /photos
      And cross-origin requests to /photos are allowed with:
        | origins | https://shop.example |
      And an exception handler "limit" that catches "upload-too-large", and returns a 413 entity "smaller, please"
      When the client sends POST /photos with:
        | Origin       | https://shop.example                                                                                   |
        | Content-Type | multipart/form-data; boundary=cut                                                                      |
        | body bytes   | --cut%0D%0AContent-Disposition: form-data; name="photo"; filename="me.png"%0D%0A%0D%0Awide%0D%0A--cut-- |
      Then the body is "smaller, please"
      And the header "Access-Control-Allow-Origin" is absent
