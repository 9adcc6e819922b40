package org.gnap.testing;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import org.gnap.search.Limits;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Loads the project's classes afresh, with a count of their work: each turn of a loop, and each
 * call of a lambda, which is a stream's loop. It sees the work that {@code Limits} is not told of
 * too.
 */
public final class CountingLoader extends ClassLoader {
  /** The count, which all loaders share. Only one thread may work at a time. */
  public static final class Turns {
    public static long count;

    private Turns() {}

    public static void add() {
      count++;
    }
  }

  private final boolean dropsSpending;

  /** It can also drop the calls of {@code Limits.spend}, to show what they do. */
  public CountingLoader(boolean dropsSpending) {
    super(CountingLoader.class.getClassLoader());
    this.dropsSpending = dropsSpending;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    // Only one loader may load the native libraries.
    if (!name.startsWith("org.gnap.")
        || name.startsWith(CountingLoader.class.getName())
        || name.contains(".NativeLibraries")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(file).accept(counting(writer), 0);
      byte[] code = writer.toByteArray();
      return defineClass(name, code, 0, code.length);
    } catch (IOException missing) {
      throw new ClassNotFoundException(name, missing);
    }
  }

  private ClassVisitor counting(ClassWriter writer) {
    return new ClassVisitor(Opcodes.ASM9, writer) {
      @Override
      public MethodVisitor visitMethod(
          int access, String name, String descriptor, String signature, String[] exceptions) {
        return new Counting(
            super.visitMethod(access, name, descriptor, signature, exceptions),
            name.startsWith("lambda$"));
      }
    };
  }

  private final class Counting extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();
    private final boolean isLambda;

    Counting(MethodVisitor next, boolean isLambda) {
      super(Opcodes.ASM9, next);
      this.isLambda = isLambda;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      if (isLambda) {
        count();
      }
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    @Override
    public void visitJumpInsn(int opcode, Label label) {
      if (passed.contains(label)) {
        count();
      }
      super.visitJumpInsn(opcode, label);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (dropsSpending
          && owner.equals(Type.getInternalName(Limits.class))
          && name.equals("spend")) {
        super.visitInsn(Opcodes.POP2);
        super.visitInsn(Opcodes.POP);
      } else {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    }

    private void count() {
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, Type.getInternalName(Turns.class), "add", "()V", false);
    }
  }
}
