package org.dmftools.parallel;

import java.util.concurrent.ThreadFactory;

/** Makes threads that do not keep Java alive. Guava's factory loads all of Java's formatting. */
public final class DaemonThreads {
  private DaemonThreads() {}

  public static ThreadFactory named(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
