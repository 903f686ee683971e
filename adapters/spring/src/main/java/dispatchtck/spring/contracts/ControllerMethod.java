package dispatchtck.spring.contracts;

import dispatchtck.helper.Definition;
import dispatchtck.spring.bytecode.Signature;
import java.util.List;

/** A component that is a method of the controller which it names. One that names none has its {@code fallback}. */
public record ControllerMethod(Definition.Member spec, Fallback fallback, Signature signature, Body body) {
  public enum Fallback { SHARED_CONTROLLER, SHARED_ADVICE }

  public interface Body {
    Object run(Call call) throws Exception;
  }

  public interface Source {
    List<ControllerMethod> methodsOf(App app);
  }
}
