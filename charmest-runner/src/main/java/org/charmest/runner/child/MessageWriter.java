package org.charmest.runner.child;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/**
 * Sends messages down the pipe that also carries what tests print, which keeps the two in order.
 *
 * <p>A message travels in frames: a mark, a flag for the last frame, a length and that many bytes.
 * Each frame is one write that is small enough to be atomic, so other writers cannot split it.
 */
final class MessageWriter {
  /** Its first byte is in no UTF-8 text and does not recur in it, which keeps the search simple. */
  static final byte[] MARK = {(byte) 0xFF, 0, 'c', 'h', (byte) 0xFE, 'r', 'm', (byte) 0xC0};

  private static final int ATOMIC_WRITE = 512;
  private static final int HEADER = MARK.length + 3;

  private final OutputStream pipe;

  MessageWriter(OutputStream pipe) {
    this.pipe = pipe;
  }

  synchronized void send(Message message) {
    try {
      ByteArrayOutputStream encoded = new ByteArrayOutputStream();
      message.writeTo(new DataOutputStream(encoded));
      byte[] bytes = encoded.toByteArray();
      for (int start = 0; start < bytes.length; start += ATOMIC_WRITE - HEADER) {
        int length = Math.min(ATOMIC_WRITE - HEADER, bytes.length - start);
        byte[] frame = new byte[HEADER + length];
        byte last = (byte) (start + length == bytes.length ? 1 : 0);
        ByteBuffer.wrap(frame)
            .put(MARK)
            .put(last)
            .putShort((short) length)
            .put(bytes, start, length);
        pipe.write(frame);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
