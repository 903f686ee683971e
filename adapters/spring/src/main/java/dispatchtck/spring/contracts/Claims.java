package dispatchtck.spring.contracts;

import dispatchtck.helper.Actions.Observe.What;
import dispatchtck.helper.Capability;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Ranked;
import dispatchtck.helper.Definition.Registered;
import dispatchtck.helper.Definition.Registered.Registry;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.Field;
import dispatchtck.helper.ScriptRunner;
import dispatchtck.helper.Verb;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.springframework.core.Ordered;

/**
 * Translates parts of a definition, and declares their capabilities on some stacks alone. A part's optional fields and
 * choices are declared only as {@link #with} names them, except for a strategy's registry and order.
 */
public final class Claims {
  private final Vocabulary vocabulary;
  private final boolean plain;
  private final boolean served;

  Claims(Vocabulary vocabulary, boolean plain, boolean served) {
    this.vocabulary = vocabulary;
    this.plain = plain;
    this.served = served;
  }

  /** Declares optional fields and choices, and what the concept translates by other means than those below. */
  public Claims with(Capability... parts) {
    if (served) {
      Stream.of(parts).forEach(part -> vocabulary.declare(part.capability()));
    }
    return this;
  }

  // Lists of components

  /** A list whose components are beans. */
  public Claims beans(Capability list, Beans.Stage stage, BiConsumer<App, Beans> register) {
    vocabulary.add(Beans.Source.class, new Beans.Source(stage, register));
    return with(list);
  }

  /** A list of strategies that the dispatcher finds by their name. Only a bare one can refresh its registry. */
  public <C extends Registered> Claims strategies(Field<Definition, List<C>> list, BiFunction<App, C, Object> factory) {
    vocabulary.add(Strategies.class, app -> list.in(app.definition).orElse(List.of()).stream()
        .map(spec -> new Strategies.Strategy(spec, () -> factory.apply(app, spec))).toList());
    with(list, Registry.PARENT.under(list));
    return vocabulary.stack == Stack.BARE ? with(Registry.REFRESHED.under(list)) : this;
  }

  /** A list of strategies that the dispatcher asks in turn. */
  public <C extends Ranked> Claims orderedStrategies(Field<Definition, List<C>> list,
      Strategies.OrderedFactory<C> factory) {
    return with(Ranked.ORDER.under(list)).strategies(list,
        (app, spec) -> factory.create(app, spec, spec.order().map(Long::intValue).orElse(Ordered.LOWEST_PRECEDENCE)));
  }

  /** A list whose components are methods of controllers. */
  public <C> Claims methods(Field<Definition, List<C>> list, BiFunction<App, C, ControllerMethod> factory) {
    vocabulary.add(ControllerMethod.Source.class, app -> app.each(all -> list.in(all).orElse(List.of()), factory));
    return with(list);
  }

  /** A list whose components are set on another object; {@link Configuration} says which objects there are. */
  public <T> Claims list(Capability list, Class<T> type, BiConsumer<App, T> change) {
    vocabulary.add(Configuration.class, new Configuration<>(Configuration.Phase.COMPONENTS, plain, type, change));
    return with(list);
  }

  // Single fields

  /** Refines those components of another concept's list that have the field. The change is given its value. */
  public <C, V, T> Claims field(Field<C, V> field, Class<T> type, BiFunction<V, T, T> change) {
    vocabulary.add(Refinement.class, new Refinement<>(field.owner(), type,
        (app, spec, draft) -> field.in(spec).map(value -> change.apply(value, draft)).orElse(draft)));
    return with(field);
  }

  /** The change is made only where the definition has this setting. */
  public <V, T> Claims setting(Field<Settings, V> setting, Class<T> type, BiConsumer<T, V> change) {
    vocabulary.add(Configuration.class, new Configuration<>(Configuration.Phase.SETTINGS, plain, type,
        (app, target) -> setting.in(app.settings).ifPresent(value -> change.accept(target, value))));
    return with(setting);
  }

  // Scripts

  /** An action after which the script goes on. */
  public <A> Claims effect(Verb<A> verb, ScriptRunner.Effect<Call, A> effect) {
    vocabulary.<Call>scripts().on(verb, effect);
    return with(verb);
  }

  public <A> Claims endingIf(Verb<A> verb, BiPredicate<Call, A> ends) {
    vocabulary.<Call>scripts().endingIf(verb, ends);
    return with(verb);
  }

  public Claims result(Result<?> result) {
    vocabulary.add(Result.class, result);
    return with(result.verb());
  }

  public Claims observation(What what, ScriptRunner.Observation<Call> reader) {
    vocabulary.<Call>scripts().observation(what, (call, name) -> Spelling.plain(call.app, reader.read(call, name)));
    return with(what);
  }
}
