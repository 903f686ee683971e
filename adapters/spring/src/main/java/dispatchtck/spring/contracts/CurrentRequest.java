package dispatchtck.spring.contracts;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;

/** Tells listeners and loggers which request their thread serves, without relying on Spring's holders. */
public final class CurrentRequest implements Filter {
  private record Serving(App app, HttpServletRequest request) {}

  private static final ThreadLocal<Serving> SERVING = new ThreadLocal<>();

  private final App app;

  public CurrentRequest(App app) {
    this.app = app;
  }

  static HttpServletRequest get() {
    return SERVING.get() == null ? null : SERVING.get().request();
  }

  public static App app() {
    return SERVING.get() == null ? null : SERVING.get().app();
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Serving outer = SERVING.get();
    SERVING.set(new Serving(app, (HttpServletRequest) request));
    try {
      chain.doFilter(request, response);
    } finally {
      SERVING.set(outer);
    }
  }
}
