package dispatchtck.spring;

import dispatchtck.helper.Adapter;
import dispatchtck.helper.Application;
import dispatchtck.helper.Protocol;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.Deployment;
import dispatchtck.spring.contracts.Host;
import dispatchtck.spring.contracts.ProtocolServlet;
import dispatchtck.spring.hosts.EmbeddedHost;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.HttpSessionAttributeListener;
import jakarta.servlet.http.HttpSessionBindingEvent;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Serves one plain servlet as every application, with no dispatcher, in whichever container is on the class path. */
public final class PlainServlets implements Adapter {
  private final Host host;

  private PlainServlets(Host host) {
    this.host = host;
  }

  public static void main(String[] arguments) throws Exception {
    Logger.getLogger("").setLevel(Level.OFF);
    Host host = new EmbeddedHost("127.0.0.1", Integer.parseInt(System.getenv("PORT")));
    host.serve(new ProtocolServlet(new Protocol(new PlainServlets(host))::answer));
  }

  @Override
  public Info info() {
    return new Info("plain-servlets", "1", "spring-6.2", "bare", List.of());
  }

  @Override
  public int start(Application application) throws Exception {
    Deployment deployment = new Deployment(application.contextPath(), application.trace, (classes, context) -> {
      Plain servlet = new Plain();
      context.addListener(servlet);
      var registration = context.addServlet("plain", servlet);
      registration.addMapping(application.definition.settings().dispatcherPath().orElse("/*"));
      registration.setAsyncSupported(true);
      registration.setMultipartConfig(new MultipartConfigElement(""));
    });
    deployment.errorPages.add(new Deployment.ErrorPage("/sorry", 410));
    deployment.errorPages.add(new Deployment.ErrorPage("/broken", 409));
    deployment.errorPages.add(new Deployment.ErrorPage("/completed", 401));
    deployment.allowsTrace = application.definition.settings().allowTrace().orElse(false);
    return host.deploy(deployment);
  }

  @Override
  public void stop(Application application) {
    host.undeploy(application.contextPath());
  }

  /** Is its own client: it asks for a stream, hangs up, and writes to the stream until that fails. */
  private static final class HangUp implements AsyncListener {
    private final CompletableFuture<AsyncContext> started = new CompletableFuture<>();
    private final CompletableFuture<Boolean> noticed = new CompletableFuture<>();

    void stream(HttpServletRequest request) {
      AsyncContext stream = request.startAsync();
      stream.addListener(this);
      started.complete(stream);
    }

    boolean isNoticed(HttpServletRequest request) throws IOException {
      try (Socket client = new Socket("127.0.0.1", request.getLocalPort())) {
        String head = "GET " + request.getContextPath() + "/stream HTTP/1.1\r\nHost: localhost\r\n\r\n";
        client.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
        started.join();
      }
      ServletResponse stream = started.join().getResponse();
      try {
        while (true) {
          stream.getOutputStream().print("tick");
          stream.flushBuffer();
        }
      } catch (IOException gone) {
        return noticed.completeOnTimeout(false, 2, TimeUnit.SECONDS).join();
      }
    }

    @Override
    public void onError(AsyncEvent event) {
      noticed.complete(true);
    }

    @Override
    public void onComplete(AsyncEvent event) {}

    @Override
    public void onTimeout(AsyncEvent event) {}

    @Override
    public void onStartAsync(AsyncEvent event) {}
  }

  /** Notes on the request that its async work is complete, which is when Spring forgets the work's result. */
  private record Completion(HttpServletRequest request) implements AsyncListener {
    @Override
    public void onComplete(AsyncEvent event) {
      request.setAttribute("completed", true);
    }

    @Override
    public void onError(AsyncEvent event) {}

    @Override
    public void onTimeout(AsyncEvent event) {}

    @Override
    public void onStartAsync(AsyncEvent event) {}
  }

