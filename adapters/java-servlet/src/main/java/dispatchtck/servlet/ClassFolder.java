package dispatchtck.servlet;

import dispatchtck.helper.Unchecked;
import java.nio.file.Path;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;

/** Where an application's generated classes lie. They are real files, since frameworks scan folders for them. */
record ClassFolder(Path path, ClassLoader loader) {
  /** Older readers of class files, which some frameworks scan with, refuse later versions. */
  private static final ByteBuddy BYTE_BUDDY = new ByteBuddy(ClassFileVersion.JAVA_V8);

  static DynamicType.Builder<?> subclass(Class<?> parent, String name) {
    return BYTE_BUDDY.subclass(parent, ConstructorStrategy.Default.IMITATE_SUPER_CLASS_OPENING).name(name);
  }

  void write(DynamicType.Builder<?> type) {
    Unchecked.call(() -> type.make().saveIn(path.toFile()));
  }

  Class<?> load(String name) {
    return Unchecked.call(() -> loader.loadClass(name));
  }
}
