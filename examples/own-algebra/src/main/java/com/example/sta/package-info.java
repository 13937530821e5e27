/** The algebra of spacetime, in which e1 is time. An electric field is a sparse bivector. */
@GenerateAlgebra(
        p = 1,
        q = 3,
        sparse =
                @GenerateAlgebra.Sparse(
                        name = "Electric",
                        blades = {"e21", "e31", "e41"}))
package com.example.sta;

import org.bladesmith.algebra.GenerateAlgebra;
