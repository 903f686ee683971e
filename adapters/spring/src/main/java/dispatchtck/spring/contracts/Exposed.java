package dispatchtck.spring.contracts;

import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Function;

/** Finds one of the dispatcher's own objects on a request, for the observation `exposed`. */
public record Exposed(String name, Function<HttpServletRequest, Object> finder) {}
