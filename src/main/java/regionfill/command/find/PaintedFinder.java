package regionfill.command.find;

import regionfill.command.request.Finder;
import regionfill.command.request.Ink;
import regionfill.imagej.planes.Planes;

/** A mode that takes any paint. */
abstract class PaintedFinder implements Finder {
    final Brushwork brushwork;

    PaintedFinder(Brushwork brushwork) {
        this.brushwork = brushwork;
    }

    @Override
    public Ink ink(Planes planes) {
        return brushwork.ink();
    }
}
