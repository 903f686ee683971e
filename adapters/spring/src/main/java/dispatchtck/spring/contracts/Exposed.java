package dispatchtck.spring.contracts;

import jakarta.servlet.http.HttpServletRequest;

/** Finds one of the dispatcher's own objects on a request, for the observation `exposed`. */
public interface Exposed {
  Object on(HttpServletRequest request);
}
