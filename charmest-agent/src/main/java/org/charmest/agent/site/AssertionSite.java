package org.charmest.agent.site;

import static org.objectweb.asm.Opcodes.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * One assertion in a method, or one {@code return} in a lambda that an assertion tests.
 *
 * <p>It runs from its first tested instruction to its call, {@code throw} or {@code return}. Its
 * values are recorded in an array: one place for each instruction, then one for each operand.
 */
public final class AssertionSite {
  private final MethodCode code;
  private final @Nullable AssertionLibrary library;
  private final List<TestedOperand> operands;
  private final int end;
  private final @Nullable MethodNode lambda;
  private final List<Integer> exits;
  private final List<TryCatchBlockNode> enclosing = new ArrayList<>();
  private final List<Object> handlerLocals;

  /** Throws {@link NotUnderstood} unless the instructions are safe to rewrite. */
  AssertionSite(
      MethodCode code,
      @Nullable AssertionLibrary library,
      List<TestedOperand> operands,
      int end,
      @Nullable MethodNode lambda) {
    this.code = code;
    this.library = library;
    this.operands = operands;
    this.end = end;
    this.lambda = lambda;
    this.exits = code.exits(start(), end);
    requirePlainExpression();
    for (TryCatchBlockNode block : code.method().tryCatchBlocks) {
      int from = code.position(block.start);
      int to = code.position(block.end);
      if (from <= start() && end < to) {
        enclosing.add(block);
      } else if (from <= end && start() < to) {
        throw new NotUnderstood("it holds a try block or a record pattern");
      }
    }
    handlerLocals = StackFrames.localsOfHandlers(enclosing);
  }

  /** The method's instructions. */
  public MethodCode code() {
    return code;
  }

  /** Whose assertion it is. Null for the result of a lambda. */
  public @Nullable AssertionLibrary library() {
    return library;
  }

  /** The one or two tested values, in the order of the arguments. */
  public List<TestedOperand> operands() {
    return operands;
  }

  /** The position of the first instruction. */
  public int start() {
    return operands.get(0).start();
  }

  /** The position of the last instruction. */
  public int end() {
    return end;
  }

  /** The line of the call, or of the word {@code assert}. */
  public int line() {
    int at = library == AssertionLibrary.KEYWORD ? start() - 1 : end;
    while (library == AssertionLibrary.KEYWORD && at > 0 && code.opcode(at) != GETSTATIC) {
      at--;
    }
    return code.line(at);
  }

  /** The lambda whose result is tested, if there is one. */
  public @Nullable MethodNode lambda() {
    return lambda;
  }

  /** The jumps by which an {@code assert} statement passes. */
  public List<Integer> exits() {
    return exits;
  }

  /** The try blocks around it, innermost first. */
  public List<TryCatchBlockNode> enclosing() {
    return enclosing;
  }

  /** The local variables that the handlers of those try blocks need. */
  public List<Object> handlerLocals() {
    return handlerLocals;
  }

  /** Whether it asks for two equal objects, so that a failure can say where they differ. */
  public boolean wantsEqualObjects() {
    return library != null
        && operands.get(0).isObject()
        && code.get(end) instanceof MethodInsnNode call
        && library.wantsEqual(call.name, Type.getArgumentTypes(call.desc));
  }

  /** Whether another site lies within this one. */
  public boolean holds(AssertionSite other) {
    return other != this && overlaps(other) && start() <= other.start() && other.end <= end;
  }

  boolean overlaps(AssertionSite other) {
    return code.method() == other.code.method() && other.start() <= end && start() <= other.end;
  }

  /** The length of the array of recorded values. */
  public int places() {
    return end - start() + operands.size();
  }

  /** Where the result of an instruction is recorded. */
  public int placeOf(int position) {
    return position - start();
  }

  /** Where the value of a whole operand is recorded. */
  public int placeOf(TestedOperand operand) {
    return end - start() + operand.argument() - operands.get(0).argument();
  }

  /** The type of the value to record after an instruction, or void for none. */
  public Type recordedType(int position) {
    AbstractInsnNode node = code.get(position);
    if (Instructions.isConstruction(node)) {
      return leavesNewObject(position) ? Instructions.OBJECT : Type.VOID_TYPE;
    }
    boolean neverShown =
        code.loadsThis(position)
            || code.startsProbe(position)
            || Instructions.isBoxing(node)
            || Instructions.makesLambda(node);
    return neverShown ? Type.VOID_TYPE : Instructions.resultType(node);
  }

  private void requirePlainExpression() {
    if (!code.hasOneEntry(start(), end)) {
      throw new NotUnderstood("other code jumps into it");
    }
    for (int exit : exits) {
      int opcode = code.opcode(exit);
      if (library != AssertionLibrary.KEYWORD || opcode == TABLESWITCH || opcode == LOOKUPSWITCH) {
        throw new NotUnderstood("it jumps to other code");
      }
    }
    if (start() <= code.superCall()) {
      throw new NotUnderstood("it runs before super(...)");
    }
    int unconstructed = 0;
    for (int at = start(); at < end; at++) {
      if (code.opcode(at) == NEW) {
        unconstructed++;
      } else if (Instructions.isConstruction(code.get(at)) && unconstructed-- == 0) {
        // The object was kept in a variable, and must not be passed on before it is constructed.
        throw new NotUnderstood("it constructs an object that other code made");
      }
    }
  }

  /** Whether a constructor call belongs to {@code new; dup}, so that a copy stays on the stack. */
  private boolean leavesNewObject(int construction) {
    int nested = 0;
    for (int at = construction - 1; at >= start(); at--) {
      if (Instructions.isConstruction(code.get(at))) {
        nested++;
      } else if (code.opcode(at) == NEW && nested-- == 0) {
        return code.opcode(at + 1) == DUP && code.depth(construction + 1) == code.depth(at) + 1;
      }
    }
    return false;
  }
}
