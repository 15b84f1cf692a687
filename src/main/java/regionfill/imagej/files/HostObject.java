package regionfill.imagej.files;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import regionfill.control.FillException;

/** An object of a library that only some hosts have, and that we therefore cannot compile against. */
final class HostObject {
    private final @Nullable Object target;

    private HostObject(@Nullable Object target) {
        this.target = target;
    }

    static Optional<Class<?>> type(String name) {
        try {
            return Optional.of(Class.forName(name, false, HostObject.class.getClassLoader()));
        } catch (ClassNotFoundException | LinkageError absent) {
            return Optional.empty();
        }
    }

    /** By the constructor that takes these texts; or nothing, if the host lacks the class. */
    static Optional<HostObject> create(String name, String... texts) {
        return type(name).map(type -> {
            try {
                return new HostObject(type.getConstructor(
                                Stream.of(texts).map(String::getClass).toArray(Class<?>[]::new))
                        .newInstance((Object[]) texts));
            } catch (ReflectiveOperationException e) {
                throw fault(e);
            }
        });
    }

    /** Calls a static method that takes one text, if the host has the class. */
    static void tell(String name, String method, String text) {
        type(name).ifPresent(type -> {
            try {
                type.getMethod(method, String.class).invoke(null, text);
            } catch (ReflectiveOperationException e) {
                throw fault(e);
            }
        });
    }

    /** Calls the public method of this name that takes the arguments. */
    HostObject call(String name, Object... arguments) {
        Object[] plain = Stream.of(arguments)
                .map(one -> one instanceof HostObject ? ((HostObject) one).target : one)
                .toArray();
        try {
            for (java.lang.reflect.Method method : as(Object.class).getClass().getMethods()) {
                Class<?>[] types = java.lang.invoke.MethodType.methodType(void.class, method.getParameterTypes())
                        .wrap()
                        .parameterArray();
                if (method.getName().equals(name)
                        && types.length == plain.length
                        && IntStream.range(0, types.length).allMatch(i -> types[i].isInstance(plain[i]))) {
                    return new HostObject(method.invoke(target, plain));
                }
            }
            throw new NoSuchMethodException(name);
        } catch (ReflectiveOperationException e) {
            throw fault(e);
        }
    }

    <T> T as(Class<T> type) {
        return type.cast(Objects.requireNonNull(target));
    }

    int whole(String method) {
        return call(method).as(Integer.class);
    }

    boolean is(String method) {
        return call(method).as(Boolean.class);
    }

    private static FillException fault(ReflectiveOperationException e) {
        Throwable cause = e.getCause() != null ? e.getCause() : e;
        return new FillException(
                cause instanceof OutOfMemoryError
                        ? ImageJOpener.TOO_LARGE
                        : "It cannot be read: "
                                + Objects.toString(
                                                cause.getMessage(),
                                                cause.getClass().getSimpleName())
                                        .replaceAll("\\s+", " ")
                                        .replaceFirst("\\.$", "")
                                + ".");
    }
}
