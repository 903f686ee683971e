package dispatchtck.spring.webflux;

import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.mapping.Cors;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.reactive.CorsWebFilter;
import org.springframework.web.filter.reactive.HiddenHttpMethodFilter;
import org.springframework.web.filter.reactive.UrlHandlerFilter;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** A definition's filters, as web filters. */
final class WebFilters {
  private WebFilters() {}

  static WebFilter of(App app, Spec spec) {
    if (spec.has("cors")) {
      CorsConfiguration configuration = Cors.configuration(spec.spec("cors"));
      return new CorsWebFilter(exchange -> configuration);
    }
    return switch (spec.text("kind", "")) {
      case "hiddenMethod" -> new HiddenHttpMethodFilter();
      case "trimsSlash" -> UrlHandlerFilter.trailingSlashHandler("/**").mutateRequest().build();
      case "redirectsSlash" -> UrlHandlerFilter.trailingSlashHandler("/**").redirect(HttpStatus.PERMANENT_REDIRECT).build();
      default -> scripted(app, spec);
    };
  }

  private static WebFilter scripted(App app, Spec spec) {
    if (Stream.of("before", "after").flatMap(name -> spec.specs(name).stream()).anyMatch(each -> each.is("do", "body"))) {
      throw new Inexpressible("A reactive body is written once, so a filter can't add to it.");
    }
    return (exchange, chain) -> Mono.defer(() -> around(Exchanges.callOf(app, spec, exchange), exchange, chain));
  }

  private static Mono<Void> around(Call call, ServerWebExchange exchange, WebFilterChain chain) {
    Spec returned = Script.runUnchecked(call, "before");
    if (returned != null && returned.is("do", "refuse")) {
      return Mono.empty();
    }
    return chain.filter(exchange)
        .doOnError(error -> Script.runUnchecked(call.withError(error), "after"))
        .then(Mono.fromRunnable(() -> Script.runUnchecked(call, "after")));
  }
}
