package dispatchtck.spring.contracts;

import dispatchtck.helper.Spec;
import dispatchtck.spring.bytecode.Mark;
import dispatchtck.spring.bytecode.Signature;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpStatus;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.context.request.NativeWebRequest;

/** What handlers and exception handlers have in common: a controller's method that runs a script. */
public final class ScriptedMethod {
  /** The list under which a concept refines the {@link Signature} of all such methods, or a {@link Call} of one. */
  public static final String ALL = "scripted methods";
  public static final String WEB_REQUEST = "$webRequest";

  private static final String MODEL = "$model";

  private ScriptedMethod() {}

  /** Has only the parameters that the script works with, as some have effects: to take the response is to answer. */
  public static Signature signature(App app, String list, Spec spec) {
    Signature signature =
        Signature.of(spec.name(), Object.class).taking(WEB_REQUEST, NativeWebRequest.class).taking(MODEL, Model.class);
    signature = Refinement.apply(app, ALL, spec, Signature.class, signature);
    if (Script.returnVerb(app, spec).isEmpty()) {
      signature = signature.taking("$response", HttpServletResponse.class).returning(void.class);
    }
    if (spec.has("responseStatus")) {
      Spec status = spec.spec("responseStatus");
      signature = signature.marked(Mark.of(ResponseStatus.class)
          .with("code", HttpStatus.valueOf(status.integer("code"))).with("reason", status.text("reason")));
    }
    return Refinement.apply(app, list, spec, Signature.class, signature);
  }

  public static Object run(Call call) throws Exception {
    call.model = ((Model) call.arguments.get(MODEL)).asMap();
    return Script.valueOf(call, Script.runAs(call, "handle"));
  }
}
