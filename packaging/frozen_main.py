"""Where both programs of the frozen build begin."""

import multiprocessing
import sys
from pathlib import Path

if __name__ == "__main__":
    multiprocessing.freeze_support()
    if Path(sys.executable).stem == "srap-gui":
        from srap_app import launch

        sys.exit(launch.main())
    from srap_app import cli

    sys.exit(cli.main())
