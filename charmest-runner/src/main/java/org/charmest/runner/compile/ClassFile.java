package org.charmest.runner.compile;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.Set;
import org.charmest.internal.classfile.ConstantPool;

/**
 * What can be told about a class without loading it.
 *
 * @param name its binary name
 * @param superclass the binary name of its superclass
 * @param modifiers its access flags
 * @param texts the texts among its constants, which include the names of the classes that it uses
 * @param hasMain whether the JVM could start it
 * @param source its package as a path, then the name of its source file: {@code shop/Cart.java}
 */
record ClassFile(
    String name,
    String superclass,
    int modifiers,
    Set<String> texts,
    boolean hasMain,
    String source) {

  /** Reads the format of chapter 4 of the JVM specification. */
  static ClassFile parse(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    ConstantPool pool = ConstantPool.read(in);
    int modifiers = in.readUnsignedShort();
    String name = pool.className(in.readUnsignedShort());
    String superclass = pool.className(in.readUnsignedShort());
    in.skipNBytes(2L * in.readUnsignedShort());
    // Fields have the same layout as methods, and none has a method's descriptor.
    boolean hasMain = false;
    for (int table = 0; table < 2; table++) {
      for (int members = in.readUnsignedShort(); members > 0; members--) {
        hasMain |= readsMain(in, pool);
      }
    }
    String fileName = topLevelNameOf(name) + ".java";
    for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
      boolean namesSource = pool.text(in.readUnsignedShort()).equals("SourceFile");
      int length = in.readInt();
      if (namesSource) {
        fileName = pool.text(in.readUnsignedShort());
      } else {
        in.skipNBytes(length);
      }
    }
    String source = name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/') + fileName;
    return new ClassFile(name, superclass, modifiers, pool.texts(), hasMain, source);
  }

  /**
   * The simple name of the outermost class around a class, which other files must use to reach it.
   */
  static String topLevelNameOf(String binaryName) {
    String simple = binaryName.substring(binaryName.lastIndexOf('.') + 1);
    int dollar = simple.indexOf('$', 1);
    return dollar < 0 ? simple : simple.substring(0, dollar);
  }

  private static boolean readsMain(DataInputStream in, ConstantPool pool) throws IOException {
    boolean visible = !Modifier.isPrivate(in.readUnsignedShort());
    String member = pool.text(in.readUnsignedShort()) + pool.text(in.readUnsignedShort());
    for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
      in.skipNBytes(2);
      in.skipNBytes(in.readInt());
    }
    return visible && (member.equals("main([Ljava/lang/String;)V") || member.equals("main()V"));
  }
}
