package check;

import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Kotlin and Groovy code seldom calls JUnit directly. This renames their {@code ==} and their null
 * checks to {@code assertEquals}, so that the agent meets every kind of code that they compile to.
 * The verifier does not mind that no such method exists.
 */
final class MoreAssertions extends ClassVisitor {
  private static final Set<String> RENAMED =
      Set.of("areEqual", "checkNotNullExpressionValue", "compareEqual", "compareNotEqual");

  private MoreAssertions(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  static byte[] in(byte[] classFile) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(classFile).accept(new MoreAssertions(writer), 0);
    return writer.toByteArray();
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String method, String type, String signature, String[] exceptions) {
    return new MethodVisitor(api, super.visitMethod(access, method, type, signature, exceptions)) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean ofInterface) {
        if (opcode == Opcodes.INVOKESTATIC && RENAMED.contains(name)) {
          super.visitMethodInsn(opcode, "org/testng/Assert", "assertEquals", descriptor, false);
        } else {
          super.visitMethodInsn(opcode, owner, name, descriptor, ofInterface);
        }
      }
    };
  }
}
