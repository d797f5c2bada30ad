package org.charmest.agent.site;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Finds the assertions of a class that have something to show. Their order never varies. */
public final class SiteFinder {

  private static final Set<String> TESTED_LAMBDAS =
      Set.of("Lorg/charmest/test/Expression;", "Ljava/util/function/BooleanSupplier;");

  private final ClassNode type = new ClassNode(ASM9);
  private final AssertionCalls calls;
  private final List<AssertionSite> sites = new ArrayList<>();
  private final Set<MethodNode> lambdas = new LinkedHashSet<>();

  /** Parses the class, and finds its assertions. */
  public SiteFinder(ClassReader reader, ClassLoader loader) {
    reader.accept(type, ClassReader.EXPAND_FRAMES);
    calls = new AssertionCalls(reader, loader);
    for (MethodNode method : type.methods) {
      if (hasAssertion(method)) {
        search(method, false);
      }
    }
    for (MethodNode lambda : lambdas) {
      search(lambda, true);
    }
  }

  /** The parsed class. */
  public ClassNode type() {
    return type;
  }

  /** The assertions, and the results of the lambdas that they test. One may hold another. */
  public List<AssertionSite> sites() {
    return sites;
  }

  private boolean hasAssertion(MethodNode method) {
    for (AbstractInsnNode node = method.instructions.getFirst();
        node != null;
        node = node.getNext()) {
      if (libraryOf(node) != null) {
        return true;
      }
    }
    return false;
  }

  private @Nullable AssertionLibrary libraryOf(AbstractInsnNode node) {
    if (node.getOpcode() == INVOKESTATIC) {
      return calls.libraryOf(((MethodInsnNode) node).owner, ((MethodInsnNode) node).name);
    }
    return node.getOpcode() == GETSTATIC
            && ((FieldInsnNode) node).name.equals(AssertionLibrary.KEYWORD_FLAG)
        ? AssertionLibrary.KEYWORD
        : null;
  }

  private void search(MethodNode method, boolean forResults) {
    MethodCode code;
    try {
      code = new MethodCode(method);
    } catch (NotUnderstood e) {
      DebugLog.leftAlone(type.name + "." + method.name, e.getMessage());
      return;
    }
    for (int at = 0; at < code.size(); at++) {
      try {
        AssertionSite site = forResults ? resultAt(code, at) : assertionAt(code, at);
        if (site != null) {
          add(site);
        }
      } catch (NotUnderstood e) {
        leftAlone(code, at, e.getMessage());
      }
    }
  }

  private @Nullable AssertionSite assertionAt(MethodCode code, int at) {
    AssertionLibrary library = libraryOf(code.get(at));
    if (library == null) {
      return null;
    }
    return library == AssertionLibrary.KEYWORD ? statementAt(code, at) : callAt(code, at, library);
  }

  private @Nullable AssertionSite callAt(MethodCode code, int at, AssertionLibrary library) {
    MethodInsnNode call = (MethodInsnNode) code.get(at);
    Type[] parameters = Type.getArgumentTypes(call.desc);
    int count = library.testedCount(call.name);
    if (parameters.length < (library == AssertionLibrary.ASSERT_THAT ? 2 : count)) {
      return null; // A test's base class has a method of the same name.
    }
    int first = library.firstTested(call.name, parameters);
    List<TestedOperand> operands = new ArrayList<>();
    boolean worthShowing = library.wantsEqual(call.name, parameters) && isObject(parameters[first]);
    int end = at;
    for (int i = parameters.length - 1; i >= first; i--) {
      TestedOperand operand = operandBefore(code, end, parameters[i], i);
      if (i < first + count) {
        operands.add(0, operand);
        worthShowing |= !isConstantOrVariable(code, operand);
      }
      end = operand.start();
    }
    MethodNode lambda = testedLambda(code, operands.get(0));
    return worthShowing ? new AssertionSite(code, library, operands, at, lambda) : null;
  }

