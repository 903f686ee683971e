package dispatchtck.spring.container;

import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Filter.AsksFor;
import dispatchtck.helper.Definition.Filter.Kind;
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
import org.springframework.web.filter.CharacterEncodingFilter;
import org.springframework.web.filter.FormContentFilter;
import org.springframework.web.filter.ForwardedHeaderFilter;
import org.springframework.web.filter.HiddenHttpMethodFilter;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.filter.ShallowEtagHeaderFilter;

/** The filters that come with Spring, and the base class of those that run once for each request. */
final class StandardFilters implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().with(Kind.HIDDEN_METHOD);
    translation.onMvc().with(Kind.ENCODING, Kind.FORM_CONTENT, Kind.FORWARDED, Kind.ETAG, AsksFor.ASYNC, AsksFor.ERROR)
        .with(Definition.Filter.CHARSET, Definition.Filter.FORCED, Definition.Filter.ONCE);
    translation.refine(Definition.Filter.class, Filter.class, (app, spec, scripted) -> {
      Filter filter = Kind.of(spec).map(kind -> builtIn(kind, spec)).orElse(scripted);
      return spec.once() ? new Once(filter, AsksFor.of(spec)) : filter;
    });
    translation.provide(BootProperties.class, StandardFilters::replaceBoots);
  }

  /** Null for the kinds that not every version has. */
  @SuppressWarnings("removal") // From 7.1 one is meant to choose Forwarded or X-Forwarded. This filter believes both.
  private static Filter builtIn(Kind kind, Definition.Filter spec) {
    return switch (kind) {
      case ENCODING -> new CharacterEncodingFilter(spec.charset().orElse("UTF-8"), spec.forced(), false);
      case FORM_CONTENT -> new FormContentFilter();
      case HIDDEN_METHOD -> new HiddenHttpMethodFilter();
      case FORWARDED -> new ForwardedHeaderFilter();
      case ETAG -> new ShallowEtagHeaderFilter();
      case TRIMS_SLASH, REDIRECTS_SLASH -> null;
    };
  }

  /** Boot steps back in the same way for a filter that is a bean, but a bean's place is not that of the list. */
  private static void replaceBoots(App app, Map<String, Object> properties) {
    for (Definition.Filter spec : app.definition.filters()) {
      if (Kind.ENCODING.isIn(spec)) {
        properties.put("server.servlet.encoding.enabled", false);
      } else if (Kind.FORM_CONTENT.isIn(spec)) {
        properties.put("spring.mvc.formcontent.filter.enabled", false);
      }
    }
  }

  private static final class Once extends OncePerRequestFilter {
    private final Filter scripted;
    private final List<AsksFor> askedFor;

    Once(Filter scripted, List<AsksFor> askedFor) {
      this.scripted = scripted;
      this.askedFor = askedFor;
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
      return !askedFor.contains(AsksFor.ASYNC);
    }

    @Override
    protected boolean shouldNotFilterErrorDispatch() {
      return !askedFor.contains(AsksFor.ERROR);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
        throws ServletException, IOException {
      scripted.doFilter(request, response, chain);
    }
  }
}
