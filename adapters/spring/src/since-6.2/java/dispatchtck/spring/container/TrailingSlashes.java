package dispatchtck.spring.container;

import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.Filter;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.UrlHandlerFilter;

/** The two kinds of filter that trim a trailing slash. */
final class TrailingSlashes implements Concept {
  @Override
  public void define(Translation translation) {
    translation.under("filters").withChoices("kind", List.of("trimsSlash", "redirectsSlash"));
    translation.refine("filters", Filter.class, (app, spec, other) -> switch (spec.text("kind", "")) {
      case "trimsSlash" -> UrlHandlerFilter.trailingSlashHandler("/**").wrapRequest().build();
      case "redirectsSlash" ->
          UrlHandlerFilter.trailingSlashHandler("/**").redirect(HttpStatus.PERMANENT_REDIRECT).build();
      default -> other;
    });
  }
}
