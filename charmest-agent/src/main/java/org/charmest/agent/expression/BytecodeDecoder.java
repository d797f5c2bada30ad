package org.charmest.agent.expression;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import org.charmest.agent.expression.Term.Kind;
import org.charmest.agent.site.AssertionSite;
import org.charmest.agent.site.Instructions;
import org.charmest.agent.site.MethodCode;
import org.charmest.agent.site.NotUnderstood;
import org.charmest.agent.site.TestedOperand;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Rebuilds an expression by running its instructions once, on terms in place of values. */
final class BytecodeDecoder {
  private static final List<String> RELATIONS = List.of("==", "!=", "<", ">=", ">", "<=");
  private static final List<String> ARITHMETIC = List.of("+", "-", "*", "/", "%");
  private static final List<String> BITWISE = List.of("<<", ">>", ">>>", "&", "|", "^");

  /** The result types of {@code i2l} to {@code i2s}. */
  private static final String CONVERSIONS = "JFDIFDIJDIJFBCS";

  private final AssertionSite site;
  private final MethodCode code;
  private final TestedOperand operand;
  private final BranchReducer stack = new BranchReducer();

  private BytecodeDecoder(AssertionSite site, TestedOperand operand) {
    this.site = site;
    this.code = site.code();
    this.operand = operand;
  }

  /** Throws {@link NotUnderstood} for what is no plain expression, such as a {@code switch}. */
  static Term decode(AssertionSite site, TestedOperand operand) {
    return new BytecodeDecoder(site, operand).decode().usedAs(operand.type());
  }

  private Term decode() {
    for (int at = skipIdle(operand.start()); at < operand.end(); at = skipIdle(at + 1)) {
      if (code.opcode(at) == GOTO) {
        stack.jump(destination(at));
      } else {
        stack.reach(at);
        run(at);
      }
    }
    return stack.result(operand.end());
  }

  private void run(int at) {
    AbstractInsnNode node = code.get(at);
    int opcode = node.getOpcode();
    if (node instanceof JumpInsnNode jump) {
      stack.branch(condition(at), destination(code.position(jump.label)), destination(at + 1));
    } else if (opcode >= DUP && opcode <= DUP2_X2) {
      duplicate((opcode - DUP) / 3 + 1, (opcode - DUP) % 3);
    } else if (opcode >= IASTORE && opcode <= SASTORE) {
      List<Term> store = pop(3);
      if (store.get(0).kind == Kind.ARRAY) {
        store.get(0).operands.add(store.get(2));
      }
    } else if (opcode == POP2) {
      popSlots(2);
    } else if ((opcode >= ISTORE && opcode <= POP) || opcode == PUTSTATIC || opcode == PUTFIELD) {
      pop(opcode == PUTFIELD ? 2 : 1);
    } else if (opcode >= I2L && opcode <= I2S) {
      convert(opcode);
    } else if (opcode == CHECKCAST) {
      stack.push(stack.pop().typed(Type.getObjectType(((TypeInsnNode) node).desc)));
    } else if (opcode < LCMP || opcode > DCMPG) { // The jump after a comparison takes its operands.
      Term term = value(at);
      if (term.place < 0 && site.recordedType(at).getSort() != Type.VOID) {
        term.place = site.placeOf(at);
      }
      if (term.type.getSort() != Type.VOID) {
        stack.push(term);
      }
    }
  }

  private Term value(int at) {
    AbstractInsnNode node = code.get(at);
    int opcode = node.getOpcode();
    Type type = Instructions.resultType(node);
    if (opcode <= LDC) {
      return MemberTerms.constant(node);
    } else if (opcode <= ALOAD) {
      return variable(at, type);
    } else if (opcode <= SALOAD) {
      Term item = new Term(Kind.ITEM, "", pop(2));
      Type array = item.operand(0).type;
      return item.typed(
          array.getSort() == Type.ARRAY ? Type.getType(array.getDescriptor().substring(1)) : type);
    } else if (opcode >= IADD && opcode <= LXOR) {
      return operator(opcode, type);
    } else if (node instanceof FieldInsnNode field) {
      return MemberTerms.field(field, pop(opcode == GETFIELD ? 1 : 0));
    } else if (node instanceof InvokeDynamicInsnNode call) {
      return MemberTerms.dynamicCall(call, pop(Type.getArgumentCount(call.desc)));
    } else if (node instanceof MethodInsnNode call) {
      List<Term> taken = pop(Type.getArgumentCount(call.desc) + (opcode == INVOKESTATIC ? 0 : 1));
      if (Instructions.isConstruction(call)) {
        pop(1); // The copy that is left becomes the finished object.
      }
      return MemberTerms.call(call, taken);
    }
    return switch (opcode) {
      case NEW -> Term.of(Kind.OTHER, "new");
      case NEWARRAY, ANEWARRAY, MULTIANEWARRAY -> {
        pop(node instanceof MultiANewArrayInsnNode array ? array.dims : 1);
        yield Term.of(Kind.ARRAY, "");
      }
      case ARRAYLENGTH -> new Term(Kind.FIELD, "length", pop(1)).typed(type);
      case INSTANCEOF -> {
        String tested = MemberTerms.simpleName(Type.getObjectType(((TypeInsnNode) node).desc));
        yield new Term(Kind.INSTANCEOF, tested, pop(1)).typed(type);
      }
      default -> throw new NotUnderstood("it holds a switch or a statement");
    };
  }

