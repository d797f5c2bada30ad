package org.charmest.runner.compile;

import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What javac can see of a class when it compiles others: all but its code and private methods. */
final class ClassSignature extends ClassVisitor {
  private static final Pattern LOCAL = Pattern.compile(".*\\$\\d.*");
  private static final int MAJOR_VERSION_BYTE = 7;

  private String owner = "";

  private ClassSignature(ClassWriter writer) {
    super(Opcodes.ASM9, writer);
  }

  /** The signatures of some class files, by binary name. Local and anonymous classes have none. */
  static Map<String, String> of(Map<String, byte[]> classes) {
    Map<String, String> signatures = new HashMap<>();
    classes.forEach(
        (name, bytes) -> {
          if (!LOCAL.matcher(name).matches()) {
            signatures.put(name, of(bytes));
          }
        });
    return signatures;
  }

  private static String of(byte[] classFile) {
    byte[] bytes = classFile.clone();
    // ASM refuses a version that is newer than itself, though it can read what is needed here.
    bytes[MAJOR_VERSION_BYTE] = (byte) Opcodes.V17;
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(bytes).accept(new ClassSignature(writer), ClassReader.SKIP_CODE);
    return UUID.nameUUIDFromBytes(writer.toByteArray()).toString();
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String superName,
      String @Nullable [] interfaces) {
    owner = name;
    super.visit(version, access, name, signature, superName, interfaces);
  }

  @Override
  public void visitNestMember(String member) {}

  @Override
  public void visitInnerClass(
      String name, @Nullable String outerName, @Nullable String innerName, int access) {
    if (name.equals(owner) || owner.equals(outerName)) {
      super.visitInnerClass(name, outerName, innerName, access);
    }
  }

  /** A private field counts, as it can hide an inherited one. */
  @Override
  public @Nullable FieldVisitor visitField(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    return (access & Opcodes.ACC_SYNTHETIC) != 0
        ? null
        : super.visitField(access, name, descriptor, signature, value);
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    return (access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) != 0 || name.equals("<clinit>")
        ? null
        : super.visitMethod(access, name, descriptor, signature, exceptions);
  }
}
