Feature: How the dispatcher starts
  Before its first request the dispatcher gets a registry of components, and sets its strategies up from it.

  @INIT-10
  Rule: The dispatcher is initialised once, before it handles a request
    That happens at start-up if it is asked for, and else at its first request. Loading at start-up shows a broken
    configuration at once, and spares the first client the wait.
    In Spring: `HttpServletBean#init`, `FrameworkServlet#initServletBean`, `FrameworkServlet#initWebApplicationContext`, `FrameworkServlet#initFrameworkServlet`, `StandardWrapper#allocate`.

    Background:
      Given a set-up hook "shop"
      And a handler "orders" for GET /orders

    @INIT-10.1
    Scenario: Loaded on start-up, the dispatcher is ready before any request
      Given a plain servlet "health" for GET /health
      And the setting loadOnStartup is on
      When the client sends GET /health
      And the client sends GET /orders
      Then the calls are exactly:
        | shop   | setUp  |
        | health | handle |
        | orders | handle |

    @INIT-10.2
    Scenario: Not loaded on start-up, the dispatcher waits for a request of its own
      Given a plain servlet "health" for GET /health
      And the setting loadOnStartup is off
      When the client sends GET /health
      And the client sends GET /orders
      Then the calls are exactly:
        | health | handle |
        | shop   | setUp  |
        | orders | handle |

    @INIT-10.3
    Scenario: First requests that arrive together initialise the dispatcher once
      Given the setting loadOnStartup is off
      When the client starts GET /orders
      And the client starts GET /orders
      And request 1 is answered
      And request 2 is answered
      Then the calls are exactly:
        | shop   | setUp  |
        | orders | handle |
        | orders | handle |

  @INIT-11
  Rule: A dispatcher that is handed no registry builds its own
    It reads that from a location, makes the root registry its parent, and publishes it. By default the location is
    named after the dispatcher, so that several can live in one application with no further setting. They share what is
    in the root, and other servlets find each one's registry under its name. Boot hands its dispatcher a registry, so
    there the dispatcher reads no configuration, and only publishes what it was given.
    In Spring: `FrameworkServlet#findWebApplicationContext`, `FrameworkServlet#createWebApplicationContext`, `FrameworkServlet#configureAndRefreshWebApplicationContext`, `FrameworkServlet#postProcessWebApplicationContext`, `FrameworkServlet#applyInitializers`, `FrameworkServlet#getNamespace`, `FrameworkServlet#setPublishContext`, `ContextLoaderListener`, `WebApplicationContext`.

    Background:
      Given the setting dispatcherName is "shop"
      And a handler "orders" for GET /orders

    @INIT-11.1 @setup-bare
    Scenario: By default the dispatcher reads the configuration that is named after it
      Given the configurations "admin-servlet" and "shop-servlet"
      When the client sends GET /orders
      Then the calls are exactly:
        | shop-servlet | load   |
        | orders       | handle |

    @INIT-11.2 @setup-bare
    Scenario: A configuration's location that is given takes the place of the default one
      Given the configurations "shop-servlet" and "storefront"
      And the setting contextConfigLocation is "storefront"
      When the client sends GET /orders
      Then the calls are exactly:
        | storefront | load   |
        | orders     | handle |

    @INIT-11.3 @setup-bare
    Scenario: With no configuration at its location, the dispatcher does not start
      Given a configuration "admin-servlet"
      Then the application is refused as "invalid-configuration"

    @INIT-11.4 @setup-bare
    Scenario: The container's root is the parent of the registry that is built
      Given a configuration "shop-servlet"
      And a locale resolver "localeResolver" that has the locale "fr", and is in the parent registry
      And "orders" notes the locale
      When the client sends GET /orders
      Then "orders" noted "fr"

    @INIT-11.5 @setup-bare
    Scenario: The registry is published under the dispatcher's name, and no other
      Given a configuration "shop-servlet"
      And "orders" notes the registry published for "shop", then notes the registry published for "admin"
      When the client sends GET /orders
      Then "orders" noted "own", then nothing

    @INIT-11.6
    Scenario: With publishContext off, the registry stays private
      Given the setting publishContext is off
      And "orders" notes the registry published for "shop"
      When the client sends GET /orders
      Then "orders" noted nothing
