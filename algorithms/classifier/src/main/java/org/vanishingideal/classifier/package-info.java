/**
 * Classification by one basis for each class. Start with {@link org.vanishingideal.classifier.Trainer}.
 *
 * <pre>{@code
 * Classifier classifier = Trainer.standard().train(LabelledPoints.of(points, labels));
 * List<String> predicted = classifier.predict(newPoints);
 * }</pre>
 */
@NullMarked
package org.vanishingideal.classifier;

import org.jspecify.annotations.NullMarked;
