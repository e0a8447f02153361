"""Every benchmark, each in a process of its own. Name some, such as `all.py composite launch`, to run only those."""

import subprocess
import sys
from pathlib import Path

folder, failed = Path(__file__).parent, False
for script in sorted(folder.glob("*.py")):
    if script.stem not in ("all", "timing", "large") and any(word in script.stem for word in sys.argv[1:] or [""]):
        print(f"\n== {script.stem}", flush=True)
        failed |= bool(subprocess.run([sys.executable, script], check=False).returncode)
sys.exit(failed)
