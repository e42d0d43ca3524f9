package org.example.host;

import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;

/** Runs the job in the given jars as an application server would, and then unloads it. */
public final class Host {
  public static void main(String[] jars) throws Exception {
    long started = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Thread.currentThread().setContextClassLoader(new Hostile());

    WeakReference<ClassLoader> loader = run(jars);

    List<Thread> left = new ArrayList<>(Thread.getAllStackTraces().keySet());
    left.removeAll(before);
    System.out.println(
        "threads started: "
            + (ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() > started));
    System.out.println("threads left: " + left);
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(50);
    }
    System.out.println("unloaded: " + (loader.get() == null));
  }

  private static WeakReference<ClassLoader> run(String[] jars) throws Exception {
    URL[] urls = new URL[jars.length];
    for (int i = 0; i < jars.length; i++) {
      urls[i] = Path.of(jars[i]).toUri().toURL();
    }
    try (URLClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
      Object job = loader.loadClass("org.example.plain.Job").getConstructor().newInstance();
      ((List<?>) ((Callable<?>) job).call()).forEach(System.out::println);
      return new WeakReference<>(loader);
    }
  }

  /** A context class loader that fails whoever asks it for anything. */
  private static final class Hostile extends ClassLoader {
    @Override
    protected Class<?> loadClass(String name, boolean resolve) {
      throw new AssertionError("the context class loader was asked for " + name);
    }

    @Override
    public URL getResource(String name) {
      throw new AssertionError("the context class loader was asked for " + name);
    }

    @Override
    public Enumeration<URL> getResources(String name) {
      throw new AssertionError("the context class loader was asked for " + name);
    }
  }
}
