package org.dmftools.lsp.host;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a registry takes a kind of participant whose interface differs between LemMinX versions.
 */
record ParticipantSlot(Object registry, Method register) {
  /** Answers the interface's own methods. */
  interface Answers {
    @Nullable Object answer(Method method, Object[] arguments) throws ReflectiveOperationException;
  }

  static ParticipantSlot of(Object registry, String methodName) {
    return new ParticipantSlot(
        registry,
        Arrays.stream(registry.getClass().getMethods())
            .filter(
                method ->
                    method.getName().equals(methodName)
                        && method.getParameterCount() == 1
                        && method.getParameterTypes()[0].isInterface())
            .findFirst()
            .orElseThrow(() -> new HostMismatchException(methodName)));
  }

  /** The methods that a participant has to answer. */
  List<Method> methods() {
    return Arrays.stream(type().getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .toList();
  }

  Method method(String name) {
    return methods().stream()
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow(() -> new HostMismatchException(type().getSimpleName() + "." + name));
  }

  /** Refuses a method whose result, or whose request, is not of the types that we know. */
  static void require(Method method, Class<?> result, Class<?>... requestTypes) {
    for (Class<?> requestType : requestTypes) {
      if (method.getReturnType() != result
          || method.getParameterCount() == 0
          || !requestType.isAssignableFrom(method.getParameterTypes()[0])) {
        throw new HostMismatchException(
            "%s %s.%s(%s)"
                .formatted(
                    result.getSimpleName(),
                    method.getDeclaringClass().getSimpleName(),
                    method.getName(),
                    requestType.getSimpleName()));
      }
    }
  }

  void fill(Answers answers) {
    InvocationHandler handler =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "equals" -> proxy == arguments[0];
              case "hashCode" -> System.identityHashCode(proxy);
              case "toString" -> answers.toString();
              default ->
                  method.isDefault()
                      ? InvocationHandler.invokeDefault(proxy, method, arguments)
                      : answers.answer(method, arguments);
            };
    try {
      register.invoke(
          registry,
          Proxy.newProxyInstance(type().getClassLoader(), new Class<?>[] {type()}, handler));
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new HostMismatchException(register.getName(), e);
    }
  }

  private Class<?> type() {
    return register.getParameterTypes()[0];
  }
}
