package dispatchtck.spring.pipeline;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanExpressionResolver;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;

/**
 * Keeps a definition's texts as they are. Spring asks its bean factory to evaluate placeholders and expressions in
 * paths, CORS settings, and the names and defaults of arguments, and no way of escaping them holds in every version.
 */
@SuppressWarnings("serial")
final class LiteralBeanFactory extends DefaultListableBeanFactory {
  LiteralBeanFactory(BeanFactory parent) {
    super(parent);
  }

  @Override
  public String resolveEmbeddedValue(String value) {
    return value;
  }

  @Override
  public BeanExpressionResolver getBeanExpressionResolver() {
    return null;
  }
}
