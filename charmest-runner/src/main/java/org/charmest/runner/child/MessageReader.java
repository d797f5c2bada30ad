package org.charmest.runner.child;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.charmest.runner.child.MessageWriter.MARK;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.function.Consumer;

/** Separates what {@link MessageWriter} sent from what was printed around it. */
public final class MessageReader {
  private static final int LONGEST_OUTPUT = 8192;

  private final DataInputStream pipe;
  private final Consumer<Message> receiver;
  private final ByteArrayOutputStream message = new ByteArrayOutputStream();
  private final ByteBuffer printed = ByteBuffer.allocate(LONGEST_OUTPUT + MARK.length);
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

  /** Takes a buffered stream, and who is to get its messages. */
  public MessageReader(InputStream pipe, Consumer<Message> receiver) {
    this.pipe = new DataInputStream(pipe);
    this.receiver = receiver;
  }

  /** Reads to the end of the stream. A message that its sender's death cut short is dropped. */
  public void readAll() throws IOException {
    int marked = 0;
    for (int next = pipe.read(); next >= 0; next = pipe.read()) {
      if ((byte) next != MARK[marked]) {
        printed.put(MARK, 0, marked);
        marked = 0;
      }
      if ((byte) next == MARK[marked]) {
        marked++;
      } else {
        printed.put((byte) next);
      }
      if (marked == MARK.length) {
        marked = 0;
        passOnOutput(false);
        readFrame();
      } else if (next == '\n' || printed.position() >= LONGEST_OUTPUT) {
        passOnOutput(false);
      }
    }
    printed.put(MARK, 0, marked);
    passOnOutput(true);
  }

  private void readFrame() throws IOException {
    try {
      boolean last = pipe.readBoolean();
      message.write(pipe.readNBytes(pipe.readUnsignedShort()));
      if (last) {
        receiver.accept(
            Message.readFrom(new DataInputStream(new ByteArrayInputStream(message.toByteArray()))));
        message.reset();
      }
    } catch (EOFException cutShort) {
      message.reset();
    }
  }

  private void passOnOutput(boolean atEnd) {
    CharBuffer text = CharBuffer.allocate(printed.position());
    decoder.decode(printed.flip(), text, atEnd);
    printed.compact();
    if (text.position() > 0) {
      receiver.accept(Message.of(Message.Kind.OUTPUT, text.flip().toString()));
    }
  }
}
