package dispatchtck.helper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Carries out scripts. An adapter says what each action and observation is in its framework, for its own kind of call. */
public final class ScriptRunner<C extends ScriptRunner.Call> {
  /** One call of one component, with whatever the framework handed to it. */
  public interface Call {
    Recorder recorder();
  }

  public interface Effect<C, A> {
    void perform(C call, A action) throws Exception;
  }

  public interface Step<C> {
    /** Gives true to end the script here. */
    boolean take(C call, Spec action) throws Exception;
  }

  public interface Observation<C> {
    /** Gives what can be written as JSON, and does not change afterwards. */
    Object read(C call, String name) throws Exception;
  }

  private final Map<String, Step<C>> steps = new HashMap<>();
  private final Map<String, Observation<C>> observations = new HashMap<>();

  /** For an action after which the script goes on. */
  public <A> ScriptRunner<C> on(Verb<A> verb, Effect<C, A> effect) {
    return step(verb.name(), (call, action) -> {
      effect.perform(call, verb.view().apply(action));
      return false;
    });
  }

  /** For an action that ends the script if it gives true. */
  public <A> ScriptRunner<C> endingIf(Verb<A> verb, BiPredicate<C, A> ends) {
    return step(verb.name(), (call, action) -> ends.test(call, verb.view().apply(action)));
  }

  public ScriptRunner<C> step(String verb, Step<C> step) {
    steps.put(verb, step);
    return this;
  }

  public ScriptRunner<C> observation(Actions.Observe.What what, Observation<C> observation) {
    return observation(what.text, observation);
  }

  public ScriptRunner<C> observation(String what, Observation<C> observation) {
    observations.put(what, observation);
    return this;
  }

  /** Those of the actions and observations given so far. The values that a script returns are the adapter's to declare. */
  public List<String> capabilities() {
    return Stream.concat(steps.keySet().stream().map(verb -> "do." + verb),
        observations.keySet().stream().map(what -> "observe." + what)).sorted().toList();
  }

  /** The action with which a script would return a value, for an adapter that has to declare the value's type. */
  public static Optional<Spec> resultOf(List<Spec> script) {
    return script.stream().filter(action -> Actions.RETURNING.contains(action.text("do"))).findFirst();
  }

  /** Records the call of a handler or an exception handler, and runs its script. Gives the action that returned a value. */
  public Optional<Spec> handle(C call, Spec handler) throws Exception {
    call.recorder().call("handle");
    return perform(call, new Definition.Handler(handler).script());
  }

  /** The same for a callback such as "preHandle". If the component has no script for it, nothing is recorded. */
  public Optional<Spec> run(C call, Spec component, String callback) throws Exception {
    if (!component.has(callback)) {
      return Optional.empty();
    }
    call.recorder().call(callback);
    return perform(call, component.specs(callback));
  }

  /** For a caller that has recorded the call itself, as with an error. */
  public Optional<Spec> perform(C call, List<Spec> script) throws Exception {
    for (Spec action : script) {
      String verb = action.text("do");
      if (Actions.RETURNING.contains(verb)) {
        return Optional.of(action);
      } else if (Actions.OBSERVE.is(action)) {
        Actions.Observe observe = new Actions.Observe(action);
        String name = observe.name().orElse(null);
        call.recorder().observation(observe.what(), name, known(observations, observe.what()).read(call, name));
      } else if (known(steps, verb).take(call, action)) {
        break;
      }
    }
    return Optional.empty();
  }

  private static <T> T known(Map<String, T> all, String name) {
    return Optional.ofNullable(all.get(name))
        .orElseThrow(() -> new IllegalArgumentException("The adapter declares \"" + name + "\", and has no code for it."));
  }
}
