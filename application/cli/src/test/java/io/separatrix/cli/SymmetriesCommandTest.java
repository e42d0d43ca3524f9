package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SymmetriesCommandTest {
  private static final String CONIC =
      "q0+q1*x+q2*y+q3*x^2+q4*x*y+q5*y^2 --variables x,y --parameters q0,q1,q2,q3,q4,q5";

  private static Run run(String words, Object... more) {
    return Run.of(
        Stream.concat(Stream.of(("symmetries " + words).split(" ")), Stream.of(more)).toArray());
  }

  private static JsonNode json(String words) {
    return run(words, "--json").succeeded().json();
  }

  @Test
  void conicHasItsEightConjugatePairs() {
    JsonNode result = json(CONIC);
    assertThat(result.get("order").asInt()).isEqualTo(8);
    assertThat(result.get("allPairsListed").asBoolean()).isTrue();
    assertThat(result.get("pairs"))
        .map(JsonNode::toString)
        .hasSize(8)
        .contains("{\"sigma\":[2,-1],\"gamma\":[1,3,-2,6,-5,4]}");
    assertThat(result.get("orbits"))
        .hasToString("[[\"x\",\"y\"],[\"q0\"],[\"q1\",\"q2\"],[\"q3\",\"q5\"],[\"q4\"]]");
  }

  @Test
  void equationsMayChangeSignUnlessToldNotTo() {
    assertThat(json("x*y-z --variables x,y,z").get("order").asInt()).isEqualTo(8);
    assertThat(json("x*y=z --variables x,y,z --signs kept").get("order").asInt()).isEqualTo(4);
    assertThat(json("-x-y+z --variables x,y,z").get("order").asInt()).isEqualTo(12);
    assertThat(run("--variables x,y,z -- -x-y-z").succeeded().out()).startsWith("order   12\n");
    assertThat(json(CONIC + " --signs free").get("order").asInt()).isEqualTo(16);
    assertThat(json("abs(x)^2.5+abs(y)^2.5=1 --variables x,y").get("order").asInt()).isEqualTo(8);
    assertThat(json("c*x-s*y-u s*x+c*y-v c^2+s^2-1 --variables c,s,x,y,u,v").get("order").asInt())
        .isEqualTo(32);
  }

  @Test
  void printsATable() {
    assertThat(run("a*x-1 --variables x --parameters a").succeeded().out())
        .isEqualTo(
            """
            order   2
            signs   kept: each polynomial maps to one of the system's
            orbits  {x} {a}

            generators
              sigma  sends (x) to  gamma  sends (a) to
              (-1)   (-x)          (-1)   (-a)

            pairs
              sigma  sends (x) to  gamma  sends (a) to
              (1)    (x)           (1)    (a)
              (-1)   (-x)          (-1)   (-a)
            """);
  }

  @Test
  void countsALargeGroupAndListsItsBeginning() {
    String sphere = "a^2+b^2+c^2+d^2+e^2+f^2+g^2+h^2-1 --variables a,b,c,d,e,f,g,h";
    JsonNode result = json(sphere);
    assertThat(result.get("order").asInt()).isEqualTo(10_321_920);
    assertThat(result.get("pairs")).hasSize(10_000);
    assertThat(result.get("allPairsListed").asBoolean()).isFalse();
    assertThat(run(sphere, "--limit", 0).succeeded().out())
        .endsWith("pairs: the first 0 of 10321920 (see --limit)\n");
  }

  @Test
  void writesFiles(@TempDir Path directory) {
    Path text = directory.resolve("conic.txt");
    Path json = directory.resolve("conic.json");
    assertThat(text).hasContent(run(CONIC, "--out", text, "--out", json).succeeded().out());
    assertThat(json).hasContent(run(CONIC, "--json").out());
  }

  @Test
  void refusesBadInput() {
    run("x*y").refused("--variables");
    run("--variables x").refused("give a polynomial");
    run("x*y --variables x").refused("'y'", "variable or a parameter");
    run("x*y --variables x,y --parameters y").refused("'y' is listed twice");
    run("x*y --variables x,,y").refused("--variables x,,y", "not a name");
    run("x*y --variables x;y").refused("not a name");
    run("x+sine(x) --variables x").refused("sine", "character 3");
    run("x<=1 --variables x").refused("'<'");
    run("x --varaibles x").refused("--varaibles");
    run("x --variables x --limit -1").refused("--limit -1");
    run("x --variables x --signs some").refused("--signs");
  }
}
