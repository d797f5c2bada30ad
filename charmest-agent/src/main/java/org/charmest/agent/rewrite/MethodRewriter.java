package org.charmest.agent.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.charmest.agent.site.AssertionSite;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites the sites of one method. Each level of nested assertions gets one more variable. */
final class MethodRewriter {
  /** The most that a site's code puts on the stack: a long or a double, and two arguments. */
  private static final int EXTRA_STACK = 4;

  private static final int MAX_SLOTS = 0xFFFF;

  private final MethodNode method;
  private final boolean hasFrames;
  private final List<AssertionSite> sites = new ArrayList<>();
  private final List<Integer> numbers = new ArrayList<>();

  MethodRewriter(MethodNode method, boolean hasFrames) {
    this.method = method;
    this.hasFrames = hasFrames;
  }

  void add(AssertionSite site, int number) {
    sites.add(site);
    numbers.add(number);
  }

  /** Outer sites go first, so that the frames of inner ones hold their variables. */
  void rewrite(int classNumber) {
    Map<List<?>, LabelNode> handlers = new HashMap<>();
    int level = 0;
    for (int left = sites.size(); left > 0; level++) {
      for (int i = 0; i < sites.size(); i++) {
        if (levelOf(sites.get(i)) == level) {
          new SiteRewriter(sites.get(i), level, hasFrames, handlers)
              .rewrite(classNumber, numbers.get(i));
          left--;
        }
      }
    }
    method.maxLocals += level;
    method.maxStack += EXTRA_STACK;
    if (method.maxLocals > MAX_SLOTS || method.maxStack > MAX_SLOTS) {
      throw new IllegalArgumentException(method.name + " has too many variables");
    }
  }

  private int levelOf(AssertionSite site) {
    int level = 0;
    for (AssertionSite other : sites) {
      level += other.holds(site) ? 1 : 0;
    }
    return level;
  }
}
