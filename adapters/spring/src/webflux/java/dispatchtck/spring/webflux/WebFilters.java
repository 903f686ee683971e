package dispatchtck.spring.webflux;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition.Filter;
import dispatchtck.helper.Definition.Filter.Kind;
import dispatchtck.helper.Inexpressible;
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

  static WebFilter of(App app, Filter spec) {
    if (spec.cors().isPresent()) {
      CorsConfiguration configuration = Cors.configuration(spec.cors().get());
      return new CorsWebFilter(exchange -> configuration);
    }
    return Kind.of(spec).<WebFilter>map(kind -> switch (kind) {
      case HIDDEN_METHOD -> new HiddenHttpMethodFilter();
      case TRIMS_SLASH -> UrlHandlerFilter.trailingSlashHandler("/**").mutateRequest().build();
      case REDIRECTS_SLASH ->
          UrlHandlerFilter.trailingSlashHandler("/**").redirect(HttpStatus.PERMANENT_REDIRECT).build();
      default -> throw new Inexpressible("WebFlux has no filter of the kind " + kind.text + ".");
    }).orElseGet(() -> scripted(app, spec));
  }

  private static WebFilter scripted(App app, Filter spec) {
    if (Stream.concat(spec.before().stream(), spec.after().stream()).anyMatch(Actions.BODY::is)) {
      throw new Inexpressible("A reactive body is written once, so a filter can't add to it.");
    }
    return (exchange, chain) -> Mono.defer(() -> around(Exchanges.callOf(app, spec, exchange), exchange, chain));
  }

  private static Mono<Void> around(Call call, ServerWebExchange exchange, WebFilterChain chain) {
    if (Actions.REFUSE.is(Script.runUnchecked(call, Filter.BEFORE))) {
      return Mono.empty();
    }
    return chain.filter(exchange)
        .doOnError(error -> Script.runUnchecked(call.withError(error), Filter.AFTER))
        .then(Mono.fromRunnable(() -> Script.runUnchecked(call, Filter.AFTER)));
  }
}
