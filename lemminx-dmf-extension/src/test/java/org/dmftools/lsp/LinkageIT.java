package org.dmftools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.reflect.TypeToken;
import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dmftools.testing.Editor;
import org.junit.jupiter.api.Test;

/**
 * The extension jar takes Guava, Gson, LSP4J, Xerces and Jing from its host, whose versions may be
 * older than those that we compile against. A request would show that only on the path it takes.
 */
class LinkageIT {
  @Test
  void theHostHasEveryMemberThatWeUse() throws IOException {
    List<AccessTarget> used =
        new ClassFileImporter()
            .importPath("target/classes").stream()
                .filter(type -> !type.getPackageName().startsWith("org.dmftools.cli"))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .<AccessTarget>map(JavaAccess::getTarget)
                .filter(
                    target ->
                        !target.getOwner().isArray()
                            && !target.getOwner().getName().matches("(java|org\\.dmftools)\\..*"))
                .distinct()
                .toList();
    assertThat(used).hasSizeGreaterThan(300);

    List<URL> classPath = new ArrayList<>();
    for (String entry : Splitter.on(File.pathSeparator).split(Editor.serverClassPath())) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader host =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertThat(
              used.stream().filter(target -> !exists(target, host)).map(AccessTarget::getFullName))
          .isEmpty();
    }
  }

  private static boolean exists(AccessTarget target, ClassLoader host) {
    try {
      Class<?> owner = Class.forName(target.getOwner().getName(), false, host);
      Set<? extends Class<?>> lineage = TypeToken.of(owner).getTypes().rawTypes();
      if (!(target instanceof AccessTarget.CodeUnitAccessTarget call)) {
        return lineage.stream()
            .flatMap(type -> Stream.of(type.getDeclaredFields()))
            .anyMatch(field -> field.getName().equals(target.getName()));
      }
      if (call.getName().equals("<init>")) {
        return Stream.of(owner.getDeclaredConstructors())
            .anyMatch(constructor -> takes(constructor, call));
      }
      return Stream.concat(lineage.stream(), Stream.of(Object.class))
          .flatMap(type -> Stream.of(type.getDeclaredMethods()))
          .anyMatch(
              method ->
                  method.getName().equals(call.getName())
                      && method.getReturnType().getName().equals(call.getRawReturnType().getName())
                      && takes(method, call));
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private static boolean takes(Executable member, AccessTarget.CodeUnitAccessTarget call) {
    return Stream.of(member.getParameterTypes())
        .map(Class::getName)
        .toList()
        .equals(call.getRawParameterTypes().stream().map(JavaClass::getName).toList());
  }
}
