package dispatchtck.servlet;

import dispatchtck.helper.Definition;
import java.net.InetAddress;
import java.nio.file.Path;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Wrapper;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.servlets.DefaultServlet;
import org.apache.catalina.session.StandardManager;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.valves.ValveBase;
import org.apache.tomcat.util.descriptor.web.ErrorPage;
import org.apache.tomcat.util.descriptor.web.FilterDef;
import org.apache.tomcat.util.descriptor.web.FilterMap;
import org.apache.tomcat.util.modeler.Registry;

/** An embedded Tomcat with one application, on a port of its own. */
final class Container {
  private static final String NAME = "dispatcher";

  static {
    // The MBeans of all these Tomcats would have the same names.
    Registry.disableRegistry();
  }

  final StandardContext context = new StandardContext();

  private final Tomcat tomcat = new Tomcat();
  private final Connector connector = new Connector();

  Container(Path base, Path root, String contextPath, ClassLoader loader, ValveBase valve) {
    tomcat.setBaseDir(base.toString());
    tomcat.getEngine().getPipeline().addValve(valve);
    context.setName(contextPath);
    context.setPath(contextPath);
    context.setDocBase(root.toString());
    context.setLoader(new FixedLoader(loader));
    context.addLifecycleListener(new Tomcat.FixContextListener());
    context.setFailCtxIfServletStartFails(true);
    StandardManager sessions = new StandardManager();
    sessions.setPathname(null);
    context.setManager(sessions);
    tomcat.getHost().addChild(context);
  }

  void deploy(WebApp web, Definition definition) {
    // Any Tomcat has this servlet, and some frameworks look for it.
    Tomcat.addServlet(context, "default", DefaultServlet.class.getName()).setOverridable(true);
    map("/", "default");
    web.contextParameters.forEach(context::addParameter);
    web.listeners.forEach(listener -> context.addApplicationListener(listener.getName()));
    if (web.filter != null) {
      addFilter(web);
    }
    for (Definition.ErrorPage wanted : definition.errorPages()) {
      ErrorPage page = new ErrorPage();
      page.setLocation(wanted.path());
      wanted.status().ifPresent(page::setErrorCode);
      context.addErrorPage(page);
    }
    connector.setAllowTrace(definition.settings().allowTrace().orElse(false));
  }

  void addServlet(Object servlet, WebApp web) {
    Wrapper wrapper = Tomcat.addServlet(context, NAME, WebApp.require(servlet.getClass(), "Servlet").getName());
    wrapper.setServlet(ServletApi.asParameter(servlet));
    wrapper.setLoadOnStartup(1);
    web.parameters.forEach(wrapper::addInitParameter);
    map(web.urlPattern, NAME);
  }

  /** The method that replaces this one is only in the latest releases of Tomcat. */
  @SuppressWarnings("deprecation")
  private void map(String pattern, String servlet) {
    context.addServletMappingDecoded(pattern, servlet);
  }

  private void addFilter(WebApp web) {
    FilterDef filter = new FilterDef();
    filter.setFilterName(NAME);
    filter.setFilterClass(web.filter.getName());
    web.parameters.forEach(filter::addInitParameter);
    context.addFilterDef(filter);
    FilterMap mapping = new FilterMap();
    mapping.setFilterName(NAME);
    mapping.addURLPattern("/*");
    context.addFilterMap(mapping);
  }

  /** Gives false if the application did not start. Tomcat only logs why. */
  boolean start(InetAddress address) throws LifecycleException {
    connector.setPort(0);
    connector.setProperty("address", address.getHostAddress());
    connector.setProperty("minSpareThreads", "1");
    connector.setThrowOnFailure(true);
    tomcat.setConnector(connector);
    tomcat.start();
    return context.getState().isAvailable();
  }

  int port() {
    return connector.getLocalPort();
  }

  void stop() throws LifecycleException {
    tomcat.stop();
    tomcat.destroy();
  }
}
