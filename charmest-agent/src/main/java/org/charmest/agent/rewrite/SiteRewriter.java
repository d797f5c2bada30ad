package org.charmest.agent.rewrite;

import static org.objectweb.asm.Opcodes.*;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.charmest.agent.site.AssertionLibrary;
import org.charmest.agent.site.AssertionSite;
import org.charmest.agent.site.Instructions;
import org.charmest.agent.site.MethodCode;
import org.charmest.agent.site.StackFrames;
import org.charmest.agent.site.TestedOperand;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Adds recording to one assertion, as if it were written like this:
 *
 * <pre>{@code
 * Object recording = Recorder.begin(...);
 * try {
 *   assertTrue(keep(used) < keep(keep(quota).limit()));
 * } catch (Throwable thrown) {
 *   Recorder.threw(thrown, recording);
 *   throw thrown;
 * } finally {
 *   recording = null;
 * }
 * }</pre>
 *
 * <p>No instruction is moved, replaced or wrapped: each value is copied with {@code dup}. So stack
 * traces stay the same, and the JVM can still say which expression was null.
 */
final class SiteRewriter {
  private static final String RECORDER = "org/charmest/agent/record/Recorder";
  private static final String OF_RECORDING = "(Ljava/lang/Object;)V";

  private final AssertionSite site;
  private final MethodCode code;
  private final MethodNode method;
  private final boolean hasFrames;

  /** The slot of the recording. It follows the method's own, which keep their numbers. */
  private final int variable;

  /** The method's handlers so far. Sites of one level in the same try blocks share one. */
  private final Map<List<?>, LabelNode> handlers;

  /** The level is the number of sites around this one. */
  SiteRewriter(AssertionSite site, int level, boolean hasFrames, Map<List<?>, LabelNode> handlers) {
    this.site = site;
    this.code = site.code();
    this.method = code.method();
    this.hasFrames = hasFrames;
    this.variable = method.maxLocals + level;
    this.handlers = handlers;
  }

  void rewrite(int classNumber, int siteNumber) {
    LabelNode start = new LabelNode();
    LabelNode end = new LabelNode();
    declareVariable();
    begin(classNumber, siteNumber, start);
    for (TestedOperand operand : site.operands()) {
      keepValues(operand);
    }
    finish(end);
    LabelNode handler = handlers.get(List.of(variable, site.enclosing()));
    if (handler == null) {
      handler = addHandler();
      handlers.put(List.of(variable, site.enclosing()), handler);
    }
    method.tryCatchBlocks.add(0, new TryCatchBlockNode(start, end, handler, null));
    for (int exit : site.exits()) {
      forgetOnTheWay((JumpInsnNode) code.get(exit));
    }
  }

  private void declareVariable() {
    AbstractInsnNode last = code.get(site.end());
    for (AbstractInsnNode node = code.get(site.start()); node != last; node = node.getNext()) {
      if (node instanceof FrameNode frame) {
        frame.local = StackFrames.withObjectAt(variable, frame.local);
      }
    }
  }

  private void begin(int classNumber, int siteNumber, LabelNode start) {
    InsnList begin = new InsnList();
    begin.add(constant(classNumber));
    begin.add(constant(siteNumber));
    begin.add(constant(site.places()));
    begin.add(call(site.library() == null ? "beginLambda" : "begin", "(III)Ljava/lang/Object;"));
    begin.add(new VarInsnNode(ASTORE, variable));
    begin.add(start);
    insertBefore(site.start(), begin);
  }

  private void keepValues(TestedOperand operand) {
    boolean branches = false;
    for (int at = operand.start(); at < operand.end(); at++) {
      branches |= code.get(at) instanceof JumpInsnNode;
      boolean isWholeOperand = at == operand.end() - 1 && !branches;
      Type type = isWholeOperand ? Type.VOID_TYPE : site.recordedType(at);
      if (type.getSort() != Type.VOID) {
        method.instructions.insert(code.get(at), keep(type, site.placeOf(at)));
      }
    }
    if (operand.isObject()) {
      insertBefore(operand.end(), keep(operand.type(), site.placeOf(operand)));
    }
  }

  private InsnList keep(Type type, int place) {
    InsnList keep = new InsnList();
    keep.add(new InsnNode(type.getSize() == 2 ? DUP2 : DUP));
    keep.add(new VarInsnNode(ALOAD, variable));
    keep.add(constant(place));
    String descriptor =
        switch (type.getSort()) {
          case Type.OBJECT, Type.ARRAY -> "(Ljava/lang/Object;Ljava/lang/Object;I)V";
          case Type.LONG -> "(JLjava/lang/Object;I)V";
          case Type.FLOAT -> "(FLjava/lang/Object;I)V";
          case Type.DOUBLE -> "(DLjava/lang/Object;I)V";
          default -> "(ILjava/lang/Object;I)V";
        };
    keep.add(call("keep", descriptor));
    return keep;
  }

