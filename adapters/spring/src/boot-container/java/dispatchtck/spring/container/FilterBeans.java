package dispatchtck.spring.container;

import dispatchtck.helper.Definition;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Beans;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Stack;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/** The filters that have an order. They are beans, and it is Boot that hands them to the container. */
final class FilterBeans implements Concept {
  /** Boot's conditions read the kind of filter from the class of its registration. */
  private static final class Registration extends FilterRegistrationBean<Filter> {}

  private record OrderedFilter(Filter filter, int getOrder) implements Filter, Ordered {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
        throws IOException, ServletException {
      filter.doFilter(request, response, chain);
    }
  }

  @Override
  public void define(Translation translation) {
    translation.on(Stack.BOOT).beans(Definition.Filter.ORDER, Beans.Stage.INTERCEPTORS, (app, beans) ->
        app.definition.filters().forEach(spec -> spec.order().ifPresent(order -> add(app, beans, spec, order.intValue()))));
  }

  private static void add(App app, Beans beans, Definition.Filter spec, int order) {
    Filter filter = Filters.create(app, spec);
    if (filter instanceof OncePerRequestFilter) {
      // Boot chooses its dispatches by its class, which a wrapper would hide.
      beans.add(spec.name(), registration(spec, filter, order));
      return;
    }
    Filter bean = new OrderedFilter(filter, order);
    beans.add(spec.name(), bean);
    if (!spec.urlPatterns().isEmpty() || !Filters.namedDispatches(spec).isEmpty()) {
      beans.add(spec.name() + " registration", registration(spec, bean, order));
    }
  }

  private static Registration registration(Definition.Filter spec, Filter filter, int order) {
    Registration registration = new Registration();
    registration.setFilter(filter);
    registration.setName(spec.name());
    registration.setOrder(order);
    registration.setUrlPatterns(spec.urlPatterns());
    EnumSet<DispatcherType> dispatches = Filters.namedDispatches(spec);
    if (!dispatches.isEmpty()) {
      registration.setDispatcherTypes(dispatches);
    }
    return registration;
  }
}
