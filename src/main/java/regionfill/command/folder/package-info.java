/** Process Folder: which objects each file gets, and the files and the page that are written. */
@Internal
package regionfill.command.folder;

import regionfill.control.Internal;
