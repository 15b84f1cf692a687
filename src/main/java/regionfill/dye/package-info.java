/** Recolouring by one click: the dyes of a micrograph, the thing that holds one, and the painted surfaces of a drawing. */
@Internal
package regionfill.dye;

import regionfill.control.Internal;
