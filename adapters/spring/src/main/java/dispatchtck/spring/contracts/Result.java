package dispatchtck.spring.contracts;

import dispatchtck.helper.Spec;
import java.util.function.BiFunction;
import org.springframework.web.servlet.ModelAndView;

/** An action that ends a script with a value, in the three forms that Spring's callbacks take. */
public record Result(
    BiFunction<Call, Spec, Object> value, BiFunction<Call, Spec, ModelAndView> modelAndView, Effect effect) {
  /** Null in every form. */
  public static final Result EMPTY = new Result((call, action) -> null, (call, action) -> null, (call, action) -> {});

  /** What a controller's method returns. Spring decides what to do with it. */
  public static Result of(BiFunction<Call, Spec, Object> value) {
    return new Result(value, EMPTY.modelAndView, EMPTY.effect);
  }

  /** For Spring's interfaces that return a ModelAndView. */
  public Result orModelAndView(BiFunction<Call, Spec, ModelAndView> form) {
    return new Result(value, form, effect);
  }

  /** For callbacks that can't return the value, and so act on the response themselves. */
  public Result orEffect(Effect form) {
    return new Result(value, modelAndView, form);
  }
}
