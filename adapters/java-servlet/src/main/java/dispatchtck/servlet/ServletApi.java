package dispatchtck.servlet;

import dispatchtck.helper.Unchecked;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Optional;
import org.apache.catalina.Wrapper;

/**
 * The Servlet API of the Tomcat on the class path. The helper names none of its types, so that the same sources compile
 * with javax.servlet and with jakarta.servlet.
 */
final class ServletApi {
  private static final Class<?> SERVLET = Unchecked.call(() -> Wrapper.class.getMethod("allocate").getReturnType());

  static final Class<?> REQUEST = type("http.HttpServletRequest");
  static final Class<?> RESPONSE = type("http.HttpServletResponse");
  static final Class<?> SESSION = type("http.HttpSession");

  /** What scripts use of an HttpServletRequest. */
  interface Request {
    String getMethod();
    String getRequestURI();
    StringBuffer getRequestURL();
    String getContextPath();
    Enum<?> getDispatcherType();
    String getHeader(String name);
    String[] getParameterValues(String name);
    InputStream getInputStream() throws IOException;
    Object getAttribute(String name);
    void setAttribute(String name, Object value);
    void removeAttribute(String name);
  }

  /** What scripts use of an HttpServletResponse. */
  interface Response {
    void setStatus(int status);
    void setHeader(String name, String value);
    OutputStream getOutputStream() throws IOException;
    PrintWriter getWriter() throws IOException;
    void flushBuffer() throws IOException;
    boolean isCommitted();
    void sendError(int status) throws IOException;
    void sendRedirect(String location) throws IOException;
  }

  private ServletApi() {}

  static Class<?> type(String name) {
    return Unchecked.call(() -> Class.forName(SERVLET.getPackageName() + "." + name));
  }

  static Request request(Object real) {
    return view(Request.class, REQUEST, real);
  }

  static Response response(Object real) {
    return view(Response.class, RESPONSE, real);
  }

  /** For a parameter of Tomcat's whose type is one of the API's. The compiler infers which. */
  @SuppressWarnings("unchecked")
  static <T> T asParameter(Object value) {
    return (T) value;
  }

  /** What to do, if this text names a class of the API that Tomcat does not have. */
  static Optional<String> adviceOn(String text) {
    boolean hasJakarta = SERVLET.getName().startsWith("jakarta");
    String other = hasJakarta ? "javax.servlet" : "jakarta.servlet";
    return Optional.of("The framework is written for " + other + ", and this Tomcat has " + SERVLET.getPackageName()
            + ". In pom.xml, set tomcat.version to a release of Tomcat " + (hasJakarta ? "9.0." : "10.1."))
        .filter(advice -> text.replace('/', '.').contains(other));
  }

  private static <T> T view(Class<T> view, Class<?> api, Object real) {
    return view.cast(Proxy.newProxyInstance(view.getClassLoader(), new Class<?>[] {view}, (self, method, values) -> {
      try {
        return api.getMethod(method.getName(), method.getParameterTypes()).invoke(real, values);
      } catch (InvocationTargetException thrown) {
        throw thrown.getCause();
      }
    }));
  }
}
