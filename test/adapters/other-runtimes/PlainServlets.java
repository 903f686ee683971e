package dispatchtck.spring;

import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.Servlet;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSessionAttributeListener;
import jakarta.servlet.http.HttpSessionBindingEvent;
import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Serves one plain servlet as every application, with no dispatcher, in whichever container is on the class path. */
public final class PlainServlets {
  private PlainServlets() {}

  public static void main(String[] arguments) throws Exception {
    Logger.getLogger("").setLevel(Level.OFF);
    Container container = new EmbeddedContainer("127.0.0.1", Integer.parseInt(System.getenv("PORT")));
    container.serve(new ProtocolServlet(new Container() {
      @Override
      public Identity identity(String springVersion) {
        return container.identity(springVersion);
      }

      @Override
      public void serve(Servlet protocol) {
        throw new UnsupportedOperationException();
      }

      /** Whatever the definition says, the application is the plain servlet. */
      @Override
      public int deploy(App app, ServletContainerInitializer ignored) throws Exception {
        return container.deploy(app, (classes, context) -> {
          Plain servlet = new Plain();
          context.addListener(servlet);
          var registration = context.addServlet("plain", servlet);
          registration.addMapping("/*");
          registration.setMultipartConfig(new MultipartConfigElement(""));
        });
      }

      @Override
      public void undeploy(App app) {
        container.undeploy(app);
      }
    }));
  }

  @SuppressWarnings("serial")
  private static final class Plain extends HttpServlet implements HttpSessionAttributeListener {
    private int replacements;

    @Override
    public void attributeReplaced(HttpSessionBindingEvent event) {
      replacements++;
    }

    @Override
    protected long getLastModified(HttpServletRequest request) {
      return 1_709_287_200_999L;
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) {
      // An empty 200.
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
        throws IOException, ServletException {
      switch (request.getPathInfo()) {
        case "/late-header" -> {
          response.sendError(404);
          response.setHeader("Allow", "GET");
        }
        case "/write-first" -> {
          response.getOutputStream().print("seen:");
          super.service(request, response);
        }
        case "/store-twice" -> {
          request.getSession().setAttribute("cart", "tea");
          request.getSession().setAttribute("cart", "tea");
          response.getWriter().print(replacements);
        }
        case "/remove-header" -> {
          response.setHeader("Content-Disposition", "attachment");
          response.setHeader("Content-Disposition", null);
        }
        case "/gone" -> response.sendError(410);
        case "/sorry" -> response.getWriter().print("sorry");
        case "/session" -> response.getWriter().print(request.getSession().getId());
        case "/parts" -> response.getWriter().print(request.getParts().size());
        case "/parameter" -> response.getWriter().print(request.getParameter("q"));
        case "/redirect" -> response.sendRedirect(response.encodeRedirectURL("/a%2Fb"));
        default -> super.service(request, response);
      }
    }
  }
}
