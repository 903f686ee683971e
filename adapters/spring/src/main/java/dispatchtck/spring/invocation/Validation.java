package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Controller;
import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.Definition.Settings;
import dispatchtck.helper.ErrorKind;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Configurer;
import dispatchtck.spring.contracts.ControllerMethod;
import dispatchtck.spring.contracts.Translation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import java.util.Optional;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.validation.Errors;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Constraints on arguments and return values, and the validators and proxies that check them. */
public final class Validation implements Concept {
  /** The name that Boot gives its own. */
  private static final String PROXY_MAKER = "methodValidationPostProcessor";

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

    translation.onMvcAndWebFlux()
        .field(Controller.VALIDATED, GeneratedClass.class,
            (validated, type) -> validated ? type.marked(Mark.of(Validated.class)) : type)
        .beans(Settings.VALIDATING_PROXIES, Beans.Stage.CONTROLLERS, Validation::chooseProxies);
    translation.refine(Controller.class, Object.class, (app, spec, bean) -> spec.validated() ? advisable(bean) : bean);
    translation.errorKind(ErrorKind.CONSTRAINT_VIOLATION, ConstraintViolationException.class);

    translation.onMvcAndWebFlux()
        .with(Definition.VALIDATORS, Definition.Validator.CONTROLLER, Settings.GLOBAL_VALIDATOR);
    translation.provide(ControllerMethod.Source.class, Validation::binders);
    translation.plain().configure(RequestMappingHandlerAdapter.class,
        (app, adapter) -> globalOf(app).ifPresent(own -> Arguments.bindingOf(adapter).setValidator(own)));
    translation.provide(Configurer.class, app -> new WebMvcConfigurer() {
      @Override
      public Validator getValidator() {
        return globalOf(app).orElse(null);
      }
    });
  }

  private static void chooseValidator(RequestMappingHandlerAdapter adapter, boolean wanted) {
    ConfigurableWebBindingInitializer binding = Arguments.bindingOf(adapter);
    if (wanted && binding.getValidator() == null) {
      binding.setValidator(Shared.VALIDATOR);
    } else if (!wanted && !(binding.getValidator() instanceof Own)) {
      binding.setValidator(null);
    }
  }

  /**
   * The post-processor would define its proxy's class in a loader that can't see a generated one. So the controller
   * comes as a proxy that does nothing, to which the post-processor adds its advice.
   */
  private static Object advisable(Object bean) {
    if (bean instanceof Advised) {
      return bean;
    }
    ProxyFactory factory = new ProxyFactory(bean);
    factory.setProxyTargetClass(true);
    return factory.getProxy(bean.getClass().getClassLoader());
  }

  private static void chooseProxies(App app, Beans beans) {
    boolean wanted = app.settings.validatingProxies().orElse(app.vocabulary.inBoot);
    if (wanted && !app.vocabulary.inBoot) {
      MethodValidationPostProcessor maker = new MethodValidationPostProcessor();
      maker.setValidator(Shared.VALIDATOR);
      beans.add(PROXY_MAKER, maker);
    } else if (!wanted && app.vocabulary.inBoot) {
      // Boot has no property for this.
      beans.define("withoutValidatingProxies", BeanFactoryPostProcessor.class,
          () -> factory -> beans.registry().removeBeanDefinition(PROXY_MAKER));
    }
  }

  public static Optional<Validator> globalOf(App app) {
    return app.settings.globalValidator().map(name -> new Own(app, app.find(Definition::validators, name)
        .orElseThrow(() -> new IllegalArgumentException("There is no validator " + name + "."))));
  }

  /** The global validator needs no binder initialiser, unless it belongs to a controller as well. */
  private static List<ControllerMethod> binders(App app) {
    return app.definition.validators().stream()
        .filter(spec -> spec.controller().isPresent() || !app.settings.globalValidator().equals(Optional.of(spec.name())))
        .map(spec -> binder(app, spec)).toList();
  }

  private static ControllerMethod binder(App app, Definition.Validator spec) {
    Signature signature =
        Signature.of(spec.name(), void.class).taking("binder", WebDataBinder.class).marked(Mark.of(InitBinder.class));
    return new ControllerMethod(spec, ControllerMethod.Fallback.SHARED_ADVICE, signature, call -> {
      ((WebDataBinder) call.arguments.get("binder")).addValidators(new Own(app, spec));
      return null;
    });
  }

  private record Own(App app, Definition.Validator spec) implements Validator {
    @Override
    public boolean supports(Class<?> type) {
      return true;
    }

    @Override
    public void validate(Object target, Errors errors) {
      Call.during(app, spec).record("validate");
      if (target instanceof Order order && spec.rejects().equals(order.item())) {
        errors.rejectValue("item", "rejected", "is not on offer");
      }
    }
  }
}
