@edge
Feature: Foreign contexts, parsed paths and themes
  The dispatcher prepares more for a request than most applications ever look at. It respects a context that a filter
  has bound, and caches the parsed path. Until Spring 7 removed them, it also offered themes, which chose a page's looks
  as the locale chooses its language.

  @CTX-3
  Rule: The dispatcher replaces a filter's context only if it is of the ordinary kind
    A foreign kind was put there by someone who needs it, such as a portal. The locale is replaced either way.
    In Spring: `FrameworkServlet#buildRequestAttributes`, `ServletRequestAttributes`.

    @CTX-3.1
    Scenario Outline: Behind a filter that binds <kind> context, the handler sees that of "<owner>"
      Given a filter "outer" that binds <kind> context, and has the locale "fr"
      And a handler "orders" for GET /orders that notes the context's owner, then notes the locale
      When the client sends GET /orders with Accept-Language "de"
      Then "orders" noted "<owner>", then "de"

      Examples:
        | case     | kind        | owner      |
        | ordinary | an ordinary | dispatcher |
        | foreign  | a foreign   | outer      |

    @CTX-3.2
    Scenario: The dispatcher does not end a foreign context's scope
      Given a filter "portal" that binds a foreign context
      And a handler "orders" for GET /orders that registers the destruction callback "connection" on the context
      When the client sends GET /orders
      Then only "portal" and "orders" ran

    @CTX-3.3
    Scenario: A request under a foreign context ends as usual
      Given a filter "legacy" that binds a foreign context
      And a handler "plain" for GET /plain that sets the status 202
      When the client sends GET /plain
      Then the status is 202

  @CTX-10
  Rule: The parsed path is cached for one dispatch
    Every mapping and interceptor pattern reads the same one. A nested dispatch caches its own, and puts the outer one
    back. In Spring 5.3 the path is parsed only if some mapping uses parsed patterns.
    In Spring: `DispatcherServlet#doService`, `ServletRequestPathUtils#parseAndCache`, `ServletRequestPathUtils#setParsedRequestPath`.

    Background:
      Given the setting parsePathPatterns is on

    @CTX-10.1
    Scenario Outline: The parsed path is restored after <nesting>
      Given a handler "page" for GET /page that notes the parsed path, then <action> /menu, then notes the parsed path
      And a handler "menu" for GET /menu that notes the parsed path
      When the client sends GET /page
      Then "menu" noted "/menu"
      And "page" noted "/page", then "/page"

      Examples:
        | case    | nesting    | action      |
        | include | an include | includes    |
        | forward | a forward  | forwards to |

    @CTX-10.2
    Scenario: No parsed path is cached before the dispatch, nor after it
      Given a filter "outer" that notes the parsed path
      And in after, "outer" notes the parsed path
      And a handler "page" for GET /page
      When the client sends GET /page
      Then "outer" noted nothing, then nothing

  @LOC-4 @until-6.2
  Rule: The theme resolver's answer is available during the request
    The default resolver always answers with the name "theme".
    In Spring: `ThemeResolver`, `FixedThemeResolver`, `ThemeSource`, `DispatcherServlet#getThemeSource`, `RequestContextUtils#getTheme`.

    Background:
      Given a handler "home" for GET /home that notes the theme

    @LOC-4.1
    Scenario: With no theme resolver, the theme is called "theme"
      When the client sends GET /home
      Then "home" noted "theme"

    @LOC-4.2
    Scenario: A configured theme resolver names the theme
      Given a theme resolver "themeResolver" that has the theme "dark"
      When the client sends GET /home
      Then "home" noted "dark"

    @LOC-4.3
    Scenario Outline: The theme source gives <css> as an entry of a theme that is <case>
      Given a theme resolver "themeResolver" that has the theme "<named>"
      And a theme "dark" that has the entries "css=/dark.css"
      And "home" notes the theme's "css"
      When the client sends GET /home
      Then "home" noted "<named>", then <css>

      Examples:
        | case    | named | css         |
        | known   | dark  | "/dark.css" |
        | unknown | light | nothing     |
