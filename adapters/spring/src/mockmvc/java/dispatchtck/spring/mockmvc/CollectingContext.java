package dispatchtck.spring.mockmvc;

import dispatchtck.spring.container.Filters;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Configuration;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.SessionTrackingMode;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.EventListener;
import java.util.List;
import java.util.Set;
import org.springframework.mock.web.MockServletContext;

/** The mock takes no registrations. This keeps the filters, which reach MockMvc by its builder or as beans instead. */
final class CollectingContext extends MockServletContext {
  record Registered(String name, Filter filter, EnumSet<DispatcherType> dispatches) {}

  final List<Registered> filters = new ArrayList<>();

  private CollectingContext() {}

  static CollectingContext of(App app) {
    CollectingContext context = new CollectingContext();
    context.setContextPath(app.contextPath());
    Filters.trackCurrentRequest(app, context);
    return Configuration.apply(app, context);
  }

  @Override
  @SuppressWarnings("unchecked")
  public FilterRegistration.Dynamic addFilter(String name, Filter filter) {
    Class<?>[] interfaces = {FilterRegistration.Dynamic.class};
    return (FilterRegistration.Dynamic) Proxy.newProxyInstance(getClassLoader(), interfaces, (self, method, arguments) -> {
      if (method.getName().equals("addMappingForUrlPatterns")) {
        filters.add(new Registered(name, filter, (EnumSet<DispatcherType>) arguments[0]));
      }
      return null;
    });
  }

  @Override
  public <T extends EventListener> void addListener(T listener) {
    // MockMvc tells no listener of the container's.
  }

  @Override
  public void setSessionTrackingModes(Set<SessionTrackingMode> modes) {
    // It tracks no session.
  }
}
