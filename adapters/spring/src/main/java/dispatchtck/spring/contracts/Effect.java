package dispatchtck.spring.contracts;

import dispatchtck.helper.Spec;

/** An action after which the script goes on. */
public interface Effect {
  void perform(Call call, Spec action) throws Exception;
}
