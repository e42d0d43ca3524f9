package io.separatrix.cli;

import static io.separatrix.cli.PaveTest.DISC;
import static io.separatrix.cli.PaveTest.FRAME;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
@DisabledOnOs(OS.WINDOWS)
class ProcessTest {
  @TempDir Path scratch;
  @TempDir Path outputs;

  @Test
  @Timeout(100)
  void aSignalGivesThePartialPavingAndATerminalShowsProgress() throws Exception {
    Path svg = outputs.resolve("p.svg");
    Launched launched =
        Launched.java(
            scratch,
            List.of("-Dseparatrix.terminal=true"),
            "pave",
            DISC,
            FRAME,
            "--eps=1e-12",
            "--timeout=90s",
            "--json",
            "--out",
            svg);
    while (launched.process().isAlive() && !Files.readString(launched.err()).contains("%")) {
      Thread.sleep(50);
    }
    launched.process().destroy();
    Run run = launched.finish();
    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.err()).startsWith("\r[").endsWith(" \r");
    PaveTest.assertBrackets(run.json(), Math.PI);
    assertThat(Files.readString(svg)).contains("incomplete").endsWith("</svg>\n");
    assertThat(outputs.toFile().list()).hasSize(1);
  }

  @Test
  void runningOutOfMemoryIsOneMessage() throws Exception {
    Launched.java(
            scratch,
            List.of("-Xmx24m"),
            "pave",
            DISC,
            FRAME,
            "--eps=1e-8",
            "--regions",
            "--out",
            outputs.resolve("p.csv"))
        .finish()
        .refused("out of memory", "JAVA_OPTS");
    assertThat(outputs).isEmptyDirectory();
  }

  @Test
  void aFileThatCannotGrowLeavesNothing() throws Exception {
    ProcessBuilder limited =
        Launched.command(
            List.of(),
            "pave",
            DISC,
            FRAME,
            "--eps=1e-4",
            "--out=" + outputs.resolve("p.csv"),
            "--out=" + outputs.resolve("p.svg"));
    limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 200 && exec \"$@\"", "sh"));
    Launched.start(scratch, limited).finish().refused("cannot write", "p.csv");
    assertThat(outputs).isEmptyDirectory();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aPngHasItsTitleWithoutDisplayOrFonts() throws Exception {
    Path noFonts = Files.writeString(scratch.resolve("fonts.conf"), "<fontconfig/>");
    Path png = outputs.resolve("p.png");
    ProcessBuilder builder =
        Launched.command(List.of("-Duser.home=" + scratch), "pave", DISC, FRAME, "--out", png);
    builder.environment().put("FONTCONFIG_FILE", noFonts.toString());
    Launched.start(scratch, builder).finish().succeeded();
    BufferedImage image = ImageIO.read(png.toFile());
    int[] title = image.getRGB(0, 0, image.getWidth(), 56, null, 0, image.getWidth());
    assertThat(Arrays.stream(title).filter(dot -> dot != 0xFFFFFFFF).count()).isGreaterThan(500);
  }
}
