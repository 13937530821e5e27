@GenerateAlgebra(p = 1, grades = 1)
package line;

import org.bladesmith.algebra.GenerateAlgebra;
