package dispatchtck.spring.bytecode;

import net.bytebuddy.asm.AsmVisitorWrapper;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.matcher.ElementMatchers;
import net.bytebuddy.utility.OpenedClassReader;

/** Moves the names of a method's parameters from where reflection finds them to its table of local variables. */
final class DebugNames extends MethodVisitor {
  private final MethodDescription method;
  private final Label start = new Label();

  private DebugNames(MethodVisitor next, MethodDescription method) {
    super(OpenedClassReader.ASM_API, next);
    this.method = method;
  }

  static AsmVisitorWrapper of(String methodName) {
    return new AsmVisitorWrapper.ForDeclaredMethods().method(ElementMatchers.named(methodName),
        (type, method, next, context, pool, writerFlags, readerFlags) -> new DebugNames(next, method));
  }

  @Override
  public void visitParameter(String name, int access) {
    // Left out, as a compiler does without -parameters.
  }

  @Override
  public void visitCode() {
    super.visitCode();
    visitLabel(start);
  }

  @Override
  public void visitMaxs(int stack, int locals) {
    Label end = new Label();
    visitLabel(end);
    method.getParameters().forEach(parameter -> visitLocalVariable(
        parameter.getName(), parameter.getType().asErasure().getDescriptor(), null, start, end, parameter.getOffset()));
    super.visitMaxs(stack, locals);
  }
}
