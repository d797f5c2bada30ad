package org.charmest.runner.compile;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What can be told about a class without loading it.
 *
 * @param name its binary name
 * @param superclass the binary name of its superclass
 * @param modifiers its access flags
 * @param texts the texts among its constants, which include the names of the classes that it uses
 * @param hasMain whether the JVM could start it
 */
record ClassFile(
    String name, String superclass, int modifiers, Set<String> texts, boolean hasMain) {
  private static final int MAGIC = 0xCAFEBABE;

  /** Reads the format of chapter 4 of the JVM specification. */
  static ClassFile parse(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    if (in.readInt() != MAGIC) {
      throw new IOException("not a class file");
    }
    in.skipNBytes(4);
    String[] texts = new String[in.readUnsignedShort()];
    int[] classNames = new int[texts.length];
    for (int i = 1; i < texts.length; i++) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts[i] = in.readUTF();
        case 7 -> classNames[i] = in.readUnsignedShort();
        case 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> {
          in.skipNBytes(8);
          i++; // A long or a double takes two places.
        }
        default -> throw new IOException("unknown kind of constant: " + tag);
      }
    }
    int modifiers = in.readUnsignedShort();
    String name = texts[classNames[in.readUnsignedShort()]].replace('/', '.');
    String superclass =
        Objects.requireNonNullElse(texts[classNames[in.readUnsignedShort()]], "").replace('/', '.');
    in.skipNBytes(2L * in.readUnsignedShort());
    // Fields have the same layout as methods, and none has a method's descriptor.
    boolean hasMain = false;
    for (int table = 0; table < 2; table++) {
      for (int members = in.readUnsignedShort(); members > 0; members--) {
        hasMain |= readsMain(in, texts);
      }
    }
    return new ClassFile(
        name,
        superclass,
        modifiers,
        Arrays.stream(texts).filter(Objects::nonNull).collect(Collectors.toSet()),
        hasMain);
  }

  private static boolean readsMain(DataInputStream in, String[] texts) throws IOException {
    boolean visible = !Modifier.isPrivate(in.readUnsignedShort());
    String member = texts[in.readUnsignedShort()] + texts[in.readUnsignedShort()];
    for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
      in.skipNBytes(2);
      in.skipNBytes(in.readInt());
    }
    return visible && (member.equals("main([Ljava/lang/String;)V") || member.equals("main()V"));
  }
}
