package dispatchtck.spring.contracts;

import dispatchtck.helper.Definition.DeclaredStatus;
import dispatchtck.helper.Definition.Scripted;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.context.request.NativeWebRequest;

/** What handlers and exception handlers have in common: a controller's method that runs a script. */
public final class ScriptedMethod {
  public static final String WEB_REQUEST = "$webRequest";

  private static final String MODEL = "$model";

  private ScriptedMethod() {}

  /** Has only the parameters that the script works with, as some have effects: to take the response is to answer. */
  public static Signature signature(App app, Scripted spec, Optional<? extends DeclaredStatus> status) {
    Signature signature =
        Signature.of(spec.name(), Object.class).taking(WEB_REQUEST, NativeWebRequest.class).taking(MODEL, Model.class);
    if (Script.returnOf(app, spec).isEmpty()) {
      signature = signature.taking("$response", HttpServletResponse.class).returning(void.class);
    }
    if (status.isPresent()) {
      signature = signature.marked(Mark.of(ResponseStatus.class)
          .with("code", HttpStatus.valueOf(status.get().code())).with("reason", status.get().reason().orElse(null)));
    }
    return Refinement.apply(app, spec, Signature.class, signature);
  }

  public static Object run(Call call, Scripted spec) throws Exception {
    call.model = ((Model) call.arguments.get(MODEL)).asMap();
    return Script.valueOf(call, Script.runAs(call, "handle", spec.script()));
  }
}
