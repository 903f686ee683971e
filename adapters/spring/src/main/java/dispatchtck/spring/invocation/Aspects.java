package dispatchtck.spring.invocation;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Aspect;
import dispatchtck.spring.bytecode.Signature;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.springframework.aop.Pointcut;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.aop.support.annotation.AnnotationMatchingPointcut;
import org.springframework.web.bind.annotation.RequestMapping;

/** Puts a controller behind a class-based proxy of Spring AOP, as @Transactional would. */
final class Aspects implements Concept {
  private static final Pointcut HANDLERS = AnnotationMatchingPointcut.forMethodAnnotation(RequestMapping.class);

  @Override
  public void define(Translation translation) {
    translation.onMvc().with(Definition.ASPECTS, Aspect.CONTROLLER, Aspect.BEFORE, Aspect.AFTER);
    translation.refine(Definition.Controller.class, Object.class, Aspects::proxied);
    translation.refine(Definition.Handler.class, Signature.class,
        (app, handler, signature) -> handler.bridged() ? signature.withBridge() : signature);
  }

  private static Object proxied(App app, Definition.Controller controller, Object bean) {
    List<Aspect> aspects = app.definition.aspects().stream()
        .filter(aspect -> aspect.controller().orElse(Controllers.SHARED_CONTROLLER.name()).equals(controller.name()))
        .toList();
    if (aspects.isEmpty()) {
      return bean;
    }
    ProxyFactory factory = new ProxyFactory(bean);
    factory.setProxyTargetClass(true);
    aspects.forEach(aspect -> factory.addAdvisor(new DefaultPointcutAdvisor(HANDLERS, new Around(app, aspect))));
    return factory.getProxy(bean.getClass().getClassLoader());
  }

  private record Around(App app, Aspect spec) implements MethodInterceptor {
    @Override
    public Object invoke(MethodInvocation invocation) throws Throwable {
      Script.run(Call.during(app, spec), Aspect.BEFORE);
      Throwable failure = null;
      try {
        return invocation.proceed();
      } catch (Throwable thrown) {
        failure = thrown;
        throw thrown;
      } finally {
        Script.run(Call.during(app, spec).withError(failure), Aspect.AFTER);
      }
    }
  }
}
