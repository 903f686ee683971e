package dispatchtck.spring.invocation;

import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Constraints on arguments and return values, and the validator that checks them. */
final class Validation implements Concept {
  /** Made once, and only if it is needed: it takes as long as many applications do. */
  private static final class Shared {
    static final LocalValidatorFactoryBean VALIDATOR = new LocalValidatorFactoryBean();

    static {
      // The usual one needs an implementation of the expression language.
      VALIDATOR.setMessageInterpolator(new ParameterMessageInterpolator());
      VALIDATOR.afterPropertiesSet();
    }
  }

  @Override
  public void define(Translation translation) {
    translation.setting("validation", RequestMappingHandlerAdapter.class, Validation::chooseValidator);
    translation.field("handlers.arguments", "validated", Signature.Parameter.class, (app, argument, parameter) ->
        argument.flag("validated") ? parameter.marked(Mark.of(Valid.class)) : parameter);
    translation.field("handlers.arguments", "minimum", Signature.Parameter.class, (app, argument, parameter) ->
        parameter.marked(Mark.of(Min.class).with("value", argument.number("minimum", 0))));
    translation.field("handlers", "notBlank", Signature.class, (app, handler, method) ->
        handler.flag("notBlank") ? method.returning(String.class).marked(Mark.of(NotBlank.class)) : method);
    translation.errorKindIfPresent(
        "invalid-value", "org.springframework.web.method.annotation.HandlerMethodValidationException");
  }

  private static void chooseValidator(RequestMappingHandlerAdapter adapter, Spec settings) {
    ConfigurableWebBindingInitializer binding = Arguments.bindingOf(adapter);
    if (!settings.flag("validation")) {
      binding.setValidator(null);
    } else if (binding.getValidator() == null) {
      binding.setValidator(Shared.VALIDATOR);
    }
  }
}
