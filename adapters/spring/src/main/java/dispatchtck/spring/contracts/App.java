package dispatchtck.spring.contracts;

import dispatchtck.helper.Application;
import dispatchtck.helper.Spec;
import dispatchtck.helper.Trace;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.springframework.web.servlet.DispatcherServlet;

/** One application on Spring: its definition, the concepts that translate it, and the state that its scripts share. */
public final class App {
  public final Spec definition;
  public final Spec settings;
  public final Trace trace;
  public final Vocabulary vocabulary;
  public volatile DispatcherServlet dispatcher;

  private final Application application;
  private final Map<Object, String> names = Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<Class<?>, Object> states = new ConcurrentHashMap<>();

  public App(Application application, Vocabulary vocabulary) {
    this.application = application;
    this.definition = application.definition.spec();
    this.settings = definition.spec("settings");
    this.trace = application.trace;
    this.vocabulary = vocabulary;
  }

  public String contextPath() {
    return application.contextPath();
  }

  public void onClose(Runnable cleanup) {
    application.onClose(cleanup);
  }

  /** Marks a strategy or a dispatcher as the application's own, and not one that Spring or Boot made. */
  public <T> T own(String name, T bean) {
    names.put(bean, name);
    return bean;
  }

  public Optional<String> nameOf(Object bean) {
    return Optional.ofNullable(names.get(bean));
  }

  /** What a concept keeps for as long as the application lives, in a class of its own. */
  public <T> T state(Class<T> type, Supplier<T> initial) {
    return type.cast(states.computeIfAbsent(type, unused -> initial.get()));
  }

  /** One object for each component of a list. */
  public <T> List<T> each(String list, BiFunction<App, Spec, T> factory) {
    return definition.specs(list).stream().map(spec -> factory.apply(this, spec)).toList();
  }
}
