package org.bladesmith.generator.check;

import java.util.List;
import org.bladesmith.algebra.Element;

/** A user's method, which runs on any kind of element. Lists and records are spread out into their elements. */
public interface Formula {
    /** Throws an {@link IllegalArgumentException}, whose cause is what the method threw, if it fails. */
    <M extends Element<M>> List<M> apply(List<M> arguments);
}
