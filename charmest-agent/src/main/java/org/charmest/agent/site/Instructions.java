package org.charmest.agent.site;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** What single instructions do, after chapter 6 of the JVM specification. */
public final class Instructions {
  /** Stands for every class where only the kind of a value matters. */
  public static final Type OBJECT = Type.getObjectType("java/lang/Object");

  /** Opcodes that differ only in their type come in this order. */
  private static final Type[] TYPES = {
    Type.INT_TYPE,
    Type.LONG_TYPE,
    Type.FLOAT_TYPE,
    Type.DOUBLE_TYPE,
    OBJECT,
    Type.BYTE_TYPE,
    Type.CHAR_TYPE,
    Type.SHORT_TYPE
  };

  private Instructions() {}

  /** The type of the value that an instruction reads or computes; void for any other. */
  public static Type resultType(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    if (opcode >= ILOAD && opcode <= ALOAD) {
      return TYPES[opcode - ILOAD];
    } else if (opcode >= IALOAD && opcode <= SALOAD) {
      return TYPES[opcode - IALOAD];
    } else if (opcode >= IADD && opcode <= DNEG) {
      return TYPES[(opcode - IADD) % 4];
    } else if (opcode >= ISHL && opcode <= LXOR) {
      return TYPES[(opcode - ISHL) % 2];
    } else if (node instanceof MethodInsnNode call) {
      return Type.getReturnType(call.desc);
    } else if (node instanceof InvokeDynamicInsnNode call) {
      return Type.getReturnType(call.desc);
    }
    return switch (opcode) {
      case GETFIELD, GETSTATIC -> Type.getType(((FieldInsnNode) node).desc);
      case ARRAYLENGTH -> Type.INT_TYPE;
      case INSTANCEOF -> Type.BOOLEAN_TYPE;
      default -> Type.VOID_TYPE;
    };
  }

  /** Whether an instruction is a call that a compiler adds to box or unbox a primitive. */
  public static boolean isBoxing(AbstractInsnNode node) {
    if (!(node instanceof MethodInsnNode call) || !call.owner.startsWith("java/lang/")) {
      return false;
    }
    return switch (call.owner.substring("java/lang/".length())) {
      case "Boolean", "Byte", "Character", "Short", "Integer", "Long", "Float", "Double" ->
          call.name.equals("valueOf")
              ? call.desc.charAt(2) == ')'
              : call.name.endsWith("Value") && call.desc.startsWith("()");
      default -> false;
    };
  }

  /** Whether an instruction calls a constructor. */
  public static boolean isConstruction(AbstractInsnNode node) {
    return node instanceof MethodInsnNode call && call.name.equals("<init>");
  }

  /** Whether an instruction makes a lambda or a method reference. */
  public static boolean makesLambda(AbstractInsnNode node) {
    return node instanceof InvokeDynamicInsnNode call
        && call.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
  }

  /** Whether the next instruction can follow this one. */
  public static boolean continues(int opcode) {
    return opcode != GOTO && opcode != ATHROW && (opcode < RET || opcode > RETURN);
  }

  /** Where an instruction may jump. */
  static List<LabelNode> targets(AbstractInsnNode node) {
    if (node instanceof JumpInsnNode jump) {
      return List.of(jump.label);
    }
    List<LabelNode> targets = new ArrayList<>();
    if (node instanceof TableSwitchInsnNode table) {
      targets.addAll(table.labels);
      targets.add(table.dflt);
    } else if (node instanceof LookupSwitchInsnNode lookup) {
      targets.addAll(lookup.labels);
      targets.add(lookup.dflt);
    }
    return targets;
  }

  /** By how many slots an instruction grows the operand stack. */
  static int stackGrowth(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    return switch (opcode) {
      case INVOKEVIRTUAL, INVOKESPECIAL, INVOKEINTERFACE -> growth(((MethodInsnNode) node).desc);
      case INVOKESTATIC -> growth(((MethodInsnNode) node).desc) + 1;
      case INVOKEDYNAMIC -> growth(((InvokeDynamicInsnNode) node).desc) + 1;
      case GETSTATIC -> fieldSize(node);
      case GETFIELD -> fieldSize(node) - 1;
      case PUTSTATIC -> -fieldSize(node);
      case PUTFIELD -> -fieldSize(node) - 1;
      case LDC -> constantSize(((LdcInsnNode) node).cst);
      case MULTIANEWARRAY -> 1 - ((MultiANewArrayInsnNode) node).dims;
      case LCONST_0, LCONST_1, DCONST_0, DCONST_1, LLOAD, DLOAD, DUP2, DUP2_X1, DUP2_X2 -> 2;
      case DUP, DUP_X1, DUP_X2, I2L, I2D, F2L, F2D, NEW -> 1;
      case NOP, IINC, GOTO, RETURN, SWAP, INEG, LNEG, FNEG, DNEG, LALOAD, DALOAD -> 0;
      case I2F, F2I, L2D, D2L, I2B, I2C, I2S -> 0;
      case CHECKCAST, INSTANCEOF, NEWARRAY, ANEWARRAY, ARRAYLENGTH -> 0;
      case LADD, DADD, LSUB, DSUB, LMUL, DMUL, LDIV, DDIV, LREM, DREM, LAND, LOR, LXOR -> -2;
      case IF_ICMPEQ, IF_ICMPNE, IF_ICMPLT, IF_ICMPGE, IF_ICMPGT, IF_ICMPLE -> -2;
      case IF_ACMPEQ, IF_ACMPNE, LSTORE, DSTORE, POP2, LRETURN, DRETURN -> -2;
      case IASTORE, FASTORE, AASTORE, BASTORE, CASTORE, SASTORE, LCMP, DCMPL, DCMPG -> -3;
      case LASTORE, DASTORE -> -4;
      default -> opcode <= ALOAD ? 1 : -1; // A constant or a load; all others take one slot net.
    };
  }

  /** For a call with a receiver. */
  private static int growth(String descriptor) {
    int sizes = Type.getArgumentsAndReturnSizes(descriptor);
    return (sizes & 3) - (sizes >> 2);
  }

  private static int fieldSize(AbstractInsnNode node) {
    char kind = ((FieldInsnNode) node).desc.charAt(0);
    return kind == 'J' || kind == 'D' ? 2 : 1;
  }

  private static int constantSize(Object constant) {
    if (constant instanceof ConstantDynamic dynamic) {
      return dynamic.getSize();
    }
    return constant instanceof Long || constant instanceof Double ? 2 : 1;
  }
}
