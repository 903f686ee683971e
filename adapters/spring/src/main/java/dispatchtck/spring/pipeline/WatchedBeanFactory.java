package dispatchtck.spring.pipeline;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;

/** Tells a watcher how it is asked about the names of its beans. Its answers are the usual ones. */
@SuppressWarnings("serial")
public class WatchedBeanFactory extends DefaultListableBeanFactory {
  public interface Watcher {
    void missed(String name);

    void listedFor(Class<?> caller);
  }

  private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private Watcher watcher;

  WatchedBeanFactory(BeanFactory parent) {
    super(parent);
  }

  public void watch(Watcher during, Runnable work) {
    watcher = during;
    try {
      work.run();
    } finally {
      watcher = null;
    }
  }

  @Override
  public boolean containsBeanDefinition(String name) {
    boolean contains = super.containsBeanDefinition(name);
    if (watcher != null && !contains) {
      watcher.missed(name);
    }
    return contains;
  }

  @Override
  public String[] getBeanDefinitionNames() {
    if (watcher != null) {
      watcher.listedFor(STACK.getCallerClass());
    }
    return super.getBeanDefinitionNames();
  }
}
