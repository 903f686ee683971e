package dispatchtck.spring.boot;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.support.GenericApplicationContext;

/** What an application with nothing in it is made of. From these facts the kit tells a team what took effect. */
record Facts(String boot, List<String> jars, List<ClassPathFacts.Entry> entries, List<BeanFacts.Bean> beans,
    List<PropertyFacts.Property> properties, List<JsonElement> metadata, List<String> forced) {
  /** If the kit has named a file for them. */
  static void write(GenericApplicationContext context, Additions additions, TeamProperties watch) throws IOException {
    String file = System.getenv("DISPATCH_TCK_FACTS");
    if (file == null) {
      return;
    }
    // These come first, as the others load classes and read properties.
    ClassPathFacts classPath = new ClassPathFacts(additions);
    PropertyFacts properties = new PropertyFacts(context.getEnvironment(), additions, classPath, watch.readSoFar());
    List<String> jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(path -> new File(path).getName()).toList();
    Files.writeString(Path.of(file), new Gson().toJson(new Facts(SpringBootVersion.getVersion(), jars, classPath.entries,
        BeanFacts.of(context, classPath), properties.all(), PropertyFacts.metadata(), properties.forced())));
  }
}
