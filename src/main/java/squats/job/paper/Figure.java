package squats.job.paper;

import squats.job.report.Chart;

/** A chart with its caption and its numbers; {@code name} is the stem of its files. */
record Figure(String name, String caption, Chart chart, String csv) {}
