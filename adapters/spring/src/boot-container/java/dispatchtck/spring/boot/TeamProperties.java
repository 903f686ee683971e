package dispatchtck.spring.boot;

import dispatchtck.helper.Spec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;

/** Sees to a team's properties once Boot has loaded them, and before anything acts on them. */
final class TeamProperties implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {
  private static final String MANAGEMENT_PORT = "management.server.port";

  /** Those that a replay leaves out. */
  private final List<String> omitted = Spec.parse(System.getenv().getOrDefault("DISPATCH_TCK_OMITTED", "{}")).texts("names");
  private final Set<String> read = ConcurrentHashMap.newKeySet();

  Set<String> readSoFar() {
    return Set.copyOf(read);
  }

  @Override
  public int getOrder() {
    return LoggingApplicationListener.DEFAULT_ORDER - 1;
  }

  @Override
  public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
    MutablePropertySources sources = event.getEnvironment().getPropertySources();
    for (PropertySource<?> source : sources) {
      if (source instanceof OriginTrackedMapPropertySource file && file.isImmutable()) {
        sources.replace(file.getName(), new OriginTrackedMapPropertySource(file.getName(), watched(file.getSource()), true));
      }
    }
    placeActuator(event.getEnvironment());
  }

  @SuppressWarnings("serial")
  private Map<String, Object> watched(Map<String, Object> values) {
    Map<String, Object> copy = new LinkedHashMap<>(values) {
      @Override
      public Object get(Object name) {
        if (containsKey(name)) {
          read.add((String) name);
        }
        return super.get(name);
      }
    };
    copy.keySet().removeAll(omitted);
    return copy;
  }

  /**
   * Actuator's endpoints share the dispatcher unless they have a port of their own. There they would change none of
   * its answers, and each application would open that port again.
   */
  private static void placeActuator(ConfigurableEnvironment environment) {
    List<PropertySource<?>> teams = environment.getPropertySources().stream()
        .filter(source -> source instanceof EnumerablePropertySource && !source.getName().equals(Applications.FORCED)).toList();
    Binder binder = new Binder(ConfigurationPropertySources.from(teams), new PropertySourcesPlaceholdersResolver(teams));
    binder.bind(MANAGEMENT_PORT, Integer.class).ifBound(port -> {
      boolean isShared = port > 0 && port.equals(binder.bind("server.port", Integer.class).orElse(8080));
      MapPropertySource forced = (MapPropertySource) environment.getPropertySources().get(Applications.FORCED);
      Map<String, Object> values = new LinkedHashMap<>(forced.getSource());
      values.put(MANAGEMENT_PORT, isShared ? forced.getProperty("server.port") : -1);
      environment.getPropertySources().replace(Applications.FORCED, new MapPropertySource(Applications.FORCED, values));
    });
  }
}