  private Term variable(int at, Type type) {
    if (code.loadsThis(at)) {
      return Term.of(Kind.IMPLICIT, "this");
    }
    LocalVariableNode variable = code.variable(at);
    return variable == null
        ? Term.of(Kind.VARIABLE, MemberTerms.unnamed(code.get(at))).typed(type)
        : Term.of(Kind.VARIABLE, variable.name).typed(Type.getType(variable.desc));
  }

  private Term operator(int opcode, Type type) {
    if (opcode >= INEG && opcode <= DNEG) {
      return new Term(Kind.OPERATOR, "-", pop(1)).typed(type);
    }
    String symbol =
        opcode < INEG ? ARITHMETIC.get((opcode - IADD) / 4) : BITWISE.get((opcode - ISHL) / 2);
    Term term = new Term(Kind.OPERATOR, symbol, pop(2)).typed(type);
    boolean ofBooleans = term.operands.stream().anyMatch(o -> o.type.getSort() == Type.BOOLEAN);
    return ofBooleans && opcode >= IAND ? term.usedAs(Type.BOOLEAN_TYPE) : term;
  }

  private void convert(int opcode) {
    Term value = stack.pop();
    Type type = Type.getType(String.valueOf(CONVERSIONS.charAt(opcode - I2L)));
    boolean narrows = opcode == L2I || opcode == F2I || opcode == F2L || opcode >= D2I;
    stack.push(
        Term.of(narrows ? Kind.NARROWING : Kind.CONVERSION, type.getClassName(), value)
            .typed(type));
  }

  /** The condition under which the jump at a position is taken. */
  private Term condition(int at) {
    int opcode = code.opcode(at);
    if (opcode == IFNULL || opcode == IFNONNULL) {
      return new Term(Kind.COMPARISON, RELATIONS.get(opcode - IFNULL), pop(1));
    }
    int before = code.opcode(at - 1);
    boolean ofTwo = opcode >= IF_ICMPEQ || (before >= LCMP && before <= DCMPG);
    String relation = RELATIONS.get((opcode - IFEQ) % RELATIONS.size());
    Term comparison = new Term(Kind.COMPARISON, relation, pop(ofTwo ? 2 : 1));
    for (int i = 0; ofTwo && i < 2; i++) {
      Term side = comparison.operand(i);
      Type other = comparison.operand(1 - i).type;
      if (side.kind == Kind.CONSTANT || other.getSort() == Type.BOOLEAN) {
        side.usedAs(other);
      }
    }
    // A jump that NaN takes stands for the opposite of what was written.
    boolean nanIsGreater = before == FCMPG || before == DCMPG;
    boolean nanIsLess = before == FCMPL || before == DCMPL;
    if ((nanIsGreater && relation.startsWith(">")) || (nanIsLess && relation.startsWith("<"))) {
      String written = RELATIONS.get(RELATIONS.indexOf(relation) ^ 1);
      return Term.of(Kind.NOT, "!", new Term(Kind.COMPARISON, written, comparison.operands));
    }
    return comparison;
  }

  private void duplicate(int slots, int skippedSlots) {
    List<Term> copied = popSlots(slots);
    List<Term> skipped = popSlots(skippedSlots);
    copied.forEach(stack::push);
    skipped.forEach(stack::push);
    copied.forEach(stack::push);
  }

  private List<Term> popSlots(int slots) {
    List<Term> terms = new ArrayList<>();
    for (int left = slots; left > 0; left -= terms.get(0).type.getSize()) {
      terms.add(0, stack.pop());
    }
    return terms;
  }

  private List<Term> pop(int count) {
    List<Term> terms = new ArrayList<>();
    while (terms.size() < count) {
      terms.add(0, stack.pop());
    }
    return terms;
  }

  /** Where work goes on from a position, past any {@code goto}. */
  private int destination(int position) {
    int at = skipIdle(position);
    while (isInside(at) && code.get(at) instanceof JumpInsnNode jump && jump.getOpcode() == GOTO) {
      int target = code.position(jump.label);
      if (isInside(target) && target <= at && target != operand.start()) {
        throw new NotUnderstood("it holds a loop");
      }
      at = target <= at ? code.size() : skipIdle(target);
    }
    // Only an assert statement leaves its operand, and all its ways out mean that it passed.
    return isInside(at) || at == operand.end() ? at : code.size();
  }

  /** Passes instructions that leave the stack as it is, and that no source text stands for. */
  private int skipIdle(int position) {
    int at = position;
    while (isInside(at)) {
      if (code.opcode(at) == NOP || code.opcode(at) == IINC) {
        at++;
      } else if (code.savesPatternOperand(at) && code.opcode(at - 1) != DUP) {
        at += 2;
      } else if (bindsPattern(at)) {
        at += 3;
      } else if (code.startsProbe(at)) {
        at += 4;
      } else {
        break;
      }
    }
    return at;
  }

  private boolean bindsPattern(int at) {
    return code.opcode(at) == ALOAD
        && code.opcode(at + 1) == CHECKCAST
        && code.opcode(at + 2) == ASTORE
        && code.opcode(at - 1) != ASTORE;
  }

  private boolean isInside(int position) {
    return position >= operand.start() && position < operand.end();
  }
}
