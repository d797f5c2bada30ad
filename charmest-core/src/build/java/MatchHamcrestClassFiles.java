import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Edits the compiled {@code org.hamcrest} classes so that compilers see them as they see Hamcrest
 * 3.0's. Java source can express neither of the two edits. The argument is the folder of classes.
 */
final class MatchHamcrestClassFiles {
  /**
   * Factories whose fixed-arity overloads exist only so that libraries compiled against Hamcrest
   * 1.3 link. If a compiler saw them, they would clash with other static imports.
   */
  private static final Map<String, Set<String>> RESTORED_FROM_1_3 =
      Map.of(
          "org/hamcrest/CoreMatchers", Set.of("allOf", "anyOf"),
          "org/hamcrest/Matchers", Set.of("containsInAnyOrder", "samePropertyValuesAs"),
          "org/hamcrest/beans/SamePropertyValuesAs", Set.of("samePropertyValuesAs"),
          "org/hamcrest/collection/IsIterableContainingInAnyOrder", Set.of("containsInAnyOrder"),
          "org/hamcrest/core/AllOf", Set.of("allOf"),
          "org/hamcrest/core/AnyOf", Set.of("anyOf"));

  private MatchHamcrestClassFiles() {}

  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(arguments[0], "org", "hamcrest"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        boolean annotated = removeNullness(type);
        // An untouched file keeps its date, so that Maven does not compile the tests again.
        if (hideRestoredOverloads(type) || annotated) {
          ClassWriter writer = new ClassWriter(0);
          type.accept(writer);
          Files.write(file, writer.toByteArray());
        }
      }
    }
  }

  /** Kotlin enforces JSpecify's annotations. Without them it gives platform types. */
  private static boolean removeNullness(ClassNode type) {
    List<List<? extends AnnotationNode>> lists = new ArrayList<>();
    lists.add(type.visibleAnnotations);
    lists.add(type.visibleTypeAnnotations);
    for (FieldNode field : type.fields) {
      lists.add(field.visibleTypeAnnotations);
    }
    for (MethodNode method : type.methods) {
      lists.add(method.visibleAnnotations);
      lists.add(method.visibleTypeAnnotations);
    }
    boolean changed = false;
    for (List<? extends AnnotationNode> annotations : lists) {
      if (annotations != null) {
        changed |= annotations.removeIf(each -> each.desc.startsWith("Lorg/jspecify/"));
      }
    }
    return changed;
  }

  /** A synthetic method links, but compilers ignore it and call the varargs overload. */
  private static boolean hideRestoredOverloads(ClassNode type) {
    Set<String> names = RESTORED_FROM_1_3.getOrDefault(type.name, Set.of());
    boolean changed = false;
    for (MethodNode method : type.methods) {
      if (names.contains(method.name)
          && method.desc.matches("\\((Lorg/hamcrest/Matcher;|Ljava/lang/Object;)+\\).*")
          && (method.access & Opcodes.ACC_SYNTHETIC) == 0) {
        method.access |= Opcodes.ACC_SYNTHETIC;
        changed = true;
      }
    }
    return changed;
  }
}
