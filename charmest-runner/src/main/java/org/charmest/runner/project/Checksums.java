package org.charmest.runner.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Short texts that tell whether files have changed. */
public final class Checksums {
  private Checksums() {}

  /** A checksum of a value's text. */
  public static String of(Object value) {
    return UUID.nameUUIDFromBytes(value.toString().getBytes(UTF_8)).toString();
  }

  /** A checksum of some files, given their stamps, for {@link #stillHolds}. */
  public static String ofFiles(SortedMap<Path, String> stamps) throws IOException {
    return of(stamps) + " " + ofContents(stamps);
  }

  /** Whether files are as they were. They are read only if their stamps have changed. */
  public static boolean stillHolds(String checksum, SortedMap<Path, String> stamps)
      throws IOException {
    return checksum.startsWith(of(stamps)) || checksum.endsWith(ofContents(stamps));
  }

  private static String ofContents(SortedMap<Path, String> stamps) throws IOException {
    StringBuilder sums = new StringBuilder();
    for (Path file : stamps.keySet()) {
      try (CheckedInputStream in =
          new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
        in.transferTo(OutputStream.nullOutputStream());
        sums.append(file).append(' ').append(in.getChecksum().getValue()).append('\n');
      }
    }
    return of(sums);
  }
}
