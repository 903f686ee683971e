package dispatchtck.spring.boot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.BeanClassLoaderAware;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.boot.autoconfigure.AutoConfigurationImportSelector;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ResourceLoaderAware;
import org.springframework.context.annotation.DeferredImportSelector;
import org.springframework.core.type.AnnotationMetadata;

/**
 * Has Boot choose and sort its auto-configurations once, and imports the same into every application. That depends on
 * the class path alone. Their conditions on beans and properties are still evaluated each time.
 */
final class RememberedAutoConfiguration extends AutoConfigurationImportSelector {
  private static List<Group.Entry> entries;

  @Override
  public Class<? extends Group> getImportGroup() {
    return Remembering.class;
  }

  /** Only what is on the list is imported. */
  @Override
  public Predicate<String> getExclusionFilter() {
    return null;
  }

  private Group bootsGroup() {
    Group group = BeanUtils.instantiateClass(super.getImportGroup());
    ((BeanClassLoaderAware) group).setBeanClassLoader(getBeanClassLoader());
    ((BeanFactoryAware) group).setBeanFactory(getBeanFactory());
    ((ResourceLoaderAware) group).setResourceLoader(getResourceLoader());
    return group;
  }

  /** Boot reads its options from the annotation that this stands in for. */
  @EnableAutoConfiguration
  private static final class Usual {}

  static final class Remembering implements Group {
    @Override
    public void process(AnnotationMetadata importing, DeferredImportSelector selector) {
      if (entries == null) {
        Group boots = ((RememberedAutoConfiguration) selector).bootsGroup();
        boots.process(AnnotationMetadata.introspect(Usual.class), selector);
        List<Entry> chosen = new ArrayList<>();
        boots.selectImports().forEach(entry -> chosen.add(new Entry(importing, entry.getImportClassName())));
        entries = chosen;
      }
    }

    @Override
    public Iterable<Entry> selectImports() {
      return entries;
    }
  }
}
