package org.charmest.runner.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.charmest.runner.Folder;
import org.charmest.runner.child.BuildFilter;
import org.charmest.runner.child.Request;
import org.charmest.runner.compile.MentionIndex;
import org.charmest.runner.model.TestTask;
import org.charmest.runner.project.FileTrees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestOrderTest {
  @Test
  void everyModulesLikelyFailuresComeBeforeTheRest(@TempDir Path temporary) throws IOException {
    Folder folder = new Folder(temporary);
    Map.of(
            "Tax",
            "",
            "Cart",
            "Tax",
            "TaxTest",
            "Tax",
            "BillTest",
            "Tax",
            "CartTest",
            "Cart",
            "ATest",
            "",
            "BTest",
            "",
            "OldTest",
            "")
        .forEach(
            (name, uses) -> folder.write(name + ".java", "class " + name + " { " + uses + " }"));
    TestOrder order = new TestOrder(new MentionIndex());
    List<PreparedTests> modules =
        List.of(
            module("ATest", "BillTest", "TaxTest", "TaxTest$In"),
            module("BTest", "CartTest"),
            module("OldTest"));
    order.observe(FileTrees.stamps(List.of(temporary)));
    assertEquals(
        "[[[ATest, BillTest, TaxTest, TaxTest$In]], [[BTest, CartTest]], [[OldTest]]]",
        describe(order.steps(modules, Set.of(), name -> true)));

    folder.write("Tax.java", "class Tax { int edited; }");
    order.observe(FileTrees.stamps(List.of(temporary)));

    assertEquals(
        "[[[OldTest]], [[TaxTest, TaxTest$In], [BillTest]], [[CartTest], [BTest]], [[ATest]]]",
        describe(order.steps(modules, Set.of("OldTest"), name -> true)));
  }

  private static PreparedTests module(String... classes) {
    Launch launch = new Launch(TestTask.Jvm.plain(Path.of("")), List.of(), Map.of(), List.of());
    return new PreparedTests(
        launch,
        new Request.Classes(List.of(classes), List.of(), Set.of(), BuildFilter.NONE),
        List.of(),
        Set.of(),
        false);
  }

  private static String describe(List<TestOrder.Step> steps) {
    return steps.stream().map(TestOrder.Step::batches).toList().toString();
  }
}
