/** Extends known values into unknown pixels, by least squares on any set of pixels. */
@Internal
package regionfill.solve;

import regionfill.control.Internal;
