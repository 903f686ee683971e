@edge
Feature: Setting the strategies up again, or otherwise
  Most applications set their strategies up once, in the usual way. On bare Spring a refresh of the registry does it
  again, and a subclass of the dispatcher can do it differently.

  @INIT-9
  Rule: Refreshing the registry sets the strategies up again
    The dispatcher does not look for them at each request, so a new one counts only from the next refresh. Boot's
    registry can't be refreshed a second time.
    In Spring: `DispatcherServlet#onRefresh`, `FrameworkServlet#refresh`, `FrameworkServlet#onApplicationEvent`, `ContextRefreshedEvent`.

    @INIT-9.1 @setup-bare
    Scenario: A locale resolver that a refresh brings is used from then on
      Given a locale resolver "localeResolver" that has the locale "fr", and is in the refreshed registry
      And a handler "orders" for GET /orders that notes the locale
      And a plain servlet "reload" for POST /reload that refreshes the registry
      When the client sends GET /orders with Accept-Language "de"
      And the client sends POST /reload
      And the client sends GET /orders with Accept-Language "de"
      Then "orders" noted "de", then "fr"

    @INIT-9.2 @setup-bare
    Scenario: A mapping that a refresh brings replaces the defaults
      Given a table mapping "routes" that is in the refreshed registry
      And a handler "orders" for GET /orders
      And a plain servlet "reload" for POST /reload that refreshes the registry
      When the client sends GET /orders
      And the client sends POST /reload
      And the client sends GET /orders
      Then the status is 404
      And the calls are exactly:
        | orders | handle     |
        | reload | handle     |
        | routes | getHandler |

  @INIT-12
  Rule: A subclass of the dispatcher can change how the strategies are set up
    It can add to the usual set-up, or replace it. The hook runs whenever the strategies are set up, so what it does
    survives a refresh. Boot's registry can't be refreshed a second time, so there the hook runs once.
    In Spring: `DispatcherServlet#initStrategies`, `DispatcherServlet#onRefresh`, `FrameworkServlet#onRefresh`.

    Background:
      Given a set-up hook "shop"

    @INIT-12.1 @setup-bare
    Scenario: A hook that adds to the set-up of strategies runs again at a refresh
      Given a handler "orders" for GET /orders
      And a plain servlet "reload" for POST /reload that refreshes the registry
      When the client sends POST /reload
      And the client sends GET /orders
      Then the calls are exactly:
        | shop   | setUp  |
        | reload | handle |
        | shop   | setUp  |
        | orders | handle |

    @INIT-12.2
    Scenario: A hook that replaces the set-up decides where strategies come from
      Given "shop" is confined to the parent registry
      And a table mapping "own" that has the order 1
      And a table mapping "shared" that has the order 2, and is in the parent registry
      When the client sends GET /orders
      Then the status is 404
      And only "shop" and "shared" ran
