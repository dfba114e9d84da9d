package org.gaitsmith.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.stream.Stream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import us.ihmc.mecano.algorithms.CenterOfMassJacobian;

/**
 * Mecano was compiled against an EJML whose matrix operations returned nothing. Its inverse and forward dynamics are loaded with
 * those calls linked as recompiling would, and are otherwise unchanged.
 */
final class MecanoRelinker {

    private MecanoRelinker() {}

    /** Call this once, before anything loads the classes. */
    static void relink() {
        relink("InverseDynamicsCalculator$RecursionStep");
        relink("ForwardDynamicsCalculator$ArticulatedBodyRecursionStep");
    }

    private static void relink(String className) {
        try (InputStream original = CenterOfMassJacobian.class.getResourceAsStream(className + ".class")) {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(original)
                    .accept(
                            new ClassVisitor(Opcodes.ASM9, writer) {
                                @Override
                                public MethodVisitor visitMethod(
                                        int access,
                                        String name,
                                        String descriptor,
                                        String signature,
                                        String[] exceptions) {
                                    return new Calls(
                                            super.visitMethod(access, name, descriptor, signature, exceptions));
                                }
                            },
                            0);
            MethodHandles.privateLookupIn(CenterOfMassJacobian.class, MethodHandles.lookup())
                    .defineClass(writer.toByteArray());
        } catch (IOException | IllegalAccessException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static final class Calls extends MethodVisitor {
        Calls(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            String current = Stream.of(CommonOps_DDRM.class.getMethods())
                    .filter(method -> owner.endsWith("/CommonOps_DDRM")
                            && method.getName().equals(name))
                    .map(Type::getMethodDescriptor)
                    .filter(found -> Arrays.equals(Type.getArgumentTypes(found), Type.getArgumentTypes(descriptor)))
                    .findFirst()
                    .orElse(descriptor);
            super.visitMethodInsn(opcode, owner, name, current, isInterface);
            if (!current.equals(descriptor)) {
                super.visitInsn(Opcodes.POP);
            }
        }
    }
}
