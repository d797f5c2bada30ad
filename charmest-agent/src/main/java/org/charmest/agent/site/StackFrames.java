package org.charmest.agent.site;

import static org.objectweb.asm.Opcodes.DOUBLE;
import static org.objectweb.asm.Opcodes.LONG;
import static org.objectweb.asm.Opcodes.TOP;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Derives the verifier's frames from those that the compiler wrote. Computing them afresh would
 * load classes to find their common superclasses.
 */
public final class StackFrames {
  private StackFrames() {}

  /** The frame at a label. Class files before Java 7 may have none. */
  public static @Nullable FrameNode at(LabelNode label) {
    for (AbstractInsnNode node = label; node != null && node.getOpcode() < 0; ) {
      if (node instanceof FrameNode frame) {
        return frame;
      }
      node = node.getNext();
    }
    return null;
  }

  /** The local variables, and one more that holds an object at {@code slot}. */
  public static List<Object> withObjectAt(int slot, List<Object> locals) {
    List<Object> more = new ArrayList<>(locals);
    for (int used = slots(locals); used < slot; used++) {
      more.add(TOP);
    }
    more.add("java/lang/Object");
    return more;
  }

  /**
   * The local variables that these handlers read. Any instruction that they all cover has them, or
   * the method would not have passed the verifier.
   */
  static List<Object> localsOfHandlers(List<TryCatchBlockNode> blocks) {
    List<Object> bySlot = new ArrayList<>();
    for (TryCatchBlockNode block : blocks) {
      FrameNode frame = at(block.handler);
      int slot = 0;
      for (Object type : frame == null ? List.of() : frame.local) {
        while (bySlot.size() < slot + size(type)) {
          bySlot.add(TOP);
        }
        if (bySlot.get(slot).equals(TOP)) {
          bySlot.set(slot, type);
        } else if (!type.equals(TOP) && !type.equals(bySlot.get(slot))) {
          throw new NotUnderstood("the catch blocks around it disagree on a variable's type");
        }
        slot += size(type);
      }
    }
    List<Object> locals = new ArrayList<>();
    for (int slot = 0; slot < bySlot.size(); slot += size(bySlot.get(slot))) {
      locals.add(bySlot.get(slot));
    }
    return locals;
  }

  static int slots(List<Object> types) {
    int slots = 0;
    for (Object type : types) {
      slots += size(type);
    }
    return slots;
  }

  private static int size(Object type) {
    return type.equals(LONG) || type.equals(DOUBLE) ? 2 : 1;
  }
}
