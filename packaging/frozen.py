"""Where the bundle starts."""

import multiprocessing
import sys

if __name__ == "__main__":
    multiprocessing.freeze_support()  # a worker process is this same program, and stops here
    from linkwright_studio.cli import main

    sys.exit(main())
