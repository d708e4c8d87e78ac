package org.vanishingideal.groovy;

import java.util.Map;
import org.vanishingideal.api.Points;
import org.vanishingideal.discovery.Check;
import org.vanishingideal.discovery.Laws;
import org.vanishingideal.discovery.Repairs;
import org.vanishingideal.groovy.internal.laws.Checks;
import org.vanishingideal.groovy.internal.laws.Request;
import org.vanishingideal.groovy.internal.laws.Rewrites;
import org.vanishingideal.groovy.internal.values.Inputs;
import org.vanishingideal.groovy.internal.values.Surroundings;
import org.vanishingideal.groovy.internal.values.Values;

/**
 * What {@link Laws} gain in Groovy. Call each as a method of its first argument. None writes over its data, a
 * file from which the script has loaded laws, or another of its own outputs; only {@code save} may replace laws.
 *
 * @since 0.2
 */
public final class LawsExtensions {
    private LawsExtensions() {}

    /**
     * Checks a file, a table, or points in any form: {@code laws.check('today.csv')}. A list of maps, or a map of
     * columns, may hold categories, dates and gaps too.
     */
    public static Check check(Laws self, Object data) {
        return check(self, Map.of(), data);
    }

    /**
     * The same with options: {@code laws.check('today.csv', strict: true, keep: 'order', output: 'wrong.csv')}.
     *
     * @param options {@code strict}, {@code trends} and {@code rename}, as the methods of {@link Laws}; {@code output}
     *     and {@code json}, files for the violations; {@code keep}, the columns to copy into those, or {@code '*'}; and
     *     for a file those of {@link VanishScript#table(Map, Object)}
     * @since 0.3
     */
    public static Check check(Laws self, Map<String, ?> options, Object data) {
        return new Checks(Surroundings.current(), new Request("check", Checks.OPTIONS, options), data).against(self);
    }

    /** Writes a file's table to another file, with its gaps filled: {@code laws.fill('in.csv', 'out.csv')}. */
    public static Repairs fill(Laws self, Object file, Object output) {
        return fill(self, Map.of(), file, output);
    }

    /**
     * The same with options.
     *
     * @param options {@code log}, a file for the changes or a closure that takes each; {@code rename}; {@code trends};
     *     and those of {@link VanishScript#table(Map, Object)}
     */
    public static Repairs fill(Laws self, Map<String, ?> options, Object file, Object output) {
        return Rewrites.fill(self, options, file, output);
    }

    /**
     * Writes a file's table to another file, with each cell replaced that is clearly wrong.
     *
     * @since 0.3
     */
    public static Repairs repair(Laws self, Object file, Object output) {
        return repair(self, Map.of(), file, output);
    }

    /**
     * The same, with the options of {@link #fill(Laws, Map, Object, Object)}.
     *
     * @since 0.3
     */
    public static Repairs repair(Laws self, Map<String, ?> options, Object file, Object output) {
        return Rewrites.repair(self, options, file, output);
    }

    /** Projects points in any form: {@code laws.project([[x: 0.6, y: 0.9]])}. */
    public static Points project(Laws self, Object points) {
        return self.project(Inputs.points(points));
    }

    /** Writes a file's table to another file, with its rows moved onto the laws. */
    public static Repairs project(Laws self, Object file, Object output) {
        return project(self, Map.of(), file, output);
    }

    /** The same, with {@code rename}, {@code trends} and the options of {@link VanishScript#table(Map, Object)}. */
    public static Repairs project(Laws self, Map<String, ?> options, Object file, Object output) {
        return Rewrites.project(self, options, file, output);
    }

    /** Saves the laws, under a name given as text, a file or a path. */
    public static void save(Laws self, Object file) {
        self.save(Values.path(file));
    }

    /**
     * Renames columns, which may be given as any text: {@code laws.rename(net: "net_$year")}.
     *
     * @since 0.3
     */
    public static Laws rename(Laws self, Map<?, ?> names) {
        return self.rename(Request.names(names));
    }

    /**
     * Gives a law, by its place or its text, a tolerance that is a number: {@code laws.loosen(0, 0.02)}.
     *
     * @since 0.3
     */
    public static Laws loosen(Laws self, Object law, Number within) {
        return law instanceof Number
                ? self.loosen(Values.whole(law, "The place of a law"), within.toString())
                : self.loosen(law.toString(), within.toString());
    }
}
