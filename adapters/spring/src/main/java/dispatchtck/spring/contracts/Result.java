package dispatchtck.spring.contracts;

import dispatchtck.helper.ScriptRunner;
import dispatchtck.helper.Spec;
import dispatchtck.helper.Verb;
import java.util.function.BiFunction;
import org.springframework.web.servlet.ModelAndView;

/** An action that ends a script with a value, in the three forms that Spring's callbacks take. */
public record Result<A>(Verb<A> verb, BiFunction<Call, A, Object> value, BiFunction<Call, A, ModelAndView> modelAndView,
    ScriptRunner.Effect<Call, A> effect) {

  /** Null in every form. */
  public static <A> Result<A> empty(Verb<A> verb) {
    return of(verb, (call, action) -> null);
  }

  /** What a controller's method returns. Spring decides what to do with it. */
  public static <A> Result<A> of(Verb<A> verb, BiFunction<Call, A, Object> value) {
    return new Result<>(verb, value, (call, action) -> null, (call, action) -> {});
  }

  /** For Spring's interfaces that return a ModelAndView. */
  public Result<A> orModelAndView(BiFunction<Call, A, ModelAndView> form) {
    return new Result<>(verb, value, form, effect);
  }

  /** For callbacks that can't return the value, and so act on the response themselves. */
  public Result<A> orEffect(ScriptRunner.Effect<Call, A> form) {
    return new Result<>(verb, value, modelAndView, form);
  }

  Object valueOf(Call call, Spec action) {
    return value.apply(call, verb.view().apply(action));
  }

  ModelAndView modelAndViewOf(Call call, Spec action) {
    return modelAndView.apply(call, verb.view().apply(action));
  }

  void perform(Call call, Spec action) throws Exception {
    effect.perform(call, verb.view().apply(action));
  }
}
