package squats.util;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs a stream of jobs on several threads, a bounded number at a time, and keeps their order. */
public final class Parallel<T> implements AutoCloseable {
  private final ExecutorService pool;
  private final Deque<Future<T>> running = new ArrayDeque<>();
  private final int window;
  private final Consumer<T> results;

  /** Results go to the consumer on the caller's thread. */
  public Parallel(int threads, Consumer<T> results) {
    pool =
        Executors.newFixedThreadPool(
            threads,
            job -> {
              Thread thread = new Thread(job, "worker");
              thread.setDaemon(true);
              return thread;
            });
    window = 4 * threads;
    this.results = results;
  }

  /** The results of a job for each item, on all cores and in the items' order. */
  public static <I, R> List<R> all(List<I> items, Function<I, R> job) {
    List<R> results = new ArrayList<>();
    try (Parallel<R> parallel = new Parallel<>(cores(), results::add)) {
      items.forEach(item -> parallel.submit(() -> job.apply(item)));
      parallel.finish();
    }
    return results;
  }

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Adds a job, after handing on the oldest result if too many are open. */
  public void submit(Callable<T> job) {
    if (running.size() == window) {
      handOn();
    }
    running.add(pool.submit(job));
  }

  /** Hands on all remaining results. */
  public void finish() {
    while (!running.isEmpty()) {
      handOn();
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private void handOn() {
    try {
      results.accept(running.remove().get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }
}
