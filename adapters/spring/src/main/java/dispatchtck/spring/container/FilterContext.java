package dispatchtck.spring.container;

import dispatchtck.spring.contracts.Named;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Proxy;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.ServletRequestAttributes;

/** A request context that says which filter bound it. */
final class FilterContext extends ServletRequestAttributes implements Named {
  private final String filter;

  FilterContext(String filter, HttpServletRequest request, HttpServletResponse response) {
    super(request, response);
    this.filter = filter;
  }

  @Override
  public String name() {
    return filter;
  }

  /** The same, but of a class that the dispatcher does not know. */
  RequestAttributes asForeign() {
    Class<?>[] interfaces = {RequestAttributes.class, Named.class};
    return (RequestAttributes) Proxy.newProxyInstance(
        Named.class.getClassLoader(), interfaces, (self, method, arguments) -> method.invoke(this, arguments));
  }
}
