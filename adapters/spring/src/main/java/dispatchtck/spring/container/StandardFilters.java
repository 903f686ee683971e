package dispatchtck.spring.container;

import dispatchtck.helper.Spec;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.BootProperties;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.web.filter.CharacterEncodingFilter;
import org.springframework.web.filter.FormContentFilter;
import org.springframework.web.filter.ForwardedHeaderFilter;
import org.springframework.web.filter.HiddenHttpMethodFilter;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.filter.ShallowEtagHeaderFilter;

/** The filters that come with Spring, and the base class of those that run once for each request. */
final class StandardFilters implements Concept {
  private static final Map<String, Function<Spec, Filter>> KINDS = Map.of(
      "encoding", spec -> new CharacterEncodingFilter(spec.text("charset", "UTF-8"), spec.flag("forced"), false),
      "formContent", spec -> new FormContentFilter(),
      "hiddenMethod", spec -> new HiddenHttpMethodFilter(),
      "forwarded", spec -> forwardedHeaderFilter(),
      "etag", spec -> new ShallowEtagHeaderFilter());

  @Override
  public void define(Translation translation) {
    translation.under("filters").withChoices("kind", KINDS.keySet()).with("charset", "forced")
        .withChoices("asksFor", List.of("async", "error"));
    translation.refine("filters", Filter.class,
        (app, spec, scripted) -> KINDS.getOrDefault(spec.text("kind", ""), unknown -> scripted).apply(spec));
    translation.field("filters", "once", Filter.class,
        (app, spec, scripted) -> spec.flag("once") ? new Once(scripted, spec.texts("asksFor")) : scripted);
    translation.provide(BootProperties.class, StandardFilters::replaceBoots);
  }

  /** From 7.1 an application is meant to choose between Forwarded and X-Forwarded. This one believes both. */
  @SuppressWarnings("removal")
  private static Filter forwardedHeaderFilter() {
    return new ForwardedHeaderFilter();
  }

  /** Boot steps back in the same way for a filter that is a bean, but a bean's place is not that of the list. */
  private static void replaceBoots(App app, Map<String, Object> properties) {
    for (Spec spec : app.definition.specs("filters")) {
      if (spec.is("kind", "encoding")) {
        properties.put("server.servlet.encoding.enabled", false);
      } else if (spec.is("kind", "formContent")) {
        properties.put("spring.mvc.formcontent.filter.enabled", false);
      }
    }
  }

  private static final class Once extends OncePerRequestFilter {
    private final Filter scripted;
    private final List<String> askedFor;

    Once(Filter scripted, List<String> askedFor) {
      this.scripted = scripted;
      this.askedFor = askedFor;
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
      return !askedFor.contains("async");
    }

    @Override
    protected boolean shouldNotFilterErrorDispatch() {
      return !askedFor.contains("error");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
        throws ServletException, IOException {
      scripted.doFilter(request, response, chain);
    }
  }
}
