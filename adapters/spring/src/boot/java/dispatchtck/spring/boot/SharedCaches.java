package dispatchtck.spring.boot;

import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.Beans;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

/** What Boot learns of classes and would forget after each start. Learning it again is most of a start's cost. */
final class SharedCaches implements MetadataReaderFactory {
  private static final String BEAN = "org.springframework.boot.autoconfigure.internalCachingMetadataReaderFactory";
  private static final SharedCaches INSTANCE = new SharedCaches();
  /** These only forget things, warm up, or write a report that nobody reads. */
  private static final Pattern NEEDLESS =
      Pattern.compile("ClearCachesApplicationListener|ConditionEvaluationReportLoggingListener|BackgroundPreinitiali.*");

  private final SimpleMetadataReaderFactory reading = new SimpleMetadataReaderFactory();
  private final Map<Object, MetadataReader> known = new ConcurrentHashMap<>();

  private SharedCaches() {}

  static void useIn(SpringApplication application) {
    application.setListeners(needed(application.getListeners()));
    List<ApplicationContextInitializer<?>> initializers = needed(application.getInitializers());
    initializers.add((BootContext context) -> new Beans(context).add(BEAN, INSTANCE));
    application.setInitializers(initializers);
  }

  private static <T> List<T> needed(Collection<T> all) {
    return all.stream().filter(each -> !NEEDLESS.matcher(each.getClass().getSimpleName()).matches())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Override
  public MetadataReader getMetadataReader(String className) {
    return known.computeIfAbsent(className, unused -> Unchecked.call(() -> reading.getMetadataReader(className)));
  }

  @Override
  public MetadataReader getMetadataReader(Resource resource) {
    return known.computeIfAbsent(resource, unused -> Unchecked.call(() -> reading.getMetadataReader(resource)));
  }

  /** Only Spring 7 asks for it. */
  public ResourceLoader getResourceLoader() {
    return reading.getResourceLoader();
  }
}