  private void finish(LabelNode end) {
    boolean shared =
        site.library() == AssertionLibrary.ASSERT_THAT
            || site.library() == AssertionLibrary.EXPECTATION
            || site.lambda() != null;
    if (site.library() != null) {
      insertBefore(site.end(), callWithRecording(shared ? "share" : "evaluated"));
    }
    InsnList after = new InsnList();
    after.add(end);
    if (Instructions.continues(code.opcode(site.end()))) {
      if (shared) {
        after.add(callWithRecording("unshare"));
      }
      forget(after);
    }
    method.instructions.insert(code.get(site.end()), after);
  }

  /** The handler stands at the method's end, so the enclosing try blocks are extended to it. */
  private LabelNode addHandler() {
    LabelNode handler = new LabelNode();
    LabelNode handlerEnd = new LabelNode();
    InsnList tail = method.instructions;
    tail.add(handler);
    if (hasFrames) {
      List<Object> locals = site.handlerLocals();
      for (int slot = method.maxLocals; slot <= variable; slot++) {
        locals = StackFrames.withObjectAt(slot, locals);
      }
      tail.add(frame(locals, List.of("java/lang/Throwable")));
    }
    tail.add(new InsnNode(DUP));
    tail.add(new VarInsnNode(ALOAD, variable));
    tail.add(call("threw", "(Ljava/lang/Throwable;Ljava/lang/Object;)V"));
    forget(tail);
    tail.add(new InsnNode(ATHROW));
    tail.add(handlerEnd);

    LabelNode outer = handlers.get(List.of(variable - 1, site.enclosing()));
    if (outer != null) {
      method.tryCatchBlocks.add(new TryCatchBlockNode(handler, handlerEnd, outer, null));
      return handler;
    }
    for (TryCatchBlockNode block : site.enclosing()) {
      method.tryCatchBlocks.add(
          new TryCatchBlockNode(handler, handlerEnd, block.handler, block.type));
    }
    return handler;
  }

  /** Leads a jump out of the site through code that drops the recording. */
  private void forgetOnTheWay(JumpInsnNode jump) {
    LabelNode detour = new LabelNode();
    InsnList tail = method.instructions;
    tail.add(detour);
    FrameNode target = StackFrames.at(jump.label);
    if (target != null) {
      tail.add(frame(target.local, target.stack));
    }
    forget(tail);
    tail.add(new JumpInsnNode(GOTO, jump.label));
    jump.label = detour;
  }

  /** An interpreted method keeps alive whatever its variables hold, even if it never reads them. */
  private void forget(InsnList into) {
    into.add(new InsnNode(ACONST_NULL));
    into.add(new VarInsnNode(ASTORE, variable));
  }

  private void insertBefore(int position, InsnList added) {
    AbstractInsnNode instruction = code.get(position);
    if (instruction.getOpcode() == NEW) {
      // Frames name an unconstructed object by the label of its "new", which is about to move.
      LabelNode moved = new LabelNode();
      for (AbstractInsnNode before = instruction.getPrevious();
          before != null && before.getOpcode() < 0;
          before = before.getPrevious()) {
        if (before instanceof LabelNode label) {
          relabel(instruction, label, moved);
        }
      }
      added.add(moved);
    }
    method.instructions.insertBefore(instruction, added);
  }

  private void relabel(AbstractInsnNode from, LabelNode old, LabelNode moved) {
    for (AbstractInsnNode node = from; node != code.get(site.end()); node = node.getNext()) {
      if (node instanceof FrameNode frame) {
        Collections.replaceAll(frame.stack, old, moved);
        Collections.replaceAll(frame.local, old, moved);
      }
    }
  }

  private InsnList callWithRecording(String name) {
    InsnList call = new InsnList();
    call.add(new VarInsnNode(ALOAD, variable));
    call.add(call(name, OF_RECORDING));
    return call;
  }

  private static MethodInsnNode call(String name, String descriptor) {
    return new MethodInsnNode(INVOKESTATIC, RECORDER, name, descriptor, false);
  }

  private static FrameNode frame(List<Object> locals, List<Object> stack) {
    return new FrameNode(F_NEW, locals.size(), locals.toArray(), stack.size(), stack.toArray());
  }

  private static AbstractInsnNode constant(int number) {
    if (number <= 5) {
      return new InsnNode(ICONST_0 + number);
    }
    return number <= Short.MAX_VALUE
        ? new IntInsnNode(number <= Byte.MAX_VALUE ? BIPUSH : SIPUSH, number)
        : new LdcInsnNode(number);
  }
}
