package org.charmest.test.internal.output;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code System.out} or {@code System.err}, in front of which a {@link Router} may stand. */
public final class StandardStream {
  /** Standard output. */
  public static final StandardStream OUT = new StandardStream(() -> System.out, System::setOut);

  /** Standard error. */
  public static final StandardStream ERR = new StandardStream(() -> System.err, System::setErr);

  private final Supplier<PrintStream> getter;
  private final Consumer<PrintStream> setter;

  /** One entry for each open capture. Captures that overlap share a router. */
  private final List<Router> inUse = new ArrayList<>();

  private StandardStream(Supplier<PrintStream> getter, Consumer<PrintStream> setter) {
    this.getter = getter;
    this.setter = setter;
  }

  /** The stream as it would be if nothing were captured. */
  public synchronized PrintStream underlying() {
    PrintStream stream = getter.get();
    return stream instanceof Router router && router.stream() == this ? router.target() : stream;
  }

  /** Sets the stream, keeping the router that open captures have in front of it. */
  public synchronized void replaceUnderlying(PrintStream stream) {
    Router router = routerTo(stream);
    setter.accept(router == null ? stream : router);
  }

  synchronized Router divert(Supplier<@Nullable Capture> captureOfThread) {
    PrintStream target = underlying();
    Router router = routerTo(target);
    if (router == null) {
      router = new Router(this, target, captureOfThread);
    }
    inUse.add(router);
    setter.accept(router);
    return router;
  }

  synchronized void release(Router router) {
    inUse.remove(router);
    if (getter.get() == router) {
      replaceUnderlying(router.target());
    }
  }

  private @Nullable Router routerTo(PrintStream target) {
    return inUse.stream().filter(router -> router.target() == target).findAny().orElse(null);
  }
}
