package dispatchtck.spring.invocation;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.servlet.HandlerAdapter;

/** A handler adapter that knows no modification times, for the versions that ask it for one. */
abstract class HandlerAdaptersByVersion implements HandlerAdapter {
  @Override
  @SuppressWarnings("deprecation")
  public long getLastModified(HttpServletRequest request, Object handler) {
    return -1;
  }
}
