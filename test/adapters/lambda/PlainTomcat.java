import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.context.WebServerApplicationContext;

/** PlainShop on Boot's own Tomcat. It prints the ports of its two applications on a line. */
public final class PlainTomcat {
  private PlainTomcat() {}

  private static int portOf(Class<?> application) {
    var context = SpringApplication.run(application, "--server.address=127.0.0.1", "--server.port=0");
    return ((WebServerApplicationContext) context).getWebServer().getPort();
  }

  public static void main(String[] arguments) {
    System.out.printf("{\"usual\": %d, \"prefixed\": %d}%n", portOf(PlainShop.Usual.class), portOf(PlainShop.Prefixed.class));
  }
}
