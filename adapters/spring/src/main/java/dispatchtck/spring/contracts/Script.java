package dispatchtck.spring.contracts;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Callback;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Component;
import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import dispatchtck.helper.Verb;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.web.servlet.ModelAndView;

/** Runs a component's scripts, with the actions that the concepts defined. "Returned" is null if no action did. */
public final class Script {
  private Script() {}

  /** Records and runs a callback if the component has it. Gives the action that returned. */
  public static Spec run(Call call, Callback callback) throws Exception {
    Optional<List<Spec>> script = callback.in(call.component.spec());
    return script.isPresent() ? runAs(call, callback.name(), script.get()) : null;
  }

  public static boolean has(Component component, Callback callback) {
    return callback.in(component.spec()).isPresent();
  }

  public static Spec runUnchecked(Call call, Callback callback) {
    return Unchecked.call(() -> run(call, callback));
  }

  /** Records the call, even for an empty script, and runs that. */
  public static Spec runAs(Call call, String callName, List<Spec> script) throws Exception {
    call.record(callName);
    return call.app.vocabulary.<Call>scripts().perform(call, script).orElse(null);
  }

  /** Runs a callback that can't return a value: to it, `body` means "write this". */
  public static Spec respond(Call call, Callback callback) throws Exception {
    Spec returned = run(call, callback);
    perform(call, returned);
    return returned;
  }

  /** Runs a handler that is not a controller's method. */
  public static ModelAndView handle(Call call, List<Spec> script) throws Exception {
    return modelAndViewOf(call, runAs(call, "handle", script));
  }

  public static Object valueOf(Call call, Spec returned) {
    return resultOf(call.app, returned).map(result -> result.valueOf(call, returned)).orElse(null);
  }

  public static ModelAndView modelAndViewOf(Call call, Spec returned) throws Exception {
    perform(call, returned);
    return resultOf(call.app, returned).map(result -> result.modelAndViewOf(call, returned)).orElse(null);
  }

  public static void perform(Call call, Spec returned) throws Exception {
    resultOf(call.app, returned).orElse(Result.empty(Actions.NOTHING)).perform(call, returned);
  }

  /** Whether the component's `script` will return with one of these, if it gets that far. */
  public static boolean returns(App app, Definition.Scripted component, Verb<?>... verbs) {
    Spec returned = returnOf(app, component).orElse(null);
    return Stream.of(verbs).anyMatch(verb -> verb.is(returned));
  }

  public static Optional<Spec> returnOf(App app, Definition.Scripted component) {
    return component.script().stream().filter(action -> resultOf(app, action).isPresent()).findFirst();
  }

  private static Optional<Result<?>> resultOf(App app, Spec action) {
    Stream<Result<?>> results = app.vocabulary.all(Result.class).map(result -> result);
    return results.filter(result -> result.verb().is(action)).findFirst();
  }
}
