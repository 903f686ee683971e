package dispatchtck.spring.container;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition;
import dispatchtck.helper.Definition.Filter.Binds;
import dispatchtck.helper.Definition.Filter.Dispatches;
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

/**
 * Servlet filters. Other concepts may refine each Filter, the request and the response that it works on, and the
 * FilterChain to which it passes them on.
 */
public final class Filters implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux().list(Definition.FILTERS, ServletContext.class, Filters::register)
        .with(Definition.Filter.BEFORE, Definition.Filter.AFTER);
    translation.onMvc().with(Definition.Filter.LOCALE, Definition.Filter.USER, Binds.ORDINARY, Binds.FOREIGN)
        .with(Dispatches.REQUEST, Dispatches.INCLUDE, Dispatches.FORWARD, Dispatches.ASYNC, Dispatches.ERROR);
    translation.onContainers().with(Definition.Filter.URL_PATTERNS);
  }

  public static void trackCurrentRequest(App app, ServletContext context) {
    add(context, "dispatch-tck-current-request", new CurrentRequest(app), EnumSet.allOf(DispatcherType.class), List.of());
  }

  /** With no patterns it is for every path. It lies inside the filters that were added before it. */
  private static void add(ServletContext context, String name, Filter filter, EnumSet<DispatcherType> dispatches,
      List<String> patterns) {
    FilterRegistration.Dynamic registration = context.addFilter(name, filter);
    registration.setAsyncSupported(true);
    registration.addMappingForUrlPatterns(dispatches, true,
        patterns.isEmpty() ? new String[] {"/*"} : patterns.toArray(String[]::new));
  }

  private static void register(App app, ServletContext context) {
    for (Definition.Filter spec : app.definition.filters()) {
      // One with an order is a bean, which Boot registers.
      if (spec.order().isEmpty()) {
        Filter filter = create(app, spec);
        add(context, spec.name(), filter, dispatchesOf(spec, filter), spec.urlPatterns());
      }
    }
  }

  static Filter create(App app, Definition.Filter spec) {
    Filter scripted = (request, response, chain) -> filter(app, spec,
        Refinement.apply(app, spec, HttpServletRequest.class, (HttpServletRequest) request),
        Refinement.apply(app, spec, HttpServletResponse.class, (HttpServletResponse) response), chain);
    return Refinement.apply(app, spec, Filter.class, scripted);
  }

  static EnumSet<DispatcherType> namedDispatches(Definition.Filter spec) {
    EnumSet<DispatcherType> named = EnumSet.noneOf(DispatcherType.class);
    Dispatches.of(spec).forEach(each -> named.add(DispatcherType.valueOf(each.name())));
    return named;
  }

  private static EnumSet<DispatcherType> dispatchesOf(Definition.Filter spec, Filter filter) {
    EnumSet<DispatcherType> named = namedDispatches(spec);
    if (named.isEmpty() && filter instanceof OncePerRequestFilter) {
      return EnumSet.allOf(DispatcherType.class);
    }
    return named.isEmpty() ? EnumSet.of(DispatcherType.REQUEST) : named;
  }

  private static void filter(App app, Definition.Filter spec, HttpServletRequest request, HttpServletResponse response,
      FilterChain chain) throws IOException, ServletException {
    RequestAttributes outerContext = RequestContextHolder.getRequestAttributes();
    LocaleContext outerLocale = LocaleContextHolder.getLocaleContext();
    Binds.of(spec).ifPresent(kind -> {
      FilterContext context = new FilterContext(spec.name(), request, response);
      RequestContextHolder.setRequestAttributes(kind == Binds.ORDINARY ? context : context.asForeign());
    });
    spec.locale().ifPresent(tag -> LocaleContextHolder.setLocale(Locale.forLanguageTag(tag)));
    try {
      FilterChain rest = Refinement.apply(app, spec, FilterChain.class, chain);
      runAround(new Call(app, spec, request, response), spec.user().orElse(null), rest);
    } finally {
      Binds.of(spec).ifPresent(kind -> RequestContextHolder.setRequestAttributes(outerContext));
      spec.locale().ifPresent(tag -> LocaleContextHolder.setLocaleContext(outerLocale));
    }
  }

  private static void runAround(Call call, String user, FilterChain chain) throws IOException, ServletException {
    if (Actions.REFUSE.is(Unchecked.call(() -> Script.respond(call, Definition.Filter.BEFORE)))) {
      return;
    }
    try {
      chain.doFilter(user == null ? call.request : signedIn(call.request, user), call.response);
    } catch (IOException | ServletException | RuntimeException | Error error) {
      Script.runUnchecked(call.withError(error), Definition.Filter.AFTER);
      throw error;
    }
    Unchecked.call(() -> Script.respond(call, Definition.Filter.AFTER));
  }

  private static HttpServletRequest signedIn(HttpServletRequest request, String user) {
    return new HttpServletRequestWrapper(request) {
      @Override
      public Principal getUserPrincipal() {
        return () -> user;
      }
    };
  }
}
