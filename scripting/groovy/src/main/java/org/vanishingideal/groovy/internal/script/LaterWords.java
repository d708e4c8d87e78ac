package org.vanishingideal.groovy.internal.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.MethodNode;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.MethodPointerExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.tools.GeneralUtils;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.codehaus.groovy.syntax.Types;

/**
 * Keeps a script working that is older than a word. After {@code function = { x -> ... }}, a call of {@code function}
 * still means that closure. Groovy sees to this for a variable that is declared, but not for one that is only assigned.
 * A script's own method {@code laws} gets another name, since it could not override the word with another result.
 */
public final class LaterWords extends CompilationCustomizer {
    private static final Set<String> WORDS = Set.of("laws", "function");
    private static final String OWN = "$own";

    public LaterWords() {
        super(CompilePhase.CONVERSION);
    }

    @Override
    public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
        if (!type.isScript()) {
            return;
        }
        Uses uses = new Uses(source);
        uses.visitClass(type);
        List<MethodNode> own = type.getMethods().stream()
                .filter(method -> method.getName().equals("laws"))
                .toList();
        own.forEach(method -> rename(method, type));
        for (MethodCallExpression call : uses.calls) {
            if (own.stream().anyMatch(method -> method.getName().equals(call.getMethodAsString()))) {
                call.setMethod(GeneralUtils.constX(call.getMethodAsString() + OWN));
            } else if (call.isImplicitThis() && uses.closures.contains(call.getMethodAsString())) {
                call.setObjectExpression(GeneralUtils.varX(call.getMethodAsString()));
                call.setMethod(GeneralUtils.constX("call"));
                call.setImplicitThis(false);
            }
        }
    }

    private static void rename(MethodNode method, ClassNode type) {
        type.removeMethod(method);
        MethodNode renamed = type.addMethod(
                method.getName() + OWN,
                method.getModifiers(),
                method.getReturnType(),
                method.getParameters(),
                method.getExceptions(),
                method.getCode());
        renamed.addAnnotations(method.getAnnotations());
        renamed.setGenericsTypes(method.getGenericsTypes());
        renamed.setSourcePosition(method);
    }

    private static final class Uses extends ClassCodeVisitorSupport {
        private final SourceUnit source;
        private final Set<String> closures = new HashSet<>();
        private final List<MethodCallExpression> calls = new ArrayList<>();

        Uses(SourceUnit source) {
            this.source = source;
        }

        @Override
        protected SourceUnit getSourceUnit() {
            return source;
        }

        @Override
        public void visitBinaryExpression(BinaryExpression binary) {
            Expression value = binary.getRightExpression();
            if (!(binary instanceof DeclarationExpression)
                    && binary.getOperation().getType() == Types.ASSIGN
                    && binary.getLeftExpression() instanceof VariableExpression variable
                    && WORDS.contains(variable.getName())
                    && (value instanceof ClosureExpression || value instanceof MethodPointerExpression)) {
                closures.add(variable.getName());
            }
            super.visitBinaryExpression(binary);
        }

        @Override
        public void visitMethodCallExpression(MethodCallExpression call) {
            if (call.isImplicitThis() || isThis(call.getObjectExpression())) {
                calls.add(call);
            }
            super.visitMethodCallExpression(call);
        }

        private static boolean isThis(Expression object) {
            return object instanceof VariableExpression variable && variable.isThisExpression();
        }
    }
}
