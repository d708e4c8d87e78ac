package org.vanishingideal.groovy.internal.script;

import groovy.lang.Binding;
import groovy.lang.Closure;
import groovy.lang.GroovyObject;
import groovy.lang.GroovyObjectSupport;
import groovy.lang.MetaClass;
import groovy.lang.MetaMethod;
import groovy.lang.Script;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.vanishingideal.Plugins;
import org.vanishingideal.groovy.Block;
import org.vanishingideal.groovy.VanishScript;
import org.vanishingideal.spi.Parameter;
import org.vanishingideal.spi.Plugin;
import org.vanishingideal.spi.TermFamily;

/** The words and names that a script could have meant, at the place where it went wrong. */
public final class Vocabulary {
    /** What every Groovy object or script can do. It would drown the few words that matter. */
    private static final Set<Class<?>> PLUMBING =
            Set.of(Object.class, GroovyObject.class, GroovyObjectSupport.class, Script.class);

    private static final List<String> PRINTING = List.of("print", "printf", "println");

    private final Set<String> declared;
    private final Binding binding;

    /** Takes the names that the script declares, and its binding. Both may still grow. */
    public Vocabulary(Set<String> declared, Binding binding) {
        this.declared = declared;
        this.binding = binding;
    }

    /** Returns the words of a kind of block, in alphabetical order. */
    public static List<String> ofBlock(Class<?> kind) {
        return Arrays.stream(kind.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                .map(Method::getName)
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the plugins that a pipeline can name. A family of terms is none of them. */
    static Stream<Plugin<?>> ofPipelines(Plugins plugins) {
        return plugins.list().stream()
                .<Plugin<?>>map(Plugins.Entry::plugin)
                .filter(plugin -> plugin.kind() != TermFamily.class);
    }

    public static List<String> parameterNames(Plugins plugins) {
        return ofPipelines(plugins)
                .flatMap(plugin -> plugin.parameters().stream())
                .map(Parameter::name)
                .toList();
    }

    static boolean isScript(Class<?> type) {
        return Script.class.isAssignableFrom(type) || Closure.class.isAssignableFrom(type);
    }

    /** Returns what can be called on a type. */
    List<String> words(Class<?> type) {
        if (Block.class.isAssignableFrom(type)) {
            return ofBlock(type);
        }
        Stream<String> own = methods(type)
                .filter(method -> !PLUMBING.contains(method.getDeclaringClass().getTheClass()))
                .map(MetaMethod::getName)
                .filter(name -> !name.matches(".*\\$.*|main|run|getAt|equals|hashCode|toString|[gs]etMetaClass"));
        return sorted(isScript(type) ? Stream.concat(own, PRINTING.stream()) : own);
    }

    /** Returns what can be read without arguments: in a script its variables, and on an object its methods. */
    List<String> names(Class<?> type) {
        if (!isScript(type) && !Block.class.isAssignableFrom(type)) {
            return words(type);
        }
        Stream<String> bound =
                ((Map<?, ?>) binding.getVariables()).keySet().stream().map(String::valueOf);
        return sorted(Stream.concat(declared.stream(), bound));
    }

    /** Returns the parameter lists of a word, such as {@code (number, text)}. */
    List<String> forms(Class<?> type, String word) {
        return sorted(methods(type)
                .filter(method -> method.getName().equals(word))
                .map(method -> Arrays.stream(method.getNativeParameterTypes())
                        .map(Vocabulary::kindOf)
                        .collect(Collectors.joining(", ", "(", ")"))));
    }

    /** Returns what a user would call a value of a type. */
    static String kindOf(Class<?> type) {
        if (type == int.class || type == long.class || type == Integer.class || type == Long.class) {
            return "whole number";
        }
        if (type == double.class || Number.class.isAssignableFrom(type)) {
            return "number";
        }
        return Stream.of(
                        Map.entry(CharSequence.class, "text"),
                        Map.entry(Closure.class, "{ ... }"),
                        Map.entry(Map.class, "name: value"),
                        Map.entry(Collection.class, "list"))
                .filter(kind -> kind.getKey().isAssignableFrom(type))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(type == Object.class ? "value" : type.getSimpleName());
    }

    private static Stream<MetaMethod> methods(Class<?> type) {
        MetaClass meta = InvokerHelper.getMetaClass(Closure.class.isAssignableFrom(type) ? VanishScript.class : type);
        return Stream.concat(meta.getMethods().stream(), meta.getMetaMethods().stream())
                .filter(MetaMethod::isPublic);
    }

    private static List<String> sorted(Stream<String> names) {
        return names.distinct().sorted().toList();
    }
}
