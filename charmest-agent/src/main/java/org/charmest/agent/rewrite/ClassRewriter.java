package org.charmest.agent.rewrite;

import java.util.HashSet;
import java.util.LinkedHashMap;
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
import org.objectweb.asm.tree.MethodNode;

/** Rewrites the assertions of one class. It adds no member, so reflection sees no change. */
public final class ClassRewriter {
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
    Map<MethodNode, MethodRewriter> methods = new LinkedHashMap<>();
    List<AssertionSite> sites = finder.sites();
    for (int number = 0; number < sites.size(); number++) {
      AssertionSite site = sites.get(number);
      MethodNode method = site.code().method();
      if ((withKeyword || site.library() != AssertionLibrary.KEYWORD)
          && (tooLarge.isEmpty() || !tooLarge.contains(method.name + method.desc))) {
        MethodRewriter rewriter = methods.get(method);
        if (rewriter == null) {
          rewriter = new MethodRewriter(method, hasFrames);
          methods.put(method, rewriter);
        }
        rewriter.add(site, number);
      }
    }
    for (MethodRewriter rewriter : methods.values()) {
      rewriter.rewrite(classNumber);
    }
    return !methods.isEmpty();
  }
}
