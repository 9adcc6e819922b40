package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

class ReportTest {
  private static final String HOSTILE =
      "</script><script>document.title='run'</script><img src=x>&amp;";

  /** Works the page as a reader would, and leaves what it saw in the title. */
  private static final String READER =
      """
      <script>
      const seen = [document.title === 'run', document.images.length];
      const first = (column) => document.querySelector('#plan tbody tr').cells[column].textContent;
      const cost = document.querySelectorAll('#plan th button')[2];
      cost.click();
      seen.push(first(2));
      cost.click();
      seen.push(first(2));
      const search = document.getElementById('search');
      search.value = 'IMG';
      search.dispatchEvent(new Event('input'));
      seen.push(document.querySelectorAll('#plan tbody tr').length, first(0).length);
      HTMLAnchorElement.prototype.click = function () { seen.push(this.download); };
      document.querySelector('figcaption button').click();
      document.querySelector('main').style.width = '360px';
      seen.push(document.querySelector('main').scrollWidth);
      document.title = seen.join(' ');
      </script>
      """;

  @TempDir Path folder;

  private String report(Object... command) throws IOException {
    Cli.run(Cli.arguments(command), "--report", folder.resolve("report.html")).exits(0);
    return Files.readString(folder.resolve("report.html"));
  }

  private String hostileReport() throws IOException {
    Path projects =
        Files.writeString(
            folder.resolve("projects.csv"),
            "taxon,project,cost,survival\na,none,0,0.1\na,<b>,900,0.9\nb,none,0,0.5\n"
                + HOSTILE
                + ",none,0,0.1\n"
                + HOSTILE
                + ",{{title}},10000,0.9\n");
    return report("solve", "--projects", projects, "--budget", 20_000);
  }

  private static List<String> figures(String page) throws Exception {
    List<String> figures =
        Pattern.compile("<svg.*?</svg>")
            .matcher(page)
            .results()
            .map(found -> found.group())
            .toList();
    for (String svg : figures) {
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(new InputSource(new StringReader(svg)))
                  .getDocumentElement()
                  .getAttribute("viewBox"))
          .isNotEmpty();
      assertThat(svg).doesNotContain("NaN", "Infinity");
    }
    return figures;
  }

  @Test
  void thePageIsSelfContainedAndSaysHowToReproduceIt() throws Exception {
    String page = report("solve", Cli.BIRDS, "--budget", "3e6", "--replacement");
    assertThat(page)
        .contains("proven optimal", "765.724", "--budget 3e6", "SHA-256", "Loss if replaced")
        .doesNotContain("src=", "href=\"", "@import");
    assertThat(figures(page)).hasSize(7);
  }

  @Test
  void everyKindOfResultHasItsFigures() throws Exception {
    assertThat(figures(report("sweep", Cli.BIRDS, "--steps", 4))).hasSize(7);
    assertThat(figures(report("solve", Cli.BIRDS, "--target", 0))).hasSize(7);
    assertThat(figures(report("sweep", Cli.BIRDS, "--each-tree", "--budget", "1e6"))).hasSize(7);
    assertThat(figures(report("solve", "--items", "models/depots/items.csv", "--budget", "3e6")))
        .hasSize(2);
    assertThat(figures(hostileReport())).hasSize(5);
  }

  /** Without the plan 7.4 of 10 is lost. It saves 2.4 on a's edge and 0.8 on the one above. */
  @Test
  void theFiguresShowWhatThePlanChanges() throws Exception {
    Path tree = Files.writeString(folder.resolve("tree.nwk"), "((a:3,b:1):2,c:4);");
    Path projects =
        Files.writeString(
            folder.resolve("projects.csv"),
            "taxon,project,cost,survival\na,none,0,0.1\na,fence,5,0.9\na,cull,1,0\nb,none,0,0.5\nc,none,0,0.175\nc,ark,9,1\n");
    List<String> problem =
        Cli.arguments("solve", "--tree", tree, "--projects", projects, "--budget", 5);

    List<String> figures = figures(report(problem));

    assertThat(figures.get(0))
        .contains(
            "averts 43.2% of the expected loss",
            "Without the plan: 7.4", "With the plan: 4.2", "3.2 averted");
    assertThat(
            Pattern.compile(">(\\d)</text>")
                .matcher(figures.get(1))
                .results()
                .map(count -> count.group(1))
                .collect(Collectors.joining()))
        .isEqualTo("21213232");
    assertThat(
            Pattern.compile("<path d='([^']*V[^']*)' fill='none' stroke='(#\\w+)'")
                .matcher(figures.get(2))
                .results()
                .map(
                    path ->
                        path.group(1).chars().filter(c -> c == 'M').count()
                            + " in "
                            + path.group(2)))
        .containsExactly("2 in #bcc4cd", "1 in #2352a0", "1 in #151a5e");
    assertThat(figures.get(2)).doesNotContain("a fall");
    assertThat(report(problem, "--lock", "a=cull"))
        .contains("The plan adds to the expected loss", "a fall");
  }

  @Test
  void aSmallTreeShowsWhichActionHelpsWhom() throws Exception {
    String tree = figures(report("solve", DecisionsTest.RECOVERY, "--budget", "3e6")).get(2);

    assertThat(tree)
        .contains("stoat trapping, 900,000", "fishing limits, 350,000")
        .doesNotContain("island transfer");
    assertThat(Pattern.compile("r='3'").matcher(tree).results()).hasSize(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"yule", "caterpillar", "star"})
  @LongRunning
  void aLargeTreeIsCollapsed(String shape) throws Exception {
    Cli.run(
            "generate",
            "--shape",
            shape,
            "--taxa",
            30_000,
            "--family",
            "unit",
            "--output",
            folder.resolve("large.json"))
        .exits(0);
    String page = report("sweep", folder.resolve("large.json"), "--budgets", 9000);
    assertThat(page.contains("Clades of up to 10 taxa")).isEqualTo(!shape.equals("star"));
    assertThat(figures(page)).allMatch(svg -> svg.length() < 600_000);
  }

  @Test
  @LongRunning
  void inABrowserTheTableSortsAndSearchesAndNamesStayText() throws Exception {
    String chromium = Programs.find("chromium", "chromium-browser", "google-chrome");
    Path page =
        Files.writeString(
            folder.resolve("read.html"), hostileReport().replace("</body>", READER + "</body>"));
    List<String> command =
        Cli.arguments(
            chromium,
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--window-size=500,800",
            System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of(),
            "--user-data-dir=" + folder.resolve("profile"),
            "--dump-dom",
            page.toUri());
    assertThat(Programs.run(folder.resolve("dom.html"), command.toArray(String[]::new)))
        .contains(
            "<title>false 0 10,000 0 1 " + HOSTILE.length() + " loss-averted.svg 360</title>");
  }
}
