package dispatchtck.spring.contracts;

import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.ScriptRunner;
import dispatchtck.helper.Spec;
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
 * What a concept can say. To define a part of the definition is to declare its capability, and the {@link Capability}
 * that comes back takes its optional fields and choices.
 */
public final class Translation {
  private final Vocabulary vocabulary;
  private final List<Runnable> deferred = new ArrayList<>();
  private final boolean plain;

  public Translation(boolean inBoot) {
    this(new Vocabulary(inBoot), false);
  }

  private Translation(Vocabulary vocabulary, boolean plain) {
    this.vocabulary = vocabulary;
    this.plain = plain;
  }

  // Set-ups

  public boolean inBoot() {
    return vocabulary.inBoot;
  }

  /** For changes that leave out the objects that Boot makes. Those need a property or a {@link Configurer} as well. */
  public Translation plain() {
    return new Translation(vocabulary, true);
  }

  /** Says which property a setting is in Boot, and gives {@link #plain} for its other half. */
  public Translation property(String setting, String property) {
    return property(setting, property, settings -> settings.text(setting));
  }

  public Translation property(String setting, String property, Function<Spec, Object> value) {
    provide(BootProperties.class, (app, properties) -> {
      if (app.settings.has(setting)) {
        properties.put(property, value.apply(app.settings));
      }
    });
    return plain();
  }

  // Lists of components

  /** A list whose components are beans. */
  public Capability beans(String list, Beans.Stage stage, BiConsumer<App, Beans> register) {
    vocabulary.add(Beans.Source.class, new Beans.Source(stage, register));
    return declare(list);
  }

  /** A list of strategies that the dispatcher finds by their name. */
  public Capability strategies(String list, BiFunction<App, Spec, Object> factory) {
    vocabulary.add(Strategies.class, new Strategies(list, false, (app, spec, order) -> factory.apply(app, spec)));
    return declare(list);
  }

  /** A list of strategies that the dispatcher asks in turn. */
  public Capability orderedStrategies(String list, Strategies.Factory factory) {
    vocabulary.add(Strategies.class, new Strategies(list, true, factory));
    return declare(list);
  }

  /** A list whose components are methods of controllers. */
  public Capability methods(String list, BiFunction<App, Spec, ControllerMethod> factory) {
    vocabulary.add(ControllerMethod.Source.class, app -> app.each(list, factory));
    return declare(list).with("controller");
  }

  /** A list whose components are set on another object; {@link Configuration} says which objects there are. */
  public <T> Capability list(String list, Class<T> type, BiConsumer<App, T> change) {
    configure(type, change);
    return declare(list);
  }

  // Fields of another concept's list

  /** Applies to the components that have the field. */
  public <T> Capability field(String list, String field, Class<T> type, Refinement.Change<T> change) {
    refine(list, type, (app, spec, draft) -> spec.has(field) ? change.apply(app, spec, draft) : draft);
    return declare(list + "." + field);
  }

  /** Applies to every component of the list. */
  public <T> void refine(String list, Class<T> type, Refinement.Change<T> change) {
    vocabulary.add(Refinement.class, new Refinement<>(list, type, change));
  }

  // Settings

  /** The change is given all settings, and is made only where the definition has this one. */
  public <T> Capability setting(String name, Class<T> type, BiConsumer<T, Spec> change) {
    configure(Configuration.Phase.SETTINGS, type, (app, target) -> {
      if (app.settings.has(name)) {
        change.accept(target, app.settings);
      }
    });
    return declare("settings." + name);
  }

  public <T> void flagSetting(String name, Class<T> type, BiConsumer<T, Boolean> setter) {
    setting(name, type, (target, settings) -> setter.accept(target, settings.flag(name)));
  }

  public <T> void integerSetting(String name, Class<T> type, BiConsumer<T, Integer> setter) {
    setting(name, type, (target, settings) -> setter.accept(target, settings.integer(name)));
  }

