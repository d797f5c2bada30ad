package org.charmest.internal.classfile;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The constants of a class file, in the format of chapter 4 of the JVM specification. */
public final class ConstantPool {
  private static final int MAGIC = 0xCAFEBABE;

  private final String[] texts;
  private final int[] names;
  private final int[] descriptors;
  private final List<Integer> dynamicCalls = new ArrayList<>();

  private ConstantPool(int size) {
    texts = new String[size];
    names = new int[size];
    descriptors = new int[size];
  }

  /** Reads a class file from its start, and leaves the stream at its access flags. */
  public static ConstantPool read(DataInputStream in) throws IOException {
    if (in.readInt() != MAGIC) {
      throw new IOException("not a class file");
    }
    byte[] skipped = new byte[8];
    in.readFully(skipped, 0, 4);
    ConstantPool pool = new ConstantPool(in.readUnsignedShort());
    for (int i = 1; i < pool.texts.length; i++) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> pool.texts[i] = in.readUTF();
        case 7 -> pool.names[i] = in.readUnsignedShort();
        case 12 -> {
          pool.names[i] = in.readUnsignedShort();
          pool.descriptors[i] = in.readUnsignedShort();
        }
        case 18 -> {
          in.readFully(skipped, 0, 2);
          pool.dynamicCalls.add(in.readUnsignedShort());
        }
        case 8, 16, 19, 20 -> in.readFully(skipped, 0, 2);
        case 15 -> in.readFully(skipped, 0, 3);
        case 3, 4, 9, 10, 11, 17 -> in.readFully(skipped, 0, 4);
        case 5, 6 -> {
          in.readFully(skipped, 0, 8);
          i++; // A long or a double takes two places.
        }
        default -> throw new IOException("unknown kind of constant: " + tag);
      }
    }
    return pool;
  }

  /** The text at the index. */
  public String text(int index) {
    return texts[index];
  }

  /** All texts, which include the names of the classes that the class uses. */
  public Set<String> texts() {
    return Arrays.stream(texts).filter(Objects::nonNull).collect(Collectors.toSet());
  }

  /** The binary name of the class at the index; empty for 0, which stands for no class. */
  public String className(int index) {
    return Objects.requireNonNullElse(texts[names[index]], "").replace('/', '.');
  }

  boolean hasDynamicCall(String name, String descriptor) {
    return dynamicCalls.stream()
        .anyMatch(
            call -> name.equals(texts[names[call]]) && descriptor.equals(texts[descriptors[call]]));
  }
}
