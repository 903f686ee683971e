package dispatchtck.spring.contracts;

import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.ErrorKind;
import dispatchtck.helper.Field;
import dispatchtck.helper.ScriptRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.springframework.util.ClassUtils;

/**
 * What a concept can say. To translate a part of the definition, it first names the stacks that it serves with it, and
 * gets {@link Claims} for those. All else that it says here holds on every stack, and declares nothing.
 */
public final class Translation {
  private final Vocabulary vocabulary;
  private final List<Runnable> deferred = new ArrayList<>();
  private final boolean plain;

  public Translation(Stack stack) {
    this(new Vocabulary(stack), false);
  }

  private Translation(Vocabulary vocabulary, boolean plain) {
    this.vocabulary = vocabulary;
    this.plain = plain;
  }

  // Stacks

  public Claims on(Stack... stacks) {
    return new Claims(vocabulary, plain, List.of(stacks).contains(vocabulary.stack));
  }

  public Claims onContainers() {
    return on(Stack.BARE, Stack.BOOT);
  }

  /** Wherever there is a DispatcherServlet. */
  public Claims onMvc() {
    return on(Stack.BARE, Stack.BOOT, Stack.MOCK_MVC, Stack.MOCK_MVC_IN_BOOT);
  }

  public Claims onMvcAndWebFlux() {
    return on(Stack.BARE, Stack.BOOT, Stack.MOCK_MVC, Stack.MOCK_MVC_IN_BOOT, Stack.WEBFLUX, Stack.WEBFLUX_IN_BOOT);
  }

  public Claims inBoot() {
    return on(Stack.BOOT, Stack.MOCK_MVC_IN_BOOT, Stack.WEBFLUX_IN_BOOT);
  }

  /** For changes that leave out the objects that Boot makes. Those need a property or a {@link Configurer} as well. */
  public Translation plain() {
    return new Translation(vocabulary, true);
  }

  /** Says which property a setting is in Boot, and gives {@link #plain} for its other half. */
  public Translation property(Field<Settings, ?> setting, String property) {
    return property(setting, property, Object::toString);
  }

  public <V> Translation property(Field<Settings, V> setting, String property, Function<V, Object> spelling) {
    provide(BootProperties.class,
        (app, all) -> setting.in(app.settings).map(spelling).ifPresent(value -> all.put(property, value)));
    return plain();
  }

  // Other concepts' objects

  /** Applies to every component of this record or interface of {@link Definition}. */
  public <C, T> void refine(Class<C> owner, Class<T> type, Refinement.Change<C, T> change) {
    vocabulary.add(Refinement.class, new Refinement<>(owner, type, change));
  }

  public <T> void configure(Class<T> type, BiConsumer<App, T> change) {
    vocabulary.add(Configuration.class, new Configuration<>(Configuration.Phase.COMPONENTS, plain, type, change));
  }

  /** For the lists that a bean fills with its defaults when it is initialised. */
  public <T> void configureInitialized(Class<T> type, BiConsumer<App, T> change) {
    vocabulary.add(Configuration.class, new Configuration<>(Configuration.Phase.INITIALIZED, plain, type, change));
  }

  // Scripts

  /** For a stack on which an action or an observation that another concept defines is something else. */
  public void overrideScripts(Consumer<ScriptRunner<Call>> change) {
    deferred.add(() -> change.accept(vocabulary.<Call>scripts()));
  }

  public <T> void spelling(Class<T> type, BiFunction<App, T, Object> form) {
    vocabulary.add(Spelling.class, new Spelling<>(type, form));
  }

  // Failures

  /** An exception has the kind of its nearest class that has one. */
  public void errorKind(ErrorKind kind, Class<? extends Throwable> type) {
    vocabulary.add(KnownError.ByClass.class, new KnownError.ByClass(kind, type));
  }

  /** For a class that some releases lack. */
  public void errorKindIfPresent(ErrorKind kind, String className) {
    if (ClassUtils.isPresent(className, null)) {
      errorKind(kind, ClassUtils.resolveClassName(className, null).asSubclass(Throwable.class));
    }
  }

  /** For an exception that has no class of its own. */
  public void errorKind(ErrorKind kind, String messageStart) {
    vocabulary.add(KnownError.ByMessage.class, new KnownError.ByMessage(kind, messageStart));
  }

  public void refusal(String kind, Predicate<StartupFailure> recognises) {
    provide(StartupFailure.Reader.class, failure -> Optional.of(failure).filter(recognises).map(it -> it.as(kind)));
  }

  // All else

  /** Implements a contract, for other concepts to find in the {@link Vocabulary}. */
  public <T> void provide(Class<T> contract, T implementation) {
    vocabulary.add(contract, implementation);
  }

  public Vocabulary finish() {
    deferred.forEach(Runnable::run);
    return vocabulary;
  }
}
