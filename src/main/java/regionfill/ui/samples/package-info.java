/** Sample images, drawn by our own code, so that they need no download and no licence. */
@Internal
package regionfill.ui.samples;

import regionfill.control.Internal;
