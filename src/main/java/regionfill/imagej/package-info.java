/** ImageJ's side of the core: the hold on an image, and image files. Its packages each convert one thing to and from the core. */
@Internal
package regionfill.imagej;

import regionfill.control.Internal;
