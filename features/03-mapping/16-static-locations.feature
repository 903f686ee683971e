Feature: Configuring static folders
  One pattern can be served from several places, such as a theme ahead of the files that it replaces.

  @RES-6
  Rule: A static folder's locations are searched in order, and share its cache directives
    The first location that has the file serves it. The directives are sent with a file from any of them, and replace
    a plain number of seconds.
    In Spring: `ResourceHandlerRegistration#addResourceLocations`, `ResourceHandlerRegistration#setCacheControl`, `PathResourceResolver#getResource`, `CacheControl`.

    @RES-6.1
    Scenario Outline: Of three locations, the <case> serves <file>
      Given a static folder "theme" for /assets/**
      And "theme" holds the files:
        | logo.txt | theme |
      And a further location "shop" that belongs to "theme"
      And "shop" holds the files:
        | logo.txt | shop |
        | menu.txt | shop |
      And a further location "library" that belongs to "theme"
      And "library" holds the files:
        | menu.txt  | library |
        | terms.txt | library |
      When the client sends GET /assets/<file>
      Then the body is "<location>"

      Examples:
        | case   | file      | location |
        | first  | logo.txt  | theme    |
        | second | menu.txt  | shop     |
        | last   | terms.txt | library  |

    @RES-6.2
    Scenario: A folder with a more specific pattern does not fall back on another folder
      Given a static folder "assets" for /assets/**
      And "assets" holds the files:
        | menu.txt      | tea  |
        | docs/menu.txt | cake |
      And a static folder "docs" for /assets/docs/**
      And "docs" holds the files:
        | terms.txt | none |
      When the client sends GET /assets/docs/menu.txt
      Then the status is 404

    @RES-6.3
    Scenario Outline: A file from a further location of <pattern> is sent with "<directives>"
      Given a static folder "theme" for <pattern> that has the cache directives "<directives>"
      And "theme" holds the files:
        | logo.txt | theme |
      And a further location "shop" that belongs to "theme"
      And "shop" holds the files:
        | menu.txt | tea |
      When the client sends GET <path>
      Then the body is "tea"
      And the header "Cache-Control" is "<directives>"

      Examples:
        | case    | pattern    | path             | directives                         |
        | private | /assets/** | /assets/menu.txt | no-cache, private                  |
        | shared  | /**        | /menu.txt        | max-age=600, public, s-maxage=3600 |

    @RES-6.4
    Scenario: Cache directives replace a number of seconds
      Given a static folder "assets" for /assets/** that may be cached for 60 seconds, and has the cache directives "no-cache"
      And "assets" holds the files:
        | menu.txt | tea |
      When the client sends GET /assets/menu.txt
      Then the header "Cache-Control" is "no-cache"