  /** An {@code assert} runs from the test of its flag to its {@code throw}. */
  private static @Nullable AssertionSite statementAt(MethodCode code, int at) {
    if (code.opcode(at + 1) != IFNE && code.opcode(at + 1) != IFEQ) {
      throw new NotUnderstood("it is no assert statement of Java's");
    }
    // JaCoCo turns the jump around, to put a probe on it.
    int start =
        code.opcode(at + 1) == IFNE
            ? at + 2
            : code.position(((JumpInsnNode) code.get(at + 1)).label);
    int error = start;
    while (error < code.size() && !makesError(code, error, code.depth(start))) {
      error++;
    }
    int end = error;
    while (end < code.size() && code.opcode(end) != ATHROW) {
      end++;
    }
    if (end == code.size()) {
      throw new NotUnderstood("it never fails");
    }
    var condition = List.of(new TestedOperand(start, error, Type.BOOLEAN_TYPE, 0));
    return error == start
        ? null
        : new AssertionSite(code, AssertionLibrary.KEYWORD, condition, end, null);
  }

  private static boolean makesError(MethodCode code, int at, int depth) {
    return code.opcode(at) == NEW
        && code.depth(at) == depth
        && ((TypeInsnNode) code.get(at)).desc.equals("java/lang/AssertionError");
  }

  private static @Nullable AssertionSite resultAt(MethodCode code, int at) {
    if (code.opcode(at) < IRETURN || code.opcode(at) > ARETURN) {
      return null;
    }
    TestedOperand result = operandBefore(code, at, Type.getReturnType(code.method().desc), 0);
    return new AssertionSite(code, null, List.of(result), at, null);
  }

  private static TestedOperand operandBefore(MethodCode code, int end, Type type, int argument) {
    int start = code.startOfValue(end, type.getSize());
    if (start < 0) {
      throw new NotUnderstood("the start of an argument was not found");
    }
    return new TestedOperand(start, end, type, argument);
  }

  private static boolean isObject(Type type) {
    return type.getSort() >= Type.ARRAY;
  }

  private static boolean isConstantOrVariable(MethodCode code, TestedOperand operand) {
    for (int at = operand.start() + 1; at < operand.end(); at++) {
      if (!Instructions.isBoxing(code.get(at))) {
        return false;
      }
    }
    return code.opcode(operand.start()) <= ALOAD;
  }

  private @Nullable MethodNode testedLambda(MethodCode code, TestedOperand operand) {
    int last = operand.end() - (code.startsProbe(operand.end() - 4) ? 5 : 1);
    if (TESTED_LAMBDAS.contains(operand.type().getDescriptor())
        && Instructions.makesLambda(code.get(last))
        && ((InvokeDynamicInsnNode) code.get(last)).bsmArgs[1] instanceof Handle body
        && body.getOwner().equals(type.name)) {
      for (MethodNode method : type.methods) {
        if (method.name.equals(body.getName())
            && method.desc.equals(body.getDesc())
            && (method.access & ACC_SYNTHETIC) != 0) {
          return method;
        }
      }
    }
    return null;
  }

  private void add(AssertionSite site) {
    // Only a tested lambda is searched twice. Otherwise a method's sites are the latest ones.
    for (int i = sites.size() - 1;
        i >= 0 && (site.library() == null || sites.get(i).code() == site.code());
        i--) {
      AssertionSite other = sites.get(i);
      if (other.overlaps(site) && other.holds(site) == site.holds(other)) {
        throw new NotUnderstood("it overlaps another assertion");
      }
    }
    sites.add(site);
    if (site.lambda() != null) {
      lambdas.add(site.lambda());
    }
  }

  private void leftAlone(MethodCode code, int at, String reason) {
    String place = type.name + "." + code.method().name + ", line " + code.line(at);
    DebugLog.leftAlone("the assertion in " + place + ",", reason);
  }
}
