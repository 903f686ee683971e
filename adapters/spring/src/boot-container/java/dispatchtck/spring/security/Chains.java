package dispatchtck.spring.security;

import dispatchtck.helper.Definition.SecurityChain;
import dispatchtck.helper.Definition.SecurityChain.OpenDispatches;
import dispatchtck.helper.Inexpressible;
import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.Beans;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.web.filter.OncePerRequestFilter;

/** The SecurityFilterChain that an API with tokens has. Boot puts it in its place, and chooses its dispatches. */
final class Chains {
  private static final SecurityContextRepository ON_THE_REQUEST = new RequestAttributeSecurityContextRepository();

  private Chains() {}

  static void denyAccess() {
    throw new AccessDeniedException("The handler's own check refused the user.");
  }

  static void register(SecurityChain spec, Beans beans) {
    ListableBeanFactory context = (ListableBeanFactory) beans.registry();
    beans.define(spec.name(), SecurityFilterChain.class, () -> {
      // Security refuses a chain behind one that takes every request, and that would be blamed on the team's.
      if (context.getBeanNamesForType(SecurityFilterChain.class, true, false).length > 1) {
        throw new Inexpressible("The scenario's security chain takes every request, so it can't run beside your own.");
      }
      return Unchecked.call(() -> build(spec, context.getBean(HttpSecurity.class)));
    });
  }

  private static SecurityFilterChain build(SecurityChain spec, HttpSecurity http) throws Exception {
    http.csrf(AbstractHttpConfigurer::disable).headers(AbstractHttpConfigurer::disable).logout(AbstractHttpConfigurer::disable)
        .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .addFilterBefore(new UserFromHeader(spec.keepsUser()), AnonymousAuthenticationFilter.class)
        .authorizeHttpRequests(requests -> {
          OpenDispatches.of(spec).forEach(type -> requests.dispatcherTypeMatchers(DispatcherType.valueOf(type.name())).permitAll());
          spec.barred().forEach(pattern -> requests.requestMatchers(pattern).denyAll());
          spec.open().forEach(pattern -> requests.requestMatchers(pattern).permitAll());
          requests.anyRequest().authenticated();
        });
    if (!spec.noEntryPoint()) {
      http.exceptionHandling(errors -> errors.authenticationEntryPoint((request, response, cause) -> response.sendError(401)));
    }
    if (spec.keepsUser()) {
      // From Security 6 a chain with no sessions looks there anyway.
      http.securityContext(contexts -> contexts.securityContextRepository(ON_THE_REQUEST));
    }
    if (spec.decidesCors()) {
      http.cors(Customizer.withDefaults());
    }
    return http.build();
  }

  /** It stands for a filter that checks a token. */
  private static final class UserFromHeader extends OncePerRequestFilter {
    private final boolean saves;

    UserFromHeader(boolean saves) {
      this.saves = saves;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
        throws ServletException, IOException {
      String user = request.getHeader("X-User");
      if (user != null) {
        SecurityContextHolder.getContext().setAuthentication(new PreAuthenticatedAuthenticationToken(user, null, List.of()));
        if (saves) {
          ON_THE_REQUEST.saveContext(SecurityContextHolder.getContext(), request, response);
        }
      }
      chain.doFilter(request, response);
    }
  }
}
