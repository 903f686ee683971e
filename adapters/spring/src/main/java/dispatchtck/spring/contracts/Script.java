package dispatchtck.spring.contracts;

import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import java.util.Optional;
import org.springframework.web.servlet.ModelAndView;

/** Runs a component's scripts, with the actions that the concepts defined. "Returned" is null if no action did. */
public final class Script {
  private Script() {}

  /** Records and runs a callback if the component has it. Gives the action that returned. */
  public static Spec run(Call call, String callback) throws Exception {
    return call.component.has(callback) ? recordAndRun(call, callback, callback) : null;
  }

  public static Spec runUnchecked(Call call, String callback) {
    return Unchecked.call(() -> run(call, callback));
  }

  /** Records the call whether or not the component has a `script`, and runs that. */
  public static Spec runAs(Call call, String callName) throws Exception {
    return recordAndRun(call, callName, "script");
  }

  /** Runs a callback that can't return a value: to it, `body` means "write this". */
  public static Spec respond(Call call, String callback) throws Exception {
    Spec returned = run(call, callback);
    perform(call, returned);
    return returned;
  }

  /** Runs a handler that is not a controller's method. */
  public static ModelAndView handle(Call call) throws Exception {
    return modelAndViewOf(call, runAs(call, "handle"));
  }

  public static Object valueOf(Call call, Spec returned) {
    return resultOf(call.app, returned).orElse(Result.EMPTY).value().apply(call, returned);
  }

  public static ModelAndView modelAndViewOf(Call call, Spec returned) throws Exception {
    perform(call, returned);
    return resultOf(call.app, returned).orElse(Result.EMPTY).modelAndView().apply(call, returned);
  }

  public static void perform(Call call, Spec returned) throws Exception {
    resultOf(call.app, returned).orElse(Result.EMPTY).effect().perform(call, returned);
  }

  /** The verb with which the component's `script` will return if it gets that far, or "". */
  public static String returnVerb(App app, Spec component) {
    return component.specs("script").stream().filter(action -> resultOf(app, action).isPresent())
        .map(action -> action.text("do")).findFirst().orElse("");
  }

  private static Optional<Result> resultOf(App app, Spec action) {
    return action == null ? Optional.empty() : app.vocabulary.find(Result.class, action.text("do"));
  }

  private static Spec recordAndRun(Call call, String callName, String field) throws Exception {
    call.record(callName);
    return call.app.vocabulary.<Call>scripts().perform(call, call.component.specs(field)).orElse(null);
  }
}
