package dispatchtck.spring.boot;

import dispatchtck.helper.Inexpressible;
import dispatchtck.spring.contracts.Alterations;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.BootProperties;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Makes the SpringApplication of each definition, with its properties, whatever is to serve it. */
public final class Applications {
  /** The name of the source with the kit's properties and a definition's. */
  static final String FORCED = "definition";

  private final List<Class<?>> sources;
  private final Map<String, Object> fixed;
  private final boolean hasForeignCode;

  /** The properties that are forced come before a definition's. */
  public Applications(List<Class<?>> sources, Map<String, Object> forced, boolean hasAdditions, boolean hasForeignCode) {
    this.sources = sources;
    this.hasForeignCode = hasForeignCode;
    fixed = new HashMap<>(forced);
    if (Alterations.ON) {
      // A team's filter may do its work only while its logger is on.
      if (hasAdditions) {
        BootLog.turnOn();
      } else {
        BootLog.turnOff();
      }
      fixed.putAll(Map.of("spring.main.banner-mode", "off", "spring.main.log-startup-info", false,
          "spring.main.register-shutdown-hook", false));
    }
    // Not Boot's usual places, among which is the folder in which the kit happens to run.
    fixed.put("spring.config.location[0]", "optional:classpath:/;optional:classpath:/config/");
  }

  public static String versionWith(String springVersion) {
    return springVersion + "+boot-" + SpringBootVersion.getVersion();
  }

  /** The caller gives it a context, and the definition's beans. */
  public SpringApplication create(App app, ConfigurableEnvironment environment) {
    return adopt(new SpringApplication(sources.toArray(Class<?>[]::new)), app, environment);
  }

  /** The same for one that someone else has made, and that has not begun to run. */
  SpringApplication adopt(SpringApplication application, App app, ConfigurableEnvironment environment) {
    application.addPrimarySources(sources);
    Map<String, Object> properties = propertiesOf(app);
    // A scenario's own settings come before a team's properties.
    environment.getPropertySources().addFirst(new MapPropertySource(FORCED, properties));
    application.setEnvironment(environment);
    BootLog.outlive(application);
    if (Alterations.ON) {
      SharedCaches.useIn(application);
      application.addInitializers(
          (GenericApplicationContext context) -> RememberedDefinitions.useIn(context, properties, hasForeignCode));
    }
    // Boot does this before it reads an application's beans, but until 4.2 only after its initialisers.
    application.addInitializers((GenericApplicationContext context) -> context.setAllowBeanDefinitionOverriding(
        context.getEnvironment().getProperty("spring.main.allow-bean-definition-overriding", Boolean.class, false)));
    return application;
  }

  private Map<String, Object> propertiesOf(App app) {
    Map<String, Object> properties = new HashMap<>();
    app.vocabulary.all(BootProperties.class).forEach(source -> source.put(app, properties));
    if (Alterations.ON) {
      properties.forEach(Applications::requireLiteral);
    }
    properties.putAll(fixed);
    return properties;
  }

  /** Boot evaluates a property without asking the bean factory, and no way of escaping holds in every version. */
  private static void requireLiteral(String property, Object value) {
    if (Stream.of("${", "#{").anyMatch(value.toString()::contains)) {
      throw new Inexpressible("As the property " + property + ", " + value + " could be evaluated.");
    }
  }
}
