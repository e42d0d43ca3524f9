package io.separatrix.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The contract of a separator, as JUnit 5 tests. A test class implements {@link #specimens}. */
public interface SeparatorContract {
  /** Returns the sets to test, at least one. Include the degenerate ones. */
  List<Specimen> specimens();

  /**
   * Returns, for each specimen, the tests of soundness, covering, specialization (monotone arcs
   * included), degenerate boxes, thread safety and, if claimed, minimality.
   */
  @TestFactory
  default List<DynamicNode> separatorContract() {
    List<DynamicNode> containers = new ArrayList<>();
    for (Specimen specimen : specimens()) {
      List<DynamicTest> tests = new ArrayList<>();
      for (Clause clause : Clause.values()) {
        if (clause != Clause.MINIMALITY || specimen.claimsMinimal()) {
          tests.add(DynamicTest.dynamicTest(clause.toString(), () -> clause.check(specimen)));
        }
      }
      containers.add(DynamicContainer.dynamicContainer(specimen.toString(), tests));
    }
    assertFalse(containers.isEmpty(), "specimens() is empty, so nothing would be tested");
    return containers;
  }
}
