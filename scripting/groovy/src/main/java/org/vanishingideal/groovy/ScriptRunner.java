package org.vanishingideal.groovy;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import groovy.lang.Script;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ImportCustomizer;
import org.jspecify.annotations.Nullable;
import org.vanishingideal.Plugins;
import org.vanishingideal.Vanish;
import org.vanishingideal.groovy.internal.script.Diagnosis;
import org.vanishingideal.groovy.internal.script.LaterWords;
import org.vanishingideal.groovy.internal.script.NameResolution;
import org.vanishingideal.groovy.internal.script.Source;
import org.vanishingideal.groovy.internal.script.Vocabulary;
import org.vanishingideal.groovy.internal.values.Surroundings;

/**
 * Runs scripts in the DSL from Java. A script is code: it runs with all the rights of this process. Immutable; each
 * setting returns a new runner.
 *
 * <pre>{@code
 * Basis basis = (Basis) ScriptRunner.create()
 *         .variable("data", points)
 *         .evaluate("pipeline { epsilon 0.1 }.fit(data)");
 * }</pre>
 */
public final class ScriptRunner {
    private static final String[] IMPORTED_PACKAGES = {
        "org.vanishingideal",
        "org.vanishingideal.api",
        "org.vanishingideal.linalg",
        "org.vanishingideal.spi",
        "org.vanishingideal.io",
        "org.vanishingideal.report",
        "org.vanishingideal.classifier",
        "org.vanishingideal.discovery",
        "org.vanishingideal.groovy"
    };

    private final Plugins plugins;
    private final Map<String, Object> variables;
    private final Consumer<String> notices;

    private ScriptRunner(Plugins plugins, Map<String, Object> variables, Consumer<String> notices) {
        this.plugins = plugins;
        this.variables = variables;
        this.notices = notices;
    }

    /** Returns a runner with the plugins of the class path. Scripts print to standard output. */
    public static ScriptRunner create() {
        return new ScriptRunner(Vanish.plugins(), Map.of(), notice -> {});
    }

    /** Sets the plugins. Scripts can also import the classes of their jars. */
    public ScriptRunner plugins(Plugins chosen) {
        return new ScriptRunner(chosen, variables, notices);
    }

    /** Gives scripts a variable. */
    public ScriptRunner variable(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(variables);
        more.put(name, value);
        return new ScriptRunner(plugins, more, notices);
    }

    /** Sets where scripts print. */
    public ScriptRunner output(Writer writer) {
        return variable("out", new PrintWriter(writer, true) {
            @Override
            public void write(String text, int offset, int length) {
                super.write(text, offset, length);
                flush(); // as System.out does, so that a line shows while it grows
            }
        });
    }

    /** Sets who is told what a table's reader, a check or a repair left out or assumed. By default nobody is. */
    public ScriptRunner onNotice(Consumer<String> listener) {
        return new ScriptRunner(plugins, variables, listener);
    }

    /**
     * Runs a file in UTF-8, and returns the value of its last statement.
     *
     * @param arguments the script's {@code args}
     * @throws ScriptException if the script does not compile, or fails
     */
    public @Nullable Object run(Path script, String... arguments) {
        return execute(Source.read(script), arguments);
    }

    /** As {@link #run}, for the text of a script. */
    public @Nullable Object evaluate(String text, String... arguments) {
        return execute(new Source("script", text, Optional.empty()), arguments);
    }

    private @Nullable Object execute(Source source, String[] arguments) {
        Binding binding = new Binding(new LinkedHashMap<>(variables));
        binding.setVariable("args", arguments.clone());
        Set<String> declared = new TreeSet<>();
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(plugins.classLoader());
        Surroundings outer = new Surroundings(source.directory().orElse(Path.of("")), notices).enter();
        try {
            Script script = new GroovyShell(plugins.classLoader(), binding, configuration(source, declared))
                    .parse(source.text(), source.compiledName());
            return script.run();
        } catch (CancellationException e) {
            throw e;
        } catch (Exception | AssertionError | StackOverflowError e) {
            throw new ScriptException(source, new Diagnosis(source, new Vocabulary(declared, binding), plugins).of(e));
        } finally {
            outer.enter();
            thread.setContextClassLoader(previous);
        }
    }

    private static CompilerConfiguration configuration(Source source, Set<String> declared) {
        CompilerConfiguration configuration = new CompilerConfiguration();
        configuration.setScriptBaseClass(VanishScript.class.getName());
        configuration.setClasspathList(
                source.directory().map(Path::toString).stream().toList());
        return configuration.addCompilationCustomizers(
                new ImportCustomizer().addStarImports(IMPORTED_PACKAGES).addImports(Path.class.getName()),
                new NameResolution(declared),
                new LaterWords());
    }
}
