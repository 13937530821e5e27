package org.gradle.standin;

import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import org.bladesmith.generator.processor.BuildsTest;

/** Calls the processor from one of Gradle's packages, which is how it knows that tool. */
public final class GradleStandIn extends BuildsTest.Wrapping {
    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        super.process(annotations, round);
        return false;
    }
}
