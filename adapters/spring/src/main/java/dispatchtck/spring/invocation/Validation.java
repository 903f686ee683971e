package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.ErrorKind;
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
    translation.onMvcAndWebFlux()
        .setting(Settings.VALIDATION, RequestMappingHandlerAdapter.class, Validation::chooseValidator)
        .field(Handler.Argument.VALIDATED, Signature.Parameter.class,
            (validated, parameter) -> validated ? parameter.marked(Mark.of(Valid.class)) : parameter)
        .field(Handler.Argument.MINIMUM, Signature.Parameter.class,
            (minimum, parameter) -> parameter.marked(Mark.of(Min.class).with("value", minimum)))
        .field(Handler.NOT_BLANK, Signature.class,
            (notBlank, method) -> notBlank ? method.returning(String.class).marked(Mark.of(NotBlank.class)) : method);
    translation.errorKindIfPresent(
        ErrorKind.INVALID_VALUE, "org.springframework.web.method.annotation.HandlerMethodValidationException");
  }

  private static void chooseValidator(RequestMappingHandlerAdapter adapter, boolean wanted) {
    ConfigurableWebBindingInitializer binding = Arguments.bindingOf(adapter);
    if (!wanted) {
      binding.setValidator(null);
    } else if (binding.getValidator() == null) {
      binding.setValidator(Shared.VALIDATOR);
    }
  }
}
