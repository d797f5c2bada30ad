package org.charmest.agent.site;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A method's instructions as they were compiled, numbered from 0, with the jumps between them and
 * the depth of the operand stack before each. It takes one pass to build.
 */
public final class MethodCode {
  private final MethodNode method;
  private final AbstractInsnNode[] instructions;
  private final IdentityHashMap<LabelNode, Integer> positions = new IdentityHashMap<>();
  private final int[] lines;
  private final int[] depths;

  /** For each instruction, the first and the last one that jumps to it; itself if none does. */
  private final int[] firstJumpHere;

  private final int[] lastJumpHere;
  private int size;

  MethodCode(MethodNode method) {
    this.method = method;
    int room = method.instructions.size() + 1;
    instructions = new AbstractInsnNode[room];
    lines = new int[room];
    depths = new int[room];
    firstJumpHere = new int[room];
    lastJumpHere = new int[room];
    Arrays.fill(depths, -1);
    number();
    followJumps();
  }

  /** The method, whose own list of instructions may have been rewritten since. */
  public MethodNode method() {
    return method;
  }

  /** The number of instructions. */
  public int size() {
    return size;
  }

  /** The instruction at a position. */
  public AbstractInsnNode get(int position) {
    return instructions[position];
  }

  /** The opcode at a position, or -1 outside the method. */
  public int opcode(int position) {
    return position >= 0 && position < size ? instructions[position].getOpcode() : -1;
  }

  /** The position of the instruction that follows a label. */
  public int position(LabelNode label) {
    return positions.getOrDefault(label, -1);
  }

  /** The line of an instruction, or 0 where it is unknown. */
  public int line(int position) {
    return lines[position];
  }

  /** The variable that an instruction loads, if the class was compiled with {@code -g}. */
  public @Nullable LocalVariableNode variable(int position) {
    for (LocalVariableNode variable : method.localVariables) {
      if (variable.index == slot(position)
          && position(variable.start) <= position
          && position < position(variable.end)) {
        return variable;
      }
    }
    return null;
  }

  /** Whether a position loads {@code this}. */
  public boolean loadsThis(int position) {
    return opcode(position) == ALOAD && slot(position) == 0 && (method.access & ACC_STATIC) == 0;
  }

  /** Whether a position stores the operand of {@code f() instanceof T t}, to load it at once. */
  public boolean savesPatternOperand(int position) {
    return opcode(position) == ASTORE
        && opcode(position + 1) == ALOAD
        && opcode(position + 2) == INSTANCEOF
        && slot(position) == slot(position + 1)
        && instructions[position].getNext() == instructions[position + 1];
  }

  /** Whether a position starts the four instructions with which JaCoCo marks code as covered. */
  public boolean startsProbe(int position) {
    int index = opcode(position + 1);
    return opcode(position) == ALOAD
        && ((index >= ICONST_0 && index <= ICONST_5) || (index >= BIPUSH && index <= LDC))
        && opcode(position + 2) == ICONST_1
        && opcode(position + 3) == BASTORE;
  }

  int depth(int position) {
    return depths[position];
  }

  /**
   * Where the code starts that leaves a value of {@code slots} on the stack just before {@code
   * end}, or -1 if other code jumps into it.
   */
  int startOfValue(int end, int slots) {
    int base = depths[end] - slots;
    int entry = end;
    for (int at = end - 1; at >= 0; at--) {
      entry = Math.min(entry, firstJumpHere[at + 1]);
      if (depths[at] == base && entry >= at && !savesPatternOperand(at - 1)) {
        return at;
      }
    }
    return -1;
  }

  /** Whether the instructions after {@code start}, up to {@code end}, are reached only from it. */
  boolean hasOneEntry(int start, int end) {
    for (int at = start + 1; at <= end; at++) {
      if (firstJumpHere[at] < start || lastJumpHere[at] > end) {
        return false;
      }
    }
    return true;
  }

  /** The positions from {@code start} up to {@code end} that jump out of that range. */
  List<Integer> exits(int start, int end) {
    List<Integer> exits = new ArrayList<>();
    for (int at = start; at < end; at++) {
      if (mayJump(opcode(at))) {
        for (LabelNode label : Instructions.targets(instructions[at])) {
          if (position(label) <= start || position(label) > end) {
            exits.add(at);
          }
        }
      }
    }
    return exits;
  }

  /** The position of the call of {@code super(...)} or {@code this(...)}, or -1. */
  int superCall() {
    int last = -1;
    int unconstructed = 0;
    for (int at = 0; at < size && method.name.equals("<init>"); at++) {
      if (opcode(at) == NEW) {
        unconstructed++;
      } else if (Instructions.isConstruction(instructions[at]) && unconstructed-- == 0) {
        unconstructed = 0;
        last = at;
      }
    }
    return last;
  }

  static boolean mayJump(int opcode) {
    return (opcode >= IFEQ && opcode <= LOOKUPSWITCH) || opcode == IFNULL || opcode == IFNONNULL;
  }

  private int slot(int position) {
    return ((VarInsnNode) instructions[position]).var;
  }

  private void number() {
    int line = 0;
    for (AbstractInsnNode node = method.instructions.getFirst();
        node != null;
        node = node.getNext()) {
      if (node.getOpcode() >= 0) {
        lines[size] = line;
        firstJumpHere[size] = size;
        lastJumpHere[size] = size;
        instructions[size++] = node;
      } else if (node instanceof LabelNode label) {
        positions.put(label, size);
      } else if (node instanceof LineNumberNode number) {
        line = number.line;
      } else if (node instanceof FrameNode frame) {
        depths[size] = StackFrames.slots(frame.stack);
      }
    }
  }

  private void followJumps() {
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      depths[position(block.handler)] = 1;
      firstJumpHere[position(block.handler)] = -1;
    }
    int depth = 0;
    for (int at = 0; at < size; at++) {
      int opcode = instructions[at].getOpcode();
      if (opcode == JSR) {
        throw new NotUnderstood("it has a subroutine (jsr)");
      }
      depths[at] = depths[at] < 0 ? depth : depths[at];
      depth = depths[at] + Instructions.stackGrowth(instructions[at]);
      if (mayJump(opcode)) {
        for (LabelNode label : Instructions.targets(instructions[at])) {
          int target = position(label);
          depths[target] = depths[target] < 0 ? depth : depths[target];
          firstJumpHere[target] = Math.min(firstJumpHere[target], at);
          lastJumpHere[target] = Math.max(lastJumpHere[target], at);
        }
      }
      depth = Instructions.continues(opcode) ? depth : 0;
    }
  }
}
