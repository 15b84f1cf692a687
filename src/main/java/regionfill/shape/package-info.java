/** Scan conversion: polygons and ellipses to runs of pixels, and to exact coverage. */
@Internal
package regionfill.shape;

import regionfill.control.Internal;
