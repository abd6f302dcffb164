package vigil.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles two releases of one type {@code A}. What breaks follows chapter 13 of the Java Language Specification. */
class SignaturesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class A {} | public class B {} | is gone
            public class A {} | class A {} | is no longer public
            public class A {} | protected class A {} | was class, is protected class
            public class A {} | public final class A {} | was class, is final class
            public class A {} | public abstract class A {} | lost new()
            public class A {} | public class A { public A(int n) {} } | lost new()
            public class A {} | public interface A {} | was class, is interface
            public class A<T> {} | public class A<T extends Number> {} | lost <T>
            public class A implements Cloneable {} | public class A {} | lost is Cloneable
            public class A extends Exception {} | public class A extends Throwable {} | lost is Exception
            public class A { public void f() {} } | public class A {} | lost void f()
            public class A { public void f() {} } | public class A { protected void f() {} } | lost void f()
            public class A { protected void f() {} } | public class A { void f() {} } | lost protected void f()
            public class A { public void f() {} } | public class A { public final void f() {} } | lost void f()
            public class A { public void f() {} } | public class A { public static void f() {} } | lost void f()
            public class A { public int n; } | public class A { public final int n = 1; } | lost int n
            public class A { public int n; } | public class A { public long n; } | lost int n
            public enum A { X, Y } | public enum A { X } | lost static final Release$A Y
            public record A(int n) {} | public record A(int n, int m) {} | lost new(int)
            public interface A { void f(int n); } | public interface A { void f(long n); } | lost abstract void f(int)
            public interface A { int f(); } | public interface A { long f(); } | lost abstract int f()
            public interface A { List<Long> f(); } | public interface A { List<Byte> f(); } | lost abstract List<Long> f()
            public interface A { void f(int... n); } | public interface A { void f(int[] n); } | lost abstract void f(int...)
            public interface A { void f(); } | public interface A { void f() throws Exception; } | lost abstract void f()
            public interface A { default void f() {} } | public interface A { void f(); } | lost void f()
            public interface A {} | public interface A { void f(); } | gained abstract void f()
            public interface A {} | public interface A extends Runnable {} | gained abstract void run()
            public interface A {} | public sealed interface A {} record B() implements A {} | was interface, is final interface
            public abstract class A {} | public abstract class A { abstract void f(); } | was class, is final class
            public abstract class A {} | public abstract class A { protected abstract void f(); } | gained protected abstract void f()
            class B { public void f() {} } public class A extends B {} | class B {} public class A extends B {} | lost void f()
            public interface A { static void f() {} } | interface B { static void f() {} } public interface A extends B {} | lost static void f()
            """)
    void aChangeThatBreaksOtherProgramsIsNamed(String released, String today, String complaint) throws IOException {
        assertThat(breaks(released, today)).contains("sample.Release$A " + complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class A {} | public class A implements Cloneable { public int n; public void f() {} }
            public class A { void f() {} private int n; } | public class A {}
            public class A { protected final void f() {} } | public class A { public void f() {} }
            public class A { private A() {} } | public final class A { private A() {} }
            public final class A { public void f() {} } | public class A { public final void f() {} }
            public class A { public List<Long> f() { return null; } } | class B { public List<Long> f() { return null; } } public class A extends B {}
            public class A { public static int n; } | class B { public static int n; } public class A extends B {}
            public final class A { public void f() {} } | interface B { default void f() {} } public final class A implements B {}
            public class A implements Cloneable {} | interface B extends Cloneable {} public class A implements B {}
            public record A(int n) {} | public record A(int n, int m) { public A(int n) { this(n, 0); } }
            public interface A { void f(); } | public interface A { default void f() {} default void g() {} }
            public interface A { void f(); } | interface B { void f(); } public interface A extends B {}
            public interface A { void f(int[] n); } | public interface A { void f(int... n); }
            public interface A extends Comparable<A> {} | public interface A extends Comparable<A> { static void f() {} }
            public sealed interface A {} record B() implements A {} | public sealed interface A { int n(); } record B(int n) implements A {}
            """)
    void aChangeThatOtherProgramsSurvivePasses(String released, String today) throws IOException {
        assertThat(breaks(released, today)).isEmpty();
    }

    private List<String> breaks(String released, String today) throws IOException {
        try (URLClassLoader before = compile("before", released);
                URLClassLoader after = compile("after", today)) {
            Signatures kept = Signatures.parse(
                    Signatures.of(Stream.of("sample.Release"), before).text());
            assertThat(kept.types()).containsKey("sample.Release$A");
            assertThat(kept.breaksIn(before)).isEmpty();
            return kept.breaksIn(after);
        }
    }

    private URLClassLoader compile(String name, String types) throws IOException {
        Path source = Files.createDirectory(folder.resolve(name)).resolve("Release.java");
        String nested = types.replaceAll("\\bclass ", "static class ");
        Files.writeString(source, "package sample; import java.util.List; public class Release { " + nested + " }");
        String out = source.getParent().toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", out, "-d", out, source.toString()))
                .isZero();
        return new URLClassLoader(new URL[] {source.getParent().toUri().toURL()}, null);
    }
}
