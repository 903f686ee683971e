package dispatchtck.spring.contracts;

import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.handler.BeanNameUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** A mapping that joins those of a bare dispatcher, which have the orders 0 and 1. */
public final class AddedMapping {
  private static final String BY_ANNOTATION = "requestMappingHandlerMapping";

  private AddedMapping() {}

  /** Any mapping that is a bean replaces the dispatcher's defaults, so those are registered along with the first. */
  public static void register(App app, Beans beans, String name, AbstractHandlerMapping mapping, int order) {
    beans.add(name, ordered(mapping, order));
    if (app.definition.mappings().isEmpty() && !beans.registry().containsBeanDefinition(BY_ANNOTATION)) {
      beans.add("beanNameHandlerMapping", ordered(new BeanNameUrlHandlerMapping(), 0));
      beans.add(BY_ANNOTATION, ordered(new RequestMappingHandlerMapping(), 1));
      beans.add("routerFunctionMapping", ordered(new RouterFunctionMapping(), 1));
    }
  }

  private static AbstractHandlerMapping ordered(AbstractHandlerMapping mapping, int order) {
    mapping.setOrder(order);
    return mapping;
  }
}
