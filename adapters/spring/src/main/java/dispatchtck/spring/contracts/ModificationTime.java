package dispatchtck.spring.contracts;

import jakarta.servlet.http.HttpServletRequest;

/** What a plain servlet reports as its time of modification; -1 if it does not know. */
public interface ModificationTime {
  long at(HttpServletRequest request);
}
