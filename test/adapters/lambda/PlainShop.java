import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.web.servlet.DispatcherServletRegistrationBean;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.task.SyncTaskExecutor;
import org.springframework.core.task.support.TaskExecutorAdapter;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.filter.CharacterEncodingFilter;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Two ordinary Boot applications, which know nothing of the kit, of Lambda or of Tomcat. */
final class PlainShop {
  /** What was seen once a response was spent, for /seen to tell. */
  private static final BlockingQueue<String> SEEN = new LinkedBlockingQueue<>();

  private PlainShop() {}

  /** Boot's defaults, with servlets and filters beside the dispatcher. */
  @Configuration(proxyBeanMethods = false)
  @EnableAutoConfiguration
  @Import({Requests.class, Responses.class, Nesting.class, Async.class})
  static class Usual {
    /** The library tries servlets in the order of a HashMap, in which this name comes after the dispatcher's. */
    @Bean
    ServletRegistrationBean<Greeter> status() {
      var registration = new ServletRegistrationBean<>(new Greeter(), "/status");
      registration.setLoadOnStartup(1);
      return registration;
    }

    /** This name comes before the dispatcher's. */
    @Bean
    ServletRegistrationBean<Greeter> lazy() {
      return new ServletRegistrationBean<>(new Greeter(), "/lazy");
    }

    @Bean
    FilterRegistrationBean<Filter> guard() {
      var guard = new FilterRegistrationBean<Filter>((request, response, chain) -> ((HttpServletResponse) response).setStatus(403));
      guard.addUrlPatterns("/admin/*", "*.csv");
      return guard;
    }
  }

  /** Its dispatcher lies under /api, and its filter has a charset for requests that name none. */
  @Configuration(proxyBeanMethods = false)
  @EnableAutoConfiguration
  @Import(Requests.class)
  static class Prefixed {
    @Bean
    DispatcherServletRegistrationBean dispatcherServletRegistration(DispatcherServlet dispatcher) {
      var registration = new DispatcherServletRegistrationBean(dispatcher, "/api/*");
      registration.setName("dispatcherServlet");
      return registration;
    }

    @Bean
    CharacterEncodingFilter encoding() {
      return new CharacterEncodingFilter("windows-1252");
    }
  }

