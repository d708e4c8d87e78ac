package org.vanishingideal.groovy.internal.script;

import groovy.lang.MissingMethodException;
import groovy.lang.MissingPropertyException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codehaus.groovy.control.MultipleCompilationErrorsException;
import org.codehaus.groovy.control.messages.SyntaxErrorMessage;
import org.codehaus.groovy.runtime.InvokerInvocationException;
import org.codehaus.groovy.runtime.typehandling.GroovyCastException;
import org.codehaus.groovy.syntax.SyntaxException;
import org.vanishingideal.Plugins;
import org.vanishingideal.api.InputException;
import org.vanishingideal.groovy.Block;
import org.vanishingideal.groovy.PipelineBlock;

/** Explains a failure in the script's own terms: its line, and for an unknown word the nearest known one. */
public final class Diagnosis {
    private final Source source;
    private final Vocabulary vocabulary;
    private final Plugins plugins;

    public Diagnosis(Source source, Vocabulary vocabulary, Plugins plugins) {
        this.plugins = plugins;
        this.source = source;
        this.vocabulary = vocabulary;
    }

    /** A {@code line} of 0 is not known. */
    public record Finding(int line, String reason, boolean mistake, Throwable cause) {}

    public Finding of(Throwable thrown) {
        Throwable failure = unwrap(thrown);
        if (failure instanceof MultipleCompilationErrorsException errors
                && errors.getErrorCollector().getError(0) instanceof SyntaxErrorMessage message) {
            SyntaxException syntax = message.getCause();
            return source.compiledName().equals(syntax.getSourceLocator())
                    ? new Finding(syntax.getLine(), syntaxError(syntax), true, failure)
                    : new Finding(
                            0,
                            syntax.getSourceLocator() + ":" + syntax.getLine() + ": " + syntaxError(syntax),
                            true,
                            failure);
        }
        boolean mistake = failure instanceof InputException
                || failure instanceof MissingMethodException
                || failure instanceof MissingPropertyException
                || failure instanceof GroovyCastException;
        return new Finding(line(failure), reason(failure), mistake, failure);
    }

    private static Throwable unwrap(Throwable failure) {
        boolean wrapper =
                failure instanceof InvokerInvocationException || failure instanceof UndeclaredThrowableException;
        Throwable cause = failure.getCause();
        return wrapper && cause != null ? unwrap(cause) : failure;
    }

    private int line(Throwable failure) {
        String file = source.compiledName();
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .flatMap(link -> Arrays.stream(link.getStackTrace()))
                .filter(frame -> file.equals(frame.getFileName()) && frame.getLineNumber() > 0)
                .mapToInt(StackTraceElement::getLineNumber)
                .findFirst()
                .orElse(0);
    }

    private static String syntaxError(SyntaxException syntax) {
        String message = syntax.getOriginalMessage().strip().lines().findFirst().orElse("");
        return "Syntax error at column " + syntax.getStartColumn() + ": " + message;
    }

    private String reason(Throwable failure) {
        if (failure instanceof MissingMethodException missing) {
            return missingMethod(missing);
        }
        if (failure instanceof MissingPropertyException missing && missing.getType() != null) {
            return missingProperty(missing);
        }
        if (failure instanceof InputException || failure instanceof GroovyCastException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof AssertionError) {
            return "Assertion failed:\n\n" + failure.getMessage();
        }
        return failure.getClass().getSimpleName() + (failure.getMessage() == null ? "" : ": " + failure.getMessage());
    }

    private String missingMethod(MissingMethodException missing) {
        String word = missing.getMethod();
        Class<?> type = missing.getType();
        String given = Arrays.stream(missing.getArguments())
                .map(argument -> argument == null ? "null" : Vocabulary.kindOf(argument.getClass()))
                .collect(Collectors.joining(", ", "(", ")"));
        List<String> forms = vocabulary.forms(type, word);
        if (!forms.isEmpty()) {
            return "'" + word + "' cannot take " + given + ". It takes " + String.join(" or ", forms) + ".";
        }
        return switch (word) {
            case "doCall" -> "A closure is called with " + given + ", which do not fit the parameters before its ->.";
            case "call" ->
                "A variable that holds a " + Vocabulary.kindOf(type)
                        + " is called like a word. If it hides a word of the same name, rename the variable.";
            case "main" -> "This file only defines a class. Run a script that uses it.";
            default -> unknownWord(type, word);
        };
    }

    private String unknownWord(Class<?> type, String word) {
        if (Vocabulary.isScript(type) && Vocabulary.ofBlock(PipelineBlock.class).contains(word)) {
            return "'" + word + "' belongs inside pipeline { ... }.";
        }
        if (type == PipelineBlock.class && Vocabulary.parameterNames(plugins).contains(word)) {
            return "'" + word + "' is a plugin's parameter. Put \"" + word
                    + ": VALUE\" after the plugin's name and a comma.";
        }
        return unknown("word", word, vocabulary.words(type));
    }

    private String missingProperty(MissingPropertyException missing) {
        String name = missing.getProperty();
        List<String> forms = vocabulary.forms(missing.getType(), name);
        if (!forms.isEmpty() && !Block.class.isAssignableFrom(missing.getType())) {
            return "'" + name + "' is a method. Write " + name + forms.get(0) + ".";
        }
        if (Block.class.isAssignableFrom(missing.getType())
                && Vocabulary.ofBlock(missing.getType()).contains(name)) {
            return "'" + name + "' needs a value after it, and there is no variable of that name.";
        }
        if (Vocabulary.ofPipelines(plugins).anyMatch(plugin -> plugin.name().equals(name))) {
            return "There is no variable " + name + ". To name the plugin, put it in quotes: '" + name + "'.";
        }
        return unknown("name", name, vocabulary.names(missing.getType()));
    }

    private static String unknown(String kind, String name, List<String> known) {
        return String.valueOf(InputException.unknown(kind, name, known).getMessage());
    }
}
