import com.amazonaws.serverless.proxy.internal.LambdaContainerHandler;
import com.amazonaws.serverless.proxy.spring.SpringBootLambdaContainerHandler;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * PlainShop behind the library's public handler. Each line that it reads has an application's name, a space and an
 * event. It prints the handler's answer on a line, or null if the handler has not returned in time.
 */
public final class PlainFunction {
  private static final long PATIENCE_SECONDS = 5;

  private PlainFunction() {}

  public static void main(String[] arguments) throws Exception {
    var handlers = Map.of("usual", SpringBootLambdaContainerHandler.getAwsProxyHandler(PlainShop.Usual.class),
        "prefixed", SpringBootLambdaContainerHandler.getAwsProxyHandler(PlainShop.Prefixed.class));
    LambdaContainerHandler.getContainerConfig().addCustomDomain("shop.example");
    LambdaContainerHandler.getContainerConfig().addCustomDomain("shop.example:8443");
    var lines = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      String[] parts = line.split(" ", 2);
      var call = new FutureTask<>(() -> {
        var answer = new ByteArrayOutputStream();
        handlers.get(parts[0]).proxyStream(new ByteArrayInputStream(parts[1].getBytes(StandardCharsets.UTF_8)), answer, null);
        return answer.toByteArray();
      });
      new Thread(call).start();
      try {
        System.out.write(call.get(PATIENCE_SECONDS, TimeUnit.SECONDS));
      } catch (TimeoutException hung) {
        System.out.print("null");
      }
      System.out.println();
    }
  }
}