  @SuppressWarnings("serial")
  private static final class Plain extends HttpServlet implements HttpSessionAttributeListener {
    private final HangUp hangUp = new HangUp();
    private int replacements;
    private final CompletableFuture<Object> noted = new CompletableFuture<>();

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
      if (request.getDispatcherType() == DispatcherType.INCLUDE) {
        included(request, response);
        return;
      }
      switch (Objects.toString(request.getPathInfo(), "/")) {
        case "/late-header" -> {
          response.sendError(404);
          response.setHeader("Allow", "GET");
        }
        case "/windows-form" -> {
          request.setCharacterEncoding("windows-1252");
          response.getWriter().print(request.getParameter("item").length());
        }
        case "/no-such-range" -> {
          response.setHeader("Content-Range", "bytes */10");
          response.sendError(416);
        }
        case "/stream" -> hangUp.stream(request);
        case "/hang-up" -> response.getWriter().print(hangUp.isNoticed(request));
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
        case "/locale" -> response.getWriter().print(request.getLocale().toLanguageTag());
        case "/date" -> response.getWriter().print(request.getDateHeader("Date") / 3_600_000 % 24);
        case "/cookie" -> response.getWriter().print(request.getCookies()[0].getValue());
        case "/type" -> response.getWriter().print(request.getContentType() + request.getCharacterEncoding());
        case "/names" -> response.getWriter().print(Collections.list(request.getHeaderNames()).contains("Due-Date"));
        case "/parts-first" -> {
          request.getParts();
          response.getWriter().print(request.getParameter("tag"));
        }
        case "/two-types" -> {
          response.setHeader("Content-Type", "text/html");
          response.addHeader("Content-Type", "text/csv");
        }
        case "/price" -> response.setHeader("X-Price", "7\u20ac7");
        case "/reset" -> {
          response.setStatus(205);
          response.setContentType("text/csv");
          response.setContentLength(3);
          response.getOutputStream().print("tea");
        }
        case "/late-length" -> {
          response.getOutputStream().print("tea");
          response.setHeader("Content-Length", "3");
          response.setHeader("X-Late", "yes");
        }
        case "/charset-first" -> response.setHeader("Content-Type", "text/csv;charset=UTF-8;header=present");
        case "/odd-length" -> response.setHeader("Content-Length", "9 bytes");
        case "/odd-length-and-body" -> {
          response.setHeader("Content-Length", "9 bytes");
          response.getOutputStream().print("tea");
        }
        case "/error-first" -> {
          response.sendError(404);
          super.service(request, response);
        }
        case "/same-session" -> {
          HttpSession session = request.getSession();
          fetch(request, "/note-session", "JSESSIONID=" + session.getId());
          response.getWriter().print(noted.join() == session);
        }
        case "/note-session" -> noted.complete(request.getSession(false));
        case "/late-part" -> {
          fetch(request, "/note-part", "");
          response.getWriter().print(noted.join());
        }
        case "/note-part" -> {
          Part part = request.getPart("sheet");
          response.getOutputStream().close();
          // Time for the container to do what it does beside this thread.
          new CompletableFuture<>().completeOnTimeout(null, 1, TimeUnit.SECONDS).join();
          noted.complete(CompletableFuture.supplyAsync(() -> Unchecked.call(part::getInputStream))
              .handle((content, failure) -> failure == null).join());
        }
        case "/server" -> response.getWriter().print(request.getServerName());
        case "/year" -> response.getWriter().print(Instant.ofEpochMilli(request.getDateHeader("Date")).toString().substring(0, 4));
        case "/forward-to-async" -> request.getRequestDispatcher("/async").forward(request, response);
        case "/async" -> {
          if (request.getDispatcherType() == DispatcherType.ASYNC) {
            response.getWriter().print(request.getRequestURI().substring(request.getContextPath().length()));
          } else {
            request.startAsync(request, response).dispatch();
          }
        }
        case "/async-refused" -> {
          if (request.getDispatcherType() == DispatcherType.ASYNC) {
            response.sendError(401);
          } else {
            AsyncContext work = request.startAsync(request, response);
            work.addListener(new Completion(request));
            work.dispatch();
          }
        }
        case "/completed" -> response.getWriter().print(request.getAttribute("completed") != null);
        case "/conflict" -> response.sendError(409);
        case "/broken" -> throw new ServletException("on purpose");
        case "/include" -> {
          response.getOutputStream().print("[");
          request.getRequestDispatcher("/part").include(request, response);
          response.getOutputStream().print("]");
        }
        case "/after-forward" -> {
          fetch(request, "/note-dispatch", "");
          response.getWriter().print(noted.join());
        }
        case "/note-dispatch" -> {
          request.getRequestDispatcher("/a").forward(request, response);
          noted.complete(request.getDispatcherType());
        }
        case "/late-forward" -> {
          response.flushBuffer();
          try {
            request.getRequestDispatcher("/sorry").forward(request, response);
          } catch (IllegalStateException committed) {
            response.getWriter().print("refused");
          }
        }
        default -> super.service(request, response);
      }
    }

    private static void included(HttpServletRequest request, HttpServletResponse response) throws IOException {
      switch (request.getParameter("of")) {
        case "mapping" -> response.getOutputStream().print(
            ((HttpServletMapping) request.getAttribute(RequestDispatcher.INCLUDE_MAPPING)).getMatchValue());
        case "redirect" -> response.sendRedirect("/login");
        default -> {
          response.getOutputStream().flush();
          response.getOutputStream().print(response.isCommitted());
        }
      }
    }

    /** A second request to this application, for what one request can't show of itself. */
    private static void fetch(HttpServletRequest request, String path, String cookie) throws IOException {
      String url = "http://127.0.0.1:" + request.getLocalPort() + request.getContextPath() + path;
      URLConnection connection = URI.create(url).toURL().openConnection();
      connection.setRequestProperty("Cookie", cookie);
      if (path.endsWith("part")) {
        connection.setRequestProperty("Content-Type", "multipart/form-data; boundary=x");
        connection.setDoOutput(true);
        String upload = "--x\r\nContent-Disposition: form-data; name=\"sheet\"; filename=\"a.csv\"\r\n\r\n1;2\r\n--x--\r\n";
        connection.getOutputStream().write(upload.getBytes(StandardCharsets.US_ASCII));
      }
      connection.getInputStream().close();
    }
  }
}
