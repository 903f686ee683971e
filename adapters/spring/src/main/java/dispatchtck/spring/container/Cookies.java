package dispatchtck.spring.container;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Actions.Cookie;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;

/** Cookies that a script sets. Spring's own class spells them, as the Servlet API had no SameSite before 6.0. */
public final class Cookies implements Concept {
  @Override
  public void define(Translation translation) {
    translation.onMvcAndWebFlux()
        .effect(Actions.COOKIE, (call, action) -> call.response.addHeader(HttpHeaders.SET_COOKIE, of(action).toString()))
        .with(Cookie.PATH, Cookie.MAX_AGE, Cookie.SECURE, Cookie.HTTP_ONLY, Cookie.SAME_SITE);
  }

  public static ResponseCookie of(Cookie action) {
    var cookie = ResponseCookie.from(action.name(), action.value()).secure(action.secure()).httpOnly(action.httpOnly());
    action.path().ifPresent(cookie::path);
    action.maxAge().ifPresent(seconds -> cookie.maxAge(seconds));
    action.sameSite().ifPresent(cookie::sameSite);
    return cookie.build();
  }
}
