Feature: The syntax of a multipart body
  What a multipart body's parts are called, and where they end. Browsers send one plain form of it. The parsers of
  Spring and Tomcat take many more.

  @PART-10
  Rule: An uploaded file's name reaches the handler as it was sent, folders included
    It is therefore no safe path to save the file under. A name in filename* is decoded, and wins over a plain one.
    In Spring: `StandardMultipartHttpServletRequest#parseRequest`, `ContentDisposition#parse`, `MultipartFile#getOriginalFilename`.

    Background:
      Given a multipart resolver "multipartResolver"
      And a handler "import" for POST /imports

    @PART-10.1
    Scenario Outline: A part with <parameters> is a file called <name>
      Given "import" notes the files "sheet"
      When the client uploads with POST /imports as 'multipart/form-data; boundary=b' the lines:
        | --b                                                        |
        | Content-Disposition: form-data; name="sheet"; <parameters> |
        | Content-Type: text/csv                                     |
        |                                                            |
        | 1;2                                                        |
        | --b--                                                      |
      Then "import" noted '<name> (text/csv): 1;2'

      Examples:
        | case     | parameters                     | name            |
        | folders  | filename="../../etc/a.csv"     | ../../etc/a.csv |
        | extended | filename*=UTF-8''caf%C3%A9.csv | café.csv        |

      @container
      Examples:
        | case  | parameters          | name     |
        | utf-8 | filename="café.csv" | café.csv |

      @edge
      Examples: Odd spellings
        | case               | parameters                               | name              |
        | unquoted           | filename=a.csv                           | a.csv             |
        | semicolon          | filename="a;b=c.csv"                     | a;b=c.csv         |
        | escapes-stay       | filename="a%20b.csv"                     | a%20b.csv         |
        | empty              | filename=""                              |                   |
        | twice              | filename="a.csv"; filename="b.csv"       | a.csv             |
        | trailing-semicolon | filename="a.csv";                        | a.csv             |
        | extended-latin-1   | filename*=iso-8859-1'fr'caf%E9.csv       | café.csv          |
        | extended-last      | filename="a.csv"; filename*=UTF-8''b.csv | b.csv             |
        | extended-first     | filename*=UTF-8''b.csv; filename="a.csv" | b.csv             |
        | mail-base-64       | filename="=?UTF-8?B?Y2Fmw6kuY3N2?="      | café.csv          |
        | no-mail-word       | filename="=?.csv"                        | =?.csv            |
        | extended-alias     | filename*=utf8''a.csv                    | a.csv             |
        | inner-quotes       | filename=a"b"                            | a"b"              |
        | after-quotes       | filename="a"b                            | "a"b              |
        | inner-mail-word    | filename="a=?UTF-8?B?Yg==?="             | a=?UTF-8?B?Yg==?= |

      @container @edge
      Examples: Malformed names that Tomcat takes
        | case           | parameters        | name     |
        | extended-bare  | filename*=a.csv   | a.csv    |
        | unclosed-quote | filename="a;b.csv | "a;b.csv |

      @since-6.2 @edge
      Examples: What Spring 5.3 does not decode
        | case          | parameters                                               | name          |
        | escaped-quote | filename="7\".csv"                                       | 7".csv        |
        | capitals      | FILENAME="a.csv"                                         | a.csv         |
        | mail-quoted   | filename="=?ISO-8859-1?Q?caf=E9_noir?= =?UTF-8?Q?.csv?=" | café noir.csv |

      @until-5.3 @edge
      Examples: Spring 5.3 keeps a backslash
        | case           | parameters          | name       |
        | kept-backslash | filename="7\\".csv" | 7\\\\".csv |

    @PART-10.2 @edge
    Scenario Outline: An upload with <parameters> is malformed
      Given an exception resolver "errors"
      When the client uploads with POST /imports as 'multipart/form-data; boundary=b' the lines:
        | --b                                                        |
        | Content-Disposition: form-data; name="sheet"; <parameters> |
        |                                                            |
        | 1;2                                                        |
        | --b--                                                      |
      Then "errors" received the error "bad-multipart"

      Examples:
        | case           | parameters               |
        | other-charset  | filename*=UTF-16''a.csv  |
        | space          | filename*=UTF-8''a b.csv |
        | no-value       | filename="a.csv"; hidden |
        | half-an-escape | filename*=UTF-8''a%2     |

      @container
      Examples:
        | case | parameters                |
        | nul  | filename*=UTF-8''a%00.csv |

    @PART-10.3 @until-5.3 @edge
    Scenario: A part that says FILENAME in capitals is neither a file nor a field
      Given "import" notes the files "sheet", then notes the parameter "sheet"
      When the client uploads with POST /imports as 'multipart/form-data; boundary=b' the lines:
        | --b                                                            |
        | Content-Disposition: form-data; name="sheet"; FILENAME="a.csv" |
        |                                                                |
        | 1;2                                                            |
        | --b--                                                          |
      Then "import" noted nothing, then nothing

  @PART-11 @container @edge
  Rule: An upload's parts are what lies between its boundaries
    What lies outside them is ignored. The container's parser forgives much. It refuses only a body that ends inside a
    part.
    In Spring: `connector.Request#parseParts`, `MultipartStream`.

    Background:
      Given a multipart resolver "multipartResolver"
      And a handler "import" for POST /imports

    @PART-11.1
    Scenario Outline: An upload with <what> is read
      Given "import" notes the parameter "tag", then notes the files "sheet"
      When the client uploads with POST /imports as 'multipart/form-data; <boundary>' the lines:
        | <first>                                  |
        | --b                                      |
        | Content-Disposition: form-data; name=tag |
        |                                          |
        | march                                    |
        | <last>                                   |
        | <after>                                  |
      Then "import" noted <tag>, then nothing

      Examples:
        | case           | what                    | boundary         | first | last  | after | tag     |
        | outside        | text before and after   | boundary=b       | hello | --b-- | bye   | "march" |
        | quoted         | a quoted boundary       | Boundary="b"     |       | --b-- |       | "march" |
        | other-boundary | another boundary        | boundary=c       |       | --b-- |       | nothing |
        | flag           | a parameter of no value | flag; boundary=b |       | --b-- |       | "march" |

    @PART-11.2
    Scenario: An upload's last boundary needs no closing dashes
      Given "import" notes the parameter "tag", then notes the files "sheet"
      When the client uploads with POST /imports as 'multipart/form-data; boundary=b' the lines:
        | --b                                      |
        | Content-Disposition: form-data; name=tag |
        |                                          |
        | march                                    |
        | --b                                      |
      Then "import" noted "march", then nothing

    @PART-11.3
    Scenario: An upload that ends inside a part is malformed
      Given an exception resolver "errors"
      When the client uploads with POST /imports as 'multipart/form-data; boundary=b' the lines:
        | --b                                      |
        | Content-Disposition: form-data; name=tag |
        |                                          |
        | march                                    |
      Then "errors" received the error "bad-multipart"

    @PART-11.4
    Scenario Outline: A part with <what> gives <tag> and <files>
      Given "import" notes the parameter "tag", then notes the files "sheet"
      When the client uploads with POST /imports as 'multipart/form-data; boundary=b' the lines:
        | --b     |
        | <one>   |
        | <other> |
        |         |
        | 1;2     |
        | --b--   |
      Then "import" noted <tag>, then <files>

      Examples:
        | case       | what                | one                                                          | other                                                      | tag     | files                   |
        | no-type    | a file of no type   | Content-Disposition: form-data; name="sheet"; filename=a.csv | X-Note: none                                               | nothing | "a.csv (null): 1;2"     |
        | any-case   | headers in capitals | CONTENT-TYPE:text/csv                                        | content-disposition: FORM-DATA; NAME=sheet; filename=a.csv | nothing | "a.csv (text/csv): 1;2" |
        | twice      | two names           | Content-Disposition: form-data; name=tag                     | Content-Disposition: form-data; name="sheet"               | "1;2"   | nothing                 |
        | padded     | a padded name       | Content-Disposition: form-data; name=" tag "                 | X-Note: none                                               | "1;2"   | nothing                 |
        | no-name    | no name             | Content-Disposition: form-data; filename=a.csv               | X-Note: none                                               | nothing | nothing                 |
        | attachment | another disposition | Content-Disposition: x-form-data; name=tag                   | X-Note: none                                               | nothing | nothing                 |

    @PART-11.5
    Scenario: The limit on an uploaded file's size holds for a plain field
      Given "multipartResolver" limits files to 5 bytes
      And an exception resolver "errors" that has the order -1, and sets the status 413, then returns an empty answer
      When the client uploads with POST /imports:
        | field | content |
        | tag   | 123456  |
      Then "errors" received the error "upload-too-large"

    @PART-11.6
    Scenario: A part's header that is folded onto a second line is joined by one space
      Given "import" notes the parameter "tag", then notes the files "sheet"
      When the client sends POST /imports with:
        | Content-Type | multipart/form-data; boundary=b                                                                      |
        | body bytes   | --b%0D%0AContent-Disposition: form-data; name=sheet; filename="a%0D%0A%09 b"%0D%0A%0D%0A1%0D%0A--b-- |
      Then "import" noted nothing, then "a b (null): 1"
