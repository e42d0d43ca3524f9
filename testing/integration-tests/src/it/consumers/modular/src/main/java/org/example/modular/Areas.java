package org.example.modular;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.ellipse.Ellipses;
import io.separatrix.expression.SetLanguage;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Summary;

/** Uses the core through the bundle alone. */
public final class Areas {
  public static void main(String[] args) {
    System.out.println(Paver.class.getModule());
    System.out.println(Shapes.load().providers().stream().map(ShapeProvider::id).sorted().toList());
    print("disc", Ellipses.ellipse(-1, 0, 0, 1, 0, 1));
    print("triangle", SetLanguage.parse("polygon(vertices=((0,0),(1,0),(0.5,1.5)))", "x", "y"));
  }

  private static void print(String name, Separator set) {
    Summary summary = Paver.withEps(1e-3).count(set, Box.ofBounds(-2, 2, -2, 2));
    double least = summary.volume(Verdict.INSIDE).lo();
    double most = least + summary.volume(Verdict.UNDECIDED).hi();
    System.out.println(name + " " + Math.round(100 * least) + " " + Math.round(100 * most));
  }
}
