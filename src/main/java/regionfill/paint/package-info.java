/** Writing a region's new pixels. */
@Internal
package regionfill.paint;

import regionfill.control.Internal;
