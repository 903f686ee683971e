import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.*;
import org.springframework.web.reactive.config.ResourceHandlerRegistry;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Mono;

/** An ordinary Boot application with the starter for WebFlux, under /app. */
public final class PlainWebFlux {
  public record Order(String item, @Min(1) Integer quantity) {}

  public record Ticket(String dueDate) {}

  @ResponseStatus(HttpStatus.NOT_FOUND)
  @SuppressWarnings("serial")
  static class NotFound extends RuntimeException {}

  @ResponseStatus(HttpStatus.UNAUTHORIZED)
  @SuppressWarnings("serial")
  static class Expired extends RuntimeException {}

  private static String refusal = "started";

  @EnableAutoConfiguration
  static class Configuration implements WebFluxConfigurer {
    @Bean
    WebFilter naming() {
      return (exchange, chain) -> chain.filter(exchange).onErrorResume(UnsupportedOperationException.class, error -> {
        exchange.getResponse().getHeaders().set("X-Error", error.getClass().getSimpleName());
        return exchange.getResponse().setComplete();
      });
    }

    @Bean
    WebFilter session() {
      return (exchange, chain) ->
          exchange.getRequest().getHeaders().containsKey("X-Expired") ? Mono.error(new Expired()) : chain.filter(exchange);
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
      registry.addResourceHandler("/assets/**").addResourceLocations(Path.of(System.getenv("ASSETS")).toUri().toString())
          .setCacheControl(CacheControl.noCache());
    }
  }

  @RestController
  static class Shop {
    @RequestMapping("/text/**") String text() { return "tea"; }
    @RequestMapping("/parameter") String parameter(@RequestParam(required = false) String q) { return "" + q; }
    @RequestMapping("/method") String method(ServerWebExchange exchange) { return exchange.getRequest().getMethod().name(); }
    @RequestMapping("/locale") String locale(ServerWebExchange exchange) { return "" + exchange.getLocaleContext().getLocale(); }
    @RequestMapping("/cookie") String cookie(@CookieValue String theme) { return theme; }
    @RequestMapping("/via") String via(@RequestHeader("X-Via") List<String> via) { return "" + via; }
    @RequestMapping("/body") String body(@RequestBody String body) { return body; }
    @RequestMapping("/map") String map(@RequestBody Map<String, Object> body) { return "" + body; }
    @RequestMapping("/bound") String bound(Order order, BindingResult errors) { return "ran"; }
    @RequestMapping("/valid") String valid(@Valid @RequestBody Order order, BindingResult errors) { return "ran"; }
    @RequestMapping("/ticket") String ticket(Ticket ticket) { return "" + ticket.dueDate(); }
    @RequestMapping("/pages/{page}") String page(@PathVariable Integer page) { return "ran"; }
    @RequestMapping(path = "/button", params = "save") String button() { return "ran"; }
    @GetMapping("/orders/{id}") ResponseEntity<Void> show() { return ResponseEntity.status(201).build(); }
    @RequestMapping(path = "/orders/**", method = RequestMethod.HEAD) ResponseEntity<Void> probe() { return ResponseEntity.status(202).build(); }
    @RequestMapping("/busy") String busy() { throw new ErrorResponseException(HttpStatus.TOO_MANY_REQUESTS); }
    @RequestMapping("/fails") String fails() { throw new ArithmeticException(); }
    @RequestMapping("/sold-out") String soldOut() { throw new IndexOutOfBoundsException(); }
    @RequestMapping("/unresolved") String unresolved() { throw new UnsupportedOperationException(); }
    @RequestMapping("/upload") String upload(@RequestPart FilePart sheet) { return sheet.filename(); }
    @RequestMapping("/caused") String caused() { throw new IllegalStateException(new NotFound()); }
    @RequestMapping("/carried") String carried() { throw new IllegalStateException(new ResponseStatusException(HttpStatus.GONE)); }
    @RequestMapping("/date") String date(@RequestParam LocalDate from) { return "" + from; }
    @RequestMapping("/headers") String headers(HttpHeaders all) { return "" + all.getFirst("X-Tag"); }
    @RequestMapping("/valid-entity") String validEntity(@Valid HttpEntity<Order> sent) { return "ran"; }
    @RequestMapping("/declared") @ResponseStatus(code = HttpStatus.CONFLICT, reason = "Sold out") void declared() {}
    @RequestMapping("/entry") String entry(@ModelAttribute("motto") String motto) { return motto; }
    @RequestMapping("/malformed-mapping") String malformedMapping() { return refusal; }
    @ExceptionHandler String broken(ArithmeticException error) { throw new ArrayStoreException(); }
    @ExceptionHandler Map<String, String> apology(IndexOutOfBoundsException error) { return Map.of("reason", "sold out"); }

