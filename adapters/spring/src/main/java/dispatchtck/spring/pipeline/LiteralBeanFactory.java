package dispatchtck.spring.pipeline;

import dispatchtck.spring.contracts.Alterations;
import dispatchtck.spring.contracts.App;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanExpressionResolver;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.util.StringValueResolver;

/**
 * Keeps a definition's texts as they are. Spring asks its bean factory to evaluate placeholders and expressions in
 * paths, CORS settings, and the names and defaults of arguments, and no way of escaping them holds in every version.
 */
@SuppressWarnings("serial")
public final class LiteralBeanFactory extends WatchedBeanFactory {
  private final Set<String> literals;

  private LiteralBeanFactory(App app, BeanFactory parent) {
    super(parent);
    literals = app.definition.spec().allTexts().collect(Collectors.toSet());
  }

  public static DefaultListableBeanFactory unlessUnaltered(App app, BeanFactory parent) {
    return Alterations.ON ? new LiteralBeanFactory(app, parent) : new DefaultListableBeanFactory(parent);
  }

  /** The paths of a handler that is a bean are its aliases. */
  @Override
  public void resolveAliases(StringValueResolver resolver) {
    super.resolveAliases(value -> literals.contains(value) ? value : resolver.resolveStringValue(value));
  }

  @Override
  public String resolveEmbeddedValue(String value) {
    return literals.contains(value) ? value : super.resolveEmbeddedValue(value);
  }

  @Override
  public void setBeanExpressionResolver(BeanExpressionResolver resolver) {
    super.setBeanExpressionResolver(
        (value, context) -> literals.contains(value) ? value : resolver.evaluate(value, context));
  }
}
