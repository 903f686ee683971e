package dispatchtck.spring.contracts;

import dispatchtck.helper.Spec;

/** An action that returns no value. */
public interface Step {
  /** Gives true to end the script here. */
  boolean take(Call call, Spec action) throws Exception;
}
