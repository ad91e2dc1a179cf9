import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns our lambdas, and the {@code equals} and {@code hashCode} of our records, into plain code in
 * a jar, and calls of our plain getters into reads of their fields. Java otherwise links each of
 * these at its first use, and compiles each getter; a short check uses thousands. Argument: the
 * jar, which is replaced.
 */
public final class LinkAhead {
  private static final String OURS = "org/dmftools/";
  private static final int GETTER_ROUNDS = 3;
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type OBJECTS = Type.getObjectType("java/util/Objects");

  private final Map<String, ClassNode> classes = new LinkedHashMap<>();

  private LinkAhead() {}

  public static void main(String[] arguments) throws IOException {
    Path jar = Path.of(arguments[0]);
    Path linked = Path.of(jar + ".linked");
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(linked)))) {
      new LinkAhead().copy(in, out);
    }
    Files.move(linked, jar, StandardCopyOption.REPLACE_EXISTING);
  }

  private void copy(ZipFile in, ZipOutputStream out) throws IOException {
    long time = 0;
    for (ZipEntry entry : Collections.list(in.entries())) {
      byte[] bytes = in.getInputStream(entry).readAllBytes();
      if (entry.getName().startsWith(OURS) && entry.getName().endsWith(".class")) {
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, 0);
        classes.put(node.name, node);
        time = Math.max(time, entry.getTime());
      } else {
        write(out, entry.getName(), entry.getTime(), bytes);
      }
    }
    List.copyOf(classes.values()).forEach(this::link);
    // A getter that calls getters becomes a plain one in its turn.
    for (int round = 0; round < GETTER_ROUNDS; round++) {
      classes.values().forEach(node -> node.methods.forEach(this::readFieldsDirectly));
    }
    for (ClassNode node : classes.values()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      write(out, node.name + ".class", time, writer.toByteArray());
    }
  }

  private static void write(ZipOutputStream out, String name, long time, byte[] bytes)
      throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTime(time);
    out.putNextEntry(entry);
    out.write(bytes);
  }

  private void link(ClassNode host) {
    Map<Type, Lambdas> byInterface = new LinkedHashMap<>();
    for (MethodNode method : host.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (!(instruction instanceof InvokeDynamicInsnNode site)) {
          continue;
        }
        if (site.bsm.getName().equals("metafactory")) {
          byInterface
              .computeIfAbsent(
                  Type.getReturnType(site.desc),
                  type -> new Lambdas(host.name + "$$Linked" + byInterface.size(), type))
              .takeOver(site, method);
        } else if (site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")) {
          spellOut(site, method);
        }
      }
    }
    // As members of the nest, the new classes may call its private methods.
    ClassNode nest = host.nestHostClass == null ? host : classes.get(host.nestHostClass);
    for (Lambdas lambdas : byInterface.values()) {
      ClassNode node = lambdas.toClass(host.version);
      node.visitNestHost(nest.name);
      nest.visitNestMember(node.name);
      classes.put(node.name, node);
    }
  }

  private void readFieldsDirectly(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof MethodInsnNode call && call.getOpcode() == Opcodes.INVOKEVIRTUAL) {
        List<FieldInsnNode> reads = readsOfGetter(call);
        for (FieldInsnNode read : reads) {
          classes.get(read.owner).access |= ACC_PUBLIC;
          FieldNode field = fieldOf(read).orElseThrow();
          field.access = field.access & ~(ACC_PRIVATE | Opcodes.ACC_PROTECTED) | ACC_PUBLIC;
          method.instructions.insertBefore(call, read.clone(Map.of()));
        }
        if (!reads.isEmpty()) {
          method.instructions.remove(call);
        }
      }
    }
  }

  /** The chain of our fields that a method of a final class returns; empty if it does more. */
  private List<FieldInsnNode> readsOfGetter(MethodInsnNode call) {
    ClassNode owner = classes.get(call.owner);
    if (owner == null || (owner.access & ACC_FINAL) == 0 || !call.desc.startsWith("()")) {
      return List.of();
    }
    List<AbstractInsnNode> body =
        owner.methods.stream()
            .filter(method -> method.name.equals(call.name) && method.desc.equals(call.desc))
            .filter(method -> (method.access & Opcodes.ACC_SYNCHRONIZED) == 0)
            .flatMap(method -> Stream.of(method.instructions.toArray()))
            .filter(instruction -> instruction.getOpcode() >= 0)
            .toList();
    if (body.size() < 3 || body.get(0).getOpcode() != Opcodes.ALOAD) {
      return List.of();
    }
    List<FieldInsnNode> reads = new ArrayList<>();
    for (AbstractInsnNode instruction : body.subList(1, body.size() - 1)) {
      if (!(instruction instanceof FieldInsnNode read)
          || read.getOpcode() != Opcodes.GETFIELD
          || fieldOf(read).isEmpty()) {
        return List.of();
      }
      reads.add(read);
    }
    // A field of a narrower type would make the verifier load that type for the caller.
    boolean sameType = call.desc.equals("()" + reads.get(reads.size() - 1).desc);
    return sameType && body.get(body.size() - 1).getOpcode() != Opcodes.ATHROW ? reads : List.of();
  }

  private Optional<FieldNode> fieldOf(FieldInsnNode read) {
    return Stream.ofNullable(classes.get(read.owner))
        .flatMap(owner -> owner.fields.stream())
        .filter(field -> field.name.equals(read.name))
        .findFirst();
  }

  /** Gives a record's method a body with the results that Java's own has. */
  private static void spellOut(InvokeDynamicInsnNode site, MethodNode method) {
    if (site.name.equals("toString")) {
      return;
    }
    Type record = (Type) site.bsmArgs[0];
    List<Handle> fields = Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    method.instructions.clear();
    method.localVariables = null;
    GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
    if (site.name.equals("equals")) {
      writeEquals(code, record, fields);
    } else {
      writeHashCode(code, record, fields);
    }
  }

  private static void writeEquals(GeneratorAdapter code, Type record, List<Handle> fields) {
    Label differs = new Label();
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, differs);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.loadThis();
      code.getField(record, field.getName(), type);
      code.loadArg(0);
      code.checkCast(record);
      code.getField(record, field.getName(), type);
      if (isPrimitive(type)) {
        code.invokeStatic(boxed(type), method("compare", Type.INT_TYPE, type, type));
        code.ifZCmp(GeneratorAdapter.NE, differs);
      } else {
        code.invokeStatic(OBJECTS, method("equals", Type.BOOLEAN_TYPE, OBJECT, OBJECT));
        code.ifZCmp(GeneratorAdapter.EQ, differs);
      }
    }
    code.push(true);
    code.returnValue();
    land(code, differs);
    code.push(false);
    code.returnValue();
  }

  private static void writeHashCode(GeneratorAdapter code, Type record, List<Handle> fields) {
    code.push(0);
    for (Handle field : fields) {
      Type type = Type.getType(field.getDesc());
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      code.getField(record, field.getName(), type);
      code.invokeStatic(
          isPrimitive(type) ? boxed(type) : OBJECTS,
          method("hashCode", Type.INT_TYPE, erased(type)));
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  /** One class for all the lambdas that a class has of one interface. A number tells them apart. */
  private static final class Lambdas {
    private static final String NUMBER = "number";

    private final Type self;
    private final Type face;
    private final List<InvokeDynamicInsnNode> sites = new ArrayList<>();
    private final ClassNode node = new ClassNode();

    Lambdas(String name, Type face) {
      self = Type.getObjectType(name);
      this.face = face;
    }

    void takeOver(InvokeDynamicInsnNode site, MethodNode method) {
      String factory = Type.getMethodDescriptor(face, stateOf(site).toArray(Type[]::new));
      method.instructions.insertBefore(site, new IntInsnNode(Opcodes.SIPUSH, sites.size()));
      method.instructions.set(
          site, new MethodInsnNode(Opcodes.INVOKESTATIC, self.getInternalName(), "of", factory));
      sites.add(site);
    }

    /** What a lambda captures, and then its number. */
    private static List<Type> stateOf(InvokeDynamicInsnNode site) {
      return Stream.concat(
              Stream.of(Type.getArgumentTypes(site.desc)).map(LinkAhead::erased),
              Stream.of(Type.INT_TYPE))
          .toList();
    }

    private static String fieldOf(List<Type> state, int index) {
      return index == state.size() - 1
          ? NUMBER
          : state.get(index).getDescriptor().charAt(0) + "" + index;
    }

    ClassNode toClass(int version) {
      node.visit(
          version,
          ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
          self.getInternalName(),
          null,
          OBJECT.getInternalName(),
          new String[] {face.getInternalName()});
      Set<String> fields = new LinkedHashSet<>();
      for (List<Type> state : sites.stream().map(Lambdas::stateOf).distinct().toList()) {
        for (int i = 0; i < state.size(); i++) {
          if (fields.add(fieldOf(state, i))) {
            node.visitField(
                ACC_PRIVATE | ACC_FINAL,
                fieldOf(state, i),
                state.get(i).getDescriptor(),
                null,
                null);
          }
        }
        writeFactory(state);
      }
      writeDispatch();
      return node;
    }

    private void writeFactory(List<Type> state) {
      Method constructor = method("<init>", Type.VOID_TYPE, state.toArray(Type[]::new));
      GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, node);
      code.loadThis();
      code.invokeConstructor(OBJECT, method("<init>", Type.VOID_TYPE));
      for (int i = 0; i < state.size(); i++) {
        code.loadThis();
        code.loadArg(i);
        code.putField(self, fieldOf(state, i), state.get(i));
      }
      code.returnValue();

      Method factory = method("of", face, constructor.getArgumentTypes());
      code = new GeneratorAdapter(ACC_STATIC, factory, null, null, node);
      code.newInstance(self);
      code.dup();
      code.loadArgs();
      code.invokeConstructor(self, constructor);
      code.returnValue();
    }

    private void writeDispatch() {
      Method sole = new Method(sites.get(0).name, ((Type) sites.get(0).bsmArgs[0]).getDescriptor());
      GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, sole, null, null, node);
      Label[] cases = Stream.generate(Label::new).limit(sites.size()).toArray(Label[]::new);
      code.loadThis();
      code.getField(self, NUMBER, Type.INT_TYPE);
      code.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
      for (int i = 0; i < cases.length; i++) {
        land(code, cases[i]);
        writeCall(code, sites.get(i), sole);
      }
    }

    /** Converts arguments and result as {@link java.lang.invoke.LambdaMetafactory} specifies. */
    private void writeCall(GeneratorAdapter code, InvokeDynamicInsnNode site, Method sole) {
      Handle target = (Handle) site.bsmArgs[1];
      Type instantiated = (Type) site.bsmArgs[2];
      Type owner = Type.getObjectType(target.getOwner());
      List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
      Type result = Type.getReturnType(target.getDesc());
      if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
        code.newInstance(owner);
        code.dup();
        result = owner;
      } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
        wanted.add(0, owner);
      }
      Type[] captured = Type.getArgumentTypes(site.desc);
      for (int i = 0; i < captured.length; i++) {
        code.loadThis();
        code.getField(self, fieldOf(stateOf(site), i), erased(captured[i]));
        convert(code, erased(captured[i]), captured[i]);
      }
      for (int i = 0; i < sole.getArgumentTypes().length; i++) {
        Type given = instantiated.getArgumentTypes()[i];
        Type parameter = wanted.get(captured.length + i);
        code.loadArg(i);
        convert(code, sole.getArgumentTypes()[i], given);
        convert(code, given, parameter);
      }
      code.visitMethodInsn(
          opcodeOf(target),
          target.getOwner(),
          target.getName(),
          target.getDesc(),
          target.isInterface());
      if (sole.getReturnType().getSort() != Type.VOID) {
        if (isPrimitive(result) != isPrimitive(sole.getReturnType())) {
          convert(code, result, instantiated.getReturnType());
        } else {
          convert(code, result, sole.getReturnType());
        }
      }
      code.returnValue();
    }

    private static int opcodeOf(Handle target) {
      return switch (target.getTag()) {
        case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
        case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
        case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
        case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
        default -> throw new IllegalArgumentException("Cannot link " + target);
      };
    }
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to) && from.equals(boxed(Type.CHAR_TYPE))) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else if (isPrimitive(to)) {
      code.unbox(to);
    } else if (!from.equals(to)) {
      code.checkCast(to);
    }
  }

  /** Places a label that is reached with only the arguments set and an empty stack. */
  private static void land(GeneratorAdapter code, Label label) {
    code.mark(label);
    code.getDelegate().visitFrame(Opcodes.F_SAME, 0, null, 0, null);
  }

  private static Method method(String name, Type result, Type... parameters) {
    return new Method(name, result, parameters);
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static Type erased(Type type) {
    return isPrimitive(type) ? type : OBJECT;
  }

  private static Type boxed(Type primitive) {
    return Type.getType(
        switch (primitive.getSort()) {
          case Type.BOOLEAN -> Boolean.class;
          case Type.CHAR -> Character.class;
          case Type.BYTE -> Byte.class;
          case Type.SHORT -> Short.class;
          case Type.INT -> Integer.class;
          case Type.LONG -> Long.class;
          case Type.FLOAT -> Float.class;
          default -> Double.class;
        });
  }
}
