import static org.objectweb.asm.Opcodes.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Rewrites the core's Java 17 classes for Java 8. The arguments are the folders to read and write.
 *
 * <p>It replaces records, sealing, private access between nested classes, and the JDK methods that
 * {@code Backports} has. Animal Sniffer finds any other use of a newer JDK in the result.
 */
final class LowerToJava8 {
  private static final String BACKPORTS = "org/charmest/internal/jdk/java8/Backports";
  private static final String LOWERED_RECORD = "org/charmest/internal/jdk/java8/LoweredRecord";
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type OBJECTS = Type.getType(Object[].class);

  private final Map<String, ClassNode> classes = new TreeMap<>();

  private LowerToJava8() {}

  public static void main(String[] arguments) throws IOException {
    Path from = Path.of(arguments[0]);
    Path to = Path.of(arguments[1]);
    for (Path stale : filesIn(to)) {
      Files.delete(stale);
    }
    LowerToJava8 lowering = new LowerToJava8();
    for (Path file : filesIn(from)) {
      if (file.toString().endsWith(".class")) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        lowering.classes.put(type.name, type);
      } else {
        write(to.resolve(from.relativize(file)), Files.readAllBytes(file));
      }
    }
    lowering.classes.values().forEach(lowering::lower);
    for (ClassNode type : lowering.classes.values()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(
          new ClassRemapper(writer, new SimpleRemapper(ASM9, "java/lang/Record", LOWERED_RECORD)));
      String folder = type.module == null ? "" : "META-INF/versions/9/";
      write(to.resolve(folder + type.name + ".class"), writer.toByteArray());
    }
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
      return files.filter(Files::isRegularFile).sorted(Comparator.naturalOrder()).toList();
    }
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }

  private void lower(ClassNode type) {
    type.version = type.module == null ? V1_8 : V9;
    type.access &= ~ACC_RECORD;
    type.recordComponents = null;
    type.permittedSubclasses = null;
    type.nestHostClass = null;
    type.nestMembers = null;
    for (MethodNode method : new ArrayList<>(type.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        AbstractInsnNode lowered = lower(type, instruction);
        if (lowered != instruction) {
          method.instructions.set(instruction, lowered);
        }
      }
    }
  }

  private AbstractInsnNode lower(ClassNode type, AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      int kind =
          switch (call.getOpcode()) {
            case INVOKESTATIC -> H_INVOKESTATIC;
            case INVOKESPECIAL -> H_INVOKESPECIAL;
            case INVOKEINTERFACE -> H_INVOKEINTERFACE;
            default -> H_INVOKEVIRTUAL;
          };
      return callOf(lower(type, new Handle(kind, call.owner, call.name, call.desc, call.itf)));
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      switch (dynamic.bsm.getOwner()) {
        case "java/lang/runtime/ObjectMethods" -> {
          return callOf(recordMethod(type, dynamic));
        }
        case "java/lang/invoke/LambdaMetafactory" ->
            dynamic.bsmArgs[1] = lower(type, (Handle) dynamic.bsmArgs[1]);
        default -> throw new IllegalStateException(type.name + " uses " + dynamic.bsm);
      }
    } else if (instruction instanceof FieldInsnNode use && !use.owner.equals(type.name)) {
      for (FieldNode field : classes.getOrDefault(use.owner, new ClassNode()).fields) {
        if (field.name.equals(use.name)) {
          field.access &= ~ACC_PRIVATE;
        }
      }
    } else if (testsForRecord(instruction)) {
      throw new IllegalStateException(type.name + " tests for java.lang.Record: use Jdk.isRecord");
    }
    return instruction;
  }

  /** Lowered, such a test would miss the user's real records. */
  private static boolean testsForRecord(AbstractInsnNode instruction) {
    return instruction instanceof TypeInsnNode test
        ? test.getOpcode() == INSTANCEOF && test.desc.equals("java/lang/Record")
        : instruction instanceof LdcInsnNode load && Type.getType(Record.class).equals(load.cst);
  }

  /** The method that a call or method reference in {@code caller} must name on Java 8. */
  private Handle lower(ClassNode caller, Handle target) {
    ClassNode owner = classes.get(target.getOwner());
    if (owner == null) {
      return backportOf(target);
    }
    MethodNode method = find(owner, target.getName(), target.getDesc());
    if (method == null || (method.access & ACC_PRIVATE) == 0) {
      return target;
    }
    if (method.name.equals("<init>")) {
      if (owner != caller) {
        method.access &= ~ACC_PRIVATE;
      }
      return target;
    }
    int kind = target.getTag() == H_INVOKESTATIC ? H_INVOKESTATIC : H_INVOKESPECIAL;
    Handle direct = new Handle(kind, owner.name, method.name, method.desc, target.isInterface());
    if (owner == caller) {
      return direct;
    }
    // The method itself stays private, or a subclass could override it by accident.
    return addStatic(
        owner,
        (kind == H_INVOKESTATIC ? "access$static$" : "access$") + method.name,
        withReceiver(direct),
        code -> {
          code.loadArgs();
          callOf(direct).accept(code);
        });
  }

  /** {@code List.copyOf} becomes {@code Backports.listCopyOf}, if there is one. */
  private Handle backportOf(Handle target) {
    if (!target.getOwner().startsWith("java/") || target.getName().equals("<init>")) {
      return target;
    }
    String type = target.getOwner().replaceFirst(".*/", "");
    String name =
        Character.toLowerCase(type.charAt(0))
            + type.substring(1)
            + Character.toUpperCase(target.getName().charAt(0))
            + target.getName().substring(1);
    ClassNode backports = classes.get(BACKPORTS);
    String descriptor = withReceiver(target);
    if (find(backports, name, descriptor) != null) {
      return new Handle(H_INVOKESTATIC, BACKPORTS, name, descriptor, false);
    }
    // The eleven fixed-arity forms of List.of and the like share one varargs backport.
    Method varargs = new Method(name, Type.getReturnType(descriptor), new Type[] {OBJECTS});
    if (!target.getName().equals("of") || find(backports, name, varargs.getDescriptor()) == null) {
      return target;
    }
    return addStatic(
        backports,
        name,
        descriptor,
        code -> {
          code.loadArgArray();
          code.invokeStatic(Type.getObjectType(BACKPORTS), varargs);
        });
  }

  /** Stands for the JVM's {@code equals}, {@code hashCode} or {@code toString} of a record. */
  private Handle recordMethod(ClassNode record, InvokeDynamicInsnNode call) {
    Type self = Type.getObjectType(record.name);
    Type base = Type.getObjectType(LOWERED_RECORD);
    List<Object> components = List.of(call.bsmArgs).subList(2, call.bsmArgs.length);
    Handle values =
        addStatic(
            record,
            "record$values",
            Type.getMethodDescriptor(OBJECTS, self),
            code -> {
              code.push(components.size());
              code.newArray(OBJECT);
              for (int index = 0; index < components.size(); index++) {
                Handle field = (Handle) components.get(index);
                code.dup();
                code.push(index);
                code.loadArg(0);
                code.getField(self, field.getName(), Type.getType(field.getDesc()));
                code.valueOf(Type.getType(field.getDesc()));
                code.arrayStore(OBJECT);
              }
            });
    return addStatic(
        record,
        "record$" + call.name,
        call.desc,
        code -> {
          if (call.name.equals("equals")) {
            returnFalseUnlessInstance(code, self);
          }
          for (int argument = 0; argument < code.getArgumentTypes().length; argument++) {
            code.loadArg(argument);
            code.checkCast(self);
            callOf(values).accept(code);
          }
          switch (call.name) {
            case "equals" ->
                code.invokeStatic(base, Method.getMethod("boolean equal(Object[], Object[])"));
            case "hashCode" -> code.invokeStatic(base, Method.getMethod("int hash(Object[])"));
            default -> {
              code.push(self);
              code.push((String) call.bsmArgs[1]);
              code.invokeStatic(base, Method.getMethod("String text(Object[], Class, String)"));
            }
          }
        });
  }

  private static void returnFalseUnlessInstance(GeneratorAdapter code, Type type) {
    var isInstance = code.newLabel();
    code.loadArg(1);
    code.instanceOf(type);
    code.ifZCmp(GeneratorAdapter.NE, isInstance);
    code.push(false);
    code.returnValue();
    code.mark(isInstance);
    code.getDelegate().visitFrame(F_SAME, 0, null, 0, null);
  }

  /**
   * Adds a synthetic static method, unless it is there. The body leaves its result on the stack.
   */
  private static Handle addStatic(
      ClassNode owner, String name, String descriptor, Consumer<GeneratorAdapter> body) {
    if (find(owner, name, descriptor) == null) {
      int access = ACC_PUBLIC | ACC_STATIC | ACC_SYNTHETIC;
      MethodNode method = new MethodNode(access, name, descriptor, null, null);
      GeneratorAdapter code = new GeneratorAdapter(method, access, name, descriptor);
      body.accept(code);
      code.returnValue();
      owner.methods.add(method);
    }
    boolean inInterface = (owner.access & ACC_INTERFACE) != 0;
    return new Handle(H_INVOKESTATIC, owner.name, name, descriptor, inInterface);
  }

  private static String withReceiver(Handle method) {
    return method.getTag() == H_INVOKESTATIC
        ? method.getDesc()
        : "(L" + method.getOwner() + ";" + method.getDesc().substring(1);
  }

  private static MethodInsnNode callOf(Handle method) {
    int opcode =
        switch (method.getTag()) {
          case H_INVOKESTATIC -> INVOKESTATIC;
          case H_INVOKESPECIAL -> INVOKESPECIAL;
          case H_INVOKEINTERFACE -> INVOKEINTERFACE;
          default -> INVOKEVIRTUAL;
        };
    return new MethodInsnNode(
        opcode, method.getOwner(), method.getName(), method.getDesc(), method.isInterface());
  }

  private static MethodNode find(ClassNode owner, String name, String descriptor) {
    return owner.methods.stream()
        .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
        .findFirst()
        .orElse(null);
  }
}