  public <T> void configure(Class<T> type, BiConsumer<App, T> change) {
    configure(Configuration.Phase.COMPONENTS, type, change);
  }

  /** For the lists that a bean fills with its defaults when it is initialised. */
  public <T> void configureInitialized(Class<T> type, BiConsumer<App, T> change) {
    configure(Configuration.Phase.INITIALIZED, type, change);
  }

  private <T> void configure(Configuration.Phase phase, Class<T> type, BiConsumer<App, T> change) {
    vocabulary.add(Configuration.class, new Configuration<>(phase, plain, type, change));
  }

  // Scripts

  public Capability effect(String verb, Effect effect) {
    return step(verb, (call, action) -> {
      effect.perform(call, action);
      return false;
    });
  }

  public Capability step(String verb, ScriptRunner.Step<Call> step) {
    vocabulary.<Call>scripts().step(verb, step);
    return declare("do." + verb);
  }

  public Capability result(String verb, Result result) {
    vocabulary.add(Result.class, verb, result);
    return declare("do." + verb);
  }

  public void observation(String what, ScriptRunner.Observation<Call> observation) {
    vocabulary.<Call>scripts().observation(what, (call, name) -> Spelling.plain(call.app, observation.read(call, name)));
    declare("observe." + what);
  }

  /** For a stack on which an action or an observation that another concept defines is something else. */
  public void overrideScripts(Consumer<ScriptRunner<Call>> change) {
    deferred.add(() -> change.accept(vocabulary.<Call>scripts()));
  }

  public <T> void spelling(Class<T> type, BiFunction<App, T, Object> form) {
    vocabulary.add(Spelling.class, new Spelling<>(type, form));
  }

  public void exposed(String name, Exposed exposed) {
    vocabulary.add(Exposed.class, name, exposed);
  }

  // Failures

  /** An exception has the kind of its nearest class that has one. */
  public void errorKind(String kind, Class<? extends Throwable> type) {
    vocabulary.add(ErrorKind.ByClass.class, new ErrorKind.ByClass(kind, type));
  }

  /** For a class that some releases lack. */
  public void errorKindIfPresent(String kind, String className) {
    if (ClassUtils.isPresent(className, null)) {
      errorKind(kind, ClassUtils.resolveClassName(className, null).asSubclass(Throwable.class));
    }
  }

  /** For an exception that has no class of its own. */
  public void errorKind(String kind, String messageStart) {
    vocabulary.add(ErrorKind.ByMessage.class, new ErrorKind.ByMessage(kind, messageStart));
  }

  public void refusal(String kind, Predicate<StartupFailure> recognises) {
    provide(StartupFailure.Reader.class, failure -> Optional.of(failure).filter(recognises).map(it -> it.as(kind)));
  }

  /** Turns a definition down if it has this list, "list.field" or "settings.name". Declares nothing. */
  public void inexpressible(String part, String reason) {
    configure(Deployment.class, (app, deployment) -> {
      if (app.definition.uses(part)) {
        throw new Inexpressible(reason);
      }
    });
  }

  // All else

  /** Implements a contract, for other concepts to find in the {@link Vocabulary}. */
  public <T> void provide(Class<T> contract, T implementation) {
    vocabulary.add(contract, implementation);
  }

  /** Sees every concept's contributions to a contract, once all have made theirs. */
  public <T> void forEvery(Class<T> contract, Consumer<T> action) {
    deferred.add(() -> vocabulary.all(contract).forEach(action));
  }

  /** For what the concept translates by other means than those above. */
  public Capability declare(String capability) {
    vocabulary.declare(capability);
    return under(capability);
  }

  /** A name to declare capabilities under, without declaring the name itself. */
  public Capability under(String prefix) {
    return new Capability(vocabulary, prefix);
  }

  public Vocabulary finish() {
    deferred.forEach(Runnable::run);
    return vocabulary;
  }
}
