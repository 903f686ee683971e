Feature: The locale
  The locale resolver says in which language a request is to be answered. Handlers find its answer in the request
  context, and views are chosen and rendered by it.

  @LOC-1
  Rule: By default the locale comes from Accept-Language
    It is the language that the client likes best, by quality and then by position.
    In Spring: `AcceptHeaderLocaleResolver#resolveLocale`, `ServletRequest#getLocale`.

    @LOC-1.1
    Scenario Outline: Accept-Language "<header>" gives the locale <locale>
      Given a handler "home" for GET /home that notes the locale
      When the client sends GET /home with Accept-Language "<header>"
      Then "home" noted "<locale>"

      @core @stage-context
      Examples:
        | case    | header             | locale |
        | quality | fr;q=0.5, de;q=0.8 | de     |

      Examples: Other headers
        | case            | header           | locale |
        | language        | de               | de     |
        | region          | de-CH            | de-CH  |
        | first           | fr, de           | fr     |
        | implied-quality | fr;q=0.9, de     | de     |
        | refused         | fr;q=0, de;q=0.1 | de     |

      @edge
      Examples: An odd spelling
        | case        | header | locale |
        | letter-case | DE-ch  | de-CH  |

    @LOC-1.2
    Scenario Outline: Accept-Language "<header>", in a rare form, gives the locale <locale>
      Given a handler "home" for GET /home that notes the locale
      When the client sends GET /home with Accept-Language "<header>"
      Then "home" noted "<locale>"

      Examples:
        | case           | header           | locale |
        | numeric-region | es-419, de;q=0.5 | es-419 |

      @container @edge
      Examples:
        | case   | header                 | locale |
        | spaces | fr ; q=0.5, de ; q=0.8 | de     |

    @LOC-1.3 @container @edge
    Scenario Outline: Accept-Language "<header>" is read as <locale>
      Given a handler "home" for GET /home that notes the locale
      When the client sends GET /home with Accept-Language "<header>"
      Then "home" noted "<locale>"

      Examples: An entry whose weight can't be read is passed over
        | case       | header              | locale |
        | word       | fr;q=high, de;q=0.1 | de     |
        | above-one  | fr;q=1.5, de;q=0.1  | de     |
        | two-digits | fr;q=21, de;q=0.1   | de     |
        | trailing   | fr;q=0.9x, de;q=0.1 | de     |
        | other-name | fr;xq=0.9, de;q=0.1 | de     |
        | no-token   | (fr) it, de;q=0.1   | de     |

      Examples: A weight has up to three decimals
        | case             | header                           | locale |
        | whole            | fr;q=0.9, de;q=1                 | de     |
        | third-decimal    | fr;q=0.001, de;q=0.002           | de     |
        | further-decimals | fr;q=0.00112, de;q=0.00199       | fr     |
        | spaced           | fr;q=0.5, de; q = 0.8 , it;q=0.1 | de     |

      Examples: A locale has no script and no extension, and what is no tag is undetermined
        | case       | header             | locale            |
        | script     | zh-Hant-TW         | zh-TW             |
        | extension  | de-CH-u-co-phonebk | de-CH             |
        | variants   | de-CH-1996-fonipa  | de-CH-1996-fonipa |
        | underscore | de_CH, fr;q=0.5    | und               |
        | star       | *, fr;q=0.5        | und               |

    @LOC-1.4 @container @edge
    Scenario: A language's variant may mix digits and letters
      Given a handler "archive" for GET /archive that notes the locale
      When the client sends GET /archive with Accept-Language "fr-FR-1606nict"
      Then "archive" noted "fr-FR-1606nict"

  @LOC-2
  Rule: A configured locale resolver is asked each time that the locale is needed
    Nothing remembers its answer. A handler that changes the locale has its own view rendered in the new one.
    In Spring: `DispatcherServlet#buildLocaleContext`, `FrameworkServlet#buildLocaleContext`, `LocaleResolver`, `SessionLocaleResolver`, `LocaleContextHolder#getLocale`.

    Background:
      Given a locale resolver "localeResolver" that has the locale "fr"

    @LOC-2.1
    Scenario: A locale resolver overrules Accept-Language, for the context and for the view
      Given a handler "home" for GET /home that notes the locale, then returns the view "page"
      And a view "page"
      And a view resolver "templates" that knows "page", and notes the view's locale
      When the client sends GET /home with Accept-Language "de"
      Then "home" noted "fr"
      And "templates" noted "fr"

    @LOC-2.2 @needs-sessions
    Scenario: A handler's change of locale reaches the context and the view at once
      Given a handler "switch" for POST /language that changes the locale to "it", then notes the locale, then returns the view "page"
      And a view "page"
      And a view resolver "templates" that knows "page", and notes the view's locale
      When the client sends POST /language
      Then "switch" noted "it"
      And "templates" noted "it"

    @LOC-2.3 @needs-sessions
    Scenario: A change of locale that the resolver keeps in the session holds for that client alone
      Given a handler "switch" for POST /language that changes the locale to "it"
      And a handler "home" for GET /home that notes the locale
      When the client "ada" sends POST /language
      And the client "ada" sends GET /home
      And the client "bob" sends GET /home
      Then "home" noted "it", then "fr"

  @LOC-3
  Rule: Rendering a view sets the response's locale
    The container turns it into Content-Language. A returned body is written without a view, and so gets no such header.
    In Spring: `DispatcherServlet#render`, `ServletResponse#setLocale`.

    @LOC-3.1
    Scenario: A view's response states its language
      Given a handler "home" for GET /home that returns the view "page"
      And a view "page" that writes "Grüezi"
      When the client sends GET /home with Accept-Language "de-CH"
      Then the header "Content-Language" is "de-CH"

    @LOC-3.2
    Scenario: A body's response does not state its language
      Given a handler "home" for GET /home that returns the body "hello"
      When the client sends GET /home with Accept-Language "de-CH"
      Then the body is "hello"
      And the header "Content-Language" is absent

  @LOC-5
  Rule: An interceptor can switch the locale by a parameter, and a cookie can keep it
    The interceptor only tells the locale resolver, so that has to be one which can store a locale. The change holds for
    the same request. A value that is no locale gives 500, whether it is in the parameter or in the cookie.
    In Spring: `LocaleChangeInterceptor#preHandle`, `CookieLocaleResolver`, `StringUtils#parseLocale`.

    Background:
      Given a locale-change interceptor "switch" that has the locale parameter "lang"
      And a handler "home" for GET /home that notes the locale

    @LOC-5.1 @needs-sessions
    Scenario Outline: After a switch to Italian, the query "<query>" gives the locale <locale>
      Given a locale resolver "localeResolver" that has the locale "fr"
      When the client sends GET /home?lang=it
      And the client sends GET /home?<query>
      Then "home" noted "it", then "<locale>"

      Examples:
        | case       | query      | locale |
        | other-name | locale=de  | it     |
        | underscore | lang=de_CH | de-CH  |
        | empty      | lang=      | fr     |

    @LOC-5.2
    Scenario: A cookie keeps the locale for its client alone, until that takes it back
      Given a locale resolver "localeResolver" that has the locale "fr", and has the locale cookie "language"
      When the client "ada" sends GET /home?lang=it
      And the client "ada" sends GET /home
      And the client "bob" sends GET /home
      And the client "ada" sends GET /home?lang=
      And the client "ada" sends GET /home
      Then "home" noted "it", then "it", then "fr", then "fr", then "fr"

    @LOC-5.3
    Scenario Outline: The locale's cookie holds a language tag, <scope>
      Given a locale resolver "localeResolver" that has the locale "fr", and has the locale cookie "language"
      When the client sends GET /home?lang=de_CH
      Then the header "Set-Cookie" is "<cookie>"

      @since-6.2
      Examples:
        | case      | scope                                | cookie                               |
        | same-site | for the whole host and with SameSite | language=de-CH; Path=/; SameSite=Lax |

      @until-5.3
      Examples:
        | case  | scope              | cookie                 |
        | plain | for the whole host | language=de-CH; Path=/ |

    @LOC-5.4
    Scenario: A switch of the locale fails where the locale comes from Accept-Language
      When the client sends GET /home?lang=it
      Then the status is 500
      And nothing ran

    @LOC-5.5
    Scenario Outline: A <case> that holds no locale gives 500
      Given a locale resolver "localeResolver" that has the locale "fr", and has the locale cookie "language"
      When the client sends GET <path> with Cookie "language=<cookie>"
      Then the status is 500
      And nothing ran

      Examples:
        | case      | path             | cookie |
        | parameter | /home?lang=it.ch | it     |
        | cookie    | /home            | it.ch  |
