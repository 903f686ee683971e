package example;

import dispatchtck.helper.Actions;
import dispatchtck.helper.Definition.Handler;
import dispatchtck.helper.Definition.Handler.Argument.Type;
import dispatchtck.servlet.ServletAdapter;
import dispatchtck.servlet.ServletFramework;
import dispatchtck.servlet.Table;
import dispatchtck.servlet.WebApp;
import example.framework.TinyServlet;
import example.framework.Web;
import java.io.File;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;

/** The stand-in's description, with the one mistake that the first argument names. */
public final class Mistakes implements ServletFramework {
  @interface Invisible {}

  @Retention(RetentionPolicy.RUNTIME)
  @interface Scoped {
    String scope();
  }

  public static final class OnJavax implements javax.servlet.Servlet {}

  public static final class OnAbsentJavax implements javax.servlet.Absent {}

  public static void main(String[] arguments) {
    System.setProperty("mistake", arguments[0]);
    ServletAdapter.serve(Mistakes.class);
  }

  @Override
  public void describe(WebApp web, Table table) {
    String mistake = System.getProperty("mistake");
    web.framework("mistaken", "1").servlet(TinyServlet.class).parameter("scanPackage", "generated");
    if (!mistake.equals("no-controller")) {
      table.controller(Web.Controller.class);
    }
    if (!mistake.equals("no-mapping")) {
      table.mapping(Web.RequestMapping.class, "value").methods("method");
    }
    switch (mistake) {
      case "no-annotation" -> table.controller(Annotation.class);
      case "invisible" -> table.controller(Invisible.class);
      case "wrong-place" -> table.text(FunctionalInterface.class);
      case "no-attribute" -> table.mapping(Web.RequestMapping.class, "path");
      case "wrong-type" -> table.mapping(Web.RequestMapping.class, "method");
      case "unfilled" -> table.controller(Scoped.class);
      case "wrong-value" -> table.controller(Scoped.class).with("scope", 7);
      case "no-method" -> table.mapping(Web.RequestMapping.class, "value").only("get");
      case "no-class-for-type" -> table.types(Type.BASKET);
      case "no-value" -> table.returns(Actions.FLUSH, String.class, action -> "");
      case "needs-a-row" -> table.declare(Handler.RESPONSE_STATUS);
      case "no-servlet" -> web.servlet(String.class);
      case "javax" -> web.servlet(OnJavax.class);
      case "absent-javax" -> web.servlet(OnAbsentJavax.class);
      case "outside" -> web.file("../notes.txt", "");
      case "fails-in-init" -> web.parameter("scanPackage", "nowhere");
      case "fails-in-listener" -> web.listener(Kinds.Starter.class);
      case "scans-elsewhere" -> web.parameter("scanPackage", "empty").beforeStart(context ->
          new File(context.getDocBase(), "WEB-INF/classes/empty").mkdir());
      case "ignores-context-path" -> {
        Kinds.common(web, table).servlet(Kinds.Front.class).resource("application.properties", "scanPackage=generated");
        table.annotateHandlers((handler, annotations) -> annotations.add(Kinds.Get.class, Map.of("value", "/check")));
      }
      case "fails-in-a-maker" -> table.returns(Actions.BODY, String.class, body -> body.text().substring(100));
      default -> { }
    }
  }
}
