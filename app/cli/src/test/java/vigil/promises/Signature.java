package vigil.promises;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one type offers to other programs, as lines of text. A line is public unless it says {@code protected}, and
 * {@code final} marks any type that they cannot extend. Names omit {@code java.lang}, {@code java.util}, the type's own
 * package and a leading {@code vigil}.
 *
 * @param head such as {@code final class}
 * @param lines supertypes ({@code is Comparable}), constructors ({@code new(int)}), fields and methods
 */
record Signature(String head, SortedSet<String> lines) {
    /** Words that take something from a caller, so that a later release may drop them but not add them. */
    private static final Set<String> LIMITS = Set.of("protected", "abstract", "final");

    private static final Set<Class<?>> IMPLIED = Set.of(Object.class, Record.class, Enum.class);
    private static final Pattern EVERY_OBJECT_HAS =
            Pattern.compile("(final )?(String toString\\(\\)|int hashCode\\(\\)|boolean equals\\(Object\\))");

    static boolean isVisible(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
    }

    /** Leaves out what a visible supertype already promises, except the methods that a subclass must supply. */
    static Signature of(Class<?> type) {
        Set<Class<?>> implied = supertypes(type)
                .filter(Signature::isVisible)
                .flatMap(Signature::supertypes)
                .collect(Collectors.toSet());
        SortedSet<String> lines = lines(
                type,
                parent -> !implied.contains(parent) && !IMPLIED.contains(parent),
                member -> member.getDeclaringClass() == type
                        || !isVisible(member.getDeclaringClass())
                        || (Modifier.isAbstract(member.getModifiers()) && isOpen(type)));
        lines.removeIf(EVERY_OBJECT_HAS.asMatchPredicate());
        if (type.isEnum()) {
            lines.removeIf(line -> line.endsWith(" values()") || line.endsWith(" valueOf(String)"));
        }
        return new Signature(head(type), lines);
    }

    /** Why a program that was written or compiled against this signature may fail with that type. */
    List<String> breaksIn(Class<?> today) {
        if (!isVisible(today)) {
            return List.of("is no longer public");
        }
        List<String> breaks = new ArrayList<>();
        if (!serves(head(today), head)) {
            breaks.add("was " + head + ", is " + head(today));
        }
        boolean wasOpen = !head.contains("final");
        Set<String> offered = lines(today, parent -> true, member -> true);
        for (String line : lines) {
            // Without subclasses it does not matter which methods they could override.
            String promised = wasOpen || !line.contains("(") ? line : "abstract final " + line;
            if (offered.stream().noneMatch(offer -> serves(offer, promised))) {
                breaks.add("lost " + line);
            }
        }
        for (String offer : offered) {
            if (wasOpen && offer.contains("abstract ") && lines.stream().noneMatch(line -> isSameMember(offer, line))) {
                breaks.add("gained " + offer);
            }
        }
        return breaks;
    }

    private static boolean serves(String offer, String promise) {
        return isSameMember(offer, promise)
                && words(offer).filter(LIMITS::contains).allMatch(words(promise).toList()::contains);
    }

    private static boolean isSameMember(String offer, String promise) {
        String wanted = withoutLimits(promise);
        return withoutLimits(offer).equals(wanted)
                || withoutLimits(offer).replace("...", "[]").equals(wanted);
    }

    private static String withoutLimits(String line) {
        return words(line).filter(word -> !LIMITS.contains(word)).collect(Collectors.joining(" "));
    }

    private static Stream<String> words(String line) {
        return Arrays.stream(line.split(" ", -1));
    }

