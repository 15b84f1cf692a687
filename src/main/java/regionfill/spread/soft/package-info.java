/** Soft fills: how much of each pixel is the region's colour, with the backgrounds given or found. */
@Internal
package regionfill.spread.soft;

import regionfill.control.Internal;
