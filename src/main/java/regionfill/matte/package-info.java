/** Cutting an object out of one picture, and laying it into another. */
@Internal
package regionfill.matte;

import regionfill.control.Internal;
