/** The conformal algebra of 3D space, whose vectors are points and spheres. */
@GenerateAlgebra(p = 4, q = 1, r = 0)
package com.example.cga;

import org.bladesmith.algebra.GenerateAlgebra;
