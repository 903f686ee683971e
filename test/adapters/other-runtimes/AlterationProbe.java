package dispatchtck.spring.probe;

import com.google.gson.Gson;
import dispatchtck.spring.contracts.App;
import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import jakarta.servlet.ServletContext;
import jakarta.servlet.SessionTrackingMode;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.connector.Request;
import org.apache.catalina.core.StandardContext;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.support.AbstractApplicationContext;

/** Gives each application a servlet that asks the JVM, Tomcat and Spring themselves which alterations they have. */
final class AlterationProbe implements Concept {
  @Override
  @SuppressWarnings("serial")
  public void define(Translation translation) {
    translation.configure(ServletContext.class, (app, context) -> context.addServlet("probe", new HttpServlet() {
      @Override
      protected void doGet(HttpServletRequest facade, HttpServletResponse response) throws IOException {
        Request request = (Request) new DirectFieldAccessor(facade).getPropertyValue("request");
        response.getWriter().write(new Gson().toJson(alterations(app, request)));
      }
    }).addMapping("/alterations"));
  }

  private static Map<String, Boolean> alterations(App app, Request request) {
    var spring = (AbstractApplicationContext) app.dispatcher.getWebApplicationContext();
    var tomcat = (StandardContext) request.getContext();
    Map<String, Boolean> made = new HashMap<>();
    made.put("JVM flags", ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .anyMatch(flag -> flag.matches("-XX:TieredStopAtLevel=1|-XX:\\+UseSerialGC|-Xmx512m|-Duser\\.language=en")));
    made.put("logging", Logger.getLogger("").getLevel() == Level.OFF);
    made.put("session tracking",
        !request.getServletContext().getEffectiveSessionTrackingModes().contains(SessionTrackingMode.URL));
    made.put("timeout tick", isOurs(request.getConnector().getProtocolHandler()));
    made.put("quick stops", tomcat.getUnloadDelay() < new StandardContext().getUnloadDelay());
    if (!app.vocabulary.inBoot) {
      made.put("MBeans", !Arrays.asList(ManagementFactory.getPlatformMBeanServer().getDomains()).contains("Tomcat"));
      return made;
    }
    made.put("shared Tomcat", tomcat.getParent().findChildren().length > 1);
    made.put("auto-configurations", !spring.containsBean("servletApplications.Usual"));
    made.put("conditions", isOurs(spring.getBean(AnnotationConfigUtils.CONFIGURATION_ANNOTATION_PROCESSOR_BEAN_NAME)));
    made.put("caches", isOurs(spring.getBean("org.springframework.boot.autoconfigure.internalCachingMetadataReaderFactory")));
    made.put("listeners", spring.getApplicationListeners().stream()
        .noneMatch(listener -> listener.getClass().getSimpleName().equals("ClearCachesApplicationListener")));
    made.put("quiet start", spring.getEnvironment().containsProperty("spring.main.banner-mode"));
    return made;
  }

  private static boolean isOurs(Object part) {
    return part.getClass().getName().startsWith("dispatchtck.");
  }
}