    @RequestMapping("/entity")
    ResponseEntity<String> entity(@RequestParam Map<String, String> headers, @RequestHeader(defaultValue = "200") int status) {
      return ResponseEntity.status(status).headers(own -> own.setAll(headers)).body("tea");
    }

    @RequestMapping("/tagged")
    ResponseEntity<String> tagged(ServerHttpResponse response) {
      response.getHeaders().setETag("\"v1\"");
      return ResponseEntity.ok("tea");
    }

    @RequestMapping("/file")
    Resource file(ServerHttpResponse response, @RequestHeader(defaultValue = "200") int status) {
      response.setRawStatusCode(status);
      return new FileSystemResource(Path.of(System.getenv("ASSETS"), "menu.txt"));
    }

    @RequestMapping("/invoice")
    String invoice(ServerHttpResponse response) {
      response.getHeaders().set("Content-Type", "application/pdf");
      throw new IndexOutOfBoundsException();
    }

    @RequestMapping("/typed")
    String typed(ServerHttpResponse response) {
      response.getHeaders().set("Content-Type", "text/csv");
      return "1;2";
    }
  }

  @RestController
  static class Malformed {
    @RequestMapping(path = "/a", produces = "csv") String culprit() { return ""; }
  }

  @RestController
  @SessionAttributes("draft")
  static class Wizard {
    @ModelAttribute("title")
    String title(ServerHttpResponse response) {
      response.getHeaders().set("X-Ran", "own");
      return "own";
    }

    @RequestMapping("/title") String title(Model model) { return "" + model.getAttribute("title"); }
    @RequestMapping("/shop") String shop(@ModelAttribute("shop") Integer shop) { return "" + shop; }
  }

  @RestController
  static class Table {
    private final AtomicInteger laid = new AtomicInteger();
    private final CompletableFuture<Boolean> laidTwice = new CompletableFuture<>();

    @ModelAttribute("plates")
    int plates() {
      if (laid.incrementAndGet() == 2) {
        laidTwice.complete(true);
      }
      return 4;
    }

    @RequestMapping("/table")
    CompletableFuture<Boolean> table() {
      return laidTwice.completeOnTimeout(false, 10, TimeUnit.SECONDS);
    }
  }

  @RestControllerAdvice
  static class Site {
    @ModelAttribute("title") String title() { return "global"; }
    @ModelAttribute("shop") String shop() { return "007"; }
    @ModelAttribute("share") int share(@RequestHeader(defaultValue = "1") int guests) { return 12 / guests; }
    @ExceptionHandler String again(ArithmeticException error) { return "advice"; }
  }

  private PlainWebFlux() {}

  private static WebServerApplicationContext start(Class<?>... beans) {
    return (WebServerApplicationContext) new SpringApplicationBuilder(Configuration.class).sources(beans)
        .web(WebApplicationType.REACTIVE)
        .properties("server.address=127.0.0.1", "server.port=0", "spring.webflux.base-path=/app",
            "spring.webflux.hiddenmethod.filter.enabled=true", "server.error.include-message=always",
            "spring.web.resources.static-locations=" + Path.of(System.getenv("ASSETS")).toUri())
        .run();
  }

  public static void main(String[] arguments) throws Exception {
    System.setProperty("logging.level.root", "off");
    Files.writeString(Path.of(System.getenv("ASSETS"), "menu.txt"), "0123456789");
    Files.writeString(Path.of(System.getenv("ASSETS"), "index.html"), "Welcome");
    try {
      start(Malformed.class);
    } catch (RuntimeException failure) {
      refusal = failure.getMessage();
    }
    int port = start(Shop.class, Wizard.class, Table.class, Site.class).getWebServer().getPort();
    System.out.println("Listening on: http://127.0.0.1:" + port);
  }
}
