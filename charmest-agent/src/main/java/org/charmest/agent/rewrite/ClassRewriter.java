package org.charmest.agent.rewrite;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.charmest.agent.site.AssertionLibrary;
import org.charmest.agent.site.AssertionSite;
import org.charmest.agent.site.DebugLog;
import org.charmest.agent.site.OriginalClasses;
import org.charmest.agent.site.SiteFinder;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Rewrites the assertions of one class. It adds no member, so reflection sees no change. */
public final class ClassRewriter {
  /** The most that a site's code puts on the stack: a long or a double, and two arguments. */
  private static final int EXTRA_STACK = 4;

  private static final int MAX_SLOTS = 0xFFFF;

  private ClassRewriter() {}

  /**
   * The new class file, or null if nothing in it changes.
   *
   * @param loader the loader that will define it
   * @param withKeyword whether to rewrite {@code assert} statements too
   */
  public static byte @Nullable [] rewrite(
      byte[] classFile, ClassLoader loader, boolean withKeyword) {
    Set<String> tooLarge = new HashSet<>();
    while (true) {
      ClassReader reader = new ClassReader(classFile);
      SiteFinder finder = new SiteFinder(reader, loader);
      if (!rewriteSites(finder, OriginalClasses.add(loader, classFile), withKeyword, tooLarge)) {
        return null;
      }
      try {
        ClassWriter writer = new ClassWriter(reader, 0);
        finder.type().accept(writer);
        return writer.toByteArray();
      } catch (MethodTooLargeException e) {
        if (!tooLarge.add(e.getMethodName() + e.getDescriptor())) {
          throw e;
        }
        DebugLog.leftAlone(e.getClassName() + "." + e.getMethodName(), "it would grow too large");
      }
    }
  }

  private static boolean rewriteSites(
      SiteFinder finder, int classNumber, boolean withKeyword, Set<String> tooLarge) {
    boolean hasFrames = (finder.type().version & 0xFFFF) >= Opcodes.V1_6;
    Map<MethodNode, Map<List<TryCatchBlockNode>, LabelNode>> handlers = new HashMap<>();
    List<AssertionSite> sites = finder.sites();
    for (int number = 0; number < sites.size(); number++) {
      AssertionSite site = sites.get(number);
      MethodNode method = site.code().method();
      if ((withKeyword || site.library() != AssertionLibrary.KEYWORD)
          && (tooLarge.isEmpty() || !tooLarge.contains(method.name + method.desc))) {
        handlers.putIfAbsent(method, new HashMap<>());
        new SiteRewriter(site, hasFrames).rewrite(classNumber, number, handlers.get(method));
      }
    }
    for (MethodNode method : handlers.keySet()) {
      method.maxLocals++;
      method.maxStack += EXTRA_STACK;
      if (method.maxLocals > MAX_SLOTS || method.maxStack > MAX_SLOTS) {
        throw new IllegalArgumentException(method.name + " has too many variables");
      }
    }
    return !handlers.isEmpty();
  }
}
