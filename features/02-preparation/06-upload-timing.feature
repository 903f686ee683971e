Feature: Uploads that are read late
  Most uploads are parsed as a dispatch begins, and deleted as it ends. A lazy resolver parses later, async work needs
  the files for longer, and an error dispatch meets the same body again.

  @PART-8
  Rule: With lazy parsing, an upload's failure arises where a part is first read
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

  @PART-6
  Rule: Uploads are not cleaned up while async work is under way
    The task may be the one that reads the files. Since 6.2 the async dispatch cleans them up. In 5.3 neither dispatch
    does, and that is left to the container.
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

    @PART-6.2 @until-5.3
    Scenario: Neither dispatch of an async request cleans the uploads up, which is left to the container
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 1;2     | a.csv | text/csv |
      Then "parsing" noted "a.csv (text/csv): 1;2"
      And the calls to "multipartResolver" are exactly:
        | multipartResolver | resolveMultipart |

  @PART-9
  Rule: A broken upload does not keep the error page from rendering
    The error dispatch carries the same body, and would fail in the same way. Since 6.2, Boot's dispatch to /error tries
    once more to parse an upload that was too large, and goes on when that fails.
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

    @PART-9.2 @container
    Scenario: After a failure of another kind, the error dispatch swallows an upload's parse failure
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

    @PART-9.3 @boot-until-5.3
    Scenario: The error dispatch does not parse an upload again that was too large
      Given "multipartResolver" limits files to 5 bytes
      And an exception resolver "passes"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 123456  | a.csv | text/csv |
      Then the calls to "multipartResolver" are exactly:
        | multipartResolver | resolveMultipart |

    @PART-9.4 @setup-boot @since-6.2
    Scenario: In Boot, an upload that was too large is tried again for the dispatch to /error
      Given "multipartResolver" limits files to 5 bytes
      And an exception resolver "passes"
      When the client uploads with POST /imports:
        | field | content | file  | type     |
        | sheet | 123456  | a.csv | text/csv |
      Then the calls to "multipartResolver" are exactly:
        | multipartResolver | resolveMultipart |
        | multipartResolver | resolveMultipart |
