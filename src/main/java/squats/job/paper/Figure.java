package squats.job.paper;

import squats.io.results.Chart;

/**
 * A chart with its words and its numbers.
 *
 * @param name the stem of its files
 * @param finding what the run shows, computed from it; may be empty
 * @param caption how the figure is made, which holds whatever the run shows
 */
record Figure(String name, String finding, String caption, Chart chart, String csv) {}
