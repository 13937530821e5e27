/** The conformal algebra of 3D space, with only the types that the fit needs. */
@GenerateAlgebra(
        generators = {"e1", "e2", "e3", "no", "ni"},
        metric = "no.ni=-1",
        types = {"Point", "Vector", "Sphere"})
package com.example.conformal;

import org.bladesmith.algebra.GenerateAlgebra;
