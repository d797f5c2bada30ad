package shop;

import static org.charmest.test.Testing.*;
import static org.hamcrest.Matchers.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.charmest.test.MockFunction;
import org.charmest.test.junit.Charmest;
import org.charmest.test.report.Reporters;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Some of these tests fail on purpose: verify.groovy reads the reports. */
@Charmest
class BasketTest {
  private final List<String> items = List.of("tea");
  private final MockFunction<Runnable> onPaid = mockFunction(Runnable.class);

  @BeforeAll
  static void report() throws IOException {
    Path reports = Files.createDirectories(Path.of(System.getProperty("reports")));
    Files.writeString(
        reports.resolve("version"), Test.class.getPackage().getImplementationVersion());
    setReporter(
        Reporters.composite(
            Reporters.junitXml(reports.resolve("own.xml")),
            Reporters.html(reports.resolve("own.html"))));
  }

  @Test
  void failsTwice() {
    expectThat(() -> items.size(), greaterThan(1));
    expectThat(() -> items.get(0), "coffee");
  }

  @Test
  void missesACall() {
    onPaid.expectCall();
  }

  @Test
  @Charmest(output = Charmest.Output.CHECK)
  void prints() {
    System.out.println("debugging");
  }

  @RepeatedTest(2)
  void isIsolated() {
    expectValue(System.setProperty("shop.open", "true"), null);
  }

  @TestFactory
  List<DynamicTest> cases() {
    var basket = testCase("Basket").setup(() -> items);
    return List.of(
        dynamicTest(basket, "has tea", it -> expectValue(it, hasItem("tea"))),
        dynamicTest(basket.skipIf(() -> true, "closed"), "is paid", onPaid.fn()::run));
  }
}
