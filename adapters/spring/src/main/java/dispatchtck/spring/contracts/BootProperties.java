package dispatchtck.spring.contracts;

import java.util.Map;

/** The properties that a Boot user would set for a part of the definition. */
public interface BootProperties {
  void put(App app, Map<String, Object> properties);
}
