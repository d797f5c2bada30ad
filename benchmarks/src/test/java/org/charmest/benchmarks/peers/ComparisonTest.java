package org.charmest.benchmarks.peers;

import static org.charmest.benchmarks.Library.CHARMEST;
import static org.charmest.benchmarks.Library.HAMCREST;
import static org.charmest.benchmarks.Library.HANDWRITTEN;
import static org.charmest.benchmarks.Library.TRUTH;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.charmest.benchmarks.Measurement;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  @Test
  void ratiosLeaveOutTheHandwrittenCheckAndShowLosses() {
    Comparison comparison = new Comparison(List.of(CHARMEST, HAMCREST, TRUTH, HANDWRITTEN));
    comparison.add(
        "won",
        Map.of(
            CHARMEST, new Measurement(10, 0.2),
            HAMCREST, new Measurement(2_000, 4_800),
            TRUTH, new Measurement(80, 64),
            HANDWRITTEN, new Measurement(1.234, 0)));
    comparison.add(
        "lost",
        Map.of(CHARMEST, new Measurement(2e9, 999_999), HAMCREST, new Measurement(1e9, 3e9)));

    assertEquals(
        """
        | Time per assertion | Charmest | Hamcrest | Truth | Handwritten \
        | Hamcrest ÷ Charmest | Fastest peer ÷ Charmest |
        |---|---:|---:|---:|---:|---:|---:|
        | won | 10 ns | 2 µs | 80 ns | 1.23 ns | 200× | 8× |
        | lost | 2 s | 1 s | – | – | 0.5× | 0.5× |
        | **Geometric mean** |  |  |  |  | 10× | 2× |

        | Allocation per assertion | Charmest | Hamcrest | Truth | Handwritten |
        |---|---:|---:|---:|---:|
        | won | 0 B | 4.8 kB | 64 B | 0 B |
        | lost | 1 MB | 3 GB | – | – |
        """,
        comparison.toString());
  }
}
