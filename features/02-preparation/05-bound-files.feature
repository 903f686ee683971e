Feature: Files in objects and maps
  A form with uploads is bound like any other form, and a handler that does not know the names can take all the files.

  @PART-13
  Rule: Uploaded files bind to an object's fields, and to a map by their names
    A map of files has none of the upload's texts, and a text is no file for a field. A file input that was left empty
    still sends a file, with no name and no content.
    In Spring: `WebDataBinder#bindMultipart`, `ServletRequestDataBinder#bind`, `RequestParamMapMethodArgumentResolver#resolveArgument`.

    Background:
      Given a multipart resolver "multipartResolver"
      And a handler "offer" for POST /listings
      And "offer" takes the arguments:
        | name    | from  | type    |
        | listing | model | listing |

    @PART-13.1
    Scenario: An object gets its texts and its files from one upload
      Given "offer" notes the argument "listing" at "title", then notes the argument "listing" at "photo", then notes the argument "listing" at "papers"
      When the client uploads with POST /listings:
        | field  | content | file  | type       |
        | title  | Bike    |       |            |
        | photo  | front   | a.png | image/png  |
        | papers | bill    | b.txt | text/plain |
        | papers | manual  | c.txt | text/plain |
      Then "offer" noted "Bike", then "a.png (image/png): front", then "b.txt (text/plain): bill, c.txt (text/plain): manual"

    @PART-13.2
    Scenario: A text for an object's file field gives 400
      When the client uploads with POST /listings:
        | field | content |
        | photo | a.png   |
      Then the status is 400

    @PART-13.3
    Scenario: A file input that was left empty binds an empty file
      Given "offer" notes the argument "listing" at "photo"
      When the client uploads with POST /listings as "multipart/form-data; boundary=cut" the lines:
        | --cut                                                     |
        | Content-Disposition: form-data; name="photo"; filename="" |
        | Content-Type: application/octet-stream                    |
        |                                                           |
        |                                                           |
        | --cut--                                                   |
      Then "offer" noted " (application/octet-stream): "

    @PART-13.4
    Scenario Outline: A <type> has <what> of each name, and no text
      Given "offer" takes the arguments:
        | name  | from       | type   |
        | files | parameters | <type> |
      And "offer" notes the argument "files" at "papers", then notes the argument "files" at "title"
      When the client uploads with POST /listings:
        | field  | content | file  | type       |
        | title  | Bike    |       |            |
        | papers | bill    | b.txt | text/plain |
        | papers | manual  | c.txt | text/plain |
      Then "offer" noted "<files>", then nothing

      Examples:
        | case  | type         | what           | files                                                |
        | first | fileMap      | the first file | b.txt (text/plain): bill                             |
        | all   | fileMultimap | all the files  | b.txt (text/plain): bill, c.txt (text/plain): manual |

    @PART-13.5
    Scenario: A map of files is empty for a request that is no upload
      Given "offer" takes the arguments:
        | name  | from       | type    |
        | files | parameters | fileMap |
      And "offer" notes the argument "files"
      When the client sends POST /listings?title=Bike
      Then "offer" noted ""

    @PART-13.6 @edge
    Scenario Outline: With the conversion service <service>, two files for a field of one file give <status>
      Given the setting conversionService is <service>
      And "offer" returns the body "on offer"
      When the client uploads with POST /listings:
        | field | content | file  | type      |
        | photo | front   | a.png | image/png |
        | photo | back    | b.png | image/png |
      Then the status is <status>
      And the body <body>

      Examples:
        | case    | service | status | body                        |
        | taken   | on      | 200    | is "on offer"               |
        | refused | off     | 400    | does not contain "on offer" |
