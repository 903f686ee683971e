Feature: The container's limits on an upload
  An application limits the size of an upload. The container has limits of its own, which hold however small it is.
  Boot's default limits on the size are in BOOT-6.

  @PART-14 @container @needs-http-server
  Rule: The container takes an upload of up to 50 parts, each with up to 512 bytes of headers
    A field counts as much as a file, so a long form can be too large, and so can a file with a long name. The error
    is the one for a file that is over the limit. In 5.3, too many parts count as a malformed upload instead.
    In Spring: `Connector#setMaxPartCount`, `Connector#setMaxPartHeaderSize`, `StandardMultipartHttpServletRequest#handleParseFailure`.

    Background:
      Given a multipart resolver "multipartResolver"
      And a handler "import" for POST /imports
      And an exception handler "apology" that catches "upload-too-large", and returns a 413 entity

    @PART-14.1
    Scenario Outline: An upload of <fields> fields and <files> files goes to <outcome>
      When the client uploads with POST /imports:
        | field | content | file  | times    |
        | tag   | new     |       | <fields> |
        | sheet | 1;2     | a.csv | <files>  |
      Then only "multipartResolver" and "<outcome>" ran

      Examples:
        | case  | fields | files | outcome |
        | fifty | 48     | 2     | import  |

      @since-6.2
      Examples: Too many parts
        | case        | fields | files | outcome |
        | more-fields | 49     | 2     | apology |
        | more-files  | 0      | 51    | apology |

    @PART-14.3 @until-5.3
    Scenario: An upload of 51 parts counts as malformed
      Given an exception handler "complaint" that catches "bad-multipart", and returns a 400 entity
      When the client uploads with POST /imports:
        | field | content | times |
        | tag   | new     | 51    |
      Then only "multipartResolver" and "complaint" ran

    @PART-14.2
    Scenario Outline: A part whose headers and blank line have <bytes> bytes goes to <outcome>
      When the client uploads with POST /imports as "multipart/form-data; boundary=edge" the lines:
        | --edge                                                                       |
        | Content-Disposition: form-data; name="sheet"; filename="{letters:<letters>}" |
        |                                                                              |
        | 1;2                                                                          |
        | --edge--                                                                     |
      Then only "multipartResolver" and "<outcome>" ran

      Examples:
        | case   | bytes | letters | outcome |
        | within | 512   | 451     | import  |
        | over   | 513   | 452     | apology |
