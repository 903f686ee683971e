package dispatchtck.spring.contracts;

import dispatchtck.helper.Definition.Scripted;
import dispatchtck.spring.bytecode.GeneratedClass;
import dispatchtck.spring.bytecode.Signature;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import org.springframework.util.StringUtils;

/** A servlet that runs a script for some HTTP methods. It declares doGet and the like: Allow depends on it. */
public final class ScriptedServlet {
  private ScriptedServlet() {}

  public static <T extends HttpServlet> T extending(Class<T> parent, App app, Scripted spec, List<String> methods) {
    List<Signature> declared = methods.stream().map(ScriptedServlet::signature).toList();
    Class<?> type = new GeneratedClass("Custom" + parent.getSimpleName(), parent, List.of(), declared).load();
    return parent.cast(GeneratedClass.instantiate(type, (self, method, arguments) -> {
      Call call = new Call(app, spec, (HttpServletRequest) arguments[0], (HttpServletResponse) arguments[1]);
      Script.handle(call, spec.script());
      return null;
    }));
  }

  private static Signature signature(String httpMethod) {
    return Signature.of("do" + StringUtils.capitalize(httpMethod.toLowerCase(Locale.ROOT)), void.class)
        .taking("request", HttpServletRequest.class)
        .taking("response", HttpServletResponse.class);
  }
}
