package org.gnap.testing;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.gnap.problem.Internal;

/** The library's public API: the public types and members that nothing marks as internal. */
public final class PublicApi {
  private PublicApi() {}

  public static JavaClasses classes() {
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .importPackages("org.gnap");
  }

  public static boolean has(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && !type.isAnnotationPresent(Internal.class)
        && !type.getPackage().isAnnotationPresent(Internal.class)
        && !type.equals(Internal.class)
        && (type.getEnclosingClass() == null || has(type.getEnclosingClass()));
  }

  public static Stream<Class<?>> types(JavaClasses classes) {
    return classes.stream().<Class<?>>map(JavaClass::reflect).filter(PublicApi::has);
  }

  /** Each type and member as a program is compiled against it. */
  public static List<String> signatures(JavaClasses classes) {
    return types(classes)
        .flatMap(PublicApi::signatures)
        .map(text -> text.replaceAll("\\b(public|final|sealed) |java\\.(lang|util|math)\\.", ""))
        .sorted()
        .toList();
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                .map(above -> type.getName() + " is a " + above.getName()),
            Stream.of(type.getDeclaredFields())
                .filter(PublicApi::isOpen)
                .map(Field::toGenericString),
            Stream.of(type.getDeclaredConstructors())
                .filter(PublicApi::isOpen)
                .map(Executable::toGenericString),
            Stream.of(type.getDeclaredMethods())
                .filter(PublicApi::isOpen)
                .map(Executable::toGenericString))
        .flatMap(lines -> lines);
  }

  private static <M extends AnnotatedElement & Member> boolean isOpen(M member) {
    return Modifier.isPublic(member.getModifiers())
        && !member.isSynthetic()
        && !member.isAnnotationPresent(Internal.class);
  }

  /** Prints the signatures, to be stored with a release's other files. */
  public static void main(String[] arguments) {
    signatures(classes()).forEach(System.out::println);
  }
}
