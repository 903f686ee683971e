package dispatchtck.spring.boot;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport.ConditionAndOutcomes;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;

/** The beans of an application, each with what tells where it came from. */
final class BeanFacts {
  private static final Pattern QUOTED_CLASS = Pattern.compile("'([\\w$]+(?:\\.[\\w$]+)+)'");

  /**
   * The conditions are what Boot says of those that it met. The holders are the added JARs and folders that have its
   * declaring class, its type, and the classes that those conditions found, in this order.
   */
  record Bean(String name, String kind, String declaredBy, String conditions, List<String> holders) {}

  private BeanFacts() {}

  static List<Bean> of(GenericApplicationContext context, ClassPathFacts classPath) {
    ConfigurableListableBeanFactory factory = context.getBeanFactory();
    Map<String, ConditionAndOutcomes> outcomes = ConditionEvaluationReport.get(factory).getConditionAndOutcomesBySource();
    return Stream.of(factory.getBeanDefinitionNames()).map(name -> {
      BeanDefinition definition = factory.getBeanDefinition(name);
      String type = ClassUtils.getUserClass(Objects.<Class<?>>requireNonNullElse(factory.getType(name, false), Object.class)).getName();
      MethodMetadata method = definition instanceof AnnotatedBeanDefinition marked ? marked.getFactoryMethodMetadata() : null;
      String declaredBy = method == null ? type : method.getDeclaringClassName();
      String conditions = conditionsOf(method == null ? type : declaredBy + "#" + method.getMethodName(), outcomes);
      Stream<String> classes =
          Stream.concat(Stream.of(declaredBy, type), QUOTED_CLASS.matcher(conditions).results().map(found -> found.group(1)));
      List<String> holders = classes.flatMap(each -> classPath.holderOfClass(each).stream()).distinct().toList();
      return new Bean(name, method == null ? kindOf(definition, name, type) : "bean", declaredBy, conditions, holders);
    }).toList();
  }

  private static String kindOf(BeanDefinition definition, String name, String type) {
    // So Boot names the beans that hold properties.
    if (name.endsWith("-" + type)) {
      return "support";
    }
    if (!(definition instanceof AnnotatedBeanDefinition marked)) {
      return definition.getRole() == BeanDefinition.ROLE_APPLICATION ? "bean" : "support";
    }
    if (marked.getMetadata().isAnnotated(AutoConfiguration.class.getName())) {
      return "auto-configuration";
    }
    boolean configures = marked.getMetadata().isAnnotated(Configuration.class.getName())
        || marked.getMetadata().hasAnnotatedMethods("org.springframework.context.annotation.Bean");
    return configures ? "support" : "bean";
  }

  /** Those of a method or class, and of the classes around it. */
  private static String conditionsOf(String source, Map<String, ConditionAndOutcomes> outcomes) {
    return Stream.iterate(source, place -> !place.isEmpty(), place -> place.replaceFirst("[#$]?[^#$]*$", ""))
        .filter(outcomes::containsKey).map(place -> {
          Stream.Builder<String> messages = Stream.builder();
          outcomes.get(place).forEach(each -> messages.add(Objects.toString(each.getOutcome().getMessage(), "")));
          return messages.build().collect(Collectors.joining("; "));
        }).collect(Collectors.joining("; "));
  }
}
