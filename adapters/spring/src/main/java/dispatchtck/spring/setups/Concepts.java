package dispatchtck.spring.setups;

import dispatchtck.spring.contracts.Concept;
import dispatchtck.spring.contracts.Translation;
import java.util.List;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.util.ClassUtils;

/** Finds the concepts on the class path, so that no list of them has to be kept. */
final class Concepts {
  private Concepts() {}

  static void defineAll(Translation translation) {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    // By what a class itself declares: following supertypes would read much of Spring.
    scanner.addIncludeFilter(
        (type, others) -> List.of(type.getClassMetadata().getInterfaceNames()).contains(Concept.class.getName()));
    scanner.findCandidateComponents("dispatchtck.spring").stream()
        .map(BeanDefinition::getBeanClassName)
        .sorted()
        .map(name -> BeanUtils.instantiateClass(ClassUtils.resolveClassName(name, null), Concept.class))
        .forEach(concept -> concept.define(translation));
  }
}
