/** R(5,0,1): the points, flats and rigid motions of 5-dimensional space. */
@GenerateAlgebra(p = 5, q = 0, r = 1)
package org.bladesmith.pga5;

import org.bladesmith.algebra.GenerateAlgebra;
