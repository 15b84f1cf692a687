/** The owner of each image's document. Only this package reads and writes the overlay, and notices what ImageJ does to it. */
@Internal
package regionfill.imagej.document;

import regionfill.control.Internal;
