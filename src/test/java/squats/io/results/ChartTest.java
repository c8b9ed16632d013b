package squats.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChartTest {
  @Test
  void aZeroOnALogarithmicAxisIsATriangleAtTheTopOfItsInterval() {
    List<Chart.Point> points =
        List.of(
            new Chart.Point(0, 0.01),
            new Chart.Point(1, 0, 0, 0.1),
            new Chart.Point(2, 1),
            new Chart.Point(3, 0));
    String svg =
        new Chart(
                "title",
                new Chart.Axis("x", false),
                new Chart.Axis("y", true),
                List.of(new Chart.Series("name", Chart.Style.LINE, points)))
            .svg();
    // The plot spans 66 to 500 across, and 330 to 36 upwards. No line passes the triangle.
    assertThat(svg).contains("\"M283.0 183.0h5l", "M66.0 330.0M500.0 36.0\"");
  }
}
