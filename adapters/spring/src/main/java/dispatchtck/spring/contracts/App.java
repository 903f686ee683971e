package dispatchtck.spring.contracts;

import dispatchtck.helper.Application;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Component;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.Trace;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.web.servlet.DispatcherServlet;

/** One application on Spring: its definition, the concepts that translate it, and the state that its scripts share. */
public final class App {
  public final Definition definition;
  public final Settings settings;
  public final Trace trace;
  public final Vocabulary vocabulary;
  public volatile DispatcherServlet dispatcher;

  private final Application application;
  private final Map<Object, String> names = Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<Object, Object> states = new ConcurrentHashMap<>();

  public App(Application application, Vocabulary vocabulary) {
    this.application = application;
    this.definition = application.definition;
    this.settings = definition.settings();
    this.trace = application.trace;
    this.vocabulary = vocabulary;
  }

  public String id() {
    return application.id;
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

  /** What a concept keeps for as long as the application lives, under a component or a class of its own. */
  @SuppressWarnings("unchecked")
  public <T> T state(Object key, Supplier<T> initial) {
    return (T) states.computeIfAbsent(key, unused -> initial.get());
  }

  /** One object for each component of a list. */
  public <C, T> List<T> each(Function<Definition, List<C>> list, BiFunction<App, C, T> factory) {
    return list.apply(definition).stream().map(component -> factory.apply(this, component)).toList();
  }

  public <C extends Component> Optional<C> find(Function<Definition, List<C>> list, String name) {
    return list.apply(definition).stream().filter(component -> component.name().equals(name)).findFirst();
  }
}