  @SuppressWarnings("serial")
  static class Greeter extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
      response.getWriter().print("servlet");
    }
  }

  /** Says what it sees of a request. */
  @RestController
  @RequestMapping({"", "/api"})
  static class Requests {
    @RequestMapping({"/path", "/path/**", "/admin/*", "/*.csv"})
    String path(HttpServletRequest request) {
      return request.getRequestURI();
    }

    @RequestMapping("/servlet-path")
    String servletPath(HttpServletRequest request) {
      return request.getServletPath();
    }

    @RequestMapping("/server")
    String server(HttpServletRequest request) {
      return request.getServerName() + " " + request.getServerPort();
    }

    @RequestMapping("/parameter")
    String parameter(HttpServletRequest request) {
      return String.valueOf(request.getParameter("q"));
    }

    @RequestMapping("/parts")
    int parts(HttpServletRequest request) throws IOException, ServletException {
      return request.getParts().size();
    }

    @RequestMapping("/text")
    String text(@RequestBody String text) {
      return text;
    }

    @RequestMapping("/type")
    String type(HttpServletRequest request) {
      return request.getContentType();
    }

    @RequestMapping("/charset")
    String charset(HttpServletRequest request) {
      return String.valueOf(request.getCharacterEncoding());
    }

    @RequestMapping("/locale")
    String locale(Locale locale) {
      return locale.toLanguageTag();
    }

    @RequestMapping("/since")
    long since(HttpServletRequest request) {
      return request.getDateHeader("If-Modified-Since");
    }

    @RequestMapping("/theme")
    String theme(@CookieValue(defaultValue = "none") String theme) {
      return theme;
    }

    @RequestMapping("/names")
    List<String> names(HttpServletRequest request) {
      return Collections.list(request.getHeaderNames()).stream().filter("due-date"::equalsIgnoreCase).toList();
    }
  }

  /** Each method does one thing to its response. */
  @RestController
  static class Responses {
    @RequestMapping("/throws")
    void fails() {
      throw new IllegalStateException("The database is down.");
    }

    @RequestMapping("/conflict")
    void conflict(HttpServletResponse response) throws IOException {
      response.sendError(409);
    }

    @RequestMapping("/after-commit")
    void afterCommit(HttpServletResponse response) throws IOException {
      response.flushBuffer();
      response.setStatus(202);
      response.setHeader("X-Late", "yes");
    }

    @RequestMapping("/error-after-commit")
    void errorAfterCommit(HttpServletResponse response) throws IOException {
      response.flushBuffer();
      try {
        response.sendError(404);
      } catch (IllegalStateException committed) {
        response.getWriter().print("refused");
      }
    }

    @RequestMapping("/two-pieces")
    void twoPieces(HttpServletResponse response) throws IOException {
      response.getWriter().print("tea,");
      response.flushBuffer();
      response.getWriter().print("rice");
    }

    @RequestMapping("/too-long")
    void tooLong(HttpServletResponse response) throws IOException {
      response.setContentLength(4);
      response.getWriter().print("123456");
    }

    @RequestMapping("/typed")
    void typed(@RequestParam String type, HttpServletResponse response) {
      response.setContentType(type);
    }

    @RequestMapping("/latin")
    void latin(HttpServletResponse response) throws IOException {
      response.getOutputStream().write("café".getBytes(StandardCharsets.ISO_8859_1));
    }

    @RequestMapping("/swiss")
    void swiss(HttpServletResponse response) {
      response.setLocale(Locale.forLanguageTag("de-CH"));
    }

    @RequestMapping("/english")
    void english(HttpServletResponse response) {
      response.setLocale(Locale.ENGLISH);
      response.setContentType("text/html");
    }

    @RequestMapping("/unset")
    void unset(HttpServletResponse response) {
      response.setHeader("Content-Disposition", "attachment");
      response.setHeader("Content-Disposition", null);
    }
  }

  @RestController
  static class Nesting {
    @RequestMapping("/includes")
    void includes(@RequestParam String target, HttpServletRequest request, HttpServletResponse response)
        throws IOException, ServletException {
      request.getRequestDispatcher(target).include(request, response);
    }

    @RequestMapping("/after-include")
    void afterInclude(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
      request.getRequestDispatcher("/silent").include(request, response);
      SEEN.add(request.getDispatcherType() + " " + request.getRequestURI() + " " + response.isCommitted());
    }

    @RequestMapping("/includes-late")
    void includesLate(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
      response.flushBuffer();
      request.getRequestDispatcher("/path").include(request, response);
    }

    @RequestMapping({"/forwards", "/path/forwards"})
    void forwards(@RequestParam String target, HttpServletRequest request, HttpServletResponse response)
        throws IOException, ServletException {
      request.getRequestDispatcher(target).forward(request, response);
    }

    @RequestMapping("/after-forward")
    void afterForward(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
      request.getRequestDispatcher("/silent").forward(request, response);
      SEEN.add(request.getDispatcherType() + " " + request.getRequestURI());
    }

    @RequestMapping("/silent")
    void silent(HttpServletResponse response) {}

    @RequestMapping("/included-as")
    String includedAs(HttpServletRequest request) {
      return String.valueOf(request.getAttribute(RequestDispatcher.INCLUDE_REQUEST_URI));
    }

    @RequestMapping("/seen")
    String seen() throws InterruptedException {
      return String.valueOf(SEEN.poll(2, TimeUnit.SECONDS));
    }
  }

  @RestController
  static class Async {
    @Bean
    static FilterRegistrationBean<Filter> etags() {
      var etags = new FilterRegistrationBean<Filter>(new ShallowEtagHeaderFilter());
      etags.addUrlPatterns("/tagged");
      return etags;
    }

    @Bean
    static FilterRegistrationBean<Filter> detour() {
      var detour = new FilterRegistrationBean<Filter>(
          (request, response, chain) -> request.getRequestDispatcher("/path").forward(request, response));
      detour.addUrlPatterns("/detoured");
      detour.setDispatcherTypes(DispatcherType.ASYNC);
      return detour;
    }

    /** It runs on the request's own thread, so that it has certainly ended when the first dispatch returns. */
    @RequestMapping({"/instant", "/tagged", "/detoured"})
    WebAsyncTask<String> instant() {
      return new WebAsyncTask<>(null, new TaskExecutorAdapter(new SyncTaskExecutor()), () -> "42");
    }

    @RequestMapping("/slow")
    Callable<String> slow() {
      return () -> {
        Thread.sleep(200);
        return "42";
      };
    }

    @RequestMapping("/bodiless")
    CompletableFuture<ResponseEntity<Void>> bodiless() {
      return CompletableFuture.completedFuture(ResponseEntity.accepted().build());
    }

    @RequestMapping("/never")
    DeferredResult<String> never() {
      return new DeferredResult<>(20L);
    }

    @RequestMapping("/stream")
    StreamingResponseBody stream() {
      return output -> {
        output.write("tea,".getBytes(StandardCharsets.UTF_8));
        output.flush();
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(2));
        output.write("rice".getBytes(StandardCharsets.UTF_8));
      };
    }

    @RequestMapping("/watched")
    DeferredResult<String> watched() {
      DeferredResult<String> result = new DeferredResult<>();
      result.onCompletion(() -> SEEN.add("onCompletion"));
      result.setResult("42");
      return result;
    }

    @RequestMapping("/starts")
    void starts(HttpServletRequest request, HttpServletResponse response) throws IOException {
      var work = request.startAsync();
      response.getWriter().print(request.getDispatcherType());
      work.complete();
    }
  }
}
