package dispatchtck.spring.container;

import dispatchtck.helper.Spec;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Call;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.CurrentRequest;
import dispatchtck.spring.contracts.Refinement;
import dispatchtck.spring.contracts.Script;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.Principal;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Servlet filters. Other concepts may refine each Filter, and the FilterChain to which it passes a request on. */
public final class Filters implements Concept {
  @Override
  public void define(Translation translation) {
    translation.list("filters", ServletContext.class, Filters::register)
        .with("before", "after", "locale", "user")
        .withChoices("binds", List.of("ordinary", "foreign"))
        .withChoices("dispatches", List.of("request", "include", "forward", "async", "error"));
  }

  public static void trackCurrentRequest(App app, ServletContext context) {
    add(context, "dispatch-tck-current-request", new CurrentRequest(app), EnumSet.allOf(DispatcherType.class));
  }

  /** For every path, inside the filters that were added before it. */
  private static void add(ServletContext context, String name, Filter filter, EnumSet<DispatcherType> dispatches) {
    FilterRegistration.Dynamic registration = context.addFilter(name, filter);
    registration.setAsyncSupported(true);
    registration.addMappingForUrlPatterns(dispatches, true, "/*");
  }

  private static void register(App app, ServletContext context) {
    for (Spec spec : app.definition.specs("filters")) {
      Filter filter = (request, response, chain) ->
          filter(app, spec, (HttpServletRequest) request, (HttpServletResponse) response, chain);
      Filter refined = Refinement.apply(app, "filters", spec, Filter.class, filter);
      add(context, spec.name(), refined, dispatchesOf(spec, refined));
    }
  }

  private static EnumSet<DispatcherType> dispatchesOf(Spec spec, Filter filter) {
    if (filter instanceof OncePerRequestFilter && !spec.has("dispatches")) {
      return EnumSet.allOf(DispatcherType.class);
    }
    List<String> names = spec.has("dispatches") ? spec.texts("dispatches") : List.of("request");
    return EnumSet.copyOf(names.stream().map(name -> DispatcherType.valueOf(name.toUpperCase(Locale.ROOT))).toList());
  }

  private static void filter(App app, Spec spec, HttpServletRequest request, HttpServletResponse response,
      FilterChain chain) throws IOException, ServletException {
    RequestAttributes outerContext = RequestContextHolder.getRequestAttributes();
    LocaleContext outerLocale = LocaleContextHolder.getLocaleContext();
    spec.ifText("binds", kind -> {
      FilterContext context = new FilterContext(spec.name(), request, response);
      RequestContextHolder.setRequestAttributes(kind.equals("ordinary") ? context : context.asForeign());
    });
    spec.ifText("locale", tag -> LocaleContextHolder.setLocale(Locale.forLanguageTag(tag)));
    try {
      FilterChain rest = Refinement.apply(app, "filters", spec, FilterChain.class, chain);
      runAround(new Call(app, spec, request, response), rest);
    } finally {
      spec.ifText("binds", kind -> RequestContextHolder.setRequestAttributes(outerContext));
      spec.ifText("locale", tag -> LocaleContextHolder.setLocaleContext(outerLocale));
    }
  }

  private static void runAround(Call call, FilterChain chain) throws IOException, ServletException {
    Spec returned = Unchecked.call(() -> Script.respond(call, "before"));
    if (returned != null && returned.is("do", "refuse")) {
      return;
    }
    try {
      chain.doFilter(call.component.has("user") ? signedIn(call) : call.request, call.response);
    } catch (IOException | ServletException | RuntimeException | Error error) {
      Script.runUnchecked(call.withError(error), "after");
      throw error;
    }
    Unchecked.call(() -> Script.respond(call, "after"));
  }

  private static HttpServletRequest signedIn(Call call) {
    return new HttpServletRequestWrapper(call.request) {
      @Override
      public Principal getUserPrincipal() {
        return () -> call.component.text("user");
      }
    };
  }
}
