package dispatchtck.servlet;

import java.beans.PropertyChangeListener;
import org.apache.catalina.Context;
import org.apache.catalina.Loader;

/** Gives a context a class loader that exists already. Nothing of it ever changes, so most methods do nothing. */
final class FixedLoader implements Loader {
  private final ClassLoader classLoader;
  private Context context;

  FixedLoader(ClassLoader classLoader) {
    this.classLoader = classLoader;
  }

  @Override public ClassLoader getClassLoader() { return classLoader; }
  @Override public Context getContext() { return context; }
  @Override public void setContext(Context context) { this.context = context; }
  @Override public boolean getDelegate() { return false; }
  @Override public void setDelegate(boolean delegate) {}
  @Override public boolean modified() { return false; }
  @Override public void backgroundProcess() {}
  @Override public void addPropertyChangeListener(PropertyChangeListener listener) {}
  @Override public void removePropertyChangeListener(PropertyChangeListener listener) {}

  // Only the Loader of Tomcat 9 has these two, and there they are deprecated.
  @Deprecated public boolean getReloadable() { return false; }
  @Deprecated public void setReloadable(boolean reloadable) {}
}
