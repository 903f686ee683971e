package dispatchtck.spring.container;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Filter.Kind;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.Filter;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.UrlHandlerFilter;

/** The two kinds of filter that trim a trailing slash. */
final class TrailingSlashes implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().with(Kind.TRIMS_SLASH, Kind.REDIRECTS_SLASH);
    translation.refine(Definition.Filter.class, Filter.class, (app, spec, other) -> {
      UrlHandlerFilter.Builder.TrailingSlashSpec slash = UrlHandlerFilter.trailingSlashHandler("/**");
      if (Kind.TRIMS_SLASH.isIn(spec)) {
        return slash.wrapRequest().build();
      }
      return Kind.REDIRECTS_SLASH.isIn(spec) ? slash.redirect(HttpStatus.PERMANENT_REDIRECT).build() : other;
    });
  }
}
