package org.charmest.agent.expression;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import org.charmest.agent.expression.Term.Kind;
import org.charmest.agent.site.Instructions;
import org.charmest.internal.print.Values;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The terms for constants, fields and calls, with what the compiler added taken out again. */
final class MemberTerms {
  private static final String UNNAMED = "<local";
  private static final String BUILDER = "java/lang/StringBuilder";

  /** The characters that stand for an argument and for a constant in a concatenation's recipe. */
  private static final char ARGUMENT = 1;

  private static final char CONSTANT = 2;

  private MemberTerms() {}

  /** The name that the JVM's own messages give a variable of a class compiled without -g. */
  static String unnamed(AbstractInsnNode load) {
    return UNNAMED + ((VarInsnNode) load).var + ">";
  }

  static boolean isUnnamed(Term term) {
    return term.kind == Kind.VARIABLE && term.name.startsWith(UNNAMED);
  }

  static String simpleName(Type type) {
    String name = type.getClassName();
    String simple = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    return simple.replaceFirst("^\\d+(?=\\D)", ""); // A local class is numbered.
  }

  static Term constant(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    if (node instanceof LdcInsnNode load) {
      return constant(load.cst);
    } else if (node instanceof IntInsnNode push) {
      return constant(push.operand);
    } else if (opcode == ACONST_NULL) {
      return Term.of(Kind.CONSTANT, "null");
    } else if (opcode <= ICONST_5) {
      return constant(opcode - ICONST_0);
    } else if (opcode <= LCONST_1) {
      return constant((long) opcode - LCONST_0);
    }
    return opcode <= FCONST_2
        ? constant((float) (opcode - FCONST_0))
        : constant((double) (opcode - DCONST_0));
  }

  static Term field(FieldInsnNode field, List<Term> receiver) {
    Type type = Type.getType(field.desc);
    if (receiver.isEmpty() && field.owner.startsWith("java/") && hasNoLowerCase(field.name)) {
      return Term.of(Kind.CONSTANT, owner(field.owner).name + "." + field.name).typed(type);
    } else if (field.name.startsWith("this$")) {
      return Term.of(Kind.IMPLICIT, "this");
    } else if (field.name.startsWith("val$")) {
      return Term.of(Kind.VARIABLE, field.name.substring("val$".length())).typed(type);
    }
    Term holder = receiver.isEmpty() ? owner(field.owner) : receiver.get(0);
    return Term.of(Kind.FIELD, field.name, holder).typed(type);
  }

  /** The operands start with the receiver, unless the method is static. */
  static Term call(MethodInsnNode call, List<Term> operands) {
    Type[] parameters = Type.getArgumentTypes(call.desc);
    List<Term> arguments = operands.subList(operands.size() - parameters.length, operands.size());
    for (int i = 0; i < parameters.length; i++) {
      arguments.get(i).usedAs(parameters[i]);
    }
    Type type = Type.getReturnType(call.desc);
    if (Instructions.isConstruction(call)) {
      Type made = Type.getObjectType(call.owner);
      return new Term(Kind.NEW, simpleName(made), arguments).typed(made);
    } else if (Instructions.isBoxing(call)) {
      return new Term(Kind.CONVERSION, call.name, operands).typed(type);
    } else if (call.name.startsWith("access$")) {
      return new Term(Kind.OTHER, call.name + "(…)", operands).typed(type);
    } else if (call.owner.equals(BUILDER) && call.name.equals("toString")) {
      List<Term> appended = appendedTo(operands.get(0));
      if (!appended.isEmpty()) {
        return concatenation(appended);
      }
    }
    Term term = new Term(Kind.CALL, call.name, operands).typed(type);
    if (call.getOpcode() == INVOKESTATIC) {
      term.operands.add(0, owner(call.owner));
    }
    return term;
  }

  static Term dynamicCall(InvokeDynamicInsnNode call, List<Term> arguments) {
    Type[] parameters = Type.getArgumentTypes(call.desc);
    for (int i = 0; i < parameters.length; i++) {
      arguments.get(i).usedAs(parameters[i]);
    }
    if (call.name.equals("makeConcatWithConstants")) {
      return concatenation(fill((String) call.bsmArgs[0], call.bsmArgs, arguments));
    }
    String text = "…";
    if (Instructions.makesLambda(call) && call.bsmArgs[1] instanceof Handle body) {
      String method = body.getName().equals("<init>") ? "new" : body.getName();
      text = method.contains("lambda$") ? "… -> …" : owner(body.getOwner()).name + "::" + method;
    }
    return new Term(Kind.OTHER, text, arguments).typed(Type.getReturnType(call.desc));
  }

  static boolean hasNoLowerCase(String name) {
    return name.chars().noneMatch(Character::isLowerCase);
  }

  private static List<Term> fill(String recipe, Object[] constants, List<Term> arguments) {
    List<Term> parts = new ArrayList<>();
    int nextArgument = 0;
    int nextConstant = 1;
    int from = 0;
    for (int at = 0; at <= recipe.length(); at++) {
      char mark = at < recipe.length() ? recipe.charAt(at) : 0;
      if (at == recipe.length() || mark == ARGUMENT || mark == CONSTANT) {
        if (from < at) {
          parts.add(constant(recipe.substring(from, at)));
        }
        if (mark == ARGUMENT) {
          parts.add(arguments.get(nextArgument++));
        } else if (mark == CONSTANT) {
          parts.add(constant(constants[nextConstant++]));
        }
        from = at + 1;
      }
    }
    return parts;
  }

  /** What {@code new StringBuilder().append(a).append(b)} holds; nothing for another builder. */
  private static List<Term> appendedTo(Term builder) {
    List<Term> parts = new ArrayList<>();
    Term link = builder;
    while (link.kind == Kind.CALL && link.name.equals("append") && link.operands.size() == 2) {
      parts.add(0, link.operand(1));
      link = link.operand(0);
    }
    return link.kind == Kind.NEW && link.operands.isEmpty() ? parts : List.of();
  }

  private static Term concatenation(List<Term> parts) {
    Term whole = Term.of(Kind.CONCATENATION, "+");
    for (Term part : parts) {
      // Since Java 19, javac turns each object into a string before it evaluates the next.
      boolean added =
          part.kind == Kind.CALL
              && part.name.equals("valueOf")
              && part.operand(0).name.equals("String")
              && part.operands.size() == 2;
      whole.operands.add(added ? Term.of(Kind.CONVERSION, "valueOf", part.operand(1)) : part);
    }
    return whole;
  }

  private static Term owner(String internalName) {
    Type type = Type.getObjectType(internalName);
    return Term.of(Kind.IMPLICIT, simpleName(type)).typed(type);
  }

  private static Term constant(Object value) {
    if (value instanceof Type type) {
      return Term.of(Kind.CONSTANT, simpleName(type) + ".class");
    }
    Type type = Instructions.OBJECT;
    if (value instanceof Integer || value instanceof Long) {
      type = value instanceof Long ? Type.LONG_TYPE : Type.INT_TYPE;
    } else if (value instanceof Float || value instanceof Double) {
      type = value instanceof Float ? Type.FLOAT_TYPE : Type.DOUBLE_TYPE;
    }
    return Term.of(Kind.CONSTANT, Values.brief(value)).typed(type);
  }
}
