"""Usage: python -m benchmarks.referee CASE_FOLDER RESULT.json [SETTING=VALUE ...]"""

import json
import sys
from pathlib import Path

from . import judge
from .case import Case, Violation

if len(sys.argv) < 3:
    sys.exit(__doc__)
result = json.loads(Path(sys.argv[2]).read_text(encoding="utf-8"))
case = Case(Path(sys.argv[1]))
case.override(result["study"], sys.argv[3:])
try:
    for score in judge(case, result):
        print(score)
except Violation as violation:
    sys.exit(f"violation: {violation}")
