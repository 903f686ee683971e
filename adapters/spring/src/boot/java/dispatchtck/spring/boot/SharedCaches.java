package dispatchtck.spring.boot;

import dispatchtck.helper.Unchecked;
import dispatchtck.spring.contracts.Alterations;
import dispatchtck.spring.contracts.Beans;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

/** What Boot learns of classes and would forget after each start. Learning it again is most of a start's cost. */
public final class SharedCaches implements MetadataReaderFactory {
  private static final String BEAN = "org.springframework.boot.autoconfigure.internalCachingMetadataReaderFactory";
  private static final SharedCaches INSTANCE = new SharedCaches();
  /** These only forget things, warm up, or write a report that nobody reads. */
  private static final Pattern NEEDLESS =
      Pattern.compile("ClearCachesApplicationListener|ConditionEvaluationReportLoggingListener|BackgroundPreinitiali.*");
  private static final int STARTS_BETWEEN_RESETS = 200;
  private static final AtomicInteger RESETS_ASKED = new AtomicInteger();

  private final SimpleMetadataReaderFactory reading = new SimpleMetadataReaderFactory();
  private final Map<Object, MetadataReader> known = new ConcurrentHashMap<>();

  private SharedCaches() {}

  static void useIn(SpringApplication application) {
    application.setListeners(needed(application.getListeners()));
    List<ApplicationContextInitializer<?>> initializers = needed(application.getInitializers());
    initializers.add((GenericApplicationContext context) -> new Beans(context).add(BEAN, INSTANCE));
    application.setInitializers(initializers);
  }

  /** Whether a context is to reset Spring's caches now. They hold on to generated classes, so they can't be kept for good. */
  public static boolean isResetDue() {
    return !Alterations.ON || RESETS_ASKED.incrementAndGet() % STARTS_BETWEEN_RESETS == 0;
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