    private static String head(Class<?> type) {
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        return word(Modifier.isProtected(type.getModifiers()), "protected") + word(!isOpen(type), "final") + kind;
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(made -> isVisible(made.getModifiers())))
                && methods(type).allMatch(own -> isVisible(own.getModifiers()) || !isAbstract(own));
    }

    private static SortedSet<String> lines(Class<?> type, Predicate<Class<?>> parents, Predicate<Member> members) {
        List<String> lines = new ArrayList<>();
        if (type.getTypeParameters().length > 0) {
            lines.add(variables(type.getTypeParameters()).strip());
        }
        supertypes(type).filter(Signature::isVisible).filter(parents).forEach(is -> lines.add("is " + is.getName()));
        Stream<Field> fields = withSupertypes(type).flatMap(owner -> Stream.of(owner.getDeclaredFields()));
        boolean open = isOpen(type);
        Stream.<Stream<? extends Member>>of(Stream.of(type.getDeclaredConstructors()), fields, methods(type))
                .<Member>flatMap(kind -> kind)
                .filter(member -> isVisible(member.getModifiers()) && members.test(member))
                .forEach(member -> lines.add(line(member, open)));
        String omitted = "(?<![\\w.])((java\\.lang|java\\.util|%s)\\.(?=[A-Z])|vigil(?=\\.))"
                .formatted(Pattern.quote(type.getPackageName()));
        return lines.stream().map(line -> line.replaceAll(omitted, "")).collect(Collectors.toCollection(TreeSet::new));
    }

    private static String line(Member member, boolean open) {
        int modifiers = member.getModifiers();
        if (member instanceof Constructor<?> constructor) {
            boolean forSubclasses = Modifier.isProtected(modifiers)
                    || Modifier.isAbstract(member.getDeclaringClass().getModifiers());
            return word(forSubclasses, "protected")
                    + variables(constructor.getTypeParameters())
                    + "new"
                    + parameters(constructor);
        }
        String start = word(Modifier.isProtected(modifiers), "protected")
                + word(open && isAbstract(member), "abstract")
                + word(Modifier.isStatic(modifiers), "static")
                + word((open || member instanceof Field) && Modifier.isFinal(modifiers), "final");
        if (member instanceof Field field) {
            return start + field.getGenericType().getTypeName() + " " + field.getName();
        }
        Method method = declaration((Method) member);
        return start
                + variables(method.getTypeParameters())
                + method.getGenericReturnType().getTypeName()
                + " "
                + method.getName()
                + parameters(method);
    }

    /** The compiler's bridge methods lack their generic types, which the method that they stand for has. */
    private static Method declaration(Method method) {
        return withSupertypes(method.getDeclaringClass())
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
                .filter(other -> !other.isBridge() && descriptor(other).equals(descriptor(method)))
                .findFirst()
                .orElse(method);
    }

    /** Own and inherited methods, each in the version that a call would reach. */
    private static Stream<Method> methods(Class<?> type) {
        Map<List<Object>, Method> reached = new LinkedHashMap<>();
        Stream<Method> ofClasses = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()));
        Stream.concat(ofClasses, Stream.of(type.getMethods()))
                .forEach(method -> reached.putIfAbsent(descriptor(method), method));
        return reached.values().stream();
    }

    private static List<Object> descriptor(Method method) {
        return List.of(method.getName(), method.getReturnType(), List.of(method.getParameterTypes()));
    }

    private static String parameters(Executable member) {
        String types = names(Stream.of(member.getGenericParameterTypes()), ", ");
        String checked = names(
                Stream.of(member.getExceptionTypes())
                        .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown)),
                ", ");
        return "(" + (member.isVarArgs() ? types.replaceFirst("\\[]$", "...") : types) + ")"
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String variables(TypeVariable<?>[] variables) {
        String list = Stream.of(variables)
                .map(variable -> variable.getName() + " extends " + names(Stream.of(variable.getBounds()), " & "))
                .map(variable -> variable.replace(" extends java.lang.Object", ""))
                .collect(Collectors.joining(", "));
        return word(!list.isEmpty(), "<" + list + ">");
    }

    private static String names(Stream<? extends Type> types, String separator) {
        return types.map(Type::getTypeName).collect(Collectors.joining(separator));
    }

    private static Stream<Class<?>> withSupertypes(Class<?> type) {
        return Stream.concat(Stream.of(type), supertypes(type));
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .flatMap(Signature::withSupertypes);
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isAbstract(Member member) {
        return Modifier.isAbstract(member.getModifiers());
    }

    private static String word(boolean applies, String word) {
        return applies ? word + " " : "";
    }
}
