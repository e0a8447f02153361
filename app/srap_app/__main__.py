import sys

from srap_app.cli import main

sys.exit(main())
