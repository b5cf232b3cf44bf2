import sys
from pathlib import Path

from tests.generator import drawn

print(drawn(int(sys.argv[1])).save(Path(sys.argv[2])))
